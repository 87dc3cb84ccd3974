// Times one call of the built package, in a process of its own so that it starts cold and its peak memory is its own.
// The call comes as JSON on standard input, and the figures go out the same way.
import { existsSync, readFileSync } from "node:fs";
import * as functions from "../../lib/index.js";

/** As Excel passes them: every argument a range, and null for one that is left out. */
async function toArguments({ call, args }) {
  const ranges = [];
  for (const arg of args) {
    const value = arg?.call ? await functions[arg.call](...(await toArguments(arg))) : arg;
    ranges.push(value === null || Array.isArray(value) ? value : [[value]]);
  }
  return [...ranges, ...Array(functions[call].length - ranges.length).fill(null)];
}

/** On Linux, maxRSS starts from the size of the parent process. */
function peakKilobytes() {
  if (!existsSync("/proc/self/status")) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
}

const request = JSON.parse(readFileSync(0, "utf8"));
const args = await toArguments(request);

const start = performance.now();
const result = await functions[request.call](...args);
const seconds = (performance.now() - start) / 1000;
const megabytes = peakKilobytes() / 1024;

const floorStart = performance.now();
JSON.parse(JSON.stringify(args));
JSON.parse(JSON.stringify(result));
const floorSeconds = (performance.now() - floorStart) / 1000;

const error = result.flat().find((cell) => typeof cell === "object")?.message;
console.log(JSON.stringify({ seconds, megabytes, floorSeconds, error, firstRow: result[0] }));
