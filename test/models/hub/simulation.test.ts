import { HUB_COST, HUB_MINMAX } from "../../../functions";
import { confidenceInterval, seededRandom } from "../../support/random";

/** Runs the hub in small steps of time, and returns the cost per period of each of 30 stretches of random length. */
function simulate([demand, dispatch, setup, h, hp, min, max, under, over], [qty, reorderPoint, k], lead) {
  const random = seededRandom(7);
  const cycle = qty / demand;
  const arrivals = [];
  let [time, atHub, inTransit, dispatchesLeft] = [0, reorderPoint + qty, 0, 0];
  const stretch = () => {
    const [start, length] = [time, k * cycle * (10 + random())];
    let cost = 0;
    while (time < start + length) {
      const step = (cycle * random()) / 500;
      time += step;
      atHub -= demand * step;
      if (atHub + inTransit <= reorderPoint) {
        if (dispatchesLeft === 0) [dispatchesLeft, cost] = [k, cost + setup];
        [dispatchesLeft, inTransit, cost] = [dispatchesLeft - 1, inTransit + qty, cost + dispatch];
        arrivals.push(time + lead);
      }
      for (; arrivals[0] <= time; arrivals.shift()) [atHub, inTransit] = [atHub + qty, inTransit - qty];
      const penalties = under * Math.max(min - atHub, 0) + over * Math.max(atHub - max, 0);
      cost += step * (h * Math.max(atHub, 0) + hp * dispatchesLeft * qty + penalties);
    }
    return cost / (time - start);
  };
  stretch();
  return Array.from({ length: 30 }, stretch);
}

test.each([
  ["the best policy", [4000, 20, 720, 10, 5, 80, 240, 80, 10], undefined, 0],
  ["several dispatches in transit", [4000, 20, 720, 10, 5, 160, 240, 20, 20], undefined, 0.2],
  ["a hub that never reaches its minimum", [4000, 20, 720, 10, 5, 2000, 2600, 4, 10], undefined, 0.01],
  ["a policy that stays above the minimum", [610, 161, 998, 14.3, 10.9, 34, 68, 96.1, 35.7], [93, 64, 2], 0.02],
])("a long simulation costs what the formula says: %s", (_title, hub, given, lead) => {
  const policy = given ?? HUB_MINMAX(...hub, "dispatch_qty,reorder_point,dispatches_per_batch", lead)[0];
  const [[cost]] = HUB_COST(...policy, ...hub, "total_cost", lead);
  const { low, high } = confidenceInterval(simulate(hub, policy, lead));
  expect(cost).toBeGreaterThan(low);
  expect(cost).toBeLessThan(high);
  expect(high - low).toBeLessThan(0.04 * cost);
});
