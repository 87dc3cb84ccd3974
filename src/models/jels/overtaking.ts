// The buyer's stock when orders may overtake each other, which goes beyond the paper. With steady demand it is exact,
// up to quadrature. With varying demand it is an approximation, described at `sharedLeadTime`.
import { gamma, type Distribution } from "../../shared/distributions";
import { normalQuantile } from "../../shared/numerics/normal";
import { integrate } from "../../shared/numerics/quadrature";
import { newtonRoot } from "../../shared/numerics/roots";
import { remember } from "../../shared/remember";
import type { Chain } from "./chain";
import type { BuyerStock } from "./cost";
import { gaussRule, type Points } from "./gauss-rule";
import { InTransit, type NetStock } from "./in-transit";
import { survivalTable, type SurvivalTable } from "./survival-table";
import { withVaryingDemand } from "./varying-demand";

/** Tails are cut where their chance is this share of the best policy's time out of stock, but not below `LEAST_TAIL`. */
const TAIL = 1e-7;
const LEAST_TAIL = 1e-14;

/** The most bands into which the shared part of demand is cut. */
const MOST_BANDS = 96;

/** The relative error allowed in the share of time out of stock at the best reorder point. */
const SHARE_TOLERANCE = 1e-9;

/** A lot with its best r/D. */
export interface PricedLot extends BuyerStock {
  readonly orderQty: number;
  readonly cover: number;
  /** g(Q): the buyer's cost of stock and backorders per period. */
  readonly cost: number;
}

/**
 * E[min(T₁, T₂)] for two independent lead times. Orders in transit meet the same demand, which adds σ² times this to the
 * variance of stock when orders are many, and σ²·E[T] when there is only one. So demand over this time is taken as common
 * to all orders, and the rest of its variance as independent for each, which gives the right variance at both extremes.
 */
function sharedLeadTime({ delay, fixedLeadTime }: Chain): number {
  const quantiles = [1e-9, 0.01, 0.5, 0.9, 0.99, 0.9999, 1 - 1e-7].map((p) => delay.quantile(p));
  const from = Math.max(quantiles[0], -fixedLeadTime);
  const breaks = [...quantiles, ...(delay.family === "empirical" ? (delay.atoms?.values ?? []) : delay.corners)];
  return from + fixedLeadTime + integrate((x) => delay.sf(x) ** 2, from, quantiles[6], { breaks, tolerance: 1e-5 });
}

export class OvertakingBuyer {
  private readonly table: SurvivalTable;
  private readonly tail: number;
  /** The common demand, in periods of mean demand. Undefined if demand is steady. */
  private readonly common: Distribution | undefined;

  constructor(private readonly chain: Chain) {
    const { demand, demandSd, delay, fixedLeadTime, buyerHolding, backorderCost } = chain;
    this.tail = Math.max(LEAST_TAIL, (TAIL * buyerHolding) / (buyerHolding + backorderCost) || 0);
    let ownDelay = delay;
    const ratio = demandSd / demand;
    if (ratio > 0 && withVaryingDemand(delay, fixedLeadTime, ratio) !== delay) {
      const leadTime = delay.loss(-fixedLeadTime);
      const shared = Math.min(leadTime, sharedLeadTime(chain));
      ownDelay = withVaryingDemand(delay, fixedLeadTime, ratio * Math.sqrt(1 - shared / leadTime));
      if (shared > 1e-9 * leadTime) this.common = gamma(shared, ratio * Math.sqrt(shared));
    }
    this.table = survivalTable(ownDelay, this.tail);
  }

  /** Stock and backorders under a given policy, for any number of reorder points. */
  stockWith(orderQty: number): (cover: number) => BuyerStock {
    const netStock = this.netStockOf(new InTransit(this.table, orderQty / this.chain.demand));
    return (cover) => this.inUnits(netStock(cover));
  }

  /** The best r ≥ 0 for an order quantity: where the share of time in stock is π/(h_b + π), as in equation (3). */
  bestFor(orderQty: number): PricedLot {
    const { demand, buyerHolding, backorderCost } = this.chain;
    const inTransit = new InTransit(this.table, orderQty / demand);
    const netStock = this.netStockOf(inTransit);
    const odds = backorderCost / buyerHolding;
    const sd = Math.hypot(inTransit.sd, this.common?.sd ?? 0);
    const condition = (cover: number) => {
      const net = netStock(cover);
      const [stocked, short] = [Math.max(0, net.stockedShare), Math.max(0, net.shortShare)];
      const value = odds > 0 ? Math.log(stocked / (short * odds)) : 0;
      return { value, slope: net.density / (stocked * short), cover, net };
    };
    // The upper bound is Cantelli's, doubled since the standard deviation is approximate.
    const most = odds > 0 ? Math.max(0, inTransit.mean + 2 * sd * Math.sqrt(odds)) : 0;
    const guess = inTransit.mean - sd * normalQuantile(Math.min(0.99, 1 / (1 + odds)));
    const { cover, net } = newtonRoot(condition, guess, 0, most, SHARE_TOLERANCE);
    const { stock, backorders, fillRate } = this.inUnits(net);
    return { orderQty, cover, stock, backorders, fillRate, cost: buyerHolding * stock + backorderCost * backorders };
  }

  private inUnits({ stock, backorders, stockedShare }: NetStock): BuyerStock {
    const { demand } = this.chain;
    const fillRate = Math.min(1, Math.max(0, stockedShare));
    return { stock: demand * Math.max(0, stock), backorders: demand * Math.max(0, backorders), fillRate };
  }

  /** Net stock by r/D, averaged over the common demand. */
  private netStockOf(inTransit: InTransit): (cover: number) => NetStock {
    const { common } = this;
    if (!common) return (cover) => inTransit.at(cover);
    const { values, chances } = this.commonPoints(2 ** Math.ceil(Math.log2(inTransit.sd)));
    return (cover) => {
      const sum = { density: 0, shortShare: 0, stockedShare: 0, backorders: 0, stock: 0 };
      chances.forEach((chance, i) => {
        const net = inTransit.at(cover - (values[i] - common.mean));
        sum.density += chance * net.density;
        sum.shortShare += chance * net.shortShare;
        sum.stockedShare += chance * net.stockedShare;
        sum.backorders += chance * net.backorders;
        sum.stock += chance * net.stock;
      });
      return sum;
    };
  }

  /** Points that stand for the common demand, from bands of about a given width. */
  private readonly commonPoints = remember(8, (width: number): Points => {
    const common = this.common as Distribution;
    const from = common.quantile(TAIL);
    // A very lumpy demand has its mean far out in its tail.
    const to = Math.max(common.quantile(1 - this.tail), common.mean + (16 * common.sd ** 2) / common.mean);
    const count = Math.max(1, Math.min(MOST_BANDS, Math.ceil((to - from) / width)));
    const edge = (i: number): number => (i === 0 ? from - (to - from) : from + ((to - from) * i) / count);
    const bands = Array.from({ length: count }, (_, i) => gaussRule(common, edge(i), edge(i + 1)));
    return { values: bands.flatMap((band) => band.values), chances: bands.flatMap((band) => band.chances) };
  });
}
