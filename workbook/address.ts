/** A1 addresses as text and as numbers. Nothing here calls Excel. */

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A rectangle of cells. `row` and `column` count from 0. */
export interface Area {
  row: number;
  column: number;
  rowCount: number;
  columnCount: number;
}

/** One cell of the workbook, such as `{ sheet: "Bob's plan", cell: "B7" }`. */
export interface CellLocation {
  sheet: string;
  cell: string;
}

/** 0 is "A", 26 is "AA". */
export function columnName(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnName(Math.floor(column / 26) - 1) + last;
}

/** (0, 0) is "A1". */
export function cellName(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`;
}

/** "A1:C9", or "A1" for one cell. */
export function areaName({ row, column, rowCount, columnCount }: Area): string {
  const first = cellName(row, column);
  return rowCount * columnCount === 1 ? first : `${first}:${cellName(row + rowCount - 1, column + columnCount - 1)}`;
}

/** `'Bob''s plan'!$A$1:$C$9`, fit for a formula on any sheet. Excel drops quotes that it does not need. */
export function absoluteAddress(sheet: string, area: Area): string {
  return `'${sheet.replaceAll("'", "''")}'!${areaName(area).replace(/([A-Z]+)(\d+)/g, "$$$1$$$2")}`;
}

/** Parts `'Bob''s plan'!A1` into the sheet's plain name, if there is one, and the rest. */
export function splitSheet(reference: string): { sheet?: string; local: string } {
  const match = /^(?:'((?:[^']|'')+)'|([^'![\]]+))!(.+)$/s.exec(reference.trim());
  if (!match) return { local: reference.trim() };
  return { sheet: match[1]?.replaceAll("''", "'") ?? match[2], local: match[3] };
}

/** Reads "B2", "$A$1:C9", "A:C" or "3:4". Anything else, such as a defined name, gives undefined. */
export function parseArea(text: string): Area | undefined {
  const corners = text.split(":").map(parseCorner);
  const [first, last = first] = corners;
  if (corners.length > 2 || corners.includes(undefined) || !first || !last) return undefined;
  if ((first.row === undefined) !== (last.row === undefined)) return undefined;
  if ((first.column === undefined) !== (last.column === undefined)) return undefined;
  if (corners.length === 1 && (first.row === undefined || first.column === undefined)) return undefined;

  const rows = [first.row ?? 0, last.row ?? SHEET_ROWS - 1];
  const columns = [first.column ?? 0, last.column ?? SHEET_COLUMNS - 1];
  if (Math.max(...rows) >= SHEET_ROWS || Math.max(...columns) >= SHEET_COLUMNS) return undefined;
  return {
    row: Math.min(...rows),
    column: Math.min(...columns),
    rowCount: Math.abs(rows[1] - rows[0]) + 1,
    columnCount: Math.abs(columns[1] - columns[0]) + 1,
  };
}

function parseCorner(text: string): { row?: number; column?: number } | undefined {
  const [, letters, digits] = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d*))?$/.exec(text.toUpperCase()) ?? [];
  if (!letters && !digits) return undefined;
  return {
    row: digits ? Number(digits) - 1 : undefined,
    column: letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined,
  };
}

/** The area of an address known to be valid, with or without its sheet. */
export function areaOf(address: string): Area {
  const area = parseArea(splitSheet(address).local);
  if (!area) throw new RangeError(`"${address}" is not an address.`);
  return area;
}

/** Cuts whole columns to the rows in use, and whole rows to the columns in use. Other areas stay as they are. */
export function trimToUsed(area: Area, used: Area): Area {
  return {
    ...area,
    ...(area.rowCount === SHEET_ROWS && { row: used.row, rowCount: used.rowCount }),
    ...(area.columnCount === SHEET_COLUMNS && { column: used.column, columnCount: used.columnCount }),
  };
}

/** Cuts an area into bands of whole rows, each of at most `cells` cells, or of one row. */
export function bands(area: Area, cells: number): Area[] {
  const height = Math.max(1, Math.floor(cells / area.columnCount));
  return Array.from({ length: Math.ceil(area.rowCount / height) }, (_, index) => ({
    ...area,
    row: area.row + index * height,
    rowCount: Math.min(height, area.rowCount - index * height),
  }));
}
