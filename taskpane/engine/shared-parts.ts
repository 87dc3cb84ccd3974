/** Pieces of description that several wizards use. */
import type { LineChart } from "../ui/charts/common";
import { operate, type Term, type Value } from "./terms/term";
import type { Answer, DerivedFigure, FieldFigure, HistoryInput, ItemSales, Lookup } from "./description";
import { MONEY_PER_PERIOD, SHARE, type Measure } from "./measures";
import { countIn } from "./time";

/** For a wizard that can also do with a typed demand. */
export const SALES_HISTORY: HistoryInput = { kind: "history", name: "history", label: "Sales history", optional: true };

/** For an argument that a figure of the plan fills. */
export const planFigure =
  (name: string) =>
  ({ plan }: Lookup): Term =>
    plan(name);

/**
 * The x axis and the series of a line chart that runs along an item's history. A series starts in the period `from`,
 * counted from 0, and may run on into the future.
 */
export function overTime(
  { period, starts }: ItemSales,
  series: readonly { name: string; values: readonly number[]; from?: number }[],
): Pick<LineChart, "x" | "series"> {
  const last = (starts?.length ?? 0) - 1;
  const days = period === "period" ? NaN : countIn("day", period);
  const xOf = (at: number) => (starts ? (starts[at] ?? starts[last] + (at - last) * days) : at + 1);
  return {
    x: { label: period.replace(/^./, (first) => first.toUpperCase()), dates: starts !== undefined },
    series: series.map(({ name, values, from = 0 }) => ({
      name,
      points: values.map((y, at) => ({ x: xOf(from + at), y })),
    })),
  };
}

/** For today's policy: the derived figure `saving`, by which the plan's `total` is lower than today's. */
export function savingIn(total = "total_cost", planTotal = total): DerivedFigure {
  return {
    name: "saving",
    label: "Saving with the plan",
    measure: MONEY_PER_PERIOD,
    term: ({ figure, plan }) => operate(figure(total), "-", plan(planTotal)),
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

/** For a function that searches. */
export const GAP: FieldFigure = { name: "gap", label: "Most that a longer search could save" };

/** What a search has proven, from its figure `gap`. The bound is rounded up, so that it still holds. */
export function gapSentence({ number, sayAs }: Answer, rival = "plan"): string {
  if (number("gap") === 0) return `No other ${rival} costs less.`;
  const bound = Math.ceil(1000 * number("gap")) / 1000;
  return `That is the best plan found. A cheaper one may exist, but it cannot save more than ${sayAs(bound, SHARE)}.`;
}

/** "A, B and C", or for more than `most` names "A, B, C and 40 other products". */
export function listed(names: readonly Value[], others: string, most = 6): string {
  const shown = names.slice(0, names.length > most ? Math.ceil(most / 2) : most).map(String);
  const rest = names.length - shown.length;
  if (rest > 0) shown.push(`${rest.toLocaleString("en-US")} other ${others}`);
  return new Intl.ListFormat("en-GB").format(shown);
}
