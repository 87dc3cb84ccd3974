/** Making a schedule cheaper by small changes. */
import { Groups } from "./parts";
import { isOrder, ORIGIN, priced, spanCost, type Schedule, type Timing } from "./timing";
import type { Work } from "./work";

/** Savings below this share of the cost are rounding. */
const NOISE = 1e-13;

/** The best of two schedules: where they differ falls into separate regions, and each takes the cheaper side. */
export function blend(timing: Timing, kept: Schedule, other: Float64Array, work: Work): Schedule {
  const differs = (event: number) => kept.times[event] !== other[event];
  const regions = new Groups(timing.size);
  for (const { from, to, lead } of timing.spans) {
    const canFallShort = Math.max(kept.times[from], other[from]) + lead > Math.min(kept.times[to], other[to]);
    if (differs(from) && differs(to) && canFallShort) regions.join(from, to);
  }
  const saving = new Float64Array(timing.size);
  for (const span of timing.spans) {
    const { from, to } = span;
    if (!differs(from) && !differs(to)) continue;
    saving[regions.leader(differs(from) ? from : to)] +=
      spanCost(span, kept.times[from], kept.times[to]) - spanCost(span, other[from], other[to]);
  }
  work.spend(10 * timing.spans.length);
  return priced(
    timing,
    kept.times.map((time, event) => (saving[regions.leader(event)] > 0 ? other[event] : time)),
  );
}

/**
 * Shifts groups of events for as long as that saves anything. A group is an event with all that it must drag along so
 * that no span without net time gets any. The cost is concave until some other span's net time runs out, so that is
 * how far the group goes.
 */
export function descend(timing: Timing, start: Float64Array, work: Work): Schedule {
  const { size, spans, into, outOf, earliest, latest } = timing;
  const times = start.slice();
  const noise = NOISE * priced(timing, times).cost;
  const mark = new Int32Array(size);
  const group: number[] = [];
  let stamp = 0;
  let steps = 0;

  /** Later for a direction of 1, and earlier for −1. */
  const shift = (seed: number, direction: number): boolean => {
    const [ahead, behind] = direction > 0 ? [outOf, into] : [into, outOf];
    const limit = direction > 0 ? latest : earliest;
    let distance = Infinity;
    group.length = 0;
    group.push(seed);
    mark[seed] = ++stamp;
    for (const event of group) {
      distance = Math.min(distance, direction * (limit[event] - times[event]));
      if (distance === 0) return false;
      steps += 1 + ahead[event].length;
      for (const index of ahead[event]) {
        const { from, to, lead } = spans[index];
        const next = direction > 0 ? to : from;
        if (next !== ORIGIN && mark[next] !== stamp && times[from] + lead === times[to]) {
          mark[next] = stamp;
          group.push(next);
        }
      }
    }
    for (const event of group) {
      steps += 2 * (ahead[event].length + behind[event].length);
      for (const index of ahead[event]) {
        const { from, to, lead } = spans[index];
        const slack = times[to] - times[from] - lead;
        if (slack > 0 && mark[from] !== mark[to]) distance = Math.min(distance, slack);
      }
      for (const index of behind[event]) {
        const { from, to, lead } = spans[index];
        const netTime = times[from] + lead - times[to];
        if (netTime > 0 && mark[from] !== mark[to]) distance = Math.min(distance, netTime);
      }
    }
    const moved = (event: number) => times[event] + (mark[event] === stamp ? direction * distance : 0);
    let change = 0;
    for (const event of group) {
      for (const list of [ahead[event], behind[event]]) {
        for (const index of list) {
          const span = spans[index];
          if (isOrder(span) || mark[span.from] === mark[span.to]) continue;
          change += spanCost(span, moved(span.from), moved(span.to)) - spanCost(span, times[span.from], times[span.to]);
        }
      }
    }
    if (change >= -noise) return false;
    for (const event of group) times[event] += direction * distance;
    return true;
  };

  for (let improved = true; improved && steps < work.left;) {
    improved = false;
    for (let event = 1; event < size && steps < work.left; event++) {
      while (shift(event, 1) || shift(event, -1)) improved = true;
    }
  }
  work.spend(2 * steps);
  return priced(timing, times);
}
