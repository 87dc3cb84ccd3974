import { TIE } from "../../shared/tolerances";
import type { Chain, Policy } from "./chain";
import { meanShortage, shortShare } from "./shortage";
import { meanStock, SELDOM, stockedShare } from "./stock";
import { vendorStock } from "./vendor";

/** A policy with what it costs per period. */
export interface PricedPolicy extends Policy {
  readonly productionQty: number;
  readonly orderInterval: number;
  readonly totalCost: number;
  readonly buyerCost: number;
  readonly vendorCost: number;
  readonly orderingCost: number;
  readonly buyerHoldingCost: number;
  readonly backorderCost: number;
  readonly setupCost: number;
  readonly vendorHoldingCost: number;
  /** The share of time in stock. */
  readonly fillRate: number;
}

/** The buyer's mean stock and backorders, in units, and its share of time in stock. */
export interface BuyerStock {
  readonly stock: number;
  readonly backorders: number;
  readonly fillRate: number;
}

/** The terms of equation (2) for any delay, when orders keep their sequence. `cover` is r/D. */
export function stockInSequence({ demand, delay }: Chain, orderQty: number, cover: number): BuyerStock {
  const cycle = orderQty / demand;
  const backorders = demand * meanShortage(delay, cover, cycle);
  const stock = demand * (cover - delay.mean) + orderQty / 2 + backorders;
  return stock < SELDOM * backorders
    ? { stock: demand * meanStock(delay, cover, cycle), backorders, fillRate: stockedShare(delay, cover, cycle) }
    : { stock, backorders, fillRate: Math.max(0, 1 - shortShare(delay, cover, cycle)) };
}

/** Prices a policy given by r/D, which keeps its precision however long the fixed lead time is. */
export function priceWithCover(chain: Chain, orderQty: number, cover: number, shipments: number): PricedPolicy {
  const reorderPoint = chain.demand * (cover + chain.fixedLeadTime);
  return priceWithStock(chain, orderQty, reorderPoint, shipments, stockInSequence(chain, orderQty, cover));
}

/** The buyer's equation (2), the vendor's (6), and their sum (8). */
export function priceWithStock(
  chain: Chain,
  orderQty: number,
  reorderPoint: number,
  shipments: number,
  { stock, backorders, fillRate }: BuyerStock,
): PricedPolicy {
  const cycle = orderQty / chain.demand;
  const orderingCost = chain.orderCost / cycle;
  const buyerHoldingCost = chain.buyerHolding * stock;
  const backorderCost = chain.backorderCost * backorders;
  const setupCost = chain.setupCost / (shipments * cycle);
  const vendorHoldingCost = chain.vendorHolding * vendorStock(chain, orderQty, shipments);
  const buyerCost = orderingCost + buyerHoldingCost + backorderCost;
  const vendorCost = setupCost + vendorHoldingCost;
  return {
    orderQty,
    reorderPoint,
    shipments,
    productionQty: shipments * orderQty,
    orderInterval: cycle,
    totalCost: buyerCost + vendorCost,
    buyerCost,
    vendorCost,
    orderingCost,
    buyerHoldingCost,
    backorderCost,
    setupCost,
    vendorHoldingCost,
    fillRate,
  };
}

/** Of two policies that tie, the one with fewer shipments, or else the first. */
export function cheaper(first: PricedPolicy, second: PricedPolicy): PricedPolicy {
  const margin = second.shipments < first.shipments ? TIE : -TIE;
  return second.totalCost < first.totalCost * (1 + margin) ? second : first;
}
