/** Polynomials on [−1, 1] as Chebyshev series: a cheap stand-in for a smooth function that is costly to evaluate. */

interface Scheme {
  /** Where to sample the function, from 1 down to −1. */
  readonly nodes: readonly number[];
  /** The series that takes the given values at the nodes. */
  readonly interpolate: (values: readonly number[]) => number[];
}

function schemeOf(degree: number): Scheme {
  const nodes = Array.from({ length: degree + 1 }, (_, j) => Math.cos((Math.PI * j) / degree));
  const halvedAtEnds = (index: number): number => (index === 0 || index === degree ? 0.5 : 1);
  const transform = nodes.map((_, k) =>
    nodes.map((_, j) => (2 / degree) * halvedAtEnds(k) * halvedAtEnds(j) * Math.cos((Math.PI * j * k) / degree)),
  );
  return {
    nodes,
    interpolate: (values) => transform.map((row) => row.reduce((sum, weight, j) => sum + weight * values[j], 0)),
  };
}

const DEGREE = 12;
export const { nodes: NODES, interpolate } = schemeOf(DEGREE);

/** An estimate of how far an interpolating series strays from its function. */
export const errorOf = (series: readonly number[]): number => Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]);

export function antiderivative(series: readonly number[]): number[] {
  const result = [0];
  for (let k = 1; k <= series.length; k++) {
    result.push(((k === 1 ? 2 : 1) * series[k - 1] - (k + 1 < series.length ? series[k + 1] : 0)) / (2 * k));
  }
  return result;
}

/** Clenshaw's recurrence. */
export function valueAt(series: readonly number[], x: number): number {
  let next = 0;
  let afterNext = 0;
  for (let k = series.length - 1; k > 0; k--) {
    const current = series[k] + 2 * x * next - afterNext;
    afterNext = next;
    next = current;
  }
  return series[0] + x * next - afterNext;
}

const PIECE = schemeOf(8);

/**
 * A fast stand-in for a smooth function that is slow to compute. Between each pair of whole numbers it is the
 * polynomial through nine Chebyshev points, built on first need. Neighbouring pieces share their ends, so it is
 * continuous, and no value depends on which were asked for before.
 */
export function piecewiseChebyshev(f: (x: number) => number): (x: number) => number {
  const pieces = new Map<number, number[]>();
  return (x) => {
    const start = Math.floor(x);
    let series = pieces.get(start);
    if (!series) pieces.set(start, (series = PIECE.interpolate(PIECE.nodes.map((node) => f(start + (1 + node) / 2)))));
    return valueAt(series, 2 * (x - start) - 1);
  };
}
