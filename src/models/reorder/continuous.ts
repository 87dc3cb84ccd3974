// An (r, Q) policy under continuous review. The level is r + U − Y, where Y is the demand over the lead time and U is
// uniform on 0 to Q, or on 1 to Q in whole numbers. Zipkin, Foundations of Inventory Management (2000), chapter 6.
import { findRoot } from "../../shared/numerics/roots";
import { bracketOf, type Losses } from "./losses";
import type { Performance, Policy } from "./policy";

/** For a Q under this fraction of the distances involved, a difference of losses would be mostly rounding. */
const NARROW = 1e-6;

const isNarrow = ({ mean, sd }: Losses, point: number, qty: number): boolean =>
  qty < NARROW * (sd + Math.abs(point - mean));

/** The share of time out of stock. */
export function shareShort(lead: Losses, point: number, qty: number): number {
  if (isNarrow(lead, point, qty)) return lead.sf(point + qty / 2);
  return Math.min(Math.max((lead.loss(point) - lead.loss(point + qty)) / qty, 0), 1);
}

/** The reorder point, whole or not, that is out of stock for a given share of the time. */
export function pointFor(lead: Losses, qty: number, short: number): number {
  const [low, high] = bracketOf(lead, short);
  return findRoot((point) => shareShort(lead, point, qty) - short, low - qty, high, 1e-13 * (lead.sd + qty));
}

/** The average stock and backorders. In whole numbers U is half a unit higher on average. */
export function averagesOf(
  lead: Losses,
  point: number,
  qty: number,
  isWhole: boolean,
): Pick<Performance, "stock" | "backorders"> {
  const lift = isWhole ? 0.5 : 0;
  const spread = isNarrow(lead, point, qty)
    ? lead.loss(point + qty / 2)
    : (lead.secondLoss(point) - lead.secondLoss(point + qty)) / qty;
  const backorders = Math.max(spread - (isWhole ? lift * shareShort(lead, point, qty) : 0), 0);
  return { backorders, stock: Math.max(point - lead.mean + qty / 2 + lift + backorders, 0) };
}

export function continuousPerformance(lead: Losses, rate: number, policy: Policy, isWhole: boolean): Performance {
  const { reorderPoint, orderQty } = policy;
  const { stock, backorders } = averagesOf(lead, reorderPoint, orderQty, isWhole);
  return {
    ordersPerPeriod: rate / orderQty,
    stock,
    backorders,
    fillRate: 1 - shareShort(lead, reorderPoint, orderQty),
    serviceLevel: 1 - lead.sf(reorderPoint),
    safetyStock: reorderPoint - lead.mean,
  };
}
