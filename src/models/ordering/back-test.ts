// Plays the ordering rule through the catalogue's own past, to see what a margin really gives.
import type { Planned, Unmet } from "./item";
import { evenChance, leadTimes } from "./lead-times";
import { policyOf } from "./policy";
import { Rule } from "./rule";
import { drawSample, type Sampled } from "./sample";
import { Shelf } from "./shelf";

/** About how many orders one run decides. A larger catalogue is sampled. */
const DECISIONS = 20_000;
const SMALLEST_SAMPLE = 30;
/** The periods that are scored: a year of weeks, and more for a small catalogue, where the history has them. */
const FEWEST_SCORED = 52;
const MOST_SCORED = 260;
/** They are at most this share of the history, since earlier forecasts are worse than today's. */
const SCORED_SHARE = 0.4;
/** Before them, stock settles for up to this many periods. */
const SETTLING = 20;
/** A run starts no sooner than after this share of the history, and this many periods. */
const LEARNING_SHARE = 0.25;
const LEARNING_PERIODS = 4;
/** In the share of demand that is unforeseen, no period counts for more than this quantile of all. */
const USUAL_PERIODS = 0.75;

export class BackTest {
  readonly sample: readonly Sampled[];
  /** About how many independent lead times the scored demand amounts to. */
  readonly evidence: number;
  /** The share of demand that no stock rule could foresee: huge orders, and new items until their first delivery. */
  readonly unforeseen: number;
  private readonly now: number;
  private readonly start: number;
  private readonly scoreFrom: number;
  private readonly shortShares = new Map<number, number>();

  constructor(
    items: readonly Planned[],
    private readonly unmet: Unmet,
  ) {
    const now = (this.now = items[0]?.forecast.now ?? 0);
    const affordable = Math.max(FEWEST_SCORED, DECISIONS / Math.max(items.length, 1) - SETTLING);
    const earliest = Math.min(now, Math.ceil(Math.max(LEARNING_PERIODS, LEARNING_SHARE * now)));
    this.scoreFrom = Math.max(earliest, now - Math.floor(Math.min(affordable, MOST_SCORED, SCORED_SHARE * now)));
    this.start = Math.max(earliest, this.scoreFrom - SETTLING);
    const length = now - this.start;

    const reviews = items.reduce((sum, { terms }) => sum + Math.max(1, 1 / terms.review) / items.length, 0);
    const sizes = items.map((item) => item.terms.demandWeight * ordinaryDemand(item, this.firstScored(item), now));
    this.sample = drawSample(items, sizes, Math.max(SMALLEST_SAMPLE, DECISIONS / (reviews * Math.max(1, length))));
    this.evidence = this.countEvidence();
    this.unforeseen = this.unforeseenShare(items);
  }

  /** The share of ordinary demand, weighted as the aim is, that would have gone short. */
  shortShare(margin: number): number {
    let share = this.shortShares.get(margin);
    if (share === undefined) this.shortShares.set(margin, (share = this.simulate(margin)));
    return share;
  }

  private firstPlayed({ forecast }: Planned): number {
    return Math.max(this.start, forecast.series.firstSale + 1);
  }

  private firstScored(item: Planned): number {
    return Math.max(this.scoreFrom, this.firstPlayed(item));
  }

  /** Until its first order arrives, an item lives on its opening stock, which tests nothing. */
  private firstTested(item: Planned): number {
    return Math.min(this.now, Math.max(this.scoreFrom, this.firstPlayed(item) + Math.ceil(item.terms.leadTime)));
  }

  private simulate(margin: number): number {
    const { unmet, now } = this;
    let [demanded, missed] = [0, 0];
    this.sample.forEach((item, at) => {
      const { forecast, terms, times } = item;
      const [start, tested] = [this.firstPlayed(item), this.firstTested(item)];
      const rule = new Rule(item, unmet, start);
      const { reorderPoint, orderUpTo, shortShare } = policyOf(rule, margin);
      // Items start at different points of their order cycles, or one that is bought in large lots would never run low.
      const opening = reorderPoint + Math.round(evenChance(at) * (orderUpTo - reorderPoint));
      const shelf = new Shelf(terms, unmet, start, opening, leadTimes(terms, at));
      const decide = (time: number, onHand: number, onOrder: number): number => {
        rule.outlook.moveTo(time);
        return rule.order(margin, onHand, onOrder);
      };
      const { ordinary } = forecast.series;
      for (let period = start; period < now && tested < now; period++) {
        if (period === tested) shelf.forget();
        shelf.play(period, ordinary[period] > 0 ? ordinary[period] : 0, decide);
      }
      const untested = ordinaryDemand(item, this.firstScored(item), tested);
      demanded += times * terms.demandWeight * (shelf.demanded + untested);
      missed += times * terms.demandWeight * (shelf.missed + untested * shortShare);
    });
    return demanded > 0 ? missed / demanded : 0;
  }

  /** Kish's effective sample size. The periods of one lead time run short together, so they count as fewer. */
  private countEvidence(): number {
    let [sum, squares] = [0, 0];
    for (const item of this.sample) {
      const { forecast, terms, times } = item;
      const { ordinary } = forecast.series;
      const together = Math.sqrt(Math.max(1, terms.leadTime + terms.review));
      for (let t = this.firstTested(item); t < this.now; t++) {
        const size = ordinary[t] > 0 ? times * terms.demandWeight * ordinary[t] : 0;
        sum += size;
        squares += size * size * together;
      }
    }
    return squares > 0 ? (sum * sum) / squares : 0;
  }

  /** Over the later half of the scored periods. The worst are cut down, so that one event sets no margin. */
  private unforeseenShare(items: readonly Planned[]): number {
    const from = (this.scoreFrom + this.now) >> 1;
    const [all, unforeseen] = [new Float64Array(this.now - from), new Float64Array(this.now - from)];
    for (const { forecast, terms } of items) {
      const { sales, ordinary, firstSale } = forecast.series;
      const stockedFrom = forecast.wasLaunched ? firstSale + 1 + terms.leadTime : 0;
      for (let t = Math.max(from, firstSale); t < sales.length; t++) {
        if (!(sales[t] > 0)) continue;
        all[t - from] += terms.demandWeight * sales[t];
        unforeseen[t - from] += terms.demandWeight * (t < stockedFrom ? sales[t] : sales[t] - ordinary[t]);
      }
    }
    const shares = unforeseen.map((part, t) => (part > 0 ? part / all[t] : 0)).sort();
    const ceiling = shares[Math.floor(USUAL_PERIODS * (shares.length - 1))];
    return shares.reduce((sum, share) => sum + Math.min(share, ceiling) / shares.length, 0);
  }
}

function ordinaryDemand({ forecast: { series } }: Planned, from: number, to: number): number {
  let total = 0;
  for (let t = from; t < to; t++) if (series.ordinary[t] > 0) total += series.ordinary[t];
  return total;
}
