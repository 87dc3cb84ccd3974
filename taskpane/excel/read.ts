import { absoluteAddress, areaOf, bands, splitSheet, trimToUsed, type Area } from "../../workbook/address";
import { ExcelError, inTurn, rangeAt, run } from "./run";

/** An error cell, in the form in which Excel passes one to a custom function. */
export interface CellError {
  type: "Error";
  /** Such as "#N/A" or "#BUSY!". Excel does not give add-ins the message behind it. */
  basicValue: string;
}

/** A blank is "". A grid of these can be passed to a SUPPLY function as it is. */
export type CellValue = string | number | boolean | CellError;

export interface SheetArea {
  /** The sheet's plain name, with no quotes. */
  sheet: string;
  area: Area;
}

export interface RangeData extends SheetArea {
  /** `'Bob''s plan'!$A$1:$C$9`, fit for a formula on any sheet. */
  address: string;
  values: CellValue[][];
  /** With the leading "=", or "" in a cell that has no formula of its own. */
  formulas: string[][];
  /** Format codes, which tell a date from a number. */
  numberFormats: string[][];
}

/** Keeps an answer under Excel's 5 MB while cells average less than 100 characters. */
const CELLS_PER_REQUEST = 20_000;
const MOST_CELLS = 5_000_000;

export function isCellError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && (value as CellError).type === "Error";
}

/** The selected cells. Whole columns and rows are cut to the part of the sheet in use. */
export async function readSelection(): Promise<RangeData> {
  return readArea(await run((context) => locate(context, context.workbook.getSelectedRange())));
}

/** The block of filled cells around a cell, as Ctrl+A selects it. */
export async function readRegion({ sheet, area }: SheetArea): Promise<RangeData> {
  return readArea(
    await run((context) =>
      locate(context, rangeAt(context.workbook.worksheets.getItem(sheet), area).getSurroundingRegion()),
    ),
  );
}

/** Where the selection is, without reading its cells. */
export async function selectedAddress(): Promise<string> {
  const { sheet, area } = await run((context) => locate(context, context.workbook.getSelectedRange()));
  return absoluteAddress(sheet, area);
}

export async function locate(context: Excel.RequestContext, range: Excel.Range): Promise<SheetArea> {
  const used = range.worksheet.getUsedRangeOrNullObject(true);
  range.load("address");
  used.load("address");
  await context.sync();
  const inUse = areaOf(used.isNullObject ? "A1" : used.address);
  return { sheet: splitSheet(range.address).sheet ?? "", area: trimToUsed(areaOf(range.address), inUse) };
}

export async function readArea({ sheet, area }: SheetArea): Promise<RangeData> {
  const address = absoluteAddress(sheet, area);
  if (area.rowCount * area.columnCount > MOST_CELLS) {
    const limit = MOST_CELLS.toLocaleString("en-US");
    throw new ExcelError("too-large", `${address} has more than ${limit} cells. Select only the cells with data.`);
  }
  const parts = await readInBands({ sheet, area }, (part) => part);
  return {
    sheet,
    area,
    address,
    values: parts.flatMap((part) => part.values),
    formulas: parts.flatMap((part) => part.formulas),
    numberFormats: parts.flatMap((part) => part.numberFormats),
  };
}

/** The values of small areas, in one request. Undefined stays so. */
export function readAreas(places: readonly (SheetArea | undefined)[]): Promise<(CellValue[][] | undefined)[]> {
  return run(async (context) => {
    const { worksheets } = context.workbook;
    const ranges = places.map(
      (place) => place && rangeAt(worksheets.getItem(place.sheet), place.area).load(["values", "valueTypes"]),
    );
    await context.sync();
    return ranges.map((range) => range && cellValues(range.values, range.valueTypes));
  });
}

type Band = Omit<RangeData, "sheet" | "address">;

/** Reads an area a band at a time, and holds on only to what `keep` returns for each. */
export async function readInBands<T>(
  { sheet, area }: SheetArea,
  keep: (band: Band) => T,
  cells = CELLS_PER_REQUEST,
): Promise<T[]> {
  const kept = await inTurn(bands(area, cells), async (band) => {
    try {
      return [keep(await readBand(sheet, band))];
    } catch (error) {
      // Long texts, such as empirical distributions, can overfill a band of ordinary size.
      if (!(error instanceof ExcelError && error.reason === "too-large" && band.rowCount > 1)) throw error;
      return readInBands({ sheet, area: band }, keep, (band.rowCount * band.columnCount) / 4);
    }
  });
  return kept.flat() as T[];
}

function readBand(sheet: string, area: Area): Promise<Band> {
  return run(async (context) => {
    const range = rangeAt(context.workbook.worksheets.getItem(sheet), area);
    range.load(["values", "valueTypes", "formulas", "numberFormat"]);
    await context.sync();
    const { values, valueTypes, formulas, numberFormat } = range;
    return {
      area,
      values: await withDataTypes(range, cellValues(values, valueTypes)),
      formulas: formulas.map((row, r) => row.map((formula, c) => ownFormula(formula, values[r][c]))),
      numberFormats: numberFormat,
    };
  });
}

/** Excel reads a data type, such as Geography, as #VALUE!. A function takes the text that it shows, and so does this. */
async function withDataTypes(range: Excel.Range, values: CellValue[][]): Promise<CellValue[][]> {
  const mayBeOne = (value: CellValue) => (isCellError(value) ? value.basicValue : value) === "#VALUE!";
  if (!values.some((row) => row.some(mayBeOne))) return values;
  range.load("text");
  await range.context.sync();
  const { text } = range;
  // A real error shows in the user's language, but always starts with "#". A picture shows no text.
  return values.map((row, r) =>
    row.map((value, c) => (mayBeOne(value) && /^[^#]/.test(text[r][c]) ? text[r][c] : value)),
  );
}

/** Only the types tell the error #N/A from the text "#N/A". */
export function cellValues(values: CellValue[][], types: string[][]): CellValue[][] {
  return values.map((row, r) =>
    row.map((value, c) => (types[r][c] === "Error" ? { type: "Error", basicValue: String(value) } : value)),
  );
}

/** Excel repeats a constant as its formula, so the text "=1+1" is known by being equal to its value. */
export function ownFormula(formula: unknown, value: unknown): string {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value ? formula : "";
}
