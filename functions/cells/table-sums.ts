// Finds the rows of a table that hold the sums of their neighbours, above or below, whatever they are called.
import { cellsOf, isBlank, type Range } from "./grid";
import { amountsOf, RunningSums, sumEvidence, totalLabel, type SumEvidence, type TotalLabel } from "./sums";
import type { TableLayout } from "./table-rows";

/** See `RowFate`. */
export type SumFate = "total" | "sum" | "kept sum" | "like a sum";

/** Sums that would arise by chance less often than this are beyond doubt, and the row is passed over. */
const CONCLUSIVE = 1e-3;
/** Sums that would arise by chance less often than this are worth a note. */
const SUSPICIOUS = 0.1;
/** The same for a row of which only some columns are sums, as happens in many an ordinary table. */
const SUSPICIOUS_IN_PART = 0.02;
/** How many earlier groups a labelled total may span, unless it spans them all. */
const MOST_GROUPS = 50;

/** What, apart from its numbers, marks a row as a total: its label, or the lack of a name or a date. */
type Mark = TotalLabel | "gap";

/** A run of neighbours that a row may be the sum of. */
interface Run extends SumEvidence {
  readonly rows: readonly number[];
  /** Whether it starts at an end of the table, a blank row or another sum, rather than at any row that suits. */
  readonly isGroup: boolean;
  /** Whether it is all the other rows. */
  readonly isWhole: boolean;
}

function judgeMarked(mark: Mark, run: Run, amongTotals: boolean): SumFate | undefined {
  const { sums, filled, contrary, chance, rows, isGroup, isWhole } = run;
  const all = sums.length === filled;
  const isExplicit = mark === "plain" || mark === "word";
  if (rows.length === 1) return !all ? undefined : isExplicit ? "total" : amongTotals ? "sum" : "like a sum";
  if (2 * sums.length < filled && contrary > 0) return undefined;
  if (isExplicit) return "total";
  if (mark === "gap") return isWhole ? "total" : "sum";
  if (isGroup && (amongTotals || (all && (isWhole || chance < SUSPICIOUS)))) return "total";
  return chance < SUSPICIOUS_IN_PART ? "sum" : all || isGroup ? "like a sum" : undefined;
}

function judgeUnmarked(
  run: Run,
  size: number,
  amongSums: boolean,
  { amounts, keepsSums }: TableLayout,
): SumFate | undefined {
  const { sums, filled, means, contrary, chance, rows, isGroup, isWhole } = run;
  const isSummary = sums.length + means === filled;
  if (sums.length === 1) {
    const isAlone = filled === 1 && amounts.length > 1;
    // Beside the sum of a whole column, the other cells may hold anything, such as a total value.
    const isLong = rows.length > 2;
    const isTelling =
      isAlone || (amounts[sums[0]].isQuantity && (contrary === 0 ? isLong || isWhole || isSummary : isLong && isWhole));
    return isTelling && chance < (isWhole || isSummary ? SUSPICIOUS : SUSPICIOUS_IN_PART) ? "like a sum" : undefined;
  }
  // A run that may start anywhere has as many chances as the table has rows.
  const odds = chance * (isGroup ? 1 : size);
  const followsPattern = amongSums && isGroup && isSummary && odds < SUSPICIOUS;
  if (odds < CONCLUSIVE || followsPattern) return contrary > 0 ? "like a sum" : keepsSums ? "kept sum" : "sum";
  if (isWhole && sums.length === filled) return "like a sum";
  return contrary === 0 && odds < (isSummary || isWhole ? SUSPICIOUS : SUSPICIOUS_IN_PART) ? "like a sum" : undefined;
}

function markOf(range: Range, row: number, { used, keys }: TableLayout, label: TotalLabel): Mark {
  const cells = range[row];
  if (!keys) return isBlank(cells[used[0]]) ? (cells.map(totalLabel).find(Boolean) ?? "gap") : label;
  let mark: Mark;
  let isComplete = true;
  for (const at of keys) {
    mark ??= totalLabel(cells[at]);
    isComplete &&= !isBlank(cells[at]);
  }
  // A line of "Total Care" has its date, and a link to it has both of its ends.
  if (isComplete) return mark === "word" || totalLabel(cells[keys[1]]) === "plain" ? "part" : undefined;
  return mark ? "word" : cells.some((cell) => totalLabel(cell)) ? "part" : "gap";
}

const STRENGTH: Record<SumFate, number> = { "like a sum": 1, "kept sum": 2, sum: 2, total: 3 };

/** The fate of each row of `body` that holds sums, by its index in the range. `labels` are those of their names. */
export function findSums(
  range: Range,
  layout: TableLayout,
  body: readonly number[],
  labels: readonly TotalLabel[],
): Map<number, SumFate> {
  const size = body.length;
  if (size < 2 || layout.amounts.length === 0) return new Map();
  const marks = body.map((row, index) => {
    const mark = markOf(range, row, layout, labels[index]);
    // The parent of a link may be written once, for the lines below it too.
    return mark === "gap" && layout.keys && layout.keepsSums && layout.keys.some((at) => range[row][at])
      ? undefined
      : mark;
  });
  // A line that has all of its keys, such as a link with both ends, is no sum.
  if (layout.keys && !marks.some(Boolean)) return new Map();
  const columns = layout.amounts.map(({ at }) => amountsOf(cellsOf(range, body, at)));
  const found = new Map<number, SumFate>();
  const inGroup = new Uint8Array(size);
  let [passedOver, unmarked] = [0, 0];

  const isHeading = (at: number): boolean => columns.every((amounts) => amounts[at] === 0);

  /** Where the runs start that hold a row's sums: first those that are groups, then any other. */
  function runsOf(at: number, running: RunningSums, groups: readonly number[]): { start: number; isGroup: boolean }[] {
    const isMarked = marks[at] !== undefined;
    const runs = [];
    for (let back = 1; back <= (isMarked ? MOST_GROUPS : 2) && back < groups.length; back++)
      if (running.matches(at, groups[groups.length - back]) > 0)
        runs.push({ start: groups[groups.length - back], isGroup: true });
    if (running.matches(at, 0) > 0) runs.push({ start: 0, isGroup: true });
    // Any one column may hold a mean in place of a sum.
    for (let column = 0, tried = 0; column < columns.length && tried < 2; column++) {
      const start = columns[column][at] > 0 && ++tried ? running.startOfRun(at, column) : -1;
      if (start >= 0 && running.matches(at, start) >= (isMarked ? 1 : 2)) runs.push({ start, isGroup: false });
    }
    if (isMarked && running.rows.length > 0) runs.push({ start: running.rows.length - 1, isGroup: false });
    return runs;
  }

  function judge(at: number, running: RunningSums, groups: readonly number[], isLast: boolean): SumFate | undefined {
    const mark = marks[at];
    let best: { fate: SumFate; run: Run } | undefined;
    for (const { start, isGroup } of runsOf(at, running, groups)) {
      const rows = running.rows.slice(start);
      if (rows.length < (mark ? 1 : 2) || best?.fate === "total") continue;
      const run = { ...sumEvidence(columns, at, rows), rows, isGroup, isWhole: start === 0 && isLast };
      if (run.sums.length === 0) continue;
      const fate = mark ? judgeMarked(mark, run, passedOver > 0) : judgeUnmarked(run, size, passedOver > 0, layout);
      if (fate && (!best || STRENGTH[fate] > STRENGTH[best.fate])) best = { fate, run };
    }
    if (best && !best.run.isWhole) for (const row of best.run.rows) inGroup[row] = 1;
    return best?.fate;
  }

  /** Looks for sums of the rows above (`step` 1) or below (-1). */
  function scan(step: 1 | -1): void {
    const running = new RunningSums(columns);
    const groups = [0];
    const last = step > 0 ? size - 1 : 0;
    const startGroup = (): void => void (groups.at(-1) !== running.rows.length && groups.push(running.rows.length));
    for (let at = size - 1 - last; at !== last + step; at += step) {
      if (body[at - step] !== body[at] - step) startGroup();
      const before = found.size > 0 ? found.get(at) : undefined;
      const isOpen = (!before || before === "like a sum") && (marks[at] || (!layout.keys && running.isLarge(at)));
      const fate = (isOpen && judge(at, running, groups, at === last)) || before;
      if (fate !== before && fate) {
        found.set(at, fate);
        passedOver += Number(fate !== "like a sum");
        unmarked += Number(!marks[at]);
      }
      if (!fate) running.add(at);
      if (fate || (columns[0][at] === 0 && isHeading(at))) startGroup();
    }
  }

  scan(1);
  scan(-1);
  // With the sums that stand above their rows known, a total below them all can be seen.
  if (found.size > 0) scan(1);
  // Among sums that have no label, that of a group of one is just a repeat of its row.
  for (let at = 1; at < size && unmarked > 0; at++) {
    const isRepeat =
      columns.some((amounts) => amounts[at]) && columns.every((amounts) => amounts[at] === amounts[at - 1]);
    if (isRepeat && !inGroup[at] && !found.has(at) && !found.has(at - 1))
      found.set(at - 1, "like a sum").set(at, "like a sum");
  }
  return new Map([...found].sort(([a], [b]) => a - b).map(([at, fate]) => [body[at], fate]));
}
