/** A continuous yield at each of a discrete demand's many values. Its density is far quicker than a beta's own tails. */
import type { Distribution } from "../../shared/distributions/distribution";
import { antiderivative, errorOf, interpolate, NODES, valueAt } from "../../shared/numerics/chebyshev";

/** E[min(X⁺, limit)]. The bounds hold the answer when the limit is so small that the difference has lost it. */
export function meanUpTo(law: Distribution, limit: number): number {
  const whole = law.loss(0);
  const part = whole - law.loss(limit);
  if (part > whole / 16) return Math.min(part, limit);
  return Math.min(Math.max(part, limit * law.sf(limit)), limit * law.sf(0));
}

/** The error allowed in a polynomial for the density, as a share of it, where demand is sure to fall. */
const TOLERANCE = 1e-10;
/** In the yield's standard deviations. Over a longer run, its whole density could hide between two nodes. */
const LONGEST_RUN = 6;
const FEWEST_VALUES = 4;

/**
 * The sum of chance × term over demand's values with low < value ≤ high. With s = value/Q₂, a term is
 * E[min(θ, s)] less `lost` times s·P(θ > s). Over a run of values, both follow from one polynomial for the density.
 */
export function sumOverDemands(
  { atoms }: Distribution,
  yieldRate: Distribution,
  { low, high, matchingQty, lost }: { low: number; high: number; matchingQty: number; lost: 0 | 1 },
): number {
  if (!atoms) return 0;
  const { values, chances } = atoms;
  const { corners, sd } = yieldRate;

  function sumOfRun(first: number, last: number): number {
    if (first > last) return 0;
    const [from, to] = [values[first] / matchingQty, values[last] / matchingQty];
    if (first === last) return chances[first] * (meanUpTo(yieldRate, from) - (lost && from * yieldRate.sf(from)));
    const isSmooth = to - from < LONGEST_RUN * sd && corners.every((corner) => corner < from || corner > to);
    const sum = isSmooth && last - first >= FEWEST_VALUES ? byPolynomial(first, last, from, to) : undefined;
    const split = (first + last) >> 1;
    return sum ?? sumOfRun(first, split) + sumOfRun(split + 1, last);
  }

  function byPolynomial(first: number, last: number, from: number, to: number): number | undefined {
    const half = (to - from) / 2;
    const density = interpolate(NODES.map((node) => yieldRate.pdf(from + half * (node + 1))));
    let chance = 0;
    for (let i = first; i <= last; i++) chance += chances[i];
    if (!(chance * errorOf(density) <= TOLERANCE * density[0])) return undefined;
    const once = antiderivative(density);
    once[0] -= valueAt(once, -1);
    const twice = antiderivative(once);
    twice[0] -= valueAt(twice, -1);
    const [mean, above] = [meanUpTo(yieldRate, from), yieldRate.sf(from)];
    let sum = 0;
    for (let i = first; i <= last; i++) {
      const share = values[i] / matchingQty;
      const node = (share - from) / half - 1;
      const upTo = mean + above * (share - from) - half * half * valueAt(twice, node);
      sum += chances[i] * (upTo - (lost && share * (above - half * valueAt(once, node))));
    }
    return sum;
  }

  const first = values.findIndex((value) => value > low);
  const last = values.findLastIndex((value) => value <= high);
  return first < 0 ? 0 : sumOfRun(first, last);
}
