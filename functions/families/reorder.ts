import { bestPlan, costsOf, givenPlan, noteOnHoldingRate, notesOn, REVIEWS } from "../../src/models/reorder";
import type { ReorderPlan } from "../../src/models/reorder";
import { anyNumber, arg, choice, define, distribution, field, nonNegative, optional, serviceLevel } from "../cells";
import { showNumber, type Family, type Fields } from "../cells";
import { eoq, lotSizes, season } from "./reorder-quantities";
import { COSTS, LOTS, PRICES } from "./reorder-terms";

const ITEM = {
  demand: arg(distribution, 'Units wanted in one period, as a distribution such as "gamma(100, 30)" or "poisson(4)".'),
  leadTime: arg(nonNegative, "Periods that an order takes to arrive. A whole number under periodic review."),
  ...COSTS,
};
const BACKORDER_HELP = "Cost of keeping one unit of demand waiting for one period.";
const REVIEW = arg(
  optional(choice(REVIEWS), "continuous"),
  '"continuous" (default) orders a fixed quantity at any moment; "periodic" tops up at the start of a period.',
);

const FIELDS: Fields<ReorderPlan> = {
  reorder_point: field("quantity", "Order when stock plus orders fall to this", (p) => p.policy.reorderPoint),
  order_qty: field("quantity", "Units in an order; under periodic review, the fewest", (p) => p.policy.orderQty),
  order_up_to: field(
    "quantity",
    "Stock plus orders just after ordering",
    (p) => p.policy.reorderPoint + p.policy.orderQty,
  ),
  safety_stock: field(
    "quantity",
    "Average stock, less backorders, before a delivery",
    (p) => p.performance.safetyStock,
  ),
  total_cost: field("money", "The whole cost per period", (p) => costsOf(p).total),
  fill_rate: field(
    "share",
    "Share of time in stock; under periodic review, of demand met",
    (p) => p.performance.fillRate,
  ),
  service_level: field(
    "share",
    "Chance of no shortage before a delivery; under periodic review, in a period",
    (p) => p.performance.serviceLevel,
  ),
  average_stock: field("quantity", "Average units on hand", (p) => p.performance.stock),
  average_backorders: field("quantity", "Average units backordered", (p) => p.performance.backorders),
  cycle: field("time", "Average periods between orders", (p) => 1 / p.performance.ordersPerPeriod),
  ordering_cost: field("money", "Cost of placing orders per period", (p) => costsOf(p).ordering),
  holding_cost: field("money", "Cost of stock per period", (p) => costsOf(p).stock),
  backorder_cost: field("money", "Cost of backorders per period", (p) => costsOf(p).backorders),
};

const SCENE =
  "A part sells about 100 a week and takes 2 weeks to arrive. An order costs 60, and all rates are per week.";
const EXAMPLE = { demand: "gamma(100, 25)", leadTime: 2, orderCost: 60, holding: 0.1, backorderCost: 2 };

const optimal = define({
  id: "REORDER_OPTIMAL",
  about:
    "When to reorder and how much, with the safety stock: the cheapest policy for a backorder cost or a fill rate.",
  inputs: {
    ...ITEM,
    backorderCost: arg(optional(nonNegative, 0), `${BACKORDER_HELP} Give this or fillRate.`),
    fillRate: arg(optional(serviceLevel, 0), "The fill rate to reach, such as 0.98, in place of a backorder cost."),
    review: REVIEW,
    ...PRICES,
    ...LOTS,
  },
  solve: bestPlan,
  fields: {
    ...FIELDS,
    purchase_cost: field("money", "Cost of the goods per period, given prices", (p: ReorderPlan) =>
      p.unitPrice === undefined ? undefined : costsOf(p).purchases,
    ),
    unit_price: field("money", "An order's average price, given prices", (p: ReorderPlan) => p.unitPrice),
  },
  report: [
    "reorder_point",
    "order_qty",
    "order_up_to",
    "safety_stock",
    "total_cost",
    "fill_rate",
    "service_level",
    "average_stock",
  ],
  notes: (plan, { holdingRate }) => [noteOnHoldingRate(holdingRate), ...notesOn(plan)],
  example: { story: `${SCENE} When should it be reordered, and how much?`, args: EXAMPLE },
});

const cost = define({
  id: "REORDER_COST",
  about: "What a given reorder point and order quantity cost per period, and the service that they give.",
  inputs: {
    reorderPoint: arg(anyNumber, "Units in stock plus on order at which an order is placed."),
    orderQty: arg(nonNegative, "Units in each order. Under periodic review, the order-up-to level less reorderPoint."),
    ...ITEM,
    backorderCost: arg(nonNegative, BACKORDER_HELP),
    review: REVIEW,
  },
  solve: (given) => givenPlan(given, given),
  fields: FIELDS,
  report: [
    "total_cost",
    "ordering_cost",
    "holding_cost",
    "backorder_cost",
    "safety_stock",
    "fill_rate",
    "service_level",
    "average_stock",
  ],
  notes: (plan, { reorderPoint }) => [
    plan.policy.reorderPoint !== reorderPoint &&
      `Demand is in whole numbers, so the reorder point acts as ${showNumber(plan.policy.reorderPoint)}.`,
    ...notesOn(plan),
  ],
  example: {
    story: `${SCENE} Today 500 are ordered when stock plus orders fall to 300.`,
    args: { reorderPoint: 300, orderQty: 500, ...EXAMPLE },
  },
});

export const reorder: Family = {
  title: "Reorder levels",
  page: "models/reorder.md",
  specs: [eoq, optimal, cost, season, lotSizes],
};
