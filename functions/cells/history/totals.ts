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

  /** Where the running total reaches `target`; undefined if it passes it by more than `slack`. */
  const reaching = (target: number, slack: number): number | undefined => {
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (running[middle] < target - slack) low = middle + 1;
      else high = middle;
    }
    return Math.abs(running[low] - target) <= slack ? low : undefined;
  };
  /** Whether a row is the sum of a run in each period, and not only on the whole. */
  const addsUp = (amounts: readonly number[], from: number, to: number): boolean => {
    const left = [...amounts];
    for (let at = from; at < to; at++)
      if (!labelled[at]) columns.forEach((column, period) => (left[period] -= amountOf(range[rows[at]][column])));
    return sizeOf(left) <= 2 * ROUNDED * sizeOf(amounts);
  };
  return rows.map((row, at) => {
    const sum = own[at];
    if (sum === 0) return false;
    const slack = (labelled[at] ? ROUNDED : EXACT) * Math.abs(sum) + 1e-14 * Math.abs(running[at + 1]);
    const runs = [
      [reaching(running[at] - sum, slack) ?? at, at],
      [at + 1, reaching(running[at + 1] + sum, slack) ?? at + 1],
    ];
    return runs.some(([from, to]) => {
      const count = selling[to] - selling[from];
      if (count < (labelled[at] ? 1 : 2)) return false;
      const amounts = columns.map((column) => amountOf(range[row][column]));
      const values = new Set(amounts.filter(Boolean)).size;
      // "Total Care" may well sell the same steady amount as the item beside it.
      return labelled[at]
        ? (count > 1 || values > 1 || amounts.includes(0)) && addsUp(amounts, from, to)
        : values >= FEWEST_VALUES;
    });
  });
}

const sizeOf = (amounts: readonly number[]): number => amounts.reduce((sum, amount) => sum + Math.abs(amount), 0);
