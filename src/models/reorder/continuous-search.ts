import { minimize } from "../../shared/numerics/minimize";
import type { Piece } from "../../shared/tariff/pieces";
import type { StockCosts, Trial } from "./continuous-aims";
import type { PeriodDemand } from "./demand";
import type { Policy } from "./policy";
import { bandsOf, endlessOrders, packsAbove, packsBelow, unitHolding, unitPrice, type Purchase } from "./purchase";

/** The search proves that no quantity saves more than this fraction of the cost, purchases aside. */
const GAP = { packs: 1e-10, anyQuantity: 1e-7 };
/** Quantities within this fraction of each other are not told apart. */
const NARROWEST = 1e-9;
/** Inputs of wildly different sizes can leave bounds that rounding never closes. The search then stops here. */
const MOST_TRIALS = 20_000;
/** Where orders cost nothing to place, one under this fraction of a period's demand has shrunk to nothing. */
const VANISHING = 1e-3;

export interface BestOrder extends Policy {
  readonly band: Piece;
  /** False if the search stopped before it had ruled out every other quantity. */
  readonly isProven: boolean;
}

/**
 * The cheapest (r, Q) policy, by branch and bound on Q within each band of the price: a range of quantities is halved
 * until a lower bound on its cost rules it out. This needs no convexity, which fill rates and price breaks can lack.
 */
export function bestContinuous<T extends Trial>(
  item: Purchase & { readonly orderCost: number },
  { law, isWhole }: PeriodDemand,
  costs: StockCosts<T>,
): BestOrder {
  const pack = item.packSize ?? (isWhole ? 1 : undefined);
  const bands = bandsOf(item, pack);
  const rate = law.mean;
  const orderingOf = (band: Piece): number => (item.orderCost + band.fixed) * rate;
  const isFreeToOrder = (band: Piece): boolean => band.from === 0 && orderingOf(band) === 0;
  const leastOf = (band: Piece): number => (isFreeToOrder(band) ? (VANISHING * rate) / 10 : band.from);
  const within = (band: Piece, qty: number): number => Math.min(Math.max(qty, leastOf(band)), band.to);
  const buying = (band: Piece, qty: number): number => orderingOf(band) / qty + band.rate * rate;

  let best = { band: bands[0], orderQty: NaN, reorderPoint: NaN, cost: Infinity };
  let cutOff = Infinity;
  let trials = 0;

  function tryOut(band: Piece, qty: number): T {
    trials++;
    const trial = costs.trial(qty, unitHolding(item, band, qty));
    const cost = buying(band, qty) + trial.stockCost;
    if (cost < best.cost) {
      best = { band, orderQty: qty, reorderPoint: trial.reorderPoint, cost };
      const gap = (cost - rate * unitPrice(band, qty)) * (pack ? GAP.packs : GAP.anyQuantity);
      cutOff = cost - gap - 4 * Number.EPSILON * cost;
    }
    return trial;
  }

  function boundOf(band: Piece, small: T, large: T): number {
    const stockCost = costs.boundBetween(small, large);
    return leastOfQuadratic((progress) => {
      const qty = 1 / ((1 - progress) / small.orderQty + progress / large.orderQty);
      return buying(band, qty) + stockCost(qty, progress);
    });
  }

  function branch(band: Piece, small: T, large: T, bound: number): void {
    if (!(bound < cutOff) || trials >= MOST_TRIALS) return;
    const qty = packsAbove(Math.sqrt(small.orderQty * large.orderQty) - (pack ?? 0) / 2, pack);
    if (!(qty > small.orderQty * (1 + NARROWEST) && qty < large.orderQty * (1 - NARROWEST))) return;
    const middle = tryOut(band, qty);
    const [below, above] = [boundOf(band, small, middle), boundOf(band, middle, large)];
    if (above < below) branch(band, middle, large, above);
    branch(band, small, middle, below);
    if (above >= below) branch(band, middle, large, above);
  }

  const slopeOf = (band: Piece): number =>
    costs.leastSlope(Math.min(unitHolding(item, band, band.from), unitHolding(item, band, band.to)));
  for (const band of bands) {
    const steadyQty = Math.sqrt(Math.max((2 * orderingOf(band)) / slopeOf(band), 0));
    tryOut(band, packsAbove(within(band, steadyQty), pack));
  }
  for (const band of bands) {
    // Only between the roots of a quadratic would even steady demand cost less than the best so far.
    const slope = slopeOf(band);
    const room = best.cost - band.rate * rate + (isWhole ? slope / 2 : 0);
    const rootSum = room + Math.sqrt(room * room - 2 * slope * orderingOf(band));
    const least = packsAbove(Math.max((2 * orderingOf(band)) / rootSum, leastOf(band)), pack);
    const most = packsBelow(Math.min(rootSum / slope, band.to), pack);
    if (least <= most) branch(band, tryOut(band, least), tryOut(band, most), -Infinity);
  }
  const isProven = trials < MOST_TRIALS;

  // The cost is flat near its minimum, so a line search settles the last digits of the quantity.
  const { band, orderQty } = best;
  const costOf = (qty: number): number => buying(band, qty) + tryOut(band, qty).stockCost;
  if (!pack) minimize(costOf, within(band, 0.9 * orderQty), within(band, 1.1 * orderQty), 1e-7 * orderQty);
  if (isFreeToOrder(band) && best.orderQty < VANISHING * rate) throw endlessOrders();
  return { band, orderQty: best.orderQty, reorderPoint: best.reorderPoint, isProven };
}

/** The least value of a quadratic from 0 to 1. */
function leastOfQuadratic(f: (x: number) => number): number {
  const [start, middle, end] = [f(0), f(0.5), f(1)];
  const vertex = 0.5 + (start - end) / (4 * (start - 2 * middle + end));
  return Math.min(start, end, vertex > 0 && vertex < 1 ? f(vertex) : middle);
}
