import { seededRandom } from "./random";

/**
 * A made-up shop's year: "P1" and on sell steadily, the nth about 10 × n a week. "Lumpy" sells seldom but much, and
 * "Dead" stopped in its first weeks. The headers are W0 to W51.
 */
export function shopSales(steadyItems = 3): any[][] {
  const random = seededRandom(15);
  const weeks = [...Array(52).keys()];
  const steady = (mean) => weeks.map(() => Math.round(mean * (0.4 + 0.4 * (random() + random() + random()))));
  return [
    ["Product_Code", ...weeks.map((week) => `W${week}`)],
    ...Array.from({ length: steadyItems }, (_, at) => [`P${at + 1}`, ...steady(10 * (at + 1))]),
    ["Lumpy", ...weeks.map((week) => ({ 3: 4, 9: 90, 14: 6, 21: 110, 30: 3, 37: 5, 44: 8, 50: 4 })[week] ?? 0)],
    ["Dead", ...weeks.map((week) => (week < 6 ? 9 : 0))],
  ];
}

/** The same sales with more columns after the names. Each gives its value for an item's row, from 1. */
export function beside(sales: any[][], columns: Record<string, (row: number) => unknown>): any[][] {
  return sales.map(([name, ...sold], row) => [
    name,
    ...Object.entries(columns).map(([header, valueAt]) => (row ? valueAt(row) : header)),
    ...sold,
  ]);
}
