import { checkFinite } from "./checks";
import type { Atoms, Distribution } from "./distribution";

/** A quantity that is certain. Every family gives this when its spread is zero. */
export function constant(value: number): Distribution {
  checkFinite("constant value", value);
  return new Constant(value);
}

class Constant implements Distribution {
  readonly family = "constant";
  readonly sd = 0;
  readonly corners = [];
  readonly min: number;
  readonly max: number;
  private madeAtoms?: Atoms;

  constructor(readonly mean: number) {
    this.min = this.max = mean;
  }

  get atoms(): Atoms {
    return (this.madeAtoms ??= { values: Float64Array.of(this.mean), chances: Float64Array.of(1) });
  }

  pdf(): number {
    return 0;
  }

  cdf(x: number): number {
    return x >= this.mean ? 1 : 0;
  }

  sf(x: number): number {
    return x >= this.mean ? 0 : 1;
  }

  quantile(): number {
    return this.mean;
  }

  loss(x: number): number {
    return Math.max(0, this.mean - x);
  }

  secondLoss(x: number): number {
    return this.loss(x) ** 2 / 2;
  }
}
