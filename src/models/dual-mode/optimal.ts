/**
 * The quantities that the parties choose: Ma, Ying and Guan (2012), equations (3) and (4), by nested root finding.
 * In every mode the key quantity is a newsvendor's response to the matching quantity. With that response substituted,
 * the marginal gain from a matching part is decreasing, so its root is the optimum or the equilibrium.
 */
import { mustBe } from "../../shared/input-error";
import { findRoot, leastWholePassing } from "../../shared/numerics/roots";
import { marketOf, outcomeOf, type Chain, type Mode, type Outcome } from "./profit";
import type { Market } from "./sales";

/** Money per unit, as whoever chooses a quantity sees it. */
interface Stakes {
  /** What a sale is worth to the party that chooses Q₁, and what a key part costs it. */
  readonly saleValue: number;
  readonly keyOutlay: number;
  /** What starting a matching part costs the party that chooses Q₂. */
  readonly matchingOutlay: number;
}

/** A gain below this share of what is at stake is none, so that a tie goes to the smaller quantity. */
const TIE = 1e-12;
/** A step to one side of a jump in a discrete law, as a share of the quantity. */
const ASIDE = 1e-13;

function stakesOf(chain: Chain, mode: Mode, market: Market): Stakes {
  const saleValue = chain.price + chain.shortagePenalty;
  switch (mode) {
    case "vmi":
      return {
        saleValue: saleValue - chain.matchingPrice,
        keyOutlay: chain.keyPrice,
        matchingOutlay: chain.matchingCost,
      };
    case "ordering":
      return { saleValue, keyOutlay: chain.keyPrice, matchingOutlay: chain.matchingPrice * market.meanYield };
    case "centralized":
      return { saleValue, keyOutlay: chain.keyCost, matchingOutlay: chain.matchingCost };
  }
}

/** Equations (4), (7) and (12): the last key part is used with a chance that just pays for it. */
function bestKeyQty(market: Market, { saleValue, keyOutlay }: Stakes, matchingQty: number): number {
  if (saleValue <= 0 || matchingQty === 0) return 0;
  const breakEven = (keyOutlay / saleValue) * (1 + TIE) || TIE;
  const excess = (keyQty: number): number =>
    market.demand.sf(keyQty) * market.yieldAbove(keyQty / matchingQty) - breakEven;
  if (!(excess(0) > 0)) return 0;
  // A discrete demand's jumps are tried first, since a root finder reaches one only by bisection.
  const jumps = market.demand.atoms?.values ?? [];
  const next = jumps.length && leastWholePassing((k) => k === jumps.length || excess(jumps[k]) <= 0, 0, jumps.length);
  const justBelow = next < jumps.length ? jumps[next] * (1 - 2 * Number.EPSILON) : Infinity;
  if (justBelow < matchingQty && excess(justBelow) > 0) return jumps[next];
  const low = next > 0 ? Math.max(jumps[next - 1], 0) : 0;
  return findRoot(excess, low, Math.min(justBelow, matchingQty), 1e-30 * matchingQty);
}

/** What the last matching part started brings in for whoever chooses Q₂: equations (3), (6) and (11). */
function marginalIncome(chain: Chain, mode: Mode, market: Market, stakes: Stakes, matchingQty: number): number {
  const keyQty = bestKeyQty(market, stakes, matchingQty);
  // A discrete yield can match the key parts exactly. Counting that yield as short picks the largest equilibrium.
  const ratio = (keyQty / matchingQty) * (1 + ASIDE);
  const sales = market.marginalCover(0, ratio, matchingQty);
  if (mode === "vmi") {
    const covered = chain.supplierPenalty > 0 ? sales + market.marginalCover(ratio, 1, matchingQty) : 0;
    return chain.matchingPrice * sales + chain.supplierPenalty * covered;
  }
  // One party choosing both must then buy key parts in step, and pays for those that a better yield does not use.
  const used = market.demand.sf(keyQty * (1 - ASIDE)) * market.yieldAbove(ratio);
  return stakes.saleValue * sales - ratio * Math.max(stakes.keyOutlay - stakes.saleValue * used, 0);
}

/** Free matching parts have a best quantity only if some quantity is sure to be enough. */
function checkBounded(chain: Chain, mode: Mode, { keyOutlay, matchingOutlay }: Stakes): void {
  if (matchingOutlay > 0) return;
  const anyYield = !chain.yieldRate.atoms && chain.yieldRate.min <= 0;
  const anyDemand = chain.demand.max === Infinity && (keyOutlay === 0 || (mode === "vmi" && chain.supplierPenalty > 0));
  if (anyYield || anyDemand) {
    const argument = mode === "ordering" ? "matchingPrice" : "matchingCost";
    throw mustBe(argument, 0, "above 0, or one more matching part would always be better");
  }
}

function bestMatchingQty(chain: Chain, mode: Mode, market: Market, stakes: Stakes): number {
  if (market.meanYield === 0) return 0;
  const income = (matchingQty: number): number => marginalIncome(chain, mode, market, stakes, matchingQty);
  const typical = market.meanDemand / market.meanYield;
  const least = 1e-12 * market.meanDemand;
  const first = income(least);
  const atStake = mode === "vmi" ? first : stakes.saleValue * market.meanYield;
  const outlay = stakes.matchingOutlay > 0 ? stakes.matchingOutlay * (1 + TIE) : TIE * atStake;
  if (first <= outlay) return 0;
  checkBounded(chain, mode, stakes);

  const known = new Map([[least, first - outlay]]);
  const gain = (matchingQty: number): number => {
    if (!known.has(matchingQty)) known.set(matchingQty, income(matchingQty) - outlay);
    return known.get(matchingQty) as number;
  };
  let [low, high] = [typical, typical];
  for (let stride = 1.25; gain(high) > 0 && high < 1e30 * typical; stride *= stride)
    [low, high] = [high, high * stride];
  for (let stride = 1.25; gain(low) <= 0; stride *= stride) [low, high] = [Math.max(low / stride, least), low];
  const jumps = chain.demand.atoms && chain.yieldRate.atoms;
  return findRoot(gain, low, high, (jumps ? 1e-14 : 1e-12) * low);
}

/** Drops the last digits, in which the search differs from a round answer at a jump. */
const tidy = (quantity: number): number => Number(quantity.toPrecision(12));

/**
 * Under VMI, the Nash equilibrium of the assembler and the matching supplier. Otherwise the best quantities for the
 * assembler ("ordering") or for the whole chain ("centralized").
 */
export function optimalOutcome(chain: Chain, mode: Mode, market = marketOf(chain)): Outcome {
  const stakes = stakesOf(chain, mode, market);
  const matchingQty = bestMatchingQty(chain, mode, market, stakes);
  const keyQty = bestKeyQty(market, stakes, matchingQty);
  return outcomeOf(chain, { keyQty: tidy(keyQty), matchingQty: tidy(matchingQty) }, mode, market);
}
