/** Newton's method over x ≥ 0, for a function of thousands of variables whose curvature changes abruptly. */
import type { Curvature } from "./sweep";

export interface Point {
  readonly x: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
  curvature(): Curvature;
}

export interface Settings {
  /** For each variable, a slope small enough to stop at. */
  readonly tolerance: Float64Array;
  /** For each variable, the first radius of its trust region. */
  readonly reach: Float64Array;
  /** Whether the work allowed is spent. */
  exhausted(): boolean;
}

const MAX_STEPS = 500;
const MAX_IDLE_STEPS = 6;
const MAX_RETRIES = 18;
const SELECTIVE_RETRIES = 3;
/** Values closer than this fraction may differ by rounding alone, so slopes decide between them. */
const NOISE = 1e-9;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Improves `step` on the free variables by conjugate gradients, stopping short where the function curves down. */
function refine(step: Float64Array, gradient: Float64Array, system: Curvature, free: Uint8Array): void {
  const residual = system.times(step).map((value, i) => (free[i] ? -gradient[i] - value : 0));
  let direction = residual.map((value, i) => value / system.diagonal[i]);
  let size = dot(residual, direction);
  const enough = 1e-8 * size;
  for (let round = 0; round < 150 && size > enough; round++) {
    const image = system.times(direction);
    const bend = dot(direction, image);
    const length = bend > 0 ? size / bend : size / direction.reduce((sum, d, i) => sum + d * d * system.diagonal[i], 0);
    for (let i = 0; i < step.length; i++) {
      step[i] += length * direction[i];
      if (free[i]) residual[i] -= length * image[i];
    }
    if (!(bend > 0)) return;
    const scaled = residual.map((value, i) => value / system.diagonal[i]);
    const previous = size;
    size = dot(residual, scaled);
    direction = direction.map((value, i) => scaled[i] + (size / previous) * value);
  }
}

/** Newton's step, damped so that a variable with no curvature moves by its reach, and kept within the bounds. */
function newtonStep(point: Point, reach: Float64Array, tolerance: Float64Array): Float64Array {
  const { x, gradient } = point;
  const curvature = point.curvature();
  const damping = gradient.map((slope, i) => (Math.abs(slope) + tolerance[i]) / reach[i]);
  const system: Curvature = {
    diagonal: curvature.diagonal.map((value, i) => Math.abs(value) + damping[i]),
    times: (vector) => curvature.times(vector).map((value, i) => value + damping[i] * vector[i]),
  };
  const free = Uint8Array.from(x, (value, i) => Number(value > 0 || gradient[i] < 0));
  const step = new Float64Array(x.length);
  for (let round = 0, crossed = true; crossed && round < 5; round++) {
    refine(step, gradient, system, free);
    crossed = false;
    for (let i = 0; i < x.length; i++) {
      if (x[i] + step[i] >= 0) continue;
      step[i] = -x[i];
      free[i] = 0;
      crossed = true;
    }
  }
  if (dot(step, gradient) < 0) return step;
  return gradient.map((slope, i) => Math.max(-slope / system.diagonal[i], -x[i]));
}

const moved = (x: Float64Array, step: Float64Array): Float64Array => x.map((at, i) => Math.max(at + step[i], 0));

/** Armijo's test, or Hager and Zhang's form of it in slopes where the values are too close to tell apart. */
function improves(from: Point, to: Point, step: Float64Array): boolean {
  const promised = dot(step, from.gradient);
  const gained = to.value - from.value;
  const unclear = Math.abs(gained) <= NOISE * Math.abs(from.value);
  return unclear ? dot(step, to.gradient) <= -0.8 * promised : gained <= 1e-4 * promised;
}

/** A local minimum near `start`. */
export function descend(evaluate: (x: Float64Array) => Point, start: Point, settings: Settings): Point {
  const { tolerance } = settings;
  const reach = settings.reach.slice();
  let point = start;
  for (let steps = 0, idle = 0; steps < MAX_STEPS && !settings.exhausted(); steps++) {
    const { x, value, gradient } = point;
    if (gradient.every((slope, i) => slope >= -tolerance[i] && (slope <= tolerance[i] || x[i] === 0))) break;

    let step = newtonStep(point, reach, tolerance);
    if (step.every((move, i) => Math.abs(move) <= 1e-14 * x[i])) break;
    // A slope that is mostly rounding never comes within its tolerance, but then nothing more is gained either.
    idle = -dot(step, gradient) < 1e-13 * value ? idle + 1 : 0;
    if (idle > MAX_IDLE_STEPS) break;
    let next = evaluate(moved(x, step));
    for (let retries = 0; !improves(point, next, step); retries++) {
      if (retries === MAX_RETRIES) return point;
      // At first only the variables that overshot get a smaller trust region, so that a few do not shorten every step.
      const selective = retries < SELECTIVE_RETRIES;
      for (let i = 0; i < x.length; i++) {
        const overshot = step[i] * next.gradient[i] > Math.abs(step[i] * gradient[i]);
        if (step[i] !== 0 && (overshot || !selective))
          reach[i] = Math.max(Math.min(reach[i], Math.abs(step[i])), reach[i] / 3) / 3;
      }
      step = selective ? newtonStep(point, reach, tolerance) : step.map((move) => move / 3);
      next = evaluate(moved(x, step));
    }
    for (let i = 0; i < x.length; i++) {
      if (step[i] === 0) continue;
      const kept = next.gradient[i] / gradient[i];
      if (kept < -0.5) reach[i] = Math.max(Math.min(reach[i], Math.abs(step[i]) / 2), reach[i] / 2);
      else if (kept > 0.25) reach[i] = Math.min(2 * reach[i], Math.max(reach[i], 1e4 * Math.abs(step[i])));
    }
    point = next;
  }
  return point;
}
