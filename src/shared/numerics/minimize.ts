export interface Minimum {
  readonly x: number;
  readonly value: number;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/**
 * The least value of an `f` that falls and then rises on [low, high], by Brent's method, with x to within about
 * `tolerance`. The ends are tried too, so a corner solution is exact.
 */
export function minimize(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-9 * (high - low),
): Minimum {
  let best = minimizeInside(f, low, high, tolerance);
  for (const x of [high, low]) {
    const value = f(x);
    if (value <= best.value) best = { x, value };
  }
  return best;
}

function minimizeInside(f: (x: number) => number, low: number, high: number, tolerance: number): Minimum {
  // x is the best point so far, w the second best, and v the second best before it.
  let x = low + GOLDEN * (high - low);
  let fx = f(x);
  let [w, fw, v, fv] = [x, fx, x, fx];
  let step = 0;
  let stepBefore = 0;
  for (let count = 0; count < 200; count++) {
    const middle = (low + high) / 2;
    const least = 4 * Number.EPSILON * Math.abs(x) + tolerance / 2;
    if (Math.max(x - low, high - x) <= 2 * least) break;

    const r = (x - w) * (fx - fv);
    const q = (x - v) * (fx - fw);
    const toVertex = ((x - v) * q - (x - w) * r) / (2 * (r - q));
    const room = Math.min(x + toVertex - low, high - x - toVertex);
    if (room > 0 && Math.abs(stepBefore) > least && Math.abs(toVertex) < Math.abs(stepBefore) / 2) {
      stepBefore = step;
      step = room > 2 * least ? toVertex : x < middle ? least : -least;
    } else {
      stepBefore = (x < middle ? high : low) - x;
      step = GOLDEN * stepBefore;
    }

    const u = x + (Math.abs(step) >= least ? step : step < 0 ? -least : least);
    const fu = f(u);
    if (fu < fx || (fu === fx && u < x)) {
      if (u < x) high = x;
      else low = x;
      [v, fv, w, fw, x, fx] = [w, fw, x, fx, u, fu];
    } else {
      if (u < x) low = u;
      else high = u;
      if (fu <= fw || w === x) [v, fv, w, fw] = [w, fw, u, fu];
      else if (fu <= fv || v === x || v === w) [v, fv] = [u, fu];
    }
  }
  return { x, value: fx };
}
