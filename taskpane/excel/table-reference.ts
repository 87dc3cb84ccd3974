/** Structured references, such as `Items[Demand]`, `Items[[#All],[Item]:[Cost]]` and `[@Demand]`. */
import type { Area } from "../../workbook/address";
import { ExcelError } from "./run";

export interface TableReference {
  /** "" inside a table, where a formula may leave the name out. */
  table: string;
  /** In lower case, without the "#": all, data, headers, totals, this row. */
  parts: string[];
  /** None for every column, one, or the first and last of a run. */
  columns: string[];
}

export interface TableShape {
  name: string;
  /** With the header and total rows, where they show. */
  area: Area;
  columns: string[];
  showHeaders: boolean;
  showTotals: boolean;
}

export interface Table extends TableShape {
  sheet: string;
}

/** The name of cells that are a table's columns from top to bottom, with or without their headers. */
export function structuredReference(
  { sheet, area }: { sheet: string; area: Area },
  tables: readonly Table[],
): string | undefined {
  for (const table of tables) {
    const first = area.column - table.area.column;
    const last = first + area.columnCount - 1;
    const top = table.area.row + Number(table.showHeaders);
    const end = table.area.row + table.area.rowCount - Number(table.showTotals);
    const isWithin = table.sheet === sheet && first >= 0 && last < table.columns.length;
    if (!isWithin || area.row + area.rowCount !== end || (area.row !== top && area.row !== table.area.row)) continue;

    const [from, to] = [first, last].map((column) => `[${table.columns[column].replace(/[[\]#']/g, "'$&")}]`);
    const isAll = area.columnCount === table.columns.length;
    const parts = area.row === top ? [] : table.showTotals ? ["[#Headers]", "[#Data]"] : ["[#All]"];
    // A table that gains a column at its right edge then passes that too, as a history of sales must.
    if (isAll && area.columnCount > 1)
      return table.name + (parts.length > 1 ? `[${parts.join(",")}]` : (parts[0] ?? "[#Data]"));
    if (parts.length === 0 && first === last && /^\[[\p{L}\d]([\p{L}\d ]*[\p{L}\d])?\]$/u.test(from))
      return table.name + from;
    return `${table.name}[${[...parts, first === last ? from : `${from}:${to}`].join(",")}]`;
  }
  return undefined;
}

export function parseTableReference(reference: string): TableReference | undefined {
  const [, table, thisRow, inner] = /^([^[\]'!]*)\[\s*(@?)(.*)\]$/s.exec(reference) ?? [];
  if (inner === undefined) return undefined;
  // An apostrophe escapes the next character of a column's name.
  const items = inner.startsWith("[") ? [...inner.matchAll(/\[((?:'.|[^'\]])*)\]/gs)].map((item) => item[1]) : [inner];
  const parts = items.filter((item) => item.startsWith("#")).map((item) => item.slice(1).trim().toLowerCase());
  return {
    table,
    parts: thisRow ? ["this row"] : parts,
    columns: items.filter((item) => item && !item.startsWith("#")).map((item) => item.replace(/'(.)/gs, "$1")),
  };
}

/** The cells meant by a reference that stands in a formula on `formulaRow`. */
export function tableArea({ parts, columns }: TableReference, table: TableShape, formulaRow: number): Area {
  const top = table.area.row;
  const bottom = top + table.area.rowCount - 1;
  const data = [top + Number(table.showHeaders), bottom - Number(table.showTotals)];
  const rowsOf: Record<string, number[] | undefined> = {
    all: [top, bottom],
    data,
    headers: table.showHeaders ? [top] : [],
    totals: table.showTotals ? [bottom] : [],
    "this row": formulaRow >= data[0] && formulaRow <= data[1] ? [formulaRow] : [],
  };
  const rows = (parts.length > 0 ? parts : ["data"]).flatMap((part) => rowsOf[part] ?? []);
  if (rows.length === 0) throw new ExcelError("reference", `The table ${table.name} has no cells for #${parts[0]}.`);

  const indexes = columns.length > 0 ? columns.map((name) => columnIndex(name, table)) : [0, table.columns.length - 1];
  return {
    row: Math.min(...rows),
    column: table.area.column + Math.min(...indexes),
    rowCount: Math.max(...rows) - Math.min(...rows) + 1,
    columnCount: Math.max(...indexes) - Math.min(...indexes) + 1,
  };
}

function columnIndex(name: string, table: TableShape): number {
  const index = table.columns.findIndex((column) => column.trim().toLowerCase() === name.trim().toLowerCase());
  if (index < 0) throw new ExcelError("reference", `The table ${table.name} has no column "${name}".`);
  return index;
}
