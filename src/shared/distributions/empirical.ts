import { InputError } from "../input-error";
import { DiscreteDistribution } from "./base";
import { checkFinite, checkNotNegative } from "./checks";
import { constant } from "./constant";
import type { Atoms, Distribution } from "./distribution";

/** Distinct values, ascending, and how often each was seen. */
export interface Tally {
  readonly values: Float64Array;
  readonly counts: Float64Array;
}

/** The law that takes each value as often as it was seen: once, unless `counts` says otherwise. Any order will do. */
export function empirical(values: ArrayLike<number>, counts?: ArrayLike<number>): Distribution {
  const seen = tally(values, counts);
  return seen.values.length === 1 ? constant(seen.values[0]) : new Empirical(seen);
}

export function tally(values: ArrayLike<number>, counts?: ArrayLike<number>): Tally {
  for (let i = 0; i < values.length; i++) {
    checkFinite("empirical value", values[i]);
    if (counts) checkNotNegative("empirical count", counts[i]);
  }
  const order = counts && Array.from(values, (_, i) => i).sort((i, j) => values[i] - values[j]);
  const sorted = order ? order.map((i) => values[i]) : Float64Array.from(values).sort();
  const distinct: number[] = [];
  const totals: number[] = [];
  for (let i = 0; i < sorted.length; i++) {
    const count = order ? counts[order[i]] : 1;
    if (count === 0) continue;
    if (sorted[i] === distinct[distinct.length - 1]) totals[totals.length - 1] += count;
    else {
      distinct.push(sorted[i] + 0);
      totals.push(count);
    }
  }
  if (distinct.length === 0) throw new InputError("empirical has no observations, but needs at least one.");
  return { values: Float64Array.from(distinct), counts: Float64Array.from(totals) };
}

/** The first position in an ascending list whose entry is above x, or else the last position. */
function firstAbove(ascending: Float64Array, x: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] > x) high = middle;
    else low = middle + 1;
  }
  return low;
}

class Empirical extends DiscreteDistribution {
  readonly family = "empirical";
  readonly atoms: Atoms;
  /** At each value v: P(X ≤ v), P(X ≥ v) and the two losses. */
  private readonly atMost: Float64Array;
  private readonly atLeast: Float64Array;
  private readonly losses: Float64Array;
  private readonly secondLosses: Float64Array;

  constructor({ values, counts }: Tally) {
    const last = values.length - 1;
    const total = counts.reduce((sum, count) => sum + count);
    const mean = values[0] + values.reduce((sum, value, i) => sum + (value - values[0]) * counts[i], 0) / total;
    const variance = values.reduce((sum, value, i) => sum + (value - mean) ** 2 * counts[i], 0) / total;
    super(mean, Math.sqrt(variance), values[0], values[last]);
    this.atoms = { values, chances: counts.map((count) => count / total) };

    // Counts are summed before they are divided, so that 19 of 20 reaches 0.95 exactly.
    let below = 0;
    this.atMost = counts.map((count) => (below += count) / total);
    this.atLeast = new Float64Array(last + 1);
    this.losses = new Float64Array(last + 1);
    this.secondLosses = new Float64Array(last + 1);
    for (let i = last, above = 0; i >= 0; i--) {
      this.atLeast[i] = (above += counts[i]) / total;
      if (i === last) continue;
      this.losses[i] = this.lossBelow(i + 1, values[i]);
      this.secondLosses[i] = this.secondLossBelow(i + 1, values[i]);
    }
  }

  /** The loss at an x in the gap just below the value at `next`. */
  private lossBelow(next: number, x: number): number {
    return this.losses[next] + (this.atoms.values[next] - x) * this.atLeast[next];
  }

  private secondLossBelow(next: number, x: number): number {
    const gap = this.atoms.values[next] - x;
    return this.secondLosses[next] + gap * (this.losses[next] + (gap * this.atLeast[next]) / 2);
  }

  protected cdfInside(x: number): number {
    return this.atMost[firstAbove(this.atoms.values, x) - 1];
  }

  protected sfInside(x: number): number {
    return this.atLeast[firstAbove(this.atoms.values, x)];
  }

  /** A chance that misses p only by rounding counts as reaching it. */
  protected quantileInside(p: number): number {
    return this.atoms.values[firstAbove(this.atMost, p * (1 - 1e-14))];
  }

  protected lossInside(x: number): number {
    return this.lossBelow(firstAbove(this.atoms.values, x), x);
  }

  protected secondLossInside(x: number): number {
    return this.secondLossBelow(firstAbove(this.atoms.values, x), x);
  }
}
