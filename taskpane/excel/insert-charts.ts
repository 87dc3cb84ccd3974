import { areaOf, cellName } from "../../workbook/address";
import type { ChartPlan } from "./sheet-plan";

const CHART_TYPES = {
  scatter: "XYScatterLinesNoMarkers",
  line: "Line",
  column: "ColumnClustered",
  bar: "BarClustered",
} as const;

/** Queues the charts on the sheet. The caller syncs. */
export async function addCharts(sheet: Excel.Worksheet, plans: ChartPlan[]): Promise<void> {
  if (plans.length === 0) return;
  const charts = plans.map(({ type, series }) =>
    sheet.charts.add(CHART_TYPES[type], sheet.getRange(series[0].values), "Columns"),
  );
  // Excel guesses series from the cells, which may not be calculated yet. Its guesses make way for ours.
  const guesses = charts.map((chart) => chart.series.load("items/name"));
  await sheet.context.sync();
  for (const guessed of guesses) [...guessed.items].reverse().forEach((series) => series.delete());
  charts.forEach((chart, index) => describe(chart, plans[index], sheet));
}

function describe(chart: Excel.Chart, plan: ChartPlan, sheet: Excel.Worksheet): void {
  for (const { name, values, color } of plan.series) {
    const series = chart.series.add(name);
    series.setValues(sheet.getRange(values));
    series.setXAxisValues(sheet.getRange(plan.x));
    if (!color) continue;
    if (plan.type === "scatter" || plan.type === "line") series.format.line.color = color;
    else series.format.fill.setSolidColor(color);
  }
  chart.title.text = plan.title;
  chart.legend.visible = plan.series.length > 1;
  if (plan.series.length > 1) chart.legend.position = "Bottom";
  labelAxis(chart.axes.categoryAxis, plan.xTitle, plan.xNumberFormat);
  labelAxis(chart.axes.valueAxis, plan.yTitle, plan.yNumberFormat);

  const { row, column, rowCount, columnCount } = areaOf(plan.range);
  chart.setPosition(cellName(row, column), cellName(row + rowCount - 1, column + columnCount - 1));
}

function labelAxis(axis: Excel.ChartAxis, title?: string, numberFormat?: string): void {
  if (title) axis.title.text = title;
  if (numberFormat) axis.numberFormat = numberFormat;
}
