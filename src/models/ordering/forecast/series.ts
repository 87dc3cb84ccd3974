// Turns sales into the series that a forecast learns from: no time before the launch, and no huge one-off orders.
import { findHugeOrders, largeInCatalogue, type HugeOrder } from "./huge-orders";

/** The most that an item's steadiness can be, so that no item outweighs all others. */
const STEADIEST = 10;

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
  readonly largest: number;
  /** About the squared mean over the variance. */
  readonly steadiness: number;
}

/** An item that has sold only once is judged against the others' largest sales. */
export function toCatalogue(sales: readonly Float64Array[], cycle: number): Series[] {
  const catalogue = sales.map((row) => toSeries(row, cycle));
  const large = largeInCatalogue(catalogue.filter(({ withSales }) => withSales > 1).map(({ largest }) => largest));
  return catalogue.map((series) =>
    series.withSales === 1 && series.largest > large ? toSeries(series.sales, cycle, large) : series,
  );
}

/** `largeElsewhere` stands in for the item's other sales, if it has only one. */
export function toSeries(sales: Float64Array, cycle: number, largeElsewhere = Infinity): Series {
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
  const hugeOrders = findHugeOrders({ sales, withSales, total, largest }, cycle, largeElsewhere);
  const ordinary = hugeOrders.length > 0 ? sales.slice() : sales;
  for (const { period, counted } of hugeOrders) ordinary[period] = counted;
  let sum = 0;
  let squares = 0;
  largest = 0;
  for (let t = firstSale; t < sales.length; t++)
    if (ordinary[t] > 0) {
      sum += ordinary[t];
      squares += ordinary[t] * ordinary[t];
      if (ordinary[t] > largest) largest = ordinary[t];
    }
  const mean = sum / Math.max(known, 1);
  const steadiness = sum > 0 ? 1 / (squares / (sum * mean) - 1 + 1 / STEADIEST) : 0;
  return { sales, ordinary, hugeOrders, firstSale, known, withSales, isWhole, mean, largest, steadiness };
}
