// Demand over several periods, for the families whose sums have no formula: by convolution on a lattice.
import { beta, empirical, type Atoms, type Distribution } from "../../shared/distributions";
import { mustBe, showNumber } from "../../shared/input-error";
import { adderOf, spreadAbout, sumOf, trimmed, type Lattice } from "../../shared/surplus/lattice";
import { shareByLoss } from "../../shared/surplus/steps";
import type { PeriodDemand } from "./demand";
import { smoothTable, stepTable, type Losses, type Tier } from "./losses";

type Loss = Pick<Distribution, "loss">;

/** A tail with less chance than this is left out. */
const NEGLIGIBLE = 1e-14;
/** Separate values are summed exactly if that takes no more cells than this. */
const MOST_EXACT_CELLS = 2 ** 17;
/** Or if the sums can be listed in this many additions. */
const MOST_LISTED = 50_000;
/** Otherwise, steps to the width of the body of one period's law. Jumps need more than a density does. */
const STEPS = { continuous: 128, discrete: 512 };
const MOST_CELLS = 2 ** 15;
/** The finest lattice reaches this many widths above the mean. A longer tail gets lattices this much coarser. */
const REACH = 32;
const COARSER = 8;
const MOST_SPREAD = 1000;
/** The share of a period's demand that falls in a part of it takes this many values. */
const SHARES = 25;

/** The law on the steps that span `low` to `high`. */
export function latticeOf(law: Loss, low: number, high: number, step: number): Lattice {
  const first = Math.floor(low / step);
  return shareByLoss(law, 0, step, { first, chances: new Float64Array(Math.ceil(high / step) - first + 1) });
}

export function summedDemand(demand: PeriodDemand, periods: number): Losses {
  const { law, isDiscrete, isWhole, unit } = demand;
  if (law.sd > MOST_SPREAD * law.mean)
    throw mustBe("demand: the sd", law.sd, `at most ${showNumber(MOST_SPREAD)} times the mean`);
  const whole = Math.floor(periods);
  const terms = Math.ceil(periods);
  const low = isDiscrete ? law.min : law.quantile(NEGLIGIBLE);
  const high = law.max < Infinity ? law.max : law.quantile(1 - NEGLIGIBLE);
  // A part of a period reads the period's loss many times over, which is quicker from a table.
  const part = terms > whole ? partOfPeriod(isDiscrete ? law : summedDemand(demand, 1), periods - whole) : undefined;

  function sumOn(step: number, ceiling: number): Lattice {
    const trim = { negligible: NEGLIGIBLE / 10, ceiling: Math.ceil(ceiling / step) + 1 };
    const termOf = (term: Loss, from: number, to: number): Lattice =>
      trimmed(latticeOf(term, from, Math.min(to, ceiling + step), step), trim);
    const rest = part && termOf(part, part.least * low, part.most * high);
    if (rest && whole === 0) return rest;
    const sum = sumOf(termOf(law, low, high), whole, trim);
    return rest ? adderOf(rest, trim)(sum) : sum;
  }

  const [mean, sd] = [law.mean * periods, law.sd * Math.sqrt(periods)];
  const partSpan = part ? part.most * high - part.least * low : 0;
  const exactStep = part ? Number(isWhole) : unit;
  if (Math.min(whole * (high - low), high - low + 16 * sd) + partSpan <= MOST_EXACT_CELLS * exactStep) {
    const { first, chances } = sumOn(exactStep, Infinity);
    return stepTable(first * exactStep, exactStep, chances);
  }

  const listed = law.atoms && !part ? listedSum(law.atoms, whole) : undefined;
  if (listed) return listed;

  // No term is negative, so the law below a ceiling does not depend on how far above it a term lies.
  const width = Math.min(law.sd, 2.5 * law.loss(law.mean));
  let reach = REACH * width * Math.max(Math.sqrt(periods) / 2, 1);
  const span = Math.max(Math.min(high, mean + reach) - low, Math.min(partSpan, mean + reach));
  const usualStep = (width * Math.sqrt(Math.min(periods, 1))) / STEPS[isDiscrete ? "discrete" : "continuous"];
  const tiers: Tier[] = [];
  for (let step = Math.max(usualStep, span / MOST_CELLS); ; step *= COARSER, reach *= COARSER) {
    const ceiling = mean + reach;
    const lattice = sumOn(step, ceiling);
    const isCut = (lattice.first + lattice.chances.length - 0.5) * step > ceiling;
    tiers.push({ lattice, step, ceiling });
    if (!isCut) return smoothTable(tiers, terms, { mean, sd });
  }
}

/** The exact law of a sum of a few values that have no common unit, or undefined if it has too many to list. */
function listedSum({ values, chances }: Atoms, periods: number): Losses | undefined {
  // Each way to choose the terms, whatever their order, gives one value.
  let ways = 1;
  for (let term = 1; term <= periods; term++) ways *= (values.length - 1 + term) / term;
  if (ways * periods > MOST_LISTED) return undefined;
  const [sums, weights]: number[][] = [[], []];
  function extend(terms: number, last: number, repeats: number, sum: number, weight: number): void {
    if (terms === periods) {
      sums.push(sum);
      weights.push(weight);
    } else
      for (let i = last; i < values.length; i++) {
        const times = i === last ? repeats + 1 : 1;
        extend(terms + 1, i, times, sum + values[i], (weight * chances[i] * (terms + 1)) / times);
      }
  }
  extend(0, 0, 0, 0, 1);
  return empirical(sums, weights);
}

/**
 * The demand in a fraction f of a period: a random share of that period's demand. The share is beta distributed with
 * mean f, and with the variance that gives the result f times a period's variance. For gamma demand this is exact.
 */
function partOfPeriod(law: Losses, fraction: number): Loss & { least: number; most: number } {
  const sd = (Math.sqrt(fraction * (1 - fraction)) * law.sd) / Math.hypot(law.mean, law.sd);
  const share = beta(fraction, sd);
  const from = Math.max(share.quantile(1e-6) - sd, 0);
  const step = (Math.min(Math.max(share.quantile(1 - 1e-6), fraction + 6 * sd), 1) - from) / (SHARES - 1);
  const lattice = shareByLoss(share, from, step, { first: 0, chances: new Float64Array(SHARES) });
  const centre = lattice.chances.reduce((sum, chance, i) => sum + chance * i, 0);
  const scale = Math.min(sd / Math.sqrt(spreadAbout(lattice, centre)), step);
  const shares = lattice.chances.map((_, i) => Math.max(fraction + scale * (i - centre), 0));
  return {
    least: shares[0],
    most: shares[SHARES - 1],
    loss(x) {
      let sum = 0;
      for (let i = 0; i < SHARES; i++)
        if (shares[i] > 0) sum += lattice.chances[i] * shares[i] * law.loss(x / shares[i]);
      return sum;
    },
  };
}
