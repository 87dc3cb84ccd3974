/**
 * Dynamic programming on a tree, exact for any lead times.
 *
 * Costs are concave, so some cheapest schedule is a vertex: spans with no net time tie each event to an anchor, which
 * is an end of some event's window or the point where a span to the origin starts to cost. Measure each event's time
 * from an offset that grows by the lead along every span, and tied events share one level. The anchors' levels are
 * thus the only ones to try, however long or finely divided the times are.
 */
import { Envelope } from "./envelope";
import { isInner, ORIGIN, ownSpans, priced, spanCost, type Solution, type Span, type Timing } from "./timing";
import type { Work } from "./work";

/** A curve that is not concave needs every tick tried against every other. Past this many pairs, search instead. */
const MOST_PAIRS = 3e6;

/** In a list of choices: the child takes its parent's level. */
const TIED = -1;

interface RootedTree {
  /** Children come before their parents, and the root is last. */
  readonly order: number[];
  /** The span from each event to its parent. */
  readonly up: Span[];
  readonly offset: Float64Array;
}

/** The cheapest schedule of a connected problem, or undefined if it is not a tree that this method can solve. */
export function solveTree(timing: Timing, work: Work): Solution | undefined {
  if (timing.spans.filter(isInner).length !== timing.size - 2) return undefined;
  const { order, up, offset } = rootTree(timing);
  const levels = timing.spans.some((span) => span.curve) ? everyLevel(timing, offset) : anchorLevels(timing, offset);
  if (!levels) return undefined;

  const first = timing.earliest.map((time, event) => indexOf(levels, time - offset[event]));
  const last = timing.latest.map((time, event) => indexOf(levels, time - offset[event]));
  const subtreeCosts = new Map<number, Float64Array>();
  const costsOf = (event: number): Float64Array => {
    let costs = subtreeCosts.get(event);
    if (!costs) subtreeCosts.set(event, (costs = ownCosts(timing, event, levels, first, last, offset)));
    return costs;
  };

  const envelope = new Envelope(levels.length);
  const choices: number[][] = [];
  for (const child of order.slice(0, -1)) {
    const parent = otherEnd(up[child], child);
    const sign = up[child].to === child ? 1 : -1;
    const [childCosts, parentCosts] = [costsOf(child), costsOf(parent)];
    const childStart = sign > 0 ? first[child] : last[child];
    const parentStart = sign > 0 ? first[parent] : last[parent];
    for (let index = 0, level = childStart; index < childCosts.length; index++, level += sign) {
      envelope.source[index] = sign * levels[level];
      envelope.sourceCost[index] = childCosts[level - first[child]];
    }
    for (let index = 0; index < parentCosts.length; index++) {
      envelope.target[index] = sign * levels[parentStart + sign * index];
    }
    work.spend(envelope.solve(up[child], childCosts.length, parentCosts.length));

    // Choices change seldom from one level to the next, so they are kept as runs: (steps from the start, choice).
    const runs: number[] = (choices[child] = []);
    for (let index = 0, level = parentStart; index < parentCosts.length; index++, level += sign) {
      parentCosts[level - first[parent]] += envelope.cost[index];
      const chosen = childStart + sign * envelope.choice[index];
      const choice = chosen === level ? TIED : chosen;
      if (index === 0 || choice !== runs[runs.length - 1]) runs.push(index, choice);
    }
    subtreeCosts.delete(child);
  }

  const root = order[order.length - 1];
  const rootCosts = costsOf(root);
  const chosen = new Int32Array(timing.size);
  chosen[root] = first[root] + rootCosts.indexOf(rootCosts.reduce((least, cost) => Math.min(least, cost)));
  for (const child of order.slice(0, -1).reverse()) {
    const parent = otherEnd(up[child], child);
    const steps = up[child].to === child ? chosen[parent] - first[parent] : last[parent] - chosen[parent];
    let run = choices[child].length - 2;
    while (choices[child][run] > steps) run -= 2;
    chosen[child] = choices[child][run + 1] === TIED ? chosen[parent] : choices[child][run + 1];
  }
  const times = offset.map((shift, event) => (event === ORIGIN ? 0 : shift + levels[chosen[event]]));
  const best = priced(timing, times);
  return { ...best, bound: best.cost };
}

const otherEnd = (span: Span, event: number): number => (span.from === event ? span.to : span.from);

/** Each event's largest subtree is finished first, so that few events wait with a table of costs at any moment. */
function rootTree({ size, spans, into, outOf }: Timing): RootedTree {
  const root = size - 1;
  const up: Span[] = new Array(size);
  const offset = new Float64Array(size);
  const children = Array.from({ length: size }, (): number[] => []);
  const reached = [root];
  for (const event of reached) {
    for (const index of [...into[event], ...outOf[event]]) {
      const span = spans[index];
      if (!isInner(span) || span === up[event]) continue;
      const child = otherEnd(span, event);
      up[child] = span;
      offset[child] = offset[event] + (span.to === child ? span.lead : -span.lead);
      children[event].push(child);
      reached.push(child);
    }
  }
  const descendants = new Int32Array(size);
  for (const event of reached.slice(1).reverse()) descendants[otherEnd(up[event], event)] += descendants[event] + 1;

  const order: number[] = [];
  for (const waiting = [root]; waiting.length > 0;) {
    const event = waiting.pop()!;
    order.push(event);
    for (const child of children[event].sort((a, b) => descendants[b] - descendants[a])) waiting.push(child);
  }
  return { order: order.reverse(), up, offset };
}

function anchorLevels({ size, spans, earliest, latest }: Timing, offset: Float64Array): Float64Array {
  const levels = new Set<number>();
  for (let event = 1; event < size; event++) {
    levels.add(earliest[event] - offset[event]).add(latest[event] - offset[event]);
  }
  for (const span of spans) {
    if (isInner(span)) continue;
    const [event, time] = span.from === ORIGIN ? [span.to, span.lead] : [span.from, -span.lead];
    if (time > earliest[event] && time < latest[event]) levels.add(time - offset[event]);
  }
  return Float64Array.from(levels).sort();
}

function everyLevel({ size, earliest, latest }: Timing, offset: Float64Array): Float64Array | undefined {
  const pairs = latest.reduce((sum, time, event) => sum + (time - earliest[event]) ** 2 / 2, 0);
  if (pairs > MOST_PAIRS) return undefined;
  const levels = new Set<number>();
  for (let event = 1; event < size; event++) {
    for (let time = earliest[event]; time <= latest[event]; time++) levels.add(time - offset[event]);
  }
  return Float64Array.from(levels).sort();
}

function ownCosts(
  timing: Timing,
  event: number,
  levels: Float64Array,
  first: Float64Array,
  last: Float64Array,
  offset: Float64Array,
): Float64Array {
  const costs = new Float64Array(last[event] - first[event] + 1);
  for (const span of ownSpans(timing, event)) {
    for (let index = 0; index < costs.length; index++) {
      const time = offset[event] + levels[first[event] + index];
      costs[index] += span.from === ORIGIN ? spanCost(span, 0, time) : spanCost(span, time, 0);
    }
  }
  return costs;
}

function indexOf(levels: Float64Array, level: number): number {
  let low = 0;
  for (let high = levels.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (levels[middle] < level) low = middle + 1;
    else high = middle;
  }
  return low;
}
