import { newtonRoot } from "../../shared/numerics/roots";
import { supplyCost, type Candidate, type DispatchRule, type Hub } from "./model";

/** A dispatch quantity Q with the shortfall that goes with it, and the cost g(Q) at the hub. */
export interface Cycle {
  readonly quantity: number;
  readonly shortfall: number;
  /** ds/dQ. */
  readonly shortfallSlope: number;
  /** g, g′ and Q·g″. */
  readonly cost: number;
  readonly slope: number;
  readonly curvature: number;
}

/**
 * A g whose Q²·g′ rises, so that it has one minimum together with fixed/Q + extraHolding·Q/2 for any extraHolding ≥ 0.
 */
export interface CycleCost {
  readonly isConvex: boolean;
  /** g(Q) is within a band of width `offset` about `finalSlope`·Q, and its slope is never above `steepest`. */
  readonly finalSlope: number;
  readonly offset: number;
  readonly steepest: number;
  /** `guess` is a shortfall to start from, if one is known. */
  cycleAt(quantity: number, guess?: number): Cycle;
}

/** The relative error allowed in the first-order condition for Q. That of the cost is about its square. */
const TOLERANCE = 1e-9;

/** With free dispatches, a best Q below this share of its upper bound counts as 0. */
const SMALLEST = 1e-9;

/** The ratio between the quantities at which a g that is not convex is scanned for minima. */
const SCAN_RATIO = 1.25;

/** The rule for any such g, by Newton's method. Each search starts from where the last one ended. */
export class QuantitySearch implements DispatchRule {
  private last: Cycle | undefined;

  constructor(
    private readonly hub: Hub,
    private readonly costs: CycleCost,
  ) {}

  bestQuantity(fixed: number, extraHolding: number): number {
    const { finalSlope, steepest, offset } = this.costs;
    const linear = extraHolding / 2;
    const rate = finalSlope + linear;
    if (!(rate > 0)) return Infinity;
    if (fixed === 0 && linear >= 0) return 0;
    const high = offset / rate + 2 * Math.sqrt(fixed / rate);
    const low = fixed > 0 ? Math.sqrt(fixed / (steepest + linear)) : SMALLEST * high;
    if (fixed === 0 && this.cycleAt(low).slope + linear > 0) return 0;
    const start = this.last?.quantity ?? (fixed > 0 ? Math.sqrt(fixed / rate) : high);
    return high > low ? this.rootBetween(fixed, linear, start, low, high) : low;
  }

  localMinima(fixed: number, extraHolding: number, most: number): number[] | undefined {
    if (this.costs.isConvex) return undefined;
    const linear = extraHolding / 2;
    const minima = [Infinity];
    if (!(most > 0 && most < Infinity)) return minima;
    let low = Math.max(Math.sqrt(fixed / this.costs.steepest), SMALLEST * most);
    const isFallingAt = (quantity: number): boolean =>
      this.cycleAt(quantity).slope + linear < fixed / (quantity * quantity);
    let wasFalling = isFallingAt(low);
    if (!wasFalling) minima.push(fixed > 0 ? low : 0);
    for (; low < most; low *= SCAN_RATIO) {
      const high = low * SCAN_RATIO;
      const isFalling = isFallingAt(high);
      if (wasFalling && !isFalling) minima.push(this.rootBetween(fixed, linear, high, low, high));
      wasFalling = isFalling;
    }
    return minima;
  }

  /** Where the slope of fixed/Q + linear·Q + g(Q) is 0. */
  private rootBetween(fixed: number, linear: number, start: number, low: number, high: number): number {
    // The logarithm of marginal cost over marginal saving is nearly linear in ln Q, so few steps are needed.
    const condition = (logRatio: number) => {
      const { quantity, slope, curvature } = this.cycleAt(start * Math.exp(logRatio));
      const fixedSaving = fixed / (quantity * quantity);
      const added = Math.max(slope, 0) + Math.max(linear, 0);
      const saved = fixedSaving + Math.max(-linear, 0);
      return { value: Math.log(added / saved), slope: curvature / added + (2 * fixedSaving) / saved, quantity };
    };
    return newtonRoot(condition, 0, Math.log(low / start), Math.log(high / start), TOLERANCE).quantity;
  }

  candidate(dispatchQty: number, dispatchesPerBatch: number): Candidate {
    const { shortfall, cost } = this.cycleAt(dispatchQty);
    const supply = supplyCost(this.hub, dispatchQty, dispatchesPerBatch);
    return { dispatchQty, shortfall, dispatchesPerBatch, cost: cost + supply };
  }

  private cycleAt(quantity: number): Cycle {
    const { last } = this;
    if (last?.quantity === quantity) return last;
    const guess = last && last.shortfall + last.shortfallSlope * (quantity - last.quantity);
    return (this.last = this.costs.cycleAt(quantity, Number.isFinite(guess) ? guess : undefined));
  }
}

/** ds/dQ from the losses' `position` and `within`. It is ½ where demand has no density in the cycle to tell by. */
export function shortfallSlopeOf(position: number, within: number): number {
  return within > 0 ? Math.min(1, Math.max(0, position / within)) : 0.5;
}
