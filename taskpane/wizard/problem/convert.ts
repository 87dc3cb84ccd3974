import { call, isNumeric, type Term } from "../../terms/term";
import type { Measure } from "../measures";
import { countIn, timesCountIn, type TimeUnit } from "../time";

/** The arguments of `countIn` that take a value from one time unit to another, if it changes at all. */
function unitsFor({ time }: Measure, from: TimeUnit, to: TimeUnit): [TimeUnit, TimeUnit] | undefined {
  if (!time || from === to) return undefined;
  return time === "rate" ? [from, to] : [to, from];
}

export function conversionFactor(measure: Measure, from: TimeUnit, to: TimeUnit): number {
  const units = unitsFor(measure, from, to);
  return units ? countIn(...units) : 1;
}

/** The term in another time unit, as a formula that shows the conversion. Undefined if there is nothing to convert. */
export function convert(term: Term, measure: Measure, from: TimeUnit, to: TimeUnit): Term | undefined {
  const units = unitsFor(measure, from, to);
  if (!units) return undefined;
  return isNumeric(term) ? timesCountIn(term, ...units) : call("SCALE", term, timesCountIn(undefined, ...units));
}
