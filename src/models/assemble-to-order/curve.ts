/**
 * A lead time as the search sees it: log F, drawn as a broken line. The logarithm of ∏Fᵢ is then a broken line too,
 * whatever the mix of families, and can be integrated in closed form (see sweep.ts).
 *
 * A discrete lead time's F has jumps, which would put kinks in the cost. Each jump is spread over a short `blur`,
 * which the search shrinks towards nothing. The blurred law is still a law, so a convex cost stays convex.
 */
import { isCount } from "../../shared/distributions";
import type { Atoms, Distribution } from "../../shared/distributions/distribution";

/** log F(y) = −Σₖ bends[k]·(knots[k] − y)⁺. */
export interface Curve {
  readonly knots: Float64Array;
  readonly bends: Float64Array;
}

/** The curve of one lead time, at any blur. */
export type Blurrable = (blur: number) => Curve;

/** Points (y, log F(y)) from the highest y down. The first is taken to have F = 1, and the last slope runs on. */
function through(ys: number[], logs: number[]): Curve {
  const knots = Float64Array.from(ys.slice(0, -1));
  let above = 0;
  const bends = knots.map((_, k) => {
    const slope = ((k === 0 ? 0 : logs[k]) - logs[k + 1]) / (ys[k] - ys[k + 1]);
    const bend = slope - above;
    above = slope;
    return bend;
  });
  return { knots, bends };
}

const series = (from: number, step: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => from + k * step);

/** Values of log(−log F) to draw through. On this scale the maximum of many lead times has one shape, a Gumbel law. */
const LEVELS = [...series(-26, 2, 7), ...series(-12, 1, 8), ...series(-4, 0.5, 8), ...series(0, 0.25, 11), 3];
/** How many of them, from the last, are drawn in full detail. */
const FINE_LEVELS = 28;

/** Moves each point so that the chords enclose the curve's own area, which doubles the order of accuracy. */
function balanced(ys: number[], logs: number[]): number[] {
  return logs.map((log, k) => {
    if (k === 0 || k === logs.length - 1) return log;
    const [above, below] = [ys[k - 1] - ys[k], ys[k] - ys[k + 1]];
    const [rise, fall] = [logs[k - 1] - log, log - logs[k + 1]];
    const curvature = (2 * (rise / above - fall / below)) / (above + below);
    const shift = (-curvature * (above ** 3 + below ** 3)) / (12 * (above + below));
    return log + Math.max(Math.min(shift, rise / 3), -fall / 3);
  });
}

function continuousCurve(leadTime: Distribution, detail: number): Curve {
  const anchors = LEVELS.map((level) => leadTime.quantile(Math.exp(-Math.exp(level))));
  // Quantiles cannot reach the far tail, where a very high backorder cost puts the answer.
  let stride = Math.max(anchors[0] - anchors[1], 1e-6 * leadTime.sd);
  for (let k = 0; k < 12 && leadTime.sf(anchors[0]) > 1e-30; k++, stride *= 1.25) {
    anchors.unshift(Math.min(anchors[0] + stride, leadTime.max));
  }
  const candidates = anchors.flatMap((y, k) => {
    const pieces = k < anchors.length - FINE_LEVELS ? Math.max(Math.floor(detail / 2), 1) : detail;
    return k + 1 < anchors.length ? series(y, (anchors[k + 1] - y) / pieces, pieces) : [y];
  });

  const closest = Math.max(1e-6 * leadTime.sd, 1e-13 * Math.abs(leadTime.mean));
  const ys = [candidates[0]];
  const logs = [0];
  const logAt = (y: number): number => (y > leadTime.mean ? Math.log1p(-leadTime.sf(y)) : Math.log(leadTime.cdf(y)));
  /** Draws on down to y, halving a chord that strays from a sharply bent F, as it is near an infinite density. */
  const drawTo = (y: number, log: number): void => {
    const [last, lastLog] = [ys[ys.length - 1], logs[logs.length - 1]];
    if (last - y > 4 * closest && lastLog - log > 1e-3) {
      const middle = logAt((last + y) / 2);
      if (Math.abs(middle - (lastLog + log) / 2) * Math.exp(middle) > 0.005 / detail ** 2) {
        drawTo((last + y) / 2, middle);
        return drawTo(y, log);
      }
    }
    ys.push(y);
    logs.push(Math.min(log, lastLog));
  };
  for (const y of candidates) {
    if (!(y <= ys[ys.length - 1] - closest)) continue;
    const log = logAt(y);
    if (!(log > -40)) break;
    drawTo(y, log);
  }
  const heights = balanced(ys, logs);
  const [lowest, lowestLog] = [ys[ys.length - 1], heights[heights.length - 1]];
  // Whatever chance is left lies in a spike at the bottom of the range.
  if (lowestLog > -15) return through([...ys, lowest - closest], [...heights, lowestLog - 1]);
  return through(ys, heights);
}

/** The lowest value is blurred into a Gumbel law, because the maximum of many of those is as wide as one. */
const GUMBEL_POINTS = [9, 7, 5.5, 4, 3, 2, 1, 0, -1, -2];
const GUMBEL = through(
  GUMBEL_POINTS.map((y) => y / 4),
  GUMBEL_POINTS.map((y) => -Math.exp(-y)),
);

/** The blur that these values get: any narrower, and rounding would change the height of a jump. */
export const blurOf = ({ values }: Atoms, wanted: number): number =>
  Math.max(wanted, 1e-11 * values[values.length - 1]);

/** Where log F jumps, and by how much, from the highest value down. Values within `width` of each other are merged. */
function jumpsOf({ values, chances }: Atoms, width: number): { lowest: number; jumps: { at: number; rise: number }[] } {
  const jumps: { at: number; rise: number }[] = [];
  let [lowest, below, groupStart] = [values[0], 0, -Infinity];
  for (let k = 0; k < values.length; below += chances[k++]) {
    const [at, rise] = [values[k], Math.log1p(chances[k] / below)];
    if (below < 1e-12) lowest = at;
    else if (at - groupStart >= width) {
      jumps.push({ at, rise });
      groupStart = at;
    } else {
      const group = jumps[jumps.length - 1];
      group.rise += rise;
      group.at += ((at - group.at) * rise) / group.rise;
    }
  }
  return { lowest, jumps: jumps.reverse() };
}

function discreteCurve(atoms: Atoms, finest: number): Blurrable {
  return (wanted) => {
    const blur = blurOf(atoms, wanted);
    const { lowest, jumps } = jumpsOf(atoms, Math.max(blur / 4, finest));
    const knots = new Float64Array(2 * jumps.length + GUMBEL.knots.length);
    const bends = new Float64Array(knots.length);
    jumps.forEach(({ at, rise }, k) => {
      knots[2 * k] = at + blur / 2;
      knots[2 * k + 1] = at - blur / 2;
      bends[2 * k] = rise / blur;
      bends[2 * k + 1] = -rise / blur;
    });
    GUMBEL.knots.forEach((knot, k) => {
      knots[2 * jumps.length + k] = lowest + knot * blur;
      bends[2 * jumps.length + k] = GUMBEL.bends[k] / blur;
    });
    return { knots, bends };
  };
}

/** `detail` is the number of chords between two levels of a continuous lead time. */
export function curveOf(leadTime: Distribution, detail: number): Blurrable {
  const { atoms, family, mean, sd } = leadTime;
  // A count with an sd above 100 has too many values to keep apart, and is all but continuous.
  if (atoms) return discreteCurve(atoms, isCount(family) ? sd / 100 : 0);
  const curve = continuousCurve(leadTime, detail);
  return (blur) => {
    // A lead time much narrower than the rest is nearly a jump, so it is stretched to the width of one.
    const stretch = blur / 4 / sd;
    if (stretch <= 1) return curve;
    return {
      knots: curve.knots.map((knot) => mean + (knot - mean) * stretch),
      bends: curve.bends.map((bend) => bend / stretch),
    };
  };
}
