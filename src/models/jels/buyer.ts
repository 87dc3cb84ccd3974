import { newtonRoot } from "../../shared/numerics/roots";
import type { Chain } from "./chain";
import { lateShortShare, shortShare } from "./shortage";
import { lateStockedShare, SELDOM, stockedShare } from "./stock";

/** An order quantity Q with the best r/D for it. */
export interface Lot {
  readonly orderQty: number;
  readonly cover: number;
}

/** The best r/D for a cycle, and the chances from which the cost's derivatives there follow. */
interface Cover {
  readonly cover: number;
  readonly share: number;
  readonly lateShare: number;
  /** The slope of g, over h_b + π. */
  readonly rise: number;
  /** The chances that the delay ends after the cycle that starts at `cover`, and within it. */
  readonly atEnd: number;
  readonly within: number;
}

/** A share this small loses digits when it is taken from 1, so Cantelli's inequality stands in for its quantile. */
const TINY_SHARE = 1e-7;

/**
 * The buyer's side of the problem. Call g(Q) its holding and backorder cost at the best r ≥ 0 for Q. That is convex
 * for any delay, with a slope from 0 to h_b/2. The buyer alone, and both sides together at any number of shipments,
 * each minimise a/Q + b·Q + g(Q) for some a and b.
 */
export class Buyer {
  /** h_b/(h_b + π): the share of demand that is backordered at the best r, unless that r is 0. Equation (3). */
  private readonly bestShortShare: number;
  /** One less that, which keeps its digits when backorders cost next to nothing. */
  private readonly bestStockedShare: number;
  /** The best r/D as Q nears 0, and so the most that it can be. */
  private readonly mostCover: number;
  /** The latest solution and how it moves with the cycle, from which the next search starts. */
  private lastCover = 0;
  private lastCycle = 0;
  private drift = 0.5;

  constructor(private readonly chain: Chain) {
    const { buyerHolding, backorderCost, delay } = chain;
    const share = (this.bestShortShare = buyerHolding / (buyerHolding + backorderCost));
    this.bestStockedShare = backorderCost / (buyerHolding + backorderCost);
    const most =
      share > TINY_SHARE
        ? delay.quantile(this.bestStockedShare)
        : Math.min(delay.max, delay.mean + delay.sd / Math.sqrt(share));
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
    const found = this.solveCover(orderQty / demand);
    const { cover, share, lateShare, atEnd, within } = found;
    // Over so short a cycle the delay's density is level, which gives a slope that a difference of shares has lost.
    const isLevel = cover > 0 && within < 1e-3 * Math.min(this.bestShortShare, this.bestStockedShare) && !delay.atoms;
    const rise = isLevel ? within / 12 : found.rise;
    const bend = (buyerHolding + backorderCost) * (2 * lateShare - atEnd - this.drift * (share - atEnd));
    const spreadCost = a / (orderQty * orderQty);
    const added = (buyerHolding + backorderCost) * Math.max(rise, 0) + Math.max(b, 0);
    const saved = spreadCost + Math.max(-b, 0);
    return { value: Math.log(added / saved), slope: bend / added + (2 * spreadCost) / saved, orderQty, cover };
  }

  private solveCover(cycle: number): Cover {
    const { delay } = this.chain;
    const hasFormula = delay.family === "exponential" && cycle > 1e-3 * delay.mean;
    const found =
      this.bestStockedShare < SELDOM
        ? this.sparseCover(cycle)
        : hasFormula
          ? this.exponentialCover(cycle)
          : this.searchCover(cycle);
    const drift = (found.share - found.atEnd) / found.within;
    this.drift = found.cover > 0 && drift > 0 ? Math.min(drift, 1) : 0;
    this.lastCover = found.cover;
    this.lastCycle = cycle;
    return found;
  }

  /** Equation (3), with r = 0 where that is negative. Its terms cancel in a cycle far shorter than the delay. */
  private exponentialCover(cycle: number): Cover {
    const { mean } = this.chain.delay;
    const length = cycle / mean;
    const fall = -Math.expm1(-length);
    const atStart = Math.min(1, (this.bestShortShare * length) / fall);
    const share = (atStart * fall) / length;
    const atEnd = atStart * (1 - fall);
    const cover = atStart < 1 ? -mean * Math.log(atStart) : 0;
    const lateShare = (share - atEnd) / length;
    return { cover, share, lateShare, rise: this.bestShortShare / 2 - lateShare, atEnd, within: atStart * fall };
  }

  /** The same condition for any delay. */
  private searchCover(cycle: number): Cover {
    const { bestShortShare, mostCover } = this;
    const { delay } = this.chain;
    const { cover, share, atEnd, within } = newtonRoot(
      (cover) => {
        const share = shortShare(delay, cover, cycle);
        const atEnd = delay.sf(cover + cycle);
        const within = delay.sf(cover) - atEnd;
        const value = Math.log(bestShortShare / share);
        return { value, slope: within / (cycle * share), cover, share, atEnd, within };
      },
      this.lastCover - this.drift * (cycle - this.lastCycle),
      bestShortShare > TINY_SHARE ? Math.max(0, mostCover - cycle) : 0,
      mostCover,
      1e-11 * (1 - bestShortShare),
    );
    const lateShare = lateShortShare(delay, cover, cycle);
    // In a short cycle the slope is smaller than the search's error, which cancels if both terms have it.
    const reached = Math.abs(share / bestShortShare - 1) < 1e-9 ? share : bestShortShare;
    return { cover, share, lateShare, rise: reached / 2 - lateShare, atEnd, within };
  }

  /** The same from the side of the stock, for a buyer that is best off nearly always short. */
  private sparseCover(cycle: number): Cover {
    const { bestStockedShare, mostCover } = this;
    const { delay } = this.chain;
    const { cover, stocked, inByEnd, within } = newtonRoot(
      (cover) => {
        const stocked = stockedShare(delay, cover, cycle);
        const inByEnd = delay.cdf(cover + cycle);
        const within = inByEnd - delay.cdf(cover);
        const value = bestStockedShare > 0 ? Math.log(stocked / bestStockedShare) : 0;
        return { value, slope: within / (cycle * stocked), cover, stocked, inByEnd, within };
      },
      this.lastCover - this.drift * (cycle - this.lastCycle),
      Math.max(0, mostCover - cycle),
      mostCover,
      1e-11,
    );
    const lateStocked = lateStockedShare(delay, cover, cycle);
    // Where r is free its share is the best one, though rounding in r may hide that.
    const rise =
      cover > 0
        ? bestStockedShare * (stocked > 0 ? lateStocked / stocked - 0.5 : 0.5)
        : lateStocked - bestStockedShare / 2;
    return { cover, share: 1 - stocked, lateShare: 0.5 - lateStocked, rise, atEnd: 1 - inByEnd, within };
  }
}
