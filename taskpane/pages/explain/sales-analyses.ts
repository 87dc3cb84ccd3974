/** How the functions that start from a sales history are explained: the selected item first, then the whole. */
import { counted } from "../../../functions/cells";
import type { Analysis, Answer, ItemSales, Row, Sentences } from "../../engine/description";
import { SHARE, UNITS, UNITS_PER_PERIOD } from "../../engine/measures";
import { overTime } from "../../engine/shared-parts";
import type { Chart } from "../../ui/charts/chart";
import { lineChart } from "../../ui/charts/common";
import { ordering } from "../../wizards/ordering";
import { plan, replay } from "../../wizards/ordering/answers";
import { salesChart } from "../../wizards/ordering/charts";
import { reasonsFor } from "../../wizards/ordering/item";
import type { Reading } from "./analyses";

const PATTERNS: Record<string, string | undefined> = {
  smooth: "It sells in most periods, in like amounts.",
  erratic: "It sells in most periods, in very unlike amounts.",
  intermittent: "It sells now and then, in like amounts.",
  lumpy: "It sells now and then, in very unlike amounts.",
  new: "It is new, so there are few sales to go by.",
  dead: "It has stopped selling.",
};

/** An analysis of one line. Its `lines` keep the function's order, so that a position finds the line. */
function ofItem(
  call: string,
  lines: Analysis["lines"],
  sentences: (answer: Answer, line: Row) => Sentences,
  chart: (answer: Answer, line: Row) => Chart | undefined | Promise<Chart | undefined>,
): Analysis {
  return {
    name: "item",
    title: "The item",
    call,
    figures: [],
    lines,
    sentences: (answer) => sentences(answer, answer.line),
    charts: [(answer) => chart(answer, answer.line)],
  };
}

function soldSentences({ history, sayAs }: Answer): Sentences {
  const { sales = [], period = "period" } = history ?? {};
  const [sold, unknown] = [sales.filter((units) => units > 0), sales.filter(Number.isNaN)];
  const total = sold.reduce((sum, units) => sum + units, 0);
  return [
    `It sold ${sayAs(total, UNITS)}, in ${sold.length} of ${counted(sales.length, period)}.`,
    unknown.length > 0 && `It was out of stock in ${counted(unknown.length, period)}.`,
  ];
}

function alongSales(
  past: ItemSales | undefined,
  name: string,
  caption: string,
  values = past?.sales,
): Chart | undefined {
  if (!past || !values?.length) return undefined;
  return lineChart({
    title: `${past.name}: ${name.toLowerCase()}`,
    caption: `${caption} ${past.period}.`,
    y: { label: "Units", zero: true },
    ...overTime(past, [{ name, values, from: past.sales.length - values.length }]),
  });
}

const sales = (call: string): Reading => ({
  item: ofItem(call, ["item", "notes"], soldSentences, ({ history }) =>
    alongSales(history, "Sales", "Units sold in each"),
  ),
  analyses: [],
});

function forecastSentences({ sayAs, input, period }: Answer, { mean, sd, pattern }: Row): Sentences {
  const horizon = input("horizon");
  const span = horizon > 0 && horizon !== 1 ? `Over the next ${counted(horizon, period)}, expect` : "Expect";
  return [
    `${span} ${sayAs(mean, UNITS_PER_PERIOD)}, with an error of about ${sayAs(sd, UNITS)} in each.`,
    PATTERNS[String(pattern)],
  ];
}

function replayedSentences({ sayAs }: Answer, { fill_rate: rate, average_stock: stock, orders }: Row): Sentences {
  if (typeof rate !== "number") return ["It had no demand in the periods that are compared."];
  return [
    `The plan would have served ${sayAs(rate, SHARE)} of its demand, from ${sayAs(stock, UNITS)} on average, with ${counted(Number(orders), "order")}.`,
  ];
}

export const SALES_READINGS: Record<string, Reading | undefined> = {
  HISTORY: sales("HISTORY"),
  HISTORY_OF: sales("HISTORY_OF"),
  FORECAST: {
    item: ofItem(
      "FORECAST",
      [
        "item",
        { name: "mean", measure: UNITS_PER_PERIOD },
        { name: "sd", label: "Standard deviation" },
        "distribution",
        "pattern",
        "notes",
      ],
      forecastSentences,
      (answer) => salesChart(answer, answer.history),
    ),
    analyses: [],
  },
  ORDER_PLAN: {
    wizard: ordering,
    item: ofItem("ORDER_PLAN", plan.lines, reasonsFor, (answer, { item }) => salesChart(answer, answer.salesOf(item))),
    analyses: [{ ...plan, title: "All orders", charts: undefined }],
  },
  ORDER_REPLAY: {
    wizard: { ...ordering, whatIf: undefined },
    item: ofItem(
      "ORDER_REPLAY",
      ["item", "fill_rate", "average_stock", "orders", "notes"],
      replayedSentences,
      async (answer, line) => {
        const stocks = await answer.askSeries("ORDER_REPLAY", "stock");
        const stock = stocks[answer.lines.indexOf(line)].filter(Number.isFinite);
        return alongSales(answer.history, "Replayed stock", "Units on hand at the end of each", stock);
      },
    ),
    analyses: [{ ...replay, title: "All items" }],
  },
};
