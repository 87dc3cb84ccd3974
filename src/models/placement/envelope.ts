import { isOrder, type Span } from "./timing";

/**
 * The step that dynamic programming and message passing share: knowing the cost of each time at one end of a span,
 * find the least cost of each time at the other end, the span's own cost included.
 *
 * The caller fills `source`, `sourceCost` and `target`, with times rising, such that the net time of a pair is
 * target − source; then `solve` fills `cost` and `choice`. To go with the span's direction, negate the times.
 */
export class Envelope {
  readonly source: Float64Array;
  readonly sourceCost: Float64Array;
  readonly target: Float64Array;
  readonly cost: Float64Array;
  /** For each target, the index of the source that gives its least cost. */
  readonly choice: Int32Array;
  /** The sources that are cheaper than every later one. No other can be the best. */
  private readonly useful: Int32Array;
  private readonly stack: Int32Array;
  private readonly expiry: Float64Array;

  constructor(capacity: number) {
    this.source = new Float64Array(capacity);
    this.sourceCost = new Float64Array(capacity);
    this.target = new Float64Array(capacity);
    this.cost = new Float64Array(capacity);
    this.choice = new Int32Array(capacity);
    this.useful = new Int32Array(capacity);
    this.stack = new Int32Array(capacity);
    this.expiry = new Float64Array(capacity);
  }

  /** Returns the number of steps that it took. */
  solve(span: Span, sources: number, targets: number): number {
    const { source, sourceCost, target, cost, choice, useful } = this;
    let first = sources;
    for (let index = sources - 1, least = Infinity; index >= 0; index--) {
      if (sourceCost[index] < least) least = sourceCost[(useful[--first] = index)];
    }
    for (let index = 0, next = first; index < targets; index++) {
      while (next < sources && source[useful[next]] < target[index]) next++;
      cost[index] = next < sources ? sourceCost[(choice[index] = useful[next])] : Infinity;
    }
    if (isOrder(span)) return sources + targets;
    if (span.curve) return sources + targets + this.tryEveryPair(span, first, sources, targets);
    this.sweepSquareRoots(span.weight, first, sources, targets);
    return 2 * (sources + targets);
  }

  /**
   * Two square roots of one weight cross once at most, and the later one is the cheaper until they do. So the sources
   * that can still be best form a stack, each with the time at which the one below it takes over.
   */
  private sweepSquareRoots(weight: number, next: number, sources: number, targets: number): void {
    const { source, sourceCost, target, cost, choice, useful, stack, expiry } = this;
    let top = -1;
    for (let index = 0; index < targets; index++) {
      const time = target[index];
      for (; next < sources && source[useful[next]] < time; next++) {
        const later = useful[next];
        let crossing = Infinity;
        for (; top >= 0; top--) {
          const dearer = (sourceCost[later] - sourceCost[stack[top]]) / weight;
          const root = (source[later] - source[stack[top]] - dearer * dearer) / (2 * dearer);
          crossing = root > 0 ? source[later] + root * root : -Infinity;
          if (crossing < expiry[top]) break;
        }
        if (crossing < time) continue;
        stack[++top] = later;
        expiry[top] = top === 0 ? Infinity : crossing;
      }
      if (top < 0) continue;
      while (expiry[top] < time) top--;
      const total = sourceCost[stack[top]] + weight * Math.sqrt(time - source[stack[top]]);
      if (total < cost[index]) {
        cost[index] = total;
        choice[index] = stack[top];
      }
    }
  }

  private tryEveryPair({ weight, curve }: Span, first: number, sources: number, targets: number): number {
    const { source, sourceCost, target, cost, choice, useful } = this;
    const least = sourceCost[useful[first]];
    let steps = 0;
    for (let index = 0, next = first; index < targets; index++) {
      while (next < sources && source[useful[next]] < target[index]) next++;
      for (let rank = next - 1; rank >= first; rank--, steps += 3) {
        const own = weight * curve!.at(target[index] - source[useful[rank]]);
        if (least + own >= cost[index]) break;
        if (sourceCost[useful[rank]] + own < cost[index]) {
          cost[index] = sourceCost[useful[rank]] + own;
          choice[index] = useful[rank];
        }
      }
    }
    return steps;
  }
}
