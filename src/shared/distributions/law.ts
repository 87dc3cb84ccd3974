import { beta } from "./beta";
import { constant } from "./constant";
import type { Distribution, Family } from "./distribution";
import { empirical } from "./empirical";
import { exponential } from "./exponential";
import { gamma } from "./gamma";
import { lognormal } from "./lognormal";
import { negbin } from "./negbin";
import { normal } from "./normal";
import { poisson } from "./poisson";
import { triangular } from "./triangular";
import { uniform } from "./uniform";

/** A distribution as a user writes it. An empirical one's parameters are its values, each with a count. */
export interface Law {
  readonly family: Family;
  readonly parameters: ArrayLike<number>;
  readonly counts?: ArrayLike<number>;
}

export type NamedFamily = Exclude<Family, "empirical">;

/** The parameters of each family that has a fixed number of them, in order. */
export const PARAMETERS: Record<NamedFamily, readonly string[]> = {
  normal: ["mean", "sd"],
  exponential: ["mean"],
  gamma: ["mean", "sd"],
  lognormal: ["mean", "sd"],
  beta: ["mean", "sd"],
  uniform: ["min", "max"],
  triangular: ["min", "mode", "max"],
  poisson: ["mean"],
  negbin: ["mean", "sd"],
  constant: ["value"],
};

export const FAMILY_NAMES = [...Object.keys(PARAMETERS), "empirical"] as readonly Family[];

const MAKERS = { normal, exponential, gamma, lognormal, beta, uniform, triangular, poisson, negbin, constant };

/** Throws an InputError if the parameters are impossible. */
export function distributionOf({ family, parameters, counts }: Law): Distribution {
  if (family === "empirical") return empirical(parameters, counts);
  return MAKERS[family](parameters[0], parameters[1], parameters[2]);
}

/** The chance of falling outside its range that is forgiven in a family with endless tails, such as a normal yield. */
const STRAY = 0.001;

/** Whether a distribution can stand for a share, such as a yield: it stays within 0 to 1. */
export function isShare(law: Distribution): boolean {
  if (law.max < Infinity) return law.min >= 0 && law.max <= 1;
  return law.sf(1) + (law.min < 0 ? law.cdf(0) : 0) <= STRAY;
}
