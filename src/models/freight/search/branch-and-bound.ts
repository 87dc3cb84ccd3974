import { TIE } from "../../../shared/tolerances";
import { chooseSplit } from "./branching";
import type { Start } from "./convex-sum";
import { Narrowing } from "./narrowing";
import { Queue } from "./queue";
import { ROUNDOFF, type Ranges, type Relaxation } from "./relaxation";

/** A part of the search is dropped once it cannot save this fraction of the best cost. */
const TOLERANCE = 1e-9;

/** A part is narrowed and bounded again, rather than split, while that closes this much of what is left of its gap. */
const WORTH_REPEATING = 0.3;
const MOST_REPEATS = 6;

/** The work of copying and queueing a part, whatever its size. */
const WORK_PER_PART = 20_000;

/** The memory that open parts may take, in bytes. */
const MOST_MEMORY = 250e6;

/** The schedules within some ranges, none of which costs less than `bound`. */
interface Part {
  readonly ranges: Ranges;
  readonly bound: number;
  readonly start?: Start;
}

/**
 * Finds the cheapest shares of the flow for a set of intervals, by branch and bound on the ranges of the loads.
 * The part with the least bound goes first. Within one straight piece of the tariff a load's hull is exact, so it ends.
 */
export class Search {
  /** The cheapest schedule so far, and its cost per period. */
  shares: Float64Array;
  cost = Infinity;

  private readonly open = new Queue<Part>();
  private readonly narrowing: Narrowing;
  /** The least bound of a part that rounding let neither be dropped nor split. */
  private unsettled = Infinity;

  constructor(private readonly relaxation: Relaxation) {
    this.narrowing = new Narrowing(relaxation);
    this.shares = new Float64Array(relaxation.size);
    for (let position = 0; position < relaxation.size; position++) {
      this.offer(new Float64Array(relaxation.size).fill(1, position, position + 1));
    }
    this.open.push({ ranges: relaxation.wholeRanges(), bound: 0 });
  }

  /** No schedule costs less. */
  get bound(): number {
    return Math.min(this.open.leastBound, this.unsettled, this.cost);
  }

  get isFinished(): boolean {
    return !(this.open.leastBound < this.cutoff);
  }

  get work(): number {
    return this.relaxation.sum.work;
  }

  private get cutoff(): number {
    return this.cost * (1 - TOLERANCE);
  }

  /** Keeps a schedule if it is the cheapest so far. On a tie the earlier stays, so one interval beats a split. */
  offer(shares: Float64Array): void {
    const kept = shares.map((share) => (share < ROUNDOFF ? 0 : share));
    if (!(Math.abs(kept.reduce((total, share) => total + share) - 1) < 20 * ROUNDOFF)) return;
    const cost = this.relaxation.cost(kept);
    if (cost < this.cost * (1 - TIE)) [this.shares, this.cost] = [kept, cost];
  }

  /** Searches until it is finished, or until its work in all or its memory reaches the limit. */
  run(workLimit: number): this {
    const mostOpen = MOST_MEMORY / (1000 + 24 * this.relaxation.termCount);
    while (!this.isFinished && this.work < workLimit && this.open.size < mostOpen) {
      const part = this.tighten(this.open.pop());
      if (part) this.split(part);
    }
    return this;
  }

  /** The part with narrower ranges and a better bound, or undefined if it holds nothing cheaper. */
  private tighten(part: Part): Part | undefined {
    const { relaxation, narrowing } = this;
    const { ranges } = part;
    for (let repeat = 0; ; repeat++) {
      relaxation.sum.work += WORK_PER_PART;
      if (!narrowing.byShares(ranges)) return undefined;
      relaxation.fit(ranges);
      const bound = relaxation.sum.solve(part.start, this.cutoff);
      if (bound < this.cutoff) this.offer(relaxation.sum.point);
      if (bound >= this.cutoff) return undefined;
      narrowing.byPrices(ranges, this.cost - bound);

      const gain = bound - part.bound;
      part = { ranges, bound: gain > 0 ? bound : part.bound, start: relaxation.sum.save() };
      if (!(gain > WORTH_REPEATING * (this.cost - bound)) || repeat === MOST_REPEATS) return part;
    }
  }

  private split(part: Part): void {
    const { low, high } = part.ranges;
    const split = chooseSplit(this.relaxation, part.ranges, this.cost * 1e-14);
    if (!split) {
      this.unsettled = Math.min(this.unsettled, part.bound);
      return;
    }
    const { term, upTo, from } = split;
    const upper = { low: low.slice(), high: high.slice() };
    upper.low[term] = Math.max(low[term], from);
    high[term] = Math.min(high[term], upTo);
    for (const ranges of [part.ranges, upper]) {
      if (ranges.low[term] <= ranges.high[term]) this.open.push({ ...part, ranges });
    }
  }
}
