import { InputError } from "../../src/shared/input-error";
import { headerOf, type Selection } from "./fields";
import type { Grid } from "./grid";
import type { Spec } from "./spec";

/** The most text that a cell holds. */
const LONGEST_TEXT = 32_767;

/** Excel would show NaN or Infinity as 0. */
function toCell(value: number | string | undefined, name: string): number | string {
  if (typeof value === "number") {
    if (Number.isFinite(value)) return value + 0;
    throw new InputError(`The inputs are too large or too small to give ${name}. Check them, or use other units.`);
  }
  if (value && value.length > LONGEST_TEXT) throw new InputError(`The text of ${name} is too long for a cell.`);
  return value ?? "";
}

/** Lays out results in the selected columns. */
export interface Layout {
  /** The header row, if there is one. */
  readonly header: Grid;
  readonly hasLines: boolean;
  /** The rows for one result. */
  rows(result: unknown, notes: string): Grid;
  /** The row for inputs that gave an error, or for blank ones if `message` is left out. */
  failure(message?: string): Grid[number];
}

/** For a function that takes no `fields`. */
export const BARE_VALUE: Layout = {
  header: [],
  hasLines: false,
  rows: (result) => [[toCell(result as number | string, "the result")]],
  failure: (message) => [message === undefined ? "" : { message }],
};

export function layOut(spec: Spec, { names, isReport }: Selection): Layout {
  const planFields = names.map((name) => spec.fields?.[name]);
  const lineFields = names.map((name) => spec.lineFields?.[name]);
  const hasLines = lineFields.some(Boolean);

  const planRow = (result: unknown, notes: string): (number | string)[] =>
    names.map((name, at) => toCell(name === "notes" ? notes : planFields[at]?.value(result), name));

  /** In a report the plan fields stand once, in the Total row. Bare values repeat them on every line. */
  function lineRows(result: unknown, notes: string): Grid {
    const plan = planRow(result, notes);
    const rows = (spec.lines?.(result) ?? []).map((line) =>
      lineFields.map((field, at) => (field ? toCell(field.value(line), names[at]) : isReport ? "" : plan[at])),
    );
    if (!isReport) return rows.length > 0 ? rows : [plan];
    const sum = (at: number): number => rows.reduce((total, row) => total + Number(row[at]), 0);
    const total = plan.map((cell, at) => (lineFields[at]?.summed ? toCell(sum(at), names[at]) : cell));
    return [...rows, ["Total", ...total.slice(1)]];
  }

  return {
    header: isReport ? [names.map(headerOf)] : [],
    hasLines,
    rows: hasLines ? lineRows : (result, notes) => [planRow(result, notes)],
    failure(message) {
      const error = message === undefined ? "" : { message };
      return names.map((name) => (name === "notes" ? (message ?? "") : error));
    },
  };
}
