/**
 * The placement problem as a scheduling problem: choose a time for each event, where a span from one
 * event to another costs more the further it falls short of the lead time between them.
 *
 * Times are whole ticks (see ticks.ts), so that sums and comparisons of them are exact.
 */

/** Event 0 is always at time 0. A span with one end at a fixed time has that end here, and the time in its lead. */
export const ORIGIN = 0;

/** Stock per unit of weight, by net time in ticks. It starts at 0 and never falls. */
export interface Curve {
  at(netTime: number): number;
}

export interface Span {
  readonly from: number;
  readonly to: number;
  readonly lead: number;
  /** Cost per unit of the curve. Infinity, with a lead of 0, says that `to` may not come before `from`. */
  readonly weight: number;
  /** Undefined for the square root. */
  readonly curve: Curve | undefined;
}

/** The range in which each event may lie. */
export interface Window {
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
}

/** Events are numbered so that spans run from lower to higher numbers, the origin apart. */
export interface Timing extends Window {
  readonly size: number;
  readonly spans: readonly Span[];
  /** For each event, the indexes of the spans that end there. */
  readonly into: readonly number[][];
  /** For each event, the indexes of the spans that start there. */
  readonly outOf: readonly number[][];
}

/** A time for each event, and what the spans then cost. */
export interface Schedule {
  readonly times: Float64Array;
  readonly cost: number;
}

/** A schedule, and a cost that no schedule is below. */
export interface Solution extends Schedule {
  readonly bound: number;
}

export function createTiming(spans: readonly Span[], { earliest, latest }: Window): Timing {
  const size = earliest.length;
  const into = Array.from({ length: size }, (): number[] => []);
  const outOf = Array.from({ length: size }, (): number[] => []);
  spans.forEach(({ from, to }, index) => {
    outOf[from].push(index);
    into[to].push(index);
  });
  return { size, spans, into, outOf, earliest, latest };
}

export const isOrder = (span: Span): boolean => span.weight === Infinity;

/** Whether a span joins two events that can both move. */
export const isInner = (span: Span): boolean => span.from !== ORIGIN && span.to !== ORIGIN;

export function spanCost(span: Span, fromTime: number, toTime: number): number {
  const netTime = fromTime + span.lead - toTime;
  if (netTime <= 0) return 0;
  return span.weight * (span.curve ? span.curve.at(netTime) : Math.sqrt(netTime));
}

export function priced({ spans }: Timing, times: Float64Array): Schedule {
  let cost = 0;
  for (const span of spans) cost += spanCost(span, times[span.from], times[span.to]);
  return { times, cost };
}

/** The spans between an event and the origin, whose cost hangs on that event alone. */
export function ownSpans({ spans, into, outOf }: Timing, event: number): Span[] {
  const own: Span[] = [];
  for (const index of into[event]) if (spans[index].from === ORIGIN) own.push(spans[index]);
  for (const index of outOf[event]) if (spans[index].to === ORIGIN) own.push(spans[index]);
  return own;
}

/**
 * Narrows a window in place, keeping a cheapest schedule inside it. Events must keep their order; nothing is gained
 * by putting one later than all that leads to it is ready, or earlier than all that follows it needs.
 * Returns false if no schedule fits.
 */
export function narrow({ size, spans, into, outOf }: Timing, { earliest, latest }: Window): boolean {
  for (let event = size - 1; event > ORIGIN; event--) {
    for (const index of outOf[event]) {
      if (isOrder(spans[index])) latest[event] = Math.min(latest[event], latest[spans[index].to]);
    }
  }
  for (let event = 1; event < size; event++) {
    let ready = -Infinity;
    for (const index of into[event]) {
      const span = spans[index];
      if (isOrder(span)) earliest[event] = Math.max(earliest[event], earliest[span.from]);
      ready = Math.max(ready, latest[span.from] + span.lead);
    }
    if (earliest[event] > latest[event]) return false;
    latest[event] = Math.max(earliest[event], Math.min(latest[event], ready));
  }
  for (let event = size - 1; event > ORIGIN; event--) {
    let needed = Infinity;
    for (const index of outOf[event]) needed = Math.min(needed, earliest[spans[index].to] - spans[index].lead);
    earliest[event] = Math.min(latest[event], Math.max(earliest[event], needed));
  }
  return true;
}
