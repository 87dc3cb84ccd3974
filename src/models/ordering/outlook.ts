import { excessOver, limitSales, SALES } from "./gamma-tables";
import { leastLot, ROUNDING, type Planned, type Unmet } from "./item";

/** Goods on order are taken to arrive evenly. The lead time is followed in at most this many stretches. */
const MOST_STRETCHES = 3;
const ROOT_PI = Math.sqrt(Math.PI);

/**
 * The demand that an order placed at some moment must reckon with. The lead time runs until it arrives, the cycle from
 * then until the next order arrives, and the cover is both. A back-test moves one outlook along, to spare the memory.
 */
export class Outlook {
  leadMean = 0;
  cycleMean = 0;
  coverMean = 0;
  coverSd = 0;
  /** The variance of the cycle's demand, taken alone. */
  cycleVariance = 0;
  /** What the cover's demand will take from stock. Lost sales take nothing, so `project` may find less than all. */
  drawMean = 0;
  drawSd = 0;
  /** The least order that is worth placing, and the usual time between orders. */
  lot = 0;
  interval = 0;
  /** How many reviews fall in a lead time. */
  readonly ordersAhead: number;

  constructor(
    private readonly item: Planned,
    private readonly unmet: Unmet,
  ) {
    this.ordersAhead = Math.max(0, Math.ceil(item.terms.leadTime / item.terms.review - ROUNDING));
  }

  get leadSd(): number {
    return this.coverMean > 0 ? this.coverSd * Math.sqrt(this.leadMean / this.coverMean) : 0;
  }

  moveTo(time: number): void {
    const { forecast, terms } = this.item;
    const cover = terms.leadTime + terms.review;
    this.coverMean = forecast.mean(time, cover);
    this.leadMean = Math.min(forecast.mean(time, terms.leadTime), this.coverMean);
    this.cycleMean = this.coverMean - this.leadMean;
    const rate = this.coverMean / cover;
    this.lot = leastLot(terms, rate);
    this.interval = rate > 0 ? Math.max(terms.review, this.lot / rate) : terms.review;
    // Each order has its own delay, so frequent orders make up for each other. The variance of the number that are
    // outstanding is the sum of F(1 − F) over their ages, which for a bell-shaped lead time is sd / (interval·√π).
    const delayVariance = terms.leadTimeSd * Math.min(terms.leadTimeSd, this.interval / ROOT_PI);
    this.coverSd = Math.sqrt(forecast.variance(time, cover, this.coverMean) + rate * rate * delayVariance);
    this.cycleVariance = forecast.variance(time, terms.review, this.cycleMean);
    this.drawAll();
  }

  /** Takes it that nothing is lost before the order arrives. */
  drawAll(): void {
    this.drawMean = this.coverMean;
    this.drawSd = this.coverSd;
  }

  /** Where sales are lost, follows this stock through the lead time, keeping the mean and variance of what it sells. */
  project(onHand: number, onOrder: number): void {
    const { ordersAhead, leadMean, coverMean, cycleMean } = this;
    if (this.unmet === "backorder" || ordersAhead === 0 || !(leadMean > 0 && cycleMean > 0)) return;
    // Each stretch has a variance of its own, and its part of an error that all stretches share.
    const total = this.coverSd * this.coverSd;
    const cycleShare = cycleMean / coverMean;
    const shared = Math.max(0, Math.min(total, ((total - this.cycleVariance / cycleShare) * coverMean) / leadMean));
    const stretches = Math.min(ordersAhead, MOST_STRETCHES);
    const share = leadMean / coverMean / stretches;
    let mean = 0;
    let variance = 0;
    let exposure = 0;
    for (let stretch = 1; stretch <= stretches; stretch++) {
      const arrived = ordersAhead > 1 ? ((stretch * ordersAhead) / stretches - 1) / (ordersAhead - 1) : 1;
      variance += (total - shared) * share + shared * share * (share + 2 * exposure);
      SALES.mean = mean + leadMean / stretches;
      SALES.sd = Math.sqrt(variance);
      SALES.stock = onHand + onOrder * arrived;
      limitSales();
      mean = SALES.mean;
      variance *= SALES.varianceKept;
      exposure = (exposure + share) * SALES.varianceKept;
    }
    this.drawMean = mean + cycleMean;
    this.drawSd = Math.sqrt(
      variance + (total - shared) * cycleShare + shared * cycleShare * (cycleShare + 2 * exposure),
    );
  }

  /** Expected demand that is unmet or owed at the cycle's end, from this position after ordering. */
  excess(position: number): number {
    return excessOver(position, this.drawMean, this.drawSd);
  }

  /** The part of that `excess` which goes short in the cycle itself. */
  shortage(position: number, excess: number): number {
    const before = this.unmet === "lost" ? 0 : excessOver(position, this.leadMean, this.leadSd);
    return Math.max(0, Math.min(this.cycleMean, excess - before));
  }
}
