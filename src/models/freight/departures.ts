export const CONSOLIDATIONS = ["period", "frequency", "together"] as const;

/** What shares a load: all that leaves in one period, only goods on the same interval, or everything. */
export type Consolidation = (typeof CONSOLIDATIONS)[number];

/** A kind of shipment that recurs. */
export interface Departure {
  /** The positions of the intervals whose goods it carries. */
  readonly carries: readonly number[];
  /** How many times it leaves per period. */
  readonly frequency: number;
}

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestCommonDivisor(b, a % b);
}

/**
 * The shipments made on distinct intervals, which under the period rule are whole and all start in period 0.
 *
 * The thesis lists every period of the cycle (3.8), which can be astronomically long. Periods that ship the same
 * intervals are alike, so each set of intervals is counted instead: a set is due together once in its least common
 * multiple, and inclusion and exclusion leaves the periods in which nothing else is due.
 */
export function departures(intervals: readonly number[], consolidation: Consolidation): Departure[] {
  if (consolidation !== "period" || intervals.length === 1) {
    return intervals.map((interval, position) => ({ carries: [position], frequency: 1 / interval }));
  }

  // Sets of intervals are numbered by their bits.
  const multiples = [1n];
  for (const interval of intervals.map(BigInt)) {
    multiples.push(...multiples.map((multiple) => (multiple / greatestCommonDivisor(multiple, interval)) * interval));
  }
  const cycle = multiples[multiples.length - 1];
  const periods = multiples.map((multiple) => cycle / multiple);
  for (let bit = 1; bit < periods.length; bit *= 2) {
    for (let set = 0; set < periods.length; set++) if (!(set & bit)) periods[set] -= periods[set | bit];
  }
  return periods.flatMap((count, set) =>
    set === 0 || count === 0n
      ? []
      : { carries: [...intervals.keys()].filter((at) => (set >> at) & 1), frequency: Number(count) / Number(cycle) },
  );
}
