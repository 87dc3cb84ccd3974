import { bestDeal, responseTo } from "./discount";
import { tabulatedStocks } from "./gamma-table";
import { modelOf, outcomeAt, type Channels, type Model, type Outcome } from "./model";
import { bestCommitment } from "./search";

/** A commitment, priced beside having none. */
export interface CommitmentPlan {
  readonly model: Model;
  readonly outcome: Outcome;
  /** The outcome at a commitment of 0. */
  readonly baseline: Outcome;
  /** λ, and the money λ·p that it takes off each committed unit. Both are 0 where no discount is in question. */
  readonly discount: number;
  readonly discountPerUnit: number;
}

function planOf(model: Model, commitment: number, discount = 0, price = 0): CommitmentPlan {
  const outcome = outcomeAt(model, commitment);
  return { model, outcome, baseline: outcomeAt(model, 0), discount, discountPerUnit: discount * price };
}

export function givenPlan(channels: Channels, commitment: number): CommitmentPlan {
  return planOf(modelOf(channels), commitment);
}

/** The integrated model, section IV.6.1. */
export function jointPlan(channels: Channels): CommitmentPlan {
  const model = modelOf(channels);
  const quick = tabulatedStocks(channels, model.quick.lowestDemand) ?? model.quick;
  return planOf(model, bestCommitment({ ...model, quick }));
}

/** The channel model, section IV.6.2: the response to `discount`, or to the vendor's best one if none is given. */
export function discountPlan(channels: Channels, price: number, discount?: number): CommitmentPlan {
  const model = modelOf(channels);
  const deal = discount === undefined ? bestDeal(model, price) : responseTo(model, price, discount);
  return planOf(model, deal.commitment, deal.discount, price);
}

/** The discount that changes hands each period. */
export function discountPaid({ outcome, discountPerUnit }: CommitmentPlan): number {
  return discountPerUnit * outcome.commitment;
}

export function buyerSaving(plan: CommitmentPlan): number {
  return plan.baseline.buyerCost - plan.outcome.buyerCost + discountPaid(plan);
}

export function vendorSaving(plan: CommitmentPlan): number {
  return plan.baseline.vendorCost - plan.outcome.vendorCost - discountPaid(plan);
}

/** Π: the payment per period from vendor to buyer that leaves each with half the saving, equation (4.47). */
export function evenTransfer(plan: CommitmentPlan): number {
  return (vendorSaving(plan) - buyerSaving(plan)) / 2;
}

/** The same as money off each committed unit, equation (4.48), if any unit is committed. */
export function evenDiscount(plan: CommitmentPlan): number | undefined {
  return plan.outcome.commitment > 0 ? evenTransfer(plan) / plan.outcome.commitment : undefined;
}

/** How many standard deviations the commitment lies below mean demand, if demand varies. */
export function standardCommitment({ model, outcome }: CommitmentPlan): number | undefined {
  const { mean, sd } = model.channels.demand;
  return sd > 0 ? (mean - outcome.commitment) / sd : undefined;
}

/** The buyer's order-up-to level S, equation (4.4). */
export function orderUpTo({ model, outcome }: CommitmentPlan): number {
  const level = outcome.buyerSafetyStock + (model.channels.buyerLead + 1) * model.channels.demand.mean;
  // Taking the mean off and putting it back leaves round-off on a level that is a whole number.
  return model.isWhole && Number.isInteger(outcome.commitment) ? Math.round(level) + 0 : level;
}
