import { InputError } from "../input-error";
import { signalOf, spectrumOf, transformSize } from "../numerics/fourier";
import type { Lattice } from "./lattice";

/**
 * The steady state of the buyer's surplus W′ = (W + Q − D)⁺, Wang's equation (4.11), in lattice steps.
 * Past the cells that are listed its tail is geometric, so a commitment close to mean demand, whose surplus ranges
 * very widely, takes no more room or time than any other.
 */
export interface Surplus {
  readonly mean: number;
  /** P(W ≥ j) for j = 0, 1, … */
  readonly atLeast: Float64Array;
  /** γ: further out, P(W ≥ j) falls by e^−γ a step. Everywhere it is at most e^−γj (Lundberg's bound). */
  readonly decay: number;
}

export const NO_SURPLUS: Surplus = { mean: 0, atLeast: Float64Array.of(1, 0), decay: Infinity };

/** P(W ≥ steps). */
export function chanceOfAtLeast({ atLeast, decay }: Surplus, steps: number): number {
  const last = atLeast.length - 1;
  if (steps <= 0) return 1;
  return steps <= last ? atLeast[steps] : atLeast[last] * Math.exp(-decay * (steps - last));
}

/**
 * The surplus when one period's excess of demand over the commitment, D − Q, has the law `excess`. Its mean `drift`
 * is positive, and is given apart because summing the lattice would lose a small one to rounding.
 *
 * With f the generating function of Q − D, Wiener and Hopf split 1 − f(s) into a factor with only positive powers of s
 * and one with none; W's generating function is the reciprocal of the first. The roots at 1 and e^γ, which close in
 * on each other as the drift vanishes, are divided out by hand. What is left is split by FFT, through its logarithm.
 */
export function steadySurplus(excess: Lattice, drift: number): Surplus {
  if (excess.first >= 0) return NO_SURPLUS;
  const decay = decayRate(excess, drift);
  if (!(decay > 0 && decay < Infinity))
    throw new InputError(
      "demand is almost always next to nothing and now and then huge, so its surplus cannot be computed: use a longer review period.",
    );
  const head = reciprocalOfRisingFactor(withoutRoots(excess, decay), -excess.first - 1, decay);

  // W's generating function is now head(s) / (1 − ratio·s), scaled to be 1 at s = 1.
  const ratio = Math.exp(-decay);
  const stop = -Math.expm1(-decay);
  let total = 0;
  let moment = 0;
  for (let j = 0; j < head.length; j++) {
    total += head[j];
    moment += j * head[j];
  }
  const atLeast = new Float64Array(head.length + 1);
  let chance = 0;
  for (let j = 0; j < head.length; j++) atLeast[j] = chance = ratio * chance + (head[j] * stop) / total;
  atLeast[head.length] = (chance * ratio) / stop;
  for (let j = head.length - 1; j >= 0; j--) atLeast[j] += atLeast[j + 1];
  return { mean: Math.max(ratio / stop + moment / total, 0), atLeast, decay };
}

/** The γ > 0 at which E[e^γ(Q − D)] = 1, by Newton's method on a form that loses no digits when γ is small. */
function decayRate({ first, chances }: Lattice, drift: number): number {
  // No single term of the expectation can exceed 1, which bounds γ from above and keeps every power finite.
  let high = Infinity;
  let square = 0;
  for (let i = 0; i < chances.length; i++) {
    const rise = -(first + i);
    square += chances[i] * rise * rise;
    if (rise > 0 && chances[i] > 0) high = Math.min(high, -Math.log(chances[i]) / rise);
  }
  let low = 0;
  let rate = Math.min((2 * drift) / square, high);
  for (let round = 0; round < 200; round++) {
    // The root is where value = E[e^x − 1 − x], with x = γ(Q − D), equals γ·drift.
    let value = 0;
    let slope = 0;
    for (let i = 0; i < chances.length; i++) {
      if (chances[i] === 0) continue;
      const x = -rate * (first + i);
      const bend = Math.abs(x) < 1e-3 ? x * x * (1 / 2 + x * (1 / 6 + x * (1 / 24 + x / 120))) : Math.expm1(x) - x;
      value += chances[i] * bend;
      slope += chances[i] * x * (bend + x);
    }
    const miss = Math.log(value / (rate * drift));
    if (miss > 0) high = rate;
    else low = rate;
    const next = rate * Math.exp(-miss / (slope / value - 1));
    if (Math.abs(next - rate) <= 1e-9 * rate) return next;
    if (high - low <= 1e-14 * high) break;
    rate = next > low && next <= high ? next : (low + high) / 2;
  }
  return rate;
}

/**
 * The coefficients of (1 − f(s)) / ((1 − 1/s)(1 − e^−γ·s)), highest power first. Each division is a running sum,
 * taken from the outer end towards the power 0 so that nothing cancels.
 */
function withoutRoots({ first, chances }: Lattice, decay: number): Float64Array {
  const rises = -first;
  const ratio = Math.exp(-decay);
  const quotient = new Float64Array(Math.max(chances.length - 2, rises));
  for (let i = quotient.length - 1, tail = 0, sum = 0; i >= rises; i--) {
    tail += chances[i + 2];
    quotient[i] = sum = ratio * sum + tail;
  }
  for (let i = 0, tail = 0, sum = 0; i < rises; i++) {
    tail += chances[i];
    quotient[i] = sum = (sum + tail) / ratio;
  }
  return quotient;
}

/**
 * The power series of 1 / (the factor of `quotient` that has the positive powers), to where it has died away.
 * It is worked out on the circle |s| = e^γ/2, which lies furthest from the remaining roots. Demand that comes in a few
 * sizes has roots close to it even so, and the transform is then lengthened until its two ends no longer overlap.
 */
function reciprocalOfRisingFactor(quotient: Float64Array, highestPower: number, decay: number): Float64Array {
  if (highestPower === 0) return Float64Array.of(1);
  let size = transformSize(3 * quotient.length);
  const largest = Math.max(2 * size, 2 ** 15);
  let logarithm = logarithmOf(quotient, highestPower, decay, size);
  while (size < largest && overlap(logarithm) > 1e-7)
    logarithm = logarithmOf(quotient, highestPower, decay, (size *= 2));

  logarithm[0] = 0;
  const spectrum = spectrumOf(logarithm.fill(0, size / 2));
  takeReciprocalExponentials(spectrum);
  const series = signalOf(spectrum).subarray(0, size / 2);
  tilt(series, -decay / 2, 0);
  let length = series.length;
  while (Math.abs(series[length - 1]) < 1e-16) length--;
  return series.subarray(0, length);
}

// Each long loop below has a function to itself, so that a first call does not compile the code around it over and over.

/** Replaces each complex z by e^−z. */
function takeReciprocalExponentials(spectrum: Float64Array): void {
  for (let i = 0; i < spectrum.length; i += 2) {
    const modulus = Math.exp(-spectrum[i]);
    spectrum[i] = modulus * Math.cos(spectrum[i + 1]);
    spectrum[i + 1] = -modulus * Math.sin(spectrum[i + 1]);
  }
}

/** Replaces each complex z by ln z. */
function takeLogarithms(spectrum: Float64Array): void {
  for (let i = 0; i < spectrum.length; i += 2) {
    const real = spectrum[i];
    const imaginary = spectrum[i + 1];
    spectrum[i] = Math.log(real * real + imaginary * imaginary + Number.MIN_VALUE) / 2;
    spectrum[i + 1] = Math.atan2(imaginary, real);
  }
}

/** Multiplies term j by e^(rate·(j − origin)). */
function tilt(series: Float64Array, rate: number, origin: number): void {
  for (let j = 0; j < series.length; j++) series[j] *= Math.exp(rate * (j - origin));
}

/** The series of the quotient's logarithm on the circle, with the negative powers wrapped round to the far end. */
function logarithmOf(quotient: Float64Array, highestPower: number, decay: number, size: number): Float64Array {
  const rising = quotient.toReversed();
  const zero = quotient.length - 1 - highestPower;
  tilt(rising, decay / 2, zero);
  const signal = new Float64Array(size);
  signal.set(rising.subarray(zero));
  signal.set(rising.subarray(0, zero), size - zero);
  const spectrum = spectrumOf(signal);
  takeLogarithms(spectrum);
  return signalOf(spectrum);
}

function overlap(series: Float64Array): number {
  let sum = 0;
  for (let j = (7 * series.length) / 16; j < (9 * series.length) / 16; j++) sum += Math.abs(series[j]);
  return sum;
}
