import { lagrangeWeights } from "../numerics/lagrange";
import { leastPassing } from "../numerics/roots";
import type { Lattice } from "./lattice";
import { remember } from "../remember";
import { chanceOfAtLeast, NO_SURPLUS, type Surplus } from "./surplus";

// The cover that a stock point needs is the α-quantile of T − W, where T is the excess of demand over the commitment
// that it must meet and W is the buyer's surplus, independent of T. Here all three are in lattice steps.

const TOLERANCE = 1e-10;

/** P(T − W > level). */
function chanceAbove({ first, chances }: Lattice, surplus: Surplus, level: number): number {
  const { atLeast, decay } = surplus;
  const offset = first - level;
  const listedUpTo = Math.min(chances.length, atLeast.length - offset);
  let sum = 0;
  let i = Math.max(1 - offset, 0);
  for (; i < listedUpTo; i++) sum += chances[i] * (1 - atLeast[offset + i]);
  const ratio = Math.exp(-decay);
  for (let covered = chanceOfAtLeast(surplus, offset + i); i < chances.length; i++) {
    sum += chances[i] * (1 - covered);
    covered = covered > 1e-18 ? covered * ratio : 0;
  }
  return sum;
}

/** The chance of running short that a service level allows, widened by a hair so that an exact tie meets it. */
function allowedShortage(serviceLevel: number): number {
  return 1 - serviceLevel + 1e-10 * Math.min(serviceLevel, 1 - serviceLevel);
}

/** The least whole number of steps that reaches the service level. */
export function wholeCover(need: Lattice, surplus: Surplus, serviceLevel: number): number {
  const allowed = allowedShortage(serviceLevel);
  let enough = need.first + need.chances.length - 1;
  let short = need.first - 1 + Math.floor(Math.log(serviceLevel / 2) / surplus.decay);
  for (;;) {
    const middle = Math.floor((short + enough) / 2);
    if (!(middle > short && middle < enough)) return enough;
    if (chanceAbove(need, surplus, middle) <= allowed) enough = middle;
    else short = middle;
  }
}

/**
 * The cover when the lattice stands for a continuous quantity, so that a cell's chance is spread over its width.
 * `scale` is one on which the chance of running short is close to a low polynomial in the level.
 */
export function smoothCover(
  need: Lattice,
  surplus: Surplus,
  serviceLevel: number,
  scale = (chance: number): number => chance,
): number {
  const whole = wholeCover(need, surplus, serviceLevel);
  const shortage = betweenCells((level) => scale(chanceAbove(need, surplus, level)));
  const allowed = scale(allowedShortage(serviceLevel));
  return leastPassing((level) => shortage(level) <= allowed, whole - 0.5, whole + 0.5, TOLERANCE);
}

/**
 * The same over a single period. Whenever there is no surplus, demand's own jumps and corners show through, and a
 * lattice would blur them. So that part is taken from `exactlyAbove`, which gives P(T > level) at any level.
 */
export function singlePeriodCover(
  need: Lattice,
  surplus: Surplus,
  serviceLevel: number,
  exactlyAbove: (level: number) => number,
): number {
  const whole = wholeCover(need, surplus, serviceLevel);
  const none = 1 - chanceOfAtLeast(surplus, 1);
  const withSurplus = betweenCells(
    (level) => chanceAbove(need, surplus, level) - none * chanceAbove(need, NO_SURPLUS, level),
  );
  const allowed = allowedShortage(serviceLevel);
  const isEnough = (level: number) => none * exactlyAbove(level) + withSurplus(level) <= allowed;
  return leastPassing(isEnough, whole - 2, whole + 2, TOLERANCE);
}

/**
 * A chance of running short at any level, from its values at the upper edge of each cell. The polynomial through six
 * of them keeps the cover's slope in the commitment smooth.
 */
function betweenCells(aboveCell: (cell: number) => number): (level: number) => number {
  const valueAt = remember(16, aboveCell);
  let around = { cell: NaN, values: [] as number[] };
  return (level) => {
    const cell = Math.floor(level - 0.5);
    if (cell !== around.cell) around = { cell, values: [-2, -1, 0, 1, 2, 3].map((node) => valueAt(cell + node)) };
    const weights = lagrangeWeights(6, level + 1.5 - cell);
    let sum = 0;
    for (let node = 0; node < 6; node++) sum += weights[node] * around.values[node];
    return sum;
  };
}
