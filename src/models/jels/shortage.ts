import { isCount, type Distribution } from "../../shared/distributions";
import { integrate } from "../../shared/numerics/quadrature";

// Stock is measured here in periods of demand. An order is placed with `cover` = r/D in hand, and lasts `cycle` = Q/D.
// At a random moment the buyer's net stock is cover + u·cycle − L, with u uniform on [0, 1].

/** Below this ratio of the cycle to the length of the delay's tail, differences of loss functions cancel. */
const NARROW = 1e-3;

/** A cycle that spans this many of a count's steps is too slow to integrate, and wide enough not to need it. */
const MOST_STEPS = 4;

/** A cycle shorter than this share of `cover` is lost in its rounding, and counts as a point. */
const RESOLUTION = 1e-13;

/** P(L > cover + u·cycle) on average: the share of time out of stock. */
export function shortShare(delay: Distribution, cover: number, cycle: number): number {
  const atStart = delay.loss(cover);
  const drop = atStart - delay.loss(cover + cycle);
  return cancels(delay, cycle, drop, atStart) ? averageOverCycle(delay, cover, cycle, 0) : drop / cycle;
}

/** u·P(L > cover + u·cycle) on average: the fall in mean backorders for each unit added to the order quantity. */
export function lateShortShare(delay: Distribution, cover: number, cycle: number): number {
  const atStart = delay.secondLoss(cover);
  const drop = atStart - delay.secondLoss(cover + cycle);
  if (cancels(delay, cycle, drop, atStart)) return averageOverCycle(delay, cover, cycle, 1);
  return Math.max(0, drop / cycle - delay.loss(cover + cycle)) / cycle;
}

/** E[(L − cover − u·cycle)⁺]: the mean backorders. */
export function meanShortage(delay: Distribution, cover: number, cycle: number): number {
  return delay.loss(cover + cycle) + cycle * lateShortShare(delay, cover, cycle);
}

function cancels(delay: Distribution, cycle: number, drop: number, atStart: number): boolean {
  return drop < NARROW * atStart && (!isCount(delay.family) || cycle < MOST_STEPS);
}

/** Where P(L > x) may jump or bend, from `low` to `high`. A count's atoms can be many thousands. */
function breaksOf(delay: Distribution, low: number, high: number): Iterable<number> {
  if (!isCount(delay.family)) return delay.atoms?.values.filter((x) => x > low && x < high) ?? delay.corners;
  return Array.from({ length: Math.ceil(high - low) }, (_, step) => Math.ceil(low) + step);
}

/** The mean of uᵖᵒʷᵉʳ·P(L > cover + u·cycle), by quadrature. */
function averageOverCycle(delay: Distribution, cover: number, cycle: number, power: number): number {
  const end = cover + cycle;
  const width = end - cover;
  if (width <= RESOLUTION * Math.abs(cover)) return delay.sf(cover + cycle / 2) / (power + 1);
  const breaks = breaksOf(delay, cover, end);
  // Rounding in x limits what can be known of u.
  const tolerance = 1e-11 + (1e-14 * Math.abs(cover)) / width;
  return integrate((x) => ((x - cover) / width) ** power * delay.sf(x), cover, end, { breaks, tolerance }) / width;
}
