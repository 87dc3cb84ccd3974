/** Finds the rows of a history that hold the sums of other rows. */
import type { Range, Value } from "../grid";
import { parseNumber } from "../number-text";

/** A cell's number, or 0. For spotting sums only: it does not say what is wrong with a cell. */
export function amountOf(cell: Value): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : 0;
  const parsed = parseNumber(cell);
  return parsed === "ambiguous" ? Number(cell.replace(/\D/g, "")) : (parsed ?? 0);
}

/** A row that calls itself a total may be off by this share, from rounding. Any other must be exact. */
const [ROUNDED, EXACT] = [5e-3, 1e-11];
/** With fewer different values than this, a row can equal a sum by chance. */
const FEWEST_VALUES = 3;

/**
 * Whether each row is the sum of a run of rows just above or just below it. Rows that are `labelled` as totals count
 * in no run. Each row is reduced to one number, its sum under irregular weights, so that a run is found by bisection
 * among running totals, and the work grows in step with the cells.
 */
export function sumRows(
  range: Range,
  rows: readonly number[],
  columns: readonly number[],
  labelled: readonly boolean[],
): boolean[] {
  const weights = Float64Array.from(columns, (_, at) => 2 + Math.sin(at + 1));
  const own = Float64Array.from(rows, (row) => {
    const cells = range[row];
    let sum = 0;
    for (let at = 0; at < columns.length; at++) sum += weights[at] * amountOf(cells[columns[at]]);
    return sum;
  });
  const running = new Float64Array(rows.length + 1);
  const selling = new Int32Array(rows.length + 1);
  own.forEach((sum, at) => {
    running[at + 1] = running[at] + (labelled[at] ? 0 : sum);
    selling[at + 1] = selling[at] + Number(!labelled[at] && sum !== 0);
  });

  /** The number of rows with sales between `from` and where the running total is `target`; 0 if it never is. */
  const runTo = (from: number, target: number, slack: number): number => {
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (running[middle] < target - slack) low = middle + 1;
      else high = middle;
    }
    return Math.abs(running[low] - target) <= slack ? Math.abs(selling[low] - selling[from]) : 0;
  };
  return rows.map((row, at) => {
    const sum = own[at];
    if (sum === 0) return false;
    const slack = (labelled[at] ? ROUNDED : EXACT) * Math.abs(sum) + 1e-14 * Math.abs(running[at + 1]);
    const run = Math.max(runTo(at, running[at] - sum, slack), runTo(at + 1, running[at + 1] + sum, slack));
    if (labelled[at]) return run > 0;
    return (
      run > 1 && new Set(columns.map((column) => amountOf(range[row][column])).filter(Boolean)).size >= FEWEST_VALUES
    );
  });
}
