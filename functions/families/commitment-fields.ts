import { buyerSaving, discountPaid, orderUpTo, standardCommitment, vendorSaving } from "../../src/models/commitment";
import type { CommitmentPlan } from "../../src/models/commitment";
import { field, type Fields } from "../cells";

/** The fields that MPC_COST, MPC_OPTIMAL and MPC_DISCOUNT share. */
export const FIELDS: Fields<CommitmentPlan> = {
  commitment: field(
    "quantity",
    "Units that the buyer takes every period, whatever demand is",
    (p) => p.outcome.commitment,
  ),
  z: field("number", "Standard deviations by which the commitment is below mean demand", standardCommitment),
  total_cost: field("money", "Cost per period of both sides together", (p) => p.outcome.totalCost),
  supply_cost: field("money", "Cost per period of supplying by both routes", (p) => p.outcome.supplyCost),
  buyer_cost: field(
    "money",
    "The buyer's stock cost per period, less any discount",
    (p) => p.outcome.buyerCost - discountPaid(p),
  ),
  vendor_cost: field(
    "money",
    "The vendor's supply and stock cost per period, plus any discount",
    (p) => p.outcome.vendorCost + discountPaid(p),
  ),
  surplus: field(
    "quantity",
    "Average units that the commitment leaves at the buyer above its order-up-to level",
    (p) => p.outcome.surplus,
  ),
  buyer_safety_stock: field("quantity", "Safety stock at the buyer, in units", (p) => p.outcome.buyerSafetyStock),
  regional_safety_stock: field(
    "quantity",
    "Safety stock at the regional warehouse, in units",
    (p) => p.outcome.regionalSafetyStock,
  ),
  central_safety_stock: field(
    "quantity",
    "Safety stock at the central warehouse, in units",
    (p) => p.outcome.centralSafetyStock,
  ),
  order_up_to: field("quantity", "The buyer tops up its stock plus orders to this many units", orderUpTo),
  baseline_cost: field("money", "Total cost per period with no commitment", (p) => p.baseline.totalCost),
  saving: field(
    "money",
    "Baseline cost less total cost, per period",
    (p) => p.baseline.totalCost - p.outcome.totalCost,
  ),
  buyer_saving: field("money", "The buyer's part of the saving, per period; negative for a loss", buyerSaving),
  vendor_saving: field("money", "The vendor's part of the saving, per period; negative for a loss", vendorSaving),
  cycle_stock_cost: field(
    "money",
    "Cost per period of the buyer holding half a period's demand",
    (p) => p.outcome.cycleStockCost,
  ),
  surplus_cost: field("money", "Cost per period of holding the surplus", (p) => p.outcome.surplusCost),
  buyer_safety_cost: field("money", "Cost per period of the buyer's safety stock", (p) => p.outcome.buyerSafetyCost),
  regional_safety_cost: field(
    "money",
    "Cost per period of the regional safety stock",
    (p) => p.outcome.regionalSafetyCost,
  ),
  central_safety_cost: field(
    "money",
    "Cost per period of the central safety stock",
    (p) => p.outcome.centralSafetyCost,
  ),
  mean_demand: field(
    "quantity",
    "Mean demand per period, which a commitment must stay below",
    (p) => p.model.channels.demand.mean,
  ),
  demand_sd: field("quantity", "Standard deviation of demand per period", (p) => p.model.channels.demand.sd),
};
