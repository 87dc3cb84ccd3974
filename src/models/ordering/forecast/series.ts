// Turns sales into the series that a forecast learns from: no time before the launch, and no huge one-off orders.

/** A sale is huge if it is this many times the item's largest ordinary one. */
const HUGE = 4;
/** Fewer sales than this do not show what is ordinary. */
const FEWEST_SALES = 5;

export interface HugeOrder {
  readonly period: number;
  readonly sold: number;
  /** What the forecast counts instead. */
  readonly counted: number;
}

export interface Series {
  /** As given. NaN is a period whose demand is unknown. */
  readonly sales: Float64Array;
  /** The same with huge orders cut down. */
  readonly ordinary: Float64Array;
  readonly hugeOrders: readonly HugeOrder[];
  /** The period of the first sale, or the history's length if there is none. */
  readonly firstSale: number;
  /** Periods from the first sale on whose demand is known, and how many of them had a sale. */
  readonly known: number;
  readonly withSales: number;
  readonly isWhole: boolean;
  /** Of the ordinary sales in those periods. */
  readonly mean: number;
  /** About the squared mean over the variance, but at most 10, so that no item outweighs all others. */
  readonly steadiness: number;
}

export function toSeries(sales: Float64Array, cycle: number): Series {
  let firstSale = 0;
  while (firstSale < sales.length && !(sales[firstSale] > 0)) firstSale++;
  let known = 0;
  let withSales = 0;
  let total = 0;
  let largest = 0;
  let isWhole = true;
  for (let t = firstSale; t < sales.length; t++) {
    const sold = sales[t];
    if (sold >= 0) known++;
    if (!(sold > 0)) continue;
    withSales++;
    total += sold;
    if (sold > largest) largest = sold;
    if (sold !== Math.floor(sold)) isWhole = false;
  }
  // Sorting is the costly step, and most items have no sale far enough above their average to need it.
  const mayHaveHuge = withSales >= FEWEST_SALES && largest * withSales > (HUGE / 2) * total;
  const hugeOrders = mayHaveHuge ? findHugeOrders(sales, withSales, cycle) : [];
  const ordinary = hugeOrders.length > 0 ? sales.slice() : sales;
  for (const { period, counted } of hugeOrders) ordinary[period] = counted;
  let sum = 0;
  let squares = 0;
  for (let t = firstSale; t < sales.length; t++)
    if (ordinary[t] > 0) {
      sum += ordinary[t];
      squares += ordinary[t] * ordinary[t];
    }
  const mean = sum / Math.max(known, 1);
  const steadiness = sum > 0 ? 1 / (squares / (sum * mean) - 0.9) : 0;
  return { sales, ordinary, hugeOrders, firstSale, known, withSales, isWhole, mean, steadiness };
}

/** The `rank`-th largest value, counted from 1. */
function largestAt(sales: Float64Array, rank: number): number {
  const top = new Array<number>(rank).fill(0);
  for (let t = 0; t < sales.length; t++) {
    const sold = sales[t];
    if (!(sold > top[rank - 1])) continue;
    let at = rank - 1;
    for (; at > 0 && top[at - 1] < sold; at--) top[at] = top[at - 1];
    top[at] = sold;
  }
  return top[rank - 1];
}

/** A peak is no one-off if a like one stands beside it (a new level) or a cycle away (a season). */
function findHugeOrders(sales: Float64Array, withSales: number, cycle: number): HugeOrder[] {
  const counted = largestAt(sales, 2 + Math.min(Math.floor(withSales / 15), 20));
  const offsets = cycle > 1 ? [1, cycle - 1, cycle, cycle + 1] : [1];
  const found: HugeOrder[] = [];
  for (let period = 0; period < sales.length; period++) {
    const sold = sales[period];
    if (!(sold > HUGE * counted)) continue;
    const isLike = (at: number): boolean => at >= 0 && at < sales.length && sales[at] > sold / 3;
    if (!offsets.some((offset) => isLike(period - offset) || isLike(period + offset)))
      found.push({ period, sold, counted });
  }
  return found;
}

/** The share of periods with a sale, among those after the items' first sales. */
export function saleFrequency(catalogue: readonly Series[]): number {
  let sum = 1;
  let count = 1;
  for (const { known, withSales } of catalogue) {
    if (known < 2) continue;
    sum += (withSales - 1) / (known - 1);
    count++;
  }
  return sum / count;
}

/**
 * How many of the zeros before the first sale count as demand of 0. An item that sells every tenth period waited about
 * nine for its first sale too, and starting at that sale would overstate its demand.
 */
export function waitForFirstSale({ firstSale, known, withSales }: Series, usualFrequency: number): number {
  return Math.min(firstSale, (known - 1 + 1 / usualFrequency) / withSales - 1);
}
