import { Groups } from "./parts";
import { priced, spanCost, type Schedule, type Timing } from "./timing";
import type { Work } from "./work";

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
