import { InputError } from "../../src/shared/input-error";
import { selectFields } from "./fields";
import type { Grid } from "./grid";
import { readInputs } from "./input-rows";
import { BARE_VALUE, layOut, type Slot } from "./output-rows";
import type { Arguments, Spec } from "./spec";

/** Opens the message of a failure that is not the input's fault. */
export const SOLVER_FAILURE = "The calculation failed";

/** Runs a function: reads its cells, solves each row, and lays out the fields asked for. */
export function plan(declared: Spec, args: Arguments): Grid {
  const spec = declared.variantFor?.(args) ?? declared;
  const rows = readInputs(spec.inputs, args, spec.fields !== undefined);
  const selection = spec.fields && selectFields(spec, args);
  const layout = selection ? layOut(spec, selection) : BARE_VALUE;
  if (layout.hasLines && rows.columnName)
    throw new InputError(
      `${rows.columnName} is a column, but must be one value unless fields names only plan fields, ` +
        `such as "${Object.keys(spec.fields ?? {})[0]}".`,
    );

  const wantsNotes = selection?.names.includes("notes");
  const grid: Slot[][] = [];
  for (let row = 0; row < rows.count; row++) {
    try {
      const inputs = rows.at(row);
      const result = spec.solve(inputs);
      const notes = wantsNotes ? joined(spec.notes?.(result, inputs) ?? [], rows.notesAt(row)) : "";
      for (const cells of layout.rows(result, notes)) grid.push(cells);
    } catch (cause) {
      const error = cause instanceof InputError ? cause : failure(cause);
      if (!rows.columnName) throw error;
      grid.push(layout.failure(rows.isBlank(row) ? undefined : error.message));
    }
  }
  return layout.finish(grid);
}

type Sentences = readonly (string | false | undefined)[];

function joined(first: Sentences, second: Sentences): string {
  let text = "";
  for (const sentence of second.length > 0 ? [...first, ...second] : first)
    if (sentence) text += text ? ` ${sentence}` : sentence;
  return text;
}

function failure(cause: unknown): Error {
  return new Error(`${SOLVER_FAILURE}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}
