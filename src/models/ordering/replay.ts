// Plays the order plan through the last periods of a history. Each period is planned afresh, from the sales before it.
import { forecastCatalogue } from "./forecast";
import type { Terms, Unmet } from "./item";
import { leadTimes } from "./lead-times";
import { Planner, type Aim } from "./planner";
import { minMaxRule, textbookRule, type MinMax } from "./rivals";
import { Shelf, type Decide } from "./shelf";

/** The textbook rule's safety factor is sought in this range, to this precision. */
const [LEAST_Z, MOST_Z, Z_PRECISION] = [-1, 15, 0.01];

export interface Replayed {
  /** The item's place in the history. */
  readonly row: number;
  readonly terms: Terms;
  /** What a unit in stock is worth. */
  readonly price: number;
  readonly today: MinMax;
}

export interface ReplayInputs {
  /** The whole catalogue's demand. */
  readonly sales: readonly Float64Array[];
  /** The same as it was known at the start of a period. */
  salesBefore(period: number): readonly Float64Array[];
  readonly items: readonly Replayed[];
  readonly periods: number;
  readonly aim: Aim;
  readonly unmet: Unmet;
  readonly cycle: number | undefined;
}

/** What a rule came to over the scored periods. */
export interface Score {
  readonly fillRate: number | undefined;
  readonly stockValue: number;
  readonly lines: readonly { readonly fillRate: number | undefined; readonly stock: number; readonly orders: number }[];
}

export class Replay {
  readonly from: number;
  /** The first third of the periods lets stock settle, and is not scored. */
  readonly scoreFrom: number;
  readonly score: Score;
  /** Each item's stock on hand at the end of each period. */
  readonly stocks: readonly Float64Array[];
  readonly end: number;
  private textbookScore?: Score;
  private todayScore?: Score;

  constructor(private readonly inputs: ReplayInputs) {
    const { sales, items, periods, aim, unmet, cycle } = inputs;
    this.end = sales[0].length;
    this.from = this.end - periods;
    this.scoreFrom = this.from + Math.floor(periods / 3);
    this.stocks = items.map(() => new Float64Array(periods));

    let latest: { period: number; planner: Planner; margins: number[] } | undefined;
    const planAt = (period: number): NonNullable<typeof latest> => {
      if (latest?.period === period) return latest;
      const forecasts = forecastCatalogue(inputs.salesBefore(period), cycle);
      const planned = items.map(({ row, terms }) => ({ forecast: forecasts[row], terms }));
      const planner = new Planner(planned, unmet);
      return (latest = { period, planner, margins: planner.margins(aim) });
    };
    const rules = items.map((_, at): Decide => (time, onHand, onOrder) => {
      const { planner, margins } = planAt(Math.floor(time));
      return planner.rules[at].order(margins[at], onHand, onOrder);
    });
    this.score = this.play(rules, this.stocks);
  }

  /** The textbook rule, with the least safety factor that serves as much as the plan did, or else its largest. */
  get textbook(): Score {
    return (this.textbookScore ??= this.matchTextbook());
  }

  get today(): Score {
    return (this.todayScore ??= this.play(this.inputs.items.map(({ today, terms }) => minMaxRule(today, terms))));
  }

  private matchTextbook(): Score {
    const { sales, items } = this.inputs;
    const rules = items.map(({ row, terms }) => textbookRule(sales[row], terms, this.from));
    const scoreAt = (z: number): Score => this.play(rules.map((rule) => rule(z)));
    let [low, high] = [LEAST_Z, MOST_Z];
    while (high - low > Z_PRECISION) {
      const z = (low + high) / 2;
      if ((scoreAt(z).fillRate ?? 1) < (this.score.fillRate ?? 1)) low = z;
      else high = z;
    }
    return scoreAt(high);
  }

  /** Each rule starts with its own first order already on hand. */
  private play(rules: readonly Decide[], stocks?: readonly Float64Array[]): Score {
    const { sales, items, unmet } = this.inputs;
    const { from, scoreFrom, end } = this;
    const shelves = items.map(
      ({ terms, row }, at) => new Shelf(terms, unmet, from, rules[at](from, 0, 0), leadTimes(terms, row)),
    );
    for (let period = from; period < end; period++)
      for (let at = 0; at < shelves.length; at++) {
        const demand = sales[items[at].row][period];
        if (period === scoreFrom) shelves[at].forget();
        shelves[at].play(period, demand > 0 ? demand : 0, rules[at]);
        if (stocks) stocks[at][period - from] = shelves[at].onHand;
      }

    let [allDemand, allMissed, stockValue] = [0, 0, 0];
    const lines = shelves.map(({ demanded, missed, held, orders }, at) => {
      const stock = held / (end - scoreFrom);
      allDemand += items[at].terms.demandWeight * demanded;
      allMissed += items[at].terms.demandWeight * missed;
      stockValue += items[at].price * stock;
      return { fillRate: servedShare(missed, demanded), stock, orders };
    });
    return { fillRate: servedShare(allMissed, allDemand), stockValue, lines };
  }
}

const servedShare = (missed: number, demanded: number): number | undefined =>
  demanded > 0 ? Math.max(0, 1 - missed / demanded) : undefined;
