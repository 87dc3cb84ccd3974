import { InputError } from "../../src/shared/input-error";
import { headerOf, type Selection } from "./fields";
import type { Grid } from "./grid";
import type { Series, Spec } from "./spec";

/** The most text that a cell holds. */
const LONGEST_TEXT = 32_767;

type ResultCell = Grid[number][number];

/** What a field gives for one row. A series is spread over its columns once the longest one is known. */
export type Slot = ResultCell | Series;

const isSeries = (slot: Slot): slot is Series => typeof slot === "object" && "values" in slot;

/** Excel would show NaN or Infinity as 0. */
function finite(value: number, name: string): number {
  if (Number.isFinite(value)) return value + 0;
  throw new InputError(`The inputs are too large or too small to give ${name}. Check them, or use other units.`);
}

function toSlot(value: number | string | undefined | Series, name: string): Slot {
  if (typeof value === "number") return finite(value, name);
  if (typeof value === "object" && !value.unknown)
    for (let at = 0; at < value.values.length; at++) finite(value.values[at], name);
  if (typeof value === "string" && value.length > LONGEST_TEXT)
    throw new InputError(`The text of ${name} is too long for a cell.`);
  return value ?? "";
}

/** The sum of a column of numbers, or of series period by period. A column that applies to no line has none. */
function sumOf(slots: readonly Slot[]): number | Series | undefined {
  if (slots.length > 0 && slots.every((slot) => slot === "")) return undefined;
  const [first] = slots.filter(isSeries);
  if (!first) return slots.reduce((total: number, slot) => total + (typeof slot === "number" ? slot : 0), 0);
  const values = new Float64Array(first.values.length);
  for (const slot of slots)
    if (isSeries(slot)) for (let at = 0; at < values.length; at++) values[at] += slot.values[at];
  return { periods: first.periods, values };
}

/** Lays out results in the selected columns. */
export interface Layout {
  readonly hasLines: boolean;
  /** The rows for one result. */
  rows(result: unknown, notes: string): Slot[][];
  /** The row for inputs that gave an error, or for blank ones if `message` is left out. */
  failure(message?: string): Slot[];
  /** The cells of all rows, under the header row if there is one. */
  finish(rows: Slot[][]): Grid;
}

/** For a function that takes no `fields`. */
export const BARE_VALUE: Layout = {
  hasLines: false,
  rows: (result) => [[toSlot(result as number | string, "the result")]],
  failure: (message) => [message === undefined ? "" : { message }],
  finish: (rows) => rows as Grid,
};

function cellOf({ values, unknown = "" }: Series, period: number): ResultCell {
  if (period >= values.length) return "";
  return Number.isNaN(values[period]) ? unknown : values[period] + 0;
}

/** Gives each series a column a period. A shorter series is padded, and a row's error fills all of its columns. */
function spreadSeries(names: readonly string[], rows: readonly Slot[][], isReport: boolean): Grid {
  const longest = names.map((_, at) =>
    rows.reduce<Series | undefined>((most, { [at]: slot }) => {
      return isSeries(slot) && slot.values.length > (most?.values.length ?? 0) ? slot : most;
    }, undefined),
  );
  const grid = rows.map((row) => {
    const cells: ResultCell[] = [];
    row.forEach((slot, at) => {
      const width = longest[at]?.values.length ?? 1;
      for (let period = 0; period < width; period++) cells.push(isSeries(slot) ? cellOf(slot, period) : slot);
    });
    return cells;
  });
  if (!isReport) return grid;
  // Two series would have the same headers, so each then says which it is.
  const several = longest.filter(Boolean).length > 1;
  const header = names.flatMap((name, at) =>
    (longest[at]?.periods ?? [undefined]).map((period) =>
      period === undefined ? headerOf(name) : several ? `${headerOf(name)} ${period}` : period,
    ),
  );
  return [header, ...grid];
}

export function layOut(spec: Spec, { names, isReport }: Selection): Layout {
  const planFields = names.map((name) => spec.fields?.[name]);
  const lineFields = names.map((name) => spec.lineFields?.[name]);
  const hasLines = lineFields.some(Boolean);

  const planRow = (result: unknown, notes: string): Slot[] =>
    names.map((name, at) => toSlot(name === "notes" ? notes : planFields[at]?.value(result), name));

  const [nameField] = Object.values(spec.lineFields ?? {});

  function lineRow(line: unknown, plan: readonly Slot[], planNotes: string): Slot[] {
    const message = spec.lineError?.(line);
    return lineFields.map((field, at) => {
      if (field) return message && field !== nameField ? { message } : toSlot(field.value(line), names[at]);
      if (names[at] !== "notes") return isReport ? "" : plan[at];
      if (message) return message;
      const own = spec.lineNotes?.(line).filter(Boolean).join(" ");
      if (isReport || !planNotes) return toSlot(own, "notes");
      return own ? toSlot(`${own} ${planNotes}`, "notes") : plan[at];
    });
  }

  /** In a report the plan fields stand once, in the Total row. Bare values repeat them on every line. */
  function lineRows(result: unknown, notes: string): Slot[][] {
    const plan = planRow(result, notes);
    const rows = (spec.lines?.(result) ?? []).map((line) => lineRow(line, plan, notes));
    if (!isReport) return rows.length > 0 ? rows : [plan];
    const sum = (at: number): Slot => toSlot(sumOf(rows.map((row) => row[at])), names[at]);
    const total = plan.map((slot, at) => (lineFields[at]?.summed ? sum(at) : slot));
    return [...rows, ["Total", ...total.slice(1)]];
  }

  return {
    hasLines,
    rows: hasLines ? lineRows : (result, notes) => [planRow(result, notes)],
    failure(message) {
      const error = message === undefined ? "" : { message };
      return names.map((name) => (name === "notes" ? (message ?? "") : error));
    },
    finish(rows) {
      if ([...planFields, ...lineFields].some((field) => field?.isSeries)) return spreadSeries(names, rows, isReport);
      return isReport ? [names.map(headerOf), ...(rows as Grid)] : (rows as Grid);
    },
  };
}
