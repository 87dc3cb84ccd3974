/** The Review's chart as one of Excel's own. What it draws stands among the workings. */
import { areaName, type ChartPlan } from "../../excel";
import { LIGHT, type Chart } from "../../ui/charts/chart";
import type { BarChart, LineChart, Point } from "../../ui/charts/common";
import type { Solved } from "../answer/solve";
import type { Evaluate } from "../terms/evaluate";
import { builtIn, columnOf, given } from "../terms/term";
import { endsOf, tickFormat } from "./axes";
import { writeWords } from "./decision";
import { besideWorkings, type Work } from "./setting";
import { STYLES } from "./sheet-writer";
import { widestIn } from "./text-fit";
import type { Wording } from "./wording";

const CHART_ROWS = 16;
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
    sheet.widen(column, widestIn(values) + 1);
    for (const [from, to] of runsIn(values)) {
      const run = values.slice(from, to);
      const term = columnOf(run.map((value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value)));
      const block = sheet.put({ ...area, row: area.row + from }, []);
      book.show(sheet, block, setting.asValues ? term : builtIn("IF", isCurrent, term, given("")));
    }
    column++;
    return areaName(area);
  });
  page.chart({ ...drawing, title: chart.title, range: areaName(page.area(0, CHART_ROWS, page.columnCount)) });
  page.row += CHART_ROWS;
  writeWords(work, page, [chart.caption], { ...STYLES.quiet, fontSize: 9 });
}

/** The start and end of each stretch that has no NaN. Only a cell that is truly empty leaves a gap in a line. */
function runsIn(values: readonly (string | number)[]): [number, number][] {
  const gaps = [-1, ...[...values.keys()].filter((at) => Number.isNaN(values[at])), values.length];
  return gaps.slice(1).flatMap((end, at): [number, number][] => (end > gaps[at] + 1 ? [[gaps[at] + 1, end]] : []));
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
    const placed = points.flatMap(({ x, y }) => (Number.isFinite(x) ? { x, y: Number.isFinite(y) ? y : NaN } : []));
    return placed.filter((_, at) => at % Math.ceil(placed.length / MOST_POINTS) === 0);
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
  const all = [...curves, ...levels, ...dots].filter(({ points }) => points.some(({ y }) => !Number.isNaN(y)));
  const ys = all.flatMap(({ points }) => points.map(({ y }) => y)).filter(Number.isFinite);
  const [xMin, xMax] = endsOf(
    chart.x,
    all.flatMap(({ points }) => points.map(({ x }) => x)),
  );
  const [yMin] = endsOf(chart.y, ys);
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
    yNumberFormat: tickFormat(chart.y, chart.y.zero ? [0, ...ys] : ys),
    xMin,
    xMax,
    // Excel counts its ticks from a fixed end, and one below 0 might make them miss 0.
    yMin: yMin !== undefined && yMin >= 0 ? yMin : undefined,
  };
}
