import { mustBe, showNumber } from "../input-error";
import { StandardGamma } from "../numerics/incomplete-gamma";
import type { Distribution, Family } from "./distribution";
import { distributionOf, isShare, type Law, type NamedFamily, PARAMETERS } from "./law";
import { LARGEST_NEGBIN } from "./negbin";
import { empiricalLaw, misfit, type Sample, sampleOf } from "./sample";

export interface Fit {
  readonly sample: Sample;
  readonly law: Law;
  readonly distribution: Distribution;
  /** The Kolmogorov–Smirnov distance between the two. */
  readonly misfit: number;
}

/** Of two families that fit equally well, the earlier is chosen. */
const CANDIDATES = ["poisson", "exponential", "normal", "gamma", "lognormal", "beta", "uniform", "triangular"] as const;

/** From this share of zeros up, demand is intermittent: on average, 1.33 periods or more lie between sales. */
const INTERMITTENT = 0.25;

/** A misfit this small does not matter to a plan, however long the history that shows it. */
const SLIGHT = 0.01;

/** Fewer observations than this say little about a distribution's shape. */
const FEW = 12;

/** A Poisson fails the test of dispersion if it would vary as much as the history less often than this. */
const DISPERSION_LEVEL = 0.05;

/** A family that rules out anything much beyond the history must win by this much misfit, in units of 1/√n. */
const BOUNDED_HANDICAP = 0.2;

/** The misfit that chance can explain, in units of 1/√n: about the 1% level where parameters were estimated. */
const CHANCE_MISFIT = 1.1;

/** How far the history's standard deviation may be from the family's, as a share and in units of 1/√n. */
const CHANCE_SPREAD = 2;

/** The most of a normal that may lie below 0. */
const MOST_NEGATIVE = 0.01;

/** No beta has a variance of mean·(1 − mean) or more. This share of that leaves room for rounding. */
const WIDEST_BETA = 0.99;

/** Fits `family` to observations of 0 or more. Without one: the closest family that fits, or else the observations. */
export function fit(observations: ArrayLike<number>, family?: Family): Fit {
  const sample = sampleOf(observations);
  if (family === "beta" && sample.max > 1) {
    throw mustBe("family", '"beta"', `another one for a history that goes above 1 (to ${showNumber(sample.max)})`);
  }
  if (family) return fitFamily(sample, family);
  if (sample.sd === 0) return fitFamily(sample, "constant");
  const fits = CANDIDATES.filter((candidate) => couldBe(sample, candidate))
    .map((candidate) => fitFamily(sample, candidate))
    .filter((tried) => isClose(tried) && staysInRange(tried));
  if (fits.length === 0) return fitFamily(sample, "empirical");
  const closest = fits.reduce((best, tried) => (score(tried) < score(best) ? tried : best));
  return closest.law.family === "poisson" && isOverdispersed(sample) ? fitFamily(sample, "negbin") : closest;
}

/** Fisher's test of dispersion: for Poisson counts, (n − 1)·variance/mean is about χ² with n − 1 degrees of freedom. */
function isOverdispersed({ count, mean, sd }: Sample): boolean {
  const statistic = ((count - 1) * sd * sd) / mean;
  return mean <= LARGEST_NEGBIN && new StandardGamma((count - 1) / 2).sf(statistic / 2) < DISPERSION_LEVEL;
}

function score({ sample, law, misfit }: Fit): number {
  return law.family === "uniform" || law.family === "triangular"
    ? misfit + BOUNDED_HANDICAP / Math.sqrt(sample.count)
    : misfit;
}

/** Warnings about a history and its fit. */
export function notesOnFit(result: Fit, asked?: Family): (string | false)[] {
  const { count, zeros, sd } = result.sample;
  const { family } = result.law;
  const someZeros = zeros > 0 && zeros < count;
  return [
    zeros === count && "Every observation is 0, so there is nothing to plan for. Blank cells may arrive as zeros.",
    sd === 0 && count > 1 && zeros === 0 && "Every observation is the same, so the history shows no uncertainty.",
    zeros < count && count < FEW && `Only ${count} observation${count > 1 ? "s" : ""}: treat the fit as rough.`,
    someZeros &&
      zeros >= INTERMITTENT * count &&
      `The history is intermittent: only ${showNumber(count - zeros)} of ${showNumber(count)} observations ${count - zeros > 1 ? "are" : "is"} above 0.`,
    someZeros &&
      `${zeros > 1 ? `The ${showNumber(zeros)} zeros count` : "The zero counts"} as data: check that no blank cell arrived as 0.`,
    !asked && family === "empirical" && "No family fits, so the history itself is used.",
    family !== "empirical" &&
      !isClose(result) &&
      `The ${family} family fits poorly: leave family out for a better fit.`,
  ];
}

function fitFamily(sample: Sample, family: Family): Fit {
  const law = family === "empirical" ? empiricalLaw(sample) : { family, parameters: estimate(sample, family) };
  const distribution = distributionOf(law);
  return { sample, law, distribution, misfit: misfit(sample, distribution) };
}

function couldBe({ isWhole, zeros, count, max, mean, sd }: Sample, family: NamedFamily): boolean {
  if (family === "poisson") return isWhole && mean < 1e15;
  // A continuous family never gives exactly 0.
  if (zeros >= INTERMITTENT * count || mean < 1e-40) return false;
  return family !== "beta" || (max <= 1 && sd * sd < WIDEST_BETA * mean * (1 - mean));
}

/**
 * Whether chance alone could explain the misfit, at about the 1% level for a law whose parameters were estimated.
 * That test hardly sees the tails, so the spread must agree too, within about three standard errors.
 */
function isClose({ sample, distribution, misfit }: Fit): boolean {
  const noise = 1 / Math.sqrt(sample.count);
  return (
    misfit <= CHANCE_MISFIT * noise + SLIGHT &&
    Math.abs(distribution.sd - sample.sd) <= (CHANCE_SPREAD * noise + SLIGHT) * distribution.sd
  );
}

/** A fit must serve as a lead time and a demand, and as a yield if the history could be one. */
function staysInRange({ sample, distribution }: Fit): boolean {
  if (couldBeYields(sample)) return isShare(distribution);
  return distribution.family !== "normal" || distribution.cdf(0) <= MOST_NEGATIVE;
}

function couldBeYields({ max, isWhole }: Sample): boolean {
  return max <= 1 && !isWhole;
}

/** Parameters that keep the sample's mean and, where the family can, its sd, since costs follow those two. */
function estimate(sample: Sample, family: NamedFamily): number[] {
  const { mean, sd } = sample;
  if (sd === 0) return PARAMETERS[family].map((name) => (name === "sd" ? 0 : mean));
  // Six digits of the spread, however far from 0 it lies.
  const digits = Math.min(17, 6 + Math.max(0, Math.floor(Math.log10(mean / sd))));
  const rounded = (...parameters: number[]) => parameters.map((value) => Number(value.toPrecision(digits)));
  switch (family) {
    case "constant":
    case "exponential":
    case "poisson":
      return rounded(mean);
    case "negbin":
      return rounded(mean, Math.max(sd, Math.sqrt(mean)));
    case "uniform":
      return rounded(...stretched(sample, [-Math.sqrt(3), Math.sqrt(3)]));
    case "triangular": {
      // A triangle's corners, in sds from its mean, are the roots of a cubic that its skewness fixes.
      const angle = Math.acos(Math.max(-1, Math.min(1, (sample.skewness * 5) / Math.sqrt(8)))) / 3;
      const corners = [0, 1, 2].map((k) => Math.sqrt(8) * Math.cos(angle + (2 * Math.PI * k) / 3));
      return rounded(
        ...stretched(
          sample,
          corners.sort((a, b) => a - b),
        ),
      );
    }
    default:
      return rounded(mean, sd);
  }
}

/** Places ascending corners about the mean: wide enough to hold every observation, but not past 0, nor a yield past 1. */
function stretched(sample: Sample, corners: readonly number[]): number[] {
  const { mean, sd, min, max } = sample;
  const [left, right] = [-corners[0], corners[corners.length - 1]];
  const ceiling = couldBeYields(sample) ? 1 : Infinity;
  const wanted = Math.max(sd, (mean - min) / left, (max - mean) / right);
  const scale = Math.min(wanted, mean / left, (ceiling - mean) / right);
  const placed = corners.map((corner) => Math.min(ceiling, mean + corner * scale));
  return placed.map((corner) => (corner < 1e-12 * mean ? 0 : corner));
}
