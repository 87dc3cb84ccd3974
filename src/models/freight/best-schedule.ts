/**
 * The cheapest freight schedule: Wang (2007), chapter III. Products are ranked by holding cost per volume
 * (Proposition III.2), which leaves one unknown for each interval. Spatial branch and bound finds those, with the
 * tariff's convex hull over each load's range as the relaxation.
 */
import { TIE } from "../../shared/tolerances";
import { bestCommonInterval } from "./common-interval";
import { cutRanking, rankProducts, type Ranking } from "./ranking";
import { checkSomethingShips, checkWholePeriods, distinctIntervals, priceIntervals, priceSchedule } from "./schedule";
import type { Link, Schedule } from "./schedule";
import { Search } from "./search/branch-and-bound";
import { Relaxation } from "./search/relaxation";

/** The work that a search may do at an effort of 1, in rough multiplications. */
const WORK_LIMIT = 2.5e9;

export const MOST_EFFORT = 100;

/** A smaller gap is within the search's tolerances. */
const PROVEN = 1e-7;

/**
 * The cheapest schedule: on any common interval (Models I and III), or on the given whole numbers of periods
 * (Models 0, II and IV). `effort` multiplies the work limit.
 */
export function bestSchedule(link: Link, allowed?: readonly number[], effort = 1): Schedule {
  checkSomethingShips(link.products);
  if (!allowed) return { ...bestCommonInterval(link), gap: 0 };

  const intervals = distinctIntervals(allowed);
  checkWholePeriods(intervals, "");
  const common = intervals.map((interval) => priceIntervals(link, [interval])).reduce(cheaper);
  const isSettled = intervals.length === 1 || common.totalCost === 0 || !Number.isFinite(common.totalCost);
  if (link.consolidation === "together" || isSettled) return { ...common, gap: 0 };

  const ranking = rankProducts(link.products);
  const workLimit = WORK_LIMIT * effort;
  const search = new Search(new Relaxation(link, ranking, intervals)).run(workLimit / 30);
  if (!search.isFinished) search.offer(bestOnFewIntervals(link, ranking, intervals, workLimit / 6));
  search.run(workLimit);

  const best = cheaper(common, priceSchedule(link, cutRanking(link.products, ranking, intervals, search.shares)));
  const gap = 1 - search.bound / best.totalCost;
  return { ...best, gap: gap > PROVEN ? gap : 0 };
}

function cheaper(first: Schedule, second: Schedule): Schedule {
  return second.totalCost < first.totalCost * (1 - TIE) ? second : first;
}

/**
 * Good shares for a long search to start from. Few intervals make few kinds of shipment and a quick search,
 * so it solves every pair, then adds the interval that helps most for as long as one does.
 */
function bestOnFewIntervals(
  link: Link,
  ranking: Ranking,
  intervals: readonly number[],
  workLimit: number,
): Float64Array {
  let best = { chosen: [] as number[], shares: [] as ArrayLike<number>, cost: Infinity };
  let trials = intervals.flatMap((first, at) => intervals.slice(at + 1).map((second) => [first, second]));
  for (let work = 0; trials.length > 0;) {
    const before = best;
    for (const chosen of trials) {
      if (work >= workLimit) break;
      const search = new Search(new Relaxation(link, ranking, chosen)).run(workLimit / 20);
      work += search.work;
      if (search.cost < best.cost * (1 - PROVEN)) best = { chosen, shares: search.shares, cost: search.cost };
    }
    const others = best === before ? [] : intervals.filter((interval) => !best.chosen.includes(interval));
    trials = others.map((interval) => distinctIntervals([...best.chosen, interval]));
  }
  return Float64Array.from(intervals, (interval) => best.shares[best.chosen.indexOf(interval)] ?? 0);
}
