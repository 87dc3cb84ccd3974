// Seasonal factors: one set shared by the catalogue, and on top of it an item's own where its past proves them.
// Each past period's factor comes from the other cycles alone, so a back-test cannot flatter them.
import { Total } from "./groups";
import { Profile } from "./profile";
import type { Series } from "./series";

/** The squared t-statistic from which a pattern starts to count. An item's own needs more, as there are many items. */
const SHARED_EVIDENCE = 3;
const OWN_EVIDENCE = 5;
/** With this many pairs of periods to compare, the evidence must be twice as strong. */
const FEW_PAIRS = 12;
/** A period is alone at its point of the cycle if all cycles together are below this multiple of it. */
const ALONE = 1.001;
const LEAST_FACTOR = 0.05;
/** The fewest periods that must have another cycle to be compared with. */
const FEWEST_COMPARED = 8;
/** An item's own factors need this many cycles, and sales in this share of their periods. */
const OWN_CYCLES = 1.5;
const OWN_FREQUENCY = 1 / 6;
/** A pattern that would count for less than this share is not used. */
const LEAST_TRUST = 0.2;
/** A period is averaged with neighbours within this share of a cycle: two weeks each way in a year. */
const NEIGHBOURS = 1 / 26;
/** Sums below this share of their scale are rounding. */
const NEGLIGIBLE = 1e-9;

/** Whether enough of these periods have another cycle to be compared with. */
export const canTestSeason = (periods: number, cycle: number): boolean =>
  cycle > 1 && 2 * (periods - cycle) >= FEWEST_COMPARED;

/** The factors that all items share, or undefined if one cycle does not help to forecast another. */
export function sharedProfile(catalogue: readonly Series[], periods: number, cycle: number): Profile | undefined {
  if (!canTestSeason(periods, cycle)) return undefined;
  const total = new Total(periods);
  for (const series of catalogue) if (series.withSales > 1) total.add(series);
  const factors = new CycleFinder(periods, cycle).factors(total.actual, total.expected, SHARED_EVIDENCE);
  return factors && new Profile(factors, cycle);
}

/** A function that gives an item's profile: `shared`, unless the item departs from it in the same way in each cycle. */
export function ownProfiles(shared: Profile, periods: number, cycle: number): (series: Series) => Profile {
  if (!canTestSeason(periods, cycle)) return () => shared;
  const finder = new CycleFinder(periods, cycle);
  const actual = new Float64Array(periods);
  const expected = new Float64Array(periods);
  return ({ ordinary, firstSale, known, withSales }) => {
    if (known < OWN_CYCLES * cycle || withSales < Math.max(FEWEST_COMPARED, OWN_FREQUENCY * known)) return shared;
    for (let t = 0; t < periods; t++) {
      const counts = t >= firstSale && ordinary[t] >= 0;
      actual[t] = counts ? ordinary[t] : 0;
      expected[t] = counts ? shared.factors[t] : 0;
    }
    const factors = finder.factors(actual, expected, OWN_EVIDENCE);
    if (!factors) return shared;
    if (shared.isSeasonal) for (let t = 0; t < factors.length; t++) factors[t] *= shared.factors[t];
    return new Profile(factors, cycle);
  };
}

/** Limits a deviation's size, so that two peaks that happen to be a cycle apart prove nothing. */
const bounded = (deviation: number): number => deviation / (1 + Math.abs(deviation));

/** Classical decomposition, with the factors shrunk by how well other cycles predict each one. Reuses its arrays. */
class CycleFinder {
  /** What each period would sell without a season. */
  private readonly base: Float64Array;
  /** By how much the other cycles exceed their base at this point of the cycle, and the same averaged with neighbours. */
  private readonly others: Float64Array;
  private readonly smooth: Float64Array;
  private readonly phaseBase: Float64Array;

  constructor(
    private readonly periods: number,
    private readonly cycle: number,
  ) {
    this.base = new Float64Array(periods + cycle);
    this.others = new Float64Array(periods + cycle);
    this.smooth = new Float64Array(periods + cycle);
    this.phaseBase = new Float64Array(cycle);
  }

  /** A factor for each period and for one more cycle. `expected` is 0 where `actual` is unknown. */
  factors(actual: Float64Array, expected: Float64Array, evidenceNeeded: number): Float64Array | undefined {
    const { periods, cycle, base, others, smooth, phaseBase } = this;
    const first = expected.findIndex((value) => value > 0);
    if (first < 0 || !canTestSeason(periods - first, cycle)) return undefined;
    this.findBase(actual, expected, first);
    this.compareCycles(actual);

    let count = 0;
    let xy = 0;
    let xx = 0;
    let yy = 0;
    let smoothXy = 0;
    let smoothXx = 0;
    let restXy = 0;
    let restXx = 0;
    for (let t = first, phase = first % cycle; t < periods; t++, phase = phase + 1 < cycle ? phase + 1 : 0) {
      if (!(base[t] > 0 && phaseBase[phase] > ALONE * base[t])) continue;
      const deviation = actual[t] / base[t] - 1;
      const rest = others[t] - smooth[t];
      const x = bounded(others[t]);
      const y = bounded(deviation);
      count++;
      xy += x * y;
      xx += x * x;
      yy += y * y;
      smoothXy += smooth[t] * deviation;
      smoothXx += smooth[t] * smooth[t];
      restXy += rest * deviation;
      restXx += rest * rest;
    }
    if (count < FEWEST_COMPARED || !(xy > 0) || yy < NEGLIGIBLE * count) return undefined;
    const explained = Math.min((xy * xy) / (xx * yy), 1 - NEGLIGIBLE);
    // Each pair of periods is compared twice, once from each side.
    const pairs = count / 2;
    const trust = 1 - (evidenceNeeded * (1 + (FEW_PAIRS / pairs) ** 2)) / ((pairs * explained) / (1 - explained));
    if (!(trust > LEAST_TRUST)) return undefined;

    const slope = (cross: number, square: number): number => (cross > 0 ? trust * Math.min(cross / square, 1) : 0);
    const [ofSmooth, ofRest] = [slope(smoothXy, smoothXx), slope(restXy, restXx)];
    // A period with no other cycle has only its own deviation. It gets the part of it that leaves a usual error.
    const [ownSmooth, ownRest] = [ofSmooth, ofRest].map((share) => 1 - Math.sqrt(1 - share * share));
    const factors = new Float64Array(others.length);
    for (let t = 0; t < factors.length; t++) {
      const isAlone = base[t] > 0 && !(phaseBase[t % cycle] > ALONE * base[t]);
      const rise =
        (isAlone ? ownSmooth : ofSmooth) * smooth[t] + (isAlone ? ownRest : ofRest) * (others[t] - smooth[t]);
      factors[t] = Math.max(LEAST_FACTOR, 1 + rise);
    }
    return factors;
  }

  /** A moving average over one cycle, carried to both ends at the average rate of growth. */
  private findBase(actual: Float64Array, expected: Float64Array, first: number): void {
    const { periods, cycle, base } = this;
    const half = cycle >> 1;
    let sold = 0;
    let due = 0;
    base.fill(0);
    for (let t = first; t < periods; t++) {
      sold += actual[t];
      due += expected[t];
      if (t - first >= cycle) {
        sold -= actual[t - cycle];
        due -= expected[t - cycle];
      }
      if (t - first >= cycle - 1)
        base[t - cycle + 1 + half] = sold > NEGLIGIBLE * due && due > NEGLIGIBLE ? sold / due : 0;
    }
    const [from, to] = [first + half, periods - cycle + half];
    const growth = base[from] > 0 && base[to] > 0 ? (base[to] / base[from]) ** (1 / Math.max(to - from, cycle)) : 1;
    for (let t = from - 1; t >= first; t--) base[t] = base[t + 1] / growth;
    for (let t = to + 1; t < periods; t++) base[t] = base[t - 1] * growth;
    for (let t = first; t < periods; t++) base[t] *= expected[t];
  }

  private compareCycles(actual: Float64Array): void {
    const { periods, cycle, base, others, smooth, phaseBase } = this;
    for (let phase = 0; phase < cycle; phase++) {
      let sold = 0;
      let due = 0;
      for (let t = phase; t < periods; t += cycle)
        if (base[t] > 0) {
          sold += actual[t];
          due += base[t];
        }
      phaseBase[phase] = due;
      for (let t = phase; t < others.length; t += cycle) {
        const own = base[t];
        others[t] =
          due > ALONE * own ? (sold - (own > 0 ? actual[t] : 0)) / (due - own) - 1 : own > 0 ? actual[t] / own - 1 : 0;
      }
    }
    const reach = Math.max(1, Math.round(NEIGHBOURS * cycle));
    const end = others.length;
    for (let t = 0; t < end; t++) {
      let sum = 0;
      for (let at = t - reach; at <= t + reach; at++) sum += others[at < 0 ? at + cycle : at < end ? at : at - cycle];
      smooth[t] = sum / (2 * reach + 1);
    }
  }
}
