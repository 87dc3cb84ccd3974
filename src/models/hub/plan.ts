import { GammaDemand } from "../../shared/gamma-loss";
import { ROUNDING_NOTE, showNumber } from "../../shared/input-error";
import { noteOnLumpyDemand } from "../../shared/lumpy-demand";
import { checkLevels, leadTimeDemand, price, type Hub, type Outcome, type Policy } from "./model";

/** A policy in a planner's terms, with what it costs. */
export interface HubPlan {
  readonly hub: Hub;
  readonly policy: Policy;
  readonly outcome: Outcome;
  /** On stock plus goods in transit, so it includes demand over the lead time. */
  readonly reorderPoint: number;
  /** The hub's mean level just before a dispatch arrives. Below 0, that much is backordered. */
  readonly lowestLevel: number;
}

export function planOf(hub: Hub, policy: Policy): HubPlan {
  checkLevels(hub);
  const lowestLevel = hub.minLevel - policy.shortfall;
  const reorderPoint = lowestLevel + hub.demand * hub.leadTime;
  return { hub, policy, outcome: price(hub, policy), reorderPoint, lowestLevel };
}

/** Dispatches in transit at once, beyond which the lead time is probably in another unit than demand. */
const SUSPICIOUSLY_MANY = 25;

/** Rounding earns a note when it could move the cost by this share. */
const VISIBLE_ERROR = 1e-6;

/** The share of time out of stock that earns a note, which is the least that rounds to 1%. */
const OFTEN_OUT = 0.005;

/** Warnings where the plan strains the model or would surprise the hub's customer. */
export function notesOn(plan: HubPlan): (string | false)[] {
  const { hub, outcome } = plan;
  const cause = hub.underPenalty < hub.hubHolding ? ": the penalty is less than the cost of holding stock there" : "";
  const [rounding, ...others] = notesOnInputs(plan);
  return [
    rounding,
    outcome.shareBelowMin === 1 && `The hub never rises above its minimum${cause}.`,
    outcome.shareBackordered >= OFTEN_OUT &&
      `The hub is out of stock ${Math.round(100 * outcome.shareBackordered)}% of the time.`,
    ...others,
  ];
}

/** Those of the warnings that do not depend on the agreed levels. The first is about rounding. */
export function notesOnInputs({ hub, policy, outcome, reorderPoint, lowestLevel }: HubPlan): (string | false)[] {
  const inTransit = (hub.demand * hub.leadTime) / policy.dispatchQty;
  // What the last digit of the reorder point can add to the cost.
  const lastDigit = Number.EPSILON * (Math.abs(reorderPoint) + hub.minLevel);
  const steepest = hub.hubHolding + hub.underPenalty + hub.overPenalty;
  const roundingError = steepest * lastDigit * Math.min(lastDigit / policy.dispatchQty, 1);
  return [
    outcome.totalCost > 0 && roundingError > VISIBLE_ERROR * outcome.totalCost && ROUNDING_NOTE,
    inTransit > SUSPICIOUSLY_MANY &&
      `${showNumber(Math.round(inTransit))} dispatches would be in transit at once: ` +
        "check that leadTime and demand use the same time unit.",
    hub.demandSd > 0 &&
      hub.leadTime === 0 &&
      "With no leadTime a dispatch arrives at once, so demandSd changes nothing: give the time from call to arrival.",
    noteOnLumpyDemand(hub, (level) => {
      const varying = leadTimeDemand(hub) ?? new GammaDemand(0, 0);
      return varying.overCycle(lowestLevel - level, policy.dispatchQty).shortShare;
    }),
  ];
}

/** The policy that dispatches at a given reorder point. */
export function policyAt(hub: Hub, given: Omit<Policy, "shortfall"> & Pick<HubPlan, "reorderPoint">): Policy {
  const { dispatchQty, dispatchesPerBatch, reorderPoint } = given;
  return { dispatchQty, dispatchesPerBatch, shortfall: hub.minLevel - (reorderPoint - hub.demand * hub.leadTime) };
}
