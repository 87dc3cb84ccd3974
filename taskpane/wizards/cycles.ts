/** What the wizards that order a fixed quantity say and draw about the time between orders. */
import { counted } from "../../functions/cells";
import type { LineChart } from "../ui/charts/common";
import type { ListAnswer } from "../engine/description";
import { countIn, type Period } from "../engine/time";

/** NaN, which an item without a plan has, counts as 0. */
export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + (value || 0), 0);

/** Three cycles of stock that falls evenly from `high` to `low`. */
export function averageCycles(
  period: Period,
  low: number,
  high: number,
  cycle: number,
): Pick<LineChart, "x" | "y" | "series"> {
  const length = cycle * (period === "period" ? 1 : countIn("day", period));
  const points = [0, 1, 2].flatMap((n) => [
    { x: n * length, y: high },
    { x: (n + 1) * length, y: low },
  ]);
  return {
    x: { label: period === "period" ? "Periods" : "Days" },
    y: { label: "Units", zero: true },
    series: [{ name: "Stock", points }],
  };
}

const isOverAYear = (cycle: number, period: Period) => period !== "period" && cycle > countIn(period, "year");

/** An order for years ahead is more often a sign of a wrong cost than a good plan. `costs` names those to check. */
export function longCycleSentence(cycle: number, period: Period, costs: string): string | false {
  return isOverAYear(cycle, period) && `An order lasts more than a year: check ${costs}.`;
}

/** The same for a list. */
export function longCyclesSentence({ period }: ListAnswer, cycles: readonly number[], costs: string): string | false {
  const count = cycles.filter((cycle) => isOverAYear(cycle, period)).length;
  return count > 0 && `For ${counted(count, "item")}, an order lasts more than a year: check ${costs}.`;
}
