import { showNumber } from "../input-error";
import type { Chain, Policy } from "./chain";
import type { JointPlan } from "./optimal";

/** The chance of outlasting an order cycle from which overtaking is worth a warning. */
const OFTEN = 0.1;

/** Ordinary order cycles in a lead time, beyond which that is probably in another unit than demand. */
const SUSPICIOUSLY_MANY = 15;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** Warnings where a policy strains the model. */
export function notesOnPolicy(chain: Chain, { orderQty }: Policy): (string | false)[] {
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
  return [
    ...notesOnPolicy(chain, plan),
    chain.backorderCost === 0 && "Backorders cost nothing, so no stock is held against the delay.",
    plan.soloIsContinuous && "Orders cost nothing, so the buyer alone would order continuously.",
  ];
}
