import { warehouseStock, type Channels } from "./model";
import type { StockModel } from "./stock-model";

/** A cost to minimise: the buyer's stock, any warehouses' stock, and a price on each unit that is not committed. */
export interface Objective {
  readonly savingPerUnit: number;
  readonly warehouses: readonly { readonly holding: number; readonly lead: number }[];
}

/** Both sides together, equation (4.44). */
export function jointObjective(channels: Channels): Objective {
  return {
    savingPerUnit: channels.indirectCost - channels.directCost,
    warehouses: [
      { holding: channels.regionalHolding, lead: channels.regionalLead },
      { holding: channels.centralHolding, lead: channels.centralLead },
    ].filter(({ holding, lead }) => holding > 0 && lead > 0),
  };
}

/** The buyer alone, with money off each committed unit: equation (4.49). */
export function buyerObjective(discountPerUnit: number): Objective {
  return { savingPerUnit: discountPerUnit, warehouses: [] };
}

/** An objective as a function of the commitment, leaving out what does not depend on it. */
export class CostCurve {
  constructor(
    readonly channels: Channels,
    readonly stocks: StockModel,
    readonly objective: Objective,
  ) {}

  at(commitment: number): number {
    return this.buyerPart(commitment) + this.vendorPart(commitment);
  }

  /** The cost of the buyer's surplus and safety stock. */
  buyerPart(commitment: number): number {
    return this.buyerStockCost(commitment, commitment);
  }

  /** The cost of all else. */
  vendorPart(commitment: number): number {
    let cost = this.uncommitted(commitment);
    for (const { holding, lead } of this.objective.warehouses)
      cost += holding * warehouseStock(this.stocks, commitment, lead);
    return cost;
  }

  /**
   * No commitment from `low` to `high` costs less than this. As Q rises so does the surplus, while the buyer's safety
   * stock falls, and so does what a warehouse holds beyond n·Q.
   */
  floorBetween(low: number, high: number): number {
    let cost = this.buyerStockCost(low, high) + Math.min(this.uncommitted(low), this.uncommitted(high));
    for (const { holding, lead } of this.objective.warehouses)
      cost += holding * (warehouseStock(this.stocks, high, lead) - lead * (high - low));
    return cost;
  }

  /** The least that the vendor's part can be from this commitment up: a warehouse stocks at least n·Q. */
  vendorFloorFrom(commitment: number): number {
    const gap = this.channels.demand.mean - commitment;
    let cost = Math.min(this.uncommitted(commitment), 0);
    for (const { holding, lead } of this.objective.warehouses) cost -= holding * lead * gap;
    return cost;
  }

  private uncommitted(commitment: number): number {
    return this.objective.savingPerUnit * (this.channels.demand.mean - commitment);
  }

  private buyerStockCost(surplusAt: number, safetyAt: number): number {
    const { buyerHolding, buyerLead } = this.channels;
    return buyerHolding * (this.stocks.surplus(surplusAt) + this.stocks.buyerSafety(safetyAt, buyerLead + 1));
  }
}
