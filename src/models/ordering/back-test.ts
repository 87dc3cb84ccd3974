// Plays the ordering rule through the catalogue's own past, to see what a margin really gives.
import type { ItemForecast } from "./forecast";
import type { Terms, Unmet } from "./item";
import { leadTimes } from "./lead-times";
import { Rule } from "./rule";
import { Shelf } from "./shelf";

/** An item to plan for. */
export interface Planned {
  readonly forecast: ItemForecast;
  readonly terms: Terms;
}

/** An item in the back-test, which stands for `times` as much demand as its own. */
export interface Sampled extends Planned {
  readonly times: number;
}

/** About how many orders one run decides. A larger catalogue is sampled. */
const DECISIONS = 30_000;
/** The periods that are scored: a year of weeks, or more for a catalogue so small that time allows it. */
const SCORED = 52;
/** Forecasts from fewer periods than this say little about today's. */
const LEARNING = 4;

/** What a run came to, weighted as the aim is. */
export interface Outcome {
  readonly shortShare: number;
  readonly missed: number;
  readonly held: number;
}

export class BackTest {
  readonly sample: readonly Sampled[];
  /** About how many independent lead times the scored demand amounts to. */
  readonly evidence: number;
  /** The share of demand that, in a usual period, no stock rule could foresee: launches and huge orders. */
  readonly unforeseen: number;
  private readonly start: number;
  private readonly scoreFrom: number;
  /** For each sampled item, its rule at each review, made once for all runs. */
  private readonly rules: Rule[][];
  private readonly outcomes = new Map<number, Outcome>();

  constructor(
    items: readonly Planned[],
    private readonly unmet: Unmet,
  ) {
    const now = items[0]?.forecast.now ?? 0;
    const scored = Math.min(Math.max(SCORED, items.length < 20 ? 156 : 0), Math.floor(((now - LEARNING) * 2) / 3));
    this.scoreFrom = now - Math.max(0, scored);
    this.start = Math.max(Math.min(LEARNING, now), this.scoreFrom - Math.ceil(scored / 4));
    const sizes = items.map((item) => this.scoredDemand(item));
    const reviews = items.reduce((sum, { terms }) => sum + Math.max(1, 1 / terms.review), 0) / items.length;
    this.sample = drawSample(items, sizes, DECISIONS / (reviews * Math.max(1, now - this.start)));
    this.rules = this.sample.map(() => []);
    this.evidence = this.countEvidence();
    this.unforeseen = this.unforeseenShare(items);
  }

  run(margin: number): Outcome {
    let outcome = this.outcomes.get(margin);
    if (!outcome) this.outcomes.set(margin, (outcome = this.simulate(margin)));
    return outcome;
  }

  private simulate(margin: number): Outcome {
    const { unmet, scoreFrom } = this;
    let [demanded, missed, held] = [0, 0, 0];
    this.sample.forEach(({ forecast, terms, times }, at) => {
      const rules = this.rules[at];
      const start = Math.max(this.start, forecast.series.firstSale + 1);
      const firstRule = (rules[0] ??= new Rule(forecast, terms, unmet, start));
      const shelf = new Shelf(terms, unmet, start, firstRule.policy(margin).orderUpTo, leadTimes(terms, at));
      let review = 0;
      const decide = (time: number, onHand: number, onOrder: number): number =>
        (rules[review++] ??= new Rule(forecast, terms, unmet, time)).order(margin, onHand, onOrder);
      const { ordinary } = forecast.series;
      for (let period = start; period < ordinary.length; period++) {
        if (period === scoreFrom) shelf.forget();
        shelf.play(period, ordinary[period] > 0 ? ordinary[period] : 0, decide);
      }
      demanded += times * terms.demandWeight * shelf.demanded;
      missed += times * terms.demandWeight * shelf.missed;
      held += times * terms.stockWeight * shelf.held;
    });
    return { shortShare: demanded > 0 ? missed / demanded : 0, missed, held };
  }

  private scoredDemand({ forecast: { series }, terms }: Planned): number {
    let total = 0;
    for (let t = Math.max(this.scoreFrom, series.firstSale + 1); t < series.ordinary.length; t++)
      if (series.ordinary[t] > 0) total += series.ordinary[t];
    return total * terms.demandWeight;
  }

  /** Kish's effective sample size. The periods of one lead time run short together, so they count as fewer. */
  private countEvidence(): number {
    let [sum, squares] = [0, 0];
    for (const { forecast, terms, times } of this.sample) {
      const { ordinary, firstSale } = forecast.series;
      const together = Math.sqrt(terms.leadTime + terms.review);
      for (let t = Math.max(this.scoreFrom, firstSale + 1); t < ordinary.length; t++) {
        const size = ordinary[t] > 0 ? times * terms.demandWeight * ordinary[t] : 0;
        sum += size;
        squares += size * size * together;
      }
    }
    return sum > 0 ? (sum * sum) / squares : 0;
  }

  /** The median over the scored periods, so that what happened once does not set the margin. */
  private unforeseenShare(items: readonly Planned[]): number {
    const { scoreFrom } = this;
    const length = (items[0]?.forecast.now ?? 0) - scoreFrom;
    const [all, unforeseen] = [new Float64Array(length), new Float64Array(length)];
    for (const { forecast, terms } of items) {
      const { sales, ordinary, firstSale } = forecast.series;
      for (let t = Math.max(scoreFrom, firstSale); t < sales.length; t++) {
        if (!(sales[t] > 0)) continue;
        all[t - scoreFrom] += terms.demandWeight * sales[t];
        const foreseen = t < firstSale + 1 + terms.leadTime ? 0 : ordinary[t];
        unforeseen[t - scoreFrom] += terms.demandWeight * (sales[t] - foreseen);
      }
    }
    const shares = unforeseen.map((part, t) => (part > 0 ? part / all[t] : 0)).sort();
    return shares[(length - 1) >> 1] ?? 0;
  }
}

/** About `count` items: the largest for certain, and the rest by systematic sampling in proportion to their size. */
function drawSample(items: readonly Planned[], sizes: readonly number[], count: number): Sampled[] {
  const order = sizes.map((_, at) => at).filter((at) => sizes[at] > 0);
  const levelOf = (at: number): number => items[at].forecast.path.level[items[at].forecast.now];
  // Ties are broken by the data, so that the order of the rows does not matter.
  order.sort((a, b) => sizes[b] - sizes[a] || levelOf(b) - levelOf(a));
  let rest = order.reduce((sum, at) => sum + sizes[at], 0);
  let places = Math.max(count, 30);
  let due = 0.5;
  const sample: Sampled[] = [];
  for (const at of order) {
    const chance = order.length <= count ? 1 : (sizes[at] * places) / rest;
    if (chance >= 1) {
      rest -= sizes[at];
      places--;
    } else if ((due += chance) < 1) continue;
    else due--;
    sample.push({ ...items[at], times: 1 / Math.min(1, chance) });
  }
  return sample;
}
