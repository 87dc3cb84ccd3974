/** The rows of a selection that hold data, as terms that refer to the user's own cells. */
import { decimalMarkOf, parseNumber } from "../../../functions/cells";
import { toRange } from "../../../functions/cells/grid";
import { itemRows } from "../../../functions/cells/table-rows";
import { columnName } from "../../excel";
import { builtIn, columnOf, given, operate, type Term, type Value } from "../terms/term";
import type { Selection } from "../draft/draft";
import { TEXT } from "../measures";
import type { InputLine } from "./problem";

export interface Rows {
  readonly selection: Selection;
  readonly headers: readonly string[];
  /** Indexes into the selection's cells. */
  readonly kept: readonly number[];
  /** The filters' values, which the sheet offers as inputs. */
  readonly filters: readonly { readonly header: string; readonly column: number; readonly value: Term }[];
  /** The same term each time. Typed text becomes numbers unless the column `isText`. */
  column(index: number, isText?: boolean): Term;
  /** The same with blanks kept blank: Excel would turn them into zeros. */
  columnWithBlanks(index: number, isText?: boolean): Term;
  values(index: number): Value[];
  /** Why the selection cannot be used. */
  readonly mistake?: string;
}

/** Each different label of a subtotal row adds a test to the formula. */
const MOST_SUBTOTAL_LABELS = 20;

const known = new WeakMap<Selection, Map<number, Rows>>();

/** A long list is looked through once, not at each keystroke. */
export function rowsOf(selection: Selection, nameColumn = 0): Rows {
  const byName = known.get(selection) ?? new Map<number, Rows>();
  const rows = byName.get(nameColumn) ?? readRows(selection, nameColumn);
  known.set(selection, byName.set(nameColumn, rows));
  return rows;
}

const isEmpty = (cell: Value) => typeof cell === "string" && cell.trim() === "";
const sameValue = (a: Value, b: Value) => typeof a === typeof b && String(a).toLowerCase() === String(b).toLowerCase();

/** What the form calls each column. */
export function headersOf({ cells, origin, headerRow }: Selection): string[] {
  return cells[0].map((_, column) => {
    const header = cells[headerRow]?.[column] ?? "";
    if (typeof header !== "object" && !isEmpty(header)) return String(header);
    return `Column ${columnName((origin?.area.column ?? 0) + column)}`;
  });
}

function readRows(selection: Selection, nameColumn: number): Rows {
  const { cells, origin } = selection;
  const headers = headersOf(selection);
  const { span, subtotals } = origin ? dataSpan(selection, nameColumn) : typedSpan(selection);
  const chosen = selection.filters.flatMap(({ column, value }) => (value === undefined ? [] : { column, value }));
  const kept = span.filter(
    (row) =>
      chosen.every(({ column, value }) => sameValue(cells[row][column], value)) &&
      !subtotals.slice(0, MOST_SUBTOTAL_LABELS).some(({ column, value }) => sameValue(cells[row][column], value)),
  );

  const whole = remembered((column, isText) => {
    const values = span.length > 0 ? span.map((row) => cells[row][column]) : [""];
    if (!origin) return columnOf(isText ? values : typedNumbers(values));
    const area = {
      row: origin.area.row + span[0],
      column: origin.area.column + column,
      rowCount: span.length,
      columnCount: 1,
    };
    return given(
      values.map((value) => [value]),
      { sheet: origin.sheet, area },
    );
  });
  const filters = chosen.map(({ column, value }) => ({ header: headers[column], column, value: given(value) }));
  const tests = [
    ...chosen.map(({ column }, index) => operate(whole(column), "=", filters[index].value)),
    ...subtotals.map(({ column, value }) => operate(whole(column), "<>", given(value))),
  ];
  const filtered = (term: Term) =>
    tests.length > 0
      ? builtIn(
          "FILTER",
          term,
          tests.reduce((all, test) => operate(all, "*", test)),
        )
      : term;
  const values = (column: number) => kept.map((row) => cells[row][column]);
  const column = remembered((index, isText) => filtered(whole(index, isText)));
  const columnWithBlanks = remembered((index, isText) =>
    origin && values(index).includes("") ? filtered(keepBlanks(whole(index, isText))) : column(index, isText),
  );
  const mistake = origin && mistakeIn(span.length, kept.length, subtotals.length);
  return { selection, headers, kept, filters, values, column, columnWithBlanks, mistake };
}

function mistakeIn(rows: number, kept: number, subtotalLabels: number): string | undefined {
  if (rows === 0) return "The range has no rows of data. Select the headers and the rows below them.";
  if (kept === 0) return "No row has all the values that you chose.";
  if (subtotalLabels <= MOST_SUBTOTAL_LABELS) return undefined;
  return "The range has subtotals among its rows. Remove them (Data, Subtotal, Remove All), then select it again.";
}

/** The filters' values, as inputs of the sheet. */
export function filterLines(rows: Rows): InputLine[] {
  return rows.filters.map(({ header, column, value }) => ({
    filter: { cells: rows.selection.cells, column },
    label: `Only rows where ${header} is`,
    term: value,
    measure: TEXT,
    unit: "",
    shape: "text",
  }));
}

export function keepBlanks(term: Term): Term {
  return builtIn("IF", operate(term, "=", given("")), given(""), term);
}

function remembered(make: (column: number, isText: boolean) => Term): (column: number, isText?: boolean) => Term {
  const terms = new Map<string, Term>();
  return (column, isText = false) => {
    const term = terms.get(`${column} ${isText}`) ?? make(column, isText);
    terms.set(`${column} ${isText}`, term);
    return term;
  };
}

function typedNumbers(texts: Value[]): Value[] {
  const mark = decimalMarkOf(texts.map(String));
  return texts.map((text) => {
    const number = parseNumber(String(text).trim(), mark);
    return typeof number === "number" ? number : String(text).trim();
  });
}

interface Span {
  /** The rows from the first with data to the last. */
  readonly span: number[];
  /** What tells the subtotals and repeated headers among them. */
  readonly subtotals: { column: number; value: string }[];
}

function typedSpan({ cells }: Selection): Span {
  return { span: [...cells.keys()].filter((row) => row > 0 && !cells[row].every(isEmpty)), subtotals: [] };
}

function dataSpan({ cells, headerRow }: Selection, nameColumn: number): Span {
  const range = toRange(cells);
  const items = new Set(itemRows(range, headerRow, [...range[0].keys()], nameColumn));
  const filled = (row: number) => range[row].filter((cell) => cell !== null);
  const isSummary = (row: number) => !items.has(row) && filled(row).some((cell) => cell !== 0);
  const isFootnote = (row: number) =>
    range[0].length > 1 && filled(row).length === 1 && typeof filled(row)[0] === "string";

  const span = [...cells.keys()].slice(headerRow + 1);
  const first = span.findIndex((row) => filled(row).length > 0);
  const last = span.findLastIndex((row) => filled(row).length > 0 && !isSummary(row) && !isFootnote(row));
  const data = span.slice(Math.max(first, 0), last + 1);

  const subtotals = new Map<string, Span["subtotals"][number]>();
  for (const row of data.filter(isSummary)) {
    const labelled = typeof range[row][nameColumn] === "string";
    const column = labelled ? nameColumn : range[row].findIndex((cell) => typeof cell === "string");
    if (column >= 0) subtotals.set(`${column} ${cells[row][column]}`, { column, value: String(cells[row][column]) });
  }
  return { span: data, subtotals: [...subtotals.values()] };
}
