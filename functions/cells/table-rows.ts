// Decides what becomes of each of a table's rows.
import { durationUnitOf } from "./durations";
import { cellsOf, isBlank, type Range, type Value } from "./grid";
import { PIECE_WORDS } from "./measures";
import { parseNumber } from "./number-text";
import { isStatistic, totalLabel } from "./sums";
import { findSums, type SumFate } from "./table-sums";

/** Where a table's parts stand in its range. */
export interface TableLayout {
  /** -1 if there is no header row. */
  readonly header: number;
  /** The columns that are read. The first names the rows. */
  readonly used: readonly number[];
  /** Those of them that hold amounts, which a total row would add up. One is the main quantity, such as Demand. */
  readonly amounts: readonly { readonly at: number; readonly isQuantity: boolean }[];
  /** In a table whose rows have no names of their own: the columns in which every real row has something. */
  readonly keys?: readonly number[];
  /** Whether a row that only its numbers mark as a sum must be kept. */
  readonly keepsSums?: boolean;
}

/**
 * Why a row is not simply read or, as a title or a blank row is, plainly harmless.
 * - "total": passed over, since its label and its numbers agree that it is one.
 * - "sum": passed over on the evidence of its numbers.
 * - "kept sum": the same evidence, in a table that keeps such rows.
 * - "like a sum", "named as a total", "named as a statistic": read, although its numbers or its name suggest otherwise.
 * - "remark": passed over as a footer, although it could be a row.
 * - "above the header": passed over, although it has numbers where the table has.
 */
export type RowFate = SumFate | "named as a total" | "named as a statistic" | "remark" | "above the header";

export interface RowAccount {
  /** The indexes of the rows to read. */
  readonly items: readonly number[];
  readonly fates: ReadonlyMap<number, RowFate>;
  /** Whether the row below the header holds the columns' units. */
  readonly hasUnits: boolean;
}

const UNIT_WORD = `(?:${PIECE_WORDS}|kg|lbs?|m[3³]|cbm|usd|eur|gbp|chf)\\.?`;
const UNIT = new RegExp(`^-$|^[([].*[)\\]]$|[%\\p{Sc}]|(?:^|/ ?|^per )${UNIT_WORD}(?:$| ?/| per )`, "iu");

/** Whether the row below a header holds only its columns' units, such as "$/unit" and "days". */
function holdsUnits(cells: readonly Value[] | undefined, { used, amounts }: TableLayout): boolean {
  const isUnit = (cell: Value): boolean =>
    typeof cell === "string" &&
    !/(?:^|[^m])\d|^#/i.test(cell.replace(/(per|\/) ?10+/, "")) &&
    (UNIT.test(cell) || durationUnitOf(cell) !== undefined);
  if (!cells || amounts.every(({ at }) => isBlank(cells[at]))) return false;
  return used.every((at) => isBlank(cells[at]) || isUnit(cells[at]));
}

/** A line that a report prints between or below its rows, perhaps with a date or a count beside it. */
const REPORT_LINE = new RegExp(
  "^(?:(?:page|seite|página) \\d+(?: ?(?:of|von|sur|de|/) ?\\d+)?$|printed\\b|exported\\b|generated\\b|run (?:by|on|date)\\b|" +
    "end of (?:report|list)|report (?:run|date|generated)|applied filters|gedruckt|erstellt\\b|imprimé (?:le|par)|édité (?:le|par)|impreso (?:el|por)|generado\\b|" +
    "(?:record|row) count|\\(?\\d+ (?:records|rows|items|lines)\\b|(?:as of|stand) \\d|confidential$|vertraulich$)|:$",
  "iu",
);
/** A line such as "Source: ERP" or "* estimated", as against an item's name. */
const FOOTER = /^[^\p{L}\p{N}]*$|^[*#©]|: /u;
export const isFooter = (text: string): boolean => FOOTER.test(text) || REPORT_LINE.test(text);
const SENTENCE = /(?:\S+\s+){3}/;
const RULE = /^([-=_─═])\1{2,}$/;

/** Sorts the rows below the header into items and the rest. */
export function accountForRows(range: Range, layout: TableLayout): RowAccount {
  const { header, used, keys } = layout;
  const fates = new Map<number, RowFate>();
  const hasUnits = header >= 0 && holdsUnits(range[header + 1], layout);
  const isPageBreak = (cells: readonly Value[]): boolean =>
    used.every((at) => cells[at] === range[header]?.[at]) ||
    (hasUnits && used.every((at) => cells[at] === range[header + 1][at]));
  const isRule = (cell: Value): boolean =>
    isBlank(cell) || (typeof cell === "string" && cell[0] === cell[2] && RULE.test(cell));

  const body: number[] = [];
  for (let row = header + 1; row < range.length; row++) {
    const cells = range[row];
    const first = cells[used[0]];
    // Most rows are settled by their first cell.
    const isPlain =
      !isRule(first) && first !== range[header]?.[used[0]] && !(hasUnits && first === range[header + 1][used[0]]);
    if (isPlain || !(used.every((at) => isRule(cells[at])) || isPageBreak(cells))) body.push(row);
  }
  dropFooters(range, layout, body, fates);
  const labels = cellsOf(range, body, used[0]).map(totalLabel);
  for (const [row, fate] of findSums(range, layout, body, labels)) fates.set(row, fate);

  const items = body.filter((row, at) => {
    const fate = fates.size > 0 ? fates.get(row) : undefined;
    if (fate) return fate === "like a sum" || fate === "kept sum";
    const name = range[row][used[0]];
    if (typeof name !== "string" || (keys && !isBlank(range[row][keys[1]]))) return true;
    const isBare = isBlank(range[row][used[1]] ?? null) && filledIn(range[row], used).length === 1;
    if (isBare && REPORT_LINE.test(name) && !name.endsWith(":")) return false;
    if (labels[at] === "plain" || labels[at] === "word") fates.set(row, "named as a total");
    else if (isStatistic(name)) fates.set(row, "named as a statistic");
    return true;
  });
  for (let row = 0; row < header; row++) if (looksLikeItem(range[row], layout)) fates.set(row, "above the header");
  return { items, fates, hasUnits };
}

const filledIn = (cells: readonly Value[], columns: readonly number[]): Value[] =>
  columns.map((at) => cells[at]).filter((cell) => !isBlank(cell));

function looksLikeItem(cells: readonly Value[], { used, amounts, keys }: TableLayout): boolean {
  const isNumber = (cell: Value): boolean =>
    typeof cell === "string" ? parseNumber(cell) !== undefined : typeof cell === "number" && cell !== 0;
  const numbers = amounts.filter(({ at }) => isNumber(cells[at])).length;
  if (isBlank(cells[used[0]]) || totalLabel(cells[used[0]]) || REPORT_LINE.test(String(cells[used[0]]))) return false;
  return keys ? numbers > 0 && filledIn(cells, keys).length === keys.length : numbers > 1;
}

/** Takes a closing Total and the footers off the end of `body`. No other row is dropped for its name alone. */
function dropFooters(range: Range, { used, keys }: TableLayout, body: number[], fates: Map<number, RowFate>): void {
  const isBare = (row: number): boolean => {
    const filled = filledIn(range[row], used);
    if (typeof filled[0] !== "string" || used.length === 1) return used.length === 1;
    return filled.length === 1 || (filled.length === 2 && !keys && used.length > 3 && REPORT_LINE.test(filled[0]));
  };
  const labelOf = (row: number): Value =>
    isBlank(range[row][used[0]]) ? (range[row].find((cell) => totalLabel(cell)) ?? null) : range[row][used[0]];
  const isWholeLink = (row: number): boolean =>
    !!keys && keys.every((at) => typeof range[row][at] === "string" && !/\d/.test(range[row][at]));
  const isTotal = (row: number): boolean => totalLabel(labelOf(row)) === "plain" && !isWholeLink(row);

  const lastWithValues = body.findLastIndex((row) => !isBare(row));
  let end = body.length;
  for (let at = Math.max(lastWithValues, 0); at < end; at++) {
    const text = String(filledIn(range[body[at]], used)[0]);
    const isBelow = at > lastWithValues && lastWithValues >= 0;
    if (isTotal(body[at])) {
      fates.set(body[at], "total");
      end = at;
    } else if (isBelow && (isFooter(text) || totalLabel(text) === "word")) end = at;
    else if (isBelow && SENTENCE.test(text)) {
      if (body[at - 1] === body[at] - 1) fates.set(body[at], "remark");
      end = at;
    }
  }
  for (const row of body.splice(end))
    if (!fates.has(row) && filledIn(range[row], used).length > 1) fates.set(row, "remark");
}

/**
 * The rows that hold items, for a caller that has no notes to name the others in. It keeps a row that only its numbers
 * mark as a sum.
 */
export function itemRows(range: Range, header: number, columns: readonly number[], nameColumn: number): number[] {
  const others = columns.filter((at) => at !== nameColumn);
  const amounts = others.map((at) => ({ at, isQuantity: false }));
  const { items, fates } = accountForRows(range, { header, used: [nameColumn, ...others], amounts, keepsSums: true });
  const unlabelled = [...fates].flatMap(([row, fate]) => (fate === "sum" && !range[row].some(totalLabel) ? row : []));
  return [...items, ...unlabelled].sort((a, b) => a - b);
}
