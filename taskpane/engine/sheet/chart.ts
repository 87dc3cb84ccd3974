/** The Review's chart as one of Excel's own. What it draws stands among the workings. */
import { areaName, type ChartPlan } from "../../excel";
import { LIGHT, type Chart } from "../../ui/charts/chart";
import type { Axis, BarChart, LineChart, Point } from "../../ui/charts/common";
import type { Solved } from "../answer/solve";
import type { Evaluate } from "../terms/evaluate";
import { builtIn, columnOf, given } from "../terms/term";
import { writeWords } from "./decision";
import { besideWorkings, type Work } from "./setting";
import { STYLES } from "./sheet-writer";
import type { Wording } from "./wording";

export const CHART_ROWS = 15;
/** At six digits each, so many numbers fit one formula. */
const MOST_POINTS = 600;
const MOST_BARS = 15;
const LONGEST_LABEL = 40;

/** The first of the answer's charts that Excel can draw too. */
export async function bestChart(answer: Solved, words: Wording, evaluate: Evaluate): Promise<Chart | undefined> {
  for (const make of answer.outline.analysis.charts ?? []) {
    const chart = await make(words.applyTo(answer, answer.askingWith(evaluate)));
    if (chart?.data) return chart;
  }
  return undefined;
}

type Drawing = Omit<ChartPlan, "title" | "range">;
/** Writes a column of the chart's data, and gives its address. */
type WriteColumn = (header: string, values: readonly (string | number)[]) => string;

export function writeChart(work: Work, chart: Chart | undefined): void {
  if (!chart?.data) return;
  const { page, book, words, setting, isCurrent } = work;
  const columns: { header: string; values: readonly (string | number)[] }[] = [];
  const draw = (write: WriteColumn, data = chart.data!) =>
    "bars" in data ? bars(data, write, words) : lines(data, chart.legend, write, words);
  draw((header, values) => String(columns.push({ header, values })));
  if (columns.length === 0) return;

  const sheet = besideWorkings(work, "What the chart draws", columns.length);
  sheet.headers(
    columns.map(({ header }) => header),
    (column) => typeof columns[column].values[0] === "string",
  );
  let column = 0;
  const drawing = draw((_, values) => {
    const area = sheet.area(column, values.length);
    const term = columnOf(values.map((value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value)));
    if (typeof values[0] === "string") sheet.widen(column, LONGEST_LABEL);
    book.show(sheet, sheet.put(area, []), setting.asValues ? term : builtIn("IF", isCurrent, term, given("")));
    column++;
    return areaName(area);
  });
  page.chart({ ...drawing, title: chart.title, range: areaName(page.area(0, CHART_ROWS, page.columnCount)) });
  page.row += CHART_ROWS;
  writeWords(work, page, [chart.caption], { ...STYLES.quiet, fontSize: 9 });
}

/** Enough decimals to tell an axis's ticks apart. */
function tickFormat({ percent, dates }: Axis, values: readonly number[]): string {
  if (dates) return "d mmm yy";
  const span = (percent ? 100 : 1) * (Math.max(...values) - Math.min(...values) || Math.abs(values[0]) || 10);
  const decimals = Math.min(6, Math.max(0, Math.ceil(-Math.log10(span / 10))));
  return `#,##0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}${percent ? "%" : ""}`;
}

function bars(chart: BarChart, write: WriteColumn, words: Wording): Drawing {
  // Excel draws the first bar at the bottom.
  const shown = chart.bars
    .filter(({ value }) => Number.isFinite(value))
    .slice(0, MOST_BARS)
    .reverse();
  if (shown.length === 0) return { type: "bar", series: [] };
  const labels = shown.map(({ label }) =>
    label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label,
  );
  const values = shown.map(({ value }) => value);
  const name = words.reword(chart.value.label);
  return {
    type: "bar",
    series: [{ name, x: write("Bar", labels), values: write(name, values), color: LIGHT.series[0] }],
    yTitle: name,
    yNumberFormat: tickFormat(chart.value, [0, ...values]),
  };
}

/** Levels and dots are named in the legend, where no label can run into another. */
function lines(chart: LineChart, legend: readonly string[] = [], write: WriteColumn, words: Wording): Drawing {
  const drawable = (points: readonly Point[]) => {
    const finite = points.filter(({ x, y }) => Number.isFinite(x) && Number.isFinite(y));
    return finite.filter((_, at) => at % Math.ceil(finite.length / MOST_POINTS) === 0);
  };
  const curves = chart.series.map(({ name, points }, at) => ({
    name,
    points: drawable(points),
    color: LIGHT.series[at],
  }));
  const xs = curves.flatMap(({ points }) => points.map(({ x }) => x));
  const levels = (chart.levels ?? []).map(({ label, y }, at) => ({
    name: label,
    points: drawable([Math.min(...xs), Math.max(...xs)].map((x) => ({ x, y }))),
    color: [LIGHT.muted, LIGHT.warning, ...LIGHT.series.slice(2)][at],
    look: "dashed" as const,
  }));
  // Dots that the Review's legend names together stay together.
  const dotName = ({ label, series = 0 }: { label: string; series?: number }) =>
    (series >= curves.length && legend[series]) || label;
  const marked = (chart.marked ?? []).filter(dotName);
  const dots = [...new Set(marked.map(dotName))].map((name) => {
    const points = marked.filter((point) => dotName(point) === name);
    return { name, points: drawable(points), color: LIGHT.series[points[0].series ?? 0], look: "dots" as const };
  });
  const all = [...curves, ...levels, ...dots].filter(({ points }) => points.length > 0);
  const ys = all.flatMap(({ points }) => points.map(({ y }) => y));
  return {
    type: "scatter",
    series: all.map(({ points, ...series }) => ({
      ...series,
      x: write(
        words.reword(chart.x.label),
        points.map(({ x }) => x),
      ),
      values: write(
        series.name,
        points.map(({ y }) => y),
      ),
    })),
    xTitle: words.reword(chart.x.label),
    yTitle: words.reword(chart.y.label),
    xNumberFormat: tickFormat(chart.x, xs),
    yNumberFormat: tickFormat(chart.y, ys),
  };
}
