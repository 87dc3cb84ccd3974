// Finds giant one-off orders. No stock rule can foresee one, and a forecast that learnt from it would overbuy for months.

/** A sale is huge if it is more than this many times the item's large ones. It then counts as half of that. */
const HUGE = 4;
/** Fewer sales than this show less of what is ordinary, so the multiple grows. */
const FEW_SALES = 5;
/** An item's large sales are those that about one sale in this many exceeds, but no more than `MOST_LARGE` sales. */
const SALES_PER_LARGE = 15;
const MOST_LARGE = 20;
/** A catalogue's large sales are those that about one item in this many has exceeded. */
const ITEMS_PER_LARGE = 50;
/** A sale is like a huge one if it is above this share of it. */
const LIKE = 1 / 3;
/** This many like periods in a row are a change of level. */
const LASTING = 3;

export interface HugeOrder {
  readonly period: number;
  readonly sold: number;
  /** What the forecast counts instead. */
  readonly counted: number;
}

/** Among the largest sales of a catalogue's items, a large one. A small catalogue shows none. */
export function largeInCatalogue(largestSales: readonly number[]): number {
  if (largestSales.length < ITEMS_PER_LARGE) return Infinity;
  return Float64Array.from(largestSales).sort()[Math.floor(largestSales.length * (1 - 1 / ITEMS_PER_LARGE))];
}

export function findHugeOrders(
  { sales, withSales, total, largest }: { sales: Float64Array; withSales: number; total: number; largest: number },
  cycle: number,
  largeElsewhere: number,
): HugeOrder[] {
  // Ranking is the costly step, and most items have no sale far enough above their average to need it.
  if (withSales >= FEW_SALES && largest <= ((HUGE / 2) * total) / withSales) return [];
  const rank = 2 + Math.min(Math.floor(withSales / SALES_PER_LARGE), MOST_LARGE);
  const large = withSales < 2 ? largeElsewhere : largestAt(sales, rank) * Math.max(1, FEW_SALES / withSales) ** 2;
  const limit = HUGE * large;
  const found: HugeOrder[] = [];
  for (let period = 0; period < sales.length; period++)
    if (sales[period] > limit && isOneOff(sales, period, cycle))
      found.push({ period, sold: sales[period], counted: limit / 2 });
  return found;
}

/** A peak is no one-off if it lasts, or may yet last (a new level), or if a like one stands a cycle away (a season). */
function isOneOff(sales: Float64Array, period: number, cycle: number): boolean {
  const isLike = (at: number): boolean => at >= 0 && at < sales.length && sales[at] > LIKE * sales[period];
  let [from, to] = [period, period + 1];
  while (isLike(from - 1)) from--;
  while (isLike(to)) to++;
  if (to - from >= LASTING || (to - from > 1 && to === sales.length)) return false;
  return cycle < 2 || ![cycle - 1, cycle, cycle + 1].some((away) => isLike(period - away) || isLike(period + away));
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
