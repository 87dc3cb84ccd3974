import { isBlank, type Range, type Value } from "./grid";
import { timeUnitOf } from "./headers";
import { parseNumber } from "./number-text";

const TOTAL =
  "(?:grand |sub-? ?)?totals?|sum|summe|gesamt(?:summe)?|totaal|totale|totalt|somme|total général|合計|合计";
const ONLY_TOTAL = new RegExp(`^[^\\p{L}\\p{N}]*(?:${TOTAL})[^\\p{L}\\p{N}]*(?:\\(.*\\))?$`, "iu");
const WITH_TOTAL = new RegExp(`(?:^|\\s)(?:${TOTAL})(?:$|[\\s:])`, "iu");

/** The numbers that a cell may mean, for the purpose of spotting sums. */
function amounts(value: Value): [number, number] {
  if (typeof value !== "string") return typeof value === "number" ? [value, value] : [0, 0];
  return [Number(parseNumber(value, ".") ?? 0), Number(parseNumber(value, ",") ?? 0)];
}

/** Whether a row holds sums of the rows above in at least half of the columns where it has a number. */
function holdsSums(range: Range, row: number, above: readonly number[], columns: readonly number[]): boolean {
  const filled = columns.filter((column) => amounts(range[row][column])[0] !== 0);
  const summed = filled.filter((column) =>
    amounts(range[row][column]).some((total, reading) => {
      const sum = above.reduce((subtotal, item) => subtotal + amounts(range[item][column])[reading], 0);
      return Math.abs(sum - total) <= 1e-3 * Math.abs(total);
    }),
  );
  return summed.length > 0 && 2 * summed.length >= filled.length;
}

/** A line such as "Source: ERP", "Printed on 3 May" or "-----", as against an item's name. */
const FOOTER = /^[^\p{L}\p{N}]*$|^[*#]|: |(?:\S+\s+){3}/u;
const UNIT = /^-$|^[([].*[)\]]$|[/%\p{Sc}]|^(?:units?|pcs|each|kg|m[3³]|usd|eur|gbp)$/iu;

/** Whether the row below a header holds only its columns' units, such as "$/unit" and "days". */
export function holdsUnits(cells: readonly Value[] | undefined, columns: readonly number[]): boolean {
  const filled = columns.map((column) => cells?.[column] ?? null).filter((cell) => !isBlank(cell));
  const isUnit = (cell: Value): boolean =>
    typeof cell === "string" &&
    !/(?<!m)\d|^#|^n\/a$/i.test(cell) &&
    (UNIT.test(cell) || timeUnitOf(cell) !== undefined);
  return filled.length > 0 && filled.every(isUnit);
}

/**
 * The indexes of the rows below a header that hold items. Blank rows, a row of units, repeats of the header, totals
 * and footers are passed over. Only a closing row called just "Total" is taken at its word: any other must also hold
 * sums, so that a product called "Total Care" is kept.
 */
export function itemRows(range: Range, header: number, columns: readonly number[], nameColumn: number): number[] {
  const valueColumns = columns.filter((column) => column !== nameColumn);
  const hasValues = (row: number): boolean => valueColumns.some((column) => !isBlank(range[row][column]));
  const repeatsHeader = (row: number): boolean =>
    columns.every((column) => range[row][column] === range[header]?.[column]);
  const lastWithValues = range.findLastIndex((_, row) => hasValues(row));

  const items: number[] = [];
  let sectionStart = 0;
  let totalsTried = 0;
  const first = header >= 0 && holdsUnits(range[header + 1], columns) ? header + 2 : header + 1;
  for (let row = first; row < range.length; row++) {
    const name = range[row][nameColumn];
    if ((isBlank(name) && !hasValues(row)) || repeatsHeader(row)) continue;
    const text = isBlank(name) ? range[row].find((cell) => typeof cell === "string" && WITH_TOTAL.test(cell)) : name;
    const label = typeof text === "string" && text.length <= 100 ? text : "";
    const closing = row >= lastWithValues;
    if (closing && ONLY_TOTAL.test(label)) break;
    if (row > lastWithValues && lastWithValues > header && typeof name === "string" && FOOTER.test(name)) break;
    // The count bounds the work on a list in which every name has the word in it.
    if ((WITH_TOTAL.test(label) || ONLY_TOTAL.test(label) || (closing && isBlank(name))) && totalsTried++ < 200) {
      const sums = (above: number[]): boolean =>
        (above.length > 1 || /sub-? ?total/i.test(label)) && holdsSums(range, row, above, valueColumns);
      if (sums(items.slice(sectionStart)) || sums(items)) {
        sectionStart = items.length;
        continue;
      }
    }
    items.push(row);
  }
  return items;
}
