/**
 * Choosing the tier that commits, its z and the service times together: Wang, A.4.2.
 *
 * At one z the best service times cost V(z). Surplus and saving are known functions of z. Where the factors are concave
 * in z, so is V, as the least of their weighted sums, and it lies above its chord between two solved values. So each
 * range of z has a bound, and the range with the lowest is cut in two until none can beat the best plan.
 */
import { surplusFactor } from "../../shared/surplus/normal-factors";
import { minimize } from "../../shared/numerics/minimize";
import type { Placed, Placer } from "./placer";
import { rolesOf, type Role, type Tier } from "./tiers";
import type { Work } from "./work";

/** The surplus at this z is some 500 periods' standard deviation: no commitment is taken nearer to mean demand. */
export const LEAST_Z = 2 ** -10;
const FIRST_CUTS = [LEAST_Z, 2 ** -8, 2 ** -6, 2 ** -4, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8];

/** A range that could save less than this share of the costs and savings at stake is closed. */
const TOLERANCE = 1e-6;
/** The share of the remaining work that one value of z may take. */
const SHARE = 0.15;

export interface Choice {
  /** Undefined if no commitment pays. */
  readonly commitment?: { readonly tier: Tier; readonly z: number };
  readonly placed: Placed;
  readonly totalCost: number;
  /** No choice of tier, z and service times costs less. */
  readonly bound: number;
}

/** What is known of V at one z: a proven bound, and the best guess, which is a plan's cost once it is solved. */
interface Point {
  readonly z: number;
  bound: number;
  guess: number;
  solved: boolean;
}

interface ZRange {
  readonly tier: Tier;
  readonly low: Point;
  readonly high: Point;
  /** How far V may lie below its chord where the factors are not concave. */
  readonly allowance: number;
  /** The least total cost in the range, going by the guesses. */
  estimate: number;
}

export const surplusCost = (tier: Tier, z: number): number => tier.surplusWeight * surplusFactor(z);
export const saving = (tier: Tier, z: number): number => tier.fullSaving - z * tier.savingPerZ;

export function chooseCommitment(placer: Placer, tiers: readonly Tier[], baseline: Placed, work: Work): Choice {
  const shortfall = shortfallsOf(placer);
  const rangeOf = (tier: Tier, roles: Map<number, Role>, low: Point, high: Point): ZRange => {
    // A convex function lies at most twice as far below its chord anywhere as it does in the middle.
    const allowance = 2 * shortfall(roles, (low.z + high.z) / 2, low.z, high.z);
    return { tier, low, high, allowance, estimate: lowest({ tier, low, high, allowance }, "guess") };
  };

  // Until a z is solved, all that is known is that no stage can save more than its stock's largest drop from χ.
  const ranges = tiers.flatMap((tier) => {
    if (tier.mostZ <= LEAST_Z) return [];
    const roles = rolesOf(placer.network, tier.buyers);
    const points = FIRST_CUTS.filter((_, index) => index === 0 || FIRST_CUTS[index - 1] < tier.mostZ).map((z) => {
      const drop = shortfall(roles, z, Infinity, Infinity);
      return { z, bound: baseline.bound - drop, guess: baseline.cost - drop, solved: false };
    });
    return points.slice(1).map((high, index) => rangeOf(tier, roles, points[index], high));
  });

  let best: Omit<Choice, "bound"> = { placed: baseline, totalCost: baseline.cost };
  const offer = (tier: Tier, z: number, placed: Placed) => {
    const totalCost = placed.cost + surplusCost(tier, z) - saving(tier, z);
    if (z <= tier.mostZ && totalCost < best.totalCost) best = { commitment: { tier, z }, placed, totalCost };
  };
  const solve = (tier: Tier, roles: Map<number, Role>, z: number, share = SHARE): Point => {
    const placed = placer.place({ roles, z }, work.share(share), best.placed.times);
    offer(tier, z, placed);
    return { z, bound: placed.bound, guess: placed.cost, solved: true };
  };
  const tolerance = () => TOLERANCE * (baseline.cost + Math.abs(best.totalCost));

  for (let tries = 0; ranges.length > 0 && (tries < 4 || !work.exhausted); tries++) {
    const range = ranges.reduce((lowestSoFar, other) => (other.estimate < lowestSoFar.estimate ? other : lowestSoFar));
    if (range.estimate >= best.totalCost - tolerance()) break;
    const { tier, low, high } = range;
    const roles = rolesOf(placer.network, tier.buyers);
    const unsolved = [high, low].find((point) => !point.solved && point.z <= tier.mostZ);
    if (unsolved) {
      Object.assign(unsolved, solve(tier, roles, unsolved.z));
      for (const other of ranges) if (other.tier === tier) other.estimate = lowest(other, "guess");
    } else if (high.z > tier.mostZ) {
      ranges[ranges.indexOf(range)] = rangeOf(tier, roles, low, solve(tier, roles, tier.mostZ));
    } else {
      const middle = solve(tier, roles, (low.z + high.z) / 2);
      ranges.splice(ranges.indexOf(range), 1, rangeOf(tier, roles, low, middle), rangeOf(tier, roles, middle, high));
    }
    work.spend(20 * ranges.length);
  }

  // A search that ran out of work leaves a weak bound, so it is repeated with the work that remains.
  const byBound = ranges.map((range) => ({ range, bound: lowest(range, "bound") })).sort((a, b) => a.bound - b.bound);
  for (const { range } of byBound) {
    for (const point of [range.low, range.high]) {
      if (work.exhausted || point.bound >= point.guess) continue;
      if (lowest(range, "bound") >= best.totalCost - tolerance()) continue;
      const again = solve(range.tier, rolesOf(placer.network, range.tier.buyers), point.z, 2 * SHARE);
      point.bound = Math.max(point.bound, again.bound);
    }
  }

  // The ranges settle the cost far more closely than z, so z is found again for the chosen service times.
  if (best.commitment) {
    const { placed, commitment } = best;
    const { tier } = commitment;
    const roles = rolesOf(placer.network, tier.buyers);
    const costAt = (z: number) => placer.price(placed.stages, { roles, z });
    const total = (z: number) => costAt(z) + surplusCost(tier, z) - saving(tier, z);
    const [low, high] = [Math.max(LEAST_Z, commitment.z / 2), Math.min(tier.mostZ, commitment.z * 2)];
    const z = minimize(total, low, high, 1e-5 * low).x;
    offer(tier, z, { ...placed, cost: costAt(z) });
  }
  const bound = ranges.reduce((least, range) => Math.min(least, lowest(range, "bound")), baseline.bound);
  return { ...best, bound: bound < best.totalCost - tolerance() ? bound : best.totalCost };
}

/** The least total cost in a range if V follows its chord, less the allowance. The surplus is convex in z. */
function lowest({ tier, low, high, allowance }: Omit<ZRange, "estimate">, value: "bound" | "guess"): number {
  const slope = (high[value] - low[value]) / (high.z - low.z);
  const total = (z: number) => low[value] + slope * (z - low.z) + surplusCost(tier, z) - saving(tier, z);
  return minimize(total, low.z, Math.min(high.z, tier.mostZ), 1e-5 * low.z).value - allowance;
}

/**
 * A function that gives the most by which any service times can cost less at z than their mean cost at two others.
 * Each stage is taken at the net time that is worst for it.
 */
function shortfallsOf(placer: Placer): (roles: Map<number, Role>, z: number, first: number, second: number) => number {
  const known = new Map<string, Map<string, number[]>>();
  return (roles, z, first, second) => {
    const key = `${z} ${first} ${second}`;
    const byKind = known.get(key) ?? new Map<string, number[]>();
    known.set(key, byKind);
    let total = 0;
    for (const [stage, role] of roles) {
      if (placer.weights[stage] === 0) continue;
      const kind = placer.kindOf(stage, role);
      const worst = byKind.get(kind) ?? [0];
      byKind.set(kind, worst);
      const longest = Math.ceil(placer.network.longestTime[stage]);
      if (worst.length <= longest) {
        const from = Math.max(1, worst.length - 1);
        const [at, a, b] = [z, first, second].map((value) => {
          const factorAt = placer.factorOf(stage, role, value);
          return Array.from({ length: longest + 1 - from }, (_, index) => factorAt(from + index));
        });
        const drop = (periods: number) => (a[periods - from] + b[periods - from]) / 2 - at[periods - from];
        for (let periods = worst.length; periods <= longest; periods++) {
          const most = Math.max(drop(Math.max(1, periods - 1)), drop(periods)) * Math.sqrt(periods);
          worst.push(Math.max(worst[periods - 1], most));
        }
      }
      total += placer.weights[stage] * worst[longest];
    }
    return total;
  };
}
