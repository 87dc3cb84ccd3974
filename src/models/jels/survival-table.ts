import { empirical, type Distribution } from "../../shared/distributions";
import { errorOf, interpolate, NODES, valueAt } from "../../shared/numerics/chebyshev";

/** P(L > x) for a delay, in a form that is quick to evaluate for many orders at many moments. */
export interface SurvivalTable {
  readonly delay: Distribution;
  /** Delays outside this range are too rare to tabulate. */
  readonly start: number;
  readonly end: number;
  /** Whether P(L > x) is constant between its breaks. */
  readonly isStepped: boolean;
  /** Where a quadrature over a cycle of this length should split. */
  breaksFor(cycle: number): Iterable<number>;
  sf(x: number): number;
}

/** The chance of a delay that is shorter than the table's start. */
const EARLY = 1e-10;

/**
 * A least or greatest delay within this many standard deviations of the mean is a corner or a pole, and ends the table.
 */
const NEAR_BOUND = 3;

/** The error allowed in P(L > x), as a share of its value at the start of a piece. */
const TOLERANCE = 1e-6;

/**
 * Beside a pole of the density no polynomial fits. There, error times width may be this share of the delay's spread.
 */
const AREA_TOLERANCE = 1e-7;

/** Only a law with very many near-steps needs more pieces. The last ones are then less accurate. */
const MOST_PIECES = 200;

/** A piece narrower than this share of both the cycle and the delay's spread matters too little to split a cycle at. */
const NARROWEST = 0.05;

interface Piece {
  readonly from: number;
  readonly to: number;
  readonly series: number[];
}

/** Tabulates a delay, as Chebyshev series unless it is discrete, up to where the chance of a longer one is `tail`. */
export function survivalTable(delay: Distribution, tail: number): SurvivalTable {
  const { mean, sd, min, max } = delay;
  const start = min > mean - NEAR_BOUND * sd ? min : delay.quantile(EARLY);
  const end = max < mean + NEAR_BOUND * sd ? max : Math.max(delay.quantile(1 - tail), mean + sd);
  if (delay.atoms) {
    const { values, chances } = delay.atoms;
    const listed = delay.family === "empirical" ? delay : empirical(values, chances);
    return { delay, start, end, isStepped: true, breaksFor: () => values, sf: (x) => listed.sf(x) };
  }

  const corners = [start, ...delay.corners.filter((x) => x > start && x < end), end];
  const pieces: Piece[] = [];
  // Breadth first, so that the limit on pieces leaves them all about equally good.
  const queue = corners.slice(1).map((to, i) => [corners[i], to]);
  for (let next = 0; next < queue.length; next++) {
    const [from, to] = queue[next];
    const values = NODES.map((node) => delay.sf(from + ((to - from) * (1 + node)) / 2));
    const series = interpolate(values);
    const error = errorOf(series);
    const fits = error <= TOLERANCE * Math.max(...values) || error * (to - from) <= AREA_TOLERANCE * sd * values[0];
    const middle = (from + to) / 2;
    if (fits || queue.length >= 2 * MOST_PIECES || !(from < middle && middle < to)) pieces.push({ from, to, series });
    else queue.push([from, middle], [middle, to]);
  }
  pieces.sort((a, b) => a.from - b.from);

  let at = 0;
  return {
    delay,
    start,
    end,
    isStepped: false,
    breaksFor(cycle) {
      const breaks = end === max ? corners.slice() : corners.slice(0, -1);
      for (const { from, to } of pieces) {
        const width = to - from;
        if (width < NARROWEST * Math.min(cycle, sd)) continue;
        if (width < cycle) breaks.push(from, to);
        if (width < 2 * cycle && width > sd) breaks.push((from + to) / 2);
      }
      return breaks;
    },
    sf(x) {
      if (x >= end) return 0;
      while (at > 0 && x < pieces[at].from) at--;
      while (x > pieces[at].to) at++;
      const { from, to, series } = pieces[at];
      return Math.min(1, Math.max(0, valueAt(series, (2 * x - from - to) / (to - from))));
    },
  };
}
