/** The loads that a schedule makes, and where they stand on the carrier's tariff. */
import { toValue } from "../../../functions/cells/grid";
import { tariffText } from "../../../functions/cells/tariff-text";
import { CONSOLIDATION, departures, type Tariff } from "../../../functions/families/freight";
import type { Chart } from "../../ui/charts/chart";
import { evenly, lineChart, pointsOf } from "../../ui/charts/common";
import type { Answer, Row } from "../../engine/description";
import { MONEY, NUMBER, showValue } from "../../engine/measures";

export interface Load {
  /** The intervals whose goods it carries. */
  readonly intervals: readonly number[];
  readonly volume: number;
  /** Times per period. */
  readonly frequency: number;
}

const MOST_LABELS = 4;

export const tariffOf = ({ cells }: Answer): Tariff => tariffText.read(toValue(cells("tariff")[0][0]), "tariff");

/** The intervals in use, shortest first. */
export function intervalsOf(lines: readonly Row[]): number[] {
  return [...new Set(lines.map(({ interval }) => Number(interval)))].sort((a, b) => a - b);
}

/** Each kind of load, smallest first. `lines` have the fields interval and line_volume. */
export function loadsOf({ cells }: Answer, lines: readonly Row[]): Load[] {
  const rule = CONSOLIDATION.read(toValue(cells("consolidation")[0][0]), "consolidation");
  const intervals = intervalsOf(lines);
  const volumes = intervals.map(() => 0);
  for (const line of lines) volumes[intervals.indexOf(Number(line.interval))] += Number(line.line_volume);
  return departures(intervals, rule)
    .map(({ carries, frequency }) => ({
      intervals: carries.map((at) => intervals[at]),
      volume: carries.reduce((sum, at) => sum + volumes[at], 0),
      frequency,
    }))
    .filter(({ volume }) => volume > 0)
    .sort((a, b) => a.volume - b.volume);
}

/** Volumes at which to draw the tariff: past the loads, to the next break or full truck if that is not far off. */
function volumesToDraw({ breaks, largestParcel, truck }: Tariff, largest: number): number[] {
  const corners = [...breaks.map(({ from }) => from), largestParcel ?? 0, truck?.capacity ?? 0].filter(
    (corner) => corner > 0,
  );
  const near = corners.filter((corner) => largest === 0 || corner <= 3 * largest);
  const end = Math.max(1.3 * largest, ...near.map((corner) => 1.1 * corner)) || 1;
  // A charge may jump just before a corner, or as a flat price does, just after it.
  const jumps = corners
    .filter((corner) => corner < end)
    .flatMap((corner) => [-1e-6, 0, 1e-6].map((by) => corner * (1 + by)));
  return [...evenly(end * 1e-6, end, 240), ...jumps].sort((a, b) => a - b);
}

export async function loadsAgainstTariff(answer: Answer, lines: readonly Row[], title: string): Promise<Chart> {
  const loads = loadsOf(answer, lines).map(({ volume }) => volume);
  const volumes = volumesToDraw(tariffOf(answer), loads.at(-1) ?? 0);
  const charged = async (some: number[]) =>
    some.length > 0 ? pointsOf(some, await answer.ask("FREIGHT_COST", ["charge"], { volume: some }), "charge") : [];
  const [curve, dots] = await Promise.all([charged(volumes), charged(loads)]);

  const show = (volume: number) => showValue(volume, NUMBER);
  const named = dots.length > MOST_LABELS ? [dots[0], dots[dots.length - 1]] : dots;
  const prices = named.map(
    ({ x, y }) =>
      `A load of ${show(x)} costs ${showValue(y, MONEY)}, or ${showValue(y / x, MONEY)} for each unit of volume.`,
  );
  // Labels keep a tenth of the width between them.
  let labelledTo = -Infinity;
  const marked = dots.map((dot) => {
    const hasRoom = dot.x - labelledTo > volumes[volumes.length - 1] / 10;
    if (hasRoom) labelledTo = dot.x;
    return { ...dot, label: hasRoom ? show(dot.x) : "", series: 1 };
  });
  return {
    ...lineChart({
      title,
      caption: dots.length > 0 ? prices.join(" ") : "The carrier's charge for a load of each size.",
      x: { label: "Volume of a load", zero: true },
      y: { label: "Charge for the load", zero: true },
      series: [{ name: "Tariff", points: curve }],
      marked,
    }),
    legend: dots.length > 0 ? ["Tariff", "Loads"] : undefined,
  };
}
