import { ROUNDING_NOTE, showNumber } from "../../shared/input-error";
import { checkLevels, price, type Hub, type Outcome, type Policy } from "./model";

/** A policy in a planner's terms, with what it costs. */
export interface HubPlan {
  readonly hub: Hub;
  readonly policy: Policy;
  readonly outcome: Outcome;
  readonly leadTime: number;
  /** On stock plus goods in transit, so it includes demand over the lead time. */
  readonly reorderPoint: number;
  /** The hub's level just before a dispatch arrives. Below 0, that much is backordered. */
  readonly lowestLevel: number;
}

export function planOf(hub: Hub, policy: Policy, leadTime: number): HubPlan {
  checkLevels(hub);
  const lowestLevel = hub.minLevel - policy.shortfall;
  const reorderPoint = lowestLevel + hub.demand * leadTime;
  return { hub, policy, outcome: price(hub, policy), leadTime, reorderPoint, lowestLevel };
}

/** Dispatches in transit at once, beyond which the lead time is probably in another unit than demand. */
const SUSPICIOUSLY_MANY = 25;

/** Warnings where the plan strains the model or would surprise the hub's customer. */
export function notesOn({ hub, policy, outcome, leadTime, reorderPoint }: HubPlan): (string | false)[] {
  const inTransit = (hub.demand * leadTime) / policy.dispatchQty;
  const cause = hub.underPenalty < hub.hubHolding ? ": the penalty is less than the cost of holding stock there" : "";
  // What the last digit of the reorder point can add to the cost.
  const lastDigit = Number.EPSILON * (Math.abs(reorderPoint) + hub.minLevel);
  const steepest = hub.hubHolding + hub.underPenalty + hub.overPenalty;
  const blur = steepest * lastDigit * Math.min(lastDigit / policy.dispatchQty, 1);
  return [
    outcome.totalCost > 0 && blur > 1e-6 * outcome.totalCost && ROUNDING_NOTE,
    outcome.shareBelowMin === 1 && `The hub never rises above its minimum${cause}.`,
    outcome.shareBackordered >= 0.005 &&
      `The hub is out of stock ${Math.round(100 * outcome.shareBackordered)}% of the time.`,
    inTransit > SUSPICIOUSLY_MANY &&
      `${showNumber(Math.round(inTransit))} dispatches would be in transit at once: ` +
        "check that leadTime and demand use the same time unit.",
  ];
}

/** The policy that dispatches at a given reorder point. */
export function policyAt(
  hub: Hub,
  given: Omit<Policy, "shortfall"> & Pick<HubPlan, "reorderPoint" | "leadTime">,
): Policy {
  const { dispatchQty, dispatchesPerBatch, reorderPoint, leadTime } = given;
  return { dispatchQty, dispatchesPerBatch, shortfall: hub.minLevel - (reorderPoint - hub.demand * leadTime) };
}
