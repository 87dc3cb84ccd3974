import { BuildingFactoryRegular } from "@fluentui/react-icons/svg/building-factory";
import type { Chart } from "../ui/charts/chart";
import { barChart } from "../ui/charts/common";
import type { Analysis, Answer, FieldFigure, Row, TableInput, Wizard } from "../engine/description";
import {
  DURATION,
  MONEY_PER_UNIT,
  MONEY_PER_UNIT_PER_PERIOD,
  moneyPer,
  NUMBER,
  SHARE,
  UNITS,
  UNITS_PER_PERIOD,
} from "../engine/measures";
import { SALES_HISTORY, savingIn, savingSentence } from "../engine/shared-parts";

const MOST_BARS = 12;
const SPREAD = "Lead time SD";
const ALL_ON_TIME: FieldFigure = { name: "service_level", label: "All parts on time" };

const byLateness = (lines: readonly Row[]) => lines.toSorted((a, b) => Number(a.on_time) - Number(b.on_time));

function chanceOfBeingLate({ lines, sayAs }: Answer): Chart {
  return barChart({
    title: "Each part's chance of being late",
    caption: `${lines.length > MOST_BARS ? `The ${MOST_BARS} likeliest of ${lines.length} parts. ` : ""}A part that is dear to hold is ordered later, and so is late more often.`,
    value: { label: "Chance of missing the planned assembly", percent: true },
    bars: byLateness(lines)
      .slice(0, MOST_BARS)
      .map(({ component, on_time }) => ({
        label: String(component),
        value: 1 - Number(on_time),
        text: sayAs(1 - Number(on_time), SHARE),
      })),
  });
}

/** The function takes a plain lead time for an exponential, which few buyers would expect. */
function spreadSentence({ cells }: Answer): string | false {
  const [headers, ...rows] = cells("components");
  const leadTimes = rows.map((row) => row[headers.indexOf("Lead time")]);
  const hasSpread = headers.some((header) => /\b(sd|std|dev|deviation|spread|sigma)\b/i.test(String(header)));
  return (
    !hasSpread &&
    leadTimes.some((time) => typeof time === "number" && time > 0) &&
    `With no ${SPREAD}, lead times are taken to vary as much as their means, so parts are ordered very early. Give one if deliveries are steadier.`
  );
}

const components: TableInput = {
  kind: "table",
  name: "components",
  label: "Components",
  help: "Give each lead time's mean and its standard deviation (SD). A lead time may also be written as a distribution, such as triangular(10, 14, 25).",
  columns: [
    { kind: "text", name: "Component", label: "Component" },
    {
      kind: "number",
      name: "Holding",
      label: "Holding",
      help: "Cost of holding one part.",
      measure: MONEY_PER_UNIT_PER_PERIOD,
      holding: true,
    },
    { kind: "distribution", name: "Lead time", label: "Lead time", measure: DURATION, per: "day" },
    {
      kind: "number",
      name: SPREAD,
      label: SPREAD,
      help: "Without it, a lead time is taken to vary as much as its mean.",
      measure: DURATION,
      per: "day",
      timedLike: "Lead time",
      optional: true,
    },
    {
      kind: "number",
      name: "Per unit",
      label: "Per unit",
      help: "Parts in one product, if not 1.",
      measure: NUMBER,
      optional: true,
    },
    {
      kind: "number",
      name: "Reorder point",
      label: "Today's reorder point",
      measure: UNITS,
      optional: true,
      askedBy: "today",
    },
  ],
  example: [
    ["Frame", 30, 14, 5, 1, 50],
    ["Motor", 20, 18, 9, 1, 80],
    ["Wheel", 3, 10, 6, 2, 120],
  ],
};

const suppliers: TableInput = {
  kind: "table",
  name: "suppliers",
  label: "Suppliers",
  help: "Investment is what a steady lead time costs the supplier: it spends this on each part, divided by the variance.",
  columns: [
    { kind: "text", name: "Supplier", label: "Supplier" },
    {
      kind: "number",
      name: "Holding",
      label: "Holding",
      help: "Its cost of holding a part that is ready early.",
      measure: MONEY_PER_UNIT_PER_PERIOD,
      holding: true,
    },
    { kind: "number", name: "Lead time", label: "Lead time", help: "The mean.", measure: DURATION, per: "day" },
    {
      kind: "number",
      name: "Investment",
      label: "Investment",
      measure: { format: "money", time: "variance" },
      per: "day",
    },
  ],
  example: [
    ["Frames", 30, 14, 1],
    ["Motors", 20, 18, 2],
    ["Wheels", 3, 10, 0.1],
  ],
};

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "ATO_OPTIMAL",
  figures: [
    { name: "assembly_qty", label: "Assembly quantity" },
    { name: "assembly_interval", label: "Time between assemblies" },
    ALL_ON_TIME,
    { name: "expected_delay", label: "Mean wait for late parts" },
    "total_cost",
    { name: "exact_cost", label: "Cost by the exact method" },
  ],
  parts: [
    { name: "ordering_cost", label: "Orders" },
    { name: "product_holding_cost", label: "Finished stock" },
    { name: "component_holding_cost", label: "Parts waiting" },
    { name: "backorder_cost", label: "Backorders" },
  ],
  lines: ["component", "reorder_point", "order_ahead", "on_time"],
  sentences(answer) {
    const { say, sayAs, number, lines } = answer;
    const first = lines.reduce((a, b) => (Number(b.order_ahead) > Number(a.order_ahead) ? b : a));
    const understates = number("exact_cost") > 1.001 * number("total_cost");
    return [
      `Assemble ${say("assembly_qty")} every ${say("assembly_interval")}.`,
      Number(first.order_ahead) > 0
        ? `Order each part at its reorder point below. ${first.component} goes first, ${sayAs(first.order_ahead, DURATION)} before the assembly.`
        : "Order the parts only when the stock runs out: holding them costs more than the wait.",
      `All parts are on time for ${say("service_level")} of assemblies, and the mean wait is ${say("expected_delay")}.`,
      understates
        ? `The published method puts the cost at ${say("total_cost")}, but it is really ${say("exact_cost")}.`
        : `This costs ${say("total_cost")}.`,
      spreadSentence(answer),
    ];
  },
  charts: [chanceOfBeingLate],
};

const today: Analysis = {
  name: "today",
  title: "Today's policy",
  call: "ATO_COST",
  inputs: [{ kind: "number", name: "assemblyQty", label: "Today's assembly quantity", measure: UNITS, example: 200 }],
  figures: [{ name: "total_cost", label: "Today's cost" }, ALL_ON_TIME],
  derived: [savingIn()],
  sentences: (answer) => [
    savingSentence(answer),
    `Today all parts are on time for ${answer.say("service_level")} of assemblies.`,
  ],
};

const incentives: Analysis = {
  name: "incentives",
  title: "Penalty or bonus that meets a target",
  call: "ATO_INCENTIVES",
  inputs: [
    suppliers,
    { kind: "number", name: "serviceLevel", label: "Target for all parts on time", measure: SHARE, example: 0.95 },
  ],
  figures: [
    { name: "penalty", label: "Least penalty", measure: MONEY_PER_UNIT_PER_PERIOD },
    { name: "bonus", label: "Least bonus", measure: MONEY_PER_UNIT },
    ALL_ON_TIME,
  ],
  sentences: ({ say }) => [
    `A lateness penalty of ${say("penalty")} gets all parts in on time for ${say("service_level")} of assemblies.`,
    `So does a bonus of ${say("bonus")} for being on time.`,
  ],
};

/** How the suppliers respond to an incentive of a given size. */
const response = {
  figures: [ALL_ON_TIME],
  lines: ["supplier", "on_time", "planned_lead_time", { name: "supplier_cost", measure: MONEY_PER_UNIT }],
  sentences({ say, sayAs, lines }: Answer) {
    const [worst] = byLateness(lines);
    return [
      `All parts are then on time for ${say("service_level")} of assemblies.`,
      lines.length > 1 &&
        Number(worst.on_time) < 1 &&
        `The least reliable is ${worst.supplier}, at ${sayAs(worst.on_time, SHARE)}.`,
    ];
  },
};

const penalty: Analysis = {
  name: "penalty",
  title: "Response to a penalty",
  call: "ATO_PENALTY",
  inputs: [
    suppliers,
    {
      kind: "number",
      name: "penalty",
      label: "Lateness penalty",
      measure: MONEY_PER_UNIT_PER_PERIOD,
      per: "day",
      example: 2,
    },
  ],
  ...response,
};

const bonus: Analysis = {
  name: "bonus",
  title: "Response to a bonus",
  call: "ATO_REWARD",
  inputs: [
    suppliers,
    { kind: "number", name: "bonus", label: "On-time bonus", measure: MONEY_PER_UNIT, example: 0.65 },
  ],
  ...response,
};

export const assembleToOrder: Wizard = {
  title: "Assemble to order",
  question: "How many should I assemble at a time, and when do I order each part?",
  icon: BuildingFactoryRegular,
  job: "Plan a network",
  period: { unit: "year" },
  sections: [
    {
      title: "The product",
      inputs: [
        SALES_HISTORY,
        { kind: "number", name: "demand", label: "Demand", measure: UNITS_PER_PERIOD, example: 1000, forecast: "mean" },
        { kind: "number", name: "orderCost", label: "Order cost", measure: moneyPer("assembly"), example: 400 },
        {
          kind: "number",
          name: "holding",
          label: "Product holding",
          measure: MONEY_PER_UNIT_PER_PERIOD,
          example: 70,
          holding: true,
        },
        {
          kind: "number",
          name: "backorderCost",
          label: "Backorder cost",
          measure: MONEY_PER_UNIT_PER_PERIOD,
          example: 5000,
        },
      ],
    },
    {
      title: "The bill of materials",
      inputs: [
        components,
        {
          kind: "choice",
          name: "method",
          label: "Method",
          help: "The published method understates what late parts cost.",
          options: { exact: "Exact", published: "As published" },
        },
      ],
    },
  ],
  plan,
  extras: [today, incentives, penalty, bonus],
  whatIf: { input: "backorderCost", figure: "total_cost" },
};
