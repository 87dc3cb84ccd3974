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
/** A reorder point is found to this share of a unit, or of the standard deviation if that is more. */
const PRECISION = 0.02;

/** A `margin` is the logarithm of what a unit of weighted demand short is taken to cost. */
export class Rule {
  readonly outlook: Outlook;

  constructor(
    readonly item: Planned,
    readonly unmet: Unmet,
    time = item.forecast.now,
  ) {
    this.outlook = new Outlook(item, unmet);
    this.outlook.moveTo(time);
  }

  order(margin: number, onHand: number, onOrder: number): number {
    const { outlook } = this;
    const { lot } = outlook;
    const { terms } = this.item;
    const position = onHand + onOrder;
    const owed = position < 0 ? roundUp(terms, -position) : 0;
    if (!(outlook.cycleMean > 0)) return owed;
    outlook.project(onHand, onOrder);
    const ratio = this.ratio(margin);
    const wanted = this.level(ratio) - position;
    if (wanted <= 0) return owed;

    // Of the two allowed orders on either side of what is wanted, take the cheaper.
    const less = wanted < lot ? 0 : Math.floor(wanted / terms.pack) * terms.pack;
    const more = wanted < lot ? lot : less + terms.pack;
    const isFine = more - less < FINE * outlook.drawSd;
    const takesMore = isFine ? 2 * wanted > less + more : this.gain(position + less, more - less, ratio) > 0;
    return Math.max(owed, takesMore ? more : less);
  }

  /** The cost of a unit short over that of a unit left over, which is charged for the time that it will wait. */
  ratio(margin: number): number {
    const { cycleMean, cycleVariance, interval } = this.outlook;
    const { demandWeight, stockWeight, leadTime, review } = this.item.terms;
    // A spare unit of a slow item waits for many periods, in which its forecast may fall.
    const wait = review * Math.sqrt(Math.sqrt(1 + cycleVariance / cycleMean / cycleMean));
    const ratio = (Math.exp(margin) * demandWeight) / (stockWeight * wait);
    if (this.unmet === "backorder") return ratio;
    // Orders that are placed before it arrives cannot make up for it, and only a shortage would have used it.
    return ratio / (1 + (LOST_SALES_WAIT * leadTime) / (interval * Math.sqrt(1 + ratio)));
  }

  /** The best position after ordering, if any quantity could be ordered. */
  level(ratio: number): number {
    const { drawMean, drawSd, cycleMean, coverMean } = this.outlook;
    return bestLevel(drawMean, drawSd, this.unmet === "lost" ? 1 : cycleMean / coverMean, ratio);
  }

  /** The position below which the least order pays, or 0 if it never does. */
  reorderPoint(level: number, ratio: number): number {
    const { outlook } = this;
    const { lot, leadMean, cycleMean, drawMean, drawSd } = outlook;
    if (lot < FINE * drawSd) return Math.max(0, level - lot / 2);
    // A large lot is ordered well below the level, where more sales are lost before it arrives.
    const isLarge = this.unmet === "lost" && lot > Math.max(1, cycleMean);
    const pays = (position: number): boolean => {
      const onOrder = Math.min(position, Math.max(0, leadMean - lot));
      if (isLarge) outlook.project(position - onOrder, onOrder);
      const gain = this.gain(position, lot, ratio);
      outlook.drawMean = drawMean;
      outlook.drawSd = drawSd;
      return gain > 0;
    };
    let low = isLarge ? 0 : Math.max(0, level - lot);
    let high = level;
    if (low === 0 && !pays(0)) return 0;
    while (high - low > PRECISION * Math.min(level, Math.max(1, drawSd))) {
      const middle = (low + high) / 2;
      if (pays(middle)) low = middle;
      else high = middle;
    }
    // Stock in whole units must fall on the right side of it.
    const whole = Math.floor(high);
    if (whole > low && whole < high) return pays(whole) ? (whole + high) / 2 : (low + whole) / 2;
    return (low + high) / 2;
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
