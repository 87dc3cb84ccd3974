import { bestSchedule } from "./best-schedule";
import { bestCommonInterval } from "./common-interval";
import { distinctIntervals, MOST_INTERVALS, totalHolding, type Link, type Schedule } from "./schedule";

/** An interval outside the allowed ones, and what allowing it would save per period. */
export interface FurtherInterval {
  readonly side: "shortest" | "longest";
  readonly interval: number;
  readonly saving: number;
  /** False if a longer search might save more. */
  readonly isExact: boolean;
}

/** These searches only feed a note, so they get a small part of the usual work. */
const TRIAL_EFFORT = 0.004;
const FINAL_EFFORT = 0.02;

/** A saving under this share of the cost is not worth a note. */
const LEAST_SAVING = 1e-3;

/** For each end of the allowed intervals that the best schedule uses, the most useful of a few beyond it. */
export function furtherIntervals(link: Link, allowed: readonly number[], best: Schedule): FurtherInterval[] {
  const intervals = distinctIntervals(allowed);
  const [shortest, longest] = [intervals[0], intervals[intervals.length - 1]];
  const used = distinctIntervals(best.shipments.flatMap((shipment) => shipment.intervals));
  const free = totalHolding(link.products) > 0 ? bestCommonInterval(link) : undefined;
  const nearFree = free ? [Math.floor(free.intervals[0]), Math.ceil(free.intervals[0])] : [];

  function bestOf(side: FurtherInterval["side"], candidates: number[]): FurtherInterval | undefined {
    const trials = [...new Set(candidates)].filter(Number.isSafeInteger).map((interval) => {
      const { totalCost } = bestSchedule(link, [interval, ...used.slice(1 - MOST_INTERVALS)], TRIAL_EFFORT);
      return { interval, totalCost };
    });
    const [trial] = trials.sort((a, b) => a.totalCost - b.totalCost);
    if (!trial || trial.totalCost > best.totalCost * (1 - LEAST_SAVING)) return undefined;
    const { interval } = trial;
    const whole = intervals.length < MOST_INTERVALS && bestSchedule(link, [interval, ...intervals], FINAL_EFFORT);
    const cost = Math.min(trial.totalCost, whole ? whole.totalCost : Infinity);
    return { side, interval, saving: best.totalCost - cost, isExact: whole && whole.gap === 0 };
  }

  const shorter = (): FurtherInterval | undefined => {
    const candidates = [shortest - 1, Math.floor(shortest / 2), ...nearFree];
    if (shortest > 1)
      return bestOf(
        "shortest",
        candidates.filter((interval) => interval >= 1 && interval < shortest),
      );
    // No whole interval is shorter than 1, but everything could ship together more often.
    if (!free || free.intervals[0] >= 1 || free.totalCost > best.totalCost * (1 - LEAST_SAVING)) return undefined;
    return { side: "shortest", interval: free.intervals[0], saving: best.totalCost - free.totalCost, isExact: true };
  };
  const longer = (): FurtherInterval | undefined =>
    bestOf(
      "longest",
      [longest + 1, 2 * longest, ...nearFree].filter((interval) => interval > longest),
    );
  return [used.includes(shortest) && shorter(), used.includes(longest) && longer()].filter((found) => !!found);
}
