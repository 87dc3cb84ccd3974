import { isBlank, type Value } from "../grid";
import { parseNumber } from "../number-text";
import type { Placement } from "./history";

/**
 * The items' cells in a column that was selected along with the history's title, header or total rows.
 * `extent` is the number of rows in the history's range. Undefined if the column does not line up in just one way.
 */
export function cellsBeside(
  column: readonly Value[],
  { items, header }: Placement,
  extent: number,
): Value[] | undefined {
  if (column.length <= items.length) return undefined;
  const [first, last] = [items[0], items[items.length - 1]];
  const isHeading = (cell: Value): boolean => typeof cell === "string" && parseNumber(cell) === undefined;
  const fits = (top: number): boolean => {
    if (top + column.length <= last || top + column.length > extent) return false;
    const above = column.slice(0, first - top);
    // Beside one item, a column of numbers is a list of values to try.
    if (items.length === 1 && !above.some(isHeading)) return false;
    return above.every((cell) => isBlank(cell) || isHeading(cell)) && !isHeading(column[first - top]);
  };
  const tops = [...new Set([0, header ?? 0, first])].filter(fits);
  const top =
    tops.length === 1 ? tops[0] : tops.find((top) => header !== undefined && isHeading(column[header - top] ?? null));
  // A bad value in the first item's row must spoil only that row.
  const start = top ?? (column.length === extent && items.length > 1 ? 0 : undefined);
  return start === undefined ? undefined : items.map((row) => column[row - start]);
}
