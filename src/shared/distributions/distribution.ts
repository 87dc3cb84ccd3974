export type Family =
  | "normal"
  | "exponential"
  | "gamma"
  | "lognormal"
  | "beta"
  | "uniform"
  | "triangular"
  | "poisson"
  | "negbin"
  | "constant"
  | "empirical";

/** Whether a family counts whole units, with no greatest value. */
export const isCount = (family: string): boolean => family === "poisson" || family === "negbin";

/** The values that a discrete quantity takes, ascending, and the chance of each. */
export interface Atoms {
  readonly values: Float64Array;
  readonly chances: Float64Array;
}

/** The law of an uncertain quantity X: a demand, a lead time or a yield. */
export interface Distribution {
  readonly family: Family;
  readonly mean: number;
  readonly sd: number;
  /** The least and the greatest possible value; either may be infinite. */
  readonly min: number;
  readonly max: number;
  /** Present for the discrete families (poisson, negbin, constant, empirical). Negligible tails are left out. */
  readonly atoms?: Atoms;
  /** Where a continuous density has a corner or a jump, ascending: quadrature should split there. */
  readonly corners: readonly number[];
  /** The density; 0 everywhere for a discrete family. */
  pdf(x: number): number;
  /** P(X ≤ x). */
  cdf(x: number): number;
  /** P(X > x), accurate in the far tail. */
  sf(x: number): number;
  /** The least x with P(X ≤ x) ≥ p. */
  quantile(p: number): number;
  /** The first-order loss E[(X − x)⁺]. */
  loss(x: number): number;
  /** The second-order loss ½·E[((X − x)⁺)²], which is the integral of `loss` from x upwards. */
  secondLoss(x: number): number;
}
