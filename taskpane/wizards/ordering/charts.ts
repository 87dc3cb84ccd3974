import { counted } from "../../../functions/cells";
import type { Answer, ItemSales } from "../../engine/description";
import { MONEY, SHARE, UNITS, UNITS_PER_PERIOD, type Measure } from "../../engine/measures";
import { overTime } from "../../engine/shared-parts";
import type { Chart } from "../../ui/charts/chart";
import { barChart, lineChart } from "../../ui/charts/common";

/** In periods: two years of weeks, and a quarter ahead. */
const [MOST_PAST, MOST_AHEAD] = [104, 13];

/** Stock is valued at its unit cost, and without one it is counted. */
export function stockMeasure(answer: Answer): Measure {
  return answer.rows("items").some((row) => row["Unit cost"]) ? MONEY : UNITS;
}

/** "stock worth 12,300", or "8,200 units of stock". */
export function sayStock(answer: Answer, amount: number): string {
  const measure = stockMeasure(answer);
  return measure === MONEY ? `stock worth ${answer.sayAs(amount, MONEY)}` : `${answer.sayAs(amount, UNITS)} of stock`;
}

/** An item's past sales, and what is expected of it. */
export async function salesChart(answer: Answer, past: ItemSales | undefined): Promise<Chart | undefined> {
  if (!past || past.index < 0) return undefined;
  const { sales, period, name } = past;
  const horizon = Math.min(MOST_AHEAD, Math.ceil(sales.length / 2));
  const expected = (await answer.askSeries("FORECAST", "periods", { horizon }))[past.index];
  if (!expected?.every(Number.isFinite)) return undefined;
  const from = Math.max(0, sales.length - MOST_PAST);
  const mean = expected.reduce((sum, units) => sum + units, 0) / horizon;
  const gaps = sales.slice(from).some(Number.isNaN) ? " A gap is a time out of stock." : "";
  return lineChart({
    title: `${name}: sales and forecast`,
    caption: `For the next ${counted(horizon, period)}, the forecast is ${answer.sayAs(mean, UNITS_PER_PERIOD)}.${gaps}`,
    y: { label: `Units per ${period}`, zero: true },
    ...overTime(past, [
      { name: "Sold", values: sales.slice(from), from },
      { name: "Forecast", values: expected, from: sales.length },
    ]),
  });
}

export function mostUrgentChart(answer: Answer): Promise<Chart | undefined> {
  return salesChart(answer, answer.salesOf(answer.lines[0].item));
}

export function stockByRule(answer: Answer): Chart | undefined {
  const { number, has, sayAs } = answer;
  if (!has("overall_fill_rate")) return undefined;
  const measure = stockMeasure(answer);
  const bar = (rule: string, stock: string, series: number, rate = "") => {
    if (!has(stock)) return [];
    const label = has(rate) ? `${rule}, serving ${sayAs(number(rate), SHARE)}` : rule;
    return { label, series, value: number(stock), text: sayAs(number(stock), { format: measure.format }) };
  };
  return barChart({
    title: "Average stock in the replay",
    caption:
      "The textbook rule orders up to average demand over the lead time and review, plus a multiple of its standard deviation.",
    value: { label: measure === MONEY ? "At unit cost" : "Units" },
    bars: [
      bar("This plan", "average_stock_value", 0, "overall_fill_rate"),
      bar("Textbook rule", "textbook_stock_value", 1),
      bar("Today's rule", "today_stock_value", 2, "today_fill_rate"),
    ].flat(),
  });
}
