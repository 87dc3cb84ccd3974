import { GammaDemand } from "../../shared/gamma-loss";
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
  /** L, the mean number of periods that a dispatch takes. */
  readonly leadTime: number;
  /** σ, of one period's demand, and σ_L. Both are 0 in the paper. */
  readonly demandSd: number;
  readonly leadTimeSd: number;
}

export interface Policy {
  /** Q, in units. */
  readonly dispatchQty: number;
  /**
   * s: how far below the minimum the hub's level is, on average, when a dispatch arrives. Negative if it stays above.
   */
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
  /** E[X⁺], in units. */
  readonly averageStock: number;
}

export function checkLevels({ minLevel, maxLevel }: Pick<Hub, "minLevel" | "maxLevel">): void {
  if (maxLevel < minLevel) throw mustBe("maxLevel", maxLevel, `at least minLevel (${showNumber(minLevel)})`);
}

/** Y, the demand over the lead time: gamma with mean D·L and variance σ²·L + D²·σ_L². Undefined if it is certain. */
export function leadTimeDemand({ demand, demandSd, leadTime, leadTimeSd }: Hub): GammaDemand | undefined {
  if (demandSd === 0 && leadTimeSd === 0) return undefined;
  if (leadTime === 0 && leadTimeSd > 0) throw mustBe("leadTime", 0, "above 0 when there is a leadTimeSd");
  const varying = new GammaDemand(demand * leadTime, demandSd ** 2 * leadTime + (demand * leadTimeSd) ** 2);
  return varying.variance > 0 ? varying : undefined;
}

/** The hub's level X against 0, the minimum and the maximum: shares of time, and mean distances in units. */
interface Levels extends Pick<Outcome, "shareBelowMin" | "shareAboveMax" | "shareBackordered" | "averageStock"> {
  readonly belowMin: number;
  readonly aboveMax: number;
}

/** P(V > 0) for V spread evenly over the `span` below `top`. */
function sharePositive(top: number, span: number): number {
  return Math.min(1, Math.max(0, top / span));
}

/** E[V⁺] for the same V. */
function meanPositive(top: number, span: number): number {
  return top >= span ? top - span / 2 : (top / 2) * sharePositive(top, span);
}

/** X runs evenly from min − s + Q down to min − s. */
function steadyLevels({ minLevel, maxLevel }: Hub, { dispatchQty, shortfall }: Policy): Levels {
  const peakAboveMin = dispatchQty - shortfall;
  const peakAboveMax = peakAboveMin - (maxLevel - minLevel);
  return {
    shareBelowMin: sharePositive(shortfall, dispatchQty),
    shareAboveMax: sharePositive(peakAboveMax, dispatchQty),
    shareBackordered: sharePositive(shortfall - minLevel, dispatchQty),
    averageStock: meanPositive(minLevel + peakAboveMin, dispatchQty),
    belowMin: meanPositive(shortfall, dispatchQty),
    aboveMax: meanPositive(peakAboveMax, dispatchQty),
  };
}

/** X is r + U − Y, with U uniform on [0, Q]. */
function varyingLevels({ minLevel, maxLevel }: Hub, { dispatchQty, shortfall }: Policy, varying: GammaDemand): Levels {
  const zero = varying.overCycle(minLevel - shortfall, dispatchQty);
  const min = varying.overCycle(-shortfall, dispatchQty);
  const max = varying.overCycle(-shortfall - (maxLevel - minLevel), dispatchQty);
  return {
    shareBelowMin: min.shortShare,
    shareAboveMax: max.stockedShare,
    shareBackordered: zero.shortShare,
    averageStock: zero.stock,
    belowMin: min.backorders,
    aboveMax: max.stock,
  };
}

/** The supplier's cost per period of setups, dispatches and its own stock: all that the hub's level does not affect. */
export function supplyCost(hub: Hub, dispatchQty: number, dispatchesPerBatch: number): number {
  const fixed = (hub.setupCost / dispatchesPerBatch + hub.dispatchCost) * hub.demand;
  return fixed / dispatchQty + (hub.supplierHolding * (dispatchesPerBatch - 1) * dispatchQty) / 2;
}

/** Prices a policy. With steady demand this is the paper's problem (P) where 0 ≤ s ≤ Q, and holds outside that too. */
export function price(hub: Hub, policy: Policy): Outcome {
  const { dispatchQty, dispatchesPerBatch } = policy;
  const varying = leadTimeDemand(hub);
  const levels = varying ? varyingLevels(hub, policy, varying) : steadyLevels(hub, policy);
  const dispatches = hub.demand / dispatchQty;

  const setupCost = (hub.setupCost * dispatches) / dispatchesPerBatch;
  const dispatchCost = hub.dispatchCost * dispatches;
  const hubHoldingCost = hub.hubHolding * levels.averageStock;
  const supplierHoldingCost = (hub.supplierHolding * (dispatchesPerBatch - 1) * dispatchQty) / 2;
  const underPenaltyCost = hub.underPenalty * levels.belowMin;
  const overPenaltyCost = hub.overPenalty * levels.aboveMax;
  return {
    totalCost: setupCost + dispatchCost + hubHoldingCost + supplierHoldingCost + underPenaltyCost + overPenaltyCost,
    setupCost,
    dispatchCost,
    hubHoldingCost,
    supplierHoldingCost,
    underPenaltyCost,
    overPenaltyCost,
    shareBelowMin: levels.shareBelowMin,
    shareAboveMax: levels.shareAboveMax,
    shareBackordered: levels.shareBackordered,
    averageStock: levels.averageStock,
  };
}

/** A policy with its cost per period. */
export interface Candidate extends Policy {
  readonly cost: number;
}

/**
 * How the supplier sizes and times its dispatches. Call g(Q) the cost at the hub under the shortfall that goes with Q.
 */
export interface DispatchRule {
  /**
   * The Q that minimises fixed/Q + extraHolding·Q/2 + g(Q), where `fixed` is A·D. Infinite if larger is always better.
   */
  bestQuantity(fixed: number, extraHolding: number): number;
  /** With an `extraHolding` below 0 and a g that may not be convex: all the local minima below `most`, and Infinity. */
  localMinima?(fixed: number, extraHolding: number, most: number): number[] | undefined;
  /** The policy with a given Q and k. */
  candidate(dispatchQty: number, dispatchesPerBatch: number): Candidate;
}
