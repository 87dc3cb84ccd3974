import type { Distribution } from "../../shared/distributions";
import { integrate } from "../../shared/numerics/quadrature";

// The counterparts of the functions in shortage.ts, in the same terms. A buyer that is nearly always short has so
// little stock that it cannot be found as a difference from the backorders, so these work from P(L ≤ x), at the price
// of a quadrature.

/** A share of time in stock below which these are needed. */
export const SELDOM = 1e-4;

/** In standard deviations from the mean: where to split an integral, so that a narrow delay is not stepped over. */
const LANDMARKS = [-40, -12, -6, -3, 0, 3, 12];

/**
 * ∫ weight(u)·P(L ≤ cover + u·cycle) du, for u from `from` to 1. `rest(w)` is the integral of the weight over the last
 * w.
 */
function overCycle(
  delay: Distribution,
  cover: number,
  cycle: number,
  from: number,
  weight: (u: number) => number,
  rest: (width: number) => number,
): number {
  const { atoms, mean, sd } = delay;
  if (atoms) {
    let sum = 0;
    for (let i = 0; i < atoms.values.length && atoms.values[i] - cover < cycle; i++)
      sum += atoms.chances[i] * rest(Math.min((cover - atoms.values[i] + cycle) / cycle, 1 - from));
    return sum;
  }
  const partAt = (time: number): number => (time - cover) / cycle;
  const start = Math.max(from, partAt(Math.max(delay.min, mean + LANDMARKS[0] * sd)));
  const breaks = [0, ...delay.corners.map(partAt), ...LANDMARKS.map((z) => partAt(mean + z * sd))];
  return integrate((u) => weight(u) * delay.cdf(cover + u * cycle), start, 1, { breaks, tolerance: 1e-9 });
}

/** 1 − `shortShare`. */
export function stockedShare(delay: Distribution, cover: number, cycle: number): number {
  const rest = (width: number): number => width;
  return overCycle(delay, cover, cycle, 0, () => 1, rest);
}

/** ½ − `lateShortShare`. */
export function lateStockedShare(delay: Distribution, cover: number, cycle: number): number {
  const rest = (width: number): number => width * (1 - width / 2);
  return overCycle(delay, cover, cycle, 0, (u) => u, rest);
}

/** E[(cover + u·cycle − L)⁺]: the mean stock. */
export function meanStock(delay: Distribution, cover: number, cycle: number): number {
  const rest = (width: number): number => (width > 1 ? width - 0.5 : (width * width) / 2);
  return cycle * overCycle(delay, cover, cycle, -Infinity, (u) => Math.min(1 - u, 1), rest);
}
