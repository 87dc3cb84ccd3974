import { TIE } from "../../shared/tolerances";
import type { Chain } from "./chain";

/** Average stock at a vendor that makes `shipments` lots in one run and ships them as they are ready. Equation (5). */
export function vendorStock({ demand, productionRate }: Chain, orderQty: number, shipments: number): number {
  const utilisation = demand / productionRate;
  return (orderQty / 2) * ((shipments - 1) * (1 - utilisation) + utilisation);
}

/** Equation (6). */
export function vendorCost(chain: Chain, orderQty: number, shipments: number): number {
  const setups = chain.demand / (shipments * orderQty);
  return chain.setupCost * setups + chain.vendorHolding * vendorStock(chain, orderQty, shipments);
}

/** The production run B = n·Q that the vendor would choose if n need not be whole. */
export function idealRunOf({ demand, productionRate, setupCost, vendorHolding }: Chain): number {
  return setupCost > 0 ? Math.sqrt((2 * demand * setupCost) / (vendorHolding * (1 - demand / productionRate))) : 0;
}

/** The least n with n·(n + 1) ≥ (B/Q)²: condition (7). */
export function shipmentsFor(idealRun: number, orderQty: number): number {
  const ratio = (idealRun / orderQty) * (1 - TIE);
  return Math.max(1, Math.ceil(Math.sqrt(0.25 + ratio * ratio) - 0.5));
}
