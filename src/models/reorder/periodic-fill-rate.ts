import { findRoot } from "../../shared/numerics/roots";
import { TIE } from "../../shared/tolerances";
import { bracketOf, stockLeft } from "./losses";
import { averageOver, cycleOf, cycleOn, exactStep, positionsOver, shareUnmet, type PeriodicDemand } from "./periodic";
import type { PeriodicCosts } from "./periodic-search";
import { TARGET_ROUNDOFF, type Policy } from "./policy";

/** The work grows with the square of the number of positions, so these are fewer than for a backorder cost. */
const MOST_POSITIONS = { exact: 30_000, otherwise: 6000 };

interface Search extends PeriodicCosts {
  readonly demand: PeriodicDemand;
  readonly fillRate: number;
  /** The share of demand that a position leaves unmet, less the share allowed. */
  excessAt(position: number): number;
  /** The least position that meets the target by itself. */
  readonly base: number;
}

/**
 * The cheapest (s, S) policy that meets a fill rate β. The cost has many local minima in Q = S − s, so every Q is tried,
 * a step at a time, with the least S that meets the target. That S never falls as Q grows.
 *
 * The search ends by a bound. Of an order of at least Q, the share β goes into stock, and its k-th unit stays for at
 * least k/μ − 1 periods (Wald's identity). So the average stock is at least β²·Q/2 − β·μ.
 */
export function bestPeriodicFor(demand: PeriodicDemand, costs: PeriodicCosts, fillRate: number): Policy {
  const { law, fall, toEnd, isWhole, isDiscrete } = demand;
  const { orderCost, holding } = costs;
  const allowed = 1 - fillRate + (isDiscrete ? TARGET_ROUNDOFF * Math.min(fillRate, 1 - fillRate) : 0);
  const excessAt = (position: number): number => shareUnmet(demand, position) - allowed;
  const safe = toEnd.mean + toEnd.sd ** 2 / (4 * allowed * law.mean);
  const base = findRoot(excessAt, Math.min(bracketOf(toEnd, 0.999)[0], 0), safe, 1e-13 * (toEnd.sd + law.mean));
  const search = { demand, orderCost, holding, fillRate, base, excessAt };

  // Two policies that never go below `base` give the first bound. A much better one allows finer steps.
  const steadyQty = Math.sqrt((orderCost * law.mean) / holding);
  const holdingAt = (position: number): number => holding * stockLeft(toEnd, position + Number(isWhole));
  const enough = Math.min(orderCost * fall.sf(0) + holdingAt(base), holding * steadyQty + holdingAt(base + steadyQty));
  let span = largestQty(search, enough);
  let best = cheapestWithin(search, span);
  while (!best.isExact && largestQty(search, best.cost) < span / 2) {
    span = largestQty(search, best.cost);
    best = cheapestWithin(search, span);
  }
  const { positions, step } = best;
  if (best.isExact) return { reorderPoint: best.upTo - positions * step, orderQty: positions * step };

  // The steps only chose Q. S is set on the cycle that prices the policy, so that the target is met exactly.
  const qty = positions > 1 ? (positions - 0.5) * step : 0;
  const orderQty = isWhole ? Math.max(Math.round(qty), 1) : qty;
  const cycle = cycleOf(demand, orderQty);
  const upTo = findRoot((position) => averageOver(cycle, position, excessAt), base, base + orderQty, 1e-11 * span);
  return { reorderPoint: (isWhole ? Math.ceil(upTo) : upTo) - orderQty, orderQty };
}

/** No larger Q can cost as little as `cost`. */
function largestQty({ demand, holding, fillRate }: Search, cost: number): number {
  return (2 * (cost / holding + fillRate * demand.law.mean)) / fillRate ** 2;
}

/** The cheapest cycle with a Q of up to `span`: its S, and how many positions it has, a step apart. */
function cheapestWithin(search: Search, span: number) {
  const { demand, orderCost, holding, base, excessAt } = search;
  const { toEnd, isWhole } = demand;
  const exact = exactStep(demand, span, MOST_POSITIONS.exact);
  const count = exact
    ? Math.ceil(span / exact) + 1
    : Math.min(positionsOver(demand, span, 1024), MOST_POSITIONS.otherwise);
  const step = exact ?? span / count;
  const lowest = (exact ? Math.ceil(base / exact) * exact : base) - (count + 1) * step;
  const { periods } = cycleOn(demand, step, count);
  const excess = new Float64Array(2 * count + 3).map((_, i) => excessAt(lowest + i * step));
  const stock = excess.map((_, i) => stockLeft(toEnd, lowest + i * step));

  // Sums over the cycle, for S at position `top` and a step lower. The target lies between the two.
  let top = count;
  let upper = { excess: 0, stock: 0 };
  let lower = { excess: 0, stock: 0 };
  let best = { cost: Infinity, positions: 1, upTo: base, step, isExact: exact !== undefined };
  for (let j = 0, length = 0; j < count && j * step <= largestQty(search, best.cost); j++) {
    length += periods[j];
    upper.excess += periods[j] * excess[top - j];
    upper.stock += periods[j] * stock[top - j];
    lower.excess += periods[j] * excess[top - j - 1];
    lower.stock += periods[j] * stock[top - j - 1];
    while (upper.excess > 0 && top + 1 < excess.length) {
      top++;
      lower = upper;
      upper = { excess: sumDown(periods, j, excess, top), stock: sumDown(periods, j, stock, top) };
    }
    const slack = lower.excess > 0 ? (step * upper.excess) / (upper.excess - lower.excess) : 0;
    const drop = isWhole && exact ? Math.floor(slack) : slack;
    const cost = (orderCost + holding * (upper.stock + ((lower.stock - upper.stock) * drop) / step)) / length;
    if (cost < best.cost * (1 - TIE)) best = { ...best, cost, positions: j + 1, upTo: lowest + top * step - drop };
  }
  return best;
}

/** Σ periods[j]·values[top − j], for j up to `last`. */
function sumDown(periods: Float64Array, last: number, values: Float64Array, top: number): number {
  let sum = 0;
  for (let j = 0; j <= last; j++) sum += periods[j] * values[top - j];
  return sum;
}
