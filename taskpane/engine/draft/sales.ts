/** Reads the history that a draft holds, as the functions will, so that the form can say at once what it found. */
import { call as run } from "../../../functions/catalog";
import { InputError, salesHistory, type Cells, type History } from "../../../functions/cells";
import { toRange } from "../../../functions/cells/grid";
import type { Grid } from "../terms/term";
import { textIn, type Entry, type Selection } from "./draft";

/** The columns of invoice lines: each one's slot, and the header that HISTORY knows it by. */
export const LINE_COLUMNS = { item: "Item", date: "Date", quantity: "Quantity", location: "Location" } as const;

export interface Sales {
  /** Undefined if there is a `mistake`. */
  readonly history?: History;
  /** The sales table: the user's cells, or what HISTORY made of their lines. */
  readonly cells: Grid;
  /** In the form's words. */
  readonly notes: readonly string[];
  /** What a function will say of the columns beside the sales. The form says better which of them are not used. */
  readonly passedOver?: string;
  readonly mistake?: string;
}

function attempt(read: (note: (text: string) => void) => Grid): Sales {
  const notes: string[] = [];
  const note = (text: string) => void notes.push(text);
  try {
    const cells = read(note);
    const history = salesHistory.readRange(toRange(cells), "history", note);
    const { isDown, header, names } = history.placement;
    const isOffered = !isDown && header !== undefined && names !== undefined;
    const passedOver = notes.find((text) => isOffered && text.startsWith("history: passed over"));
    return { cells, history, passedOver, notes: notes.filter((text) => text !== passedOver).map(inFormWords) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { cells: [[""]], notes: [], mistake: inFormWords(error.message) };
  }
}

/** The form has no arguments `from` and `to`. */
const inFormWords = (message: string) =>
  message.replace(/(^|\. )(transactions|history)\b/g, "$1The history").replace(/ To keep it, give (from|to)\./g, "");

const tables = new WeakMap<Grid, Sales>();

/** Any range, read as a sales table. A long one is read once, not at each keystroke. */
export function asSalesTable(cells: Grid): Sales {
  const sales = tables.get(cells) ?? attempt(() => cells);
  tables.set(cells, sales);
  return sales;
}

/** The chosen columns of invoice lines, in the order of `LINE_COLUMNS`. */
export function lineColumns({ sources }: Entry): { header: string; column: number }[] {
  return Object.entries(LINE_COLUMNS).flatMap(([slot, header]) => {
    const source = sources[slot];
    return source?.kind === "column" ? { header, column: source.column } : [];
  });
}

const lines = new WeakMap<Selection, Map<string, Sales>>();

/** `transactions` gives the cells that HISTORY will get. */
export function asInvoiceLines(entry: Entry, selection: Selection, transactions: () => Grid): Sales {
  const dateOrder = textIn(entry, "dateOrder");
  const key = JSON.stringify([lineColumns(entry), entry.unit, dateOrder]);
  const known = lines.get(selection) ?? new Map<string, Sales>();
  const sales =
    known.get(key) ??
    attempt((note) => {
      const report = run("HISTORY", [transactions() as Cells, null, entry.unit, null, null, dateOrder]) as Grid;
      const said = report.at(-1)?.at(-1);
      if (typeof said === "string" && said) note(said);
      return report;
    });
  lines.set(selection, known.set(key, sales));
  return sales;
}

/** The columns of a sales table that hold neither names nor sales. */
export function columnsBeside(cells: Grid): { header: string; column: number }[] {
  const { isDown, header, names, periods = [] } = asSalesTable(cells).history?.placement ?? {};
  if (isDown || header === undefined || names === undefined) return [];
  const taken = new Set([names, ...periods.flat()]);
  return cells[header].flatMap((cell, column) =>
    taken.has(column) || cell === "" ? [] : { header: String(cell), column },
  );
}

/** Fewer columns of numbers than this are more likely an item's costs than its sales. */
const FEWEST_PERIODS = 4;

/** The columns of a range that hold sales, if its headers show it to be a sales table. */
export function salesColumns(cells: Grid): number[] {
  if (cells[0].length <= FEWEST_PERIODS) return [];
  const { history } = asSalesTable(cells);
  if (!history || history.placement.isDown || history.placement.header === undefined) return [];
  const columns = history.placement.periods.flat();
  const isPeriod = (header: string | number) => history.unit !== undefined || /\d/.test(String(header));
  return columns.length >= FEWEST_PERIODS && history.periods.every(isPeriod) ? columns : [];
}

/** How many rows are looked at to tell a statistic, and the share of them that must agree. */
const ROWS_TRIED = 200;
const AGREEING = 0.9;

/** The columns that hold each row's least or greatest sale. Headed MIN and MAX, they look like stock limits. */
export function salesStatistics(cells: Grid, headerRow: number): number[] {
  const isBare = (header: unknown) => /^\s*(min|max)(imum)?\.?\s*$/i.test(String(header));
  const suspects = cells[0].flatMap((_, column) => (isBare(cells[headerRow]?.[column]) ? column : []));
  const periods = suspects.length > 0 ? salesColumns(cells) : [];
  if (periods.length === 0) return [];
  const rows = cells.slice(headerRow + 1, headerRow + 1 + ROWS_TRIED);
  const extremes = rows.map((row) => {
    const sales = periods.map((column) => row[column]).filter((cell) => typeof cell === "number");
    return [Math.min(...sales), Math.max(...sales)];
  });
  return suspects.filter(
    (column) => rows.filter((row, at) => extremes[at].includes(Number(row[column]))).length >= AGREEING * rows.length,
  );
}
