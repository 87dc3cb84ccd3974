import { normalQuantile } from "../../shared/numerics/normal";
import type { Terms } from "./item";

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Lead times with less than this chance, at either end, are not drawn. */
const TAIL = 0.001;

/** A fixed sequence that fills the range from 0 to 1 evenly: multiples of the golden ratio, less their whole parts. */
export const evenChance = (index: number): number => (0.5 + index * GOLDEN) % 1;

/**
 * The lead time of an order that is placed at some time. Where it varies it is lognormal, drawn by a fixed sequence,
 * so that every rule and every recalculation meets the same delays. `seed` makes items differ.
 */
export function leadTimes({ leadTime, leadTimeSd, review }: Terms, seed: number): (time: number) => number {
  if (!(leadTimeSd > 0 && leadTime > 0)) return () => leadTime;
  const sigma = Math.sqrt(Math.log1p((leadTimeSd / leadTime) ** 2));
  return (time) => {
    const chance = evenChance(Math.round(time / review) + seed * Math.SQRT2);
    return leadTime * Math.exp(sigma * normalQuantile(TAIL + (1 - 2 * TAIL) * chance) - (sigma * sigma) / 2);
  };
}
