// From a fill rate to the terms of a hub agreement. This goes beyond Shah and Goh, who take the terms as given. For
// each Q the fill rate fixes the reorder point, and Q and k are then found as in optimum.ts.
import { GammaDemand } from "../../shared/gamma-loss";
import { mustBe } from "../../shared/input-error";
import { leadTimeDemand, type DispatchRule, type Hub } from "./model";
import { bestPolicy, checkBatches } from "./optimum";
import { notesOnInputs, planOf, type HubPlan } from "./plan";
import { QuantitySearch, shortfallSlopeOf, type Cycle } from "./quantity-search";

/** The share of time that stock spends below the minimum, and likewise above the maximum. */
const OUTSIDE = 0.05;

/**
 * From this fill rate up, and with a standard deviation up to the mean, the stock needed is convex in Q. That was found
 * numerically, as was the fact that it is not so for lower rates or wider spreads.
 */
const CONVEX_FROM = 0.8;

export interface Target extends Omit<Hub, "minLevel" | "maxLevel" | "underPenalty" | "overPenalty"> {
  /** The share of time in stock. */
  readonly fillRate: number;
}

/** A plan whose hub has the levels to agree, priced with no penalties. */
export interface HubLimits extends HubPlan {
  /** At this penalty, and none above the maximum, the plan's reorder point is the supplier's best for its Q. */
  readonly underPenalty: number;
}

/** The rule that holds just enough stock for a fill rate, at a hub whose minimum is 0. */
function fillRateRule(hub: Hub, varying: GammaDemand, fillRate: number): DispatchRule {
  const { hubHolding } = hub;
  function cycleAt(quantity: number, guess?: number): Cycle {
    const { safety, losses } = varying.safetyFor(fillRate, quantity, guess && -guess);
    const { stock, within, position, chordGap, startDensity, endDensity } = losses;
    // The parts of a further unit of Q by which the cycle's lowest level falls and its highest rises.
    const down = shortfallSlopeOf(position, within);
    const up = 1 - down;
    const downSlope = (endDensity * up * up - startDensity * down * down) / within;
    return {
      quantity,
      shortfall: -safety,
      shortfallSlope: down,
      cost: hubHolding * stock,
      slope: hubHolding * (chordGap / quantity + fillRate * (0.5 - down)),
      curvature: hubHolding * (within * down * up - (2 * chordGap) / quantity - fillRate * quantity * downSlope),
    };
  }
  return new QuantitySearch(hub, {
    isConvex: varying.variance === 0 || (fillRate >= CONVEX_FROM && varying.variance <= varying.mean ** 2),
    finalSlope: (hubHolding * fillRate * fillRate) / 2,
    steepest: hubHolding * fillRate,
    offset: hubHolding * Math.sqrt(varying.variance) * (Math.sqrt(fillRate / (1 - fillRate)) + 1),
    cycleAt,
  });
}

/**
 * The cheapest policy with the target's fill rate, among whole packs if `packSize` is given, and the terms that fit it.
 */
export function limitsFor(target: Target, packSize?: number): HubLimits {
  const { fillRate, demand, demandSd, leadTime, leadTimeSd, dispatchCost, setupCost, hubHolding } = target;
  if (hubHolding === 0) throw mustBe("hubHolding", 0, "above 0, or dispatches would grow without end");
  checkBatches(target);
  // Written out, since spreading the target takes longer than the search.
  const hubWith = (minLevel: number, maxLevel: number): Hub => ({
    demand,
    demandSd,
    leadTime,
    leadTimeSd,
    dispatchCost,
    setupCost,
    hubHolding,
    supplierHolding: target.supplierHolding,
    minLevel,
    maxLevel,
    underPenalty: 0,
    overPenalty: 0,
  });
  const open = hubWith(0, 0);
  const varying = leadTimeDemand(open) ?? new GammaDemand(0, 0);
  const policy = bestPolicy(open, packSize, fillRateRule(open, varying, fillRate));
  const { dispatchQty, dispatchesPerBatch, shortfall } = policy;

  const levelExceeded = (share: number): number =>
    share < fillRate ? Math.max(0, -shortfall - varying.safetyFor(share, dispatchQty).safety) : 0;
  const hub = hubWith(levelExceeded(1 - OUTSIDE), levelExceeded(OUTSIDE));
  const plan = planOf(hub, { dispatchQty, dispatchesPerBatch, shortfall: hub.minLevel + shortfall });
  // The first-order condition for the reorder point: h·P(X > 0) = p_s·P(X < min).
  return Object.assign(plan, { underPenalty: (hubHolding * fillRate) / Math.max(OUTSIDE, 1 - fillRate) });
}

export function notesOnLimits(plan: HubLimits): (string | false)[] {
  return [
    plan.hub.minLevel === 0 &&
      "At this fill rate the hub is empty at least 5% of the time, so the minimum is 0 and the penalty is on backorders.",
    ...notesOnInputs(plan),
  ];
}
