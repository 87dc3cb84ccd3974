import { type Chain, checkChain, type Policy } from "./chain";
import { meanShortage, shortShare } from "./shortage";
import { meanStock, SELDOM, stockedShare } from "./stock";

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
  /** The share of demand met from stock. */
  readonly fillRate: number;
}

/** Average stock at a vendor that makes `shipments` lots in one run and ships them as they are ready. Equation (5). */
export function vendorStock({ demand, productionRate }: Chain, orderQty: number, shipments: number): number {
  const utilisation = demand / productionRate;
  return (orderQty / 2) * ((shipments - 1) * (1 - utilisation) + utilisation);
}

/** What a policy costs: the buyer's equation (2) for any delay, the vendor's (6), and their sum (8). */
export function priceJels(chain: Chain, { orderQty, reorderPoint, shipments }: Policy): PricedPolicy {
  checkChain(chain);
  return priceWithCover(chain, orderQty, reorderPoint / chain.demand - chain.fixedLeadTime, shipments, reorderPoint);
}

/** The same, given r/D: that keeps its precision however long the fixed lead time is. */
export function priceWithCover(
  chain: Chain,
  orderQty: number,
  cover: number,
  shipments: number,
  reorderPoint = chain.demand * (cover + chain.fixedLeadTime),
): PricedPolicy {
  const { demand, delay } = chain;
  const cycle = orderQty / demand;
  const backorders = demand * meanShortage(delay, cover, cycle);
  const stockByDifference = demand * (cover - delay.mean) + orderQty / 2 + backorders;
  const isSeldomStocked = stockByDifference < SELDOM * backorders;
  const buyerStock = isSeldomStocked ? demand * meanStock(delay, cover, cycle) : stockByDifference;

  const orderingCost = chain.orderCost / cycle;
  const buyerHoldingCost = chain.buyerHolding * buyerStock;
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
    fillRate: isSeldomStocked ? stockedShare(delay, cover, cycle) : Math.max(0, 1 - shortShare(delay, cover, cycle)),
  };
}
