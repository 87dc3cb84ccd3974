/** The ends and the labels of the axes of Excel's charts. */
import type { Axis } from "../../ui/charts/common";

type Kind = Pick<Axis, "percent" | "dates" | "zero">;

/** Excel puts at most about this many steps on an axis. */
const MOST_STEPS = 10;

/** The least of 1, 2 or 5 times a power of ten that spans the values in so many steps. */
function stepFor(values: readonly number[]): number {
  const rough = (Math.max(...values) - Math.min(...values) || Math.abs(values[0]) || 10) / MOST_STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/** Enough decimals to tell an axis's ticks apart. */
export function tickFormat({ percent, dates }: Kind, values: readonly number[]): string {
  if (dates) return "d mmm yy";
  const step = (percent ? 100 : 1) * stepFor(values);
  const decimals = Math.min(6, Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  return `#,##0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}${percent ? "%" : ""}`;
}

/** Round numbers just outside the values. Left to itself, Excel pads an axis with empty months, or flattens a curve. */
export function endsOf({ dates, zero }: Kind, values: readonly number[]): [number, number] | [] {
  const all = zero ? [0, ...values] : values;
  const [least, most, step] = [Math.min(...all), Math.max(...all), dates ? 1 : stepFor(all)];
  if (!(least < most)) return [];
  const round = (steps: number) => Number((steps * step).toPrecision(12));
  return [round(Math.floor(least / step)), round(Math.ceil(most / step))];
}
