import type { Atoms, Distribution } from "../../shared/distributions";
import { meanSquareUpTo, type Extent, type Grid } from "./grid";
import { spreadAbout, trimmed, type Lattice } from "../../shared/surplus/lattice";
import { shareByLoss } from "../../shared/surplus/steps";

/** One period's D − Q on a lattice. */
export interface Discretized {
  readonly excess: Lattice;
  /** The variance that putting it there has added, in squared steps. */
  readonly blur: number;
}

/** Shares each demand between the two steps on either side of it, in the proportions that keep its mean. */
export function discretize({ demand, low }: Extent, commitment: number, grid: Grid): Discretized {
  const { step, top } = grid;
  const first = Math.floor((low - commitment) / step);
  const chances = new Float64Array(Math.ceil((top - commitment) / step) - first + 2);
  const lattice = { first, chances };
  const blur = demand.atoms
    ? shareAtoms(demand.atoms, commitment, grid, lattice)
    : shareDensity(demand, commitment, step, lattice);
  return { excess: trimmed(lattice, { negligible: 1e-15, ceiling: Infinity }), blur };
}

function shareAtoms(atoms: Atoms, commitment: number, { step, isExact }: Grid, { first, chances }: Lattice): number {
  let blur = 0;
  for (let i = 0; i < atoms.values.length; i++) {
    const steps = (atoms.values[i] - commitment) / step;
    const position = Math.min((isExact ? Math.round(steps) : steps) - first, chances.length - 1);
    const cell = Math.floor(position);
    const upper = position - cell;
    chances[cell] += atoms.chances[i] * (1 - upper);
    if (upper > 0) chances[cell + 1] += atoms.chances[i] * upper;
    blur += atoms.chances[i] * upper * (1 - upper);
  }
  return blur;
}

function shareDensity(demand: Distribution, commitment: number, step: number, lattice: Lattice): number {
  const { first, chances } = shareByLoss(demand, commitment, step, lattice);
  const level = commitment + (first + chances.length - 1) * step;
  return spreadAbout(lattice, (demand.mean - commitment) / step) - meanSquareUpTo(demand, level) / step ** 2;
}
