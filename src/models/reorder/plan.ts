// The best reorder policy under either kind of review, with what it costs. Continuous review has the (r, Q) costs of
// Zipkin, Foundations of Inventory Management (2000), chapter 6, and branch and bound on Q (continuous-search.ts).
// Periodic review has the (s, S) costs of Zheng and Federgruen (1991), and policy iteration (periodic-search.ts) or,
// for a fill rate, enumeration of S − s (periodic-fill-rate.ts).
import type { Distribution } from "../../shared/distributions";
import { InputError, mustBe } from "../../shared/input-error";
import { NEGLIGIBLE } from "../../shared/tolerances";
import { continuousPerformance } from "./continuous";
import { backorderCosts, fillRateCosts } from "./continuous-aims";
import { bestContinuous } from "./continuous-search";
import { demandOver, PERIOD_ROUNDOFF, periodDemand, type PeriodDemand } from "./demand";
import type { Losses } from "./losses";
import { periodicDemand, periodicPerformance } from "./periodic";
import { bestPeriodicFor } from "./periodic-fill-rate";
import { bestPeriodic } from "./periodic-search";
import type { Aim, Performance, Policy } from "./policy";
import { unitHolding, unitPrice, type Purchase } from "./purchase";

export const REVIEWS = ["continuous", "periodic"] as const;

/** An item with random demand. All rates are per period. */
export interface Item {
  /** Of one period. */
  readonly demand: Distribution;
  readonly leadTime: number;
  readonly orderCost: number;
  readonly holding: number;
  readonly backorderCost: number;
  readonly review: (typeof REVIEWS)[number];
}

export interface ReorderPlan {
  readonly item: Item;
  readonly demand: PeriodDemand;
  /** The demand over the lead time, under continuous review. */
  readonly lead?: Losses;
  readonly policy: Policy;
  readonly performance: Performance;
  /** h, at the order's price. */
  readonly holding: number;
  readonly unitPrice?: number;
  /** Set if the search stopped before it had ruled out every other policy. */
  readonly isUnproven?: boolean;
}

/** A lower target spreads the search so thinly that its steps miss the stock altogether. */
const LEAST_PERIODIC_FILL = 0.05;

const PURCHASE_TERMS = ["prices", "holdingRate", "packSize", "minimumOrder"] as const;

/** The cheapest policy for a backorder cost, or the cheapest that has a fill rate. */
export function bestPlan(item: Item & Aim & Purchase): ReorderPlan {
  const { backorderCost, fillRate, holding, packSize } = item;
  if (backorderCost > 0 && fillRate > 0)
    throw new InputError("backorderCost and fillRate are both given, but only one of them may be.");
  if (backorderCost === 0 && fillRate === 0)
    throw mustBe("backorderCost", "blank or 0", "above 0 unless fillRate is given");
  const demand = periodDemand(item.demand, item.leadTime);

  if (item.review === "periodic") {
    const term = PURCHASE_TERMS.find((name) => item[name]);
    if (term) throw new InputError(`${term} is given, but needs continuous review: periodic orders vary in size.`);
    if (holding === 0) throw mustBe("holding", 0, "above 0");
    if (fillRate > 0 && fillRate < LEAST_PERIODIC_FILL)
      throw mustBe("fillRate", fillRate, `at least ${LEAST_PERIODIC_FILL} under periodic review`);
    const periodic = periodicDemand(demand, wholeLeadTime(item));
    const policy = fillRate ? bestPeriodicFor(periodic, item, fillRate) : bestPeriodic(periodic, item, backorderCost);
    return { item, demand, policy, performance: periodicPerformance(periodic, policy), holding };
  }

  if (demand.isWhole && packSize !== undefined && !Number.isInteger(packSize))
    throw mustBe("packSize", packSize, "a whole number when demand is in whole numbers");
  const lead = demandOver(demand, item.leadTime);
  const policy = fillRate
    ? bestContinuous(item, demand, fillRateCosts(lead, demand, fillRate))
    : bestContinuous(item, demand, backorderCosts(lead, demand, backorderCost));
  return {
    item,
    demand,
    lead,
    policy,
    performance: continuousPerformance(lead, item.demand.mean, policy, demand.isWhole),
    holding: unitHolding(item, policy.band, policy.orderQty),
    unitPrice: item.prices && unitPrice(policy.band, policy.orderQty),
    isUnproven: !policy.isProven,
  };
}

export function givenPlan(item: Item, { reorderPoint, orderQty }: Policy): ReorderPlan {
  const demand = periodDemand(item.demand, item.leadTime);
  const plan = { item, demand, policy: { reorderPoint, orderQty }, holding: item.holding };
  if (item.review === "periodic")
    return { ...plan, performance: periodicPerformance(periodicDemand(demand, wholeLeadTime(item)), plan.policy) };

  if (orderQty === 0) throw mustBe("orderQty", 0, "above 0 under continuous review");
  // Whole orders keep the position whole, so a fraction in the reorder point changes nothing.
  const isWhole = demand.isWhole && Number.isInteger(orderQty);
  const policy = { reorderPoint: isWhole ? Math.floor(reorderPoint + NEGLIGIBLE) : reorderPoint, orderQty };
  const lead = demandOver(demand, item.leadTime);
  return { ...plan, lead, policy, performance: continuousPerformance(lead, item.demand.mean, policy, isWhole) };
}

function wholeLeadTime({ leadTime }: Item): number {
  const whole = Math.round(leadTime);
  if (Math.abs(leadTime - whole) > PERIOD_ROUNDOFF * whole)
    throw mustBe("leadTime", leadTime, "a whole number under periodic review");
  return whole;
}

/** Per period. */
type Costs = Record<"ordering" | "stock" | "backorders" | "purchases" | "total", number>;

export function costsOf({ item, performance, holding, unitPrice = 0 }: ReorderPlan): Costs {
  const ordering = item.orderCost * performance.ordersPerPeriod;
  const stock = holding * performance.stock;
  const backorders = item.backorderCost * performance.backorders;
  const purchases = unitPrice * item.demand.mean;
  return { ordering, stock, backorders, purchases, total: ordering + stock + backorders + purchases };
}
