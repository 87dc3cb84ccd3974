import { price, type DispatchRule, type Hub } from "./model";

/**
 * A range of dispatch quantities over which the best policy has one closed form.
 *
 * Being at level x costs G(x) = h·x⁺ + p_s·(min − x)⁺ + p_e·(x − max)⁺ per period, which is convex with corners at 0,
 * min and max. The best cycle of length Q starts and ends at levels with the same G. As Q grows from 0 those levels
 * move apart from the minimum of G, and a new region begins whenever either passes a corner.
 */
interface Region {
  /** The least Q of the region, and the best shortfall there. */
  readonly from: number;
  readonly shortfall: number;
  /** ds/dQ: the part of any further quantity that goes to the low end of the cycle. */
  readonly downward: number;
  /** How fast G at the cycle's ends rises with Q. It plays the part of the holding cost in an EOQ. */
  readonly holding: number;
  /** Q times G at the ends, less the integral of G over the cycle, at `from`. At the best Q this equals A·D. */
  readonly area: number;
}

/** The rule for steady demand, in closed form. */
export function steadyRule(hub: Hub): DispatchRule {
  const regions = regionsOf(hub);
  return {
    bestQuantity: (fixed, extraHolding) => bestQuantity(regions, fixed, extraHolding),
    candidate(dispatchQty, dispatchesPerBatch) {
      const shortfall = bestShortfall(regions, dispatchQty);
      const cost = price(hub, { dispatchQty, shortfall, dispatchesPerBatch }).totalCost;
      return { dispatchQty, shortfall, dispatchesPerBatch, cost };
    },
  };
}

function regionsOf({ hubHolding, underPenalty, overPenalty, minLevel, maxLevel }: Hub): Region[] {
  const band = maxLevel - minLevel;
  const regions: Region[] = [];
  // The cycle's ends, measured from the minimum. With a penalty below the holding cost, G is least at an empty hub.
  let low = underPenalty < hubHolding ? -minLevel : 0;
  let high = low;
  for (let from = 0, area = 0; ;) {
    const fall = low > -minLevel ? underPenalty - hubHolding : underPenalty;
    const rise = high < 0 ? hubHolding - underPenalty : high < band ? hubHolding : hubHolding + overPenalty;
    const [downward, upward] = [rise / (fall + rise), fall / (fall + rise)];
    const holding = fall * downward;
    regions.push({ from, shortfall: -low, downward, holding, area });

    const nextCorner = high < 0 ? 0 : band;
    const untilLow = low > -minLevel ? (low + minLevel) / downward : Infinity;
    const untilHigh = high < band ? (nextCorner - high) / upward : Infinity;
    const width = Math.min(untilLow, untilHigh);
    if (!(width < Infinity)) return regions;
    low = width === untilLow ? -minLevel : low - downward * width;
    high = width === untilHigh ? nextCorner : high + upward * width;
    area += holding * width * (from + width / 2);
    from += width;
  }
}

/** The best shortfall for a given dispatch quantity. */
function bestShortfall(regions: readonly Region[], quantity: number): number {
  const { from, shortfall, downward } = regions.findLast((region) => region.from <= quantity) ?? regions[0];
  return shortfall + downward * (quantity - from);
}

/** Solves area(Q) + extraHolding·Q²/2 = fixed. */
function bestQuantity(regions: readonly Region[], fixed: number, extraHolding: number): number {
  const remainder = ({ from, area }: Region): number => fixed - area - (extraHolding * from * from) / 2;
  const region = regions.findLast((candidate) => remainder(candidate) >= 0) ?? regions[0];
  const holding = region.holding + extraHolding;
  return holding > 0 ? Math.sqrt(region.from ** 2 + (2 * remainder(region)) / holding) : Infinity;
}
