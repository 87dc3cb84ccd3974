import { singlePeriodCover, smoothCover, wholeCover } from "../../shared/surplus/cover";
import { coarsened, sumsOf, type Lattice } from "../../shared/surplus/lattice";
import { peaksOf } from "../../shared/surplus/peaks";
import { steadySurplus, type Surplus } from "../../shared/surplus/surplus";
import { discretize } from "./discretize";
import type { Extent, Grid } from "./grid";

/** The laws at one commitment on one lattice, in its steps. */
export interface Laws {
  readonly step: number;
  readonly surplus: Surplus;
  /** The weight of this lattice's answer in the estimate of the true one. */
  readonly weight: number;
  sumOver(periods: number): Lattice;
  peakOver(periods: number): Lattice;
  /** The α-quantile of a need over some periods, less the surplus. */
  coverOf(need: Lattice, periods: number, serviceLevel: number): number;
}

export type Need = "sumOver" | "peakOver";

/**
 * One lattice if it is exact. Otherwise two, the second twice as coarse: a lattice's error goes with the variance that
 * it adds to demand, so their answers are weighted to give the answer at none (Richardson).
 */
export function lawsOn(extent: Extent, commitment: number, grid: Grid): Laws[] {
  const lawsOf = (excess: Lattice, step: number, weight: number): Laws => {
    const trim = { negligible: extent.negligible / 10, ceiling: Math.ceil(grid.ceiling / step) + 4 };
    const surplus = steadySurplus(excess, grid.drift / step);
    const sumOver = sumsOf(excess, trim);
    const peakOver = excess.first >= 0 ? sumOver : peaksOf(excess, surplus.decay, trim, sumOver);
    function coverOf(need: Lattice, periods: number, serviceLevel: number): number {
      if (grid.isExact) return wholeCover(need, surplus, serviceLevel);
      if (periods > 1) return smoothCover(need, surplus, serviceLevel);
      return singlePeriodCover(need, surplus, serviceLevel, (steps) => extent.demand.sf(commitment + steps * step));
    }
    return { step, surplus, weight, sumOver, peakOver, coverOf };
  };
  const { excess, blur } = discretize(extent, commitment, grid);
  if (grid.isExact) return [lawsOf(excess, grid.step, 1)];

  // Coarsening moves each odd cell by one step, so it adds their chance to the variance: never less than `blur`.
  const added = excess.chances.reduce((sum, chance, i) => sum + ((excess.first + i) % 2 === 0 ? 0 : chance), 0);
  const share = added > 0 ? Math.min(Math.max(blur / added, 0), 1) : 0;
  return [lawsOf(excess, grid.step, 1 + share), lawsOf(coarsened(excess), 2 * grid.step, -share)];
}

/** A figure in units, from its value in steps on each lattice. */
export function extrapolate(lattices: readonly Laws[], figure: (laws: Laws, index: number) => number): number {
  return lattices.reduce((sum, laws, index) => sum + laws.weight * laws.step * figure(laws, index), 0);
}
