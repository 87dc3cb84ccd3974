/**
 * Derivative-free pattern search on the exact cost. Slow, but unaffected by badly scaled inputs, on which Newton's
 * method can stop short of the minimum.
 */
import { kitHolding, pricePlan, type Assembly, type Method, type PricedPlan } from "./cost";

/** The most plans to price, times the parts in each. */
const WORK_LIMIT = 40_000;
/** A line search ends once a step either way changes the cost by less than this share. */
const FLAT = 1e-8;
/** A step that does not lower the cost is divided by this. */
const SHRINK = 5;

/**
 * The sets of parts whose order-ahead times move together: all, then fewer and fewer of the dearest to hold, then each
 * alone. Moving one dear part alone makes the others wait for it, which hides a gain that they share.
 */
function groupsOf({ components }: Assembly): number[][] {
  const dearestFirst = [...components.keys()].sort((i, j) => kitHolding(components[j]) - kitHolding(components[i]));
  const together = dearestFirst.slice(1).map((_, k) => dearestFirst.slice(0, k + 2));
  return [...together.reverse(), ...dearestFirst.map((i) => [i])];
}

/** The cheapest plan found from `start`, and whether it is one that no move improves. */
export function polished(assembly: Assembly, method: Method, start: PricedPlan): [PricedPlan, boolean] {
  const { components } = assembly;
  const longest = components.reduce((most, { leadTime }) => Math.max(most, leadTime.mean + leadTime.sd), 0);
  let best = start;
  let work = 0;

  /** Makes a move if it pays. Returns the share by which it changes the cost. */
  const attempt = (direction: readonly number[], step: number): number => {
    const ahead = best.orderAhead.map((time, i) => Math.max(time + step * direction[i], 0));
    if (ahead.every((time, i) => time === best.orderAhead[i])) return 0;
    work += components.length;
    const plan = pricePlan(assembly, ahead, method);
    const change = plan.costs.total / best.costs.total - 1;
    if (!(change < -Math.max(FLAT, best.rounding / 10, plan.rounding / 10))) return Math.abs(change);
    best = plan;
    return change;
  };
  const follow = (direction: readonly number[], longestStep: number): void => {
    for (let step = longestStep; work < WORK_LIMIT;) {
      const forward = attempt(direction, step);
      const change = forward < 0 ? forward : attempt(direction, -step);
      if (change < 0) continue;
      if (!(Math.max(forward, change) > FLAT)) return;
      step /= SHRINK;
    }
  };

  const groups = groupsOf(assembly);
  while (work < WORK_LIMIT) {
    const before = best;
    for (const group of groups) {
      if (work >= WORK_LIMIT) break;
      const direction = components.map(() => 0);
      for (const i of group) direction[i] = 1;
      follow(direction, longest);
    }
    if (best === before) break;
    // The pattern move of Hooke and Jeeves: search along the sum of the last moves.
    const pattern = best.orderAhead.map((time, i) => time - before.orderAhead[i]);
    follow(pattern, SHRINK ** 3);
  }
  return [best, work < WORK_LIMIT];
}
