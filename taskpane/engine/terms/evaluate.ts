import type { Cells, Grid as Result } from "../../../functions/cells";
import { BUILT_INS, OPERATORS } from "./built-ins";
import { addUp, groupedIn } from "./sum-by-group";
import type { Grid, Term } from "./term";

/** Calls a SUPPLY function. In the pane this goes to a worker. */
export type Solve = (id: string, args: readonly Cells[]) => Promise<Result>;
export type Evaluate = (term: Term) => Promise<Grid>;

const LONG_COLUMN = 5000;

/** Works terms out as Excel would, each one once. A function that fails gives one cell with its message. */
export function evaluator(solve: Solve, signal?: AbortSignal): Evaluate {
  const known = new Map<Term, Promise<Grid>>();

  function evaluate(term: Term): Promise<Grid> {
    const result = known.get(term) ?? workOut(term);
    known.set(term, result);
    return result;
  }

  async function workOut(term: Term): Promise<Grid> {
    if (term.kind === "given") return term.cells;
    if (term.kind === "omitted") return [[""]];
    const grouped = groupedIn(term);
    if (grouped) return addUp(await Promise.all(grouped.map(evaluate)));
    const args = await Promise.all(term.args.map(evaluate));
    // A chain of steps over a long list would otherwise hold the pane's thread from the first to the last.
    if (args.some((grid) => grid.length > LONG_COLUMN)) await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    switch (term.kind) {
      case "operation":
        return OPERATORS[term.operator](args[0], args[1]);
      case "built-in":
        return BUILT_INS[term.name]?.(...args) ?? [[{ message: `${term.name} cannot be worked out here.` }]];
      case "table":
        return [term.headers, ...args[0].map((_, row) => args.map((column) => (column[row] ?? column[0])[0]))];
      case "call":
        return solve(term.id, args).catch((error: Error) => {
          signal?.throwIfAborted();
          return [[{ message: error.message }]];
        });
    }
  }

  return evaluate;
}
