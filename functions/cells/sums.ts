// Tells whether a row holds the sums of other rows, and how likely it is to do so by chance.
import type { Value } from "./grid";
import { decimalMarkOf, parseNumber, type DecimalMark } from "./number-text";

/** An export rounds each figure, so a total may differ from the sum of its rows by this share. */
const ROUNDING = 1e-3;

export const isClose = (total: number, sum: number): boolean => Math.abs(sum - total) <= ROUNDING * Math.abs(total);

/** A column's cells as numbers, with 0 for any other cell. */
export function amountsOf(cells: readonly Value[]): Float64Array {
  const amounts = new Float64Array(cells.length);
  let mark: DecimalMark | undefined;
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    const amount = typeof cell === "string" ? parseNumber(cell, (mark ??= decimalMarkOf(cells) ?? ".")) : cell;
    if (typeof amount === "number") amounts[at] = amount;
  }
  return amounts;
}

/** How a row compares with a run of other rows, counted over the columns in which it has a number. */
export interface SumEvidence {
  readonly filled: number;
  /** The columns that hold the run's sum. */
  readonly sums: readonly number[];
  /** How many of the rest hold its mean. */
  readonly means: number;
  /** How many lie outside the run's values, and so are no summary of them at all. */
  readonly contrary: number;
  /** A rough chance that an ordinary row would hold these sums: 1 + 2 = 3 says little, and 41 + 27 = 68 much more. */
  readonly chance: number;
}

/** The largest step of which two amounts are both multiples, to six decimals. */
function commonStep(one: number, other: number): number {
  let [a, b] = [Math.round(Math.abs(one) * 1e6), Math.round(Math.abs(other) * 1e6)];
  while (b > 0 && a < Infinity) [a, b] = [b, a % b];
  return a / 1e6;
}

/** Compares one row of a table, given as its columns, with the rows in `run`. */
export function sumEvidence(columns: readonly ArrayLike<number>[], row: number, run: readonly number[]): SumEvidence {
  const sums: number[] = [];
  let [filled, means, contrary, chance] = [0, 0, 0, 1];
  columns.forEach((amounts, column) => {
    const total = amounts[row];
    if (total === 0) return;
    filled++;
    let [sum, least, most] = [0, Infinity, -Infinity];
    for (const other of run) {
      sum += amounts[other];
      least = Math.min(least, amounts[other]);
      most = Math.max(most, amounts[other]);
    }
    if (isClose(total, sum)) {
      sums.push(column);
      const step = run.reduce((common, other) => commonStep(common, amounts[other]), 0);
      chance *= Math.min(1, Math.max(step, 2 * Math.abs(sum - total), 1e-6) / Math.abs(total));
    } else if (total < least || total > most) contrary++;
    else if (Math.abs(sum / run.length - total) <= 10 * ROUNDING * Math.abs(total)) means++;
  });
  return { filled, sums, means, contrary, chance };
}

/** Running sums of the rows passed so far, from which the runs that add up to the next row are found at once. */
export class RunningSums {
  /** The rows that have been added, in order. */
  readonly rows: number[] = [];
  private readonly totals: Float64Array[];

  constructor(private readonly columns: readonly ArrayLike<number>[]) {
    this.totals = columns.map(({ length }) => new Float64Array(length + 1));
  }

  add(row: number): void {
    const count = this.rows.push(row);
    for (let at = 0; at < this.columns.length; at++)
      this.totals[at][count] = this.totals[at][count - 1] + this.columns[at][row];
  }

  /** Whether `row` is large enough in some column to be the sum of the last two rows or more. */
  isLarge(row: number): boolean {
    const end = this.rows.length;
    for (let at = 0; at < this.columns.length && end > 1; at++) {
      const total = this.columns[at][row];
      if (total > 0 && total * (1 + ROUNDING) >= this.totals[at][end] - this.totals[at][end - 2]) return true;
    }
    return false;
  }

  /** In how many columns `row` holds the sum of the added rows from `start` on. */
  matches(row: number, start: number): number {
    let found = 0;
    for (let at = 0; at < this.columns.length; at++) {
      const total = this.columns[at][row];
      if (total !== 0 && isClose(total, this.totals[at][this.rows.length] - this.totals[at][start])) found++;
    }
    return found;
  }

  /** Where a run of two or more of the last added rows starts that adds up to `row` in one column, or -1. */
  startOfRun(row: number, column: number): number {
    const [total, totals, end] = [this.columns[column][row], this.totals[column], this.rows.length];
    if (total <= 0 || end < 2) return -1;
    const before = totals[end] - total * (1 - ROUNDING);
    // Most runs are short, so the search widens from the end.
    let low = end - 2;
    let high = low;
    for (let reach = 2; low > 0 && totals[low] > before; reach *= 2) {
      high = low - 1;
      low = Math.max(0, low - reach);
    }
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (totals[middle] <= before) low = middle;
      else high = middle - 1;
    }
    return isClose(total, totals[end] - totals[low]) ? low : -1;
  }
}

const TOTAL =
  "(?:grand |sub-? ?|sous-? ?|gran )?totale?s?|totaux|totaal|totalt|total général|total general|sum|suma|somme|soma|" +
  "(?:gesamt|zwischen|end)?summe|(?:gesamt|teil)?ergebnis|gesamt|insgesamt|(?:overall )?result|résultat|resultado|" +
  "razem|celkem|toplam|итого|всего|合計|合计|总计|總計|小計|小计|합계";
const ONLY_TOTAL = new RegExp(`^[^\\p{L}\\p{N}]*(?:${TOTAL})[^\\p{L}\\p{N}]*(?:\\s\\(.*\\))?$`, "iu");
const WITH_TOTAL = new RegExp(`(?:^|[\\s*(])(?:${TOTAL})(?:$|[\\s:)])|^\\*+$`, "iu");
const PLAIN_TOTAL =
  /^[^\p{L}\p{N}]*(?:(?:grand )?totals?|total g[ée]n[ée]ral|gesamtergebnis)[^\p{L}\p{N}]*(?:\(.*\))?$/iu;
const SUBTOTAL = /\b(?:sub|sous)-? ?total|zwischensumme|teilergebnis/i;

/**
 * How a label speaks of a total: "plain" is Total or Excel's Grand Total, "word" is any such word by itself or a subtotal, and
 * "part" is one among other words, as in "Fans Total" but also "Total Care".
 */
export type TotalLabel = "plain" | "word" | "part" | undefined;

export function totalLabel(cell: Value): TotalLabel {
  if (typeof cell !== "string" || cell.length > 100) return undefined;
  if (!/tot|sum|som|gesamt|ergebnis|sult|razem|celkem|toplam|[*\u0400-\uffff]/i.test(cell)) return undefined;
  if (PLAIN_TOTAL.test(cell)) return "plain";
  if (ONLY_TOTAL.test(cell) || SUBTOTAL.test(cell)) return "word";
  return WITH_TOTAL.test(cell) ? "part" : undefined;
}

const STATISTIC = new RegExp(
  "^(?:[ø⌀]|average|avg|mean|median|count|overall|m(?:in|ax)(?:imum|imo)?|m[íá][nx]imo|st(?:andar)?d\\.? ?dev\\w*|cumulative|" +
    "running total|% of .*|mittelwert|durchschnitt|anzahl|kumuliert|moyenne|médiane|cumul|media|mediana|promedio|" +
    "acumulado)(?:\\.? (?:(?:of|per|pro|je|par|por|all) .*|\\(.*\\)))?[.: ]*$",
  "iu",
);

/** Whether a label is that of a row which summarises others without adding them up, such as Average. */
export const isStatistic = (cell: Value): boolean => typeof cell === "string" && STATISTIC.test(cell);
