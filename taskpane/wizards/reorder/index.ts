import { ArrowRepeatAllRegular } from "@fluentui/react-icons/svg/arrow-repeat-all";
import type { Chart } from "../../ui/charts/chart";
import { lineChart } from "../../ui/charts/common";
import type { Analysis, Answer, Sentences, Wizard } from "../../engine/description";
import { counted, MONEY, MONEY_PER_PERIOD, MONEY_PER_UNIT, UNITS, WHOLE_UNITS } from "../../engine/measures";
import { given } from "../../engine/terms/term";
import { countIn } from "../../engine/time";
import { PROMISED, replayedStock, replayOf } from "../replay";
import { sections } from "./inputs";

/** An average price below this share of the unit cost is a break's, and no rounding. */
const AT_LIST_PRICE = 1 - 1e-9;

/** The stock as it would have been on the item's sales, or without those, as it is on average. */
function stockOverTime(answer: Answer): Chart | Promise<Chart> {
  const { number, sayAs, period, history } = answer;
  const [low, quantity] = [number("safety_stock"), number("order_qty")];
  const levels = low > 0 ? [{ y: low, label: "Safety stock" }] : [];
  if (history) return replayedStock(answer, "order_qty", levels);
  const cycle = number("cycle") * (period === "period" ? 1 : countIn("day", period));
  const points = [0, 1, 2].flatMap((n) => [
    { x: n * cycle, y: low + quantity },
    { x: (n + 1) * cycle, y: low },
  ]);
  return lineChart({
    title: "Stock over time",
    caption: `On average, a delivery lifts the stock from ${sayAs(low, UNITS)} to ${sayAs(low + quantity, UNITS)}.`,
    x: { label: period === "period" ? "Periods" : "Days" },
    y: { label: "Units", zero: true },
    series: [{ name: "Stock", points }],
    levels,
  });
}

function sentences({ say, sayAs, number, input, has }: Answer): Sentences {
  const when =
    number("reorder_point") < 0
      ? `backorders, less goods on order, reach ${sayAs(-number("reorder_point"), UNITS)}`
      : `stock plus goods on order fall to ${say("reorder_point")}`;
  const purchases = has("purchase_cost") ? number("purchase_cost") : 0;
  return [
    `Order ${say("order_qty")} when ${when}: about every ${say("cycle")}.`,
    number("safety_stock") >= 0.5
      ? `That keeps a safety stock of ${say("safety_stock")}, for a fill rate of ${say("fill_rate")}.`
      : `No safety stock is needed: an order lasts long enough to give a fill rate of ${say("fill_rate")}.`,
    number("unit_price") < AT_LIST_PRICE * input("unitCost") &&
      `The order earns a price of ${sayAs(number("unit_price"), MONEY)} in place of ${sayAs(input("unitCost"), MONEY)}.`,
    number("order_qty") === input("minimumOrder") && "It is the supplier's minimum order.",
    `Orders and stock cost ${sayAs(number("total_cost") - purchases, MONEY_PER_PERIOD)}${purchases > 0 ? `, and the goods ${say("purchase_cost")}` : ""}.`,
  ];
}

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "REORDER_OPTIMAL",
  args: { review: null },
  figures: [
    { name: "order_qty", label: "Order quantity", isKey: true },
    { name: "reorder_point", isKey: true },
    { name: "safety_stock", measure: WHOLE_UNITS, isKey: true },
    { name: "cycle", label: "Time between orders" },
    { name: "unit_price", label: "Price paid", measure: MONEY_PER_UNIT, isKey: true },
    { name: "average_stock", measure: WHOLE_UNITS },
    "total_cost",
    PROMISED,
  ],
  parts: [
    { name: "purchase_cost", label: "Goods", needs: "prices" },
    { name: "ordering_cost", label: "Orders" },
    { name: "holding_cost", label: "Stock" },
  ],
  sentences,
  summary({ numbers, input }) {
    const unitCosts = input("unitCost");
    const cheaper = numbers("unit_price").filter((price, row) => price < AT_LIST_PRICE * unitCosts[row]).length;
    const below = numbers("safety_stock").filter((stock) => stock <= -0.5).length;
    return [
      cheaper > 0 && `A price break is worth taking for ${counted(cheaper, "item")}.`,
      below > 0 &&
        `The safety stock is below 0 for ${counted(below, "item")}: an order lasts so long that the fill rate allows running out before a delivery.`,
    ];
  },
  charts: [stockOverTime],
};

const today: Analysis = {
  name: "today",
  title: "Today's levels",
  call: "REORDER_COST",
  // Only stock and service are shown, which no cost affects.
  args: { holding: () => given(1), backorderCost: () => given(0) },
  inputs: [
    {
      kind: "number",
      name: "orderQty",
      label: "Today's order quantity",
      measure: UNITS,
      example: 500,
      synonyms: ["Order quantity", "Order qty", "Lot size", "Reorder qty"],
    },
    {
      kind: "number",
      name: "reorderPoint",
      label: "Today's reorder point",
      measure: UNITS,
      example: 300,
      synonyms: ["ROP", "Reorder level"],
    },
  ],
  figures: [
    { name: "fill_rate", label: "Today's fill rate" },
    { name: "average_stock", label: "Today's average stock", measure: WHOLE_UNITS },
    { name: "cycle", label: "Today's time between orders" },
  ],
  listed: 2,
  sentences: ({ say, plan: planned }) => [
    `Today's levels give a fill rate of ${say("fill_rate")}, with ${say("average_stock")} in stock on average.`,
    planned && `The plan gives ${planned.say("fill_rate")}, with ${planned.say("average_stock")}.`,
  ],
};

export const reorder: Wizard = {
  title: "Reorder levels",
  question: "How much should I order at a time, and at what stock level?",
  icon: ArrowRepeatAllRegular,
  job: "Order and stock",
  period: { unit: "week" },
  itemList: true,
  sections,
  plan,
  extras: [replayOf("order_qty"), today],
  whatIf: { input: "fillRate", figure: "average_stock" },
};
