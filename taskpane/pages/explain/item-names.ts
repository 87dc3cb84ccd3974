/** What the rows of a formula's result are called, and which of them is selected. */
import { nameFinder, parseNumber } from "../../../functions/cells";
import { toValue } from "../../../functions/cells/grid";
import { headerMatcher } from "../../../functions/cells/headers";
import type { Grid, Origin, Value } from "../../engine/terms/term";
import { absoluteAddress } from "../../excel";

/** Gives the cells at an absolute address. */
export type ReadAddress = (address: string) => Promise<Grid>;

/** How far to each side of a column its names are looked for. */
const NEAR_COLUMNS = 30;
const LAST_COLUMN = 16_383;

const isWord = (cell: Value) => typeof cell === "string" && parseNumber(cell) === undefined && !/^\w+\(/.test(cell);

/** Some rows of a sheet, in the columns around those of `origin`. */
async function rowsAround({ sheet, area }: Origin, row: number, rowCount: number, read: ReadAddress): Promise<Grid> {
  const column = Math.max(0, area.column - NEAR_COLUMNS);
  const columnCount = Math.min(LAST_COLUMN, area.column + NEAR_COLUMNS) - column + 1;
  return read(absoluteAddress(sheet, { row, rowCount, column, columnCount }));
}

/**
 * The names that stand beside the last `count` rows of a range: the column under a header such as "Item" or "SKU",
 * or else the first to its left in which each row has words of its own.
 */
export async function namesBeside(origin: Origin, count: number, read: ReadAddress): Promise<Value[] | undefined> {
  const { row, rowCount, column } = origin.area;
  const first = row + rowCount - count;
  const [headers = []] = first > 0 ? await rowsAround(origin, first - 1, 1, read) : [];
  const left = Math.max(0, column - NEAR_COLUMNS);
  const headed = headerMatcher([{ title: "Item" }])(headers.map(toValue))[0].map((at) => left + at);
  const named = headed.findLast((at) => at <= column) ?? headed[0];
  const area = {
    row: first,
    rowCount: count,
    column: named ?? left,
    columnCount: named === undefined ? column - left + 1 : 1,
  };
  const rows = await read(absoluteAddress(origin.sheet, area));
  if (rows.length !== count) return undefined;
  const columns = rows[0].map((_, at) => rows.map((cells) => cells[at]));
  const isOwn = (cells: Value[]) => new Set(cells).size === cells.length && cells.every(isWord);
  return columns.find((cells) => {
    const filled = cells.filter((cell) => cell !== "");
    return filled.length > count / 2 && (named !== undefined || isOwn(filled));
  });
}

/** The position, from 1, of the first of these names that stands in the selected row. A sorted list has no other clue. */
export async function positionNamedIn(
  selected: Origin,
  names: readonly Value[],
  read: ReadAddress,
): Promise<number | undefined> {
  const [cells] = await rowsAround(selected, selected.area.row, 1, read);
  const find = nameFinder(names.map(String));
  const found = cells.flatMap((cell) => (typeof cell === "object" || cell === "" ? [] : (find(String(cell)) ?? [])));
  return found.length > 0 ? found[0] + 1 : undefined;
}
