/** Everything that goes on an inserted sheet, worked out by the same calls as the Review. */
import type { Evaluate } from "../terms/evaluate";
import { partsOf, type Grid, type Term } from "../terms/term";
import type { Analysis, Wizard } from "../description";
import type { Draft, WhatIfChoice } from "../draft/draft";
import { wizardFor } from "../draft/ways";
import type { Problem } from "../problem/problem";
import { mistakesIn } from "../problem/resolve";
import { solveList, type SolvedList } from "./item-list";
import { checkList } from "./obstacle";
import { Refusal } from "./refusal";
import { solve, type Solved } from "./solve";
import { chosenIn, isInTable, solveWhatIf, type WhatIf, type WhatIfSetup } from "./what-if";

export interface Study {
  readonly wizard: Wizard;
  readonly problem: Problem;
  /** The plan, then the extras that are turned on. With an item list, they are for the chosen item. */
  readonly answers: readonly Solved[];
  readonly list?: SolvedList;
  readonly whatIf?: WhatIf;
  /** The present values of the inputs' rows and columns, which decide their formats. */
  readonly values: ReadonlyMap<Term, Grid>;
}

/** The extras that are turned on and have no mistake in their inputs. */
export function extrasOf(wizard: Wizard, turnedOn: readonly string[], problem: Problem): Analysis[] {
  const isSound = ({ inputs = [] }: Analysis) => Object.keys(mistakesIn(problem, inputs)).length === 0;
  return (wizard.extras ?? []).filter((extra) => (extra.always || turnedOn.includes(extra.name)) && isSound(extra));
}

export function whatIfSetup(
  wizard: Pick<Wizard, "plan" | "whatIf">,
  choice: WhatIfChoice,
  problem: Problem,
): WhatIfSetup {
  const { input, figure, points, quickRows, values: tried } = wizard.whatIf ?? {};
  const values = input && tried ? { variable: input, tried } : undefined;
  return { analysis: wizard.plan, problem, points, quickRows, values, choice: { variable: input, figure, ...choice } };
}

/** The what-if of the Review if one formula can work it out, else the wizard's own. */
function whatIfForSheet(wizard: Wizard, draft: Draft, problem: Problem): WhatIfSetup {
  const setup = whatIfSetup(wizard, draft.whatIf, problem);
  const chosen = chosenIn(setup);
  if (!chosen || !isInTable(chosen.variable, setup)) return setup;
  return { ...setup, choice: { variable: wizard.whatIf?.input, figure: setup.choice.figure } };
}

export async function study(
  described: Wizard,
  draft: Draft,
  problem: Problem,
  withWhatIf: boolean,
  evaluate: Evaluate,
): Promise<Study> {
  const wizard = wizardFor(described, draft);
  // What the Review showed as a message stays off the sheet.
  const unlessRefused = <T>(work: Promise<T>) =>
    work.catch((error) =>
      error instanceof Refusal || error.name === "InputError" ? undefined : Promise.reject(error),
    );
  const extras = extrasOf(wizard, draft.extras, problem);
  const list = problem.items && (await solveList(wizard.plan, extras, problem, problem.items, evaluate));
  if (list) checkList(list);
  const planning = solve(wizard.plan, problem, evaluate);
  const plan = await (list ? unlessRefused(planning) : planning);
  const others = plan
    ? await Promise.all(extras.map((extra) => unlessRefused(solve(extra, problem, evaluate, plan))))
    : [];
  const whatIf =
    plan && withWhatIf && wizard.whatIf
      ? await unlessRefused(solveWhatIf(whatIfForSheet(wizard, draft, problem), evaluate))
      : undefined;

  const terms = Object.values(problem.inputs).flatMap((input) => [
    ...(input?.lines ?? []).flatMap(({ term, converted }) => [term, converted ?? term]),
    ...[...(input?.table?.columns ?? []), ...(input?.table?.typed ?? [])].map(({ term }) => term),
  ]);
  // A list shows the column that each input of the chosen item is taken from.
  const columns = terms.flatMap((term) =>
    term.kind === "built-in" && term.args[1] === problem.items?.chosen ? partsOf(term) : [],
  );
  const all = [...terms, ...columns, ...(problem.history?.workings ?? []).map(({ term }) => term)];
  const values = new Map(await Promise.all(all.map(async (term) => [term, await evaluate(term)] as const)));
  return { wizard, problem, answers: [plan, ...others].filter((answer) => answer !== undefined), list, whatIf, values };
}
