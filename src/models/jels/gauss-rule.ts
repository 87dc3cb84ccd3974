// Gauss quadrature with a distribution as the weight function, by the discretised Stieltjes procedure.
import type { Distribution } from "../../shared/distributions";
import { gaussLegendre } from "../../shared/numerics/quadrature";
import { findRoot, leastWholePassing } from "../../shared/numerics/roots";

/** Values with their chances. */
export interface Points {
  readonly values: number[];
  readonly chances: number[];
}

/** The rule is exact for polynomials of degree below twice this. */
const NODES = 5;

const PANEL = gaussLegendre(7);

/**
 * A panel is halved while its error in chance, times its share of the range, is above this share of the range's chance.
 */
const PANEL_TOLERANCE = 1e-9;

/** The error allowed in a node, as a share of the points' range. Points closer together than that count as one. */
const NODE_TOLERANCE = 1e-9;

/** P(from < X ≤ to), from the nearer tail. */
function chanceBetween(law: Distribution, from: number, to: number): number {
  return Math.max(0, from < law.mean ? law.cdf(to) - law.cdf(from) : law.sf(from) - law.sf(to));
}

/** Many points that stand for a density. Each panel has its exact chance, so a narrow peak or a pole is not missed. */
function samplesOf(law: Distribution, from: number, to: number, total: number): Points {
  const points: Points = { values: [], chances: [] };
  // Rounding in the tails, and in x, sets a floor under the error.
  const noise = 1e-13 * (Math.min(law.cdf(to), law.sf(from)) + (total * Math.abs(to)) / (to - from));
  function add(low: number, high: number, chance: number): void {
    const width = high - low;
    const weights: number[] = [];
    let sum = 0;
    for (let i = 0; i < PANEL.nodes.length; i++)
      sum += weights[i] = width * PANEL.weights[i] * law.pdf(low + width * PANEL.nodes[i]);
    const middle = low + width / 2;
    const error = Math.min(Math.abs(sum - chance), chance);
    if (error > noise && error * width > PANEL_TOLERANCE * total * (to - from)) {
      add(low, middle, chanceBetween(law, low, middle));
      add(middle, high, chanceBetween(law, middle, high));
    } else if (chance > 0)
      for (let i = 0; i < weights.length; i++) {
        points.values.push(low + width * PANEL.nodes[i]);
        points.chances.push(chance * (sum > 0 && sum < Infinity ? weights[i] / sum : PANEL.weights[i]));
      }
  }
  const edges = [from, ...law.corners.filter((x) => x > from && x < to), to];
  for (let i = 1; i < edges.length; i++)
    add(edges[i - 1], edges[i], edges.length > 2 ? chanceBetween(law, edges[i - 1], edges[i]) : total);
  return points;
}

/** The Gauss rule for many points, with chances that sum to `total`. */
function compress({ values, chances }: Points, total: number): Points {
  const count = values.length;
  const sum = chances.reduce((a, b) => a + b);
  if (count <= NODES) return { values, chances: chances.map((chance) => total * (chance / sum)) };
  const origin = values[0];
  const width = values[count - 1] - origin;
  if (!(width > 0)) return { values: [origin], chances: [total] };

  // The recurrence of the orthonormal polynomials on [0, 1]: b[k+1]·p[k+1] = (x − a[k])·p[k] − b[k]·p[k−1].
  const a: number[] = [];
  const b = [0];
  const xs = values.map((value) => (value - origin) / width);
  let current = chances.map((chance) => Math.sqrt(chance / sum));
  let before = current.slice();
  for (let k = 0; k < NODES; k++) {
    let [centre, norm] = [0, 0];
    for (let i = 0; i < count; i++) centre += xs[i] * current[i] * current[i];
    for (let i = 0; i < count; i++) norm += (before[i] = (xs[i] - centre) * current[i] - b[k] * before[i]) ** 2;
    a.push(centre);
    b.push(Math.sqrt(norm));
    if (!(b[k + 1] > NODE_TOLERANCE)) break;
    for (let i = 0; i < count; i++) before[i] /= b[k + 1];
    [current, before] = [before, current];
  }

  // The nodes are the zeros of the last polynomial, and each polynomial's zeros separate those of the next.
  let squares = 0;
  function polynomial(degree: number, x: number): number {
    let value = 1;
    let last = 0;
    squares = 1;
    for (let k = 0; ; k++) {
      const next = (x - a[k]) * value - b[k] * last;
      if (k === degree - 1) return next;
      last = value;
      value = next / b[k + 1];
      squares += value * value;
    }
  }
  let zeros = [a[0]];
  for (let degree = 2; degree <= a.length; degree++) {
    const ends = [0, ...zeros, 1];
    zeros = ends.slice(1).map((end, i) => findRoot((x) => polynomial(degree, x), ends[i], end, NODE_TOLERANCE));
  }
  const weights = zeros.map((x) => (polynomial(a.length, x), 1 / squares));
  const weight = weights.reduce((p, q) => p + q);
  return { values: zeros.map((x) => origin + width * x), chances: weights.map((w) => total * (w / weight)) };
}

/** A few points that stand for a law above `from` and up to `to`: E[f(X); from < X ≤ to] ≈ Σ chance·f(value). */
export function gaussRule(law: Distribution, from: number, to: number): Points {
  const total = chanceBetween(law, from, to);
  if (!(total > 0)) return { values: [], chances: [] };
  let points: Points;
  if (law.atoms) {
    const { values, chances } = law.atoms;
    const firstAbove = (x: number): number => leastWholePassing((i) => values[i] > x, 0, values.length);
    const [first, end] = [firstAbove(from), firstAbove(to)];
    points = { values: [...values.subarray(first, end)], chances: [...chances.subarray(first, end)] };
  } else points = samplesOf(law, Math.max(from, law.min), Math.min(to, law.max), total);
  // A discrete law does not list its far tails.
  return points.chances.some(Boolean) ? compress(points, total) : { values: [(from + to) / 2], chances: [total] };
}
