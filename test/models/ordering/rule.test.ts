// The ordering rule for one item whose demand is known, against a simulation and the best min–max rule by brute force.
import { policyOf } from "../../../src/models/ordering/policy";
import { Rule } from "../../../src/models/ordering/rule";
import { bestMinMaxCost, knownItem, settingOf, simulator } from "./simulation";

/** At a margin of 0, a unit short costs its shortage cost. */
function ruleFor(setting) {
  const rule = new Rule(knownItem(setting), setting.unmet);
  return { order: (onHand, onOrder) => rule.order(0, onHand, onOrder), policy: policyOf(rule, 0) };
}

/** The exact long-run cost with lost sales, from the Markov chain of stock on hand and each order under way. */
function exactLostSalesCost({ mean, leadTime, shortageCost }, order) {
  const chances = [Math.exp(-mean)];
  for (let sold = 1; sold < 40; sold++) chances.push((chances[sold - 1] * mean) / sold);
  const states = [[0, ...Array(leadTime - 1).fill(0)]];
  const places = new Map([[states[0].join(), 0]]);
  const steps = [];
  for (const [onHand, ...due] of states) {
    const pipeline = [
      ...due,
      order(
        onHand,
        due.reduce((sum, quantity) => sum + quantity, 0),
      ),
    ];
    const step = { cost: shortageCost * (mean - onHand), next: [], chances: [] };
    for (let sold = 0, rest = 1; sold <= onHand; rest -= chances[sold++]) {
      const chance = sold < onHand ? chances[sold] : rest;
      const state = [onHand - sold + pipeline[0], ...pipeline.slice(1)];
      if (!places.has(state.join())) places.set(state.join(), states.push(state) - 1);
      step.cost += chance * (1 + shortageCost) * (onHand - sold);
      step.next.push(places.get(state.join()));
      step.chances.push(chance);
    }
    steps.push(step);
  }
  let shares = new Float64Array(states.length).fill(1 / states.length);
  for (let period = 0; period < 60; period++) {
    const after = new Float64Array(states.length);
    steps.forEach(({ next, chances }, from) => next.forEach((to, at) => (after[to] += shares[from] * chances[at])));
    shares = after;
  }
  return steps.reduce((sum, { cost }, at) => sum + shares[at] * cost, 0);
}

test.each([
  [4, 2, 4.4],
  [4, 4, 4.73],
  [19, 2, 7.66],
  [19, 4, 8.89],
])(
  "a shortage cost of %d at lead time %d costs within 1.5%% of Zipkin's least, %d",
  (shortageCost, leadTime, least) => {
    const setting = settingOf({ shortageCost, leadTime });
    const cost = exactLostSalesCost(setting, ruleFor(setting).order);
    expect(cost).toBeGreaterThan(least - 0.005);
    expect(cost).toBeLessThan(1.015 * least);
  },
);

const TERMS = [
  {},
  { leadTime: 0 },
  { leadTime: 1.5 },
  { review: 4 },
  { review: 0.5 },
  { pack: 12 },
  { minimumOrder: 30 },
  { minimumOrder: 170 },
  { minimumOrder: 20, pack: 6 },
  { orderCost: 40 },
  { orderCost: 400 },
  { leadTime: 4, leadTimeSd: 1 },
  { leadTime: 6, leadTimeSd: 3 },
  { mean: 40, orderCost: 100 },
];

describe.each(["lost", "backorder"] as const)("with %s sales", (unmet) => {
  test.each(TERMS)("%j: it costs about what the best min–max rule does, and does what it promises", (terms) => {
    const setting = settingOf({ ...terms, unmet });
    const play = simulator(setting, 8000);
    const { order, policy } = ruleFor(setting);
    const refused = [];
    const { cost, fillRate, stock } = play((onHand, onOrder) => {
      const quantity = order(onHand, onOrder);
      if (quantity !== 0 && !(quantity >= setting.minimumOrder && quantity % setting.pack === 0))
        refused.push(quantity);
      return quantity;
    });
    expect(refused).toEqual([]);
    expect(cost / bestMinMaxCost(setting, play)).toBeLessThan(1.035);
    expect(Math.abs(1 - policy.shortShare - fillRate)).toBeLessThan(setting.leadTimeSd > 1 ? 0.025 : 0.011);
    expect(Math.abs(policy.averageStock / stock - 1)).toBeLessThan(0.1);
  });

  test("an item that is said to be stocked is ordered when there is none, whatever its minimum order", () => {
    for (const leadTime of [1, 6])
      for (let minimumOrder = 10; minimumOrder < 260; minimumOrder += 3) {
        const { order, policy } = ruleFor(settingOf({ unmet, leadTime, minimumOrder }));
        expect([minimumOrder, order(0, 0) > 0]).toEqual([minimumOrder, policy.reorderPoint > 0]);
      }
  });
});

test("with backorders, an order is placed exactly when the position is below the reorder point", () => {
  for (const terms of TERMS) {
    const { order, policy } = ruleFor(settingOf({ ...terms, unmet: "backorder" }));
    expect([terms, order(policy.reorderPoint - 1, 0) > 0, order(policy.reorderPoint, 0)]).toEqual([terms, true, 0]);
  }
});

test("sales that will be lost before delivery are not ordered for, but backorders are", () => {
  const [lost, waiting] = (["lost", "backorder"] as const).map((unmet) => ruleFor(settingOf({ unmet, leadTime: 6 })));
  expect(lost.order(0, 0)).toBeLessThan(2 * 5);
  expect(waiting.order(0, 0)).toBeGreaterThan(7 * 5);
  expect(waiting.order(-9, 0)).toBe(waiting.order(0, 0) + 9);
});
