import { mustBe } from "../../shared/input-error";
import { checkLevels, price, type Hub, type Policy } from "./model";
import { bestQuantity, bestShortfall, regionsOf } from "./regions";

/** Costs within this fraction of each other tie. */
const TIE = 1e-12;

interface Candidate extends Policy {
  readonly cost: number;
}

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

/** Tries counts outwards from the ideal while the bound leaves room. Undefined if that takes more than `steps`. */
function searchOutwards({ ideal, candidateAt, bound }: Count, steps: number): Candidate | undefined {
  let best = rounded(ideal, candidateAt);
  const promising = (n: number): boolean => n >= 1 && Number.isSafeInteger(n) && bound(n) < best.cost * (1 - TIE);
  for (const direction of [-1, 1])
    for (let n = Math.floor(ideal) + direction; promising(n); n += direction) {
      if (steps-- === 0) return undefined;
      best = cheaper(best, candidateAt(n));
    }
  return best;
}

function checkSolvable(hub: Hub): void {
  checkLevels(hub);
  if (hub.underPenalty <= 0) throw mustBe("underPenalty", hub.underPenalty, "above 0");
  if (hub.supplierHolding === 0 && hub.setupCost > 0)
    throw mustBe("supplierHolding", 0, "above 0 when there is a setupCost, or batches would grow without end");
  if (hub.hubHolding === 0 && hub.overPenalty === 0)
    throw mustBe("hubHolding", 0, "above 0 when overPenalty is 0, or dispatches would grow without end");
}

/**
 * The supplier's cheapest policy, among whole packs if `packSize` is given.
 *
 * The cost is a term in the batch P = k·Q alone, A_p·D/P + h_p·P/2, plus a term in Q alone, and each has one minimum.
 * So the best k is next to the ratio of the two ideals, and for a given k the best Q has a closed form.
 */
export function bestPolicy(hub: Hub, packSize?: number): Policy {
  checkSolvable(hub);
  const { demand, setupCost, dispatchCost, supplierHolding } = hub;
  const regions = regionsOf(hub);
  const candidate = (dispatchQty: number, dispatchesPerBatch: number): Candidate => {
    const shortfall = bestShortfall(regions, dispatchQty);
    const cost = price(hub, { dispatchQty, shortfall, dispatchesPerBatch }).totalCost;
    return { dispatchQty, shortfall, dispatchesPerBatch, cost };
  };
  const quantityFor = (k: number): number =>
    bestQuantity(regions, (setupCost / k + dispatchCost) * demand, (k - 1) * supplierHolding);

  const idealBatch = setupCost > 0 ? Math.sqrt((2 * setupCost * demand) / supplierHolding) : 0;
  const idealQty = Math.max(packSize ?? 0, bestQuantity(regions, dispatchCost * demand, -supplierHolding));
  const idealK = idealBatch > idealQty ? idealBatch / idealQty : 1;
  if (packSize === undefined) {
    if (idealQty === 0 || quantityFor(1) === 0)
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
