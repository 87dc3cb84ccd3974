import { isCount } from "../../shared/distributions";
import { ROUNDING_NOTE, showNumber } from "../../shared/input-error";
import { noteOnLumpyDemand } from "../../shared/lumpy-demand";
import type { Chain } from "./chain";
import type { PricedPolicy } from "./cost";
import { coverOf, modelOf } from "./model";
import type { JointPlan } from "./optimal";
import { SELDOM } from "./stock";

/** The chance of outlasting an order cycle from which overtaking is worth a warning. */
const OFTEN = 0.1;
/** The same for a planner who has allowed for overtaking, and so wants to know whether it changed the result. */
const AT_TIMES = 0.01;

/**
 * From this ratio of the variance of demand over the mean lead time to its squared mean, overtaking is priced roughly.
 */
const VERY_LUMPY = 2;

/** The chance of a delay below 0 that is worth a warning. */
const OFTEN_EARLY = 0.025;

/** Rounding is worth a warning when it could move the buyer's cost by this share. */
const VISIBLE_ERROR = 1e-6;

/** The search cannot resolve a cycle shorter than this share of the delay. */
const SHORTEST_CYCLE = 1e-10;

/** Ordinary order cycles in a lead time, beyond which that is probably in another unit than demand. */
const SUSPICIOUSLY_MANY = 15;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/**
 * Whether the last digits of the reorder point matter. The second derivative of the buyer's cost in r is at most (h_b +
 * π)/Q.
 */
function hasRoundingError({ demand, delay, buyerHolding, backorderCost }: Chain, policy: PricedPolicy): boolean {
  const { orderQty, reorderPoint, buyerCost } = policy;
  const lastDigit = 4 * Number.EPSILON * (Math.abs(reorderPoint) + demand * delay.mean);
  return (buyerHolding + backorderCost) * lastDigit * Math.min(lastDigit / orderQty, 1) > VISIBLE_ERROR * buyerCost;
}

/** Whether a lot is so short beside the delay that the search cannot tell its start from its end. */
function isTooShort({ demand, delay }: Chain, { orderQty, reorderPoint }: PricedPolicy): boolean {
  return reorderPoint > 0 && orderQty < SHORTEST_CYCLE * demand * (delay.mean + delay.sd);
}

/** Whether the stock hangs on the lowest values of a long Poisson or negbin delay, which its atoms leave out. */
function isInFarTail({ delay }: Chain, { fillRate }: PricedPolicy): boolean {
  return isCount(delay.family) && delay.mean > 30 && fillRate < SELDOM;
}

export function notesOnPolicy(chain: Chain, policy: PricedPolicy): (string | false)[] {
  return [hasRoundingError(chain, policy) && ROUNDING_NOTE, ...notesOnStrain(chain, policy)];
}

function noteOnOvertaking({ demand, delay, overtaking }: Chain, { orderQty }: PricedPolicy): string | false {
  // The part of a delay that every order has cannot change their sequence.
  const chance = delay.sf(Math.max(0, delay.min) + orderQty / demand);
  if (overtaking)
    return (
      chance > AT_TIMES &&
      "Each order's delay is taken as independent, so orders overtake each other. Real delays are partly shared: " +
        "the true cost lies between this result and the higher one with overtaking left out."
    );
  return (
    chance > OFTEN &&
    `${percent(chance)} of delays outlast the time between orders, so orders may overtake each other, and this result ` +
      "assumes that they do not. Set overtaking to TRUE to plan for independent delays. Real delays are partly " +
      "shared, so the true cost lies between the two results."
  );
}

function noteOnDemand(chain: Chain, { orderQty, reorderPoint }: PricedPolicy): string | false {
  if (chain.delay.max + chain.fixedLeadTime <= 0)
    return "With no lead time an order arrives at once, so demandSd changes nothing: give a delay or a fixedLeadTime.";
  const stockAt = modelOf(chain).stockWith(orderQty);
  return noteOnLumpyDemand(chain, (level) => 1 - stockAt(coverOf(chain, reorderPoint - level)).fillRate);
}

/** Warnings where a policy strains the model. */
function notesOnStrain(chain: Chain, policy: PricedPolicy): (string | false)[] {
  const { demand, delay, fixedLeadTime } = chain;
  const early = delay.min < 0 ? delay.cdf(0) : 0;
  // The best Q itself grows with the delay, so the comparison is with the cycle that the costs alone would give.
  const ordinaryCycle = Math.sqrt((2 * (chain.orderCost + chain.setupCost)) / (chain.buyerHolding * demand));
  const leadTime = delay.mean + fixedLeadTime;
  return [
    leadTime >= 1 &&
      leadTime > SUSPICIOUSLY_MANY * ordinaryCycle &&
      `A lead time of ${showNumber(leadTime)} periods is very long for these costs: ` +
        "check that delay, fixedLeadTime and demand use the same time unit.",
    noteOnOvertaking(chain, policy),
    early > OFTEN_EARLY && `This delay is below 0 for ${percent(early)} of orders: a gamma never is.`,
    chain.demandSd > 0 && noteOnDemand(chain, policy),
    chain.overtaking &&
      delay.sd > 0 &&
      (chain.demandSd / demand) ** 2 > VERY_LUMPY * leadTime &&
      "With overtaking, the cost of demand this lumpy is approximate, and may be a few percent out.",
  ];
}

export function notesOnPlan(chain: Chain, plan: JointPlan): (string | false)[] {
  const isDoubtful = (policy: PricedPolicy): boolean =>
    [hasRoundingError, isTooShort, isInFarTail].some((test) => test(chain, policy));
  return [
    (isDoubtful(plan) || (!plan.soloIsContinuous && isDoubtful(plan.solo))) && ROUNDING_NOTE,
    ...notesOnStrain(chain, plan),
    chain.backorderCost === 0 && "Backorders cost nothing, so no stock is held against the delay.",
    plan.soloIsContinuous && "Orders cost nothing, so the buyer alone would order continuously.",
  ];
}
