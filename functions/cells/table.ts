import { InputError } from "../../src/shared/input-error";
import { checkLimit, isBlank, refuse, showValue, type Range, type Value } from "./grid";
import { findHeader, timeUnitOf, type Heading } from "./headers";
import { editDistance, keyword, nameKey, type RowName } from "./names";
import { decimalMarkOf } from "./number-text";
import type { RangeReader, Reader } from "./readers";
import { holdsUnits, itemRows } from "./table-rows";

/** A table's column. It may be left out if its reader is optional. */
export interface Column<T> extends Heading {
  readonly reader: Reader<T>;
}

/** Synonyms that hold in every table are in headers.ts. */
export function column<T>(title: string, reader: Reader<T>, synonyms?: readonly string[]): Column<T> {
  return { title, reader, synonyms };
}

export type Columns = Record<string, Column<unknown>>;
export type Row<C extends Columns> = { [Key in keyof C]: C[Key] extends Column<infer T> ? T : never };

export interface TableShape<C extends Columns, Item> {
  /** The first column names the rows. */
  readonly columns: C;
  /** The most rows that a call takes, and what they are called: `[2000, "components"]`. */
  readonly limit: readonly [number, string];
  /** For a table such as a list of links, in which the first column repeats and there may be no rows. */
  readonly unnamed?: boolean;
  /** Checks which optional columns are present, and returns what the table lacks, such as "a Holding column". */
  lacks?(has: (key: keyof C) => boolean): string | false | undefined;
  /** Makes an item of a row. The message of an InputError thrown here is given the row's name. */
  item(row: Row<C>, has: (key: keyof C) => boolean): Item;
}

/** A row of a table whose rows stand or fall alone. It has an item, or the message of its error. */
export type TableLine<Item> = {
  readonly name: RowName;
  /** What there is to say about this row alone. */
  readonly notes: readonly string[];
} & ({ readonly item: Item; readonly error?: undefined } | { readonly item?: undefined; readonly error: string });

/** Like `table`, but a bad row spoils only itself, and a note about a row stays with that row. */
export function lineTable<C extends Columns, Item>(shape: TableShape<C, Item>): TableReader<TableLine<Item>> {
  return readerOf(shape, true) as TableReader<TableLine<Item>>;
}

export interface TableReader<Item> extends RangeReader<Item[]> {
  readonly kind: "table";
  readonly columns: Columns;
}

/** Reads a table with a header row into a list of items, in input order. */
export function table<C extends Columns, Item>(shape: TableShape<C, Item>): TableReader<Item> {
  return readerOf(shape, false) as TableReader<Item>;
}

function readerOf<C extends Columns, Item>(shape: TableShape<C, Item>, byLine: boolean): TableReader<unknown> {
  const keys = Object.keys(shape.columns);
  const columns = Object.values(shape.columns);
  return {
    kind: "table",
    columns: shape.columns,
    readRange(range, name, note) {
      const { header, positions } = locateColumns(range, name, columns);
      const has = (key: keyof C): boolean => positions[keys.indexOf(key as string)] !== undefined;
      const lacking = shape.lacks?.(has);
      if (lacking) throw new InputError(`${name} must have ${lacking}.`);

      const present = positions.filter((position) => position !== undefined);
      const rows = itemRows(range, header, present, present[0]);
      checkLimit(name, rows.length, ...shape.limit);
      if (!shape.unnamed) checkNames(range, rows, present[0], name, columns[0].title);
      noteTimeUnits(range, header, present, name, note);
      const empty = rows.find((row) => present.slice(1).every((at) => isBlank(range[row][at])));
      if (empty !== undefined)
        note(`${name}, row ${showName(range[empty][present[0]])}, has no values, so they count as 0.`);

      const marks = positions.map((at) =>
        at === undefined ? undefined : decimalMarkOf(rows.map((row) => range[row][at])),
      );
      return rows.map((row) => {
        try {
          const values: Record<string, unknown> = {};
          columns.forEach(({ title, reader }, index) => {
            const at = positions[index];
            values[keys[index]] = reader.read(at === undefined ? null : range[row][at], title, marks[index]);
          });
          const item = shape.item(values as Row<C>, has);
          return byLine ? { name: range[row][present[0]], notes: [], item } : item;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          const names = present.slice(0, shape.unnamed ? 2 : 1).map((at) => showName(range[row][at]));
          const message = `${name}, row ${names.join(" to ")}: ${error.message}`;
          if (byLine) return { name: range[row][present[0]], notes: [], error: message };
          throw new InputError(message);
        }
      });
    },
  };
}

const showName = (name: Value): string => showValue(typeof name === "number" ? String(name) : name);

function locateColumns(
  range: Range,
  name: string,
  columns: readonly Column<unknown>[],
): { header: number; positions: (number | undefined)[] } {
  const { row: header, match } = findHeader(range, columns);
  if (header < 0) {
    const titles = columns.filter(({ reader }) => !reader.optional).map(({ title }) => title);
    const first = range.find((row) => row.some(Boolean))?.find(Boolean) ?? null;
    const unsplit = range[0].length === 1 && typeof first === "string" && /[,;\t|]/.test(first);
    const hint = unsplit ? "; split it with Data, Text to Columns" : "";
    throw refuse(name, first, `a table whose header row has ${titles.join(", ")}${hint}`);
  }
  const cells = range[header];
  const taken = new Set(match.flat());
  const positions = columns.map(({ title, reader }, index) => {
    const [first, second] = match[index];
    // A table often names its rows twice, by code and in words. Either will do.
    if (second !== undefined && index > 0) {
      const both = `${showValue(cells[first])} and ${showValue(cells[second])}`;
      throw new InputError(`${name} has two columns for ${title}, ${both}, but must have one.`);
    }
    if (first !== undefined) return first;
    // Passing over a misspelt optional column would change the answer in silence.
    const misspelt = cells.find((cell, at) => !taken.has(at) && isNear(cell, title, reader.optional ? 1 : 2));
    if (misspelt) throw new InputError(`${name} has a column ${showValue(misspelt)}: did you mean ${title}?`);
    if (!reader.optional) throw new InputError(`${name} has no ${title} column, but must have one in its header row.`);
    return undefined;
  });
  return { header, positions };
}

function isNear(cell: Value, title: string, edits: number): boolean {
  if (typeof cell !== "string" || cell.length > 100 || title.length < 6) return false;
  return editDistance(keyword(cell.replace(/[([].*/, "")), keyword(title)) <= edits;
}

function checkNames(range: Range, rows: readonly number[], at: number, name: string, title: string): void {
  if (rows.length === 0) throw new InputError(`${name} has no rows below its header, but must have at least one.`);
  // Among names in words, a 0 is how desktop Excel delivers a missing one.
  const numbered = rows.length === 1 || rows.some((row) => typeof range[row][at] === "number" && range[row][at] !== 0);
  const seen = new Set<string>();
  for (const row of rows) {
    const cell = range[row][at] === 0 && !numbered ? null : range[row][at];
    if (typeof cell !== "string" && typeof cell !== "number")
      throw refuse(`${name}, row ${row + 1} of the range: ${title}`, cell, "a name");
    const key = nameKey(cell satisfies RowName);
    if (seen.has(key))
      throw new InputError(`${name}: ${title} ${showName(cell)} is repeated, but each row must have its own name.`);
    seen.add(key);
  }
}

function noteTimeUnits(
  range: Range,
  header: number,
  present: number[],
  name: string,
  note: (text: string) => void,
): void {
  const headerRows = range.slice(header, holdsUnits(range[header + 1], present) ? header + 2 : header + 1);
  const timed = headerRows
    .flatMap((cells) => present.map((at) => cells[at]))
    .filter((cell) => timeUnitOf(String(cell)));
  if (timed.length === 0) return;
  const headers = timed.map(showValue).join(", ");
  note(`${name} has a time unit in ${headers}. Nothing is converted, so every input must use the same unit.`);
}
