// The buyer's stock when orders may overtake each other, which goes beyond the paper. With steady demand it is exact,
// up to quadrature. With varying demand it is an approximation, described in common-demand.ts.
import { normalQuantile } from "../../shared/numerics/normal";
import { newtonRoot } from "../../shared/numerics/roots";
import type { Chain } from "./chain";
import { splitDemand, type SplitDemand } from "./common-demand";
import type { BuyerStock } from "./cost";
import { InTransit, type NetStock } from "./in-transit";
import { survivalTable, type SurvivalTable } from "./survival-table";

/**
 * Tails are cut where their chance is this share of the best policy's time out of stock, but not below `LEAST_TAIL`.
 */
const TAIL = 1e-7;
const LEAST_TAIL = 1e-14;

/** The relative error allowed in the share of time out of stock at the best reorder point. */
const SHARE_TOLERANCE = 1e-9;

/** A lot with its best r/D. */
export interface PricedLot extends BuyerStock {
  readonly orderQty: number;
  readonly cover: number;
  /** g(Q): the buyer's cost of stock and backorders per period. */
  readonly cost: number;
}

export class OvertakingBuyer {
  private readonly table: SurvivalTable;
  private readonly tail: number;
  private readonly split: SplitDemand | undefined;

  constructor(private readonly chain: Chain) {
    const { delay, buyerHolding, backorderCost } = chain;
    this.tail = Math.max(LEAST_TAIL, (TAIL * buyerHolding) / (buyerHolding + backorderCost) || 0);
    this.split = splitDemand(chain);
    this.table = survivalTable(this.split?.ownDelay ?? delay, this.tail);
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
    const sd = Math.hypot(inTransit.sd, this.split?.commonSd ?? 0);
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
    if (!this.split) return (cover) => inTransit.at(cover);
    const { values, chances } = this.split.commonPoints(inTransit, this.tail);
    return (cover) => {
      const sum = { density: 0, shortShare: 0, stockedShare: 0, backorders: 0, stock: 0 };
      chances.forEach((chance, i) => {
        const net = inTransit.at(cover - values[i]);
        sum.density += chance * net.density;
        sum.shortShare += chance * net.shortShare;
        sum.stockedShare += chance * net.stockedShare;
        sum.backorders += chance * net.backorders;
        sum.stock += chance * net.stock;
      });
      return sum;
    };
  }
}
