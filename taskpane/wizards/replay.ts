/** A reorder point and an order quantity, replayed on the planner's own sales. */
import type { Chart, LineChart } from "../ui/charts/chart";
import { lineChart } from "../ui/charts/common";
import type { Analysis, Answer, FieldFigure, ItemSales, ListAnswer, Sentences } from "../engine/description";
import { counted, SHARE, WHOLE_UNITS } from "../engine/measures";
import { listed, overTime, planFigure } from "../engine/shared-parts";
import type { Value } from "../engine/terms/term";

/** As a plan's last figure, it stands beside the replayed one in an item list. */
export const PROMISED = { name: "fill_rate", label: "Promised fill rate", isKey: true } satisfies FieldFigure;

/** One year's replay differs from its promise by chance, so it falls short only when it is this much lower. */
const SHORTFALL = 0.02;
const IRREGULAR: readonly (Value | undefined)[] = ["intermittent", "lumpy", "erratic"];

export const totalOf = (history: ItemSales | undefined): number =>
  history?.sales.reduce((sum, sold) => sum + (sold > 0 ? sold : 0), 0) ?? 0;

/** "Replayed on the last 52 weeks". */
export const replayedOn = (history: ItemSales | undefined): string =>
  history ? `Replayed on the last ${counted(history.sales.length, history.period)}` : "Replayed on the sales";

export function stockChart(history: ItemSales, stock: readonly number[], levels: LineChart["levels"]): Chart {
  const { name, period } = history;
  const short = stock.filter((level) => level < -1e-9).length;
  const say = (level: number) => Math.round(level).toLocaleString("en-US");
  const range = `ran from ${say(Math.min(...stock) + 0.001)} to ${say(Math.max(...stock))}`;
  return lineChart({
    title: `Replayed stock of ${name}`,
    caption: `Stock at the end of each ${period} ${range}.${short > 0 ? ` Below 0, demand was waiting: that was so in ${counted(short, period)}.` : ""}`,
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
  const isShort = plan !== undefined && number("fill_rate") < plan.number("fill_rate") - SHORTFALL;
  return [
    `${replayedOn(history)}, stock meets ${say("fill_rate")} of demand${plan ? `, against ${plan.say("fill_rate")} promised` : ""}.`,
    isShort &&
      (IRREGULAR.includes(pattern)
        ? 'This item sells slowly or in lumps, which this model serves less well than it promises. Plan it with "What to order".'
        : "The plan is made for the forecast, and at times this item sold more than that."),
  ];
}

function summary({ names, numbers, plan, patterns, salesOf, sayAs }: ListAnswer): Sentences {
  const [met, promised] = [numbers("fill_rate"), plan("fill_rate")];
  const items = names
    .map((name, row) => ({ name, row, sold: totalOf(salesOf(name)), gap: promised[row] - met[row] }))
    .filter(({ gap, sold }) => !Number.isNaN(gap) && sold > 0);
  if (items.length === 0) return [];
  const total = items.reduce((sum, { sold }) => sum + sold, 0);
  const overall = (shares: readonly number[]) =>
    sayAs(items.reduce((sum, { row, sold }) => sum + sold * shares[row], 0) / total, SHARE);
  const short = items.filter(({ gap }) => gap > SHORTFALL).sort((a, b) => b.gap * b.sold - a.gap * a.sold);
  const [irregular, others] = [true, false].map((is) =>
    short.filter(({ row }) => IRREGULAR.includes(patterns[row]) === is).map(({ name }) => name),
  );
  const points = `more than ${100 * SHORTFALL} points short`;
  const fall = (some: readonly Value[]) => (some.length === 1 ? "falls" : "fall");
  return [
    `${replayedOn(salesOf(items[0].name))}, stock meets ${overall(met)} of all demand, against ${overall(promised)} promised.`,
    short.length === 0 && `No item falls ${points}.`,
    irregular.length > 0 &&
      `${counted(irregular.length, "slow or lumpy item")} ${fall(irregular)} ${points}: ${listed(irregular, "items")}. Plan such items with "What to order".`,
    others.length > 0 &&
      `${counted(others.length, irregular.length > 0 ? "other item" : "item")} ${fall(others)} ${points}, having at times sold more than is now forecast: ${listed(others, "items")}.`,
  ];
}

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
      ...figures,
      { name: "average_stock", label: "Replayed average stock", measure: WHOLE_UNITS },
      { name: "orders", label: "Orders placed" },
    ],
    sentences,
    summary,
  };
}
