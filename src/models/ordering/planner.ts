// All safety stocks follow from one number, the margin: the logarithm of what a unit of weighted demand short is taken
// to cost. Giving every item the same margin reaches a fill rate on the least stock (it is a Lagrange multiplier).
// The margin is set so that the catalogue's own past would have met the aim.
import { findRoot, leastPassing } from "../../shared/numerics/roots";
import { BackTest } from "./back-test";
import type { Planned, Unmet } from "./item";
import { policyOf, type Policy } from "./policy";
import { Rule } from "./rule";

/**
 * The margin's range, in steps of 1 from where a unit short costs as much as a unit held for a period.
 * The back-test is run at whole steps, and interpolated between them.
 */
const FIRST_STEP = -2;
const LAST_STEP = 12;
/** The back-test counts as much as the model once it should have seen this many shortages. */
const SHORTAGES_TO_TRUST = 3;
/**
 * The future runs short more often than a back-test, whose methods were chosen with hindsight, and the more so the rarer
 * shortages are. On real demand the factor is about the allowed share to this power: 1.26 at 10%, and 1.48 at 2%.
 */
const HINDSIGHT_POWER = -0.1;
/** Ordinary demand makes up for launches and huge orders, but keeps this share of the shortage that the aim allows. */
const LEAST_ROOM = 0.3;
/** Whatever the back-test says, the margin stops where the model expects this share of that shortage. */
const MOST_CAUTION = 0.02;
/** The most by which experience may multiply or divide the model's odds of a shortage. */
const LARGEST_CORRECTION = 50;

/** A margin, and the logarithm of that correction, are found to these precisions. */
const MARGIN_PRECISION = 0.02;
const ODDS_PRECISION = 1e-7;

/** A plan is rough if its back-test saw fewer lead times than this, or its history has fewer periods. */
const ROUGH_EVIDENCE = 100;
export const ROUGH_PERIODS = 13;

/** A fill rate, or undefined for the least cost. */
export type Aim = number | undefined;

/** What an item's rule is set to, and what that gives in the long run. */
export interface Setting {
  readonly margin: number;
  readonly policy: Policy;
}

export interface Settings {
  readonly items: readonly Setting[];
  /** Turns the share of demand that the model expects to miss into the share that experience does. */
  correct(shortShare: number): number;
}

/** A margin for all items, and the share of demand that it is expected to miss. */
interface Calibrated {
  readonly margin: number;
  readonly shortShare: number;
}

/** Sets the rules of one catalogue at one moment. Its back-tests are kept, so a second aim costs little. */
export class Planner {
  readonly rules: readonly Rule[];
  readonly backTest: BackTest;
  /** Each item's weighted demand per period. */
  readonly demands: readonly number[];
  private readonly sampled: Pick<Planner, "rules" | "demands">;
  private readonly neutralMargin: number;

  constructor(
    readonly items: readonly Planned[],
    readonly unmet: Unmet,
  ) {
    this.rules = items.map((item) => new Rule(item, unmet));
    this.backTest = new BackTest(items, unmet);
    this.demands = this.rules.map(weightedDemand);
    const { sample } = this.backTest;
    const rules = sample.map((item) => new Rule(item, unmet));
    this.sampled = { rules, demands: rules.map((rule, at) => sample[at].times * weightedDemand(rule)) };
    const stock = items.reduce((sum, { terms }, at) => sum + terms.stockWeight * this.rules[at].outlook.cycleMean, 0);
    const demand = this.demands.reduce((sum, part) => sum + part, 0);
    this.neutralMargin = demand > 0 ? Math.log(stock / demand) : 0;
  }

  /** Each item's margin. This is all that ordering needs, and is quicker than `settings`. */
  margins(aim: Aim): number[] {
    if (this.items.some(({ terms }) => terms.fillFloor > 0))
      return this.settings(aim).items.map(({ margin }) => margin);
    return new Array<number>(this.items.length).fill(aim === undefined ? 0 : this.calibrate(aim).margin);
  }

  settings(aim: Aim): Settings {
    const { margin, shortShare } = aim === undefined ? this.atTrueCosts() : this.calibrate(aim);
    const settingsAt = (common: number, floors: readonly (Setting | undefined)[] = []): Setting[] =>
      this.rules.map((rule, at) => {
        const floor = floors[at];
        return floor && floor.margin >= common ? floor : { margin: common, policy: policyOf(rule, common) };
      });
    const plain = settingsAt(margin);
    const limit = Math.log(LARGEST_CORRECTION);
    const excess = (logOdds: number): number => this.shortShareOf(plain, scaleOdds(logOdds)) - shortShare;
    // Erring low keeps a plan that just meets its aim from showing a hair below it.
    const correct = scaleOdds(findRoot(excess, -limit, limit, ODDS_PRECISION) - 2 * ODDS_PRECISION);

    const floors = this.items.map((_, at) => this.floorSetting(at, correct));
    if (!floors.some((floor) => floor && floor.margin > margin)) return { items: plain, correct };
    if (aim === undefined) return { items: settingsAt(margin, floors), correct };
    // Items that are held above the common margin serve more than their part, so the others may serve less.
    const allowed = Math.max(1 - aim, this.shortShareOf(plain, correct));
    const passes = (common: number): boolean => this.shortShareOf(settingsAt(common, floors), correct) <= allowed;
    const lowered = leastPassing(passes, Math.min(margin, this.marginAt(FIRST_STEP)), margin, MARGIN_PRECISION);
    return { items: settingsAt(lowered, floors), correct };
  }

  /** Whether the past is too thin to show how often a usual margin runs short. */
  get isRough(): boolean {
    return this.backTest.evidence < ROUGH_EVIDENCE || this.items[0].forecast.now < ROUGH_PERIODS;
  }

  /** How far the back-test is believed against the model, from 0 to 1, where this share of demand goes short. */
  private trust(shortShare: number): number {
    const shortages = this.backTest.evidence * shortShare;
    return shortages ** 2 / (shortages ** 2 + SHORTAGES_TO_TRUST ** 2);
  }

  private marginAt(step: number): number {
    return this.neutralMargin + step;
  }

  private atTrueCosts(): Calibrated {
    const expected = this.model(0).short;
    const trust = this.trust(expected);
    const seen = trust > 0 ? this.backTest.shortShare(0) : 0;
    return { margin: 0, shortShare: trust * seen + (1 - trust) * expected + this.backTest.unforeseen };
  }

  /** The least margin at which the model and the back-test, blended by the evidence, meet the fill rate. */
  private calibrate(fillRate: number): Calibrated {
    const { backTest } = this;
    const room = Math.max(1 - fillRate - backTest.unforeseen, LEAST_ROOM * (1 - fillRate));
    const hindsight = (1 - fillRate) ** HINDSIGHT_POWER;
    const allowed = room / hindsight;
    const model = (step: number): number => this.model(this.marginAt(step)).short;
    const past = (step: number): number => (backTest.evidence > 0 ? backTest.shortShare(this.marginAt(step)) : 0);
    const blend = (expected: number, seen: number): number =>
      expected + this.trust(Math.max(allowed, seen)) * (seen - expected);
    const passes = (step: number, seen: number): boolean => {
      const { short, unstocked } = this.model(this.marginAt(step));
      // One large lot can outlast a back-test, which then never sees that the item would not be bought again.
      return Math.max(blend(short, seen), unstocked) <= allowed || short <= MOST_CAUTION * (1 - fillRate);
    };

    // A back-test is costly. Start where the model alone passes, walk to the first whole step that passes, and
    // interpolate between it and the one before.
    let high = Math.ceil(leastPassing((step) => model(step) <= allowed, FIRST_STEP + 1, LAST_STEP, 1));
    if (passes(high, past(high))) while (high > FIRST_STEP + 1 && passes(high - 1, past(high - 1))) high--;
    else while (high < LAST_STEP && !passes(high, past(high))) high++;
    const [before, after] = [past(high - 1), past(high)];
    const seenAt = (step: number): number =>
      before * after > 0 ? after * (before / after) ** (high - step) : after + (before - after) * (high - step);
    const step = leastPassing((candidate) => passes(candidate, seenAt(candidate)), high - 1, high, MARGIN_PRECISION);
    const shortShare = hindsight * blend(model(step), seenAt(step)) + backTest.unforeseen;
    return { margin: this.marginAt(step), shortShare };
  }

  /**
   * The share of demand that the model expects to miss, and the part of it that is for items which are not stocked.
   * They come from the back-test's sample, which is quicker, or from all items where that has no demand.
   */
  private model(margin: number): { short: number; unstocked: number } {
    const { rules, demands } = this.sampled.demands.some((demand) => demand > 0) ? this.sampled : this;
    let [short, unstocked, all] = [0, 0, 0];
    rules.forEach((rule, at) => {
      const { shortShare } = policyOf(rule, margin);
      short += demands[at] * shortShare;
      if (shortShare === 1) unstocked += demands[at];
      all += demands[at];
    });
    return { short: short / (all || 1), unstocked: unstocked / (all || 1) };
  }

  private shortShareOf(settings: readonly Setting[], correct: (shortShare: number) => number): number {
    let [short, all] = [0, 0];
    settings.forEach(({ policy }, at) => {
      short += this.demands[at] * correct(policy.shortShare);
      all += this.demands[at];
    });
    return all > 0 ? short / all : 0;
  }

  /** The least margin at which an item has its own fill rate. */
  private floorSetting(at: number, correct: (shortShare: number) => number): Setting | undefined {
    const { fillFloor, stockWeight, demandWeight, review } = this.items[at].terms;
    if (!(fillFloor > 0)) return undefined;
    const rule = this.rules[at];
    const neutral = Math.log((stockWeight * review) / demandWeight);
    const passes = (margin: number): boolean => correct(policyOf(rule, margin).shortShare) <= 1 - fillFloor;
    const margin = leastPassing(passes, neutral + FIRST_STEP, neutral + LAST_STEP, MARGIN_PRECISION);
    return { margin, policy: policyOf(rule, margin) };
  }
}

const weightedDemand = ({ item: { terms }, outlook }: Rule): number =>
  (terms.demandWeight * outlook.cycleMean) / terms.review;

/** A function that multiplies a share's odds, so that it stays between 0 and 1. */
function scaleOdds(logOdds: number): (share: number) => number {
  const factor = Math.exp(logOdds);
  return (share) => (factor * share) / (1 + (factor - 1) * share);
}
