import { blend, descend } from "./improve";
import { clamp, putPart, splitIntoParts, timesOfPart, type Part } from "./parts";
import { Relaxation, type Slots } from "./relaxation";
import { firstSlots, refine, trim, within } from "./slots";
import { narrow, priced, type Schedule, type Solution, type Timing, type Window } from "./timing";
import { solveTree } from "./tree";
import type { Work } from "./work";

/** A bound this close to a cost, as a share of it, proves it. */
const TOLERANCE = 1e-8;
const PASSES_A_ROUND = 4;
const PATIENCE = 4;
const STALL = 0.1;
const SHRINK = 0.8;

export function solveTiming(timing: Timing, work: Work, start = timing.earliest, cutoff = Infinity): Solution {
  narrow(timing, timing);
  return solveParts(
    timing,
    timing,
    start,
    cutoff,
    work,
    (part) => new Relaxation(part.timing, firstSlots(part.timing)),
  );
}

function solveParts(
  timing: Timing,
  window: Window,
  start: Float64Array,
  cutoff: number,
  work: Work,
  relax: (part: Part) => Relaxation,
): Solution {
  const { parts, fixedCost } = splitIntoParts(timing, window);
  work.spend(40 * timing.spans.length);
  const times = clamp(start, window);
  let bound = fixedCost;
  const open: { part: Part; relaxation: Relaxation }[] = [];
  for (const part of parts) {
    const exact = solveTree(part.timing, work);
    if (exact) {
      putPart(part, exact.times, times);
      bound += exact.cost;
    } else {
      const relaxation = relax(part);
      relaxation.tighten(work);
      bound += relaxation.bound;
      open.push({ part, relaxation });
    }
  }
  let spansLeft = open.reduce((sum, { part }) => sum + part.spans.length, 0);
  for (const { part, relaxation } of open) {
    if (bound >= cutoff) break;
    const others = bound - relaxation.bound;
    const share = work.share(Math.sqrt(part.spans.length / spansLeft));
    const solution = search(relaxation, timesOfPart(part, times), cutoff - others, share);
    putPart(part, solution.times, times);
    bound = solution.bound >= cutoff - others ? cutoff : others + solution.bound;
    spansLeft -= part.spans.length;
  }
  const { cost } = priced(timing, times);
  return { times, cost, bound: bound >= cost * (1 - TOLERANCE) ? cost : bound };
}

function search(relaxation: Relaxation, start: Float64Array, cutoff: number, work: Work): Solution {
  const { timing } = relaxation;
  let best: Schedule = priced(timing, start);
  let bound = relaxation.bound;
  const bounds: number[] = [];
  const solveWithin = (slots: Slots, allowance: Work): number => {
    const goal = Math.min(cutoff, best.cost);
    const window = trim(timing, slots);
    if (!window) return goal;
    const solution = solveParts(timing, window, best.times, goal, allowance, (part) => {
      const smaller = new Relaxation(
        part.timing,
        part.events.map((event) => slots[event]),
      );
      smaller.inherit(relaxation, allowance, part);
      return smaller;
    });
    best = blend(timing, best, solution.times, allowance);
    return Math.min(goal, solution.bound);
  };
  const finish = (proven: number): Solution => ({ ...best, bound: Math.min(best.cost, Math.max(bound, proven)) });

  for (;;) {
    for (let pass = 0; pass < PASSES_A_ROUND; pass++) relaxation.tighten(work);
    bound = Math.max(bound, relaxation.bound);
    const sug = descend(timing, relaxation.suggest(work), work);
    best = blend(timing, best, sug.times, work);
    const goal = Math.min(cutoff, best.cost);
    const target = goal * (1 - TOLERANCE);
    if (bound >= target) return finish(goal);
    if (work.exhausted) return finish(bound);

    const slots = refine(relaxation, target, best.times);
    const window = trim(timing, slots);
    work.spend(10 * relaxation.first.length + 40 * timing.spans.length);
    if (!window) return finish(goal);
    const largest = splitIntoParts(timing, window).parts.at(-1)?.spans.length ?? 0;
    if (largest < SHRINK * timing.spans.length) return finish(solveWithin(slots, work));

    bounds.push(bound);
    if (bounds.length > PATIENCE && bound - bounds[bounds.length - 1 - PATIENCE] < STALL * (goal - bound)) {
      const { event, time } = branchPoint(relaxation, window, goal);
      const sides = [within(slots[event], 0, time), within(slots[event], time + 1, Infinity)];
      if (best.times[event] <= time) sides.reverse();
      const first = solveWithin(slots.with(event, sides[0]), work.share(0.6));
      return finish(Math.min(first, solveWithin(slots.with(event, sides[1]), work)));
    }
    const finer = new Relaxation(timing, slots);
    finer.inherit(relaxation, work);
    relaxation = finer;
  }
}

function branchPoint(relaxation: Relaxation, window: Window, goal: number): { event: number; time: number } {
  const { timing, start, first, last, excess } = relaxation;
  const scale = (goal - relaxation.bound) * 0.02;
  let choice = { event: 0, time: 0, score: -1 };
  for (let event = 1; event < timing.size; event++) {
    const [earliest, latest] = [window.earliest[event], window.latest[event]];
    if (earliest === latest) continue;
    const degree = timing.into[event].length + timing.outOf[event].length;
    let mass = 0,
      sum = 0,
      sq = 0;
    for (let slot = start[event]; slot < start[event + 1]; slot++) {
      const w = 1 / (1 + (excess[slot] / scale) ** 2) ** 2;
      const x = (first[slot] + last[slot]) / 2 - earliest;
      mass += w;
      sum += w * x;
      sq += w * (x * x + (last[slot] - first[slot]) ** 2 / 12);
    }
    const sd = Math.sqrt(Math.max(0, sq / mass - (sum / mass) ** 2));
    let wt = 0;
    for (const i of [...timing.into[event], ...timing.outOf[event]])
      if (timing.spans[i].weight < Infinity) wt += timing.spans[i].weight;
    const score = Math.sqrt(sd) * wt * degree;
    if (score > choice.score) choice = { event, time: Math.min(latest - 1, earliest + Math.floor(sum / mass)), score };
  }
  return choice;
}
