import type { Distribution } from "./distribution";
import { tally, type Tally } from "./empirical";
import type { Law } from "./law";

/** What a series of observations shows. */
export interface Sample extends Tally {
  readonly count: number;
  readonly mean: number;
  /** With n − 1 in the divisor, as Excel's STDEV.S; 0 for a single observation. */
  readonly sd: number;
  readonly skewness: number;
  readonly min: number;
  readonly max: number;
  readonly zeros: number;
  readonly isWhole: boolean;
}

/** More distinct values than this would not fit in a cell as text. */
const MOST_VALUES = 1000;

/** Each observation counts once, or as often as its weight. */
export function sampleOf(observations: ArrayLike<number>, weights?: readonly number[]): Sample {
  const { values, counts } = tally(observations, weights);
  const count = weights?.reduce((total, weight) => total + weight) ?? observations.length;
  const sum = (term: (value: number) => number) => values.reduce((total, x, i) => total + term(x) * counts[i], 0);
  const min = values[0];
  const mean = min + sum((x) => x - min) / count;
  const squares = sum((x) => (x - mean) * (x - mean));
  const spread = Math.sqrt(squares / count);
  return {
    values,
    counts,
    count,
    mean,
    sd: count > 1 ? Math.sqrt(squares / (count - 1)) : 0,
    skewness: spread > 0 ? sum((x) => ((x - mean) / spread) ** 3) / count : 0,
    min,
    max: values[values.length - 1],
    zeros: counts[values.indexOf(0)] ?? 0,
    isWhole: values.every(Number.isInteger),
  };
}

/** The observations as a law. Too many distinct values merge into equally likely groups with the same mean. */
export function empiricalLaw(sample: Sample): Law {
  const { values, counts } = sample.values.length > MOST_VALUES ? tally(groupMeans(sample)) : sample;
  return { family: "empirical", parameters: values, counts };
}

/** Each observation is cut into MOST_VALUES slices, so that every group takes exactly `count` of them. */
function groupMeans({ values, counts, count }: Sample): Float64Array {
  let at = 0;
  let slicesLeft = counts[0] * MOST_VALUES;
  return Float64Array.from({ length: MOST_VALUES }, () => {
    let first: number | undefined;
    let excess = 0;
    for (let wanted = count; wanted > 0;) {
      // Fractional weights may leave round-off for the last value to make up.
      if (slicesLeft === 0) slicesLeft = at + 1 < counts.length ? counts[++at] * MOST_VALUES : wanted;
      const taken = Math.min(wanted, slicesLeft);
      first ??= values[at];
      excess += taken * (values[at] - first);
      slicesLeft -= taken;
      wanted -= taken;
    }
    return (first ?? 0) + excess / count;
  });
}

/** The Kolmogorov–Smirnov distance: the widest gap between the sample's and the law's chance of being at most x. */
export function misfit({ values, counts, count }: Sample, law: Distribution): number {
  let running = 0;
  const atMost = counts.map((seen) => (running += seen) / count);
  const jumps = ["poisson", "negbin", "constant", "empirical"].includes(law.family);
  let widest = 0;

  /** Measures the gap at a value and just below it, and returns the law's chance of being at most that value. */
  const measure = (i: number): number => {
    const x = values[i];
    const chance = law.cdf(x);
    const below = jumps ? law.cdf(x - Math.max(Math.abs(x) * Number.EPSILON, Number.MIN_VALUE)) : chance;
    widest = Math.max(widest, Math.abs(chance - atMost[i]), Math.abs(below - (i > 0 ? atMost[i - 1] : 0)));
    return chance;
  };
  /** Both curves only rise, so their values at the ends bound the gap between: most of a long history is passed over. */
  const search = (low: number, atLow: number, high: number, atHigh: number): void => {
    if (high - low < 2 || Math.max(atMost[high - 1] - atLow, atHigh - atMost[low]) <= widest) return;
    const middle = (low + high) >> 1;
    const atMiddle = measure(middle);
    search(low, atLow, middle, atMiddle);
    search(middle, atMiddle, high, atHigh);
  };
  search(0, measure(0), values.length - 1, measure(values.length - 1));
  return widest;
}
