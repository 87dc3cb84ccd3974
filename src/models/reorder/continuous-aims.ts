// For each aim under continuous review: the best reorder point for an order quantity, and bounds on what stock can cost.
import { averagesOf, pointFor } from "./continuous";
import type { PeriodDemand } from "./demand";
import { stockLeft, type Losses } from "./losses";
import { TARGET_ROUNDOFF } from "./policy";

/** An order quantity with its best reorder point. */
export interface Trial {
  readonly orderQty: number;
  readonly reorderPoint: number;
  /** h at this quantity's price. */
  readonly holding: number;
  /** Of holding and backorders, per period. */
  readonly stockCost: number;
}

export interface StockCosts<T extends Trial> {
  trial(qty: number, holding: number): T;
  /** k, such that the stock cost is at least k·Q/2, or k·(Q − 1)/2 in whole numbers. Steady demand reaches that. */
  leastSlope(holding: number): number;
  /**
   * A lower bound on the stock cost between two trials, whose error falls with the square of their distance.
   * It is a function of Q and of how far 1/Q has gone from the first trial to the second, and is quadratic in 1/Q.
   */
  boundBetween(small: T, large: T): (qty: number, progress: number) => number;
}

interface BackorderTrial extends Trial {
  /** The slope in Q of Q times the stock cost: the cost at the next position that a larger Q would take in. */
  readonly slope: number;
}

/**
 * The best r is out of stock for the share h/(h + b) of the time. Q times the stock cost is convex in Q (Zheng, 1992;
 * Federgruen and Zheng, 1992) and concave in h, so it lies above a blend of its tangents at two trials.
 */
export function backorderCosts(lead: Losses, { isWhole }: PeriodDemand, b: number): StockCosts<BackorderTrial> {
  const tangent = ({ orderQty, stockCost, slope }: BackorderTrial, qty: number): number =>
    slope + ((stockCost - slope) * orderQty) / qty;
  return {
    trial(orderQty, holding) {
      const balance = pointFor(lead, orderQty, holding / (holding + b));
      const reorderPoint = isWhole ? Math.ceil(balance) - 1 : balance;
      const { stock, backorders } = averagesOf(lead, reorderPoint, orderQty, isWhole);
      const costAt = (position: number): number => holding * stockLeft(lead, position) + b * lead.loss(position);
      const slope = Math.min(costAt(reorderPoint), costAt(reorderPoint + orderQty + Number(isWhole)));
      return { orderQty, reorderPoint, holding, stockCost: holding * stock + b * backorders, slope };
    },
    leastSlope: (holding) => 1 / (1 / holding + 1 / b),
    boundBetween: (small, large) => (qty, progress) =>
      (1 - progress) * tangent(small, qty) + progress * tangent(large, qty),
  };
}

interface FillTrial extends Trial {
  /** The reorder point and the stock at which the fill rate is met exactly, before any rounding up. */
  readonly exactPoint: number;
  readonly exactStock: number;
}

/**
 * The best r is the least that meets the fill rate β. As Q grows, r falls and r + Q rises. Q times the stock then has
 * the slope θ·J(r) + (1 − θ)·J(r + Q), where J is the stock left of a position and θ the part of the growth that lowers r.
 * Two trials bound each of these. The cost itself need not be convex in Q.
 */
export function fillRateCosts(lead: Losses, demand: PeriodDemand, fillRate: number): StockCosts<FillTrial> {
  const { isWhole, isDiscrete } = demand;
  const short = 1 - fillRate + (isDiscrete ? TARGET_ROUNDOFF * Math.min(fillRate, 1 - fillRate) : 0);
  const lift = isWhole ? fillRate / 2 : 0;
  return {
    trial(orderQty, holding) {
      const exactPoint = pointFor(lead, orderQty, short);
      const exactStock = averagesOf(lead, exactPoint, orderQty, false).stock;
      const reorderPoint = isWhole ? Math.ceil(exactPoint - 1e-12 * (orderQty + lead.sd)) : exactPoint;
      const stock = isWhole ? averagesOf(lead, reorderPoint, orderQty, true).stock : exactStock;
      return { orderQty, reorderPoint, holding, stockCost: holding * stock, exactPoint, exactStock };
    },
    leastSlope: (holding) => holding * fillRate ** 2,
    boundBetween(small, large) {
      const spareAtTop = Math.max(short - lead.sf(large.exactPoint + large.orderQty), 0);
      const lackAtBottom = Math.max(lead.sf(small.exactPoint) - short, 0);
      const theta = lackAtBottom > 0 ? spareAtTop / (spareAtTop + lackAtBottom) : 1;
      const slope =
        theta * stockLeft(lead, large.exactPoint) + (1 - theta) * stockLeft(lead, small.exactPoint + small.orderQty);
      return (qty, progress) =>
        (small.holding + progress * (large.holding - small.holding)) *
        (slope + ((small.exactStock - slope) * small.orderQty) / qty + lift);
    },
  };
}
