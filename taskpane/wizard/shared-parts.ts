/** Pieces of description that several wizards use. */
import { operate } from "../terms/term";
import type { Answer, DerivedFigure } from "./description";
import { MONEY_PER_PERIOD, SHARE, type Measure } from "./measures";

/** For today's policy: the derived figure `saving`, by which the plan's `total` is lower than today's. */
export function savingIn(total = "total_cost"): DerivedFigure {
  return {
    name: "saving",
    label: "Saving with the plan",
    measure: MONEY_PER_PERIOD,
    term: ({ figure, plan }) => operate(figure(total), "-", plan(total)),
  };
}

/** "Today's policy costs 7,000 per year. The plan saves 900 per year (12.9%)." It needs `savingIn`. */
export function savingSentence(today: Answer, total = "total_cost", measure: Measure = MONEY_PER_PERIOD): string {
  const cost = `Today's policy costs ${today.say(total)}.`;
  if (!today.plan) return cost;
  const saving = today.number("saving");
  const share = saving / today.number(total);
  if (!(Math.abs(share) >= 5e-5)) return `${cost} That is as cheap as the plan.`;
  if (saving < 0)
    return `${cost} That is ${today.sayAs(-saving, measure)} less than the plan, whose rules it does not keep.`;
  return `${cost} The plan saves ${today.say("saving")} (${today.sayAs(share, SHARE)}).`;
}
