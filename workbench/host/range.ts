import type { IRange } from "@univerjs/presets";
import { tokenize } from "../../workbook/formula/tokenize";
import type { Value } from "../grid/cell-data";
import type { Cells } from "../grid/grid";
import { cellRange, mapCells } from "../grid/sheet";
import { address, apiText, apiValue, isUnbounded, valueType, withinLimit } from "./cells";
import type { Context, RangeObject } from "./context";
import { tablesObject } from "./names";
import { between, choice, invalidArgument, NotImplemented } from "./objects";
import { formatObject } from "./range-format";
import { worksheetObject } from "./worksheet";

const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8192;
let lastReference = 0;

export function rangeObject(context: Context, cells: Cells): RangeObject {
  const { sheet, range } = cells;
  const reference = `range ${++lastReference}`;
  const isOneCell = range.startRow === range.endRow && range.startColumn === range.endColumn;
  const spill = () => (isOneCell ? sheet.spillOver(range.startRow, range.startColumn) : undefined);
  const part = (other?: IRange) => (other ? rangeObject(context, { sheet, range: other }) : null);
  const read = (at: (row: number, column: number) => unknown) => () =>
    isUnbounded(range) ? null : mapCells(withinLimit(range), at);

  const object: RangeObject = {
    type: "Range",
    cells,
    identity: () => (context.kept.has(reference) ? { _ReferenceId: reference } : {}),
    get: {
      _ReferenceId: () => reference,
      Address: () => address(cells),
      Values: read((row, column) => apiValue(sheet.value(row, column))),
      Text: read((row, column) => apiText(sheet.value(row, column))),
      ValueTypes: read((row, column) => valueType(sheet.value(row, column))),
      Formulas: read((row, column) => sheet.formula(row, column) ?? apiValue(sheet.value(row, column))),
      NumberFormat: read((row, column) => sheet.style(row, column)?.numberFormat ?? "General"),
      Worksheet: () => worksheetObject(context, sheet),
      Format: () => formatObject(cells),
    },
    set: {
      Formulas: (entries: Value | Value[][]) => sheet.enter(range, spread(range, checked(entries))),
      ColumnHidden: (hidden: boolean) => sheet.hideColumns(range, hidden),
      NumberFormat: (numberFormat: unknown) => {
        if (typeof numberFormat !== "string") throw new NotImplemented("a grid of number formats");
        sheet.format(withinLimit(range), { numberFormat });
      },
    },
    call: {
      _KeepReference: () => void context.kept.set(reference, object),
      // Office.js uses these three by itself, to write more than 1,500 cells in parts.
      _ValidateArraySize: (rows: number, columns: number) => requireShape(range, rows, columns),
      GetRow: (index: number) => {
        const row = between(range.startRow + index, range.startRow, range.endRow);
        return part({ ...range, startRow: row, endRow: row });
      },
      GetBoundingRect: ({ cells: { range: other } }: RangeObject) =>
        part({
          startRow: Math.min(range.startRow, other.startRow),
          startColumn: Math.min(range.startColumn, other.startColumn),
          endRow: Math.max(range.endRow, other.endRow),
          endColumn: Math.max(range.endColumn, other.endColumn),
        }),
      Select: () => context.grid.select(cells),
      Merge: (across?: boolean) => {
        if (across) throw new NotImplemented("merging across");
        if (!isOneCell) sheet.merge(range);
      },
      Unmerge: () => void sheet.view.getRange(range).breakApart(),
      Clear: (what = "All") => {
        const [contents, formats] = choice({ All: [1, 1], Contents: [1, 0], Formats: [0, 1] }, what, "clearing");
        if (contents)
          sheet.enter(withinLimit(range), (row, column) => (sheet.data.getCellRaw(row, column) ? "" : null));
        if (formats) sheet.clearFormats(withinLimit(range));
      },
      GetTables: () => tablesObject(context, cells),
      GetSurroundingRegion: () => part(regionAround(cells)),
      GetSpillParentOrNullObject: () => {
        const whole = spill();
        return part(whole && cellRange(whole.startRow, whole.startColumn));
      },
      GetSpillingToRangeOrNullObject: () =>
        part(sheet.formula(range.startRow, range.startColumn) ? spill() : undefined),
    },
  };
  return object;
}

/** The block around the first cell, bounded by blank rows and columns. Cells that touch at a corner belong to it. */
function regionAround({ sheet, range }: Cells): IRange {
  const region = cellRange(range.startRow, range.startColumn);
  const isFilled = (row: number, column: number) => row >= 0 && column >= 0 && sheet.value(row, column) !== null;
  const around = (from: number, to: number) => Array.from({ length: to - from + 3 }, (_, at) => from - 1 + at);
  const hasRow = (row: number) => around(region.startColumn, region.endColumn).some((at) => isFilled(row, at));
  const hasColumn = (column: number) => around(region.startRow, region.endRow).some((at) => isFilled(at, column));
  for (let last = ""; last !== JSON.stringify(region);) {
    last = JSON.stringify(region);
    while (hasColumn(region.startColumn - 1)) region.startColumn--;
    while (hasColumn(region.endColumn + 1)) region.endColumn++;
    while (hasRow(region.startRow - 1)) region.startRow--;
    while (hasRow(region.endRow + 1)) region.endRow++;
  }
  return region;
}

function requireShape({ startRow, startColumn, endRow, endColumn }: IRange, rows: number, columns: number): void {
  if (rows !== endRow - startRow + 1 || columns !== endColumn - startColumn + 1)
    invalidArgument("the number of rows or columns in the input array doesn't match the size of the range.");
}

/** A single value goes to every cell. A grid must have the range's shape. */
function spread(range: IRange, entries: Value | Value[][]): (row: number, column: number) => Value {
  const { startRow, startColumn } = withinLimit(range);
  if (!Array.isArray(entries)) return () => entries;
  for (const row of entries) requireShape(range, entries.length, row.length);
  return (row, column) => entries[row - startRow][column - startColumn];
}

/** Excel also refuses a formula that it cannot parse. Of those, this finds the ones with a bracket or quote left open. */
function checked(entries: Value | Value[][]): Value | Value[][] {
  for (const entry of [entries].flat(2)) {
    if (typeof entry !== "string") continue;
    if (entry.replace(/^'/, "").length > LONGEST_TEXT) invalidArgument("the text is too long for a cell.");
    if (!entry.startsWith("=")) continue;
    const tokens = tokenize(entry).map(({ text }) => text);
    const texts = tokens.filter((text) => text.startsWith('"'));
    const count = (symbol: string) => tokens.filter((text) => text === symbol).length;
    const isOpen = texts.some((text) => text.split('"').length % 2 === 0) || count("(") !== count(")");
    const isTooLong = entry.length > LONGEST_FORMULA || texts.some((text) => text.replaceAll('""', '"').length > 257);
    if (isOpen || isTooLong) invalidArgument(`the formula ${entry.slice(0, 100)}`);
  }
  return entries;
}
