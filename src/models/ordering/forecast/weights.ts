// Combines the methods with the weights that would have given the least squared error (Bates and Granger, 1969).
// One item's record is too short to choose by, so it is pooled with those of items that are about as noisy.
import { METHODS, type TrackRecord } from "./smoothing";

/** The mix for a history that is too short to show a better one. */
const USUAL_WEIGHTS = [0.2, 0.3, 0.3, 0.2];
/** How firmly weights are held to the usual ones, in tests. */
const PULL_TO_USUAL = 2;
/** The number of its own tests that count as much as the whole record of an item's class, and likewise for a class. */
const ITEM_TESTS = 100;
const CLASS_TESTS = 500;

class Pool {
  readonly errors = new Float64Array(METHODS * METHODS);
  tests = 0;

  add(errors: Float64Array, scale: number, tests: number): void {
    for (let at = 0; at < errors.length; at++) this.errors[at] += errors[at] * scale;
    this.tests += tests;
  }

  /** Adds another pool's average, as if it came from at most `limit` tests. */
  borrow(other: Pool, limit: number): void {
    const tests = Math.min(other.tests, limit);
    if (tests > 0) this.add(other.errors, tests / other.tests, tests);
  }
}

export const classOf = ({ noise }: TrackRecord): number => Math.round(Math.max(-5, Math.min(2, Math.log(noise))));

/** For each record, the methods' weights, which are at least 0 and add up to 1. */
export function chooseWeights(records: readonly TrackRecord[]): Float64Array[] {
  const all = new Pool();
  const classes = new Map<number, Pool>();
  for (const record of records) {
    const pool = classes.get(classOf(record)) ?? new Pool();
    classes.set(classOf(record), pool);
    if (record.hasTrend) continue;
    pool.add(record.errors, record.tests, record.tests);
    all.add(record.errors, record.tests, record.tests);
  }
  for (const pool of classes.values()) pool.borrow(all, CLASS_TESTS);

  const own = new Pool();
  return records.map((record) => {
    const pool = classes.get(classOf(record)) ?? all;
    own.errors.fill(0);
    own.tests = 0;
    own.add(record.errors, record.tests, record.tests);
    own.borrow(pool, ITEM_TESTS);
    return leastSquares(own.errors, (PULL_TO_USUAL * own.tests) / (pool.tests / 2 + 1) || 1);
  });
}

/** Minimises w′·errors·w + pull·|w − usual|² by moving weight between two methods at a time. */
function leastSquares(errors: Float64Array, pull: number): Float64Array {
  const weights = Float64Array.from(USUAL_WEIGHTS);
  for (let sweep = 0, moved = 1; sweep < 20 && moved > 1e-3; sweep++) {
    moved = 0;
    for (let j = 1; j < METHODS; j++)
      for (let k = 0; k < j; k++) {
        let slope = pull * (weights[j] - USUAL_WEIGHTS[j] - weights[k] + USUAL_WEIGHTS[k]);
        for (let m = 0; m < METHODS; m++) slope += (errors[j * METHODS + m] - errors[k * METHODS + m]) * weights[m];
        const curve = errors[j * METHODS + j] + errors[k * METHODS + k] - 2 * errors[j * METHODS + k] + 2 * pull;
        const step = Math.max(-weights[j], Math.min(weights[k], -slope / curve));
        weights[j] += step;
        weights[k] -= step;
        moved += Math.abs(step);
      }
  }
  return weights;
}
