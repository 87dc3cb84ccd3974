import { builtIn, call, isNumeric, times, type Term } from "../terms/term";
import type { Measure } from "../measures";
import { countIn, timesCountIn, type TimeUnit } from "../time";

/** The factors, as arguments of `countIn`, that take a value from one time unit to another. */
function stepsFor({ time }: Measure, from: TimeUnit, to: TimeUnit): [TimeUnit, TimeUnit][] {
  if (!time || from === to) return [];
  if (time === "rate" || time === "spread") return [[from, to]];
  return Array.from({ length: time === "variance" ? 2 : 1 }, () => [to, from]);
}

export function conversionFactor(measure: Measure, from: TimeUnit, to: TimeUnit): number {
  const factor = stepsFor(measure, from, to).reduce((product, step) => product * countIn(...step), 1);
  return measure.time === "spread" ? Math.sqrt(factor) : factor;
}

/** The term in another time unit, as a formula that shows the conversion. Undefined if there is nothing to convert. */
export function convert(term: Term, measure: Measure, from: TimeUnit, to: TimeUnit): Term | undefined {
  const steps = stepsFor(measure, from, to);
  const multiply = (start?: Term) => steps.reduce((product, step) => timesCountIn(product, ...step), start);
  const factor = multiply();
  if (!factor) return undefined;
  if (measure.time === "spread") return times(term, builtIn("SQRT", factor));
  return isNumeric(term) ? multiply(term) : call("SCALE", term, factor);
}
