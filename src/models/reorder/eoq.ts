import { mustBe, showNumber } from "../../shared/input-error";
import { findRoot } from "../../shared/numerics/roots";
import type { Piece } from "../../shared/tariff/pieces";
import { bandsOf, endlessOrders, packsAbove, packsBelow, unitHolding, unitPrice, type Purchase } from "./purchase";

/** An item with steady, known demand. All rates are per period. */
export interface SteadyItem extends Purchase {
  /** D, in units. */
  readonly demand: number;
  /** K, for each order. */
  readonly orderCost: number;
  /** b, per unit short. Without it, no demand waits. */
  readonly backorderCost?: number;
  /** P. Without it, an order arrives all at once. */
  readonly productionRate?: number;
}

/** Costs are per period. */
export interface EconomicOrder {
  readonly orderQty: number;
  readonly cycle: number;
  readonly unitPrice: number | undefined;
  readonly maxStock: number;
  readonly maxBackorder: number;
  readonly orderingCost: number;
  readonly holdingCost: number;
  readonly backorderCost: number;
  readonly purchaseCost: number;
  readonly totalCost: number;
}

/**
 * The economic order quantity (Harris, 1913), with backorders, a production rate and price breaks as in Zipkin,
 * Foundations of Inventory Management (2000), chapter 3. Each band of the price has its own best quantity, which is
 * rounded both ways to whole packs; the cheapest of these is the optimum.
 */
export function economicOrder(item: SteadyItem): EconomicOrder {
  const { demand, productionRate, packSize } = item;
  if (productionRate !== undefined && productionRate <= demand)
    throw mustBe("productionRate", productionRate, `above demand (${showNumber(demand)})`);
  let best: EconomicOrder | undefined;
  for (const band of bandsOf(item))
    for (const ideal of idealQuantities(item, band)) {
      const qty = Math.min(Math.max(ideal, band.from), band.to);
      const above = packsAbove(qty, packSize);
      const below = Math.max(packsBelow(qty, packSize), band.from);
      best = cheaper(best, priced(item, band, below));
      if (above > below) best = cheaper(best, priced(item, band, above));
    }
  if (!best || best.orderQty === 0) throw endlessOrders();
  return best;
}

function cheaper(one: EconomicOrder | undefined, other: EconomicOrder): EconomicOrder {
  return !one || other.totalCost < one.totalCost ? other : one;
}

/** ρ = 1 − D/P: the level swings by this share of an order. */
const swingShare = ({ demand, productionRate = Infinity }: SteadyItem): number => 1 - demand / productionRate;

/** An order of `qty` with its best backorder, which is the share h/(h + b) of the swing. */
function priced(item: SteadyItem, band: Piece, qty: number): EconomicOrder {
  const { demand, orderCost, backorderCost: b } = item;
  const h = unitHolding(item, band, qty);
  const swing = swingShare(item) * qty;
  const inStock = b === undefined ? 1 : b / (h + b);
  const short = b === undefined ? 0 : h / (h + b);
  const orderingCost = orderCost === 0 ? 0 : (orderCost * demand) / qty;
  const holdingCost = (h * swing * inStock * inStock) / 2;
  const backorderCost = ((b ?? 0) * swing * short * short) / 2;
  const purchaseCost = demand * unitPrice(band, qty);
  return {
    orderQty: qty,
    cycle: qty / demand,
    unitPrice: item.prices && unitPrice(band, qty),
    maxStock: swing * inStock,
    maxBackorder: swing * short,
    orderingCost,
    holdingCost,
    backorderCost,
    purchaseCost,
    totalCost: orderingCost + holdingCost + backorderCost + purchaseCost,
  };
}

/**
 * Where the cost can be least for a band's price F + c·Q. F adds to the order cost, and holding is h = a + f/Q,
 * with a = holding + holdingRate·c and f = holdingRate·F.
 */
function idealQuantities(item: SteadyItem, band: Piece): number[] {
  const { demand, orderCost, holding, holdingRate, backorderCost: b } = item;
  const a = holding + holdingRate * band.rate;
  const f = holdingRate * band.fixed;
  const ordering = (2 * (orderCost + band.fixed) * demand) / swingShare(item);
  if (ordering <= 0) return [band.from];
  const squareRoot = Math.sqrt(ordering / a + (b === undefined ? 0 : ordering / b));
  if (b === undefined || f === 0) return [squareRoot];

  // The best backorder now changes with Q, so the square root is only an upper bound. This has the sign of the cost's slope.
  const slope = (qty: number): number => (a * b * qty * qty + ((b * f) / (a + b + f / qty)) ** 2) / (a + b) - ordering;
  // It rises with Q. Under prices that rise with the quantity it may fall first, and then the band's ends compete.
  const turn = f > 0 ? 0 : (-f * (1 + Math.cbrt(b / a))) / (a + b);
  const low = Math.max(band.from, turn);
  const root = findRoot(slope, low, Math.max(low, Math.min(band.to, squareRoot)), 0);
  return f > 0 ? [root] : [band.from, root];
}
