/** Only a function knows how its inputs bear on each other, so it is tried before the user moves on. */
import type { Analysis, Wizard } from "../description";
import type { Problem } from "../problem/problem";
import type { Evaluate } from "../terms/evaluate";
import { showValue, TEXT } from "../measures";
import { solveList, type SolvedList } from "./item-list";
import { outlineOf } from "./outline";
import { noItemPlanned, Refusal, resultOf } from "./refusal";
import { solve } from "./solve";

/** A list goes on without its bad rows, unless it has no others. */
export function checkList({ planned, failures: [first], names, unsold }: SolvedList): void {
  if (planned > 0) return;
  if (first) throw noItemPlanned({ ...first, name: showValue(names[first.item - 1], TEXT) });
  throw new Refusal(
    `No item of the list can be planned. ${unsold.length > 0 ? "None has recent sales." : "Its rows are empty."}`,
  );
}

/** Why the plan, or one of these extras, has no answer. The Review and the sheet reuse these calls. */
export async function refusalOf(
  { plan }: Wizard,
  problem: Problem,
  evaluate: Evaluate,
  extras: readonly Analysis[] = [],
): Promise<Refusal | undefined> {
  try {
    if (problem.items) return void checkList(await solveList(plan, [], problem, problem.items, evaluate));
    const outline = outlineOf(plan, problem);
    await (plan.lines ? solve(plan, problem, evaluate) : resultOf(outline.call, plan, problem, evaluate));
    for (const extra of extras) await resultOf(outlineOf(extra, problem, outline).call, extra, problem, evaluate);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
