import { bestPolicy, leastPenalty, limitsFor, notesOn, notesOnLimits, planOf, policyAt } from "../../src/models/hub";
import type { HubLimits, HubPlan } from "../../src/models/hub";
import { arg, anyNumber, define, field, nonNegative, numberThat, optional, positive } from "../cells";
import { serviceLevel, shownWith, wholeNumber } from "../cells";
import type { Family, Fields } from "../cells";

const DEMAND = arg(positive, "Units that the customer draws from the hub per period.");
const COSTS = {
  dispatchCost: arg(nonNegative, "Cost of one dispatch from the supplier to the hub, whatever its size."),
  setupCost: arg(nonNegative, "Cost of setting up one production batch."),
  hubHolding: arg(nonNegative, "Cost of holding one unit at the hub for one period."),
  supplierHolding: arg(nonNegative, "Cost of holding one unit at the supplier for one period."),
};
const TERMS = {
  demand: DEMAND,
  ...COSTS,
  minLevel: arg(nonNegative, "Agreed minimum stock at the hub, in units."),
  maxLevel: arg(nonNegative, "Agreed maximum stock at the hub, in units."),
};
const LEAD_TIME = arg(optional(nonNegative, 0), "Periods that a dispatch takes to reach the hub. Default 0.");
const PACK_SIZE = arg(optional(positive), "Units in a pack, if dispatches must be whole packs.");
const DEMAND_SD = "Standard deviation of one period's demand. Multiply a weekly one by √52 in a yearly call.";
const SPREADS = {
  demandSd: arg(optional(nonNegative, 0), `${DEMAND_SD} Default 0.`),
  leadTimeSd: arg(optional(nonNegative, 0), "Standard deviation of the lead time, in periods. Default 0."),
};

const PLAN_FIELDS: Fields<HubPlan> = {
  dispatch_qty: field("quantity", "Units in each dispatch", (p) => p.policy.dispatchQty),
  reorder_point: field("quantity", "Dispatch when stock plus goods in transit fall to this", (p) => p.reorderPoint),
  dispatches_per_batch: field("count", "Dispatches from one production batch", (p) => p.policy.dispatchesPerBatch),
  production_qty: field("quantity", "Units in each batch", (p) => p.policy.dispatchQty * p.policy.dispatchesPerBatch),
  shortfall: field("quantity", "Mean units below the minimum when a dispatch arrives", (p) => p.policy.shortfall),
  total_cost: field("money", "The supplier's whole cost per period", (p) => p.outcome.totalCost),
  setup_cost: field("money", "Cost of setups per period", (p) => p.outcome.setupCost),
  dispatch_cost: field("money", "Cost of dispatches per period", (p) => p.outcome.dispatchCost),
  hub_holding_cost: field("money", "Cost of stock at the hub per period", (p) => p.outcome.hubHoldingCost),
  supplier_holding_cost: field(
    "money",
    "Cost of stock at the supplier per period",
    (p) => p.outcome.supplierHoldingCost,
  ),
  under_penalty_cost: field("money", "Penalties below the minimum per period", (p) => p.outcome.underPenaltyCost),
  over_penalty_cost: field("money", "Penalties above the maximum per period", (p) => p.outcome.overPenaltyCost),
  share_below_min: field("share", "Share of time below the minimum", (p) => p.outcome.shareBelowMin),
  share_above_max: field("share", "Share of time above the maximum", (p) => p.outcome.shareAboveMax),
  share_backordered: field("share", "Share of time out of stock", (p) => p.outcome.shareBackordered),
  dispatch_interval: field("time", "Mean periods between dispatches", (p) => p.policy.dispatchQty / p.hub.demand),
  lowest_level: field("quantity", "Mean stock at the hub just before a dispatch arrives", (p) => p.lowestLevel),
  highest_level: field("quantity", "Mean stock at the hub just after", (p) => p.lowestLevel + p.policy.dispatchQty),
};
const FILL_RATE = field("share", "Share of time in stock", (p: HubPlan) => 1 - p.outcome.shareBackordered);
const AVERAGE_STOCK = field("quantity", "Units at the hub on average", (p: HubPlan) => p.outcome.averageStock);

/** The fields of a function that is older than the last two, which join its reports when one of `newArgs` is given. */
const fieldsWith = (...newArgs: string[]): Fields<HubPlan> => ({
  ...PLAN_FIELDS,
  fill_rate: shownWith(newArgs, FILL_RATE),
  average_stock: shownWith(newArgs, AVERAGE_STOCK),
});
const FIELDS = fieldsWith("demandSd", "leadTimeSd");
const POLICY = ["dispatch_qty", "reorder_point", "dispatches_per_batch", "production_qty"];

const SCENE = "A customer draws 4,000 units a year from a hub that must hold 80 to 240. All rates are per year.";
const EXAMPLE = {
  demand: 4000,
  dispatchCost: 20,
  setupCost: 720,
  hubHolding: 10,
  supplierHolding: 5,
  minLevel: 80,
  maxLevel: 240,
  overPenalty: 10,
};

const minMax = define({
  id: "HUB_MINMAX",
  about:
    "The supplier's cheapest way to keep a hub between a minimum and a maximum: how much to dispatch, when, " +
    "and how much to produce.",
  inputs: {
    ...TERMS,
    underPenalty: arg(positive, "Penalty for each unit below the minimum, per period."),
    overPenalty: arg(nonNegative, "Penalty for each unit above the maximum, per period."),
    leadTime: LEAD_TIME,
    packSize: PACK_SIZE,
    ...SPREADS,
  },
  solve: (hub) => planOf(hub, bestPolicy(hub, hub.packSize)),
  fields: FIELDS,
  report: [...POLICY, "total_cost", "share_below_min", "share_above_max", "fill_rate"],
  notes: notesOn,
  example: { story: `${SCENE} How should the supplier produce and dispatch?`, args: { ...EXAMPLE, underPenalty: 80 } },
});

const cost = define({
  id: "HUB_COST",
  about: "What a given policy for a min-max hub costs the supplier per period.",
  inputs: {
    dispatchQty: arg(positive, "Units in each dispatch."),
    reorderPoint: arg(anyNumber, "Units in stock plus in transit at which a dispatch leaves."),
    dispatchesPerBatch: arg(wholeNumber(1), "Number of dispatches made from one production batch."),
    ...TERMS,
    underPenalty: arg(nonNegative, "Penalty for each unit below the minimum, per period."),
    overPenalty: arg(nonNegative, "Penalty for each unit above the maximum, per period."),
    leadTime: LEAD_TIME,
    ...SPREADS,
  },
  solve: (given) => planOf(given, policyAt(given, given)),
  fields: FIELDS,
  report: [
    "total_cost",
    "setup_cost",
    "dispatch_cost",
    "hub_holding_cost",
    "supplier_holding_cost",
    "under_penalty_cost",
    "over_penalty_cost",
    "share_below_min",
    "share_above_max",
    "fill_rate",
  ],
  notes: notesOn,
  example: {
    story: `${SCENE} Today the supplier dispatches 160 when stock falls to 80, and makes four dispatches in a batch.`,
    args: { dispatchQty: 160, reorderPoint: 80, dispatchesPerBatch: 4, ...EXAMPLE, underPenalty: 80 },
  },
});

/** A share below this much of its target has jumped past it. */
const OVERSHOOT = 0.9999;

const penalty = define({
  id: "HUB_PENALTY",
  about:
    "The least penalty for stock below a hub's minimum at which the supplier's best policy meets a target, " +
    "and that policy.",
  inputs: {
    targetShareBelowMin: arg(
      numberThat((share) => share > 0 && share < 1, "a share above 0 and below 1"),
      "The most time that the hub may spend below its minimum, as a share such as 0.1.",
    ),
    ...TERMS,
    overPenalty: arg(nonNegative, "Penalty for each unit above the maximum, per period."),
    leadTime: LEAD_TIME,
    ...SPREADS,
  },
  solve(terms) {
    const hub = { ...terms, underPenalty: leastPenalty(terms, terms.targetShareBelowMin) };
    return planOf(hub, bestPolicy(hub));
  },
  fields: {
    under_penalty: field(
      "money",
      "The least penalty that meets the target, per unit per period",
      (p: HubPlan) => p.hub.underPenalty,
    ),
    ...fieldsWith("leadTime", "demandSd", "leadTimeSd"),
  },
  report: ["under_penalty", "share_below_min", ...POLICY, "total_cost", "fill_rate"],
  notes: (result, { targetShareBelowMin }) => [
    result.outcome.shareBelowMin < OVERSHOOT * targetShareBelowMin &&
      "At this penalty the supplier changes its dispatches per batch and overshoots the target: round it up, not down.",
    ...notesOn(result),
  ],
  example: {
    story: `${SCENE} Which penalty keeps the hub below its minimum for at most 10% of the time?`,
    args: { targetShareBelowMin: 0.1, ...EXAMPLE },
  },
});

const limits = define({
  id: "HUB_LIMITS",
  about:
    "The minimum, maximum and penalty to agree for a hub, from the fill rate wanted, with the cheapest policy that " +
    "gives it.",
  inputs: {
    fillRate: arg(serviceLevel, "The share of time that the hub should be in stock, such as 0.98."),
    demand: DEMAND,
    demandSd: arg(nonNegative, DEMAND_SD),
    leadTime: arg(nonNegative, "Periods that a dispatch takes to reach the hub."),
    ...COSTS,
    leadTimeSd: SPREADS.leadTimeSd,
    packSize: PACK_SIZE,
  },
  solve: (terms) => limitsFor(terms, terms.packSize),
  fields: {
    min_level: field(
      "quantity",
      "The minimum to agree: the 5th percentile of stock, or 0 if that is more",
      (p: HubLimits) => p.hub.minLevel,
    ),
    max_level: field("quantity", "The maximum to agree: the 95th percentile", (p: HubLimits) => p.hub.maxLevel),
    under_penalty: field(
      "money",
      "The penalty per unit per period at which the supplier would choose this reorder point for this dispatch",
      (p: HubLimits) => p.underPenalty,
    ),
    ...PLAN_FIELDS,
    fill_rate: FILL_RATE,
    average_stock: AVERAGE_STOCK,
  },
  report: ["min_level", "max_level", "under_penalty", ...POLICY, "total_cost", "average_stock", "fill_rate"],
  notes: notesOnLimits,
  example: {
    story:
      "A customer draws 4,000 units a year, with a standard deviation of 20 a week (144 a year). A dispatch takes two " +
      "weeks (0.0385 years). All rates are per year. Which terms keep the hub in stock 99% of the time?",
    args: {
      fillRate: 0.99,
      demand: 4000,
      demandSd: 144,
      leadTime: 0.0385,
      dispatchCost: 20,
      setupCost: 720,
      hubHolding: 10,
      supplierHolding: 5,
    },
  },
});

export const hub: Family = { title: "Supply hub", page: "models/hub.md", specs: [minMax, cost, limits, penalty] };
