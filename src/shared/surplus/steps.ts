// Putting a law on evenly spaced steps.
import type { Distribution } from "../distributions";
import type { Lattice } from "./lattice";

/**
 * Fills a lattice of steps from `origin` by sharing each value between the two steps on either side of it, in the
 * proportions that keep its mean. What lies beyond the lattice goes to its ends.
 * The chance of lying above a cell is then the slope of the loss function across it.
 */
export function shareByLoss(law: Pick<Distribution, "loss">, origin: number, step: number, lattice: Lattice): Lattice {
  const { first, chances } = lattice;
  const last = chances.length - 1;
  let level = origin + first * step;
  let loss = law.loss(level);
  let above = 1;
  for (let i = 0; i < last; i++) {
    const nextLevel = origin + (first + i + 1) * step;
    if (nextLevel === level) continue;
    const nextLoss = law.loss(nextLevel);
    const nextAbove = Math.min(Math.max((loss - nextLoss) / (nextLevel - level), 0), above);
    chances[i] = above - nextAbove;
    level = nextLevel;
    loss = nextLoss;
    above = nextAbove;
  }
  chances[last] = above;
  return lattice;
}

/** The greatest unit of which all the lengths are whole multiples, up to rounding, or 0 if it is too small to use. */
export function commonUnit(lengths: Iterable<number>, range: number): number {
  const roundoff = 1e-11 * range;
  let unit = range;
  for (const length of lengths) {
    // Euclid's algorithm. Dividing the range afresh keeps rounding from building up.
    let [larger, smaller] = [unit, length];
    while (smaller > 1e4 * roundoff)
      [larger, smaller] = [smaller, Math.abs(larger - Math.round(larger / smaller) * smaller)];
    unit = range / Math.round(range / larger);
    if (Math.abs(length - Math.round(length / unit) * unit) > roundoff || unit < 1e-6 * range) return 0;
  }
  return unit;
}
