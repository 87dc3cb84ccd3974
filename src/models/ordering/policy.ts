// What an item's rule comes to in the long run, if today's forecast holds: its levels, its shortage and its stock.
import { ROUNDING } from "./item";
import type { Outlook } from "./outlook";
import type { Rule } from "./rule";

export interface Policy {
  /** An order is placed when stock on hand and on order is below this. */
  readonly reorderPoint: number;
  readonly orderUpTo: number;
  /** The share of demand that the model expects to miss. */
  readonly shortShare: number;
  /** On hand at the end of a period. */
  readonly averageStock: number;
}

const NO_DEMAND = { reorderPoint: 0, orderUpTo: 0, shortShare: 0, averageStock: 0 };
const NOT_STOCKED = { reorderPoint: 0, orderUpTo: 0, shortShare: 1, averageStock: 0 };
/** An average over a lot is taken at this many points. */
const POINTS = 8;
/** There is no shortage to speak of this many standard deviations above the mean. */
const REACH = 5;
/** An item is fast if it sells this many units in a lead time. */
const FAST = 2;
/** A level and the stock that it leaves depend on each other. They settle in this many rounds. */
const ROUNDS = 3;

export function policyOf(rule: Rule, margin: number): Policy {
  const { outlook, unmet } = rule;
  const { pack, review, leadTime } = rule.item.terms;
  const { cycleMean, leadMean, lot } = outlook;
  if (!(cycleMean > 0)) return NO_DEMAND;
  const ratio = rule.ratio(margin);
  const level = usualLevel(rule, ratio);
  const reorderPoint = rule.reorderPoint(level, ratio);
  if (reorderPoint <= 0 && unmet === "lost") return NOT_STOCKED;

  // After a review the position is spread evenly over one lot above the reorder point. Where each review orders more
  // than the least lot, it is within half a pack of the level.
  const span = lot > cycleMean ? lot : pack;
  const lowest = span === lot ? reorderPoint : Math.max(reorderPoint, level - pack / 2);
  // With lost sales a fast item's level shifts with its stock on hand, which evens out the steps of whole units.
  const isWhole = rule.item.forecast.series.isWhole && Number.isInteger(pack);
  const isInUnits = isWhole && (unmet === "backorder" || leadMean < FAST);
  const { short, left } = averageOver(outlook, isInUnits ? Math.ceil(lowest) - 0.5 : lowest, span, isInUnits);
  // A lost sale uses up none of a lot, so it lengthens the lot's cycle, and the same shortage is a smaller share.
  const stretch = unmet === "lost" && lot > cycleMean ? 1 + short / cycleMean - short / lot : 1;
  // Stock is counted at the ends of periods, which on average come this long before the next delivery.
  const untilDelivery = Math.max(0, review - 1) / 2 + ((leadTime + ROUNDING) % Math.min(1, review));
  return {
    reorderPoint: isWhole ? Math.ceil(reorderPoint) : reorderPoint,
    orderUpTo: isWhole ? Math.ceil(Math.max(reorderPoint, lowest + span - 1)) : lowest + span,
    shortShare: short / cycleMean / stretch,
    averageStock: left + ((cycleMean - short) * untilDelivery) / review,
  };
}

/** The level when stock on hand and on order are as the rule itself leaves them. */
function usualLevel(rule: Rule, ratio: number): number {
  const { outlook } = rule;
  outlook.drawAll();
  let level = rule.level(ratio);
  if (rule.unmet === "backorder" || outlook.ordersAhead === 0) return level;
  for (let round = 0; round < ROUNDS; round++) {
    const position = Math.max(0, level - (outlook.cycleMean * outlook.drawMean) / outlook.coverMean);
    const onOrder = Math.min(position, outlook.leadMean) * (1 - 1 / outlook.ordersAhead);
    outlook.project(position - onOrder, onOrder);
    level = rule.level(ratio);
  }
  return level;
}

/** The average shortage and stock left over, for a position anywhere in the `span` above `from`. */
function averageOver(
  outlook: Outlook,
  from: number,
  span: number,
  isInUnits: boolean,
): { short: number; left: number } {
  const { drawMean, drawSd } = outlook;
  const takesEachUnit = isInUnits && span <= POINTS;
  // Shortage lies at the low end of a large lot, so that is where the points go.
  const reach = takesEachUnit ? span : Math.min(span, Math.max(0, drawMean - from) + REACH * drawSd);
  const points = takesEachUnit ? span : reach < drawSd / 2 ? 1 : POINTS;
  let short = 0;
  let excess = 0;
  for (let point = 0; point < points; point++) {
    const position = from + (reach * (point + 0.5)) / points;
    const beyond = outlook.excess(position);
    excess += beyond;
    short += outlook.shortage(position, beyond);
  }
  const weight = reach / (span * points);
  return { short: short * weight, left: Math.max(0, from + span / 2 - drawMean + excess * weight) };
}
