// The gamma variable G of a given shape and scale 1. Written here because the libraries' incomplete gamma functions
// are wrong or slow from a shape of about 1,000, which is a spread of 3% of the mean.
import gammaln from "@stdlib/math-base-special-gammaln";
import { normalPdf, normalQuantile, normalSf } from "./normal";

const EPSILON = Number.EPSILON / 2;

/** Taylor coefficients in η of Temme's c₀ to c₄ (NIST Digital Library of Mathematical Functions, 8.12). */
// prettier-ignore
const TEMME = [
  [-1 / 3, 1 / 12, -2 / 135, 1 / 864, 1 / 2835, -139 / 777600, 1 / 25515, -571 / 261273600, -281 / 151559100,
    163879 / 197522841600, -5221 / 29554024500],
  [-1 / 540, -1 / 288, 1 / 378, -77 / 77760, 1 / 4860, -1 / 2488320, -2743 / 151559100, 41969 / 5486745600,
    -11 / 6823440],
  [25 / 6048, -139 / 51840, 1 / 1296, 1 / 497664, -6199 / 57736800, 5531 / 104509440, -1219 / 95528160],
  [101 / 155520, 571 / 2488320, -54179 / 115473600, 41969 / 156764160, -20639 / 272937600],
  [-3184811 / 3695155200, 163879 / 209018880, -8707 / 29113344],
];

/** x − centre − centre·ln(x/centre), without the cancellation that its terms suffer near the centre. */
export function deviance(centre: number, x: number): number {
  const gap = x - centre;
  if (Math.abs(gap) > 0.1 * centre) return gap - centre * Math.log(x / centre);
  const v = gap / (x + centre);
  const v2 = v * v;
  const series = 1 / 3 + v2 * (1 / 5 + v2 * (1 / 7 + v2 * (1 / 9 + v2 * (1 / 11 + v2 / 13))));
  return v * (gap - 2 * centre * v2 * series);
}

/** ln(aᵃ·e⁻ᵃ/Γ(a)), by Stirling's series where its terms would cancel. */
export function logKernelPeak(shape: number): number {
  if (shape < 15) return shape * Math.log(shape) - shape - gammaln(shape);
  const r = 1 / (shape * shape);
  const correction = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / shape;
  return Math.log(shape / (2 * Math.PI)) / 2 - correction;
}

/** ln Γ(1 + a), accurate for an a too small to be added to 1. */
function logFactorial(a: number): number {
  if (a > 1e-4) return gammaln(1 + a);
  return a * (-0.5772156649015329 + a * (0.8224670334241132 - a * 0.40068563438653143));
}

/** P(G ≤ x) ÷ kernel, for x below about the mean. */
function lowerSeries(shape: number, x: number): number {
  let term = 1 / shape;
  let sum = term;
  for (let n = shape + 1; term > sum * EPSILON; n++) {
    term *= x / n;
    sum += term;
  }
  return sum;
}

/** P(G > x) ÷ kernel, for x above about the mean: Legendre's continued fraction, by Lentz's method. */
function upperFraction(shape: number, x: number): number {
  let b = x - shape + 1;
  let c = Infinity;
  let d = 1 / b;
  let value = d;
  for (let n = 1; n < 500; n++) {
    const a = n * (shape - n);
    b += 2;
    d = 1 / (b + a * d);
    c = b + a / c;
    value *= c * d;
    if (Math.abs(c * d - 1) < 8 * EPSILON) break;
  }
  return value;
}

/** P(G > x) for a small shape and a small x, where 1 − P(G ≤ x) would cancel. */
function upperOfSmallShape(shape: number, x: number): number {
  let sum = 0;
  for (let n = 1, term = -x; Math.abs(term) > EPSILON; term *= -x / ++n) sum += term / (shape + n);
  const logLead = shape * Math.log(x) - logFactorial(shape);
  return -Math.expm1(logLead) - Math.exp(logLead) * shape * sum;
}

/** Either tail near the mean of a large shape, where the series and the fraction need about √shape terms. */
function temmeTail(shape: number, x: number, upper: boolean): number {
  const z = Math.sign(x - shape) * Math.sqrt(2 * deviance(shape, x));
  const eta = z / Math.sqrt(shape);
  let sum = 0;
  for (let k = TEMME.length - 1; k >= 0; k--) {
    let coefficient = 0;
    for (let n = TEMME[k].length - 1; n >= 0; n--) coefficient = coefficient * eta + TEMME[k][n];
    sum = sum / shape + coefficient;
  }
  const correction = (normalPdf(z) * sum) / Math.sqrt(shape);
  return Math.max(0, upper ? normalSf(z) + correction : normalSf(-z) - correction);
}

export class StandardGamma {
  private readonly logPeak: number;

  constructor(readonly shape: number) {
    this.logPeak = logKernelPeak(shape);
  }

  /** xᵃ·e⁻ˣ/Γ(a), which is x times the density. */
  kernel(x: number): number {
    return x <= 0 || x === Infinity ? 0 : Math.exp(this.logPeak - deviance(this.shape, x));
  }

  /** P(G ≤ x), the regularised lower incomplete gamma function. Passing the `kernel` at x saves computing it again. */
  cdf(x: number, kernel?: number): number {
    return this.tail(x, false, kernel);
  }

  /** P(G > x), the regularised upper incomplete gamma function. */
  sf(x: number, kernel?: number): number {
    return this.tail(x, true, kernel);
  }

  /** Newton's method on the logarithm of the nearer tail against ln x. That curve is concave, so it converges. */
  quantile(p: number): number {
    if (p <= 0 || p >= 1) return p <= 0 ? 0 : Infinity;
    const { shape } = this;
    // P(G ≤ x) is at most xᵃ/Γ(1 + a), and equals it for a tiny x.
    const floor = Math.exp((Math.log(p) + logFactorial(shape)) / shape);
    if (floor < EPSILON) return floor;
    const wilsonHilferty = shape * (1 - 1 / (9 * shape) + normalQuantile(p) / (3 * Math.sqrt(shape))) ** 3;
    const upper = p > 0.5;
    const longestStep = 2 / Math.sqrt(Math.max(shape, 1));
    let x = shape < 0.1 ? floor : Math.max(floor, wilsonHilferty);
    for (let count = 0; count < 200; count++) {
      const tail = this.tail(x, upper);
      const newton = tail > 0 ? (Math.log((upper ? 1 - p : p) / tail) * tail) / this.kernel(x) : Infinity;
      const step = Math.max(-longestStep, Math.min(longestStep, upper ? -newton : newton));
      x *= Math.exp(step);
      if (Math.abs(step) < 1e-9 * longestStep + 2 * EPSILON) break;
    }
    return x;
  }

  private tail(x: number, upper: boolean, kernel?: number): number {
    const { shape } = this;
    if (x <= 0) return upper ? 1 : 0;
    if (x === Infinity) return upper ? 0 : 1;
    if (shape >= 100 && Math.abs(x - shape) < 0.3 * shape) return temmeTail(shape, x, upper);
    if (x >= shape + 2) {
      const above = (kernel ?? this.kernel(x)) * upperFraction(shape, x);
      return upper ? above : 1 - above;
    }
    if (shape < 0.1) {
      const above = upperOfSmallShape(shape, x);
      if (above < 0.5) return upper ? above : 1 - above;
    }
    const below = (kernel ?? this.kernel(x)) * lowerSeries(shape, x);
    return upper ? 1 - below : below;
  }
}
