/** The two kinds of chart that most answers need. A wizard can also draw its own, as `Chart` allows. */
import { dateTicks } from "../dates";
import type { Axis, BarChart, Chart, LineChart, Point } from "./chart";
import { placeLabels } from "./labels";

export type { Axis, BarChart, LineChart, Point };

/** Short enough for a narrow pane, yet telling neighbouring ticks apart. */
export function tickText(value: number, percent = false): string {
  return value.toLocaleString("en-US", {
    style: percent ? "percent" : "decimal",
    notation: Math.abs(value) >= 1e5 ? "compact" : "standard",
    maximumSignificantDigits: 5,
  });
}

/** `count` values from `from` to `to`, evenly spaced. */
export function evenly(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

/** Pairs a what-if column with one field of its result. A row in error leaves a gap. */
export function pointsOf(xs: readonly number[], rows: readonly Record<string, unknown>[], field: string): Point[] {
  return xs.map((x, index) => ({ x, y: typeof rows[index]?.[field] === "number" ? rows[index][field] : NaN }));
}

function scale({ label, percent, zero }: Axis) {
  return {
    label,
    zero,
    ticks: 5,
    labelArrow: "none" as const,
    tickFormat: (value: number) => tickText(value, percent),
  };
}

/** In pixels: what the axes take of the width, and about how tall the values stand. */
const [PLOT_MARGINS, PLOT_HEIGHT] = [64, 120];

export function lineChart(data: LineChart): Chart {
  const { title, caption, x, y, series, levels = [], marked = [] } = data;
  return {
    data,
    title,
    caption,
    legend: series.length > 1 ? series.map(({ name }) => name) : undefined,
    draw: ({ Plot, palette, width }) => {
      const halo = { fill: "currentColor", stroke: palette.background, strokeWidth: 4 };
      return {
        x: { ...scale(x), ...(x.dates && dateTicks(series.flatMap(({ points }) => points.map((point) => point.x)))) },
        y: { ...scale(y), grid: true, nice: true, insetTop: 12, insetBottom: marked.some((m) => m.below) ? 16 : 0 },
        marks: [
          Plot.ruleY(levels, { y: "y", stroke: palette.muted, strokeDasharray: "4 3" }),
          series.map(({ points }, index) =>
            Plot.line(points, { x: "x", y: "y", stroke: palette.series[index], strokeWidth: 2 }),
          ),
          marked.map((point) => Plot.dot([point], { x: "x", y: "y", r: 4, fill: palette.series[point.series ?? 0] })),
          placeLabels(data, width - PLOT_MARGINS, PLOT_HEIGHT).map(({ dy, anchor, ...label }) =>
            Plot.text([label], { x: "x", y: "y", text: "text", dy, textAnchor: anchor, ...halo }),
          ),
        ],
      };
    },
  };
}

/** Level bars, each under its label, so that long names fit a narrow pane. */
export function barChart(data: BarChart): Chart {
  const { title, caption, value, bars, legend } = data;
  const rows = bars.map((bar, row) => ({ ...bar, row }));
  const hasNegative = bars.some((bar) => bar.value < 0);
  return {
    data,
    title,
    caption,
    legend,
    draw: ({ Plot, palette, width }) => {
      const above = { y: "row", dy: -9, fill: "currentColor" };
      const longest = Math.floor((width - 100) / 6.5);
      const shorten = ({ label }: { label: string }) =>
        label.length > longest ? `${label.slice(0, longest - 1)}…` : label;
      return {
        height: 44 + 32 * rows.length,
        marginTop: 4,
        marginLeft: 12,
        x: { ...scale(value), zero: true, ticks: bars.some((bar) => Math.abs(bar.value) >= 1e4) ? 3 : 5 },
        y: { type: "band", axis: null, padding: 0, domain: rows.map(({ row }) => row) },
        marks: [
          Plot.barX(rows, {
            x: "value",
            y: "row",
            insetTop: 16,
            insetBottom: 5,
            fill: (bar) => palette.series[bar.series ?? 0],
          }),
          // With bars on both sides, each must show where 0 is.
          Plot.tickX(hasNegative ? rows : [], { x: 0, y: "row", insetTop: 14, insetBottom: 3 }),
          Plot.text(rows, { ...above, text: shorten, frameAnchor: "left" }),
          Plot.text(rows, { ...above, text: "text", frameAnchor: "right" }),
        ],
      };
    },
  };
}
