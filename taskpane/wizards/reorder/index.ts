import { ArrowRepeatAllRegular } from "@fluentui/react-icons/svg/arrow-repeat-all";
import { counted, LUMPY_NOTE } from "../../../functions/cells";
import type { Chart } from "../../ui/charts/chart";
import { lineChart } from "../../ui/charts/common";
import type { Analysis, Answer, ListAnswer, Sentences, Wizard } from "../../engine/description";
import { MONEY, MONEY_PER_PERIOD, MONEY_PER_UNIT, UNITS, WHOLE_UNITS } from "../../engine/measures";
import { given } from "../../engine/terms/term";
import { averageCycles, longCycleSentence, longCyclesSentence, sumOf } from "../cycles";
import { PROMISED, replayedStock, replayOf } from "../replay";
import { sections } from "./inputs";

/** An average price below this share of the unit cost is a break's, and no rounding. */
const AT_LIST_PRICE = 1 - 1e-9;
const TO_CHECK = "the order cost and the unit cost";

/** The stock as it would have been on the item's sales, or without those, as it is on average. */
function stockOverTime(answer: Answer): Chart | Promise<Chart> {
  const { number, sayAs, period, history } = answer;
  const [low, quantity] = [number("safety_stock"), number("order_qty")];
  const levels = low > 0 ? [{ y: low, label: "Safety stock" }] : [];
  if (history) return replayedStock(answer, "order_qty", levels);
  return lineChart({
    title: "Stock over time",
    caption: `On average, a delivery lifts the stock from ${sayAs(low, UNITS)} to ${sayAs(low + quantity, UNITS)}.`,
    ...averageCycles(period, low, low + quantity, number("cycle")),
    levels,
  });
}

function safetySentence({ say, number }: Answer): string {
  const fillRate = `a fill rate of ${say("fill_rate")}`;
  if (number("safety_stock") >= 0.5) return `That keeps a safety stock of ${say("safety_stock")}, for ${fillRate}.`;
  if (number("safety_stock") > -0.5) return `That gives ${fillRate} with no safety stock.`;
  return `That gives ${fillRate}. The safety stock is below 0, because an order lasts so long that this rate allows running out just before a delivery.`;
}

function sentences(answer: Answer): Sentences {
  const { say, sayAs, number, input, has, period } = answer;
  const purchases = has("purchase_cost") ? number("purchase_cost") : 0;
  const isMinimum = number("order_qty") === input("minimumOrder");
  return [
    `Order ${say("order_qty")} about every ${say("cycle")}, when stock plus goods on order fall to ${say("reorder_point")}.`,
    safetySentence(answer),
    number("unit_price") < AT_LIST_PRICE * input("unitCost") &&
      `The order earns a price of ${sayAs(number("unit_price"), MONEY)} in place of ${sayAs(input("unitCost"), MONEY)}.`,
    isMinimum ? "The quantity is the supplier's minimum order." : longCycleSentence(number("cycle"), period, TO_CHECK),
    `Orders and stock cost ${sayAs(number("total_cost") - purchases, MONEY_PER_PERIOD)}${purchases > 0 ? `, and the goods ${say("purchase_cost")}` : ""}.`,
  ];
}

function summary(list: ListAnswer): Sentences {
  const { numbers, input, sayAs } = list;
  const [prices, quantities, safety] = ["unit_price", "order_qty", "safety_stock"].map(numbers);
  const [unitCosts, minimums] = ["unitCost", "minimumOrder"].map(input);
  const worth = (stock: readonly number[]) => sumOf(stock.map((units, row) => Math.max(0, units) * prices[row]));
  const cheaper = prices.filter((price, row) => price < AT_LIST_PRICE * unitCosts[row]).length;
  const atMinimum = quantities.filter((quantity, row) => quantity === minimums[row]).length;
  const below = safety.filter((stock) => stock <= -0.5).length;
  const stock = worth(numbers("average_stock"));
  const ofSafety = worth(safety) > 0 ? `, of which ${sayAs(worth(safety), MONEY)} is safety stock` : "";
  return [
    stock > 0 && `These levels hold stock worth ${sayAs(stock, MONEY)} on average${ofSafety}.`,
    cheaper > 0 && `A price break is worth taking for ${counted(cheaper, "item")}.`,
    atMinimum > 0 && `The minimum order sets the quantity for ${counted(atMinimum, "item")}.`,
    // A list has no column for a time in months or years.
    ["day", "week"].includes(list.period) && longCyclesSentence(list, numbers("cycle"), TO_CHECK),
    below > 0 &&
      `The safety stock is below 0 for ${counted(below, "item")}: an order lasts so long that the fill rate allows running out just before a delivery.`,
  ];
}

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "REORDER_OPTIMAL",
  args: { review: null },
  answeredByReplay: LUMPY_NOTE,
  figures: [
    { name: "order_qty", label: "Order quantity", isKey: true },
    { name: "reorder_point", measure: WHOLE_UNITS, isKey: true },
    { name: "safety_stock", measure: WHOLE_UNITS, isKey: true },
    { name: "cycle", label: "Time between orders" },
    { name: "unit_price", label: "Price paid", measure: MONEY_PER_UNIT },
    { name: "average_stock", measure: WHOLE_UNITS },
    { name: "total_cost", label: "Total cost with the goods" },
    PROMISED,
  ],
  parts: [
    { name: "purchase_cost", label: "Goods", needs: "prices" },
    { name: "ordering_cost", label: "Orders" },
    { name: "holding_cost", label: "Stock" },
  ],
  sentences,
  summary,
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
