import type { Tariff } from "../../../shared/tariff";
import { departures, greatestCommonDivisor } from "../departures";
import type { Ranking } from "../ranking";
import { totalFlow, type Link } from "../schedule";
import { ConvexSum, SLACK } from "./convex-sum";
import { LoadCurve } from "./load-curve";
import { ConvexPolyline } from "./polyline";

/** A load this far past a jump of the tariff is there by rounding. */
export const ROUNDOFF = 10 * SLACK;

/** The least and the most that each term's value may be, in one part of the search. */
export interface Ranges {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/**
 * A schedule's cost as a sum of functions of the shares y_j, the fractions of the flow on each interval,
 * and a convex bound on it. The terms, each with a value from 0 to 1, are in this order:
 *
 * - each share, at no cost;
 * - each cut y_1 + … + y_j, with the holding cost of making what ranks after it wait for the next interval. These are
 *   convex, and the last cut is 1;
 * - each departure's load, with its freight per period. The bound takes the tariff's convex hull over the load's range.
 */
export class Relaxation {
  readonly size: number;
  readonly firstLoad: number;
  readonly termCount: number;
  readonly rows: Float64Array;
  readonly hulls: ConvexPolyline[];
  readonly sum: ConvexSum;
  readonly curve: LoadCurve;
  /** For a load's term, the volume that a value of 1 stands for. */
  readonly units: Float64Array;

  private readonly frequencies: Float64Array;
  /** The ranges that the hulls were last built for. */
  private readonly built: Ranges;
  private readonly mostShares: number[];

  constructor(link: Link, ranking: Ranking, intervals: readonly number[]) {
    const flow = totalFlow(link.products);
    const loads = departures(intervals, link.consolidation);
    const size = (this.size = intervals.length);
    this.firstLoad = 2 * size;
    const count = (this.termCount = this.firstLoad + loads.length);
    this.rows = new Float64Array(count * size);
    this.units = new Float64Array(count);
    this.frequencies = new Float64Array(count);
    this.hulls = Array.from({ length: count }, () => new ConvexPolyline());
    this.built = { low: new Float64Array(count).fill(NaN), high: new Float64Array(count) };
    this.curve = new LoadCurve(link.tariff, 4 * ROUNDOFF * flow * Math.min(intervals[size - 1], 1000));
    this.sum = new ConvexSum(size, this.rows, this.hulls);

    const allHolding = ranking.holding[ranking.order.length];
    intervals.forEach((interval, position) => {
      const cut = size + position;
      this.rows[position * size + position] = 1;
      this.rows.fill(1, cut * size, cut * size + position + 1);
      if (position === size - 1) return this.hulls[cut].add(1, (allHolding * intervals[0]) / 2);
      const wait = intervals[position + 1] - interval;
      ranking.flow.forEach((part, rank) =>
        this.hulls[cut].add(part, ((allHolding - ranking.holding[rank]) * wait) / 2),
      );
    });
    loads.forEach(({ carries, frequency }, index) => {
      const term = this.firstLoad + index;
      const longest = intervals[carries[carries.length - 1]];
      for (const position of carries) this.rows[term * size + position] = intervals[position] / longest;
      this.units[term] = flow * longest;
      this.frequencies[term] = frequency;
    });
    this.sum.work += 20 * size * ranking.flow.length;
    const capacity = movableLoad(link.tariff);
    this.mostShares = intervals.map((_, position) => Math.min(mostFlow(intervals, position, capacity) / flow, 1));
  }

  /** Ranges that hold a cheapest schedule. */
  wholeRanges(): Ranges {
    const ranges = { low: new Float64Array(this.termCount), high: new Float64Array(this.termCount).fill(1) };
    ranges.high.set(this.mostShares);
    ranges.low[this.firstLoad - 1] = 1;
    return ranges;
  }

  /** Makes the bound as tight as these ranges allow. */
  fit({ low, high }: Ranges): void {
    const { built, hulls } = this;
    for (let term = 0; term < this.termCount; term++) {
      const isCut = term >= this.size && term < this.firstLoad;
      if (isCut || (low[term] === built.low[term] && high[term] === built.high[term])) continue;
      built.low[term] = low[term];
      built.high[term] = high[term];
      hulls[term].size = 0;
      if (term >= this.firstLoad) this.fitLoad(term, low[term], high[term]);
      else for (const share of [low[term], high[term]]) hulls[term].add(share, 0);
    }
  }

  private fitLoad(term: number, low: number, high: number): void {
    const { curve } = this;
    const [hull, unit] = [this.hulls[term], this.units[term]];
    // A range that ended just past a jump would offer the extra volume at the charge before the jump.
    const least = curve.withoutRoundoff(low * unit, ROUNDOFF * unit);
    const most = curve.withoutRoundoff(high * unit, ROUNDOFF * unit);
    hull.add(least / unit, this.freight(term, low));
    const ends = curve.addEnds(hull, least, most, unit, this.frequencies[term]);
    hull.add(most / unit, this.freight(term, high));
    this.sum.work += 20 * (ends + 6);
  }

  /** The freight per period of a load's term. */
  freight(term: number, value: number): number {
    const unit = this.units[term];
    return this.frequencies[term] * this.curve.at(value * unit, ROUNDOFF * unit);
  }

  /** The true cost per period of a schedule. */
  cost(shares: Float64Array): number {
    const { size, rows } = this;
    let cost = 0;
    for (let term = size; term < this.termCount; term++) {
      let value = 0;
      for (let index = 0; index < size; index++) value += rows[term * size + index] * shares[index];
      cost += term < this.firstLoad ? this.hulls[term].at(value) : this.freight(term, value);
    }
    this.sum.work += this.termCount * (size + 20);
    return cost;
  }
}

/** A load that costs the same in whichever shipment it travels: a truck, or a parcel if no charge covers several. */
function movableLoad({ truck, largestParcel = Infinity, fixedCharge, minimumCharge }: Tariff): number {
  return truck?.capacity ?? (fixedCharge + minimumCharge === 0 ? largestParcel : Infinity);
}

/**
 * The most volume per period that an interval need carry. Three trucks every 6 periods carry and cost the same as
 * two every 4, which hold less stock: whole trucks move to a shorter interval as soon as there are enough of them.
 */
function mostFlow(intervals: readonly number[], position: number, capacity: number): number {
  const interval = BigInt(intervals[position]);
  const divisors = intervals.slice(0, position).map((shorter) => greatestCommonDivisor(BigInt(shorter), interval));
  return position === 0 ? Infinity : capacity / Math.max(...divisors.map(Number));
}
