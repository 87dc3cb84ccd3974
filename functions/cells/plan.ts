import { InputError } from "../../src/shared/input-error";
import { selectFields } from "./fields";
import type { Cells, Grid } from "./grid";
import { readInputs } from "./input-rows";
import { BARE_VALUE, layOut } from "./output-rows";
import type { Inputs, Spec } from "./spec";

/** A function's arguments by name. */
export type Arguments<I extends Inputs> = { readonly [Name in keyof I]: Cells } & { readonly fields?: Cells };

/** Opens the message of a failure that is not the input's fault. */
export const SOLVER_FAILURE = "The calculation failed";

/** Runs a function: reads its cells, solves each row, and lays out the fields asked for. */
export function plan<I extends Inputs, Result, Line>(spec: Spec<I, Result, Line>, args: Arguments<NoInfer<I>>): Grid;
export function plan(spec: Spec, args: Arguments<Inputs>): Grid {
  const rows = readInputs(spec.inputs, args);
  const selection = spec.fields && selectFields(spec, args.fields);
  const layout = selection ? layOut(spec, selection) : BARE_VALUE;
  if (layout.hasLines && rows.columnName)
    throw new InputError(
      `${rows.columnName} is a column, but must be one value unless fields names only plan fields, ` +
        `such as "${Object.keys(spec.fields ?? {})[0]}".`,
    );

  const wantsNotes = selection?.names.includes("notes");
  const grid: Grid = [...layout.header];
  for (let row = 0; row < rows.count; row++) {
    try {
      const inputs = rows.at(row);
      const result = spec.solve(inputs);
      const notes = wantsNotes ? [...(spec.notes?.(result, inputs) ?? []), ...rows.notes] : [];
      for (const cells of layout.rows(result, notes.filter(Boolean).join(" "))) grid.push(cells);
    } catch (cause) {
      const error = cause instanceof InputError ? cause : failure(cause);
      if (!rows.columnName) throw error;
      grid.push(layout.failure(rows.isBlank(row) ? undefined : error.message));
    }
  }
  return grid;
}

function failure(cause: unknown): Error {
  return new Error(`${SOLVER_FAILURE}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}
