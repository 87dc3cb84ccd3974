import { adderOf, clamped, type Lattice, type Trim } from "./lattice";

/** A walk that is less likely than this ever to return to 0 has left it for good. */
const RETURN_CHANCE = 1e-10;
const PERIODS_BETWEEN_CHECKPOINTS = 32;

/**
 * A function that gives the law of Mₙ, the largest of the first n partial sums of D − Q, for any n from 1.
 *
 * Mₙ₊₁ has the law of D − Q + Mₙ⁺, so each period is one convolution, and asking for n = 1, 2, 3, … costs one each.
 * Once Mₙ is clear of 0 the remaining periods are a plain sum, which `sumOver` gives in one go.
 * `decay` is the surplus's: the walk ever falls j steps with a chance of at most e^−decay·j.
 */
export function peaksOf(
  excess: Lattice,
  decay: number,
  trim: Trim,
  sumOver: (periods: number) => Lattice,
): (periods: number) => Lattice {
  const addPeriod = adderOf(excess, trim);
  const first = { periods: 1, law: excess };
  const checkpoints = [first];
  let latest = first;
  return (periods) => {
    const checkpoint = checkpoints.findLast((each) => each.periods <= periods) ?? first;
    if (latest.periods > periods || latest.periods < checkpoint.periods) latest = checkpoint;
    while (latest.periods < periods) {
      if (isClearOfZero(latest.law, decay)) return adderOf(latest.law, trim)(sumOver(periods - latest.periods));
      latest = { periods: latest.periods + 1, law: addPeriod(clamped(latest.law, 0, Infinity)) };
      if (latest.periods === checkpoints.length * PERIODS_BETWEEN_CHECKPOINTS) checkpoints.push(latest);
    }
    return latest.law;
  };
}

function isClearOfZero({ first, chances }: Lattice, decay: number): boolean {
  const ratio = Math.exp(-decay);
  let returning = 0;
  let bound = first > 0 ? ratio ** first : 1;
  for (let i = 0; i < chances.length && returning <= RETURN_CHANCE && bound > RETURN_CHANCE / 10; i++) {
    returning += chances[i] * bound;
    if (first + i >= 0) bound *= ratio;
  }
  return decay === Infinity || returning <= RETURN_CHANCE;
}
