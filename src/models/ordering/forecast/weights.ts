// Combines the methods with the weights that would have given the least squared error (Bates and Granger, 1969).
// One item's record is too short to choose by, so it is pooled with those of its group.
import { FASTEST, isProven, METHODS, type TrackRecord } from "./smoothing";

/** The mix for a history that is too short to show a better one. */
const USUAL_WEIGHTS = [0.1, 0.15, 0.2, 0.15, 0.15, 0.25];
/** How firmly weights are held to the usual ones, in tests. */
const PULL_TO_USUAL = 1;
/** The number of an item's own tests that count as much as the record of its whole group. */
const ITEM_TESTS = 200;

/** A regular seller goes by its own record alone if the fastest smoothing cuts the squared error of its group's mix to this share. */
const OWN_PROOF = 0.65;
/** An item starts from its group's weights, and so needs few sweeps. */
const GROUP_SWEEPS = 100;
const ITEM_SWEEPS = 3;
/** The weights have settled once a sweep moves less than this in all. */
const SETTLED = 1e-3;

/** For each record of a group, the methods' weights, which are at least 0 and add up to 1. */
export function chooseWeights(records: readonly TrackRecord[]): number[][] {
  const pooled = new Float64Array(METHODS * METHODS);
  let allTests = 0;
  for (const { errors, tests, hasTrend } of records) {
    if (hasTrend) continue;
    for (let at = 0; at < pooled.length; at++) pooled[at] += errors[at] * tests;
    allTests += tests;
  }
  const borrowed = Math.min(allTests, ITEM_TESTS);
  for (let at = 0; at < pooled.length; at++) pooled[at] *= borrowed / (allTests || 1);
  const pullWith = (tests: number): number => (PULL_TO_USUAL * (tests + borrowed + 1)) / (allTests / 2 + 1);
  const common = leastSquares(pooled, pullWith(0), USUAL_WEIGHTS, GROUP_SWEEPS);
  const own = new Float64Array(pooled.length);
  return records.map(({ errors, tests, isRegular }) => {
    const best = errors[FASTEST * (METHODS + 1)];
    const standsAlone = isRegular && isProven(best / squaredError(errors, common), OWN_PROOF, tests);
    for (let at = 0; at < own.length; at++)
      own[at] = errors[at] * tests + (standsAlone ? errors[at] * borrowed : pooled[at]);
    return leastSquares(own, pullWith(tests), common, standsAlone ? GROUP_SWEEPS : ITEM_SWEEPS);
  });
}

function squaredError(errors: readonly number[], weights: readonly number[]): number {
  let sum = 0;
  for (let j = 0; j < METHODS; j++)
    for (let k = 0; k < METHODS; k++) sum += weights[j] * weights[k] * errors[j * METHODS + k];
  return sum;
}

/** Minimises w′·errors·w + pull·|w − usual|² by moving weight between two methods at a time. */
function leastSquares(errors: Float64Array, pull: number, start: readonly number[], sweeps: number): number[] {
  const weights = start.slice();
  for (let sweep = 0, moved = 1; sweep < sweeps && moved > SETTLED; sweep++) {
    moved = 0;
    for (let j = 1; j < METHODS; j++)
      for (let k = 0; k < j; k++) {
        if (weights[j] === 0 && weights[k] === 0) continue;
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
