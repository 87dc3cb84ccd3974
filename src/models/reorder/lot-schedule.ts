import { InputError } from "../../shared/input-error";

export interface KnownDemand {
  /** Units wanted in each period. */
  readonly demands: Float64Array;
  /** K, for each order. */
  readonly orderCost: number;
  /** h, per unit in stock at the end of a period. */
  readonly holding: number;
  /** Before the first period. Negative for backorders. */
  readonly onHand: number;
  /** Whole periods. */
  readonly leadTime: number;
}

export interface LotSchedule {
  /** By the period in which they are placed. */
  readonly orders: Float64Array;
  /** The same by the period in which they arrive. */
  readonly receipts: Float64Array;
  /** At the end of each period. Negative where demand waits for the first order that can arrive. */
  readonly stock: Float64Array;
  readonly orderCount: number;
  readonly orderingCost: number;
  readonly holdingCost: number;
  /** The demand that no order can reach in time. */
  readonly late: number;
}

/** A need under this fraction of the stock on hand is rounding. */
const ROUNDOFF = 1e-12;

/** The cheapest orders that meet known demand, net of the stock on hand. Wagner and Whitin (1958). */
export function lotSchedule({ demands, orderCost, holding, onHand, leadTime }: KnownDemand): LotSchedule {
  const count = demands.length;
  const stock = new Float64Array(count);
  const needs = new Float64Array(count);
  let left = onHand;
  let late = 0;
  for (let period = 0; period < count; period++) {
    if (Number.isNaN(demands[period]))
      throw new InputError(`demands has no number for period ${period + 1}, but must have one for every period.`);
    left -= demands[period];
    if (Math.abs(left) <= ROUNDOFF * onHand) left = 0;
    if (left < 0 && period < leadTime) late = -left;
    else if (left < 0) {
      needs[period] = -left;
      left = 0;
    }
    stock[period] = left;
  }

  const lastOrder = lastOrders(needs, orderCost, holding);
  const receipts = new Float64Array(count);
  let orderCount = 0;
  for (let period = count - 1; period >= 0; period--) {
    if (needs[period] === 0) continue;
    const start = lastOrder[period];
    let lot = needs[period];
    while (period > start) {
      stock[--period] += lot;
      lot += needs[period];
    }
    receipts[start] = lot;
    orderCount++;
  }
  const orders = new Float64Array(count);
  orders.set(receipts.subarray(leadTime));
  const held = stock.reduce((sum, units) => sum + Math.max(units, 0), 0);
  return {
    orders,
    receipts,
    stock,
    orderCount,
    orderingCost: orderCost * orderCount,
    holdingCost: holding * held,
    late,
  };
}

/** A plan whose last order arrives in period `start`. It costs h·Σ t·d(t) + base − h·start·Σ d(t), summed up to now. */
interface Line {
  readonly start: number;
  readonly base: number;
}

/**
 * For each period with a need, when the last order arrives in the cheapest plan up to that period.
 * Each choice is a line in the demand so far, so their lower envelope gives the recursion in linear time
 * (Wagelmans, van Hoesel and Kolen, 1992).
 */
function lastOrders(needs: Float64Array, orderCost: number, holding: number): Int32Array {
  const lastOrder = new Int32Array(needs.length);
  const envelope: Line[] = [];
  const at = ({ start, base }: Line, demand: number): number => base - holding * start * demand;
  const crossing = (early: Line, later: Line): number => (later.base - early.base) / (later.start - early.start);
  let best = 0;
  let demand = 0;
  let cost = 0;
  for (let period = 0; period < needs.length; period++) {
    if (needs[period] === 0) continue;
    const line = { start: period, base: cost + orderCost + holding * period * demand };
    for (let top = envelope.length - 1; top > best; top--) {
      if (crossing(envelope[top - 1], envelope[top]) < crossing(envelope[top], line)) break;
      envelope.pop();
    }
    envelope.push(line);
    demand += needs[period];
    // Of two plans that tie, the later order holds less stock.
    while (best + 1 < envelope.length && at(envelope[best + 1], demand) <= at(envelope[best], demand)) best++;
    cost = at(envelope[best], demand);
    lastOrder[period] = envelope[best].start;
  }
  return lastOrder;
}
