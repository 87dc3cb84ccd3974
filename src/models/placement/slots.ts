/** Choosing the slots of a relaxation: coarse where no good schedule goes, and down to single ticks where one does. */
import type { Relaxation, Slots } from "./relaxation";
import { isOrder, narrow, type Timing, type Window } from "./timing";
import type { Work } from "./work";

const FIRST_SLOTS = 8;
/** The most slots of one event that a round cuts. */
const CUTS_A_ROUND = 3;
/** A slot is favoured if its excess is within this many times one event's share of the gap. */
const NEAR = 10;
/** A relaxation that holds this many numbers is cut no finer, which limits the memory taken. */
const MOST_VOLUME = 4e6;

/** The least power of two that is at least the value. */
function powerOfTwo(value: number): number {
  let power = 1;
  while (power < value) power *= 2;
  return power;
}

/** Even slots, with the two ends of the window apart, since most events end up at one of them. */
export function firstSlots({ earliest, latest }: Window): Slots {
  return Array.from(earliest, (first, event) => {
    const last = latest[event];
    if (first === last) return [first, last];
    const width = powerOfTwo((last - first) / FIRST_SLOTS);
    const slots = [first, first];
    for (let time = first + 1; time < last; time = slots[slots.length - 1] + 1) {
      slots.push(time, Math.min(last - 1, Math.ceil(time / width) * width));
    }
    slots.push(last, last);
    return slots;
  });
}

/** Cuts at a round number in binary, so that neighbouring events come to share their cuts. */
function middle(first: number, last: number): number {
  let step = powerOfTwo(last - first);
  while (Math.ceil(first / step) * step >= last) step /= 2;
  return Math.ceil(first / step) * step;
}

/**
 * The next round's slots. Those that cannot beat `target` go. Those that the relaxation favours are cut: around the
 * best known time if they hold it, and otherwise in two.
 */
export function refine(relaxation: Relaxation, target: number, best: Float64Array, work: Work): Slots {
  const { timing, start, first, last, excess } = relaxation;
  const allowed = target - relaxation.base;
  const near = (NEAR * allowed) / timing.size;
  const urgency = (slot: number) => (last[slot] - first[slot]) / (excess[slot] + near / 30);
  const cuts = relaxation.volume < MOST_VOLUME ? CUTS_A_ROUND : 0;
  work.spend(20 * first.length);
  const slots: Slots = [[0, 0]];
  for (let event = 1; event < timing.size; event++) {
    const favoured: number[] = [];
    for (let slot = start[event]; slot < start[event + 1]; slot++) {
      if (first[slot] < last[slot] && excess[slot] <= near) favoured.push(slot);
    }
    const cut = favoured.sort((a, b) => urgency(b) - urgency(a)).slice(0, cuts);
    const list: number[] = [];
    const time = best[event];
    for (let slot = start[event]; slot < start[event + 1]; slot++) {
      if (excess[slot] >= allowed) continue;
      const [from, to] = [first[slot], last[slot]];
      if (!cut.includes(slot)) list.push(from, to);
      else if (time < from || time > to) list.push(from, middle(from, to), middle(from, to) + 1, to);
      else {
        if (from < time) list.push(from, time - 1);
        list.push(time, time);
        if (time < to) list.push(time + 1, to);
      }
    }
    slots.push(list);
  }
  return slots;
}

/**
 * Where to branch: at the event whose favoured slots lie furthest apart, going by how many spans
 * and how much cost hang on it, and in the midst of those slots.
 */
export function branchPoint(relaxation: Relaxation, window: Window, goal: number): { event: number; time: number } {
  const { timing, start, first, last, excess } = relaxation;
  const near = 0.01 * (goal - relaxation.bound);
  let choice = { event: 0, time: 0, score: -1 };
  for (let event = 1; event < timing.size; event++) {
    const [earliest, latest] = [window.earliest[event], window.latest[event]];
    if (earliest === latest) continue;
    let [total, sum, squares] = [0, 0, 0];
    for (let slot = start[event]; slot < start[event + 1]; slot++) {
      const closeness = 1 / (1 + (excess[slot] / near) * (excess[slot] / near));
      const favour = closeness * closeness;
      const [centre, width] = [(first[slot] + last[slot]) / 2 - earliest, last[slot] - first[slot]];
      total += favour;
      sum += favour * centre;
      squares += favour * (centre * centre + (width * width) / 12);
    }
    const mean = sum / total;
    const spread = Math.sqrt(Math.max(0, squares / total - mean * mean));
    const spans = [...timing.into[event], ...timing.outOf[event]].map((index) => timing.spans[index]);
    const weight = spans.reduce((all, span) => all + (isOrder(span) ? 0 : span.weight), 0);
    const score = Math.sqrt(spread) * weight * spans.length;
    const time = Math.min(latest - 1, earliest + Math.max(0, Math.floor(mean)));
    if (score > choice.score) choice = { event, time, score };
  }
  return choice;
}

/** The slots, or the pieces of them, from `earliest` to `latest`. */
export function within(slots: number[], earliest: number, latest: number): number[] {
  if (slots[0] >= earliest && slots[slots.length - 1] <= latest) return slots;
  const kept: number[] = [];
  for (let index = 0; index < slots.length; index += 2) {
    const [first, last] = [Math.max(earliest, slots[index]), Math.min(latest, slots[index + 1])];
    if (first <= last) kept.push(first, last);
  }
  return kept;
}

/** Trims slots in place until the window that they fill is a narrowed one. Undefined if no schedule is left. */
export function trim(timing: Timing, slots: Slots): Window | undefined {
  const window = { earliest: new Float64Array(timing.size), latest: new Float64Array(timing.size) };
  for (let changed = true; changed;) {
    for (let event = 0; event < timing.size; event++) {
      if (slots[event].length === 0) return undefined;
      window.earliest[event] = slots[event][0];
      window.latest[event] = slots[event][slots[event].length - 1];
    }
    if (!narrow(timing, window)) return undefined;
    changed = false;
    for (let event = 1; event < timing.size; event++) {
      const kept = within(slots[event], window.earliest[event], window.latest[event]);
      changed ||= kept !== slots[event];
      slots[event] = kept;
    }
  }
  return window;
}
