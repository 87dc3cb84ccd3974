import { areaOf, cellName } from "../../workbook/address";
import { onSheet } from "./run";
import type { ChartPlan, SeriesPlan } from "./sheet-plan";

const CHART_TYPES = {
  scatter: "XYScatterLinesNoMarkers",
  line: "Line",
  column: "ColumnClustered",
  bar: "BarClustered",
} as const;

/** The start of the name of each chart that the pane adds, which tells them from the user's own. */
export const CHART_NAME = "Supply Planner chart";

/** Tries every chart, and rejects with the first refusal. One that Excel refuses in part is removed again. */
export async function addCharts(sheetName: string, plans: ChartPlan[]): Promise<void> {
  const failures: unknown[] = [];
  for (const [index, plan] of plans.entries()) {
    const name = `${CHART_NAME} ${index + 1}`;
    await onSheet(sheetName, (sheet) => addChart(sheet, name, plan)).catch((error) => {
      failures.push(error);
      // Half a chart would show Excel's guesses as if they were the plan.
      return onSheet(sheetName, (sheet) => sheet.charts.getItem(name).delete()).catch(() => undefined);
    });
  }
  if (failures.length > 0) throw failures[0];
}

async function addChart(sheet: Excel.Worksheet, name: string, plan: ChartPlan): Promise<void> {
  const chart = sheet.charts.add(CHART_TYPES[plan.type], sheet.getRange(plan.series[0].values), "Columns");
  chart.name = name;
  // Excel guesses series from the cells, which may not be calculated yet. Its guesses make way for ours.
  const guessed = chart.series.load("items/name");
  await sheet.context.sync();
  [...guessed.items].reverse().forEach((series) => series.delete());
  for (const series of plan.series) addSeries(chart.series.add(series.name), series, plan, sheet);
  chart.title.text = plan.title;
  chart.legend.visible = plan.series.length > 1;
  if (plan.series.length > 1) chart.legend.position = "Bottom";
  labelAxis(chart.axes.categoryAxis, plan.xTitle, plan.xNumberFormat);
  labelAxis(chart.axes.valueAxis, plan.yTitle, plan.yNumberFormat);
  if (plan.xMax !== undefined) chart.axes.categoryAxis.maximum = plan.xMax;
  if (plan.xMin !== undefined) chart.axes.categoryAxis.minimum = plan.xMin;
  if (plan.yMin !== undefined) chart.axes.valueAxis.minimum = plan.yMin;

  const { row, column, rowCount, columnCount } = areaOf(plan.range);
  chart.setPosition(cellName(row, column), cellName(row + rowCount - 1, column + columnCount - 1));
}

function addSeries(series: Excel.ChartSeries, wanted: SeriesPlan, { type }: ChartPlan, sheet: Excel.Worksheet): void {
  const { x, values, color, look } = wanted;
  series.setValues(sheet.getRange(values));
  series.setXAxisValues(sheet.getRange(x));
  if (look === "dots") {
    series.format.line.lineStyle = "None";
    series.markerStyle = "Circle";
    if (color) series.markerBackgroundColor = series.markerForegroundColor = color;
    return;
  }
  if (color && (type === "scatter" || type === "line")) series.format.line.color = color;
  else if (color) series.format.fill.setSolidColor(color);
  if (look === "dashed") series.format.line.lineStyle = "Dash";
}

function labelAxis(axis: Excel.ChartAxis, title?: string, numberFormat?: string): void {
  // Labels beside the zero line would lie across negative values.
  axis.tickLabelPosition = "Low";
  if (title) axis.title.text = title;
  if (numberFormat) axis.numberFormat = numberFormat;
}
