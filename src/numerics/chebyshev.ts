const DEGREE = 8;

/**
 * A fast stand-in for a smooth function that is slow to compute. Between each pair of whole numbers it is the
 * polynomial through nine Chebyshev points, built on first need. Neighbouring pieces share their ends, so it is
 * continuous, and no value depends on which were asked for before.
 */
export function piecewiseChebyshev(f: (x: number) => number): (x: number) => number {
  const pieces = new Map<number, Float64Array>();
  return (x) => {
    const start = Math.floor(x);
    let coefficients = pieces.get(start);
    if (!coefficients) pieces.set(start, (coefficients = fitPiece(f, start)));
    return sumSeries(coefficients, 2 * (x - start) - 1);
  };
}

function fitPiece(f: (x: number) => number, start: number): Float64Array {
  const weight = (index: number) => (index === 0 || index === DEGREE ? 0.5 : 1);
  const coefficients = new Float64Array(DEGREE + 1);
  for (let point = 0; point <= DEGREE; point++) {
    const angle = (Math.PI * point) / DEGREE;
    const share = (2 / DEGREE) * weight(point) * f(start + (1 + Math.cos(angle)) / 2);
    for (let order = 0; order <= DEGREE; order++)
      coefficients[order] += weight(order) * share * Math.cos(order * angle);
  }
  return coefficients;
}

/** Clenshaw's recurrence, for t from −1 to 1. */
function sumSeries(coefficients: Float64Array, t: number): number {
  let next = 0;
  let afterNext = 0;
  for (let order = DEGREE; order > 0; order--) {
    const current = coefficients[order] + 2 * t * next - afterNext;
    afterNext = next;
    next = current;
  }
  return coefficients[0] + t * next - afterNext;
}
