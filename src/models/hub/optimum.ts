// The optimum of J. Shah and M. Goh, "Setting Operating Policies for Supply Hubs" (2002), problem (P). For each number
// of dispatches k, Q and s come from closed forms (regions.ts), or from Newton's method when demand varies
// (varying.ts). Whole packs are enumerated until a lower bound rules out the rest.
import { mustBe } from "../../shared/input-error";
import { TIE } from "../../shared/tolerances";
import { checkLevels, leadTimeDemand, type Candidate, type DispatchRule, type Hub, type Policy } from "./model";
import { steadyRule } from "./regions";
import { varyingRule } from "./varying";

function cheaper(one: Candidate, other: Candidate): Candidate {
  if (Math.abs(one.cost - other.cost) > TIE * one.cost) return other.cost < one.cost ? other : one;
  return other.dispatchesPerBatch < one.dispatchesPerBatch ? other : one;
}

/** The cheaper of the two whole numbers, of 1 or more, on either side of `ideal`. */
function rounded(ideal: number, candidateAt: (whole: number) => Candidate): Candidate {
  const below = Math.max(1, Math.floor(ideal));
  return ideal > below ? cheaper(candidateAt(below), candidateAt(below + 1)) : candidateAt(below);
}

/** A whole number of a policy, with the best policy for each value and a lower bound on its cost, least at `ideal`. */
interface Count {
  readonly ideal: number;
  candidateAt(count: number): Candidate;
  bound(count: number): number;
}

/** Only rounding error in a flat cost keeps a search going for more steps than this, so it then ends with its best. */
const MOST_STEPS = 4 ** 7;

/** Tries counts outwards from the ideal while the bound leaves room. Undefined if that takes more than `steps`. */
function searchOutwards({ ideal, candidateAt, bound }: Count, steps: number): Candidate | undefined {
  let best = rounded(ideal, candidateAt);
  const promising = (n: number): boolean => n >= 1 && Number.isSafeInteger(n) && bound(n) < best.cost * (1 - TIE);
  const isLastTry = steps >= MOST_STEPS;
  for (const direction of [-1, 1])
    for (let n = Math.floor(ideal) + direction; promising(n); n += direction) {
      if (steps-- === 0) return isLastTry ? best : undefined;
      best = cheaper(best, candidateAt(n));
    }
  return best;
}

export function checkBatches({ supplierHolding, setupCost }: Pick<Hub, "supplierHolding" | "setupCost">): void {
  if (supplierHolding === 0 && setupCost > 0)
    throw mustBe("supplierHolding", 0, "above 0 when there is a setupCost, or batches would grow without end");
}

/** The supplier's best answer to a hub's penalties. */
export function penaltyRule(hub: Hub): DispatchRule {
  checkLevels(hub);
  if (hub.underPenalty <= 0) throw mustBe("underPenalty", hub.underPenalty, "above 0");
  checkBatches(hub);
  if (hub.hubHolding === 0 && hub.overPenalty === 0)
    throw mustBe("hubHolding", 0, "above 0 when overPenalty is 0, or dispatches would grow without end");
  const varying = leadTimeDemand(hub);
  return varying ? varyingRule(hub, varying) : steadyRule(hub);
}

/** The rule's best Q for a given k. */
export function quantityWith(hub: Hub, rule: DispatchRule, k: number): number {
  return rule.bestQuantity((hub.setupCost / k + hub.dispatchCost) * hub.demand, (k - 1) * hub.supplierHolding);
}

/**
 * The supplier's cheapest policy, among whole packs if `packSize` is given.
 *
 * The cost is a term in the batch P = k·Q alone, A_p·D/P + h_p·P/2, plus a term in Q alone. So the best k is next to
 * the ratio of their minimisers, and the rule gives the best Q for each k.
 */
export function bestPolicy(hub: Hub, packSize?: number, rule = penaltyRule(hub)): Policy {
  const { demand, setupCost, dispatchCost, supplierHolding } = hub;
  const idealBatch = setupCost > 0 ? Math.sqrt((2 * setupCost * demand) / supplierHolding) : 0;
  const fixed = dispatchCost * demand;
  const minima = rule.localMinima?.(fixed, -supplierHolding, idealBatch);
  if (minima) return minima.map((quantity) => bestNear(hub, rule, idealBatch, quantity, packSize)).reduce(cheaper);
  return bestNear(hub, rule, idealBatch, rule.bestQuantity(fixed, -supplierHolding), packSize);
}

/** The best policy with whole k, and whole packs, around one minimiser of the term in Q. */
function bestNear(hub: Hub, rule: DispatchRule, idealBatch: number, minimiser: number, packSize?: number): Candidate {
  const { setupCost, dispatchCost } = hub;
  const candidate = (dispatchQty: number, k: number): Candidate => rule.candidate(dispatchQty, k);
  const quantityFor = (k: number): number => quantityWith(hub, rule, k);
  const idealQty = Math.max(packSize ?? 0, minimiser);
  const idealK = idealBatch > idealQty ? idealBatch / idealQty : 1;
  if (packSize === undefined) {
    if (idealQty === 0 || (setupCost + dispatchCost === 0 && quantityFor(1) === 0))
      throw mustBe(
        "dispatchCost",
        dispatchCost,
        "above 0 unless packSize is given, or dispatches would shrink to nothing",
      );
    return rounded(idealK, (k) => candidate(quantityFor(k), k));
  }

  const dispatches: Count = {
    ideal: idealK,
    candidateAt: (k) => rounded(quantityFor(k) / packSize, (packs) => candidate(packs * packSize, k)),
    bound: (k) => candidate(Math.max(packSize, quantityFor(k)), k).cost,
  };
  const packs: Count = {
    ideal: (idealK > 1 ? idealQty : quantityFor(1)) / packSize,
    candidateAt: (n) => rounded(idealBatch / (n * packSize), (k) => candidate(n * packSize, k)),
    bound: (n) => candidate(n * packSize, Math.max(1, idealBatch / (n * packSize))).cost,
  };
  // Either search proves the optimum, but the one along which the cost is flat may take very long to.
  for (let steps = 4; ; steps *= 4) {
    const best = searchOutwards(dispatches, steps) ?? searchOutwards(packs, steps);
    if (best) return best;
  }
}
