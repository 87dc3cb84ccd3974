import type { TimeUnit } from "../../functions/cells/headers";
import { given, operate, type Term } from "./terms/term";

export type { TimeUnit };
export const TIME_UNITS: readonly TimeUnit[] = ["day", "week", "month", "year"];

/** The plan's own time unit. A formula on a sheet does not say what it is, and then it is just "period". */
export type Period = TimeUnit | "period";

/** Days in each unit, as a fraction whose parts a planner recognises in a formula: a month is 365/12. */
const DAYS: Record<TimeUnit, { above: number[]; below: number[] }> = {
  day: { above: [], below: [] },
  week: { above: [7], below: [] },
  month: { above: [365], below: [12] },
  year: { above: [365], below: [] },
};

function fraction(long: TimeUnit, short: TimeUnit): { above: number[]; below: number[] } {
  const above = [...DAYS[long].above, ...DAYS[short].below];
  const below = [...DAYS[long].below, ...DAYS[short].above];
  return { above: above.filter((n) => !below.includes(n)), below: below.filter((n) => !above.includes(n)) };
}

/** How many of `unit` make one `whole`: `countIn("week", "year")` is 365/7. */
export function countIn(unit: TimeUnit, whole: TimeUnit): number {
  const { above, below } = fraction(whole, unit);
  return below.reduce(
    (value, n) => value / n,
    above.reduce((value, n) => value * n, 1),
  );
}

/** `term` times `countIn(unit, whole)`, spelt out: `B5*365/7`. With no term, the factor alone. */
export function timesCountIn(term: Term | undefined, unit: TimeUnit, whole: TimeUnit): Term {
  const { above, below } = fraction(whole, unit);
  const product = above.reduce((value, n) => (value ? operate(value, "*", n) : given(n)), term) ?? given(1);
  return below.reduce((value, n) => operate(value, "/", n), product);
}
