// A few sales say little about how often an item sells, or how large its next sale may be. So a slow item borrows
// both from the whole catalogue (empirical Bayes).
import type { Series } from "./series";

/** An item needs this many periods to count toward the usual frequency. */
const FEWEST_PERIODS = 5;
/** Fewer items than this do not show how much their frequencies differ. */
const FEWEST_ITEMS = 30;
/** A sale is compared with the item's earlier ones once there are this many. */
const EARLIER_SALES = 3;
/** It counts as at most this many times their average, so that a few giant orders do not set the spread. */
const LARGEST_MULTIPLE = 20;
/** Before there is evidence, sizes are taken to be exponential. That counts as this many sales. */
const EXPONENTIAL_SPREAD = 2;
const ASSUMED_SALES = 20;

export interface Priors {
  /** The share of periods in which an item usually sells. */
  readonly frequency: number;
  /** How many periods of an item's own that counts as: many where the items are alike, and few where they differ. */
  readonly periods: number;
  /** E(x²) / E(x), where x is a slow item's sale over the average of its earlier ones. It is 1 if all are equal. */
  readonly sizeSpread: number;
}

export function learnPriors(catalogue: readonly Series[]): Priors {
  return { ...usualFrequency(catalogue), sizeSpread: sizeSpread(catalogue) };
}

/** Fits a beta distribution by the method of moments, to the periods after each item's first sale. */
function usualFrequency(catalogue: readonly Series[]): Pick<Priors, "frequency" | "periods"> {
  let [count, sum, squares, noise] = [0, 0, 0, 0];
  for (const { known, withSales } of catalogue) {
    if (known < FEWEST_PERIODS) continue;
    const share = (withSales - 1) / (known - 1);
    count++;
    sum += share;
    squares += share * share;
    noise += (share * (1 - share)) / (known - 2);
  }
  // One imagined item that always sells keeps the frequency above 0.
  const frequency = (sum + 1) / (count + 1);
  if (count < FEWEST_ITEMS) return { frequency, periods: 0 };
  const between = (squares - noise) / count - (sum / count) ** 2;
  const periods = between > 0 ? (frequency * (1 - frequency)) / between - 1 : Infinity;
  return { frequency, periods: Math.max(0, Math.min(periods, catalogue[0].sales.length)) };
}

function sizeSpread(catalogue: readonly Series[]): number {
  let sum = ASSUMED_SALES;
  let squares = ASSUMED_SALES * EXPONENTIAL_SPREAD;
  for (const { sales, ordinary, firstSale, known, withSales } of catalogue) {
    if (withSales === known) continue;
    const weight = (1 - withSales / known) ** 2;
    let earlier = 0;
    let total = 0;
    for (let t = firstSale; t < sales.length; t++) {
      if (!(sales[t] > 0)) continue;
      const multiple = earlier < EARLIER_SALES ? 0 : Math.min(LARGEST_MULTIPLE, (sales[t] * earlier) / total);
      sum += weight * multiple;
      squares += weight * multiple * multiple;
      earlier++;
      total += ordinary[t];
    }
  }
  return Math.max(1, squares / sum);
}

/**
 * How many of the zeros before the first sale count as demand of 0. An item that sells every tenth period waited about
 * nine for its first sale too, and starting at that sale would overstate its demand.
 */
export function waitForFirstSale({ firstSale, known, withSales }: Series, { frequency }: Priors): number {
  return Math.min(firstSale, (known - 1 + 1 / frequency) / withSales - 1);
}

/** Scales each `level` from how often the item had sold by then toward the usual. One that always sells is left alone. */
export function shrinkFrequency(level: Float64Array, series: Series, wait: number, priors: Priors): void {
  const { ordinary, firstSale } = series;
  let sales = 0;
  let periods = wait;
  for (let t = firstSale; t < ordinary.length; t++) {
    if (ordinary[t] >= 0) periods++;
    if (ordinary[t] > 0) sales++;
    const gaps = 1 - sales / periods;
    const borrowed = priors.periods * gaps * gaps;
    level[t + 1] *= ((sales + borrowed * priors.frequency) * periods) / ((periods + borrowed) * sales);
  }
}
