/**
 * The best commitment: Wang (2007), section IV.6. The cost need not be convex, so a geometric scan towards mean demand
 * brackets each local minimum and Brent's method refines it. For discrete demand, branch and bound follows.
 */
import { mustBe } from "../../shared/input-error";
import { minimize } from "../../shared/numerics/minimize";
import type { Model } from "./model";
import { CostCurve, jointObjective, type Objective } from "./objective";

/** Commitments that have been priced, with their costs. */
class Trials {
  readonly costs = new Map<number, number>();
  best = 0;

  constructor(readonly curve: CostCurve) {}

  /** Prices a commitment, and keeps it if it is the cheapest so far. A tie goes to the smaller one. */
  try(commitment: number): number {
    let cost = this.costs.get(commitment);
    if (cost !== undefined) return cost;
    this.costs.set(commitment, (cost = this.curve.at(commitment)));
    if (!(cost > this.least) && (cost !== this.least || commitment < this.best)) this.best = commitment;
    return cost;
  }

  get least(): number {
    return this.costs.get(this.best) ?? Infinity;
  }

  get commitments(): number[] {
    return [...this.costs.keys()].sort((a, b) => a - b);
  }
}

/** The best commitment for both sides together, over all of 0 ≤ Q < μ: equation (4.46). */
export function bestCommitment(model: Model): number {
  return checkBounded(model, cheapest(model, jointObjective(model.channels)));
}

/** A commitment must save this share of the cost of holding one standard deviation. Less is the lattice's own error. */
const LEAST_SAVING = { exact: 1e-12, approximate: 1e-7 };

/** The commitment at which an objective is least. For whole-number demand it is a whole number. */
export function cheapest(model: Model, objective: Objective): number {
  const { channels } = model;
  const trials = scan(model, objective);
  refineDips(model, trials);
  if (channels.demand.atoms) {
    splitGaps(model, trials, allowance(model, model.isWhole && channels.demand.sd < 50 ? 32 : 12));
    if (!model.isWhole) refineAround(model, trials, trials.best);
  }
  const thorough = new Trials(new CostCurve(channels, model.thorough, objective));
  const none = thorough.try(0);
  thorough.try(trials.best);
  if (model.isWhole) walkOutwards(model, thorough);
  // The buyer's own cost is so flat that its rounding to whole units decides. It is also the cheaper one to price.
  if (objective.warehouses.length === 0 && hasFewCommitments(model)) {
    for (const commitment of trials.commitments) thorough.try(commitment);
    splitGaps(model, thorough, FEW);
  }
  const noise = model.isWhole ? LEAST_SAVING.exact : LEAST_SAVING.approximate;
  const holding = objective.warehouses.reduce((sum, warehouse) => sum + warehouse.holding, channels.buyerHolding);
  return none - thorough.least > noise * holding * Math.min(channels.demand.sd, channels.demand.mean)
    ? thorough.best
    : 0;
}

/** The largest commitment that a search considers: the last whole number below mean demand, or a hair below it. */
export function largestCommitment({ channels: { demand }, isWhole }: Model): number {
  const { mean, sd } = demand;
  if (isWhole) return Math.ceil(mean * (1 - 1e-15)) - 1;
  return mean - Math.max(1e-9 * Math.min(sd || mean, mean), 4 * Number.EPSILON * mean);
}

const FEW = 400;

/** Whether the commitments that leave a surplus are few enough to price them all. */
export function hasFewCommitments(model: Model): boolean {
  return model.isWhole && largestCommitment(model) - Math.max(model.quick.lowestDemand, 0) <= FEW;
}

/** Refuses a commitment that is best only because the search must end somewhere, with the input that causes it. */
export function checkBounded(model: Model, commitment: number): number {
  const { demand, buyerHolding, serviceLevel } = model.channels;
  const gap = demand.mean - largestCommitment(model);
  if (model.isWhole || demand.sd === 0 || commitment === 0 || demand.mean - commitment > 1e3 * gap) return commitment;
  const otherwise = "or the cost falls for ever as the commitment nears mean demand";
  if (buyerHolding === 0) throw mustBe("buyerHolding", 0, `above 0, ${otherwise}`);
  // The surplus is then exponential, and the safety stock falls by ln(1/α) for each unit of its mean.
  if (serviceLevel <= 1 / Math.E) throw mustBe("serviceLevel", serviceLevel, `above 0.368, ${otherwise}`);
  return commitment;
}

/** Commitments from 0 to past the cheapest, close enough together to show each dip in the cost. */
export function commitmentsWorthTrying(model: Model, objective: Objective): number[] {
  return [...new Set([...scan(model, objective).commitments, ...lowQuantiles(model)])].sort((a, b) => a - b);
}

/** The nearest commitment that a search may try. */
function nearestAllowed(model: Model, commitment: number): number {
  return Math.min(Math.max(model.isWhole ? Math.round(commitment) : commitment, 0), largestCommitment(model));
}

/** Skewed demand lies mostly within a scan's first step. These are commitments there, from the highest down. */
function lowQuantiles(model: Model): number[] {
  const { demand } = model.channels;
  const firstStep = demand.mean - (demand.mean - model.quick.lowestDemand) / 2;
  if (!(demand.quantile(0.5) < firstStep)) return [];
  return [0.5, 0.25, 0.1, 0.02].map((share) => nearestAllowed(model, demand.quantile(share)));
}

/** Closes in on mean demand by ever smaller steps, until the buyer's stock alone rules out anything closer. */
function scan(model: Model, objective: Objective): Trials {
  const { channels, quick: stocks } = model;
  const { demand } = channels;
  const curve = new CostCurve(channels, stocks, objective);
  const trials = new Trials(curve);
  const largest = largestCommitment(model);

  trials.try(0);
  let commitment = nearestAllowed(model, stocks.lowestDemand);
  trials.try(commitment);
  // Until the surplus outweighs the safety stock that it can stand in for, the buyer's cost may yet fall.
  const ample = Math.max(demand.sd, stocks.buyerSafety(0, channels.buyerLead + 1));
  for (let gap = demand.mean - commitment; commitment < largest;) {
    const before = curve.buyerPart(commitment);
    gap /= gap > 0.02 * demand.sd && gap < 2 * demand.sd ? Math.SQRT2 : 2;
    commitment = nearestAllowed(model, demand.mean - gap);
    trials.try(commitment);
    const buyerPart = curve.buyerPart(commitment);
    const isPast = buyerPart > before && buyerPart + curve.vendorFloorFrom(commitment) > trials.least;
    if (isPast && stocks.surplus(commitment) > ample) break;
  }
  for (const quantile of lowQuantiles(model)) {
    trials.try(quantile);
    if (curve.floorBetween(0, quantile) > trials.least) break;
  }
  return trials;
}

const MOST_DIPS = 3;

/** Below the least demand the cost is a straight line, which has no dip to refine. */
function refineDips(model: Model, trials: Trials): void {
  const points = trials.commitments.filter((commitment) => commitment >= model.quick.lowestDemand);
  const cost = (index: number) => trials.costs.get(points[index]) ?? Infinity;
  const dips = points.filter((_, i) => cost(i) < cost(i - 1) && cost(i) <= cost(i + 1));
  dips.sort((a, b) => trials.try(a) - trials.try(b));
  for (const dip of dips.slice(0, MOST_DIPS)) refineAround(model, trials, dip, points);
}

/** Brent's method between a commitment's neighbours. */
function refineAround(model: Model, trials: Trials, commitment: number, points = trials.commitments): void {
  const index = points.indexOf(commitment);
  const low = Math.max(points[Math.max(index - 1, 0)], model.quick.lowestDemand);
  const high = points[Math.min(index + 1, points.length - 1)];
  if (low >= high || trials.curve.floorBetween(low, high) >= trials.least) return;
  const tolerance = (model.channels.demand.atoms ? 1e-3 : 1e-5) * (high - low);
  if (model.isWhole) minimize((x) => trials.try(Math.round(x)), low, high, Math.max(tolerance, 1));
  else minimize((x) => trials.try(x), low, high, tolerance);
}

/** How many more commitments a search may price. Each takes longer as lead times grow. */
function allowance({ channels }: Model, forShortLeads: number): number {
  return Math.ceil(forShortLeads * Math.min(1, 32 / Math.max(channels.regionalLead, channels.centralLead)));
}

/**
 * Discrete demand makes the cost jagged. Branch and bound: the gap between trials with the lowest floor is split,
 * until no gap can hold anything cheaper or the allowance is spent.
 */
function splitGaps(model: Model, trials: Trials, mostTrials: number): void {
  const { curve } = trials;
  const gaps: { low: number; high: number; floor: number }[] = [];
  const add = (low: number, high: number) => {
    const hasRoom = high > curve.stocks.lowestDemand && (!model.isWhole || high - low > 1);
    if (hasRoom) gaps.push({ low, high, floor: curve.floorBetween(low, high) });
  };
  trials.commitments.forEach((high, i, points) => i > 0 && add(points[i - 1], high));
  for (let left = mostTrials; left > 0; left--) {
    const gap = gaps.sort((a, b) => b.floor - a.floor).pop();
    if (!gap || gap.floor > trials.least) return;
    const middle = model.isWhole ? Math.round((gap.low + gap.high) / 2) : (gap.low + gap.high) / 2;
    trials.try(middle);
    add(gap.low, middle);
    add(middle, gap.high);
  }
}

/** Tries whole numbers on each side of the best, until several in a row are no cheaper. */
function walkOutwards(model: Model, trials: Trials): void {
  const largest = largestCommitment(model);
  const start = trials.best;
  // The wider demand ranges, the longer each takes to price and the less that one unit matters.
  const patience = allowance(model, model.channels.demand.sd < 200 ? 3 : 1);
  for (const direction of [1, -1]) {
    for (let steps = 1, misses = 0; misses < patience && steps <= 8 + 4 * patience; steps++) {
      const commitment = start + direction * steps;
      if (commitment < 0 || commitment > largest) break;
      trials.try(commitment);
      misses = trials.best === commitment ? 0 : misses + 1;
    }
  }
}
