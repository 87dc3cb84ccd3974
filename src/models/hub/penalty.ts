import { mustBe } from "../../shared/input-error";
import { price, type Hub } from "./model";
import { bestPolicy } from "./optimum";

/** How the supplier answers a penalty. */
interface Response {
  readonly penalty: number;
  readonly dispatchQty: number;
  readonly dispatchesPerBatch: number;
  readonly shareBelowMin: number;
  /** E[(min − X)⁺], in units. */
  readonly meanShortage: number;
}

const PRECISION = 1e-10;

/**
 * The least under-penalty at which the supplier's best policy is below the minimum for at most `target` of the time.
 *
 * That share does not fall steadily with the penalty: it can jump up where the supplier moves to more, smaller
 * dispatches, so bisection could miss the least one. But the mean shortage s²/2Q and the quantity Q both do fall,
 * which bounds the share s/Q over a whole range of penalties. Ranges are halved, lowest first, until that rules them out.
 */
export function leastPenalty(terms: Omit<Hub, "underPenalty">, target: number): number {
  const respond = (penalty: number): Response => {
    const hub = { ...terms, underPenalty: penalty };
    const policy = bestPolicy(hub);
    const { shareBelowMin, underPenaltyCost } = price(hub, policy);
    const { dispatchQty, dispatchesPerBatch } = policy;
    return { penalty, dispatchQty, dispatchesPerBatch, shareBelowMin, meanShortage: underPenaltyCost / penalty };
  };
  const meets = (response: Response): boolean => response.shareBelowMin <= target;

  function leastAbove(low: Response, high: Response): Response | undefined {
    const narrow = high.penalty <= low.penalty * (1 + PRECISION);
    if (meets(high) && narrow) return high;
    if (!meets(high)) {
      const leastShare = Math.sqrt((2 * high.meanShortage) / Math.max(low.dispatchQty, high.dispatchQty));
      // While the hub never reaches its minimum Q need not fall, so such ranges are kept short.
      const bounded = low.shareBelowMin < 1 || high.penalty < 1.05 * low.penalty;
      // For one k the share does fall steadily.
      if (narrow || (bounded && (!(leastShare <= target) || low.dispatchesPerBatch === high.dispatchesPerBatch)))
        return undefined;
    }
    const middle = respond(Math.sqrt(low.penalty) * Math.sqrt(high.penalty));
    return leastAbove(low, middle) ?? leastAbove(middle, high);
  }

  // With s/Q ≤ (h + p_e)/p_s at every Q, this penalty is always enough.
  const high = respond((2 * (terms.hubHolding + terms.overPenalty)) / target || 1);
  let low = high;
  while ((meets(low) || low.dispatchesPerBatch > 1) && low.penalty > 1e-200) low = respond(low.penalty / 16);
  const least = meets(high) && !meets(low) ? leastAbove(low, high) : undefined;
  if (!least) throw mustBe("targetShareBelowMin", target, "a share that some penalty can reach with these costs");
  return least.penalty;
}
