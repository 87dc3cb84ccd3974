import { mustBe, showNumber } from "../../shared/input-error";
import type { Demand } from "./demand";
import { Excursions, type Sawtooth } from "./sawtooth";

export interface ReorderPolicy {
  /** r, on stock plus goods in transit. */
  readonly reorderPoint: number;
  /** Q, in units. */
  readonly orderQty: number;
  /** L, in periods. It may be a fraction. */
  readonly leadTime: number;
  readonly minLevel: number;
  readonly maxLevel?: number;
}

/** Shares and averages are over time, apart from the fill rate. */
export interface ReorderReplay {
  /** The share of demand met from stock. Undefined if there was no demand. */
  readonly fillRate: number | undefined;
  readonly shareBackordered: number;
  readonly shareBelowMin: number;
  readonly shareAboveMax: number | undefined;
  readonly averageStock: number;
  readonly averageBackorders: number;
  readonly averageBelowMin: number;
  readonly averageAboveMax: number | undefined;
  readonly orders: number;
  /** Stock less backorders at the end of each period. */
  readonly stock: Float64Array;
}

/** Quantities that differ by this fraction of all demand differ only by rounding. */
const ROUNDOFF = 1e-13;

/**
 * Replays an (r, Q) policy under continuous review, from r + Q on hand. Each period's demand runs evenly through it,
 * and unmet demand waits.
 *
 * With C(t) the demand up to time t, the level is r + Q − C(t) + Q·⌊C(t − L)/Q⌋. Both C(t) and C(t − L) are straight
 * over two parts of each period, so the level there is a sawtooth, which is integrated exactly.
 */
export function replayReorderPoint({ periods, total }: Demand, policy: ReorderPolicy): ReorderReplay {
  const { reorderPoint, orderQty, leadTime, minLevel, maxLevel } = policy;
  if (maxLevel !== undefined && maxLevel < minLevel)
    throw mustBe("maxLevel", maxLevel, `at least minLevel (${showNumber(minLevel)})`);
  const roundoff = ROUNDOFF * total;
  const ordersAfter = (demand: number): number => Math.floor((demand + Math.min(roundoff, orderQty / 2)) / orderQty);
  const onHand = new Excursions(0, 1, roundoff);
  const backordered = new Excursions(0, -1, roundoff);
  const belowMin = new Excursions(minLevel, -1, roundoff);
  const aboveMax = new Excursions(maxLevel ?? Infinity, 1, roundoff);

  /** C(t), C(t − L), and the orders that have arrived. */
  let wanted = 0;
  let wantedEarlier = 0;
  let arrived = 0;
  const level = (): number => reorderPoint + orderQty * (arrived + 1) - wanted;

  function record(sawtooth: Sawtooth): void {
    onHand.add(sawtooth);
    backordered.add(sawtooth);
    belowMin.add(sawtooth);
    aboveMax.add(sawtooth);
  }

  /** Moves time on, with demand at `rate` now and at `earlierRate` one lead time ago. */
  function advance(time: number, rate: number, earlierRate: number): void {
    const due = ordersAfter(wantedEarlier + earlierRate * time);
    const arrivals = due - arrived;
    const toFirst = arrivals > 0 ? ((arrived + 1) * orderQty - wantedEarlier) / earlierRate : time;
    const before = Math.min(Math.max(toFirst, 0), time);
    const top = level();
    record({ count: 1, duration: before, top, rise: 0, fall: rate * before });
    wanted += rate * time;
    wantedEarlier += earlierRate * time;
    if (arrivals === 0) return;

    arrived = due;
    const count = arrivals - 1;
    const duration = count > 0 ? Math.min(orderQty / earlierRate, (time - before) / count) : 0;
    const fall = rate * duration;
    if (count > 0) record({ count, duration, top: top - rate * before + orderQty, rise: orderQty - fall, fall });
    const after = Math.max(time - before - count * duration, 0);
    record({ count: 1, duration: after, top: level() + rate * after, rise: 0, fall: rate * after });
  }

  const wholeLead = Math.floor(leadTime);
  const partLead = leadTime - wholeLead;
  const demandIn = (period: number): number => (period < 0 ? 0 : periods[period]);
  const stock = new Float64Array(periods.length);
  let unmet = 0;
  for (let period = 0; period < periods.length; period++) {
    const rate = periods[period];
    const shortBefore = backordered.time;
    if (partLead > 0) advance(partLead, rate, demandIn(period - wholeLead - 1));
    advance(1 - partLead, rate, demandIn(period - wholeLead));
    unmet += rate * (backordered.time - shortBefore);
    stock[period] = Math.abs(level()) > roundoff ? level() : 0;
  }

  const share = ({ time }: Excursions): number => Math.min(time / periods.length, 1);
  const average = ({ area }: Excursions): number => area / periods.length;
  return {
    fillRate: total > 0 ? Math.max(1 - unmet / total, 0) : undefined,
    shareBackordered: share(backordered),
    shareBelowMin: share(belowMin),
    shareAboveMax: maxLevel === undefined ? undefined : share(aboveMax),
    averageStock: average(onHand),
    averageBackorders: average(backordered),
    averageBelowMin: average(belowMin),
    averageAboveMax: maxLevel === undefined ? undefined : average(aboveMax),
    orders: ordersAfter(total),
    stock,
  };
}
