import { Groups } from "./parts";
import { createTiming, isInner, isOrder, priced, type Solution, type Span, type Timing } from "./timing";
import { solveTree } from "./tree";
import type { Work } from "./work";

/**
 * Solves a spanning tree of a connected problem, if the work allows. Leaving spans out can only lower the cost, so that
 * is a bound, and pushing events later until all are in order makes it a schedule. On a very deep network, where slots
 * stay coarse, both can be far better than the search's.
 */
export function relaxToTree(timing: Timing, work: Work): Solution | undefined {
  const { spans, latest } = timing;
  // The dearest stages are kept first, and then the links by which a supplier can hold up its customer the longest.
  const stages = spans.filter((span) => !isOrder(span)).sort((a, b) => b.weight - a.weight);
  const slack = (span: Span) => latest[span.to] - latest[span.from];
  const links = spans.filter(isOrder).sort((a, b) => slack(a) - slack(b));
  const groups = new Groups(timing.size);
  const kept = [...stages, ...links].filter((span) => !isInner(span) || groups.join(span.from, span.to));
  const relaxed = solveTree(createTiming(kept, timing), work, work.left / 2);
  if (!relaxed) return undefined;

  const { times } = relaxed;
  for (const { from, to } of links.sort((a, b) => a.to - b.to)) times[to] = Math.max(times[to], times[from]);
  return { ...priced(timing, times), bound: relaxed.cost };
}
