import type { Distribution } from "../../shared/distributions";
import { mustBe, showNumber } from "../../shared/input-error";

/** One selling season. Money is per unit. */
export interface Season {
  readonly demand: Distribution;
  readonly price: number;
  readonly cost: number;
  /** What a unit left over fetches. Negative if it costs money to get rid of. */
  readonly salvage: number;
  /** For each unit of unmet demand, on top of the lost margin. */
  readonly shortagePenalty: number;
}

/** An order, with what it is expected to bring. */
export interface SeasonOrder {
  readonly orderQty: number;
  readonly profit: number;
  readonly sales: number;
  readonly leftover: number;
  readonly shortage: number;
  /** The share of demand that is met. */
  readonly fillRate: number;
  /** The chance that all of it is. */
  readonly serviceLevel: number;
}

/**
 * The newsvendor's order: the least quantity that covers demand with the chance u/(u + o), where a unit too few loses
 * u and a unit too many loses o. Arrow, Harris and Marschak (1951).
 */
export function newsvendor({ demand, price, cost, salvage, shortagePenalty }: Season): SeasonOrder {
  if (!(demand.mean > 0)) throw mustBe("demand: the mean", demand.mean, "above 0");
  if (salvage > cost || (salvage === cost && demand.max === Infinity))
    throw mustBe("salvage", salvage, `below cost (${showNumber(cost)}), or no order would be too large`);
  const underage = price + shortagePenalty - cost;
  const overage = cost - salvage;
  const orderQty = underage > 0 ? Math.max(demand.quantile(underage / (underage + overage)), 0) : 0;

  const shortage = Math.min(demand.loss(orderQty), demand.mean);
  const sales = Math.min(demand.mean - shortage, orderQty);
  const leftover = orderQty - sales;
  return {
    orderQty,
    profit: (price - cost) * sales - overage * leftover - shortagePenalty * shortage,
    sales,
    leftover,
    shortage,
    fillRate: sales / demand.mean,
    serviceLevel: demand.cdf(orderQty),
  };
}
