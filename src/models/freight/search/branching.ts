import { ROUNDOFF, type Ranges, type Relaxation } from "./relaxation";

/** One term's range in two: up to `upTo`, and from `from`. */
export interface Split {
  readonly term: number;
  readonly upTo: number;
  readonly from: number;
}

/** The upper half of a load's range starts this far past the split, and so beyond any jump of the tariff there. */
const STEP_PAST = 100 * ROUNDOFF;

/** A share's range is not split below this width. Only splitting loads at the tariff's corners ends the search. */
const NARROWEST_SHARE = 1e-4;

/**
 * Where to split, given the relaxation's last solution; undefined if no load's freight is underrated by `negligible`.
 * It takes the load that is most underrated, or a share whose wide range loosens several loads that add up to more.
 */
export function chooseSplit(relaxation: Relaxation, { low, high }: Ranges, negligible: number): Split | undefined {
  const { size, firstLoad, termCount, rows, hulls, sum } = relaxation;
  const errorByShare = new Float64Array(size);
  let worst = { error: negligible, split: undefined as Split | undefined };
  for (let term = firstLoad; term < termCount; term++) {
    const error = relaxation.freight(term, sum.values[term]) - hulls[term].at(sum.values[term]);
    if (error <= negligible) continue;
    const split = error > worst.error && splitLoad(relaxation, term);
    if (split) worst = { error, split };

    let width = 0;
    for (let share = 0; share < size; share++) width += rows[term * size + share] * (high[share] - low[share]);
    for (let share = 0; share < size && width > 0; share++) {
      errorByShare[share] += (error * rows[term * size + share] * (high[share] - low[share])) / width;
    }
  }
  sum.work += termCount * (2 * size + 40);

  const share = errorByShare.indexOf(Math.max(...errorByShare));
  if (errorByShare[share] <= worst.error * 1.001 || high[share] - low[share] < NARROWEST_SHARE) return worst.split;
  const at = towardsMiddle(sum.point[share], low[share], high[share]);
  return { term: share, upTo: at, from: at };
}

/** A split at the solution makes the bound exact there, and one in the middle narrows both halves: take between. */
function towardsMiddle(value: number, low: number, high: number): number {
  return (Math.min(Math.max(value, low), high) + (low + high) / 2) / 2;
}

/** Splits at a corner of the tariff that lies above the hull's segment under the solution. */
function splitLoad({ hulls, units, curve, sum }: Relaxation, term: number): Split | undefined {
  const { x, size } = hulls[term];
  if (size === 1) return undefined;
  const segment = hulls[term].segmentAt(sum.values[term]);
  const target = towardsMiddle(sum.values[term], x[segment], x[segment + 1]);
  const [corner] = curve
    .pieceAround(target * units[term])
    .map((end) => end / units[term])
    .filter((end) => end >= x[0] - ROUNDOFF && end < x[size - 1] - ROUNDOFF)
    .sort((a, b) => Math.abs(a - target) - Math.abs(b - target));
  return corner === undefined ? undefined : { term, upTo: Math.max(corner, x[0]), from: corner + STEP_PAST };
}
