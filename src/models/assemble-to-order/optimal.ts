/**
 * The cheapest assembly quantity and reorder points: problem (P) of Li, Liu, Guan and Huang (2014).
 *
 * Q has a closed form, equation (11), which leaves the order-ahead times. A projected Newton method finds those on
 * smoothed lead time distributions, and the smoothing is then reduced to 0 (a continuation method). Where the cost is
 * not convex it restarts from several points, and for badly scaled inputs a pattern search follows.
 */
import type { Distribution } from "../../shared/distributions/distribution";
import { pricePlan, type Assembly, type Method, type PricedPlan } from "./cost";
import { blurOf } from "./curve";
import type { Point } from "./newton";
import { polished } from "./polish";
import { Search, type SmoothedMinimum } from "./search";

export interface Optimum extends PricedPlan {
  /** False if the search ran into its work limit. */
  readonly settled: boolean;
}

/** Restarts stop at this much work, in knots handled: many for a few parts, where they matter, and few for many. */
const RESTART_WORK = 3e6;

/** Inputs count as badly scaled if a delay of one lead time can cost this many times what the plan does. */
const BADLY_SCALED = 1e4;

/** The share of the cost that smoothing may still account for: when restarts are compared, and in the answer. */
const RESTART_PRECISION = 1e-5;
const FINAL_PRECISION = 1e-6;
/** A restart, or moving a time off a lead time's own value, must save this share of the cost. Less is rounding. */
const RESTART_GAIN = 1e-10;
const UNSNAPPED_GAIN = 1e-9;

/** The delay that would be planned if lead times were certain: the classic lot size with backorders. */
function plannedDelay({ demand, orderCost, holding, backorderCost }: Assembly): number {
  return orderCost > 0
    ? Math.sqrt((2 * orderCost * holding) / (demand * (holding + backorderCost) * backorderCost))
    : 0;
}

/** Times that share out a `risk` of lateness in proportion to holding costs, as the optimum roughly does. */
function sharingRisk({ leadTimes, objective }: Search, risk: number): Float64Array {
  return objective.holdings.map((holding, i) =>
    Math.max(leadTimes[i].quantile(1 - Math.max((risk * holding) / objective.totalHolding, 1e-14)), 0),
  );
}

const delayedBy = (ahead: Float64Array, delay: number): Float64Array => ahead.map((time) => Math.max(time - delay, 0));

/** Starting points, from very early orders to ordering nothing ahead. */
function startingPoints(search: Search, assembly: Assembly): Float64Array[] {
  const even = sharingRisk(search, 0.6);
  const delay = plannedDelay(assembly);
  return [
    ...[1e-9, 1e-4, 0.01, 0.1].map((risk) => sharingRisk(search, risk)),
    ...[0, delay / 3, delay, Infinity].map((by) => delayedBy(even, by)),
  ];
}

/**
 * The exact cost is not convex when a product costs more to hold than its parts, since a short delay then saves
 * money. Its local minima differ in which rare long lead times are covered, and in which parts are late on purpose.
 * These are starting points of each kind, near the best plan so far.
 */
function* alternatives(search: Search, assembly: Assembly, best: () => Float64Array): Generator<Float64Array> {
  const { holdings } = search.objective;
  const delay = plannedDelay(assembly);
  yield* startingPoints(search, assembly);
  const dearestFirst = Array.from(holdings.keys()).sort((i, j) => holdings[j] - holdings[i]);
  for (const i of dearestFirst) {
    const leadTime = search.leadTimes[i];
    for (const chance of [0.5, 0.999, 0.05, 0.9]) {
      yield best().with(i, Math.max(leadTime.quantile(chance) - (chance < 0.999 ? delay : 0), 0));
    }
    yield best().with(i, 0);
  }
}

function bestMinimum(search: Search, assembly: Assembly, method: Method): SmoothedMinimum {
  const { objective, scale } = search;
  const curves = search.curves(scale);
  const start = startingPoints(search, assembly)
    .map((ahead) => objective.at(curves, ahead))
    .reduce((best: Point, point) => (point.value < best.value ? point : best));
  const first = { blur: scale, point: search.minimizeFrom(start.x, scale) };
  if (method === "published" || objective.totalHolding >= assembly.holding) return first;

  let best = search.reduceBlur(first, RESTART_PRECISION);
  for (const ahead of alternatives(search, assembly, () => best.point.x)) {
    if (objective.work > RESTART_WORK) break;
    const blur = scale / 16;
    const minimum = search.reduceBlur({ blur, point: search.minimizeFrom(ahead, blur) }, RESTART_PRECISION);
    if (minimum.point.value < best.point.value * (1 - RESTART_GAIN)) best = minimum;
  }
  return best;
}

/** A time within `blur` of a value that the lead time can take is that value, so that the part counts as on time. */
function snapped(time: number, { atoms }: Distribution, blur: number): number {
  return atoms?.values.findLast((value) => value >= 0 && Math.abs(value - time) <= 3 * blurOf(atoms, blur)) ?? time;
}

export function optimalPlan(assembly: Assembly, method: Method): Optimum {
  const search = new Search(assembly, method);
  const minimum = search.reduceBlur(bestMinimum(search, assembly, method), FINAL_PRECISION);
  const limit = Array.from(search.extrapolate(minimum, 0));
  const exact = limit.map((time, i) => snapped(time, search.leadTimes[i], minimum.blur));
  let plan = pricePlan(assembly, exact, method);
  if (exact.some((time, i) => time !== limit[i])) {
    const unsnapped = pricePlan(assembly, limit, method);
    if (unsnapped.costs.total < plan.costs.total * (1 - UNSNAPPED_GAIN)) plan = unsnapped;
  }
  const delayToCost = (assembly.demand * search.objective.delayRate * search.longest) / plan.costs.total;
  if (!(delayToCost > BADLY_SCALED && plan.costs.total > 0)) return { ...plan, settled: !search.exhausted };
  const [best, settled] = polished(assembly, method, plan);
  return { ...best, settled };
}
