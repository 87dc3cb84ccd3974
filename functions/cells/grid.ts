import { InputError, mustBe, showNumber } from "../../src/shared/input-error";
import type { CellError, Cells } from "./cell";

export type { Cell, CellError, Cells, Grid } from "./cell";

/** A cell with its wrapping removed. Empty text is `null`, like any other blank. */
export type Value = number | string | boolean | null | CellError;

/** An argument as a rectangle of values, with at least one cell. */
export type Range = readonly (readonly Value[])[];

export function isError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && typeof (value as CellError).message === "string";
}

/** Desktop Excel delivers a blank as 0, so nothing may depend on telling the two apart. */
export function isBlank(value: Value): boolean {
  return value === null || value === 0;
}

/** Byte-order marks, zero-width spaces and direction marks, which exports leave in cells. */
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

export function toValue(cell: unknown): Value {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : { message: "#NUM!" };
  if (typeof cell === "string") return cell.replace(INVISIBLE, "").trim() || null;
  if (typeof cell === "boolean") return cell;
  if (cell === null || cell === undefined) return null;
  const { type, basicType, basicValue, text, code, message } = cell as Record<string, unknown>;
  // A data type, such as Geography, is the text that it shows. Its basic value is the error #VALUE!, as a picture's is.
  if ((type === "Entity" || type === "LinkedEntity") && typeof text === "string") return toValue(text);
  if (type !== "Error" && basicType !== "Error" && ["number", "string", "boolean"].includes(typeof basicValue))
    return toValue(basicValue);
  if (type === "Empty") return null;
  const said = [message, code, basicValue].find((part): part is string => typeof part === "string" && part !== "");
  return { message: said ?? "#VALUE!" };
}

export function toRange(cells: Cells): Range {
  if (!Array.isArray(cells)) return [[toValue(cells)]];
  let width = 1;
  for (const row of cells) if (Array.isArray(row) && row.length > width) width = row.length;
  const range = new Array<Value[]>(cells.length);
  for (let at = 0; at < cells.length; at++) {
    const given: unknown = cells[at];
    const row: unknown[] = Array.isArray(given) ? given : [given];
    const values = new Array<Value>(width);
    for (let column = 0; column < width; column++) values[column] = toValue(row[column]);
    range[at] = values;
  }
  return range.length > 0 ? range : [[null]];
}

/** The positions from one up to, but not including, another. */
export function indexes(from: number, to: number): number[] {
  const positions = new Array<number>(Math.max(0, to - from));
  for (let at = from; at < to; at++) positions[at - from] = at;
  return positions;
}

/** A column's cells in some of the rows. */
export function cellsOf(range: Range, rows: readonly number[], column: number): Value[] {
  const cells = new Array<Value>(rows.length);
  for (let at = 0; at < rows.length; at++) cells[at] = range[rows[at]][column];
  return cells;
}

/** The first `width` columns of a range, as rows. */
export function transposed(range: Range, width = range[0].length): Range {
  return Array.from({ length: Math.min(width, range[0].length) }, (_, column) => range.map((cells) => cells[column]));
}

/** The cells of one column or one row. A block is refused. */
export function toList(range: Range, name: string): readonly Value[] {
  if (range.length === 1) return range[0];
  if (range[0].length === 1) return range.map((row) => row[0]);
  throw mustBe(name, `a block of ${range.length} by ${range[0].length} cells`, "one cell, one column or one row");
}

/** A value as a message shows it. Long text is cut short. */
export function showValue(value: Value): string {
  if (value === null) return "blank";
  if (typeof value === "number") return showNumber(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "string") return `an error (${shorten(value.message, 120).replace(/\.$/, "")})`;
  return `"${shorten(value, 60)}"`;
}

/** The same for a name or a code, whose digits take no thousands marks. */
export const showName = (name: Value): string => showValue(typeof name === "number" ? String(name) : name);

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** The error `Holding is "tbd", but must be a number.` */
export function refuse(name: string, found: Value, needed: string): InputError {
  return mustBe(name, showValue(found), needed);
}

/** Refuses more of something than a call can take. */
export function checkLimit(name: string, count: number, limit: number, things: string): void {
  if (count > limit)
    throw new InputError(`${name} has ${showNumber(count)} ${things}, but the limit is ${showNumber(limit)}.`);
}
