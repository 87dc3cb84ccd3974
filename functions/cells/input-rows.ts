import { InputError, showNumber } from "../../src/shared/input-error";
import { checkLimit, isBlank, refuse, toList, toRange, toValue, type Cells, type Value } from "./grid";
import { parseNumber } from "./number-text";
import type { Reader, SeriesRows } from "./readers";
import type { Arguments, Inputs } from "./spec";
import { isPlainValue, valueColumn } from "./value-column";

const MOST_ROWS = 250_000;

/** An argument that has a value for each row. */
interface Varying extends SeriesRows<unknown> {
  readonly name: string;
  /** What there is to say about the argument as a whole. */
  readonly notes?: readonly string[];
  /** Why the row's value is probably not what was meant, if it is not. */
  noteAt?(row: number): string | undefined;
}

/** A call's arguments, as typed inputs for each row of the result. */
export interface InputRows {
  readonly count: number;
  /** The first argument that was given as a column, if any was. */
  readonly columnName: string | undefined;
  /** What the readers had to say about a row, and about all of them. */
  notesAt(row: number): readonly (string | undefined)[];
  /** Throws an InputError if the row has a bad cell. */
  at(row: number): Record<string, unknown>;
  /** Whether every cell that the row has to itself is blank or zero. */
  isBlank(row: number): boolean;
}

const isBlankOrZero = (value: Value): boolean =>
  isBlank(value) || (typeof value === "string" && parseNumber(value) === 0);

/** A column is read without an array for each of its rows, which would cost more than most solvers do. */
function listOf(given: Cells, name: string): readonly Value[] {
  if (!Array.isArray(given)) return [toValue(given)];
  checkLimit(name, given.length === 1 && Array.isArray(given[0]) ? given[0].length : given.length, MOST_ROWS, "rows");
  const values: Value[] = [];
  for (const row of given) {
    if (!Array.isArray(row) || row.length !== 1) break;
    values.push(toValue(row[0]));
  }
  return values.length > 0 && values.length === given.length ? values : toList(toRange(given), name);
}

/** With no notes to warn in, a value that would be misread is refused. */
function columnOf(reader: Reader<unknown>, given: readonly Value[], name: string, hasNotes: boolean): Varying {
  const { cells, mark, notes, isPlain, doubtAt, explain } = valueColumn(given, name, reader);
  if (!hasNotes && notes.length > 0) throw new InputError(`${notes[0]} Give plain numbers in one unit.`);
  function noteAt(row: number): string | undefined {
    const doubt = doubtAt(row);
    return doubt && (doubt !== "zero" || cells.length > 1) ? explain(doubt) : undefined;
  }
  let last: { cell: Value; value: unknown } | undefined;
  return {
    name,
    length: cells.length,
    isBlank: (row) => isBlankOrZero(cells[row]),
    notes,
    noteAt: isPlain ? undefined : noteAt,
    read(row) {
      const cell = cells[row];
      if (!hasNotes && !isPlain && (doubtAt(row) ?? "zero") !== "zero")
        throw refuse(name, given[row], "a plain number");
      if (typeof cell !== "string") return reader.read(cell, name, mark);
      // Text that was filled down, such as a long distribution, is parsed once.
      if (last?.cell !== cell) last = { cell, value: reader.read(cell, name, mark) };
      return last.value;
    },
  };
}

function seriesOf(rows: SeriesRows<unknown>, name: string): Varying {
  checkLimit(name, rows.length, MOST_ROWS, "rows");
  return { ...rows, name };
}

/** Reads what all rows share, which throws if it is bad, and lines up the columns. */
export function readInputs(inputs: Inputs, args: Arguments, hasNotes: boolean): InputRows {
  const notes: (string | undefined)[] = [];
  const note = (text: string): void => void notes.push(text);
  const shared: Record<string, unknown> = {};
  const columns: Varying[] = [];
  let series: Varying | undefined;
  for (const [name, input] of Object.entries(inputs)) {
    const cells = args[name];
    if ("readRange" in input) {
      shared[name] = input.readRange(toRange(cells), name, note);
      continue;
    }
    let column: Varying;
    if ("readRows" in input) column = series = seriesOf(input.readRows(toRange(cells), name, note), name);
    else {
      const listed = listOf(cells, name);
      // Most arguments are one plain number, or left out.
      if (listed.length === 1 && isPlainValue(listed[0])) {
        shared[name] = input.read(listed[0], name);
        continue;
      }
      column = columnOf(input, series?.pick?.(listed) ?? listed, name, hasNotes);
    }
    if (column.notes) notes.push(...column.notes);
    shared[name] = column.length === 1 ? column.read(0) : undefined;
    if (column.length === 1) {
      notes.push(column.noteAt?.(0));
      continue;
    }
    const first = columns[0] ?? column;
    if (first.length !== column.length)
      throw new InputError(
        `${first.name} has ${showNumber(first.length)} rows and ${name} has ${showNumber(column.length)}, ` +
          "but columns must be equally long.",
      );
    columns.push(column);
  }
  const said = notes.filter(Boolean);
  const doubtful = columns.filter(({ noteAt }) => noteAt);
  return {
    count: columns[0]?.length ?? 1,
    columnName: columns[0]?.name,
    notesAt: (row) => (doubtful.length > 0 ? [...doubtful.map((column) => column.noteAt?.(row)), ...said] : said),
    isBlank: (row) => columns.every((column) => column.isBlank(row)),
    at(row) {
      const values = { ...shared };
      for (const column of columns) values[column.name] = column.read(row);
      return values;
    },
  };
}
