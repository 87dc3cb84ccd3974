import { mustBe, showNumber } from "../../shared/input-error";

/** A supplier that keeps a customer's hub between two stock levels. Shah and Goh (2002). All rates are per period. */
export interface Hub {
  /** D, in units. */
  readonly demand: number;
  /** A_d, for each dispatch to the hub. */
  readonly dispatchCost: number;
  /** A_p, for each production batch. */
  readonly setupCost: number;
  /** h and h_p, per unit held. */
  readonly hubHolding: number;
  readonly supplierHolding: number;
  readonly minLevel: number;
  readonly maxLevel: number;
  /** p_s and p_e, per unit below the minimum and above the maximum. */
  readonly underPenalty: number;
  readonly overPenalty: number;
}

export interface Policy {
  /** Q, in units. */
  readonly dispatchQty: number;
  /** s: how far below the minimum the hub's level is when a dispatch arrives. Negative if it stays above. */
  readonly shortfall: number;
  /** k. */
  readonly dispatchesPerBatch: number;
}

/** What a policy costs per period, and the shares of time that the hub spends out of bounds. */
export interface Outcome {
  readonly totalCost: number;
  readonly setupCost: number;
  readonly dispatchCost: number;
  readonly hubHoldingCost: number;
  readonly supplierHoldingCost: number;
  readonly underPenaltyCost: number;
  readonly overPenaltyCost: number;
  readonly shareBelowMin: number;
  readonly shareAboveMax: number;
  readonly shareBackordered: number;
}

export function checkLevels({ minLevel, maxLevel }: Pick<Hub, "minLevel" | "maxLevel">): void {
  if (maxLevel < minLevel) throw mustBe("maxLevel", maxLevel, `at least minLevel (${showNumber(minLevel)})`);
}

/** P(Y > 0) for Y spread evenly over the `span` below `top`. */
function sharePositive(top: number, span: number): number {
  return Math.min(1, Math.max(0, top / span));
}

/** E[Y⁺] for the same Y. */
function meanPositive(top: number, span: number): number {
  return top >= span ? top - span / 2 : (top / 2) * sharePositive(top, span);
}

/**
 * Prices a policy. The hub's level runs evenly from min − s + Q down to min − s.
 * This is the paper's problem (P) where 0 ≤ s ≤ Q, and holds outside that too.
 */
export function price(hub: Hub, { dispatchQty, shortfall, dispatchesPerBatch }: Policy): Outcome {
  const peakAboveMin = dispatchQty - shortfall;
  const peakAboveMax = peakAboveMin - (hub.maxLevel - hub.minLevel);
  const dispatches = hub.demand / dispatchQty;

  const setupCost = (hub.setupCost * dispatches) / dispatchesPerBatch;
  const dispatchCost = hub.dispatchCost * dispatches;
  const hubHoldingCost = hub.hubHolding * meanPositive(hub.minLevel + peakAboveMin, dispatchQty);
  const supplierHoldingCost = (hub.supplierHolding * (dispatchesPerBatch - 1) * dispatchQty) / 2;
  const underPenaltyCost = hub.underPenalty * meanPositive(shortfall, dispatchQty);
  const overPenaltyCost = hub.overPenalty * meanPositive(peakAboveMax, dispatchQty);
  return {
    totalCost: setupCost + dispatchCost + hubHoldingCost + supplierHoldingCost + underPenaltyCost + overPenaltyCost,
    setupCost,
    dispatchCost,
    hubHoldingCost,
    supplierHoldingCost,
    underPenaltyCost,
    overPenaltyCost,
    shareBelowMin: sharePositive(shortfall, dispatchQty),
    shareAboveMax: sharePositive(peakAboveMax, dispatchQty),
    shareBackordered: sharePositive(shortfall - hub.minLevel, dispatchQty),
  };
}
