// usage: npm run bench [-- PATTERN]
// Prints Markdown tables, and exits with 1 if a target is missed. The industrial chains and the 811 products are
// public data that the project may not hold: their case files are read from cases/ in SUPPLY_DATA.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import * as functions from "../../lib/index.js";
import { startupBytes } from "../../scripts/build/add-in";
import { fromRoot } from "../../scripts/build/paths";
import { nelderMead } from "./nelder-mead";
import { longestBlock } from "./pane-thread";
import { ROWS, type Call, type Row } from "./rows";
import { timeShare } from "./share-row";

const pattern = new RegExp(process.argv[2] ?? "", "i");
const caseFolder = join(process.env.SUPPLY_DATA ?? fromRoot("data"), "cases");
const SAMPLE_ROWS = 20;
const MOST_EVALUATIONS = 2000;

const figure = (value, digits = 2) => value.toLocaleString("en-US", { maximumSignificantDigits: digits });
const time = (seconds) => (seconds < 0.1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`);
const print = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const printHeader = (...titles) => (console.log(), print(...titles), print(...titles.map(() => "---")));

function verdict(checks: Record<string, boolean>) {
  const missed = Object.keys(checks).filter((name) => !checks[name]);
  if (missed.length > 0) process.exitCode = 1;
  return missed.length > 0 ? `MISSED: ${missed.join(", ")}` : "yes";
}

/** The run of median time. */
function measure(call: Call, runs: number) {
  const script = fromRoot("test", "bench", "measure.js");
  const once = () => JSON.parse(String(execFileSync(process.execPath, [script], { input: JSON.stringify(call) })));
  const median = Array.from({ length: runs }, once).sort((a, b) => a.seconds - b.seconds)[runs >> 1];
  if (median.error) throw new Error(`${call.call} gave an error: ${median.error}`);
  return median;
}

/** The optimiser's time for a row, and the most by which it misses the optimum, over a sample of the rows. */
function tryOptimiser({ problem }: Row, { args }: Call) {
  const isColumn = (arg) => Array.isArray(arg) && arg[0].length === 1;
  const count = Math.min(SAMPLE_ROWS, (args.find(isColumn) as unknown[])?.length ?? 1);
  const valueOf = ({ call, args }) => functions[call](...args)[0][0];
  let [seconds, miss] = [0, 0];
  for (let row = 0; row < count; row++) {
    const { best, priced, start, maximise } = problem(args.map((arg) => (isColumn(arg) ? arg[row][0] : arg)));
    const sign = maximise ? -1 : 1;
    const cost = (logs) => {
      try {
        return sign * valueOf(priced(logs.map(Math.exp)));
      } catch {
        return Infinity; // A step outside what the function allows.
      }
    };
    const began = performance.now();
    const found = nelderMead(cost, start.map(Math.log), MOST_EVALUATIONS);
    seconds += (performance.now() - began) / 1000;
    const optimum = sign * valueOf(best);
    miss = Math.max(miss, (found - optimum) / Math.abs(optimum));
  }
  return `${time(seconds / count)} a row, up to ${(100 * miss).toFixed(2)}% worse`;
}

async function tryRival({ rival }: Row) {
  if (!rival) return "";
  const began = performance.now();
  await rival.solve();
  return `${time((performance.now() - began) / 1000)} by ${rival.name}`;
}

async function benchRows(rows: Row[]) {
  if (rows.length === 0) return;
  printHeader("One formula", "Target", "Time", "A tenth", "Memory", "JSON floor", "General optimiser", "Met");
  for (const row of rows) {
    const call = row.make(row.size);
    const { seconds, megabytes, floorSeconds } = measure(call, 3);
    const tenth = row.size >= 10 ? measure(row.make(row.size / 10), 3).seconds : undefined;
    print(
      ...[row.title, `${row.targetSeconds} s`, time(seconds), tenth ? time(tenth) : "", `${Math.round(megabytes)} MB`],
      ...[time(floorSeconds), row.problem ? tryOptimiser(row, call) : await tryRival(row)],
      verdict({ time: seconds <= row.targetSeconds, growth: !(seconds > 12 * tenth), memory: megabytes < 500 }),
    );
  }
}

async function benchThread(rows: Row[]) {
  if (rows.length > 0) printHeader("One formula, in a browser", "Target", "Longest block of the pane's thread", "Met");
  for (const row of rows) {
    const seconds = await longestBlock(row.make(row.size));
    print(row.title, "0.2 s", time(seconds), verdict({ time: seconds < 0.2 }));
  }
}

function benchShare() {
  printHeader("The command", "Target", "Time", "Memory", "Met");
  const { seconds, megabytes } = timeShare(1_000_000);
  const met = verdict({ time: seconds <= 30, memory: megabytes <= 1500 });
  print("share, 1,000,000 formulas", "30 s, 1,500 MB", time(seconds), `${Math.round(megabytes)} MB`, met);
}

function benchCases(file, targetSeconds, fieldsAt) {
  const path = join(caseFolder, file);
  if (!existsSync(path)) return console.log(`\n${file} is not in SUPPLY_DATA, so its rows are left out.`);
  const isSearch = ({ call, name }) => call !== "FREIGHT_COST" && pattern.test(`${file} ${name}`);
  const cases = JSON.parse(readFileSync(path, "utf8")).filter(isSearch);
  if (cases.length > 0) printHeader(file, "Target", "Time", "Memory", "Cost", "Against the best known", "Gap", "Met");
  for (const { name, call, args, expect, within, between } of cases) {
    const asked = Object.assign([...args], { [fieldsAt]: "total_cost,gap" });
    const { seconds, megabytes, firstRow } = measure({ call, args: asked }, 1);
    const [cost, gap] = firstRow;
    const [known, most] = between ? [between[1] / 1.01, between[1]] : [expect[0][0], expect[0][0] + within[0]];
    const percent = (share) => `${(Math.round(1e4 * share) / 100 + 0).toFixed(2)}%`;
    print(
      ...[name, `${targetSeconds} s`, time(seconds), `${Math.round(megabytes)} MB`, figure(cost, 7)],
      ...[percent(cost / known - 1), percent(gap)],
      verdict({ time: seconds <= targetSeconds, cost: cost <= most, memory: megabytes < 1000 }),
    );
  }
}

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}.`);
console.log(`The script that registers the functions is ${figure(startupBytes() / 1000)} kB gzipped.`);
await benchRows(ROWS.filter(({ title }) => pattern.test(title)));
await benchThread(ROWS.filter(({ title, size }) => size >= 100_000 && pattern.test(`thread ${title}`)));
if (pattern.test("share")) benchShare();
benchCases("freight.json", 2, 2);
benchCases("chains.json", 30, 3);
benchCases("large-chains.json", 60, 3);
