import { convolverFor } from "../numerics/fourier";
import { remember } from "../remember";

/** The law of a quantity that is a whole number of steps: it is `first + i` steps with chance `chances[i]`. */
export interface Lattice {
  readonly first: number;
  readonly chances: Float64Array;
}

/** What keeps a lattice short as periods are added to it. */
export interface Trim {
  /** A tail with no more chance than this is folded into the last cell kept. */
  readonly negligible: number;
  /** So is everything above this many steps, which lies too far out to matter. */
  readonly ceiling: number;
}

/** The law of the quantity held between two numbers of steps. */
export function clamped(law: Lattice, least: number, most: number): Lattice {
  const { first, chances } = law;
  const last = first + chances.length - 1;
  if (least <= first && most >= last) return law;
  if (least >= last || most <= first) return { first: least >= last ? least : most, chances: Float64Array.of(1) };
  const from = Math.max(least - first, 0);
  const to = Math.min(most, last) - first;
  const kept = chances.slice(from, to + 1);
  for (let i = 0; i < from; i++) kept[0] += chances[i];
  for (let i = to + 1; i < chances.length; i++) kept[to - from] += chances[i];
  return { first: first + from, chances: kept };
}

export function trimmed(law: Lattice, { negligible, ceiling }: Trim): Lattice {
  const { first, chances } = law;
  let from = 0;
  let to = chances.length - 1;
  for (let tail = chances[from]; tail <= negligible && from < to;) tail += chances[++from];
  for (let tail = chances[to]; tail <= negligible && from < to;) tail += chances[--to];
  return clamped(law, Math.min(first + from, ceiling), Math.min(first + to, ceiling));
}

/** A function that gives the law of any quantity plus an independent one of law `term`. */
export function adderOf(term: Lattice, trim: Trim): (law: Lattice) => Lattice {
  const convolve = convolverFor(term.chances);
  return (law) => trimmed({ first: law.first + term.first, chances: convolve(law.chances) }, trim);
}

/** The law of the sum of any count of independent terms, one or more, by repeated doubling. Counts share their work. */
export function sumsOf(term: Lattice, trim: Trim): (count: number) => Lattice {
  const addTerm = adderOf(term, trim);
  const sumOver: (count: number) => Lattice = remember(6, (count: number) => {
    if (count === 1) return term;
    if (count % 2 === 1) return addTerm(sumOver(count - 1));
    const half = sumOver(count / 2);
    return adderOf(half, trim)(half);
  });
  return sumOver;
}

/** The same for one count. */
export function sumOf(term: Lattice, count: number, trim: Trim): Lattice {
  return sumsOf(term, trim)(count);
}

/** The law on steps twice as long. An odd cell is shared between its neighbours, which keeps the mean. */
export function coarsened({ first, chances }: Lattice): Lattice {
  const coarseFirst = Math.floor(first / 2);
  const coarse = new Float64Array(Math.ceil((first + chances.length - 1) / 2) - coarseFirst + 1);
  for (let i = 0; i < chances.length; i++) {
    const position = first + i - 2 * coarseFirst;
    coarse[position >> 1] += chances[i] / 2;
    coarse[(position + 1) >> 1] += chances[i] / 2;
  }
  return { first: coarseFirst, chances: coarse };
}

/** The mean square distance from `centre`, in squared steps. */
export function spreadAbout({ first, chances }: Lattice, centre: number): number {
  let sum = 0;
  for (let i = 0; i < chances.length; i++) sum += chances[i] * (first + i - centre) ** 2;
  return sum;
}
