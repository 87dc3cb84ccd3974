/**
 * Branch and bound on the times of the events (see timing.ts).
 *
 * Each round raises the lower bound by message passing, rounds the relaxation to a schedule for an upper bound, drops
 * the time intervals (slots) that cannot beat it, and subdivides the promising ones. Once enough events are fixed the
 * problem decomposes: trees go to dynamic programming, and other components are searched in the same way. When the
 * bound stalls, the search branches on whether one event is before or after a time.
 */
import { blend } from "./blend";
import { LocalSearch } from "./local-search";
import { clamp, putPart, splitIntoParts, timesOfPart, type Part } from "./parts";
import { Relaxation, type Slots } from "./relaxation";
import { branchPoint, firstSlots, refine, trim, within } from "./slots";
import { relaxToTree } from "./spanning-tree";
import { narrow, priced, type Schedule, type Solution, type Timing, type Window } from "./timing";
import { solveTree } from "./tree";
import type { Work } from "./work";

/** A bound this close to a cost, as a share of it, proves it. */
const TOLERANCE = 1e-8;
/** The bound has stalled when this many rounds have closed less than `STALL` of the gap. */
const PATIENCE = 2;
const STALL = 0.1;
/**
 * Branching starts two searches, each of which needs many rounds to raise its bound. With work left for fewer rounds
 * than this, subdividing the slots raises the bound more. This also limits the depth, and so the memory held.
 */
const ROUNDS_TO_BRANCH = 20;
/** A problem is decomposed once its largest part has less than this share of its spans. */
const SHRINK = 0.8;
/** The share of the work that goes to branch and bound. If a gap remains, local search takes the rest. */
const PROVING_SHARE = 0.75;
/** Before branching, annealing gets this share of the work that the rounds took. */
const ANNEALING_SHARE = 0.1;
/** The share of the work for the first of two branches. */
const FIRST_BRANCH_SHARE = 0.6;

/** Solves one part that is not a tree, from a schedule. Only a cost below the cutoff is of use. */
type Method = (relaxation: Relaxation, start: Float64Array, cutoff: number, work: Work) => Solution;

const isProven = (bound: number, cost: number): boolean => bound >= cost * (1 - TOLERANCE);

/** The cheapest schedule that the work finds. Its bound equals its cost if it is proven. Narrows the problem's window. */
export function solveTiming(timing: Timing, work: Work, start = timing.earliest): Solution {
  narrow(timing, timing);
  const relax = (part: Part) => new Relaxation(part.timing, firstSlots(part.timing));
  return solveParts(timing, timing, { relax, method: searchThenAnneal }, start, Infinity, work);
}

const searchThenAnneal: Method = (relaxation, start, cutoff, work) => {
  const { timing } = relaxation;
  const found = search(relaxation, start, cutoff, work.share(PROVING_SHARE));
  const tree = isProven(found.bound, found.cost) ? undefined : relaxToTree(timing, work);
  const bound = Math.max(found.bound, tree?.bound ?? 0);
  let best: Schedule = found;
  if (tree) best = blend(timing, best, new LocalSearch(timing, tree.times).descend(work).times, work);
  while (!isProven(bound, best.cost) && !work.exhausted) {
    best = blend(timing, best, new LocalSearch(timing, best.times).anneal(work).times, work);
  }
  return { ...best, bound: Math.min(bound, best.cost) };
};

function solveParts(
  timing: Timing,
  window: Window,
  { relax, method }: { relax: (part: Part) => Relaxation; method: Method },
  start: Float64Array,
  cutoff: number,
  work: Work,
): Solution {
  const { parts, fixedCost } = splitIntoParts(timing, window, work);
  const times = clamp(start, window);
  let bound = fixedCost;
  let open: { part: Part; relaxation: Relaxation; bound: number; given: number }[] = [];
  for (const part of parts) {
    const exact = solveTree(part.timing, work);
    if (exact) {
      putPart(part, exact.times, times);
      bound += exact.cost;
    } else {
      const relaxation = relax(part);
      relaxation.tighten(work);
      bound += relaxation.bound;
      open.push({ part, relaxation, bound: relaxation.bound, given: -Infinity });
    }
  }

  // Parts share the work by size. One that runs out is searched again if the others leave it over twice as much.
  while (open.length > 0) {
    let spansLeft = open.reduce((sum, { part }) => sum + part.spans.length, 0);
    open = open.filter((each) => {
      const { part, relaxation } = each;
      const allowance = work.share(part.spans.length / spansLeft);
      spansLeft -= part.spans.length;
      if (bound >= cutoff || allowance.left <= 2 * each.given) return false;
      each.given = allowance.left;
      const others = bound - each.bound;
      const solution = method(relaxation, timesOfPart(part, times), cutoff - others, allowance);
      putPart(part, solution.times, times);
      each.bound = Math.max(each.bound, solution.bound);
      bound = each.bound >= cutoff - others ? cutoff : others + each.bound;
      return each.bound < solution.cost && !work.exhausted;
    });
  }
  const { cost } = priced(timing, times);
  return { times, cost, bound: isProven(bound, cost) ? cost : bound };
}

const search: Method = (relaxation, start, cutoff, work) => {
  const { timing } = relaxation;
  const allowance = work.left;
  let best = priced(timing, start);
  const bounds = [relaxation.bound];
  const goal = () => Math.min(cutoff, best.cost);
  const finish = (found: number): Solution => {
    const bound = Math.max(found, bounds.at(-1)!);
    return { ...best, bound: isProven(bound, goal()) ? goal() : bound };
  };

  /** Searches the schedules in some slots, and returns a bound on them. */
  const searchWithin = (slots: Slots, share: Work): number => {
    const window = trim(timing, slots);
    if (!window) return Infinity;
    const relax = (part: Part) => relaxation.refined(slots, share, part);
    const solution = solveParts(timing, window, { relax, method: search }, best.times, goal(), share);
    best = blend(timing, best, solution.times, share);
    return solution.bound;
  };

  const branch = (slots: Slots, window: Window): number => {
    const annealing = work.share(Math.min(0.1, (ANNEALING_SHARE * (allowance - work.left)) / Math.max(work.left, 1)));
    best = blend(timing, best, new LocalSearch(timing, best.times).anneal(annealing).times, work);
    const { event, time } = branchPoint(relaxation, window, goal());
    const sides = [within(slots[event], 0, time), within(slots[event], time + 1, Infinity)];
    // The branch without the best schedule is usually pruned sooner, which leaves its work for the other.
    const [other, likely] = best.times[event] <= time ? sides.reverse() : sides;
    let first = searchWithin(slots.with(event, other), work.share(FIRST_BRANCH_SHARE));
    const second = searchWithin(slots.with(event, likely), work);
    if (!isProven(first, goal()) && isProven(second, goal()) && !work.exhausted) {
      first = Math.max(first, searchWithin(slots.with(event, other), work));
    }
    return Math.min(first, second);
  };

  for (;;) {
    const before = work.left;
    bounds.push(Math.max(bounds.at(-1)!, relaxation.converge(work)));
    const bound = bounds.at(-1)!;
    best = blend(timing, best, new LocalSearch(timing, relaxation.suggest(work)).descend(work).times, work);
    if (isProven(bound, goal()) || work.exhausted) return finish(bound);

    const slots = refine(relaxation, goal() * (1 - TOLERANCE), best.times, work);
    const window = trim(timing, slots);
    if (!window) return finish(Infinity);
    const largest = splitIntoParts(timing, window, work).parts.at(-1)?.spans.length ?? 0;
    if (largest < SHRINK * timing.spans.length) return finish(searchWithin(slots, work));
    const gain = bound - (bounds.at(-1 - PATIENCE) ?? -Infinity);
    const canAfford = work.left > ROUNDS_TO_BRANCH * (before - work.left);
    if (gain < STALL * (goal() - bound) && canAfford) return finish(branch(slots, window));
    relaxation = relaxation.refined(slots, work);
  }
};
