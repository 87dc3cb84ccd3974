import { isCount } from "../../shared/distributions";
import { ROUNDING_NOTE, showNumber } from "../../shared/input-error";
import type { Chain } from "./chain";
import type { PricedPolicy } from "./cost";
import type { JointPlan } from "./optimal";
import { SELDOM } from "./stock";

/** The chance of outlasting an order cycle from which overtaking is worth a warning. */
const OFTEN = 0.1;

/** Ordinary order cycles in a lead time, beyond which that is probably in another unit than demand. */
const SUSPICIOUSLY_MANY = 15;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** Whether the last digits of the reorder point matter. The buyer's cost bends by at most (h_b + π)/Q as r moves. */
function isBlurred({ demand, delay, buyerHolding, backorderCost }: Chain, policy: PricedPolicy): boolean {
  const { orderQty, reorderPoint, buyerCost } = policy;
  const lastDigit = 4 * Number.EPSILON * (Math.abs(reorderPoint) + demand * delay.mean);
  return (buyerHolding + backorderCost) * lastDigit * Math.min(lastDigit / orderQty, 1) > 1e-6 * buyerCost;
}

/** Whether a lot is so short beside the delay that the search cannot tell its start from its end. */
function isFleeting({ demand, delay }: Chain, { orderQty, reorderPoint }: PricedPolicy): boolean {
  return reorderPoint > 0 && orderQty < 1e-10 * demand * (delay.mean + delay.sd);
}

/** Whether the stock hangs on the lowest values of a long Poisson or negbin delay, which its atoms leave out. */
function isInFarTail({ delay }: Chain, { fillRate }: PricedPolicy): boolean {
  return isCount(delay.family) && delay.mean > 30 && fillRate < SELDOM;
}

export function notesOnPolicy(chain: Chain, policy: PricedPolicy): (string | false)[] {
  return [isBlurred(chain, policy) && ROUNDING_NOTE, ...notesOnStrain(chain, policy)];
}

/** Warnings where a policy strains the model. */
function notesOnStrain(chain: Chain, { orderQty }: PricedPolicy): (string | false)[] {
  const { demand, delay, fixedLeadTime } = chain;
  // The part of a delay that every order has cannot change their sequence.
  const overtaking = delay.sf(Math.max(0, delay.min) + orderQty / demand);
  const early = delay.min < 0 ? delay.cdf(0) : 0;
  // The best Q itself grows with the delay, so the yardstick is the cycle that the costs alone would give.
  const ordinaryCycle = Math.sqrt((2 * (chain.orderCost + chain.setupCost)) / (chain.buyerHolding * demand));
  const leadTime = delay.mean + fixedLeadTime;
  return [
    leadTime >= 1 &&
      leadTime > SUSPICIOUSLY_MANY * ordinaryCycle &&
      `A lead time of ${showNumber(leadTime)} periods is very long for these costs: ` +
        "check that delay, fixedLeadTime and demand use the same time unit.",
    overtaking > OFTEN &&
      `${percent(overtaking)} of delays outlast the time between orders, so orders may overtake each other. ` +
        "The model assumes that they do not.",
    early > 0.025 && `This delay is below 0 for ${percent(early)} of orders: a gamma never is.`,
  ];
}

export function notesOnPlan(chain: Chain, plan: JointPlan): (string | false)[] {
  const isDoubtful = (policy: PricedPolicy): boolean =>
    [isBlurred, isFleeting, isInFarTail].some((test) => test(chain, policy));
  return [
    (isDoubtful(plan) || (!plan.soloIsContinuous && isDoubtful(plan.solo))) && ROUNDING_NOTE,
    ...notesOnStrain(chain, plan),
    chain.backorderCost === 0 && "Backorders cost nothing, so no stock is held against the delay.",
    plan.soloIsContinuous && "Orders cost nothing, so the buyer alone would order continuously.",
  ];
}
