// The ordering rule for one item: buy each unit, or pack, whose expected saving in shortage exceeds its holding cost.
// With backorders that is a base-stock or (r, nQ) policy. With lost sales it orders against the stock that will be left
// when the order arrives, and comes near the optimal costs in Zipkin (2008), Operations Research 56(5).
import { bestLevel } from "./gamma-tables";
import { roundUp, type Planned, type Unmet } from "./item";
import { Outlook } from "./outlook";

/** Scales the extra wait of a spare unit when sales are lost. It is fitted to Zipkin's costs. */
const LOST_SALES_WAIT = 0.4;
/** A step smaller than this share of the standard deviation is rounded to, without comparing costs. */
const FINE = 1 / 3;

/** A `margin` is the logarithm of what a unit of weighted demand short is taken to cost. */
export class Rule {
  readonly outlook: Outlook;
  /** The least order that is worth placing. */
  lot = 0;

  constructor(
    readonly item: Planned,
    readonly unmet: Unmet,
    time = item.forecast.now,
  ) {
    this.outlook = new Outlook(item, unmet);
    this.moveTo(time);
  }

  moveTo(time: number): void {
    const { outlook } = this;
    const { terms } = this.item;
    outlook.moveTo(time);
    const rate = outlook.coverMean / (terms.leadTime + terms.review);
    const economic = Math.sqrt(2 * terms.orderCostRatio * rate);
    this.lot = roundUp(
      terms,
      terms.pack * (economic > rate * terms.review ? Math.max(1, Math.round(economic / terms.pack)) : 1),
    );
  }

  order(margin: number, onHand: number, onOrder: number): number {
    const { outlook, lot } = this;
    const { terms } = this.item;
    const position = onHand + onOrder;
    const owed = position < 0 ? roundUp(terms, -position) : 0;
    if (!(outlook.cycleMean > 0)) return owed;
    outlook.project(onHand, onOrder);
    const ratio = this.ratio(margin);
    const wanted = this.level(ratio) - position;
    if (wanted <= 0) return owed;

    const less = wanted < lot ? 0 : Math.floor(wanted / terms.pack) * terms.pack;
    const more = wanted < lot ? lot : less + terms.pack;
    const isFine = more - less < FINE * outlook.drawSd;
    const takesMore = isFine ? 2 * wanted > less + more : this.gain(position + less, more - less, ratio) > 0;
    return Math.max(owed, takesMore ? more : less);
  }

  /** The cost of a unit short over that of a unit left over, which is charged for the time that it will wait. */
  ratio(margin: number): number {
    const { cycleMean, cycleVariance } = this.outlook;
    const { demandWeight, stockWeight, leadTime, review } = this.item.terms;
    // A spare unit of a slow item waits for many periods, in which its forecast may fall.
    const wait = review * Math.sqrt(Math.sqrt(1 + cycleVariance / cycleMean / cycleMean));
    const ratio = (Math.exp(margin) * demandWeight) / (stockWeight * wait);
    if (this.unmet === "backorder") return ratio;
    // Orders that are placed before it arrives cannot make up for it, and only a shortage would have used it.
    return ratio / (1 + (LOST_SALES_WAIT * leadTime) / (review * Math.sqrt(1 + ratio)));
  }

  /** The best position after ordering, if any quantity could be ordered. */
  level(ratio: number): number {
    const { drawMean, drawSd, cycleMean, coverMean } = this.outlook;
    return bestLevel(drawMean, drawSd, this.unmet === "lost" ? 1 : cycleMean / coverMean, ratio);
  }

  /** The position below which the least order pays, or 0 if it never does. */
  reorderPoint(level: number, ratio: number): number {
    const { lot } = this;
    if (lot < FINE * this.outlook.drawSd) return Math.max(0, level - lot / 2);
    let low = Math.max(0, level - lot);
    let high = level;
    if (low === 0 && !(this.gain(0, lot, ratio) > 0)) return 0;
    for (let halving = 0; halving < 40 && high - low > 0.02; halving++) {
      const middle = (low + high) / 2;
      if (this.gain(middle, lot, ratio) > 0) low = middle;
      else high = middle;
    }
    return Math.max(low, 1e-6);
  }

  /** What adding `quantity` to the position saves, in units left over. */
  private gain(position: number, quantity: number, ratio: number): number {
    const { outlook } = this;
    const excess = outlook.excess(position);
    const excessAfter = outlook.excess(position + quantity);
    const short = outlook.shortage(position, excess);
    const gain =
      ratio * (short - outlook.shortage(position + quantity, excessAfter)) - (quantity + excessAfter - excess);
    if (this.unmet === "backorder") return gain;
    // Waiting with an empty shelf uses up no stock, so it is measured against the lot's average cost, not its first.
    const usualSale = Math.max(1, outlook.cycleMean + outlook.cycleVariance / outlook.cycleMean);
    return gain + ((short / outlook.cycleMean) * Math.max(0, quantity - usualSale)) / 2;
  }
}
