import { BoxMultipleRegular } from "@fluentui/react-icons/svg/box-multiple";
import type { Chart } from "../ui/charts/chart";
import { lineChart } from "../ui/charts/common";
import type { Analysis, Answer, FieldFigure, Wizard } from "../engine/description";
import {
  COUNT,
  DURATION,
  MONEY_PER_UNIT_PER_PERIOD,
  moneyPer,
  SHARE,
  UNITS,
  UNITS_PER_PERIOD,
} from "../engine/measures";
import { SALES_HISTORY, savingIn, savingSentence } from "../engine/shared-parts";
import { countIn } from "../engine/time";

const DISPATCH_QTY: FieldFigure = { name: "dispatch_qty", label: "Dispatch quantity" };
const BELOW_MIN: FieldFigure = { name: "share_below_min", label: "Time below the minimum" };
const ABOVE_MAX: FieldFigure = { name: "share_above_max", label: "Time above the maximum" };

async function stockOverTime(answer: Answer): Promise<Chart> {
  const { period } = answer;
  const [{ lowest_level: low, highest_level: high }] = await answer.ask("HUB_MINMAX", [
    "lowest_level",
    "highest_level",
  ]);
  const cycle = answer.number("dispatch_interval") * (period === "period" ? 1 : countIn("day", period));
  const points = [0, 1, 2].flatMap((n) => [
    { x: n * cycle, y: Number(high) },
    { x: (n + 1) * cycle, y: Number(low) },
  ]);
  return lineChart({
    title: "Stock at the hub",
    caption: `Each dispatch lifts the stock from ${answer.sayAs(low, UNITS)} to ${answer.sayAs(high, UNITS)}.`,
    x: { label: period === "period" ? "Periods" : "Days" },
    y: { label: "Units", zero: true },
    series: [{ name: "Stock", points }],
    levels: [
      { y: answer.input("minLevel"), label: "Minimum" },
      { y: answer.input("maxLevel"), label: "Maximum" },
    ],
  });
}

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "HUB_MINMAX",
  figures: [
    DISPATCH_QTY,
    "reorder_point",
    { name: "dispatch_interval", label: "Time between dispatches" },
    "dispatches_per_batch",
    { name: "production_qty", label: "Production quantity" },
    BELOW_MIN,
    ABOVE_MAX,
    "total_cost",
  ],
  parts: [
    { name: "setup_cost", label: "Setups" },
    { name: "dispatch_cost", label: "Dispatches" },
    { name: "hub_holding_cost", label: "Stock at the hub" },
    { name: "supplier_holding_cost", label: "Stock at the supplier" },
    { name: "under_penalty_cost", label: "Penalties below the minimum" },
    { name: "over_penalty_cost", label: "Penalties above the maximum" },
  ],
  sentences({ say, sayAs, number, input }) {
    const stock = input("leadTime") > 0 ? "stock plus goods in transit fall" : "stock falls";
    const when =
      number("reorder_point") < 0
        ? `backorders reach ${sayAs(-number("reorder_point"), UNITS)}`
        : `${stock} to ${say("reorder_point")}`;
    return [
      `Dispatch ${say("dispatch_qty")} every ${say("dispatch_interval")}, when ${when}.`,
      number("dispatches_per_batch") > 1
        ? `Produce ${say("production_qty")} at a time, enough for ${say("dispatches_per_batch")} dispatches.`
        : "Produce one batch for each dispatch.",
      `This costs the supplier ${say("total_cost")}. The hub is below its minimum ${say("share_below_min")} of the time, and above its maximum ${say("share_above_max")}.`,
    ];
  },
  charts: [stockOverTime],
};

const today: Analysis = {
  name: "today",
  title: "Today's policy",
  call: "HUB_COST",
  inputs: [
    {
      kind: "number",
      name: "dispatchQty",
      label: "Today's dispatch quantity",
      measure: UNITS,
      example: 160,
      synonyms: ["Dispatch qty", "Lot size", "Order qty", "Order quantity"],
    },
    {
      kind: "number",
      name: "reorderPoint",
      label: "Today's reorder point",
      measure: UNITS,
      example: 80,
      synonyms: ["ROP", "Reorder level"],
    },
    { kind: "number", name: "dispatchesPerBatch", label: "Today's dispatches per batch", measure: COUNT, example: 2 },
  ],
  figures: [{ name: "total_cost", label: "Today's cost" }, BELOW_MIN, ABOVE_MAX],
  derived: [savingIn()],
  sentences: (answer) => [savingSentence(answer)],
};

const penalty: Analysis = {
  name: "penalty",
  title: "Penalty that meets a target",
  call: "HUB_PENALTY",
  inputs: [
    {
      kind: "number",
      name: "targetShareBelowMin",
      label: "Most time below the minimum",
      measure: SHARE,
      example: 0.05,
    },
  ],
  figures: [
    { name: "under_penalty", label: "Least penalty", measure: MONEY_PER_UNIT_PER_PERIOD },
    BELOW_MIN,
    DISPATCH_QTY,
    { name: "total_cost", label: "Supplier's cost" },
  ],
  sentences: ({ say }) => [
    `A penalty of ${say("under_penalty")} keeps the hub below its minimum only ${say("share_below_min")} of the time.`,
    `The supplier then dispatches ${say("dispatch_qty")} at a time, and its cost is ${say("total_cost")}.`,
  ],
};

export const hub: Wizard = {
  title: "Supply hub",
  question: "How much do I dispatch, and when, to keep a hub between min and max?",
  icon: BoxMultipleRegular,
  job: "Agree terms with a partner",
  period: { unit: "year" },
  itemList: true,
  sections: [
    {
      title: "The customer's hub",
      inputs: [
        SALES_HISTORY,
        { kind: "number", name: "demand", label: "Demand", measure: UNITS_PER_PERIOD, example: 4000, forecast: "mean" },
        {
          kind: "number",
          name: "minLevel",
          label: "Minimum stock",
          measure: UNITS,
          example: 80,
          synonyms: ["Min", "Minimum", "Min stock", "Min qty"],
        },
        {
          kind: "number",
          name: "maxLevel",
          label: "Maximum stock",
          measure: UNITS,
          example: 240,
          synonyms: ["Max", "Maximum", "Max stock", "Max qty"],
        },
        {
          kind: "number",
          name: "underPenalty",
          label: "Penalty below the minimum",
          measure: MONEY_PER_UNIT_PER_PERIOD,
          example: 80,
        },
        {
          kind: "number",
          name: "overPenalty",
          label: "Penalty above the maximum",
          measure: MONEY_PER_UNIT_PER_PERIOD,
          example: 10,
        },
      ],
    },
    {
      title: "The supplier's costs",
      inputs: [
        {
          kind: "number",
          name: "dispatchCost",
          label: "Dispatch cost",
          measure: moneyPer("dispatch"),
          example: 20,
          synonyms: ["Delivery cost", "Shipping cost", "Transport cost", "Freight"],
        },
        {
          kind: "number",
          name: "setupCost",
          label: "Setup cost",
          measure: moneyPer("batch"),
          example: 720,
          synonyms: ["Setup", "Changeover cost", "Changeover"],
        },
        {
          kind: "number",
          name: "hubHolding",
          label: "Holding at the hub",
          measure: MONEY_PER_UNIT_PER_PERIOD,
          example: 10,
          holding: true,
          synonyms: ["Hub holding cost", "Holding", "Holding cost"],
        },
        {
          kind: "number",
          name: "supplierHolding",
          label: "Holding at the supplier",
          measure: MONEY_PER_UNIT_PER_PERIOD,
          example: 5,
          holding: true,
          synonyms: ["Supplier holding cost", "Vendor holding"],
        },
      ],
    },
    {
      title: "Transport",
      inputs: [
        {
          kind: "number",
          name: "leadTime",
          label: "Lead time",
          measure: DURATION,
          per: "day",
          optional: true,
          synonyms: ["Transit time", "Transit"],
        },
        {
          kind: "number",
          name: "packSize",
          label: "Pack size",
          measure: UNITS,
          optional: true,
          synonyms: ["Pack", "Case size", "Case pack"],
        },
      ],
    },
  ],
  plan,
  extras: [today, penalty],
  whatIf: { input: "minLevel", figure: "total_cost" },
};
