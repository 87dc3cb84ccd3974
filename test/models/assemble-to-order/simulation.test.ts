import { optimalPlan } from "../../../src/models/assemble-to-order";
import { confidenceInterval, expectWithinInterval, sampler, seededRandom } from "../../support/random";
import { assemblyOf, TERMS } from "./support";

/**
 * Moves stock through time. Demand drains finished goods at a steady rate, and a part is ordered whenever finished
 * stock plus its open orders falls to its reorder point. A batch is assembled once every part is in and the finished
 * goods have run out. Returns the cost per period, and the share of batches that were on time.
 */
function simulate({ demand, orderCost, holding, backorderCost, components }, quantity, points, batches, random) {
  const draws = components.map(({ text }) => sampler(text, random));
  const parts = components.map(() => ({ inStock: 0, inTransit: [] }));
  let [now, finished, cost, assembled, onTime] = [0, quantity, 0, 0, 0];
  const tiny = 1e-9 * quantity;
  const untilOrder = (part, i) => (finished + (part.inStock + part.inTransit.length) * quantity - points[i]) / demand;

  while (assembled < batches) {
    const waits = parts.flatMap((part, i) => [untilOrder(part, i), ...part.inTransit.map((arrival) => arrival - now)]);
    const step = Math.max(Math.min(...waits, finished > tiny ? finished / demand : Infinity), 0);
    const level = finished - (demand * step) / 2;
    cost += step * (level > 0 ? holding * level : -backorderCost * level);
    parts.forEach((part, i) => (cost += step * components[i].holding * part.inStock * quantity));
    now += step;
    finished -= demand * step;

    parts.forEach((part, i) => {
      if (untilOrder(part, i) * demand <= tiny) part.inTransit.push(now + draws[i]());
      const coming = part.inTransit.filter((arrival) => (arrival - now) * demand > tiny);
      part.inStock += part.inTransit.length - coming.length;
      part.inTransit = coming;
    });
    while (finished <= tiny && parts.every((part) => part.inStock > 0)) {
      if (finished >= -tiny) onTime++;
      for (const part of parts) part.inStock--;
      finished += quantity;
      cost += orderCost;
      assembled++;
    }
  }
  return { cost: cost / now, onTime: onTime / batches };
}

test.each([
  ["exponential(0.03) exponential(0.02)"],
  ["gamma(0.1,0.03) lognormal(0.06,0.02) normal(0.12,0.02)"],
  ["uniform(0.05,0.2) triangular(0.02,0.05,0.18) beta(0.1,0.03)"],
  ["empirical(0.05:6,0.09:3,0.2) constant(0.1) gamma(0.08,0.04)"],
])("a long simulation of %s costs what the exact formula says, not the published one", (texts) => {
  const assembly = assemblyOf(TERMS, ...texts.split(" ").map((text, i) => [[30, 12, 8][i], text]));
  const plan = optimalPlan(assembly, "published");
  const points = plan.lines.map((line) => line.reorderPoint);
  const random = seededRandom(5);
  const runs = Array.from({ length: 30 }, () => simulate(assembly, plan.assemblyQty, points, 1000, random));
  const [costs, onTime] = ["cost", "onTime"].map((name) => runs.map((run) => run[name]));
  expectWithinInterval(plan.exactCost, costs, 0.015 * plan.exactCost);
  expectWithinInterval(plan.serviceLevel, onTime, 0.015);
  expect(plan.costs.total).toBeLessThan(confidenceInterval(costs).low);
});
