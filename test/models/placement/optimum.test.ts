import { placeSafetyStock } from "../../../src/models/placement";
import { expectClose } from "../../support/cells";
import { batteryChain, randomNetwork, stage } from "./networks";
import { bruteForce, chordOptimum, expectFeasible, plainStock } from "./oracles";

const CHI = 1.6448536269514722;
const place = ({ stages, links }, effort = 1) => placeSafetyStock(stages, links, 0.95, effort);
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);
const inOtherUnits = ({ stages, links }, factor) => ({
  links,
  stages: stages.map((each) => ({
    ...each,
    leadTime: each.leadTime * factor,
    maxServiceTime: each.maxServiceTime * factor,
    inboundServiceTime: each.inboundServiceTime * factor,
  })),
});

test("the battery chain has the net times of Table 57", () => {
  const plan = place(batteryChain());
  const netTimes = Object.fromEntries(plan.stages.map((line) => [line.stage.name, line.netTime]));
  expect(netTimes).toMatchObject({ "West DC B": 8, "Pack SKU A": 18, "Pack SKU C": 16, "Packaging B": 21 });
  expect(netTimes).toMatchObject({ "Bulk battery mfg.": 0, EMD: 0, "Nail wire": 22, Label: 26, "Other Materials": 0 });
  expectClose(plan.stages.find((line) => line.stage.name === "Pack SKU A").cost, 251_275, 2e-4);
  expectClose(plan.totalCost, 853_001.4263);
  expect(plan.gap).toBe(0);
});

test.each(["tree", "any"])("on small networks (%s) no choice of service times is cheaper", (shape) => {
  for (const seed of seeds(250)) {
    const network = randomNetwork(seed, { size: 2 + (seed % 7), shape, longest: 3, odd: seed % 2 ? 0.15 : 0 });
    const plan = place(network);
    expectFeasible(network, plan);
    expectClose(plan.totalCost, bruteForce(network, plainStock(network, 0.95)));
    expect(plan.gap).toBe(0);
  }
});

test.each([
  ["tree", 0],
  ["any", 0],
  ["layers", 0.01],
  ["layers", 1],
])("larger networks (%s, times in steps of %d) cost what a mixed-integer program finds", async (shape, unit) => {
  for (const seed of seeds(2)) {
    const network = randomNetwork(seed, { size: 15, shape, unit, odd: 0.04 });
    const plan = place(network);
    expectFeasible(network, plan);
    expectClose(plan.totalCost, await chordOptimum(network, 0.95), 1e-6);
    expect(plan.gap).toBe(0);
  }
});

test.each([1e-9, 1 / 365, 1 / 7, 0.1, Math.PI, 1e12])(
  "times %d as long cost the square root of that as much",
  (factor) => {
    for (const seed of seeds(12)) {
      const network = randomNetwork(seed, { size: 25, shape: seed % 2 ? "tree" : "any", odd: 0.05 });
      const scaled = inOtherUnits(network, factor);
      const plan = place(scaled);
      expectFeasible(scaled, plan);
      expectClose(plan.totalCost, place(network).totalCost * Math.sqrt(factor), 1e-6);
      expect(plan.gap).toBe(0);
    }
  },
);

test("the order of the stages does not change the cost", () => {
  for (const seed of seeds(10)) {
    const { stages, links } = randomNetwork(seed, { size: 25, shape: "layers", unit: 0.1 });
    const flipped = links.map(({ from, to, units }) => ({ from: 24 - from, to: 24 - to, units }));
    expectClose(
      place({ stages: stages.toReversed(), links: flipped }).totalCost,
      place({ stages, links }).totalCost,
      1e-7,
    );
  }
});

test("a search that is cut short gives a feasible plan, and its gap holds the optimum", () => {
  let cutShort = 0;
  for (const seed of seeds(10)) {
    const network = randomNetwork(seed, { size: 25, shape: "layers", suppliers: 3, unit: seed % 2 });
    const optimum = place(network);
    expect(optimum.gap).toBe(0);
    for (const effort of [1e-9, 1e-4, 1e-3]) {
      const plan = place(network, effort);
      expectFeasible(network, plan);
      expect(plan.totalCost).toBeGreaterThanOrEqual(optimum.totalCost * (1 - 1e-7));
      expect(plan.totalCost * (1 - plan.gap)).toBeLessThanOrEqual(optimum.totalCost * (1 + 1e-7));
      expect(place(network, effort)).toEqual(plan);
      if (plan.gap > 0) cutShort++;
    }
  }
  expect(cutShort).toBeGreaterThan(10);
});

test("a tree is solved whatever the effort", () => {
  const network = randomNetwork(1, { size: 500, shape: "tree", unit: 0, longest: 1e6 });
  const plan = place(network, 1e-9);
  expectFeasible(network, plan);
  expect(plan.gap).toBe(0);
});

test("a long line costs what Simpson's all-or-nothing rule finds", () => {
  const { stages, links } = randomNetwork(1, { size: 400, shape: "line", unit: 0 });
  stages[399].maxServiceTime = 0;
  const least = [0];
  stages.forEach(({ holding }, last) => {
    const options = [];
    for (let first = last, time = 0; first >= 0; first--) {
      time += stages[first].leadTime;
      options.push(least[first] + holding * CHI * stages[399].demandSd * Math.sqrt(time));
    }
    least.push(Math.min(...options));
  });
  expectClose(place({ stages, links }).totalCost, least[400]);
});

test("0.1 and 0.2 fit into 0.3 with nothing left over", () => {
  const stages = [stage("A", { leadTime: 0.1 }), stage("B", { leadTime: 0.2, demandSd: 5, maxServiceTime: 0.3 })];
  const plan = place({ stages, links: [{ from: 0, to: 1, units: 1 }] });
  expect(plan.totalCost).toBe(0);
  expect(plan.stages[1].serviceTime).toBe(0.3);
});

test("a tiny lead time beside a huge one is not rounded away", () => {
  const stages = [stage("A", { leadTime: 1e12, demandSd: 1 }), stage("B", { leadTime: 1e-9, demandSd: 1 })];
  expectClose(place({ stages, links: [] }).stages[1].netTime, 1e-9);
});

test("the optimum is no dearer than stock everywhere, or stock only at the ends", () => {
  for (const seed of seeds(30)) {
    const network = randomNetwork(seed, { size: 20, odd: 0.1 });
    const { totalCost, allStockCost, endStockCost } = place(network);
    expect(totalCost).toBeLessThanOrEqual(Math.min(allStockCost, endStockCost) * (1 + 1e-12));
    const forced = place({ ...network, stages: network.stages.map((each) => ({ ...each, mustStock: true })) });
    expectClose(forced.totalCost, allStockCost);
  }
});

test("a very deep network keeps a small gap on little work", () => {
  const network = randomNetwork(1, { size: 1000, shape: "line" });
  for (let from = 0; from < 950; from += 25) network.links.push({ from, to: from + 40, units: 1e-3 });
  const plan = place(network, 0.02);
  expectFeasible(network, plan);
  expect(plan.gap).toBeLessThan(0.05);
});
