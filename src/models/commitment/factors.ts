import { checkServiceLevel } from "./model";
import { normalStocks } from "./normal-stocks";

/** k(z), ψ and φ: the surplus per σ, and the buyer's and a vendor's safety stock per σ·√n. */
export interface Factors {
  readonly surplus: number;
  readonly buyer: number;
  readonly vendor: number;
}

/** The factors at one point, from the same curves that price a commitment for normal demand. */
export function factorsAt(z: number, serviceLevel: number, periods: number): Factors {
  checkServiceLevel(serviceLevel);
  const stocks = normalStocks(z, 1, serviceLevel);
  return {
    surplus: stocks.surplus(0),
    buyer: stocks.buyerSafety(0, periods) / Math.sqrt(periods),
    vendor: stocks.vendorSafety(0, periods) / Math.sqrt(periods),
  };
}
