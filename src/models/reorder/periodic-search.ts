import { convolverFor } from "../../shared/numerics/fourier";
import { findRoot } from "../../shared/numerics/roots";
import { TIE } from "../../shared/tolerances";
import { levelExceeded, stockLeft } from "./losses";
import { cycleOn, exactStep, MOST_EXACT_POSITIONS, NO_SPAN, positionsOver, type PeriodicDemand } from "./periodic";
import type { Policy } from "./policy";

export interface PeriodicCosts {
  readonly orderCost: number;
  readonly holding: number;
}

/**
 * The cheapest (s, S) policy for a backorder cost. Let G(y) be the cost of a period at position y. Zheng and Federgruen
 * (1991) show that at the least cost c, s is where G falls below c, and S lies before G rises above c again.
 *
 * So a cost that can be reached gives an s; one convolution prices every S for that s; and the cheapest gives a lower
 * cost. This is policy iteration, and ends at the optimum within a few rounds.
 */
export function bestPeriodic(demand: PeriodicDemand, { orderCost, holding }: PeriodicCosts, b: number): Policy {
  const { law, fall, toEnd, isWhole, isDiscrete } = demand;
  const costAt = (position: number): number => holding * stockLeft(toEnd, position) + b * toEnd.loss(position);
  const short = holding / (holding + b);
  const ideal = levelExceeded(toEnd, short);

  // The optimum costs no more than ordering after every demand, or than ordering the quantity for steady demand.
  const steadyQty = Math.sqrt((2 * orderCost * law.mean) / (b * short));
  const dearest = Math.max(costAt(ideal - short * steadyQty), costAt(ideal + (1 - short) * steadyQty));
  const enough = Math.min(
    orderCost * fall.sf(0) + costAt(ideal),
    orderCost > 0 ? (orderCost * law.mean) / steadyQty + dearest : Infinity,
  );
  const crossing = (cost: number, far: number): number => findRoot((y) => costAt(y) - cost, ideal, far);
  const low = crossing(enough, toEnd.mean - enough / b);
  const high = crossing(enough, toEnd.mean + enough / holding);

  const exact = exactStep(demand, high - low, MOST_EXACT_POSITIONS);
  if (!exact && !(high - low > NO_SPAN * law.mean)) return { reorderPoint: ideal, orderQty: 0 };
  const step = exact ?? (high - low) / positionsOver(demand, high - low, 1024);
  const origin = exact ? 0 : ideal;
  const first = Math.floor((low - origin) / step);
  const costs = new Float64Array(Math.ceil((high - origin) / step) - first + 1);
  for (let i = 0; i < costs.length; i++) costs[i] = costAt(origin + (first + i) * step);
  const best = iterate(costs, cycleOn(demand, step, costs.length).periods, orderCost);

  const top = origin + (first + best.top) * step;
  if (exact) return { reorderPoint: (first + best.bottom - 1) * step, orderQty: (best.top - best.bottom + 1) * step };
  const reorderPoint = Math.min(crossing(best.cost, low), top);
  if (isWhole)
    return {
      reorderPoint: Math.floor(reorderPoint),
      orderQty: Math.max(Math.round(top) - Math.floor(reorderPoint), 1),
    };
  return { reorderPoint, orderQty: Math.max(top + (isDiscrete ? 0 : best.shift * step) - reorderPoint, 0) };
}

/** A cycle's lowest and highest positions, as indices. A parabola puts the best S `shift` steps above the highest. */
interface Window {
  readonly bottom: number;
  readonly top: number;
  readonly shift: number;
  readonly cost: number;
}

function iterate(costs: Float64Array, periods: Float64Array, orderCost: number): Window {
  for (let bottom = 0, end = costs.length; ;) {
    const totals = convolverFor(periods.subarray(0, end - bottom))(costs.subarray(bottom, end));
    let best = 0;
    for (let i = 0, length = 0; i < end - bottom; i++) {
      length += periods[i];
      totals[i] = (orderCost + totals[i]) / length;
      if (totals[i] < totals[best] * (1 - TIE)) best = i;
    }
    const cost = totals[best];
    const top = bottom + best;
    if (bottom === top || !(costs[bottom] >= cost)) {
      const [before, after] = [totals[best - 1], totals[best + 1]];
      const shift = best > 0 && top + 1 < end ? (before - after) / (2 * (before - 2 * cost + after)) : 0;
      return { bottom, top, cost, shift: Math.abs(shift) <= 0.5 ? shift : 0 };
    }
    while (bottom < top && costs[bottom] >= cost) bottom++;
    while (end > top + 2 && costs[end - 1] > cost) end--;
  }
}
