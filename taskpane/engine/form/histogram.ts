import { distribution } from "../../../functions/cells";
import type { Chart } from "../../ui/charts/chart";
import { tickText } from "../../ui/charts/common";
import { NUMBER, SHARE, showValue } from "../measures";

export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** Equal bins that take in every value. Whole numbers get bins of whole numbers, or some would look fuller. */
export function binsOf(values: readonly number[]): Bin[] {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const wanted = Math.min(24, Math.ceil(2 * Math.cbrt(values.length)) + 2);
  const isWhole = values.every(Number.isInteger);
  const width = isWhole ? Math.ceil((most - least + 1) / wanted) : (most - least) / (wanted - 1) || least / 10;
  const start = least - (isWhole ? 0.5 : width / 2);
  const counts = new Array<number>(Math.floor((most - start) / width) + 1).fill(0);
  for (const value of values) counts[Math.floor((value - start) / width)]++;
  return counts.map((count, index) => ({ from: start + index * width, to: start + (index + 1) * width, count }));
}

/** The observations, beside the counts that the fitted distribution expects. */
export function histogram(values: readonly number[], fitted: string, unit: string, isShare = false): Chart {
  const law = distribution.read(fitted, "The fit");
  const bins = binsOf(values);
  const isOwn = law.family === "empirical";
  const expected = bins.map(({ from, to }) => ({
    x: (from + to) / 2,
    y: values.length * (law.cdf(to) - law.cdf(from)),
  }));
  const name = isOwn ? "The plan uses the history as it is" : `Fitted as ${law.family}`;
  const say = (value: number) => `${showValue(value, isShare ? SHARE : NUMBER)} ${unit}`.trim();
  const label = unit.replace(/^./, (first) => first.toUpperCase()) || null;
  return {
    title: "History and fit",
    caption: `${name}, with a mean of ${say(law.mean)} and a standard deviation of ${say(law.sd)}.`,
    legend: isOwn ? undefined : ["Observed", "Fitted"],
    draw: ({ Plot, palette }) => ({
      height: 160,
      x: { label, labelArrow: "none", ticks: 5, tickFormat: (x: number) => tickText(x, isShare) },
      y: { label: "Count", labelArrow: "none", grid: true, ticks: 4 },
      marks: [
        Plot.rectY(bins, { x1: "from", x2: "to", y: "count", fill: palette.series[0], insetLeft: 1 }),
        Plot.line(isOwn ? [] : expected, { x: "x", y: "y", stroke: palette.background, strokeWidth: 4 }),
        Plot.line(isOwn ? [] : expected, { x: "x", y: "y", stroke: palette.series[1], strokeWidth: 2 }),
      ],
    }),
  };
}
