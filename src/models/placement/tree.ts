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

/** The cheapest schedule of a connected problem, or undefined if it is not a tree, or its tables would be too large. */
export function solveTree(timing: Timing, work: Work, mostEntries = Infinity): Solution | undefined {
  if (timing.spans.filter(isInner).length !== timing.size - 2) return undefined;
  const tree = rootTree(timing);
  const levels = (timing.spans.some((span) => span.curve) ? everyLevel : anchorLevels)(timing, tree.offset);
  if (!levels) return undefined;
  const tables = new Tables(timing, tree, levels);
  if (tables.entries > mostEntries) return undefined;
  for (const child of tree.order.slice(0, -1)) work.spend(tables.foldIntoParent(child));
  const best = priced(timing, tables.bestTimes());
  return { ...best, bound: best.cost };
}

/** For each event, the least cost of its subtree at each level in its window. Levels are taken by their indexes. */
class Tables {
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  private readonly costs = new Map<number, Float64Array>();
  /** A child's best level by its parent's changes seldom, so it is kept in runs: the parent's level, then the choice. */
  private readonly choices: number[][];
  private readonly envelope: Envelope;

  constructor(
    private readonly timing: Timing,
    private readonly tree: RootedTree,
    private readonly levels: Float64Array,
  ) {
    this.first = Int32Array.from(timing.earliest, (time, event) => indexOf(levels, time - tree.offset[event]));
    this.last = Int32Array.from(timing.latest, (time, event) => indexOf(levels, time - tree.offset[event]));
    this.choices = new Array(timing.size);
    this.envelope = new Envelope(levels.length);
  }

  get entries(): number {
    return this.last.reduce((sum, last, event) => sum + last - this.first[event] + 1, 0);
  }

  /** Adds a finished subtree's least cost to its parent's table. Returns the number of steps that it took. */
  foldIntoParent(child: number): number {
    const { envelope } = this;
    const span = this.tree.up[child];
    const parent = otherEnd(span, child);
    const sign = span.to === child ? 1 : -1;
    const sources = this.listLevels(child, sign, envelope.source);
    const targets = this.listLevels(parent, sign, envelope.target);
    envelope.sourceCost.set(sign > 0 ? this.costsOf(child) : this.costsOf(child).reverse());
    this.costs.delete(child);
    const steps = envelope.solve(span, sources, targets);
    this.record(child, parent, sign);
    return steps;
  }

  /** Once every child is folded in, the times that give the root its least cost. */
  bestTimes(): Float64Array {
    const { order, up, offset } = this.tree;
    const root = order[order.length - 1];
    const costs = this.costsOf(root);
    const chosen = new Int32Array(offset.length);
    chosen[root] = this.first[root] + costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost)));
    for (const child of order.slice(0, -1).reverse()) {
      const level = chosen[otherEnd(up[child], child)];
      const runs = this.choices[child];
      let run = runs.length - 2;
      while (runs[run] > level) run -= 2;
      chosen[child] = runs[run + 1] === TIED ? level : runs[run + 1];
    }
    return offset.map((shift, event) => (event === ORIGIN ? 0 : shift + this.levels[chosen[event]]));
  }

  /** Writes an event's levels, times the sign, in rising order. Returns how many there are. */
  private listLevels(event: number, sign: number, list: Float64Array): number {
    const count = this.last[event] - this.first[event] + 1;
    const start = sign > 0 ? this.first[event] : this.last[event];
    for (let index = 0; index < count; index++) list[index] = sign * this.levels[start + sign * index];
    return count;
  }

  private record(child: number, parent: number, sign: number): void {
    const { cost, choice } = this.envelope;
    const costs = this.costsOf(parent);
    const lowest = this.first[parent];
    const childStart = sign > 0 ? this.first[child] : this.last[child];
    const runs: number[] = (this.choices[child] = []);
    for (let step = 0; step < costs.length; step++) {
      const index = sign > 0 ? step : costs.length - 1 - step;
      costs[step] += cost[index];
      const level = childStart + sign * choice[index];
      const chosen = level === lowest + step ? TIED : level;
      if (step === 0 || chosen !== runs[runs.length - 1]) runs.push(lowest + step, chosen);
    }
  }

  /** An event's table starts with the cost of its own spans. */
  private costsOf(event: number): Float64Array {
    let costs = this.costs.get(event);
    if (costs) return costs;
    this.costs.set(event, (costs = new Float64Array(this.last[event] - this.first[event] + 1)));
    const levels = this.levels.subarray(this.first[event]);
    for (const span of ownSpans(this.timing, event)) addOwnCost(span, levels, this.tree.offset[event], costs);
    return costs;
  }
}

function addOwnCost(span: Span, levels: Float64Array, offset: number, costs: Float64Array): void {
  for (let index = 0; index < costs.length; index++) {
    const time = offset + levels[index];
    costs[index] += span.from === ORIGIN ? spanCost(span, 0, time) : spanCost(span, time, 0);
  }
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

function indexOf(levels: Float64Array, level: number): number {
  let low = 0;
  for (let high = levels.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (levels[middle] < level) low = middle + 1;
    else high = middle;
  }
  return low;
}
