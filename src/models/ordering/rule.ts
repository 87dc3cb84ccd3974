// The ordering rule for one item: buy each unit, or pack, whose expected saving in shortage exceeds its holding cost.
import type { ItemForecast } from "./forecast";
import { bestLevel, excessOver, salesVarianceShare } from "./gamma-tables";
import { roundUp, type Terms, type Unmet } from "./item";

/** Goods on order are taken to arrive evenly, in at most this many deliveries. */
const MOST_DELIVERIES = 4;

/** Scales the extra wait of a unit when sales are lost. Fitted to the optimal costs of Zipkin (2008), Operations Research 56(5). */
const LOST_SALES_WAIT = 0.4;
/** Averages over a lot are taken at this many points. */
const POINTS = 8;

const UNSTOCKED = { reorderPoint: 0, orderUpTo: 0, shortShare: 0, averageStock: 0 };

/** The levels that a rule works to, and what they give in the long run. */
export interface Policy {
  /** An order is placed when stock on hand and on order is below this. */
  readonly reorderPoint: number;
  readonly orderUpTo: number;
  /** The share of demand that the model expects to miss. */
  readonly shortShare: number;
  /** On hand at the end of a period. */
  readonly averageStock: number;
}

/** The rule at one moment. "Cover" is the time until the order after this one arrives: lead time plus review. */
export class Rule {
  readonly coverMean: number;
  readonly leadMean: number;
  /** The demand that this order is for: from its arrival to the next one's. */
  readonly cycleMean: number;
  /** The least order that is worth placing. */
  readonly lot: number;
  private readonly coverSd: number;
  readonly leadSd: number;
  /** The variance of the cycle's demand, taken alone. */
  private readonly cycleVariance: number;
  /** The usual fall in stock in a review period that has a sale. */
  private readonly step: number;
  /** Whether the position after a review is a whole number that does not shift with the stock on hand. */
  private readonly isInUnits: boolean;
  private readonly deliveries: number;
  private readonly logWeight: number;
  /** What will be taken from the stock position by the end of the cover. Lost sales take nothing. */
  private drawMean: number;
  private drawSd: number;

  constructor(
    forecast: ItemForecast,
    private readonly terms: Terms,
    private readonly unmet: Unmet,
    time: number,
  ) {
    const { leadTime, leadTimeSd, review, orderCostRatio, pack } = terms;
    const cover = leadTime + review;
    this.coverMean = forecast.mean(time, cover);
    this.leadMean = Math.min(forecast.mean(time, leadTime), this.coverMean);
    this.cycleMean = this.coverMean - this.leadMean;
    const rate = this.coverMean / cover;
    const lateness = (rate * leadTimeSd) ** 2;
    const variance = forecast.variance(time, cover, this.coverMean);
    this.coverSd = Math.sqrt(variance + lateness);
    this.leadSd = this.coverMean > 0 ? this.coverSd * Math.sqrt(this.leadMean / this.coverMean) : 0;
    this.cycleVariance = forecast.variance(time, review, this.cycleMean) + lateness;
    this.step = Math.max(this.cycleMean + (this.cycleMean > 0 ? this.cycleVariance / this.cycleMean : 0), 1);
    const economic = Math.sqrt(2 * orderCostRatio * rate);
    this.lot = roundUp(terms, economic > rate * review ? Math.max(1, Math.round(economic / pack)) * pack : pack);
    this.isInUnits = forecast.series.isWhole && Number.isInteger(pack) && (unmet === "backorder" || this.leadMean < 2);
    this.deliveries = Math.min(Math.ceil(leadTime / review - 1e-9), MOST_DELIVERIES);
    // A spare unit of a slow item waits for many periods, in which its forecast may fall.
    const wait = this.cycleMean > 0 ? Math.sqrt(Math.sqrt(1 + this.cycleVariance / this.cycleMean ** 2)) : 1;
    this.logWeight = Math.log(terms.demandWeight / (terms.stockWeight * review * wait));
    this.drawMean = this.coverMean;
    this.drawSd = this.coverSd;
  }

  /** The quantity to order. `margin` is the logarithm of what a unit of weighted demand short is taken to cost. */
  order(margin: number, onHand: number, onOrder: number): number {
    const position = onHand + onOrder;
    const owed = roundUp(this.terms, -position);
    if (!(this.cycleMean > 0)) return owed;
    this.project(onHand, onOrder);
    const logRatio = this.logRatio(margin);
    const wanted = this.level(logRatio) - position;
    if (wanted <= 0) return owed;

    const { lot } = this;
    const { pack } = this.terms;
    const less = wanted < lot ? 0 : Math.floor(wanted / pack) * pack;
    const more = wanted < lot ? lot : less + pack;
    const isFine = more - less < this.drawSd / 3;
    const takesMore = isFine
      ? 2 * wanted > less + more
      : this.gain(position + less, more - less, Math.exp(logRatio)) > 0;
    return Math.max(owed, takesMore ? more : less);
  }

  /** The share of the cycle's demand that is expected to go short if `quantity` is ordered now. */
  shortShare(onHand: number, onOrder: number, quantity: number): number {
    if (!(this.cycleMean > 0)) return 0;
    this.project(onHand, onOrder);
    return this.shortage(onHand + onOrder + quantity) / this.cycleMean;
  }

  /** For a quantity ordered now, the demand that will still be unmet or owed when the next order arrives. */
  unmetAfter(onHand: number, onOrder: number): (quantity: number) => number {
    this.project(onHand, onOrder);
    const { drawMean, drawSd } = this;
    return (quantity) => excessOver(onHand + onOrder + quantity, drawMean, drawSd);
  }

  policy(margin: number): Policy {
    if (!(this.cycleMean > 0)) return UNSTOCKED;
    const { lot, cycleMean } = this;
    const { pack, review, leadTime } = this.terms;
    const logRatio = this.logRatio(margin);
    const level = this.usualLevel(logRatio);
    const reorderPoint = this.reorderPoint(level, Math.exp(logRatio));
    if (reorderPoint <= 0 && this.unmet === "lost") return { ...UNSTOCKED, shortShare: 1 };

    // After a review the position is spread evenly over one lot above the reorder point. Where each review orders more
    // than the least lot, it is within half a pack of the level.
    const span = lot > cycleMean ? lot : pack;
    const lowest = span === lot ? reorderPoint : Math.max(reorderPoint, level - pack / 2);
    const unit = this.isInUnits ? 1 : 0;
    const from = this.isInUnits ? Math.ceil(lowest) : lowest;
    const [short, left] = this.averageOver(from - unit / 2, span, this.isInUnits && span <= POINTS ? span : undefined);
    // Stock is counted at the ends of periods, which on average come this long before the next delivery.
    const untilCycleEnds = Math.max(0, review - 1) / 2 + ((leadTime + 1e-9) % Math.min(1, review));
    return {
      reorderPoint: Math.ceil(reorderPoint),
      orderUpTo: Math.max(Math.ceil(reorderPoint), Math.ceil(lowest + span - 1)),
      shortShare: short / cycleMean,
      averageStock: left + ((cycleMean - short) * untilCycleEnds) / review,
    };
  }

  /** The average shortage and stock left over, for a position anywhere in the `span` above `from`. */
  private averageOver(from: number, span: number, count?: number): [number, number] {
    // Shortage lies at the low end of a large lot, so that is where the points go.
    const reach = count ? span : Math.min(span, Math.max(0, this.drawMean - from) + 4 * this.drawSd);
    const points = count ?? (reach < this.drawSd ? 1 : POINTS);
    let short = 0;
    let left = (span - reach) * this.leftOver(from + (reach + span) / 2);
    for (let point = 0; point < points; point++) {
      const position = from + (reach * (point + 0.5)) / points;
      short += (this.shortage(position) * reach) / points;
      left += (this.leftOver(position) * reach) / points;
    }
    return [short / span, left / span];
  }

  /** The position below which the least order pays. */
  private reorderPoint(level: number, ratio: number): number {
    const { lot } = this;
    if (lot < this.drawSd / 3) return Math.max(0, level - lot / 2);
    let [low, high] = [Math.max(0, level - lot), level];
    if (low === 0 && !(this.gain(0, lot, ratio) > 0)) return 0;
    while (high - low > Math.max(0.02, lot * 1e-3)) {
      const middle = (low + high) / 2;
      if (this.gain(middle, lot, ratio) > 0) low = middle;
      else high = middle;
    }
    return Math.max(low, 1e-6);
  }

  /** The level when stock on hand and on order are as the rule itself leaves them. */
  private usualLevel(logRatio: number): number {
    this.drawMean = this.coverMean;
    this.drawSd = this.coverSd;
    let level = this.level(logRatio);
    if (this.unmet === "backorder" || this.deliveries === 0) return level;
    for (let round = 0; round < 3; round++) {
      const position = Math.max(0, level - this.cycleMean * (this.drawMean / this.coverMean));
      const onOrder = position * Math.max(0, 1 - 1 / this.deliveries) * Math.min(1, this.leadMean / (position || 1));
      this.project(position - onOrder, onOrder);
      level = this.level(logRatio);
    }
    return level;
  }

  private level(logRatio: number): number {
    const share = this.unmet === "lost" ? 1 : this.cycleMean / this.coverMean;
    return bestLevel(this.drawMean, this.drawSd, share, logRatio);
  }

  /** The logarithm of the cost of a unit short over that of a unit left over, which is charged for its wait. */
  private logRatio(margin: number): number {
    const log = margin + this.logWeight;
    if (this.unmet === "backorder") return log;
    // A backorder uses up a spare unit, but a lost sale does not, and orders already placed cannot make up for it.
    const ordersAhead = this.terms.leadTime / this.terms.review;
    return log - Math.log(1 + (LOST_SALES_WAIT * ordersAhead) / Math.sqrt(1 + Math.exp(log)));
  }

  /** Follows the stock through the lead time, delivery by delivery, matching the mean and variance of what it sells. */
  private project(onHand: number, onOrder: number): void {
    const { deliveries, leadMean, coverMean, cycleMean } = this;
    if (this.unmet === "backorder" || deliveries === 0 || !(leadMean > 0)) return;
    const total = this.coverSd ** 2;
    // Each stretch has a variance of its own, and an error that it shares with all the others.
    const cycleShare = cycleMean / coverMean;
    const shared = Math.max(0, Math.min(total, (total - this.cycleVariance / cycleShare) / (1 - cycleShare)));
    const share = leadMean / coverMean / deliveries;
    let [mean, variance, exposure] = [0, 0, 0];
    for (let delivery = 0; delivery < deliveries; delivery++) {
      const supply = Math.max(0, onHand + (deliveries > 1 ? (onOrder * delivery) / (deliveries - 1) : onOrder));
      mean += leadMean / deliveries;
      variance += (total - shared) * share + shared * share * (share + 2 * exposure);
      const sd = Math.sqrt(variance);
      const kept = salesVarianceShare(supply, mean, sd);
      mean = Math.max(0, mean - excessOver(supply, mean, sd));
      variance *= kept;
      exposure = (exposure + share) * kept;
    }
    this.drawMean = mean + cycleMean;
    this.drawSd = Math.sqrt(
      variance + (total - shared) * cycleShare + shared * cycleShare * (cycleShare + 2 * exposure),
    );
  }

  /** Expected demand that goes short in the cycle, from this position after ordering. */
  private shortage(position: number): number {
    const byEnd = excessOver(position, this.drawMean, this.drawSd);
    const before = this.unmet === "lost" ? 0 : excessOver(position, this.leadMean, this.leadSd);
    return Math.max(0, Math.min(this.cycleMean, byEnd - before));
  }

  private leftOver(position: number): number {
    return position - this.drawMean + excessOver(position, this.drawMean, this.drawSd);
  }

  /** What adding `quantity` to the position saves, in units left over. */
  private gain(position: number, quantity: number, ratio: number): number {
    const short = this.shortage(position);
    const after = position + quantity;
    const gain = ratio * (short - this.shortage(after)) + this.leftOver(position) - this.leftOver(after);
    if (this.unmet === "backorder") return gain;
    // Waiting with an empty shelf uses up no stock, so it is measured against the lot's average cost, not its first.
    return gain + ((short / this.cycleMean) * Math.max(0, quantity - this.step)) / 2;
  }
}
