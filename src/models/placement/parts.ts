import { createTiming, isOrder, ORIGIN, spanCost, type Span, type Timing, type Window } from "./timing";
import type { Work } from "./work";

/** A piece of a timing problem that can be solved alone. */
export interface Part {
  readonly timing: Timing;
  /** The whole problem's number for each of the part's events. */
  readonly events: readonly number[];
  /** The whole problem's index for each of the part's spans. */
  readonly spans: readonly number[];
}

/** Sets that can be joined (union–find). */
export class Groups {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let member = 0; member < size; member++) this.parent[member] = member;
  }

  /** The lowest member of a member's group. */
  leader(member: number): number {
    const { parent } = this;
    while (parent[member] !== member) member = parent[member] = parent[parent[member]];
    return member;
  }

  /** Returns false if the two were in one group already. */
  join(first: number, second: number): boolean {
    const a = this.leader(first);
    const b = this.leader(second);
    this.parent[Math.max(a, b)] = Math.min(a, b);
    return a !== b;
  }
}

/**
 * Splits a problem, within a narrowed window, into independent parts, smallest first. Events with one possible time
 * drop out, and so do spans that cannot fall short. `fixedCost` is the cost of the spans between fixed events.
 */
export function splitIntoParts(
  timing: Timing,
  { earliest, latest }: Window,
  work: Work,
): { parts: Part[]; fixedCost: number } {
  work.spend(60 * timing.spans.length);
  const isFree = (event: number) => earliest[event] < latest[event];
  const matters = (span: Span) => latest[span.from] + span.lead > earliest[span.to];

  const groups = new Groups(timing.size);
  for (const span of timing.spans) {
    if (isFree(span.from) && isFree(span.to) && matters(span)) groups.join(span.from, span.to);
  }

  const drafts = new Map<number, { events: number[]; spans: number[]; own: Span[] }>();
  const renumbered = new Int32Array(timing.size).fill(ORIGIN);
  for (let event = 1; event < timing.size; event++) {
    if (!isFree(event)) continue;
    const leader = groups.leader(event);
    if (leader === event) drafts.set(event, { events: [ORIGIN], spans: [], own: [] });
    renumbered[event] = drafts.get(leader)!.events.push(event) - 1;
  }

  let fixedCost = 0;
  timing.spans.forEach((span, index) => {
    if (!matters(span)) return;
    const { from, to, weight, curve } = span;
    if (!isFree(from) && !isFree(to)) fixedCost += spanCost(span, earliest[from], earliest[to]);
    else if (!isOrder(span) || (isFree(from) && isFree(to))) {
      const draft = drafts.get(groups.leader(isFree(from) ? from : to))!;
      const lead = span.lead + (isFree(from) ? 0 : earliest[from]) - (isFree(to) ? 0 : earliest[to]);
      draft.own.push({ from: renumbered[from], to: renumbered[to], lead, weight, curve });
      draft.spans.push(index);
    }
  });

  const parts = [...drafts.values()].map(({ events, spans, own }) => ({
    timing: createTiming(own, { earliest: pick(earliest, events), latest: pick(latest, events) }),
    events,
    spans,
  }));
  return { parts: parts.sort((a, b) => a.spans.length - b.spans.length), fixedCost };
}

function pick(values: Float64Array, events: readonly number[]): Float64Array {
  const picked = new Float64Array(events.length);
  for (let event = 0; event < events.length; event++) picked[event] = values[events[event]];
  return picked;
}

/** The nearest times to the given ones that lie in a narrowed window. They keep their order. */
export function clamp(times: Float64Array, { earliest, latest }: Window): Float64Array {
  return times.map((time, event) => Math.min(latest[event], Math.max(earliest[event], time)));
}

/** A part's share of the whole problem's times. */
export const timesOfPart = (part: Part, times: Float64Array): Float64Array => pick(times, part.events);

/** Writes a part's times into the whole problem's. */
export function putPart(part: Part, partTimes: Float64Array, times: Float64Array): void {
  for (let event = 1; event < partTimes.length; event++) times[part.events[event]] = partTimes[event];
}
