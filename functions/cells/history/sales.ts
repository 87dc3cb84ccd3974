import type { Range } from "../grid";
import { parseNumber } from "../number-text";
import type { History } from "./history";
import { netReturns } from "./returns";

/** Reads a bare block, or one with a header row and a column of names. */
export function readHistory(range: Range, _name: string, _note: (text: string) => void): History {
  const isDown = range[0].length === 1;
  const rows = isDown ? [range.map(([cell]) => cell)] : range;
  const isText = (cell: unknown): boolean =>
    typeof cell === "string" && cell !== "n/a" && parseNumber(cell) === undefined;
  const header = rows.length > 1 && isText(rows[0][1]) ? 0 : undefined;
  const items = rows.map((_, row) => row).filter((row) => row !== header);
  const names = isText(rows[items[0]][0]) ? 0 : undefined;
  const columns = rows[0].map((_, at) => at).filter((at) => at !== names);
  return {
    placement: { isDown, header, names, items, periods: columns.map((at) => [at]) },
    periods: columns.map((at, period) => (header === undefined ? period + 1 : String(rows[0][at]))),
    items: items.map((row) => {
      const sales = Float64Array.from(columns, (at) => Number(rows[row][at]));
      const returns = netReturns(sales);
      return { name: names === undefined ? undefined : String(rows[row][0]), sales, notes: returns ? [returns] : [] };
    }),
  };
}
