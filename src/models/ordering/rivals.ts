// The rules that a replay is compared with. Both keep to the supplier's packs and minimum order.
import { roundUp, type Terms } from "./item";
import type { Decide } from "./shelf";

/** The textbook rule looks back this many periods. */
const WINDOW = 26;

/**
 * For a safety factor z, the rule that orders up to the mean plus z standard deviations of demand over the lead time
 * and review. With an order cost, it orders at least the economic order quantity.
 */
export function textbookRule(sales: Float64Array, terms: Terms, from: number): (z: number) => Decide {
  const { leadTime, leadTimeSd, review, orderCostRatio, pack, minimumOrder } = terms;
  const cover = leadTime + review;
  const means = new Float64Array(sales.length - from);
  const spreads = new Float64Array(sales.length - from);
  for (let now = from; now < sales.length; now++) {
    const first = Math.max(0, now - WINDOW);
    let [count, sum, squares] = [0, 0, 0];
    for (let t = first; t < now; t++)
      if (sales[t] >= 0) {
        count++;
        sum += sales[t];
      }
    const mean = sum / Math.max(count, 1);
    for (let t = first; t < now; t++) if (sales[t] >= 0) squares += (sales[t] - mean) ** 2;
    means[now - from] = mean;
    spreads[now - from] = Math.sqrt((cover * squares) / Math.max(count - 1, 1) + (mean * leadTimeSd) ** 2);
  }
  const hasLots = pack !== 1 || minimumOrder > 0 || orderCostRatio > 0;
  return (z) => (time, onHand, onOrder) => {
    const at = Math.floor(time) - from;
    const wanted = Math.round(means[at] * cover + z * spreads[at]) - onHand - onOrder;
    if (wanted <= 0) return 0;
    return hasLots ? roundUp(terms, Math.max(wanted, Math.sqrt(2 * orderCostRatio * means[at]))) : wanted;
  };
}

export interface MinMax {
  readonly min: number;
  readonly max: number;
}

/** Orders up to the maximum when stock on hand and on order is at or below the minimum. */
export function minMaxRule({ min, max }: MinMax, terms: Terms): Decide {
  return (_, onHand, onOrder) => (onHand + onOrder <= min ? roundUp(terms, max - onHand - onOrder) : 0);
}
