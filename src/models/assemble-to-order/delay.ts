/**
 * The delay of an assembly, L = max(0, maxᵢ(Yᵢ − tᵢ)), when part i is ordered tᵢ = rᵢ/D ahead of it.
 * By Li et al.'s equation (5), P(L ≤ x) = ∏Fᵢ(x + tᵢ). The continuous lead times' share of that product is
 * interpolated panel by panel, and the discrete ones' share is a staircase, so thousands of steps cost little.
 */
import type { Distribution } from "../../shared/distributions/distribution";
import { antiderivative, errorOf, interpolate, NODES, valueAt } from "../../shared/numerics/chebyshev";

/** E[L] and E[L²]. */
export interface Delay {
  readonly mean: number;
  readonly meanSquare: number;
}

interface Order {
  readonly leadTime: Distribution;
  readonly ahead: number;
}

/** The chance that a continuous part is later than x, as a series over from ≤ x ≤ to. */
interface Panel {
  readonly from: number;
  readonly to: number;
  readonly series: number[];
}

/** The chance that a discrete part is later than x, from x = `from` up to the next step. */
interface Step {
  readonly from: number;
  readonly late: number;
}

/** The error allowed in each panel, as a share of the moments. */
export const DELAY_TOLERANCE = 1e-11;

/** Steps from the highest down; the last one starts at or below `start`. */
function staircase(orders: Order[], start: number): Step[] {
  const drops: { at: number; share: number }[] = [];
  for (const { leadTime, ahead } of orders) {
    if (!leadTime.atoms) continue;
    const { values, chances } = leadTime.atoms;
    let below = 0;
    values.forEach((value, k) => {
      below += chances[k];
      if (value - ahead > start && below > 0) drops.push({ at: value - ahead, share: chances[k] / below });
    });
  }
  drops.sort((a, b) => b.at - a.at);
  let late = 0;
  const steps = drops.map(({ at, share }) => {
    const step = { from: at, late };
    late += (1 - late) * share;
    return step;
  });
  return [...steps, { from: start, late }];
}

/** Panels that cover start ≤ x ≤ end from the highest down, split until each is accurate against `size`. */
function panels(orders: Order[], start: number, end: number, size: Delay): Panel[] {
  const longest = orders.reduce((most, { ahead }) => Math.max(most, ahead), 0);
  const result: Panel[] = [];
  const cover = (from: number, to: number, candidates: Order[]): void => {
    const open = candidates.filter(({ leadTime, ahead }) => leadTime.sf(from + ahead) > 0);
    const values = NODES.map((node) => {
      const x = from + ((to - from) * (node + 1)) / 2;
      let late = 0;
      for (let i = 0; i < open.length && late < 1; i++) late += (1 - late) * open[i].leadTime.sf(x + open[i].ahead);
      return late;
    });
    const series = interpolate(values);
    const area = errorOf(series) * (to - from);
    const [least, most] = [values[0], values[values.length - 1]];
    const rounding = 8 * Number.EPSILON * ((to + longest) * Math.abs(most - least) + (to - from) * most);
    if (!(area > Math.max(DELAY_TOLERANCE * Math.min(size.mean, size.meanSquare / to), rounding))) {
      result.push({ from, to, series });
      return;
    }
    const corners = open
      .flatMap(({ leadTime, ahead }) => leadTime.corners.map((corner) => corner - ahead))
      .filter((corner) => corner > from && corner < to)
      .sort((a, b) => a - b);
    const middle = corners[corners.length >> 1] ?? (from + to) / 2;
    cover(middle, to, open);
    cover(from, middle, open);
  };
  if (end > start) cover(start, end, orders);
  return result;
}

/** E[L] = ∫P(L > x)dx and E[L²] = ∫2x·P(L > x)dx, to about ten digits. */
export function delayMoments(leadTimes: readonly Distribution[], orderAhead: readonly number[]): Delay {
  const orders = leadTimes.map((leadTime, i) => ({ leadTime, ahead: orderAhead[i] }));
  const continuous = orders.filter(({ leadTime }) => !leadTime.atoms);
  const largest = (of: (order: Order) => number): number => orders.reduce((most, o) => Math.max(most, of(o)), 0);

  // Below `start` some part is surely still missing. Above `end` two parts are never missing together.
  const start = largest(({ leadTime, ahead }) => (leadTime.atoms?.values[0] ?? leadTime.quantile(1e-14)) - ahead);
  const end = largest(({ leadTime, ahead }) => (leadTime.atoms?.values.at(-1) ?? leadTime.quantile(1 - 1e-9)) - ahead);
  let mean = start;
  let meanSquare = start * start;
  for (const { leadTime, ahead } of continuous) {
    const beyond = leadTime.loss(end + ahead);
    mean += beyond;
    meanSquare += 2 * (end * beyond + leadTime.secondLoss(end + ahead));
  }

  const size = {
    mean: largest(({ leadTime, ahead }) => leadTime.loss(ahead)),
    meanSquare: largest(({ leadTime, ahead }) => leadTime.secondLoss(ahead)),
  };
  const steps = staircase(orders, start);
  let step = 0;
  for (const { from, to, series } of panels(continuous, start, end, size)) {
    const half = (to - from) / 2;
    const once = antiderivative(series);
    const twice = antiderivative(once);
    const integralsTo = (x: number): [number, number] => {
      const node = (x - from) / half - 1;
      const area = half * valueAt(once, node);
      return [area, 2 * (x * area - half * half * valueAt(twice, node))];
    };
    let upper = integralsTo(to);
    for (let high = to; high > from;) {
      while (steps[step].from >= high) step++;
      const { late } = steps[step];
      const low = Math.max(steps[step].from, from);
      const lower = integralsTo(low);
      mean += late * (high - low) + (1 - late) * (upper[0] - lower[0]);
      meanSquare += late * (high - low) * (high + low) + (1 - late) * (upper[1] - lower[1]);
      high = low;
      upper = lower;
    }
  }
  return { mean, meanSquare };
}
