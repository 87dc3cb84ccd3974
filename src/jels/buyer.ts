import { newtonRoot } from "../numerics/roots";
import type { Chain } from "./chain";
import { lateShortShare, shortShare } from "./shortage";

/** An order quantity Q with the best r/D for it. */
export interface Lot {
  readonly orderQty: number;
  readonly cover: number;
}

/**
 * The buyer's side of the problem. Call g(Q) its holding and backorder cost at the best r ≥ 0 for Q. That is convex
 * for any delay, with a slope from 0 to h_b/2. The buyer alone, and both sides together at any number of shipments,
 * each minimise a/Q + b·Q + g(Q) for some a and b.
 */
export class Buyer {
  /** h_b/(h_b + π): the share of demand that is backordered at the best r, unless that r is 0. Equation (3). */
  private readonly bestShortShare: number;
  /** The best r/D as Q nears 0, and so the most that it can be. */
  private readonly mostCover: number;
  /** The latest solution and how it moves with the cycle, from which the next search starts. */
  private lastCover = 0;
  private lastCycle = 0;
  private drift = 0.5;

  constructor(private readonly chain: Chain) {
    const { buyerHolding, backorderCost, delay } = chain;
    const share = (this.bestShortShare = buyerHolding / (buyerHolding + backorderCost));
    // A share too small to take from 1 has no quantile to look up; Cantelli's inequality bounds it instead.
    const most =
      share > 1e-7 ? delay.quantile(1 - share) : Math.min(delay.max, delay.mean + delay.sd / Math.sqrt(share));
    this.lastCover = this.mostCover = backorderCost > 0 ? Math.max(0, most) : 0;
  }

  /** The best r/D for an order quantity. */
  coverFor(orderQty: number): number {
    return this.solveCover(orderQty / this.chain.demand).cover;
  }

  /** The lot from `least` to `most` that minimises a/Q + b·Q + g(Q). It needs b > −h_b/2, and a or `least` above 0. */
  bestLot(a: number, b: number, least = 0, most = Infinity): Lot {
    const { demand, buyerHolding, backorderCost, delay } = this.chain;
    // The slope of g lies between h_b/2 − reach/Q² and h_b/2.
    const reach = (buyerHolding + backorderCost) * demand * demand * delay.secondLoss(0);
    const steepest = buyerHolding / 2 + b;
    const low = Math.max(least, Math.min(most, Math.sqrt(a / steepest)));
    const high = Math.max(low, Math.min(most, Math.sqrt((a + reach) / steepest)));
    const start = Math.log((this.lastCycle * demand) / low);
    return newtonRoot((t) => this.balance(a, b, low * Math.exp(t)), start, 0, Math.log(high / low), 1e-9);
  }

  /**
   * The logarithm of what a larger Q adds to the cost over what it saves, with its derivative against ln Q.
   * It is zero at the best Q and nearly straight, so Newton's method needs few steps.
   */
  private balance(a: number, b: number, orderQty: number) {
    const { demand, buyerHolding, backorderCost, delay } = this.chain;
    const cycle = orderQty / demand;
    const { cover, share, atEnd } = this.solveCover(cycle);
    const lateShare = lateShortShare(delay, cover, cycle);
    const rise = Math.max(0, buyerHolding / 2 - (buyerHolding + backorderCost) * lateShare);
    const bend = (buyerHolding + backorderCost) * (2 * lateShare - atEnd - this.drift * (share - atEnd));
    const spreadCost = a / (orderQty * orderQty);
    const added = rise + Math.max(b, 0);
    const saved = spreadCost + Math.max(-b, 0);
    return { value: Math.log(added / saved), slope: bend / added + (2 * spreadCost) / saved, orderQty, cover };
  }

  /** Equation (3) for any delay. The search is on the logarithm of the short share: one step for an exponential. */
  private solveCover(cycle: number) {
    const { bestShortShare, mostCover } = this;
    const { delay } = this.chain;
    const found = newtonRoot(
      (cover) => {
        const share = shortShare(delay, cover, cycle);
        const atEnd = delay.sf(cover + cycle);
        const within = delay.sf(cover) - atEnd;
        return {
          value: Math.log(bestShortShare / share),
          slope: within / (cycle * share),
          cover,
          share,
          atEnd,
          within,
        };
      },
      this.lastCover - this.drift * (cycle - this.lastCycle),
      bestShortShare > 1e-7 ? Math.max(0, mostCover - cycle) : 0,
      mostCover,
      1e-11 * (1 - bestShortShare),
    );
    const drift = (found.share - found.atEnd) / found.within;
    this.drift = found.cover > 0 && drift > 0 ? Math.min(drift, 1) : 0;
    this.lastCover = found.cover;
    this.lastCycle = cycle;
    return found;
  }
}
