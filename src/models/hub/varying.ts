import type { GammaDemand } from "../../shared/gamma-loss";
import { newtonRoot } from "../../shared/numerics/roots";
import type { DispatchRule, Hub } from "./model";
import { QuantitySearch, shortfallSlopeOf, type Cycle } from "./quantity-search";
import { steadyRule } from "./regions";

/** The relative error allowed in the first-order condition for the shortfall. */
const TOLERANCE = 1e-11;

/**
 * The rule when demand over the lead time varies. The cost at the hub is the mean of a function that is convex in the
 * level, and the level is linear in (Q, s), so the first-order conditions give the global optimum. That for s is
 *
 *     h·P(X > 0) + p_e·P(X > max) = p_s·P(X < min)
 */
export function varyingRule(hub: Hub, varying: GammaDemand): DispatchRule {
  const { hubHolding: holding, underPenalty: under, overPenalty: over, minLevel } = hub;
  const band = hub.maxLevel - minLevel;
  const sd = Math.sqrt(varying.variance);
  // By Cantelli's inequality, the level that costs least on average is within these distances below 0 and above max.
  const spread = Math.sqrt(under / (holding + over));
  const [belowZero, aboveMax] = [Math.min(varying.mean, sd / spread), sd * spread];

  function cycleAt(quantity: number, guess = steadyRule(hub).candidate(quantity, 1).shortfall): Cycle {
    const { shortfall, zero, min, max, within } = newtonRoot(
      (shortfall) => {
        const zero = varying.overCycle(minLevel - shortfall, quantity);
        const min = varying.overCycle(-shortfall, quantity);
        const max = varying.overCycle(-shortfall - band, quantity);
        // What one more unit of shortfall adds and saves. Both are 0 over a range of levels that cost nothing.
        const added = under * min.shortShare;
        const saved = holding * zero.stockedShare + over * max.stockedShare;
        const [addedSlope, savedSlope] = [under * min.within, holding * zero.within + over * max.within];
        const value = added === saved ? 0 : Math.log(added / saved);
        const slope = (addedSlope / added + savedSlope / saved) / quantity;
        return { value, slope, shortfall, zero, min, max, within: addedSlope + savedSlope };
      },
      guess,
      -band - aboveMax,
      minLevel + belowZero + quantity,
      TOLERANCE,
    );
    const position = holding * zero.position + under * min.position + over * max.position;
    const shortfallSlope = shortfallSlopeOf(position, within);
    const slope = (holding * zero.chordGap + under * min.chordGap + over * max.chordGap) / quantity;
    const cost = holding * zero.stock + under * min.backorders + over * max.stock;
    const curvature = within * shortfallSlope * (1 - shortfallSlope) - 2 * slope;
    return { quantity, shortfall, shortfallSlope, cost, slope, curvature };
  }

  const sum = holding + under + over;
  const finalSlope = (under * (holding + over)) / (2 * sum);
  return new QuantitySearch(hub, {
    isConvex: true,
    finalSlope,
    steepest: finalSlope,
    offset: holding * minLevel + Math.min(under, over) * band + (sum * sd) / 2,
    cycleAt,
  });
}
