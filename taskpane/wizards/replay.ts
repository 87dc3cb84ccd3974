/** A reorder point and an order quantity, replayed on the planner's own sales. */
import { counted } from "../../functions/cells";
import type { Chart, LineChart } from "../ui/charts/chart";
import { lineChart } from "../ui/charts/common";
import type {
  Analysis,
  Answer,
  DerivedFigure,
  FieldFigure,
  ItemSales,
  ListAnswer,
  Sentences,
} from "../engine/description";
import { SHARE, showValue, TEXT, WHOLE_UNITS } from "../engine/measures";
import { listed, overTime, planFigure } from "../engine/shared-parts";
import { builtIn, given, operate, type Value } from "../engine/terms/term";
import { sumOf } from "./cycles";

/** As a plan's last figure, it stands beside the replayed one in an item list. */
export const PROMISED = { name: "fill_rate", label: "Promised fill rate", isKey: true } satisfies FieldFigure;

/** One year's replay differs from its promise by chance, so it falls short only when it is this much lower. */
export const SHORTFALL = 0.02;
const IRREGULAR: readonly (Value | undefined)[] = ["intermittent", "lumpy", "erratic"];

const totalOf = (history: ItemSales | undefined): number => sumOf(history?.sales ?? []);

/** "Replayed on the last 52 weeks". */
export const replayedOn = (history: ItemSales | undefined): string =>
  history ? `Replayed on the last ${counted(history.sales.length, history.period)}` : "Replayed on the sales";

export function stockChart(history: ItemSales, stock: readonly number[], levels: LineChart["levels"]): Chart {
  const { name, period } = history;
  const short = stock.filter((level) => level < -1e-9).length;
  const say = (level: number) => showValue(level, WHOLE_UNITS);
  const range = `ran from ${say(Math.min(...stock))} to ${say(Math.max(...stock))}`;
  return lineChart({
    title: `Replayed stock of ${name}`,
    caption: `Stock at the end of each ${period} ${range}.${short > 0 ? ` In ${counted(short, period)} it was below 0, with demand waiting.` : ""}`,
    ...overTime(history, [{ name: "Stock", values: stock }]),
    y: { label: "Units", zero: true },
    levels,
  });
}

/** For a plan that has a history. `quantity` is its figure for the units in an order. */
export async function replayedStock(plan: Answer, quantity: string, levels: LineChart["levels"]): Promise<Chart> {
  const policy = { reorderPoint: plan.number("reorder_point"), orderQty: plan.number(quantity) };
  const [stock] = await plan.askSeries("REPLAY", "stock", policy);
  return stockChart(plan.history!, stock, levels);
}

function sentences({ say, number, history, pattern, plan }: Answer): Sentences {
  if (Number.isNaN(number("fill_rate"))) return ["There are no sales to replay the plan on."];
  // The function's note says that such a replay tests nothing.
  if (number("orders") === 0) return [`${replayedOn(history)}, the opening stock lasts throughout.`];
  const isShort = plan !== undefined && number("fill_rate") < plan.number("fill_rate") - SHORTFALL;
  return [
    `${replayedOn(history)}, stock meets ${say("fill_rate")} of demand${plan ? `, against ${plan.say("fill_rate")} promised` : ""}.`,
    isShort && whyShort(pattern),
  ];
}

export function whyShort(pattern: Value | undefined): string {
  return IRREGULAR.includes(pattern)
    ? 'This item sells slowly or in lumps, which this model serves less well than it promises. Plan it with "What to order".'
    : "The plan is made for the forecast, and at times this item sold more than that.";
}

/** The items whose replay is lower than promised by these `gaps`, with the reason. Those that miss most units come first. */
export function shortItems({ names, patterns, salesOf }: ListAnswer, gaps: readonly number[]): Sentences {
  const short = names
    .flatMap((name, row) => (gaps[row] > SHORTFALL ? { name, row, missed: gaps[row] * totalOf(salesOf(name)) } : []))
    .sort((a, b) => b.missed - a.missed);
  const [irregular, others] = [true, false].map((is) =>
    short.filter(({ row }) => IRREGULAR.includes(patterns[row]) === is).map(({ name }) => name),
  );
  const points = `more than ${100 * SHORTFALL} points short`;
  const fall = (some: readonly Value[]) => (some.length === 1 ? "falls" : "fall");
  return [
    short.length === 0 && `No item falls ${points}.`,
    irregular.length > 0 &&
      `${counted(irregular.length, "slow or lumpy item")} ${fall(irregular)} ${points}: ${listed(irregular, "items")}. Plan such items with "What to order".`,
    others.length > 0 &&
      `${counted(others.length, irregular.length > 0 ? "other item" : "item")} ${fall(others)} ${points}, having at times sold more than is now forecast: ${listed(others, "items")}.`,
  ];
}

function summary(list: ListAnswer): Sentences {
  const { names, numbers, plan, salesOf, sayAs } = list;
  const [met, promised, orders] = [numbers("fill_rate"), plan("fill_rate"), numbers("orders")];
  const gaps = met.map((share, row) => promised[row] - share);
  const replayed = [...names.keys()].filter((row) => !Number.isNaN(gaps[row]));
  if (replayed.length === 0) return [];
  const opening = replayedOn(salesOf(names[replayed[0]]));
  // An item that never uses up its opening stock meets all demand, whatever its reorder point.
  const tested = replayed.filter((row) => orders[row] > 0);
  if (tested.length === 0) return [`${opening}, no item uses up its opening stock, so the plan is not tested.`];
  const sold = tested.map((row) => totalOf(salesOf(names[row])));
  const overall = (shares: readonly number[]) =>
    sayAs(sumOf(tested.map((row, at) => sold[at] * shares[row])) / sumOf(sold), SHARE);
  const untested = replayed.length - tested.length;
  const leftOut =
    untested > 0 ? ` That leaves out ${counted(untested, "item")} whose opening stock lasts throughout.` : "";
  return [
    `${opening}, stock meets ${overall(met)} of all demand, against ${overall(promised)} promised.${leftOut}`,
    ...shortItems(list, gaps),
  ];
}

/** A list's summary names only a few items, so each row says whether it is one of them. */
const VERDICT: DerivedFigure = {
  name: "verdict",
  label: "Promise kept",
  measure: TEXT,
  term({ figure, plan }) {
    const isShort = operate(operate(plan("fill_rate"), "-", figure("fill_rate")), ">", SHORTFALL);
    const tested = builtIn("IF", isShort, given("No"), given("Yes"));
    const verdict = builtIn("IF", operate(figure("orders"), "=", 0), given("Not tested"), tested);
    return builtIn("IF", builtIn("ISNUMBER", figure("orders")), verdict, given(""));
  },
};

/** The replay of a plan that has the figures `reorder_point`, `fill_rate` and `quantity`. */
export function replayOf(quantity: string, figures: readonly FieldFigure[] = []): Analysis {
  return {
    name: "replay",
    title: "Replay on past sales",
    doing: "Replaying the plan",
    call: "REPLAY",
    always: true,
    when: { history: true },
    args: { reorderPoint: planFigure("reorder_point"), orderQty: planFigure(quantity) },
    figures: [
      { name: "fill_rate", label: "Replayed fill rate", isKey: true },
      { name: "orders", label: "Replayed orders" },
      ...figures,
      { name: "average_stock", label: "Replayed average stock", measure: WHOLE_UNITS },
    ],
    listed: 2,
    derived: [VERDICT],
    sentences,
    summary,
  };
}
