import { mustBe } from "../input-error";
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

/** Tries whole numbers outwards from `ideal`, for as long as a lower bound that is least there leaves room. */
function searchOutwards(ideal: number, candidateAt: (n: number) => Candidate, bound: (n: number) => number): Candidate {
  let best = rounded(ideal, candidateAt);
  const promising = (n: number): boolean => n >= 1 && Number.isSafeInteger(n) && bound(n) < best.cost * (1 - TIE);
  for (let n = Math.floor(ideal) - 1; promising(n); n--) best = cheaper(best, candidateAt(n));
  for (let n = Math.floor(ideal) + 1; promising(n); n++) best = cheaper(best, candidateAt(n));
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

  // Count whichever there are fewer of, dispatches in a batch or packs in a dispatch, and round the other.
  if (idealK <= idealQty / packSize)
    return searchOutwards(
      idealK,
      (k) => rounded(quantityFor(k) / packSize, (packs) => candidate(packs * packSize, k)),
      (k) => candidate(Math.max(packSize, quantityFor(k)), k).cost,
    );
  return searchOutwards(
    idealQty / packSize,
    (packs) => rounded(idealBatch / (packs * packSize), (k) => candidate(packs * packSize, k)),
    (packs) => candidate(packs * packSize, Math.max(1, idealBatch / (packs * packSize))).cost,
  );
}
