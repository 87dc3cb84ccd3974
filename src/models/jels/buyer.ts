import { newtonRoot } from "../../shared/numerics/roots";
import type { Chain } from "./chain";
import { lateShortShare, shortShare } from "./shortage";
import { lateStockedShare, SELDOM, stockedShare } from "./stock";

/** An order quantity Q with the best r/D for it. */
export interface Lot {
  readonly orderQty: number;
  readonly cover: number;
}

/** The best r/D for a cycle of Q/D periods, and the chances from which the derivatives of g follow. */
interface Cover {
  readonly cover: number;
  /** `shortShare` and `lateShortShare` at that r. */
  readonly share: number;
  readonly lateShare: number;
  /** The slope of g, over h_b + π. */
  readonly slope: number;
  /** The chances that the delay ends after the cycle that starts at `cover`, and within it. */
  readonly atEnd: number;
  readonly within: number;
}

/** A share this small loses digits when it is taken from 1, so Cantelli's inequality stands in for its quantile. */
const TINY_SHARE = 1e-7;

/**
 * The relative errors allowed in the first-order conditions for Q and for r. That of the cost is about their square.
 */
const STEADY_TOLERANCE = { qty: 1e-9, cover: 1e-11 };
/**
 * With varying demand the losses come from a quadrature, and are slow, so nothing is spent on digits that they lack.
 */
const VARYING_TOLERANCE = { qty: 1e-6, cover: 1e-8 };

/** Differences cancel over a cycle that is this small a share of the delay, in length or in chance. */
const SHORT_CYCLE = 1e-3;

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
  private readonly tolerance: typeof STEADY_TOLERANCE;
  /** The latest solution and −dr/dQ there, from which the next search starts. */
  private lastCover = 0;
  private lastCycle = 0;
  private coverSlope = 0.5;

  constructor(private readonly chain: Chain) {
    const { buyerHolding, backorderCost, delay } = chain;
    this.tolerance = chain.demandSd > 0 ? VARYING_TOLERANCE : STEADY_TOLERANCE;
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
    // The slope of g lies between h_b/2 − slack/Q² and h_b/2.
    const slack = (buyerHolding + backorderCost) * demand * demand * delay.secondLoss(0);
    const steepest = buyerHolding / 2 + b;
    const low = Math.max(least, Math.min(most, Math.sqrt(a / steepest)));
    const high = Math.max(low, Math.min(most, Math.sqrt((a + slack) / steepest)));
    const start = Math.log((this.lastCycle * demand) / low);
    return newtonRoot(
      (t) => this.condition(a, b, low * Math.exp(t)),
      start,
      0,
      Math.log(high / low),
      this.tolerance.qty,
    );
  }

  /**
   * The first-order condition for Q: the logarithm of marginal cost over marginal saving, with its derivative against
   * ln Q. It is nearly linear in that, so Newton's method needs few steps.
   */
  private condition(a: number, b: number, orderQty: number) {
    const { demand, buyerHolding, backorderCost, delay } = this.chain;
    const found = this.solveCover(orderQty / demand);
    const { cover, share, lateShare, atEnd, within } = found;
    // Over a short cycle the slope of g cancels. The delay's density is then nearly constant, which gives it directly.
    const isShort =
      cover > 0 && within < SHORT_CYCLE * Math.min(this.bestShortShare, this.bestStockedShare) && !delay.atoms;
    const slope = isShort ? within / 12 : found.slope;
    const curvature = (buyerHolding + backorderCost) * (2 * lateShare - atEnd - this.coverSlope * (share - atEnd));
    const fixedSaving = a / (orderQty * orderQty);
    const added = (buyerHolding + backorderCost) * Math.max(slope, 0) + Math.max(b, 0);
    const saved = fixedSaving + Math.max(-b, 0);
    return { value: Math.log(added / saved), slope: curvature / added + (2 * fixedSaving) / saved, orderQty, cover };
  }

  private solveCover(cycle: number): Cover {
    const { delay } = this.chain;
    const hasFormula = delay.family === "exponential" && cycle > SHORT_CYCLE * delay.mean;
    const found =
      this.bestStockedShare < SELDOM
        ? this.seldomStockedCover(cycle)
        : hasFormula
          ? this.exponentialCover(cycle)
          : this.searchCover(cycle);
    const coverSlope = (found.share - found.atEnd) / found.within;
    this.coverSlope = found.cover > 0 && coverSlope > 0 ? Math.min(coverSlope, 1) : 0;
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
    return { cover, share, lateShare, slope: this.bestShortShare / 2 - lateShare, atEnd, within: atStart * fall };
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
      this.lastCover - this.coverSlope * (cycle - this.lastCycle),
      bestShortShare > TINY_SHARE ? Math.max(0, mostCover - cycle) : 0,
      mostCover,
      this.tolerance.cover * (1 - bestShortShare),
    );
    const lateShare = lateShortShare(delay, cover, cycle);
    // In a short cycle the slope of g is smaller than the error in r. That error cancels if both terms use the same r.
    const reached = Math.abs(share / bestShortShare - 1) < 100 * this.tolerance.cover ? share : bestShortShare;
    return { cover, share, lateShare, slope: reached / 2 - lateShare, atEnd, within };
  }

  /**
   * The same condition written in P(L ≤ x), which keeps its digits when the best policy is nearly always out of stock.
   */
  private seldomStockedCover(cycle: number): Cover {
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
      this.lastCover - this.coverSlope * (cycle - this.lastCycle),
      Math.max(0, mostCover - cycle),
      mostCover,
      this.tolerance.cover,
    );
    const lateStocked = lateStockedShare(delay, cover, cycle);
    // Above r = 0 the share in stock is the optimal one by definition, so that is used in place of the computed one.
    const slope =
      cover > 0
        ? bestStockedShare * (stocked > 0 ? lateStocked / stocked - 0.5 : 0.5)
        : lateStocked - bestStockedShare / 2;
    return { cover, share: 1 - stocked, lateShare: 0.5 - lateStocked, slope, atEnd: 1 - inByEnd, within };
  }
}
