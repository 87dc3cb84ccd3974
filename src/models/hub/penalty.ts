// The inverse of optimum.ts: from a share of time below the minimum to the penalty that brings it about. The method is
// branch and bound over intervals of the penalty, since that share is not monotone in it.
import { mustBe } from "../../shared/input-error";
import { findRoot } from "../../shared/numerics/roots";
import { leadTimeDemand, price, type Hub } from "./model";
import { bestPolicy, penaltyRule, quantityWith } from "./optimum";

type Terms = Omit<Hub, "underPenalty">;

/** The supplier's best policy at a penalty. */
interface Response {
  readonly penalty: number;
  readonly dispatchQty: number;
  readonly dispatchesPerBatch: number;
  readonly shareBelowMin: number;
  /** E[(min − X)⁺], in units. */
  readonly meanShortage: number;
}

/** The relative error allowed in the penalty. */
const PRECISION = 1e-10;

/** Where a bound on the share is only approximate, it is used on intervals whose ends are within this ratio. */
const SHORT_INTERVAL = 1.05;

/** The search for a penalty that misses the target gives up below this. */
const LEAST_PENALTY = 1e-200;

function respond(terms: Terms, penalty: number): Response {
  const hub = { ...terms, underPenalty: penalty };
  const policy = bestPolicy(hub);
  const { shareBelowMin, underPenaltyCost } = price(hub, policy);
  const { dispatchQty, dispatchesPerBatch } = policy;
  return { penalty, dispatchQty, dispatchesPerBatch, shareBelowMin, meanShortage: underPenaltyCost / penalty };
}

/**
 * With steady demand, whether every penalty between two that miss the target misses it too. The mean shortage s²/2Q and
 * the quantity Q both fall as the penalty rises, which bounds the share s/Q from below.
 */
function steadyMisses(low: Response, high: Response, target: number): boolean {
  // Q need not fall while the hub never reaches its minimum.
  if (low.shareBelowMin >= 1 && high.penalty >= SHORT_INTERVAL * low.penalty) return false;
  const leastShare = Math.sqrt((2 * high.meanShortage) / Math.max(low.dispatchQty, high.dispatchQty));
  return !(leastShare <= target) || low.dispatchesPerBatch === high.dispatchesPerBatch;
}

/**
 * The same when demand varies. For each k the share is least at the higher penalty, so the lower one's k is tried
 * there.
 */
function varyingMisses(terms: Terms, low: Response, high: Response, target: number): boolean {
  const k = low.dispatchesPerBatch;
  if (k === high.dispatchesPerBatch) return true;
  if (Math.abs(k - high.dispatchesPerBatch) > 1 && high.penalty >= SHORT_INTERVAL * low.penalty) return false;
  const hub = { ...terms, underPenalty: high.penalty };
  const rule = penaltyRule(hub);
  return !(price(hub, rule.candidate(quantityWith(hub, rule, k), k)).shareBelowMin <= target);
}

/**
 * The least under-penalty at which the supplier's best policy is below the minimum for at most `target` of the time.
 *
 * For one number of dispatches k, that share falls as the penalty rises. But it can jump up where k changes, so plain
 * bisection could miss the least penalty. Intervals are halved, lowest first, and dropped once a bound rules them out.
 */
export function leastPenalty(terms: Terms, target: number): number {
  const varies = leadTimeDemand({ ...terms, underPenalty: 0 }) !== undefined;
  const meets = (response: Response): boolean => response.shareBelowMin <= target;

  /** Brent's method, for ends with the same k. It ends with a penalty tried on each side of the root. */
  function crossing(low: Response, high: Response): Response {
    let least = high;
    const excess = (logRatio: number): number => {
      const response = respond(terms, low.penalty * Math.exp(logRatio));
      if (meets(response) && response.penalty < least.penalty) least = response;
      return response.shareBelowMin - target;
    };
    findRoot(excess, 0, Math.log(high.penalty / low.penalty), PRECISION);
    return least;
  }

  function leastAbove(low: Response, high: Response): Response | undefined {
    if (high.penalty <= low.penalty * (1 + PRECISION)) return meets(high) ? high : undefined;
    if (meets(high)) {
      if (varies && low.dispatchesPerBatch === high.dispatchesPerBatch) return crossing(low, high);
    } else if (varies ? varyingMisses(terms, low, high, target) : steadyMisses(low, high, target)) return undefined;
    const middle = respond(terms, Math.sqrt(low.penalty) * Math.sqrt(high.penalty));
    return leastAbove(low, middle) ?? leastAbove(middle, high);
  }

  // At the best shortfall p_s·P(X < min) = h·P(X > 0) + p_e·P(X > max). So a penalty above (h + p_e)/target always
  // meets the target, and one below h·(1 − target)/target never does.
  const high = respond(terms, (2 * (terms.hubHolding + terms.overPenalty)) / target || 1);
  const tooLow = varies ? (terms.hubHolding * (1 - target)) / target : 0;
  const lowerMayMeet = (response: Response): boolean =>
    meets(response) || (response.dispatchesPerBatch > 1 && response.penalty > tooLow);
  let low = high;
  while (lowerMayMeet(low) && low.penalty > LEAST_PENALTY) low = respond(terms, low.penalty / 16);
  const least = meets(high) && !meets(low) ? leastAbove(low, high) : undefined;
  if (!least) throw mustBe("targetShareBelowMin", target, "a share that some penalty can reach with these costs");
  return least.penalty;
}
