/**
 * A zero of `f` between `low` and `high`, to within `tolerance`, by Brent's method. A jump across zero counts.
 * If `f` has one sign at both ends, the end where it is nearer zero is returned: for a monotone slope, that is the
 * corner solution.
 */
export function findRoot(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance = 1e-13 * Math.abs(high - low),
): number {
  // b is the best guess, a the one before it, and the zero lies between b and c.
  let [a, b, c] = [low, high, low];
  let fa = f(a);
  let fb = f(b);
  let fc = fa;
  if (fa === 0) return a;
  if (Math.sign(fa) === Math.sign(fb)) return Math.abs(fa) <= Math.abs(fb) ? a : b;
  let step = b - a;
  let stepBefore = step;
  for (let count = 0; count < 500; count++) {
    if (Math.abs(fc) < Math.abs(fb)) {
      a = b;
      fa = fb;
      b = c;
      fb = fc;
      c = a;
      fc = fa;
    }
    const least = 2 * Number.EPSILON * Math.abs(b) + tolerance / 2;
    const half = (c - b) / 2;
    if (fb === 0 || Math.abs(half) <= least) break;

    const secant = (fb * (b - a)) / (fa - fb);
    const guess = a === c ? secant : (secant * fc - ((fb * (b - c)) / (fc - fb)) * fa) / (fc - fa);
    const isSafe =
      Math.abs(stepBefore) >= least &&
      Math.abs(fa) > Math.abs(fb) &&
      guess / half > 0 &&
      Math.abs(guess) < Math.min(1.5 * Math.abs(half) - least / 2, Math.abs(stepBefore) / 2);
    stepBefore = isSafe ? step : half;
    step = isSafe ? guess : half;

    a = b;
    fa = fb;
    b += Math.abs(step) > least ? step : Math.sign(half) * least;
    fb = f(b);
    if (Math.sign(fb) === Math.sign(fc)) {
      c = a;
      fc = fa;
      step = stepBefore = b - a;
    }
  }
  return b;
}

/**
 * The least x in [low, high] that passes `test`, to within `tolerance`, by bisection. Everything above a passing x must
 * pass, and `high` is taken to. The result itself passes, so this suits a quantity that jumps.
 */
export function leastPassing(
  test: (x: number) => boolean,
  low: number,
  high: number,
  tolerance = 1e-13 * (high - low),
): number {
  if (test(low)) return low;
  for (;;) {
    const middle = low + (high - low) / 2;
    if (!(high - low > tolerance && middle > low && middle < high)) return high;
    if (test(middle)) high = middle;
    else low = middle;
  }
}

/** The same among the whole numbers from `low` to `high`. */
export function leastWholePassing(test: (n: number) => boolean, low: number, high: number): number {
  return Math.floor(leastPassing((x) => test(Math.floor(x)), low, high, 0.5));
}

/** A function's value and its derivative at a point. */
export interface Tangent {
  readonly value: number;
  readonly slope: number;
}

/**
 * Where a rising `f` is within `tolerance` of zero on [low, high], or else the end nearest to that: Newton's method from
 * `start`, with bisection wherever it stalls. Returns what `f` returned there, so a caller need not work it out again.
 */
export function newtonRoot<T extends Tangent>(
  f: (x: number) => T,
  start: number,
  low: number,
  high: number,
  tolerance: number,
): T {
  let x = Math.min(Math.max(start, low), high);
  let lowTried = false;
  let highTried = false;
  let step = Infinity;
  let stepBefore = Infinity;
  for (let count = 0; ; count++) {
    const tangent = f(x);
    if (Math.abs(tangent.value) <= tolerance || count === 200) return tangent;
    if (tangent.value < 0) {
      low = x;
      lowTried = true;
    } else {
      high = x;
      highTried = true;
    }
    let next = x - tangent.value / tangent.slope;
    if (!(next > low && next < high && Math.abs(next - x) < stepBefore / 2)) {
      next = !lowTried ? low : !highTried ? high : (low + high) / 2;
      if ((lowTried && next === low) || (highTried && next === high)) return tangent;
    }
    stepBefore = step;
    step = Math.abs(next - x);
    x = next;
  }
}
