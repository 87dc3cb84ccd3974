import { normalFactors } from "../../../src/shared/surplus/normal-factors";
import { placeSafetyStock } from "../../../src/models/placement";
import { notesOn } from "../../../src/models/placement/notes";
import { expectClose } from "../../support/cells";
import { seededRandom } from "../../support/random";
import { batteryChain, randomNetwork, stage } from "./networks";
import { bruteForce, describeStages, expectFeasible, plainStock } from "./oracles";

const place = ({ stages, links }, effort = 1) => placeSafetyStock(stages, links, 0.95, effort);
const notes = (plan) => notesOn(plan).filter(Boolean).join(" ");

const known = new Map();
function factorsAt(z, level) {
  if (!known.has(`${z} ${level}`)) known.set(`${z} ${level}`, normalFactors(z, level));
  return known.get(`${z} ${level}`);
}

/** The least total cost when a tier commits at z, by brute force. Infinity if a commitment would be negative. */
function bestWith(network, tier, z) {
  const { stages, links } = network;
  const commits = (index) => stages[index].tier === tier && stages[index].commitmentSaving > 0;
  const feedsOnlyThose = (index) => {
    const customers = links.filter(({ from }) => from === index).map(({ to }) => to);
    return !stages[index].demand && customers.length > 0 && customers.every((to) => commits(to) || feedsOnlyThose(to));
  };
  let total = bruteForce(network, (index, netTime) => {
    const role = commits(index) ? "buyer" : feedsOnlyThose(index) && "vendor";
    if (!role) return plainStock(network, 0.95)(index, netTime);
    return factorsAt(z, stages[index].serviceLevel ?? 0.95)[role](netTime) * Math.sqrt(netTime);
  });
  for (const [index, { mean, sd }] of describeStages(network).entries()) {
    if (!commits(index)) continue;
    if (z * sd > mean * (1 + 1e-12)) return Infinity;
    total += stages[index].holding * sd * factorsAt(z, 0.95).surplus - stages[index].commitmentSaving * (mean - z * sd);
  }
  return total;
}

function withTiers(seed, options) {
  const network = randomNetwork(seed, options);
  const random = seededRandom(seed + 1000);
  const size = 10 ** (4 * random() - 1.5);
  for (const each of network.stages) {
    Object.assign(each, { tier: random() < 0.5 ? "A" : "B", commitmentSaving: random() < 0.6 ? size * random() : 0 });
  }
  return network;
}

test("the battery chain's DCs commit near the thesis's z of 0.26", () => {
  const plan = place(batteryChain({ perDay: true, savings: { DC: 0.002 } }));
  expect(plan).toMatchObject({ tier: "DC", gap: 0 });
  expect(plan.z).toBeCloseTo(0.2646, 2);
  expectClose(plan.totalCost, 3135.2606, 2e-4);
  expectClose(plan.baselineCost * 260, 853_001.4263);
  expect(plan.stages.map((line) => line.netTime)).toEqual(place(batteryChain()).stages.map((line) => line.netTime));
});

test("the battery chain's packing tier does better still", () => {
  const plan = place(batteryChain({ perDay: true, savings: { DC: 0.002, Pack: 0.0015 } }));
  expect(plan).toMatchObject({ tier: "Pack", gap: 0 });
  expect(plan.z).toBeCloseTo(0.2961, 2);
  expectClose(plan.totalCost, 3093.1304, 2e-4);
});

test("on small networks no other tier, z and service times are cheaper, and the parts add up", () => {
  const grid = Array.from({ length: 36 }, (_, step) => 0.005 * 1.22 ** step);
  const chosen = new Set();
  for (let seed = 1; seed <= 30; seed++) {
    const network = withTiers(seed, { size: 2 + (seed % 5), longest: 3, odd: seed % 2 ? 0.1 : 0 });
    const plan = place(network);
    chosen.add(plan.tier);
    expectFeasible(network, plan);
    expect(plan.gap).toBe(0);
    const without = bruteForce(network, plainStock(network, 0.95));
    expectClose(plan.totalCost, plan.z === undefined ? without : bestWith(network, plan.tier, plan.z), 1e-7);
    const others = Math.min(without, ...["A", "B"].flatMap((tier) => grid.map((z) => bestWith(network, tier, z))));
    expect(plan.totalCost).toBeLessThanOrEqual(others + 1e-6 * (without + Math.abs(others)));
    const stageCosts = plan.stages.reduce((sum, line) => sum + line.cost, 0);
    expectClose(stageCosts + plan.surplusCost - plan.commitmentSaving, plan.totalCost);
  }
  expect(chosen).toEqual(new Set(["A", "B", undefined]));
});

test("a search that is cut short has a gap that holds the optimum", () => {
  for (let seed = 1; seed <= 5; seed++) {
    const network = withTiers(seed, { size: 15, shape: "layers", longest: 3, unit: 0.25 });
    const [plan, optimum] = [place(network, 1e-6), place(network)];
    expectFeasible(network, plan);
    expect(optimum.gap).toBe(0);
    expect(plan.totalCost - plan.gap * Math.abs(plan.totalCost)).toBeLessThanOrEqual(optimum.totalCost);
  }
});

const shop = (given) => ({
  stages: [stage("Shop", { leadTime: 2, demand: 100, demandSd: 20, tier: "Shops", commitmentSaving: 2, ...given })],
  links: [],
});

test.each([
  [2.25, (psi) => 0.75 * psi(2) + 0.25 * psi(3)],
  [0.4, (psi) => psi(1)],
])("a net time of %d takes its factor from the whole periods beside it", (leadTime, factor) => {
  const { z, stages } = place(shop({ leadTime }));
  expectClose(stages[0].safetyStock, factor(normalFactors(z, 0.95).buyer) * 20 * Math.sqrt(leadTime));
  expectClose(stages[0].commitment, 100 - 20 * z);
});

test("no stage commits to less than nothing", () => {
  const link = { from: 0, to: 1, units: 1 };
  const [rare] = shop({ demand: 2, commitmentSaving: 0.1, holding: 0.001 }).stages;
  const plan = place({
    stages: [stage("Plant"), rare, ...shop({ name: "Big shop", demand: 1000 }).stages],
    links: [link],
  });
  expect(plan.z).toBe(0.1);
  expect(plan.stages[1].commitment).toBe(0);
});

test("corner answers come with a note", () => {
  const none = place(shop({ commitmentSaving: 1e-4, demand: 10 }));
  expect(none).toMatchObject({ tier: undefined, z: undefined, surplusCost: 0, totalCost: none.baselineCost });
  expect(notes(none)).toBe("No commitment pays.");
  expect(notes(place(shop({ holding: 0 })))).toMatch(/all but the whole of mean demand/);
  expect(notes(place(shop({ commitmentSaving: 5000 })))).toMatch(/negative at "Shop"/);
});

test("steady demand is committed in full", () => {
  const plan = place(shop({ demandSd: 0 }));
  expect(plan).toMatchObject({ totalCost: -200, gap: 0, stages: [{ commitment: 100 }] });
});

test("more than 1,000 periods of lead time are refused", () => {
  expect(() => place(shop({ leadTime: 1001 }))).toThrow(/"Shop".*1,001 periods.*limit is 1,000/);
});
