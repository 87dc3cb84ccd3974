/** Turns what the user gave for one slot into a term. */
import { parseNumber, readNumber } from "../../../functions/cells";
import { toValue } from "../../../functions/cells/grid";
import { InputError } from "../../../functions/cells";
import { asNumbers, builtIn, given, operate, type Term, type Value } from "../terms/term";
import type { ForecastField } from "../description";
import type { Source } from "../draft/draft";
import type { Slot } from "../draft/slots";
import type { Measure } from "../measures";
import type { Rows } from "./rows";

export interface Leaf {
  /** One value, which for a column of an item list is the chosen item's. */
  readonly one: Term;
  /** The whole column, if it is one. */
  readonly all?: Term;
  /** The one value, where it is known without a calculation. */
  readonly value?: Value;
}

/** Where columns come from. An item list has a `chosen` row; a table has none. */
export interface Columns {
  readonly rows?: Rows;
  readonly chosen?: Term;
  /** From the history, with a value for each row. */
  forecast?(field: ForecastField): Term;
  beside?(column: number): { term: Term; values: readonly Value[] };
}

/** "20%", "0.2" and "20" are the same share. Throws an InputError that opens with `label`. */
export function readTyped(text: Value, measure: Measure, label: string): number {
  const number = readNumber(toValue(text), label, OWN_MARK);
  return measure.format === "share" && number > 1 && !String(text).includes("%") ? number / 100 : number;
}

/** What is typed in the pane follows the user's own country, as what is typed in a cell does. */
const OWN_MARK = (1.5).toLocaleString().includes(",") ? "," : ".";

/** How text such as "4,000" was read, for the form to say, since another country would read it otherwise. */
export function readingOf(text: string): string | undefined {
  return parseNumber(text.trim()) === "ambiguous" ? `Read as ${parseNumber(text.trim(), OWN_MARK)}.` : undefined;
}

/** Undefined if the slot is empty. Throws an InputError if it cannot be read. */
export function readSlot(slot: Slot, source: Source | undefined, label: string, columns?: Columns): Leaf | undefined {
  if (source?.kind === "typed") return source.text.trim() === "" ? undefined : typedLeaf(slot, source.text, label);
  if (!source) return undefined;
  if (source.kind !== "cells") return columns && columnLeaf(slot, source, columns);

  const { cells, origin } = source;
  const term = given(cells, origin);
  if (slot.holds === "list") return { one: term };
  if (cells.length > 1 || cells[0].length > 1) throw new InputError(`${label} must be one cell. Select just one.`);
  const [[value]] = cells;
  if (slot.holds !== "number") return { one: term, value };
  const number = readNumber(toValue(value), label);
  const inPercent = isInPercent(slot, [value]);
  return {
    one: inPercent ? operate(asNumbers(term), "/", 100) : asNumbers(term),
    value: inPercent ? number / 100 : number,
  };
}

function typedLeaf({ holds, measure }: Slot, text: string, label: string): Leaf {
  if (holds === "list") {
    const parts = text.split(text.includes(";") ? ";" : /[\s,]+/).filter((part) => part.trim() !== "");
    if (parts.length === 0) throw new InputError(`${label} must have at least one number.`);
    return { one: given([parts.map((part) => readTyped(part, measure, label))]) };
  }
  const isText = holds === "text" || (holds === "distribution" && parseNumber(text.trim()) === undefined);
  const value = isText ? text.trim() : readTyped(text, measure, label);
  return { one: given(value), value };
}

/** Whether shares are written as 95 rather than as 0.95 or 95%. */
export function isInPercent({ measure }: Pick<Slot, "measure">, values: readonly (Value | null)[]): boolean {
  if (measure.format !== "share") return false;
  const numbers = values.map((value) =>
    typeof value === "string" && !value.includes("%") ? parseNumber(value.trim()) : value,
  );
  const shares = numbers.filter((number) => typeof number === "number" && number !== 0) as number[];
  return shares.length > 0 && shares.every((share) => share > 1);
}

type ColumnSource = Exclude<Source, { kind: "typed" | "cells" }>;

function columnFrom(source: ColumnSource, isText: boolean, { rows, chosen, forecast, beside }: Columns) {
  if (source.kind === "forecast") return forecast && { term: forecast(source.field), values: [] };
  const { column } = source;
  if (source.kind === "beside") return beside?.(column);
  if (!rows) return undefined;
  const term = chosen && !isText ? rows.column(column) : rows.columnWithBlanks(column, isText);
  return { term, values: rows.values(column) };
}

function columnLeaf(slot: Slot, source: ColumnSource, columns: Columns): Leaf | undefined {
  const { chosen } = columns;
  const column = columnFrom(source, slot.holds === "text", columns);
  if (!column) return undefined;
  const all = isInPercent(slot, column.values) ? operate(asNumbers(column.term), "/", 100) : column.term;
  if (!chosen) return { one: all, all };
  // One cell alone cannot tell what "4.000" means, so its column is read first.
  return { one: builtIn("INDEX", slot.holds === "number" ? asNumbers(all) : all, chosen), all };
}
