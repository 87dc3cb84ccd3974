import type { ItemForecast } from "./forecast";

export type Unmet = "lost" | "backorder";

/** How an item is bought and what it is worth. Times are in the history's periods. */
export interface Terms {
  readonly leadTime: number;
  readonly leadTimeSd: number;
  /** Periods between orders. */
  readonly review: number;
  /** Orders are multiples of this. */
  readonly pack: number;
  readonly minimumOrder: number;
  /** The order cost divided by the cost of holding a unit for a period, or 0. */
  readonly orderCostRatio: number;
  /** What a unit of stock counts for: its value, or its holding cost when the aim is the least cost. */
  readonly stockWeight: number;
  /** What a unit of demand counts for: its shortage cost, or its value. */
  readonly demandWeight: number;
  /** The item's own least fill rate, or 0. */
  readonly fillFloor: number;
}

/** An item to plan for. */
export interface Planned {
  readonly forecast: ItemForecast;
  readonly terms: Terms;
}

export interface Stock {
  /** Negative for backorders. */
  readonly onHand: number;
  readonly onOrder: number;
}

/** Quantities or times that differ by less than this differ only by rounding. */
export const ROUNDING = 1e-9;

/** The least order of at least `quantity` that the supplier takes. */
export function roundUp({ pack, minimumOrder }: Terms, quantity: number): number {
  return quantity > ROUNDING ? Math.ceil(Math.max(quantity, minimumOrder) / pack - ROUNDING) * pack : 0;
}

/** The least order worth placing at a demand `rate`: the economic order quantity, if that outlasts a review. */
export function leastLot(terms: Terms, rate: number): number {
  const { orderCostRatio, review, pack } = terms;
  const economic = Math.sqrt(2 * orderCostRatio * rate);
  return roundUp(terms, pack * (economic > rate * review ? Math.max(1, Math.round(economic / pack)) : 1));
}
