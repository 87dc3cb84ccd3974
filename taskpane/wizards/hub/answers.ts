import { LUMPY_NOTE } from "../../../functions/cells";
import type { Chart } from "../../ui/charts/chart";
import { lineChart } from "../../ui/charts/common";
import type { Analysis, Answer, FieldFigure, ListAnswer, Sentences } from "../../engine/description";
import { COUNT, DURATION, MONEY_PER_UNIT_PER_PERIOD, SHARE, UNITS, WHOLE_UNITS } from "../../engine/measures";
import { planFigure, savingIn, savingSentence } from "../../engine/shared-parts";
import { given, type Term } from "../../engine/terms/term";
import { averageCycles, sumOf } from "../cycles";
import { PROMISED, replayedStock, replayOf } from "../replay";
import { FOR_FILL_RATE, FOR_LIMITS } from "./inputs";

const DISPATCH_QTY = { name: "dispatch_qty", label: "Dispatch quantity", isKey: true } satisfies FieldFigure;
const DISPATCH_INTERVAL: FieldFigure = { name: "dispatch_interval", label: "Time between dispatches" };
const REORDER_POINT: FieldFigure = { name: "reorder_point", isKey: true };
const BELOW_MIN: FieldFigure = { name: "share_below_min", label: "Time below the minimum" };
const ABOVE_MAX: FieldFigure = { name: "share_above_max", label: "Time above the maximum" };
const BATCH: FieldFigure[] = [
  { name: "dispatches_per_batch", needs: "setupCost" },
  { name: "production_qty", label: "Production quantity", needs: "setupCost" },
];
const COSTS: FieldFigure[] = [
  { name: "setup_cost", label: "Setups", needs: "setupCost" },
  { name: "dispatch_cost", label: "Dispatches" },
  { name: "hub_holding_cost", label: "Stock at the hub" },
  { name: "supplier_holding_cost", label: "Stock at the supplier", needs: "setupCost" },
];

const varies = ({ input }: Answer) => input("demandSd") > 0 || input("leadTimeSd") > 0;

/** The stock as it would have been on the item's sales, or without those, as it is on average. */
async function stockBetween(answer: Answer, min: number, max: number): Promise<Chart> {
  const levels = [
    { y: min, label: "Minimum" },
    { y: max, label: "Maximum" },
  ];
  if (answer.history) return replayedStock(answer, "dispatch_qty", levels);
  const { number, sayAs, input } = answer;
  const low = number("reorder_point") - input("demand") * (input("leadTime") || 0);
  const high = low + number("dispatch_qty");
  return lineChart({
    title: "Stock at the hub",
    caption: `${varies(answer) ? "On average, a" : "Each"} dispatch lifts the stock from ${sayAs(low, UNITS)} to ${sayAs(high, UNITS)}.`,
    ...averageCycles(answer.period, low, high, number("dispatch_interval")),
    levels,
  });
}

function policySentences(answer: Answer): Sentences {
  const { say, sayAs, number, input, has } = answer;
  const stock = input("leadTime") > 0 ? "stock plus goods in transit fall" : "stock falls";
  const when = say("reorder_point").startsWith("-")
    ? `backorders reach ${sayAs(-number("reorder_point"), UNITS)}`
    : `${stock} to ${say("reorder_point")}`;
  return [
    `Dispatch ${say("dispatch_qty")} ${varies(answer) ? "about " : ""}every ${say("dispatch_interval")}, when ${when}.`,
    has("production_qty") &&
      (number("dispatches_per_batch") > 1
        ? `Produce ${say("production_qty")} at a time, enough for ${say("dispatches_per_batch")} dispatches.`
        : "Produce one batch for each dispatch."),
  ];
}

export const withinLimits: Analysis = {
  name: "plan",
  title: "Plan",
  call: "HUB_MINMAX",
  answeredByReplay: LUMPY_NOTE,
  figures: [
    DISPATCH_QTY,
    REORDER_POINT,
    DISPATCH_INTERVAL,
    ...BATCH,
    BELOW_MIN,
    ABOVE_MAX,
    "total_cost",
    { ...PROMISED, needs: ["history", "demandSd", "leadTimeSd"] },
  ],
  parts: [
    ...COSTS,
    { name: "under_penalty_cost", label: "Penalties below the minimum" },
    { name: "over_penalty_cost", label: "Penalties above the maximum" },
  ],
  sentences: (answer) => [
    ...policySentences(answer),
    `This costs the supplier ${answer.say("total_cost")}. The hub is below its minimum ${answer.say("share_below_min")} of the time, and above its maximum ${answer.say("share_above_max")}.`,
  ],
  charts: [
    (answer: Answer): Promise<Chart> => stockBetween(answer, answer.input("minLevel"), answer.input("maxLevel")),
  ],
};

const LIMITS: FieldFigure[] = [
  { name: "min_level", label: "Minimum to agree", measure: WHOLE_UNITS, isKey: true },
  { name: "max_level", label: "Maximum to agree", measure: WHOLE_UNITS, isKey: true },
  { ...DISPATCH_QTY, isKey: false },
  { name: "reorder_point", measure: WHOLE_UNITS },
  DISPATCH_INTERVAL,
  { name: "average_stock", measure: WHOLE_UNITS },
  { name: "under_penalty", label: "Penalty to agree", measure: MONEY_PER_UNIT_PER_PERIOD, needs: "hubHolding" },
];

function limitsSentences(answer: Answer): Sentences {
  const { say, has, number } = answer;
  const below = number("min_level") > 0 ? "below the minimum" : "on backorder";
  return [
    `Agree on a minimum of ${say("min_level")} and a maximum of ${say("max_level")}, for a fill rate of ${say("fill_rate")}.`,
    ...policySentences(answer),
    number("min_level") > 0 && "The limits are set so that stock is between them about nine tenths of the time.",
    has("under_penalty") &&
      `A penalty of ${say("under_penalty")} ${below} makes that reorder point the supplier's own best choice.`,
  ];
}

function limitsSummary({ numbers, input, sayAs }: ListAnswer): Sentences {
  const [stock, demand] = [numbers("average_stock"), input("demand")];
  const total = (values: readonly number[]) => sumOf(values.filter((_, row) => !Number.isNaN(stock[row])));
  const say = (figure: string) => sayAs(total(numbers(figure)), WHOLE_UNITS);
  return [
    total(demand) > 0 &&
      `The minimums to agree add up to ${say("min_level")}, and the maximums to ${say("max_level")}. On average the hub holds ${say("average_stock")}, or ${sayAs(total(stock) / total(demand), DURATION)} of demand.`,
  ];
}

/** Explain also comes here with a formula of `limitsAtInterval`, whose holding cost may only stand in for one. */
function costSentence({ input, say, sayAs }: Answer): string {
  return input("dispatchCost") === 0 && input("setupCost") === 0
    ? `Dispatches cost nothing here, so each is one pack, and no cost changes the limits. The penalty and the costs are for holding of ${sayAs(input("hubHolding"), MONEY_PER_UNIT_PER_PERIOD)}.`
    : `The plan costs the supplier ${say("total_cost")}.`;
}

export const limitsAtLeastCost: Analysis = {
  name: "plan",
  title: "Plan",
  call: "HUB_LIMITS",
  figures: [...LIMITS, ...BATCH, "total_cost", PROMISED],
  parts: COSTS,
  answeredByReplay: LUMPY_NOTE,
  sentences: (answer) => [...limitsSentences(answer), costSentence(answer)],
  summary: limitsSummary,
  charts: [
    (answer: Answer): Promise<Chart> => stockBetween(answer, answer.number("min_level"), answer.number("max_level")),
  ],
};

const free = (): Term => given(0);

/** When dispatches cost nothing, the best one is a single pack. So the wanted size goes in as the pack. */
export const limitsAtInterval: Analysis = {
  ...limitsAtLeastCost,
  args: { dispatchCost: free, setupCost: free, supplierHolding: free, packSize: "dispatchSize" },
  figures: [...LIMITS, PROMISED],
  parts: undefined,
  sentences: limitsSentences,
};

const replay = replayOf("dispatch_qty", [BELOW_MIN, ABOVE_MAX]);

export const replays: Analysis[] = [
  {
    ...replay,
    when: { ...replay.when, ...FOR_FILL_RATE },
    args: { ...replay.args, minLevel: planFigure("min_level"), maxLevel: planFigure("max_level") },
  },
  { ...replay, when: { ...replay.when, ...FOR_LIMITS } },
];

export const today: Analysis = {
  name: "today",
  title: "Today's policy",
  call: "HUB_COST",
  when: FOR_LIMITS,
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

export const penalty: Analysis = {
  name: "penalty",
  title: "Penalty that meets a target",
  call: "HUB_PENALTY",
  when: FOR_LIMITS,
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
