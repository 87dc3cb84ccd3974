/**
 * A lower bound on a timing problem, by message passing.
 *
 * Each event's window is cut into slots. An event in a slot counts as being at its end for the spans that lead to it,
 * and at its start for those that leave it, so no schedule is overpriced, and a slot of one tick is priced exactly.
 * Messages then move cost between spans and events without changing any schedule's total, so that the sum of each
 * one's own least cost, which is the bound, rises. The order and shares are those of sequential tree-reweighted
 * message passing (TRW-S), under which no pass lowers the bound: Kolmogorov (2006), "Convergent Tree-Reweighted
 * Message Passing for Energy Minimization".
 */
import { Envelope } from "./envelope";
import type { Part } from "./parts";
import { isInner, isOrder, ORIGIN, ownSpans, spanCost, type Timing } from "./timing";
import type { Work } from "./work";

/** For each event, the first and last tick of each of its slots in turn, rising. */
export type Slots = number[][];

/** What handling a span or an event costs before any of its slots, in steps. */
const OVERHEAD = 16;
/** A round is this many momentum steps, each followed by two passes down the network and back. */
const MOMENTUM_STEPS = 3;
/** A step repeats this share of the messages' last change. Without it, the bound converges slowly on a large network. */
const MOMENTUM = 0.9;

export class Relaxation {
  /** Event e has the slots from `start[e]` up to `start[e + 1]`. */
  readonly start: Int32Array;
  readonly first: Float64Array;
  readonly last: Float64Array;
  /** After `tighten`: no schedule that uses a slot costs less than `base` plus the slot's excess. */
  readonly excess: Float64Array;
  base = 0;
  /** No schedule within the slots costs less. */
  bound = 0;

  private readonly own: Float64Array;
  private readonly messages: Float64Array;
  /** The messages and the bound before the last momentum step. */
  private readonly previous: Float64Array;
  private previousBound = 0;
  /** Where each span's message to its `from` event begins. */
  private readonly toFrom: Int32Array;
  private readonly toTo: Int32Array;
  private readonly innerInto: number[][];
  private readonly innerOutOf: number[][];
  private readonly envelope: Envelope;

  constructor(
    readonly timing: Timing,
    slots: Slots,
  ) {
    const { size, spans } = timing;
    const start = (this.start = new Int32Array(size + 1));
    for (let event = 0; event < size; event++) start[event + 1] = start[event] + slots[event].length / 2;
    this.first = new Float64Array(start[size]);
    this.last = new Float64Array(start[size]);
    this.excess = new Float64Array(start[size]);
    this.own = new Float64Array(start[size]);
    for (let event = 1; event < size; event++) {
      const own = ownSpans(timing, event);
      for (let slot = start[event], index = 0; slot < start[event + 1]; slot++) {
        const first = (this.first[slot] = slots[event][index++]);
        const last = (this.last[slot] = slots[event][index++]);
        for (const span of own)
          this.own[slot] += span.to === ORIGIN ? spanCost(span, first, 0) : spanCost(span, 0, last);
      }
    }

    this.toFrom = new Int32Array(spans.length);
    this.toTo = new Int32Array(spans.length);
    let length = 0;
    spans.forEach((span, index) => {
      if (!isInner(span)) return;
      this.toFrom[index] = length;
      this.toTo[index] = length += this.count(span.from);
      length += this.count(span.to);
    });
    this.messages = new Float64Array(length);
    this.previous = new Float64Array(length);
    this.innerInto = timing.into.map((list) => list.filter((index) => isInner(spans[index])));
    this.innerOutOf = timing.outOf.map((list) => list.filter((index) => isInner(spans[index])));
    this.envelope = new Envelope(slots.reduce((most, list) => Math.max(most, list.length / 2), 0));
  }

  /** The numbers that it holds, which is about the steps that one pass takes. */
  get volume(): number {
    return this.messages.length + this.own.length;
  }

  count(event: number): number {
    return this.start[event + 1] - this.start[event];
  }

  /** The relaxation on finer or fewer slots, of the whole problem or of one part, that carries on from this one. */
  refined(slots: Slots, work: Work, part?: Part): Relaxation {
    const next = part
      ? new Relaxation(
          part.timing,
          part.events.map((event) => slots[event]),
        )
      : new Relaxation(this.timing, slots);
    next.inherit(this, part);
    work.spend(3 * next.volume + 4 * OVERHEAD * next.timing.spans.length);
    return next;
  }

  private inherit(whole: Relaxation, part?: Part): void {
    const { start, first, messages } = this;
    if (!part) [this.bound, this.previousBound] = [whole.bound, whole.previousBound];
    const within = new Int32Array(first.length);
    for (let event = 1; event < this.timing.size; event++) {
      const base = whole.start[part?.events[event] ?? event];
      for (let slot = start[event], old = base; slot < start[event + 1]; slot++) {
        while (whole.last[old] < first[slot]) old++;
        within[slot] = old - base;
      }
    }
    const copy = (event: number, at: number, old: number) => {
      for (let slot = start[event]; slot < start[event + 1]; slot++, at++) {
        messages[at] = whole.messages[old + within[slot]];
        this.previous[at] = whole.previous[old + within[slot]];
      }
    };
    this.timing.spans.forEach((span, index) => {
      if (!isInner(span)) return;
      copy(span.from, this.toFrom[index], whole.toFrom[part?.spans[index] ?? index]);
      copy(span.to, this.toTo[index], whole.toTo[part?.spans[index] ?? index]);
    });
  }

  /** One round of message passing. Returns the highest bound that it reached. */
  converge(work: Work): number {
    const { messages, previous } = this;
    let highest = 0;
    for (let step = 0; step === 0 || (step < MOMENTUM_STEPS && !work.exhausted); step++) {
      const momentum = this.bound >= this.previousBound ? MOMENTUM : 0;
      this.previousBound = this.bound;
      for (let at = 0; at < messages.length; at++) {
        const message = messages[at];
        messages[at] += momentum * (message - previous[at]);
        previous[at] = message;
      }
      this.tighten(work);
      this.tighten(work);
      highest = Math.max(highest, this.bound);
    }
    return highest;
  }

  /** Passes messages downstream and back. */
  tighten(work: Work): void {
    this.base = this.pass(true, work);
    this.bound = this.pass(false, work);
  }

  private pass(downstream: boolean, work: Work): number {
    const { timing, excess } = this;
    let bound = 0;
    let steps = 0;
    for (let position = 1; position < timing.size; position++) {
      const event = downstream ? position : timing.size - position;
      const into = this.innerInto[event];
      const outOf = this.innerOutOf[event];
      const begin = this.start[event];
      const end = this.start[event + 1];
      for (let slot = begin; slot < end; slot++) excess[slot] = this.own[slot];
      for (const index of into) this.addMessage(this.toTo[index], begin, end);
      for (const index of outOf) this.addMessage(this.toFrom[index], begin, end);
      let least = Infinity;
      for (let slot = begin; slot < end; slot++) if (excess[slot] < least) least = excess[slot];
      for (let slot = begin; slot < end; slot++) excess[slot] -= least;
      bound += least;
      steps += (OVERHEAD + end - begin) * (1 + (into.length + outOf.length) / 2);

      const share = 1 / Math.max(into.length, outOf.length);
      for (const index of downstream ? outOf : into) {
        steps += downstream ? this.sendDown(index, share) : this.sendUp(index, share);
      }
    }
    work.spend(steps);
    return bound;
  }

  private addMessage(at: number, begin: number, end: number): void {
    const { excess, messages } = this;
    for (let slot = begin; slot < end; slot++) excess[slot] += messages[at++];
  }

  /** Gives a span a share of its `from` event's excess, and tells its `to` event what each slot then costs. */
  private sendDown(index: number, share: number): number {
    const { start, first, last, excess, messages, envelope } = this;
    const span = this.timing.spans[index];
    const sources = this.count(span.from);
    const targets = this.count(span.to);
    const source = start[span.from];
    const target = start[span.to];
    const back = this.toFrom[index];
    const out = this.toTo[index];
    if (isOrder(span)) {
      for (let slot = 0, next = 0, least = Infinity; slot < targets; slot++) {
        for (; next < sources && first[source + next] <= last[target + slot]; next++) {
          const cost = share * excess[source + next] - messages[back + next];
          if (cost < least) least = cost;
        }
        messages[out + slot] = least;
      }
      return (sources + targets) / 2;
    }
    for (let slot = 0; slot < sources; slot++) {
      envelope.source[sources - 1 - slot] = -first[source + slot] - span.lead;
      envelope.sourceCost[sources - 1 - slot] = share * excess[source + slot] - messages[back + slot];
    }
    for (let slot = 0; slot < targets; slot++) envelope.target[targets - 1 - slot] = -last[target + slot];
    const steps = envelope.solve(span, sources, targets);
    for (let slot = 0; slot < targets; slot++) messages[out + slot] = envelope.cost[targets - 1 - slot];
    return steps;
  }

  /** The mirror image of `sendDown`. */
  private sendUp(index: number, share: number): number {
    const { start, first, last, excess, messages, envelope } = this;
    const span = this.timing.spans[index];
    const sources = this.count(span.to);
    const targets = this.count(span.from);
    const source = start[span.to];
    const target = start[span.from];
    const back = this.toTo[index];
    const out = this.toFrom[index];
    if (isOrder(span)) {
      for (let slot = targets - 1, next = sources - 1, least = Infinity; slot >= 0; slot--) {
        for (; next >= 0 && last[source + next] >= first[target + slot]; next--) {
          const cost = share * excess[source + next] - messages[back + next];
          if (cost < least) least = cost;
        }
        messages[out + slot] = least;
      }
      return (sources + targets) / 2;
    }
    for (let slot = 0; slot < sources; slot++) {
      envelope.source[slot] = last[source + slot];
      envelope.sourceCost[slot] = share * excess[source + slot] - messages[back + slot];
    }
    for (let slot = 0; slot < targets; slot++) envelope.target[slot] = first[target + slot] + span.lead;
    const steps = envelope.solve(span, sources, targets);
    for (let slot = 0; slot < targets; slot++) messages[out + slot] = envelope.cost[slot];
    return steps;
  }

  /** A schedule that the messages favour: each event in turn takes its best time, given those before it. */
  suggest(work: Work): Float64Array {
    const { timing, start, first, last, messages } = this;
    const times = new Float64Array(timing.size);
    const costs = this.envelope.cost;
    for (let event = 1; event < timing.size; event++) {
      const begin = start[event];
      const count = this.count(event);
      for (let slot = 0; slot < count; slot++) costs[slot] = this.own[begin + slot];
      for (const index of this.innerOutOf[event]) {
        for (let slot = 0, at = this.toFrom[index]; slot < count; slot++) costs[slot] += messages[at++];
      }
      for (const index of this.innerInto[event]) {
        const span = timing.spans[index];
        const ready = times[span.from] + span.lead;
        for (let slot = 0; slot < count && last[begin + slot] < ready; slot++) {
          costs[slot] += spanCost(span, times[span.from], last[begin + slot]);
        }
      }
      let best = 0;
      for (let slot = 1; slot < count; slot++) if (costs[slot] < costs[best]) best = slot;
      // Within the slot, the earliest time that lets as many spans as possible cost nothing.
      times[event] = first[begin + best];
      for (const index of timing.into[event]) {
        const ready = times[timing.spans[index].from] + timing.spans[index].lead;
        if (ready <= last[begin + best] && ready > times[event]) times[event] = ready;
      }
    }
    work.spend(this.volume + OVERHEAD * timing.spans.length);
    return times;
  }
}
