import { showNumber } from "../../shared/input-error";
import { normalCdf } from "../../shared/numerics/normal";
import { NEGLIGIBLE } from "../../shared/tolerances";
import { skewOf } from "./model";
import { vendorSaving, type CommitmentPlan } from "./plan";
import { largestCommitment } from "./search";

type Notes = (string | false)[];

/** Warnings that an assumption is strained. */
export function notesOn(plan: CommitmentPlan): Notes {
  const { demand, serviceLevel } = plan.model.channels;
  const { surplus, buyerSafetyStock, regionalSafetyStock, centralSafetyStock, commitment } = plan.outcome;
  const belowZero = demand.family === "normal" ? normalCdf(-demand.mean / demand.sd) : 0;
  // The surplus forgets where it started in about 1/z² periods.
  const settling = (demand.sd / (demand.mean - commitment)) ** 2;
  return [
    belowZero > 0.05 &&
      `Normal demand with this spread is below 0 in ${Math.round(100 * belowZero)}% of periods: gamma may fit better.`,
    !demand.atoms &&
      skewOf(demand) > 3 &&
      "Demand is so skewed that the stocks are approximate: they may be off by a few percent of the largest one.",
    settling > 400 &&
      surplus > demand.mean &&
      `The commitment is so near mean demand that the surplus takes some ${showNumber(Number(settling.toPrecision(2)))} ` +
        "periods to settle at its average, and a small fall in demand would make it grow without end.",
    serviceLevel < 0.5 && "The service level is below 50%: most periods have a shortage.",
    Math.min(buyerSafetyStock, regionalSafetyStock, centralSafetyStock) < -NEGLIGIBLE * demand.sd &&
      "A negative safety stock means that less than mean demand meets the service level; it counts as a saving.",
  ];
}

/** Notes on a commitment that a search chose, where it lies at a corner. `ifNone` says why it is 0. */
function notesOnChoice(plan: CommitmentPlan, ifNone: string): Notes {
  const { model, outcome } = plan;
  const { demand } = model.channels;
  const largest = largestCommitment(model);
  if (largest === 0) return ["No commitment is possible: no whole number above 0 is below mean demand."];
  if (outcome.commitment === 0) return [ifNone];
  return [
    demand.sd === 0 &&
      "Demand never varies, so all of it could be committed; this is the largest commitment below mean demand.",
    demand.sd > 0 &&
      !model.isWhole &&
      outcome.commitment === largest &&
      "This is as near mean demand as the search goes.",
  ];
}

export function notesOnJointPlan(plan: CommitmentPlan): Notes {
  return [...notesOnChoice(plan, "No commitment pays: it would cost more than it saves."), ...notesOn(plan)];
}

/** `isGiven` tells a discount that the user is trying from the vendor's best. */
export function notesOnDeal(plan: CommitmentPlan, isGiven: boolean): Notes {
  const ifNone = isGiven
    ? "This discount is too small: the buyer would not commit."
    : "No discount pays: it would cost the vendor more than it saves.";
  return [
    ...notesOnChoice(plan, ifNone),
    plan.discount === 0 &&
      plan.outcome.commitment > 0 &&
      "No discount pays: this commitment costs the buyer nothing extra, and a larger one is not worth its discount.",
    vendorSaving(plan) < -NEGLIGIBLE * Math.abs(plan.baseline.vendorCost) &&
      "The vendor would lose money compared with no commitment.",
    ...notesOn(plan),
  ];
}
