/** Making a schedule cheaper by moving a few events at a time. */
import { isOrder, ORIGIN, priced, spanCost, type Schedule, type Timing } from "./timing";
import type { Work } from "./work";

/** Savings below this share of the cost are rounding. */
const NOISE = 1e-13;
/** One annealing run perturbs each span about this often, if the work lasts. */
const PERTURBATIONS = 200;

/** Later is 1, and earlier is −1. */
type Direction = 1 | -1;

export class LocalSearch {
  private readonly times: Float64Array;
  private readonly startCost: number;
  /** The events of the group that is being formed have the current stamp. */
  private readonly marks: Float64Array;
  private stamp = 0;
  /** Events beside which something has moved since they were last tried. */
  private readonly waiting: number[] = [];
  private readonly isWaiting: Uint8Array;
  /** What has moved since the last perturbation, as pairs of event and former time, and what that has added to the cost. */
  private readonly moves: number[] = [];
  private change = 0;
  private pinned = ORIGIN;
  private steps = 0;

  constructor(
    private readonly timing: Timing,
    start: Float64Array,
  ) {
    this.times = start.slice();
    this.startCost = priced(timing, start).cost;
    this.marks = new Float64Array(timing.size);
    this.isWaiting = new Uint8Array(timing.size);
  }

  /** Shifts groups of events until no shift saves anything. */
  descend(work: Work): Schedule {
    for (let event = 1; event < this.timing.size; event++) this.wake(event);
    this.settle(work);
    return priced(this.timing, this.times.slice());
  }

  /**
   * Simulated annealing. Each step moves one event to a random time and descends from there. It is undone if the cost
   * rises by more than a threshold, which falls from about one event's share of the cost to 0.
   */
  anneal(work: Work): Schedule {
    const { times, moves } = this;
    const { spans, earliest, latest } = this.timing;
    const perturbations = PERTURBATIONS * spans.length;
    // Lehmer's generator. The work left seeds it, so each annealing run differs and every call is the same.
    let state = 1 + (Math.floor(Math.abs(work.left)) % 2147483646);
    const below = (count: number) => (state = (state * 48271) % 2147483647) % count;
    const heat = this.startCost / this.timing.size;
    const allowance = work.left;
    for (let perturb = 0; perturb < perturbations && !work.exhausted; perturb++) {
      const { from, to, lead } = spans[below(spans.length)];
      const event = from === ORIGIN || (to !== ORIGIN && below(2)) ? to : from;
      const tight = event === to ? times[from] + lead : times[to] - lead;
      const wanted = tight !== times[event] && below(4) ? tight : below(2) ? earliest[event] : latest[event];
      moves.length = this.change = 0;
      this.force(event, Math.min(latest[event], Math.max(earliest[event], wanted)), below(2) === 0);
      this.pinned = event;
      this.settle(work);
      this.pinned = ORIGIN;
      if (moves.length > 0) this.wake(event);
      this.settle(work);
      const toGo = Math.min(1 - perturb / perturbations, work.left / allowance);
      if (this.change <= (heat * toGo * toGo * below(1000)) / 1000) continue;
      for (let at = moves.length - 2; at >= 0; at -= 2) times[moves[at]] = moves[at + 1];
    }
    return priced(this.timing, times.slice());
  }

  private wake(event: number): void {
    if (event === ORIGIN || this.isWaiting[event]) return;
    this.isWaiting[event] = 1;
    this.waiting.push(event);
  }

  private settle(work: Work): void {
    for (const event of this.waiting) {
      this.isWaiting[event] = 0;
      if (this.steps < work.left && !this.shift(event, 1)) this.shift(event, -1);
    }
    work.spend(this.steps + 20);
    this.waiting.length = this.steps = 0;
  }

  private move(event: number, time: number): void {
    const { times } = this;
    const { spans, into, outOf } = this.timing;
    for (const index of into[event]) {
      const span = spans[index];
      const other = times[span.from];
      if (!isOrder(span)) this.change += spanCost(span, other, time) - spanCost(span, other, times[event]);
      this.wake(span.from);
    }
    for (const index of outOf[event]) {
      const span = spans[index];
      const other = times[span.to];
      if (!isOrder(span)) this.change += spanCost(span, time, other) - spanCost(span, times[event], other);
      this.wake(span.to);
    }
    this.steps += 6 * (1 + into[event].length + outOf[event].length);
    this.wake(event);
    this.moves.push(event, times[event]);
    times[event] = time;
  }

  /** Moves an event, and pushes others as far as their order needs. With `drag`, no span gets net time that it can avoid. */
  private force(first: number, time: number, drag: boolean): void {
    const { times } = this;
    const { spans, into, outOf, earliest, latest } = this.timing;
    const later = time > times[first];
    const pushes = [first, time];
    for (let at = 0; at < pushes.length; at += 2) {
      const [event, target] = [pushes[at], pushes[at + 1]];
      const was = times[event];
      if (later ? target <= was : target >= was) continue;
      this.move(event, target);
      for (const index of later ? outOf[event] : into[event]) {
        const span = spans[index];
        const { from, to, lead } = span;
        const hadNone = later ? was + lead <= times[to] : times[from] + lead <= was;
        if (!isOrder(span) && !(drag && hadNone)) continue;
        if (later) pushes.push(to, Math.min(latest[to], target + lead));
        else pushes.push(from, Math.max(earliest[from], target - lead));
      }
    }
  }

  /**
   * Shifts an event with its group, if that saves anything. The cost is concave in the distance until some span's net
   * time or slack runs out, so that is how far the group goes.
   */
  private shift(seed: number, direction: Direction): boolean {
    const { times, marks } = this;
    const { spans, into, outOf, earliest, latest } = this.timing;
    const group = this.groupOf(seed, direction);
    if (!group) return false;
    const [ahead, behind, limit] = direction > 0 ? [outOf, into, latest] : [into, outOf, earliest];
    const crossing: number[] = [];
    let distance = Infinity;
    for (const event of group) {
      distance = Math.min(distance, direction * (limit[event] - times[event]));
      this.steps += 3 * (ahead[event].length + behind[event].length);
      for (const index of ahead[event]) {
        const { from, to, lead } = spans[index];
        if (marks[from] === marks[to]) continue;
        const slack = times[to] - times[from] - lead;
        if (slack > 0) distance = Math.min(distance, slack);
        else crossing.push(index);
      }
      for (const index of behind[event]) {
        const { from, to, lead } = spans[index];
        const netTime = times[from] + lead - times[to];
        if (netTime <= 0 || marks[from] === marks[to]) continue;
        distance = Math.min(distance, netTime);
        crossing.push(index);
      }
    }
    let change = 0;
    for (const index of crossing) {
      const span = spans[index];
      const from = times[span.from];
      const to = times[span.to];
      const gain = marks[span.from] === this.stamp ? direction * distance : -direction * distance;
      change += spanCost(span, from + gain, to) - spanCost(span, from, to);
    }
    if (change >= -NOISE * this.startCost) return false;
    for (const event of group) this.move(event, times[event] + direction * distance);
    return true;
  }

  /**
   * An event with all that it must drag along so that no span without net time gets any, and all that were only
   * waiting for these to move. Undefined if one that must move cannot.
   */
  private groupOf(seed: number, direction: Direction): number[] | undefined {
    const { times, marks } = this;
    const { spans, into, outOf, earliest, latest } = this.timing;
    const [ahead, behind, limit] = direction > 0 ? [outOf, into, latest] : [into, outOf, earliest];
    const isStuck = (event: number) => times[event] === limit[event] || event === this.pinned;
    this.steps += 6;
    if (isStuck(seed)) return undefined;
    const stamp = (marks[seed] = ++this.stamp);
    const group = [seed];
    for (const event of group) {
      this.steps += 2 * (1 + ahead[event].length);
      for (const index of ahead[event]) {
        const { from, to, lead } = spans[index];
        const next = direction > 0 ? to : from;
        if (marks[next] === stamp || times[from] + lead !== times[to]) continue;
        if (isStuck(next)) return undefined;
        marks[next] = stamp;
        group.push(next);
      }
    }
    for (const event of group) {
      this.steps += 2 * behind[event].length;
      for (const index of behind[event]) {
        const { from, to, lead } = spans[index];
        const next = direction > 0 ? from : to;
        if (marks[next] === stamp || times[from] + lead !== times[to] || isStuck(next)) continue;
        if (!this.gainsByFollowing(ahead[next], behind[next], direction)) continue;
        marks[next] = stamp;
        group.push(next);
      }
    }
    return group;
  }

  /** Judged by the slopes of square roots, which is close enough for other curves too. */
  private gainsByFollowing(ahead: number[], behind: number[], direction: Direction): boolean {
    const { times, marks, stamp } = this;
    let slope = 0;
    for (const index of ahead) {
      const { from, to, lead, weight } = this.timing.spans[index];
      const netTime = times[from] + lead - times[to];
      this.steps += 2;
      if (netTime === 0 && marks[direction > 0 ? to : from] !== stamp) return false;
      if (netTime > 0) slope += weight / Math.sqrt(netTime);
    }
    for (const index of behind) {
      const { from, to, lead, weight } = this.timing.spans[index];
      const netTime = times[from] + lead - times[to];
      this.steps += 2;
      if (netTime > 0) slope -= weight / Math.sqrt(netTime);
    }
    return slope <= 0;
  }
}
