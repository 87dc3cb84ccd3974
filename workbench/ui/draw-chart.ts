import type { Value } from "../grid/cell-data";
import { numfmt, Plot } from "../libraries";
import type { ChartModel } from "../xlsx/model";

export interface ChartData {
  series: { name: string; color?: string; x: Value[]; y: Value[] }[];
  xFormat: string;
  yFormat: string;
}

/** The accents of Office's theme. */
const PALETTE = ["#156082", "#E97132", "#196B24", "#0F9ED5", "#A02B93", "#4EA72E"];
const TITLE_HEIGHT = 32;
const LEGEND_HEIGHT = 22;
const CHARACTER_WIDTH = 7;

/** A likeness of Excel's chart. Cells that hold no number leave a gap. */
export function drawChart(chart: ChartModel, data: ChartData, width: number, height: number): HTMLElement {
  const series = data.series.map((one, index) => ({ ...one, color: one.color ?? PALETTE[index % PALETTE.length] }));
  const hasLegend = chart.legend ?? series.length > 1;
  const figure = element("figure", "chart");
  Object.assign(figure.style, { width: `${width}px`, height: `${height}px` });

  const legend = element("div", "legend");
  for (const { name, color } of hasLegend ? series : []) {
    legend.appendChild(element("span", "", name)).style.setProperty("--series", color);
  }
  const size = { width: width - 2, height: height - TITLE_HEIGHT - (hasLegend ? LEGEND_HEIGHT : 2) };
  figure.append(element("figcaption", "", chart.title ?? "\u00a0"), plot(chart, { ...data, series }, size), legend);
  return figure;
}

function plot(chart: ChartModel, { series, xFormat, yFormat }: ChartData, size: object): Element {
  const count = Math.max(1, ...series.map(({ y }) => y.length));
  const axis = (title?: string) =>
    ({ type: "linear", label: title ?? null, labelAnchor: "center", labelArrow: "none", tickSize: 0 }) as const;
  const categoryAxis = isScatter(chart)
    ? {
        ...axis(chart.xTitle),
        ...ends(
          series.flatMap(({ x }) => x),
          chart.xMin,
          chart.xMax,
        ),
        ticks: 6,
        tickFormat: (x: number) => label(xFormat, x),
      }
    : {
        ...axis(chart.xTitle),
        domain: [-0.5, count - 0.5],
        ticks: [...Array(count).keys()].filter((at) => at % Math.ceil(count / (chart.type === "bar" ? 20 : 12)) === 0),
        tickFormat: (at: number) => label(xFormat, series[0]?.x[at] ?? at + 1),
      };
  const valueAxis = {
    ...axis(chart.yTitle),
    ...ends(
      series.flatMap(({ y }) => y),
      chart.yMin,
      chart.yMax,
    ),
    grid: true,
    ticks: 5,
    tickFormat: (y: number) => label(yFormat, y),
  };
  const [x, y] = chart.type === "bar" ? [valueAxis, categoryAxis] : [categoryAxis, valueAxis];
  const longestName = Math.max(0, ...(series[0]?.x ?? []).map((name) => label(xFormat, name).length));
  const margins = {
    marginTop: 8,
    marginRight: 32,
    marginBottom: x.label ? 40 : 26,
    marginLeft: chart.type === "bar" ? 24 + CHARACTER_WIDTH * longestName : 80,
  };
  const marks = series.map((_, position) => mark(chart, series, position));
  return Plot.plot({ ...size, ...margins, x, y, marks, style: { fontSize: "11px" } });
}

/** An axis with no fixed end runs between round numbers. */
function ends(values: Value[], least?: number, most?: number): { nice: true } | { domain: number[] } {
  const numbers = values.filter((value) => typeof value === "number");
  if (numbers.length === 0 || (least ?? most) === undefined) return { nice: true };
  const [first, last] = Plot.scale({
    x: { domain: [least ?? Math.min(...numbers), most ?? Math.max(...numbers)], nice: true },
  }).domain!;
  return { domain: [least ?? first, most ?? last] };
}

/** Categories stand at 0, 1, 2 and so on, so that two of the same name stay two. */
function mark(chart: ChartModel, series: ChartData["series"], position: number) {
  const { x, y, color } = series[position];
  const points = y.map((value, at) => [
    isScatter(chart) ? numberOf(x.length > 0 ? x[at] : at + 1) : at,
    numberOf(value),
  ]);
  const { line, hasMarkers } = chart.series[position];
  const dots = Plot.dot(points, { fill: color, r: 4 });
  if (chart.type === "points") return dots;
  if (chart.type === "scatter" || chart.type === "line") {
    const look = { stroke: color, strokeWidth: 2.5, strokeDasharray: line === "dashed" ? "8 5" : undefined };
    return [line === "none" ? [] : Plot.line(points, look), hasMarkers ? dots : []];
  }

  const width = 0.6 / series.length;
  const boxes = points.map(([at, value]) => [at - 0.3 + position * width, at - 0.3 + (position + 1) * width, 0, value]);
  const corners =
    chart.type === "bar" ? { y1: "0", y2: "1", x1: "2", x2: "3" } : { x1: "0", x2: "1", y1: "2", y2: "3" };
  return Plot.rect(boxes, { ...corners, fill: color });
}

function isScatter({ type }: ChartModel): boolean {
  return type === "scatter" || type === "points";
}

function numberOf(value: Value): number {
  return typeof value === "number" ? value : NaN;
}

function label(format: string, value: Value): string {
  if (typeof value === "number") return numfmt.format(format, value);
  return typeof value === "object" ? (value?.error ?? "") : String(value);
}

function element(tag: string, className: string, text = ""): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}
