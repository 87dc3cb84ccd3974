import { placeSafetyStock, type Placement, type StagePlan } from "../../src/models/placement";
import { notesOn } from "../../src/models/placement/notes";
import { arg, define, field, optional, positive, summed } from "../cells";
import type { Family, Fields } from "../cells";
import { linkStages } from "../cells/links";
import { linkTable, stageTable, stockServiceLevel } from "../cells/network";

const FIELDS: Fields<Placement> = {
  total_cost: field(
    "money",
    "Cost of safety stock and surplus, less the commitment's saving, per period",
    (p) => p.totalCost,
  ),
  gap: field(
    "share",
    "The most by which the cost can exceed the optimum, as a share of it; 0 when solved",
    (p) => p.gap,
  ),
  tier: field("text", "The tier that makes a purchase commitment, if one pays", (p) => p.tier),
  z: field("number", "Standard deviations by which each commitment is below mean demand", (p) => p.z),
  safety_stock_cost: field("money", "Cost of all safety stock per period", (p) => p.safetyStockCost),
  surplus_cost: field("money", "Cost of the surplus that the commitment leaves, per period", (p) => p.surplusCost),
  commitment_saving: field("money", "Saving on the committed units per period", (p) => p.commitmentSaving),
  baseline_cost: field("money", "The best cost per period without a commitment", (p) => p.baselineCost),
  all_stock_cost: field(
    "money",
    "Cost per period if every stage held stock, with no commitment",
    (p) => p.allStockCost,
  ),
  end_stock_cost: field(
    "money",
    "Cost per period if only stages with demand or Must stock held any, with no commitment",
    (p) => p.endStockCost,
  ),
  today_cost: field(
    "money",
    "The same if the stages marked in Stocked today also held stock and served at once",
    (p) => p.todayCost,
  ),
};

const LINE_FIELDS: Fields<StagePlan> = {
  stage: field("text", "The stage's name", (line) => line.stage.name),
  inbound_service_time: field("time", "Periods that the stage waits for its inputs", (line) => line.inboundServiceTime),
  service_time: field("time", "Periods within which it promises to fill an order", (line) => line.serviceTime),
  net_time: field(
    "time",
    "Periods that its stock covers: inbound plus lead time, less service time",
    (line) => line.netTime,
  ),
  safety_stock: field("quantity", "Units of safety stock", (line) => line.safetyStock),
  base_stock: field("quantity", "Safety stock plus mean demand over the net time, in units", (line) => line.baseStock),
  stage_cost: summed(field("money", "Cost of its safety stock per period", (line: StagePlan) => line.cost)),
  commitment: field("quantity", "Units that it commits to buy each period", (line) => line.commitment),
  surplus: field("quantity", "Average units of surplus that its commitment leaves", (line) => line.surplus),
  pooled_demand: field("quantity", "Mean of all the demand that it serves, in units per period", (line) => line.mean),
  pooled_sd: field("quantity", "Standard deviation of that demand", (line) => line.sd),
};

const safetyStock = define({
  id: "SAFETY_STOCK_PLACEMENT",
  about:
    "Where in a supply network to hold safety stock, and how much, so that customers are served on time at " +
    "the least cost.",
  inputs: {
    stages: arg(
      stageTable,
      "Table with headers Stage, Lead time (periods), Holding (per unit per period), Demand, Demand SD (per " +
        "period). Optional: Max service time, Must stock, Inbound service time, Service level, Tier, Commitment " +
        "saving (per unit), Stocked today.",
    ),
    links: arg(linkTable, "Table with headers From and To, naming stages. Optional: Units of From in one unit of To."),
    serviceLevel: arg(stockServiceLevel, "Chance that a stage's stock covers demand over its net time, such as 0.95."),
    effort: arg(
      optional(positive, 1),
      "Multiplies the limit on the search, for a network that is left with a gap. Default 1.",
    ),
  },
  solve({ stages, links, serviceLevel, effort }) {
    const joined = linkStages(stages, links);
    return { ...placeSafetyStock(joined.stages, joined.links, serviceLevel, effort), notesOnLinks: joined.notes };
  },
  searches: true,
  fields: FIELDS,
  lines: (placement) => placement.stages,
  lineFields: LINE_FIELDS,
  report: [
    "stage",
    "service_time",
    "net_time",
    "safety_stock",
    "base_stock",
    "stage_cost",
    "commitment",
    "total_cost",
    "gap",
  ],
  notes: (placement) => [...notesOn(placement), ...placement.notesOnLinks],
  example: {
    story:
      "A bicycle is built from a frame and two wheels, and sold through two stores and a web shop, which also sells " +
      "spare wheels. Times are in days, and demand and holding costs are per day. Where should safety stock be held?",
    args: {
      stages: [
        ["Stage", "Lead time", "Holding", "Demand", "Demand SD", "Max service time"],
        ["Tubing", 30, 0.02, "", "", ""],
        ["Frame", 6, 0.09, "", "", ""],
        ["Wheel", 21, 0.03, "", "", ""],
        ["Assembly", 3, 0.25, "", "", ""],
        ["North store", 2, 0.3, 40, 14, 0],
        ["South store", 4, 0.3, 25, 10, 0],
        ["Web shop", 1, 0.28, 30, 18, 3],
        ["Spare wheels", 1, 0.04, 12, 6, 2],
      ],
      links: [
        ["From", "To", "Units"],
        ["Tubing", "Frame", 1],
        ["Frame", "Assembly", 1],
        ["Wheel", "Assembly", 2],
        ["Wheel", "Spare wheels", 1],
        ["Assembly", "North store", 1],
        ["Assembly", "South store", 1],
        ["Assembly", "Web shop", 1],
      ],
      serviceLevel: 0.95,
    },
  },
});

export const placement: Family = { title: "Safety stock", page: "models/placement.md", specs: [safetyStock] };
