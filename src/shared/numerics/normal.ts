// The standard normal variable Z.
import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";

const PEAK = 1 / Math.sqrt(2 * Math.PI);

/** Beyond this many standard deviations the tail is smaller than any number. */
const FAR = 39;

export function normalPdf(z: number): number {
  return PEAK * Math.exp((-z * z) / 2);
}

/** P(Z ≤ z). */
export function normalCdf(z: number): number {
  return erfc(-z * Math.SQRT1_2) / 2;
}

/** P(Z > z), accurate in the far tail. */
export function normalSf(z: number): number {
  return erfc(z * Math.SQRT1_2) / 2;
}

/** The z with P(Z ≤ z) = p. */
export function normalQuantile(p: number): number {
  return 0 - Math.SQRT2 * erfcinv(2 * p);
}

/** E[(Z − z)⁺]. */
export function normalLoss(z: number): number {
  return z > FAR ? 0 : Math.max(0, normalPdf(z) - z * normalSf(z));
}

/** ½·E[((Z − z)⁺)²]. */
export function normalSecondLoss(z: number): number {
  return z > FAR ? 0 : Math.max(0, (normalSf(z) - z * normalLoss(z)) / 2);
}

/** P(z < Z ≤ z + width), accurate however narrow the band is. */
export function normalBand(z: number, width: number): number {
  if (width > 1e-3) return z > 0 ? normalSf(z) - normalSf(z + width) : normalCdf(z + width) - normalCdf(z);
  const middle = z + width / 2;
  if (Math.abs(middle) > FAR) return 0;
  const m2 = middle * middle;
  const w2 = width * width;
  return width * normalPdf(middle) * (1 + ((m2 - 1) * w2) / 24 + ((m2 * m2 - 6 * m2 + 3) * w2 * w2) / 1920);
}
