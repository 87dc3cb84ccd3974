import {
  notesOnPlan,
  notesOnPolicy,
  optimalJels,
  priceJels,
  type JointPlan,
  type PricedPolicy,
} from "../../src/models/jels";
import { arg, anyNumber, define, delay, field, nonNegative, optional, positive, wholeNumber, yesOrNo } from "../cells";
import type { Family, Fields } from "../cells";

const CHAIN = {
  demand: arg(positive, "Units that the buyer uses or sells per period."),
  productionRate: arg(positive, "Units that the vendor makes per period while producing. It must be above demand."),
  setupCost: arg(nonNegative, "The vendor's cost of setting up one production run."),
  orderCost: arg(nonNegative, "The buyer's cost of one order and its shipment, whatever its size."),
  vendorHolding: arg(nonNegative, "Cost of holding one unit at the vendor for one period."),
  buyerHolding: arg(nonNegative, "Cost of holding one unit at the buyer for one period."),
  backorderCost: arg(nonNegative, "The buyer's cost of being one unit short for one period."),
  delay: arg(
    delay,
    'The uncertain part of the lead time, in periods, such as "gamma(0.05, 0.02)". A plain number is the mean ' +
      "of an exponential.",
  ),
  fixedLeadTime: arg(optional(nonNegative, 0), "The certain part of the lead time, in periods. Default 0."),
};
const VARIATION = {
  demandSd: arg(
    optional(nonNegative, 0),
    "Standard deviation of one period's demand. Multiply a weekly one by √52 in a yearly call. Default 0.",
  ),
  overtaking: arg(
    optional(yesOrNo, false),
    "TRUE if each order has its own, independent delay and may pass another. Default FALSE.",
  ),
};

const POLICY_FIELDS: Fields<PricedPolicy> = {
  order_qty: field("quantity", "Units in each shipment", (p) => p.orderQty),
  reorder_point: field("quantity", "Order when stock plus goods on order fall to this", (p) => p.reorderPoint),
  shipments: field("count", "Shipments from one production run", (p) => p.shipments),
  production_qty: field("quantity", "Units in each production run", (p) => p.productionQty),
  total_cost: field("money", "Both sides' cost per period", (p) => p.totalCost),
  buyer_cost: field("money", "The buyer's cost per period, before any side payment", (p) => p.buyerCost),
  vendor_cost: field("money", "The vendor's cost per period, before any side payment", (p) => p.vendorCost),
  fill_rate: field("share", "Share of time in stock", (p) => p.fillRate),
  order_interval: field("time", "Mean periods between orders", (p) => p.orderInterval),
  ordering_cost: field("money", "The buyer's cost of orders per period", (p) => p.orderingCost),
  buyer_holding_cost: field("money", "Cost of stock at the buyer per period", (p) => p.buyerHoldingCost),
  backorder_cost: field("money", "The buyer's cost of backorders per period", (p) => p.backorderCost),
  setup_cost: field("money", "The vendor's cost of setups per period", (p) => p.setupCost),
  vendor_holding_cost: field("money", "Cost of stock at the vendor per period", (p) => p.vendorHoldingCost),
};

const PLAN_FIELDS: Fields<JointPlan> = {
  ...POLICY_FIELDS,
  solo_order_qty: field("quantity", "The order quantity that the buyer would choose alone", (p) =>
    p.soloIsContinuous ? 0 : p.solo.orderQty,
  ),
  solo_reorder_point: field("quantity", "The reorder point that goes with it", (p) => p.solo.reorderPoint),
  solo_shipments: field("count", "Shipments from a run that the vendor would then choose", (p) =>
    p.soloIsContinuous ? "" : p.solo.shipments,
  ),
  solo_buyer_cost: field("money", "The buyer's cost per period when each decides alone", (p) => p.solo.buyerCost),
  solo_vendor_cost: field("money", "The vendor's cost per period when each decides alone", (p) => p.solo.vendorCost),
  solo_total_cost: field("money", "Both sides' cost per period when each decides alone", (p) => p.solo.totalCost),
  saving: field("money", "What deciding together saves per period", (p) => p.saving),
  saving_share: field("share", "The saving as a share of the solo total", (p) => p.savingShare),
  buyer_allocation: field("money", "The buyer's fair part of the joint cost per period", (p) => p.buyerAllocation),
  vendor_allocation: field("money", "The vendor's fair part of the joint cost per period", (p) => p.vendorAllocation),
  side_payment: field("money", "From vendor to buyer per period, so that each bears its part", (p) => p.sidePayment),
};

const SCENE =
  "A buyer uses 1,000 units a year from a vendor that can make 5,000. Deliveries are 20 days (0.0548 years) late on " +
  "average. All rates are per year.";
const EXAMPLE = {
  demand: 1000,
  productionRate: 5000,
  setupCost: 400,
  orderCost: 25,
  vendorHolding: 4,
  buyerHolding: 5,
  backorderCost: 30,
  delay: "exponential(0.0548)",
};

const optimal = define({
  id: "JELS_OPTIMAL",
  about:
    "The order quantity, reorder point and production run that cost a vendor and a buyer least together, " +
    "beside what each would do alone.",
  inputs: {
    ...CHAIN,
    packSize: arg(optional(positive), "Units in a pack, if shipments must be whole packs."),
    ...VARIATION,
  },
  solve: (chain) => optimalJels(chain, chain.packSize),
  fields: PLAN_FIELDS,
  report: [
    "order_qty",
    "reorder_point",
    "shipments",
    "production_qty",
    "total_cost",
    "fill_rate",
    "solo_order_qty",
    "solo_total_cost",
    "saving",
    "side_payment",
  ],
  notes: (result, chain) => notesOnPlan(chain, result),
  example: { story: `${SCENE} What should the two agree on, and what does that save?`, args: EXAMPLE },
});

const cost = define({
  id: "JELS_COST",
  about: "What a given order quantity, reorder point and production run cost a vendor and a buyer per period.",
  inputs: {
    orderQty: arg(positive, "Units in each shipment."),
    reorderPoint: arg(anyNumber, "Units in stock plus on order, less backorders, at which the buyer orders."),
    shipments: arg(wholeNumber(1), "Number of shipments made from one production run."),
    ...CHAIN,
    ...VARIATION,
  },
  solve: (given) => priceJels(given, given),
  fields: POLICY_FIELDS,
  report: ["total_cost", "buyer_cost", "vendor_cost", "fill_rate", "production_qty"],
  notes: (result, chain) => notesOnPolicy(chain, result),
  example: {
    story: `${SCENE} Today the buyer orders 150 when stock falls to 60, and the vendor makes four shipments in a run.`,
    args: { orderQty: 150, reorderPoint: 60, shipments: 4, ...EXAMPLE },
  },
});

export const jels: Family = { title: "Joint lot size", page: "models/jels.md", specs: [optimal, cost] };
