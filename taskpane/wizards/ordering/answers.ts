import { counted } from "../../../functions/cells";
import type { Analysis, Answer, FieldFigure, Row, Sentences } from "../../engine/description";
import { MONEY, SHARE, UNITS, UNITS_PER_PERIOD, WHOLE_UNITS } from "../../engine/measures";
import { listed } from "../../engine/shared-parts";
import { mostUrgentChart, sayStock, stockByRule } from "./charts";
import { sayTime, RUNS_OUT } from "./item";

const valued = (name: string, label: string): FieldFigure => ({ name, label, measure: MONEY, needs: "unitCost" });

/** A figure that is money if items have a unit cost, and units if not. */
const stock = (name: string, label: string): FieldFigure[] => [
  valued(name, label),
  { name, label, measure: UNITS, unless: "unitCost" },
];

const withStatus = (lines: readonly Row[], ...statuses: string[]) =>
  lines.filter(({ status }) => statuses.includes(status as string));

function orderSentence({ lines, number, has, say }: Answer): string {
  const count = number("items_to_order");
  if (count === 0) return "Order nothing today.";
  const which =
    count === lines.length
      ? counted(count, "item")
      : `${count.toLocaleString("en-US")} of ${counted(lines.length, "item")}`;
  return `Order ${which} today${has("total_order_value") ? `, worth ${say("total_order_value")}` : ""}.`;
}

function urgentSentence({ lines }: Answer): string | false {
  const names = withStatus(lines, RUNS_OUT).map(({ item }) => item);
  if (names.length === 0) return false;
  return `${listed(names, "items")} will probably run out before a delivery can arrive.`;
}

function idleSentence({ lines, has, say }: Answer): string | false {
  const { length } = withStatus(lines, "surplus", "dead").filter(
    ({ status, surplus_value: value }) => status === "surplus" || Number(value) > 0,
  );
  const worth = has("total_surplus_value") ? ` The excess is worth ${say("total_surplus_value")}.` : "";
  return length > 0 && `${counted(length, "item")} ${length === 1 ? "has" : "have"} far too much stock.${worth}`;
}

export const plan: Analysis = {
  name: "plan",
  title: "Orders",
  doing: "Forecasting, and planning the orders",
  call: "ORDER_PLAN",
  figures: [
    "items_to_order",
    valued("total_order_value", "Value of today's orders"),
    { name: "overall_fill_rate", label: "Fill rate to expect" },
    ...stock("average_stock_value", "Average stock"),
    valued("total_surplus_value", "Surplus and dead stock"),
  ],
  lines: [
    "item",
    { name: "supplier", needs: "supplier" },
    "status",
    { name: "order_qty", label: "Order now" },
    valued("order_value", "Order value"),
    { name: "cover", label: "Stock lasts" },
    { name: "forecast", measure: UNITS_PER_PERIOD },
    "reorder_point",
    "order_up_to",
    { name: "safety_stock", measure: WHOLE_UNITS },
    "fill_rate",
    valued("surplus_value", "Surplus value"),
    { name: "short_before_delivery", label: "Short before delivery", measure: WHOLE_UNITS },
    "urgency",
    "notes",
  ],
  sortBy: "urgency",
  subtotals: { title: "By supplier", by: "supplier", count: "Items to order", sums: ["order_qty", "order_value"] },
  sentences: (answer) => [
    orderSentence(answer),
    urgentSentence(answer),
    answer.has("overall_fill_rate") &&
      `Ordering like this should serve ${answer.say("overall_fill_rate")} of demand, from ${sayStock(answer, answer.number("average_stock_value"))} on average.`,
    idleSentence(answer),
  ],
  charts: [mostUrgentChart],
};

/** "stock worth 1,200 (9% more)". */
function compared(answer: Answer, figure: string): string {
  const { number, sayAs } = answer;
  const share = Math.round(100 * (number(figure) / number("average_stock_value") - 1)) / 100;
  const difference = share === 0 ? "about as much" : `${sayAs(Math.abs(share), SHARE)} ${share > 0 ? "more" : "less"}`;
  return sayStock(answer, number(figure)) + (Number.isFinite(share) ? ` (${difference})` : "");
}

/** A replay starts half as many periods before those that it scores. With a longer lead time, it mostly shows its opening stock. */
const LONG_LEAD_TIME = 0.75;

function tooShortSentence({ rows, number, period }: Answer): string | false {
  const times = rows("items").flatMap(({ "Lead time": time }) => (typeof time === "number" ? time : []));
  const usual = times.sort((a, b) => a - b)[times.length >> 1];
  return (
    usual > LONG_LEAD_TIME * number("scored_periods") &&
    `These sales are too short for a fair replay: with a usual lead time of ${sayTime(usual, period)}, few of its orders arrive before it ends.`
  );
}

function replaySentences(answer: Answer): Sentences {
  const { number, has, say, period } = answer;
  const span = `the last ${counted(number("scored_periods"), period).replace(/^1 /, "")}`;
  if (!has("overall_fill_rate")) return [`Nothing was sold in ${span}, so there is nothing to compare.`];
  const own = sayStock(answer, number("average_stock_value"));
  return [
    tooShortSentence(answer),
    `Over ${span}, this plan would have served ${say("overall_fill_rate")} of demand, from ${own} on average.`,
    has("textbook_stock_value") &&
      `To serve as much, the textbook rule needs ${compared(answer, "textbook_stock_value")}.`,
    has("today_fill_rate") &&
      `Today's min and max would have served ${say("today_fill_rate")}, from ${compared(answer, "today_stock_value")}.`,
  ];
}

const TODAY = ["min", "max"];

export const replay: Analysis = {
  name: "replay",
  title: "Replayed on past sales",
  doing: "Replaying the plan",
  call: "ORDER_REPLAY",
  always: true,
  figures: [
    { name: "overall_fill_rate", label: "Fill rate with this plan" },
    ...stock("average_stock_value", "Stock with this plan"),
    ...stock("textbook_stock_value", "Stock with the textbook rule"),
    { name: "today_fill_rate", label: "Fill rate with today's rule", needs: TODAY },
    { name: "today_stock_value", label: "Stock with today's rule", measure: { format: "quantity" }, needs: TODAY },
    { name: "scored_periods", label: "Periods compared" },
  ],
  sentences: replaySentences,
  charts: [stockByRule],
};
