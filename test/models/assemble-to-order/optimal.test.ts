import { optimalPlan, priceReorderPoints } from "../../../src/models/assemble-to-order";
import { bestAssemblyQty } from "../../../src/models/assemble-to-order/cost";
import { expectClose } from "../../support/cells";
import { seededRandom } from "../../support/random";
import { assemblyOf, CONTINUOUS, costAt, DISCRETE, EXAMPLE, moved, randomAssembly, TERMS } from "./support";

const METHODS = ["published", "exact"];
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);

describe("the paper's example", () => {
  test("has the printed quantity and delay, and the printed cost once the omitted term is put back", () => {
    const plan = optimalPlan(EXAMPLE, "published");
    expect(plan.assemblyQty).toBeCloseTo(82.7, 1);
    expect(plan.expectedDelay).toBeCloseTo(0.052, 3);
    expect(plan.costs.total).toBeCloseTo(5718.469 - 250 * (30 * 0.04 + 20 * 0.05), 2);
  });

  test.each([
    [0.045, 81.0189],
    [0.052, 82.75869],
    [0.055, 83.56857],
  ])("has Table 1's quantity at a delay of %f", (delay, quantity) => {
    expect(bestAssemblyQty(EXAMPLE, delay ** 2)).toBeCloseTo(quantity, 4);
  });

  test.each([
    ["published", 5168.46653, [1.843142, 6.57743]],
    ["exact", 5574.836002, [0.20139, 9.347619]],
  ])("agrees with SciPy by the %s method", (method, total, points) => {
    const plan = optimalPlan(EXAMPLE, method);
    expectClose(plan.costs.total, total);
    expect(plan.lines.map((line) => line.reorderPoint)).toEqual(points.map((point) => expect.closeTo(point, 3)));
  });
});

/** Equation (2) at the best Q, summed over every combination of recorded lead times. */
function enumeratedCost({ demand, orderCost, holding, backorderCost, components }, ahead, method) {
  let outcomes = [[0, 1]];
  components.forEach(({ leadTime: { atoms } }, i) => {
    outcomes = outcomes.flatMap(([late, chance]) =>
      Array.from(atoms.values, (value: number, k) => [Math.max(late, value - ahead[i]), chance * atoms.chances[k]]),
    );
  });
  const [mean, square] = [1, 2].map((power) => outcomes.reduce((sum, [late, p]) => sum + p * late ** power, 0));
  const squared = method === "exact" ? square : mean ** 2;
  const perBatch = orderCost * demand + ((holding + backorderCost) * demand ** 2 * squared) / 2;
  const parts = components.reduce((sum, part, i) => sum + part.holding * (mean + ahead[i] - part.leadTime.mean), 0);
  return Math.sqrt(2 * holding * perBatch) + demand * (parts - holding * mean);
}

describe.each(METHODS)("by the %s method", (method) => {
  test("no plan on a grid through every kink is cheaper, for two recorded lead times", () => {
    for (const seed of seeds(25)) {
      const assembly = randomAssembly(seed, 2, ["fewValues", "fewValues", "constant"]);
      const [first, second] = assembly.components.map(({ leadTime }) => leadTime.max);
      let least = Infinity;
      for (let a = 0; a <= first; a++) {
        for (let b = 0; b <= second; b++) least = Math.min(least, enumeratedCost(assembly, [a, b], method));
      }
      const plan = optimalPlan(assembly, method);
      expectClose(plan.costs.total, enumeratedCost(assembly, plan.orderAhead, method));
      expect(plan.costs.total).toBeLessThanOrEqual(least * (1 + 1e-9));
    }
  });

  test.each([
    ["discrete", DISCRETE],
    ["continuous", CONTINUOUS],
    ["mixed", [...DISCRETE, "history", ...CONTINUOUS]],
  ])("moving any group of parts costs more, for %s lead times", (_, families) => {
    for (const seed of seeds(8)) {
      const count = 1 + (seed % 4);
      const assembly = randomAssembly(seed, count, families);
      const plan = optimalPlan(assembly, method);
      const costAfter = (group, step) =>
        costAt(
          assembly,
          moved(plan.orderAhead, (i) => (group >> i) & 1, step),
          method,
        );
      const rivals = seeds(2 ** count - 1).flatMap((group) =>
        [-3, -0.01, 0.01, 3].map((step) => costAfter(group, step)),
      );
      expect(Math.min(...rivals)).toBeGreaterThanOrEqual(plan.costs.total * (1 - 1e-8));
    }
  });

  test.each([
    [50, ["gamma"]],
    [60, [...DISCRETE, "history", ...CONTINUOUS]],
    [2000, ["fewValues", "constant"]],
  ])("no nearby plan is cheaper with %i parts", (count, families) => {
    const assembly = randomAssembly(3, count, families);
    const plan = optimalPlan(assembly, method);
    const random = seededRandom(1);
    const costAfter = (share, step) =>
      costAt(
        assembly,
        moved(plan.orderAhead, () => random() < share, step),
        method,
      );
    const rivals = [1, 0.5, 0.1, 2 / count].flatMap((share) =>
      [-0.1, -0.001, 0.001, 0.1].map((step) => costAfter(share, step)),
    );
    expect(plan.settled).toBe(true);
    expect(Math.min(...rivals)).toBeGreaterThanOrEqual(plan.costs.total * (1 - 1e-9));
  });

  test("the optimum costs the same when it is priced, and its parts add up to equation (2)", () => {
    for (const seed of seeds(10)) {
      const assembly = randomAssembly(seed, 3, ["fewValues"]);
      const plan = optimalPlan(assembly, method);
      const points = plan.lines.map((line) => line.reorderPoint);
      const { costs, serviceLevel } = priceReorderPoints(assembly, plan.assemblyQty, points, method);
      expectClose(costs.total, plan.costs.total);
      expectClose(serviceLevel, plan.serviceLevel);
      const parts = costs.ordering + costs.productHolding + costs.componentHolding + costs.backorder;
      expectClose(parts, enumeratedCost(assembly, plan.orderAhead, method));
    }
  });

  test("another time unit and currency only rescale the answer", () => {
    const inUnits = (time, money) => {
      const rate = money / time;
      return assemblyOf(
        { demand: 250 / time, orderCost: 800 * money, holding: 70 * rate, backorderCost: 400 * rate },
        [30 * rate, `gamma(${0.1 * time},${0.03 * time})`],
        [12 * rate, `empirical(${0.08 * time}:3,${0.15 * time})`],
        [8 * rate, `constant(${0.12 * time})`],
      );
    };
    const [years, seconds] = [optimalPlan(inUnits(1, 1), method), optimalPlan(inUnits(3e7, 1e-4), method)];
    expectClose(seconds.costs.total * 3e11, years.costs.total);
    expectClose(seconds.assemblyQty, years.assemblyQty, 1e-6);
    years.lines.forEach((line, i) => expectClose(seconds.lines[i].reorderPoint, line.reorderPoint, 1e-6));
  });

  test("certain lead times give the classic lot size with backorders, all parts arriving together", () => {
    const plan = optimalPlan(
      assemblyOf(TERMS, [30, "constant(0.2)"], [1, "constant(0.5)"], [9, "constant(0.3)"]),
      method,
    );
    const quantity = Math.sqrt((2 * 800 * 250 * 470) / (70 * 400));
    const backlog = (quantity * 70) / 470;
    expectClose(plan.assemblyQty, quantity, 1e-7);
    [0.2, 0.5, 0.3].forEach((lead, i) => expectClose(plan.lines[i].reorderPoint, 250 * lead - backlog, 1e-7));
  });

  test("parts whose best lead times coincide are ordered exactly that far apart", () => {
    // The cheap part is a newsvendor beside the dear one, and covers all but its rare longest lead time.
    const plan = optimalPlan(assemblyOf(TERMS, [10, "empirical(0.1:5,0.11:90,0.13:5)"], [45, "constant(0.2)"]), method);
    expect(plan.orderAhead[1] - plan.orderAhead[0]).toBeCloseTo(0.2 - 0.11, 9);
  });

  test("with backorders free, nothing is ordered ahead", () => {
    expect(optimalPlan({ ...EXAMPLE, backorderCost: 0 }, method).orderAhead).toEqual([0, 0]);
  });

  test("free orders and certain lead times cost nothing", () => {
    const plan = optimalPlan(
      assemblyOf({ ...TERMS, orderCost: 0 }, [30, "constant(0.2)"], [9, "constant(0.3)"]),
      method,
    );
    expect(plan).toMatchObject({ assemblyQty: 0, orderAhead: [0.2, 0.3], serviceLevel: 1, exactCost: 0 });
  });
});

test("the exact method's plan never really costs more than the published one's", () => {
  for (const seed of seeds(15)) {
    const assembly = randomAssembly(seed, 3, [...DISCRETE, ...CONTINUOUS]);
    const [published, exact] = METHODS.map((method) => optimalPlan(assembly, method));
    expect(exact.exactCost).toBeLessThanOrEqual(published.exactCost * (1 + 1e-9));
    expect(published.costs.total).toBeLessThanOrEqual(exact.costs.total * (1 + 1e-9));
  }
});

test("a part that is free to hold is ordered early enough to change nothing, unless it helps to start late", () => {
  const alone = assemblyOf(TERMS, [30, "uniform(0.1,0.2)"]);
  const beside = assemblyOf(TERMS, [30, "uniform(0.1,0.2)"], [0, "gamma(0.2,0.01)"]);
  expectClose(optimalPlan(beside, "published").costs.total, optimalPlan(alone, "published").costs.total, 1e-7);
  // The exact cost rewards a steady short delay, which the free part's narrow lead time can supply.
  expect(optimalPlan(beside, "exact").costs.total).toBeLessThan(optimalPlan(alone, "exact").costs.total - 10);
});

test("an optimum that sits on a recorded lead time is exactly there, so that value counts as on time", () => {
  const assembly = assemblyOf({ ...TERMS, backorderCost: 5000 }, [30, "empirical(0.1:5,0.11:90,0.3:5)"]);
  expect(optimalPlan(assembly, "published")).toMatchObject({
    orderAhead: [0.11],
    serviceLevel: expect.closeTo(0.95, 12),
  });
});

test.each([
  [
    "a density that is infinite at both ends",
    { demand: 0.0236, orderCost: 0.033, holding: 34.8, backorderCost: 22.8 },
    [2.37, "beta(0.3,0.438)"],
    [0.47, "lognormal(0.903,0.653)"],
  ],
  [
    "a free part beside a dear one",
    { demand: 1.08, orderCost: 0.146, holding: 2.29, backorderCost: 1.35 },
    [0, "exponential(51.1)"],
    [50.9, "triangular(0,0.0156,0.0175)"],
  ],
  [
    "lead times nine orders of size apart",
    { demand: 4e-6, orderCost: 4.58, holding: 0.001, backorderCost: 1360 },
    [3e-8, "lognormal(4e9,8e8)"],
    [8.82, "gamma(0.582,0.232)"],
  ],
])("no nearby plan is cheaper with %s", (_, terms, ...parts) => {
  const assembly = assemblyOf(terms, ...parts);
  const plan = optimalPlan(assembly, "published");
  const rivals = [1, 2, 3].flatMap((group) =>
    assembly.components.flatMap(({ leadTime: { sd } }) =>
      [-sd, -sd / 200, sd / 200, sd].map((step) =>
        costAt(
          assembly,
          moved(plan.orderAhead, (i) => (group >> i) & 1, step),
          "published",
        ),
      ),
    ),
  );
  expect(Math.min(...rivals)).toBeGreaterThanOrEqual(plan.costs.total * (1 - 1e-6));
});
