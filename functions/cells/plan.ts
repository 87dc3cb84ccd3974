import { InputError } from "../../src/input-error";
import { selectFields } from "./fields";
import type { Cells, Grid } from "./grid";
import { readInputs } from "./input-rows";
import { BARE_VALUE, layOut } from "./output-rows";
import type { Inputs, Spec } from "./spec";

/** A function's arguments by name. */
export type Arguments<I extends Inputs> = { readonly [Name in keyof I]: Cells } & { readonly fields?: Cells };

/** Opens the message of a failure that is not the input's fault. */
export const SOLVER_FAILURE = "The calculation failed";

/** One call, row by row: each is solved, then either added to the grid or failed. */
function begin(spec: Spec, args: Arguments<Inputs>) {
  const rows = readInputs(spec.inputs, args);
  const selection = spec.fields && selectFields(spec, args.fields);
  const layout = selection ? layOut(spec, selection) : BARE_VALUE;
  if (layout.hasLines && rows.columnName)
    throw new InputError(
      `${rows.columnName} is a column, but must be one value unless fields names only plan fields, ` +
        `such as "${Object.keys(spec.fields ?? {})[0]}".`,
    );
  const wanted = new Set(selection?.names);
  const grid: Grid = [...layout.header];
  let inputs: Record<string, unknown>;

  return {
    count: rows.count,
    grid,
    solve: (row: number): unknown => spec.solve((inputs = rows.at(row)), wanted),
    add(result: unknown): void {
      const notes = wanted.has("notes") ? [...(spec.notes?.(result, inputs) ?? []), ...rows.notes] : [];
      for (const cells of layout.rows(result, notes.filter(Boolean).join(" "))) grid.push(cells);
    },
    fail(row: number, cause: unknown): void {
      const error =
        cause instanceof InputError
          ? cause
          : new Error(`${SOLVER_FAILURE}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
      if (!rows.columnName) throw error;
      grid.push(layout.failure(rows.isBlank(row) ? undefined : error.message));
    },
  };
}

/** Runs a function: reads its cells, solves each row, and lays out the fields asked for. */
export function plan<I extends Inputs, Result, Line>(spec: Spec<I, Result, Line>, args: Arguments<NoInfer<I>>): Grid {
  const call = begin(spec as Spec, args);
  for (let row = 0; row < call.count; row++) {
    try {
      call.add(call.solve(row));
    } catch (error) {
      call.fail(row, error);
    }
  }
  return call.grid;
}

/** The same for a function whose `solve` returns a promise. */
export async function planAsync<I extends Inputs, Result, Line>(
  spec: Spec<I, Result, Line>,
  args: Arguments<NoInfer<I>>,
): Promise<Grid> {
  const call = begin(spec as Spec, args);
  for (let row = 0; row < call.count; row++) {
    try {
      call.add(await call.solve(row));
    } catch (error) {
      call.fail(row, error);
    }
  }
  return call.grid;
}
