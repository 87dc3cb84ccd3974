/** Polynomials on [−1, 1] as Chebyshev series: a cheap stand-in for a smooth function that is costly to evaluate. */

const DEGREE = 12;

/** Where to sample the function, from 1 down to −1. */
export const NODES: readonly number[] = Array.from({ length: DEGREE + 1 }, (_, j) => Math.cos((Math.PI * j) / DEGREE));

const halvedAtEnds = (index: number): number => (index === 0 || index === DEGREE ? 0.5 : 1);

const TRANSFORM = NODES.map((_, k) =>
  NODES.map((_, j) => (2 / DEGREE) * halvedAtEnds(k) * halvedAtEnds(j) * Math.cos((Math.PI * j * k) / DEGREE)),
);

/** The series that takes the given values at `NODES`. */
export function interpolate(values: readonly number[]): number[] {
  return TRANSFORM.map((row) => row.reduce((sum, weight, j) => sum + weight * values[j], 0));
}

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
