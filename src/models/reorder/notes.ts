import type { Distribution } from "../../shared/distributions";
import { ROUNDING_NOTE, showNumber } from "../../shared/input-error";
import { noteOnLumpyDemand } from "../../shared/lumpy-demand";
import { shareShort } from "./continuous";
import type { Losses } from "./losses";
import type { ReorderPlan } from "./plan";

/** Orders in transit at once, beyond which the lead time is probably in another unit than demand. */
const SUSPICIOUSLY_MANY = 25;
/** The chance of negative demand from which a law is a poor description. */
const OFTEN_NEGATIVE = 0.05;
/** Quantities or costs in a ratio beyond this leave too few digits for the result. */
const WIDEST_RATIO = 1e9;

export function noteOnHoldingRate(holdingRate: number): string | false {
  return (
    holdingRate > 1 && `holdingRate is ${showNumber(100 * holdingRate)}% of the price a period: enter 25% as 0.25.`
  );
}

export function noteOnNegativeDemand(law: Pick<Distribution, "min">, demand: Losses): string | false {
  const chance = law.min < 0 ? 1 - demand.sf(-Number.MIN_VALUE) : 0;
  return (
    chance >= OFTEN_NEGATIVE &&
    `This distribution makes demand negative ${Math.round(100 * chance)}% of the time: a gamma would fit better.`
  );
}

/** Warnings where the plan strains the model or would surprise a planner. */
export function notesOn(plan: ReorderPlan): (string | false)[] {
  const { item, demand, lead, policy, performance, holding } = plan;
  const { law } = demand;
  const { reorderPoint, orderQty } = policy;
  const inTransit = item.leadTime * performance.ordersPerPeriod;
  const costRatio = holding > 0 && item.backorderCost > 0 ? holding / item.backorderCost : 1;
  const isBlurred =
    Math.max(costRatio, 1 / costRatio) > WIDEST_RATIO ||
    Math.abs(reorderPoint) > WIDEST_RATIO * (orderQty + law.sd || law.mean);
  // Units that come one at a time have a variance equal to their mean. Only the rest comes from lumps.
  const lumps = { demand: law.mean, demandSd: Math.sqrt(Math.max(law.sd ** 2 - (demand.isWhole ? law.mean : 0), 0)) };
  return [
    (isBlurred || plan.isUnproven === true) && ROUNDING_NOTE,
    noteOnNegativeDemand(law, lead ?? law),
    reorderPoint < 0 && "The reorder point is below 0, so an order is placed only once demand is waiting.",
    lead !== undefined &&
      law.family !== "poisson" &&
      noteOnLumpyDemand(lumps, (level) => shareShort(lead, reorderPoint - level, orderQty)),
    inTransit > SUSPICIOUSLY_MANY &&
      `${showNumber(Math.round(inTransit))} orders would be in transit at once: ` +
        "check that leadTime and demand use the same time unit.",
  ];
}
