// Today's orders for a catalogue, from its rules and its stock.
import { withinBudget } from "./budget";
import { excessOver } from "./gamma-tables";
import type { Stock } from "./item";
import type { Aim, Planner } from "./planner";

/** From the most urgent to the least. */
export const STATUSES = ["runs out before delivery", "order", "enough", "surplus", "dead"] as const;
export type Status = (typeof STATUSES)[number];

/** Stock is surplus once it is this many times what the item should have. */
const SURPLUS = 2;
/** A fill rate within this of its target has reached it. */
export const FILL_TOLERANCE = 0.002;

export interface OrderLine {
  readonly quantity: number;
  /** The quantity before the budget. */
  readonly wanted: number;
  readonly status: Status;
  /** Demand per period, until the order after this one arrives. */
  readonly forecast: number;
  /** Periods that stock on hand and on order lasts at that rate. */
  readonly cover: number | undefined;
  readonly reorderPoint: number;
  readonly orderUpTo: number;
  readonly safetyStock: number;
  readonly averageStock: number;
  readonly fillRate: number | undefined;
  /** Units. */
  readonly surplus: number;
  /** Units expected to be short before an order placed today arrives, backorders included. */
  readonly shortBeforeDelivery: number;
}

export interface OrderPlan {
  readonly lines: readonly OrderLine[];
  readonly fillRate: number | undefined;
}

/** `stocks` has an entry for each of the planner's items, with the price that counts against the `budget`. */
export function planOrders(
  planner: Planner,
  stocks: readonly (Stock & { readonly price: number })[],
  aim: Aim,
  budget?: number,
): OrderPlan {
  const { items, rules } = planner;
  const { items: settings, correct } = planner.settings(aim);
  // Ordering leaves each outlook projected from the stock of today, which the budget and the lines go on to use.
  const wanted = rules.map((rule, at) => rule.order(settings[at].margin, stocks[at].onHand, stocks[at].onOrder));
  const wishes = (): Parameters<typeof withinBudget>[0] =>
    stocks.map(({ onHand, onOrder, price }, at) => ({
      terms: items[at].terms,
      price,
      quantity: wanted[at],
      unmet: (quantity) => rules[at].outlook.excess(onHand + onOrder + quantity),
    }));
  const quantities = budget === undefined ? wanted : withinBudget(wishes(), budget);

  let [served, demanded] = [0, 0];
  const lines = rules.map((rule, at): OrderLine => {
    const { forecast, terms } = items[at];
    const { onHand, onOrder } = stocks[at];
    const { policy } = settings[at];
    const { outlook } = rule;
    const position = onHand + onOrder;
    const rate = outlook.coverMean / (terms.leadTime + terms.review);

    // The rule's long-run rate, unless the budget leaves the item below its level or it is already above it.
    const after = position + quantities[at];
    const today = outlook.cycleMean > 0 ? outlook.shortage(after, outlook.excess(after)) / outlook.cycleMean : 0;
    let short = policy.shortShare;
    if (quantities[at] < wanted[at]) short = Math.max(short, today);
    else if (position > policy.orderUpTo) short = Math.min(short, today);
    const fillRate = outlook.cycleMean > 0 ? 1 - correct(short) : undefined;
    const demand = planner.demands[at];
    served += demand * (fillRate ?? 0);
    demanded += demand;

    const isSurplus =
      forecast.isDead || position > SURPLUS * Math.max(policy.orderUpTo, outlook.coverMean, outlook.lot);
    const runsOut = position < outlook.leadMean && (wanted[at] > 0 || onOrder > 0);
    const ordinary = wanted[at] > 0 ? "order" : isSurplus ? "surplus" : "enough";
    return {
      quantity: quantities[at],
      wanted: wanted[at],
      status: runsOut ? "runs out before delivery" : forecast.isDead ? "dead" : ordinary,
      forecast: rate,
      cover: rate > 0 ? Math.max(0, position) / rate : undefined,
      reorderPoint: policy.reorderPoint,
      orderUpTo: policy.orderUpTo,
      safetyStock: Math.max(0, policy.reorderPoint - outlook.coverMean),
      averageStock: policy.averageStock,
      fillRate,
      surplus: isSurplus ? Math.max(0, position - policy.orderUpTo) : 0,
      shortBeforeDelivery: excessOver(position, outlook.leadMean, outlook.leadSd),
    };
  });
  return { lines, fillRate: demanded > 0 ? served / demanded : undefined };
}
