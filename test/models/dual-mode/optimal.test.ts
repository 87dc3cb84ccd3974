import fc from "fast-check";
import { optimalOutcome, outcomeOf } from "../../../src/models/dual-mode";
import { expectClose } from "../../support/cells";
import { anyChain, chainOf, DEMANDS, YIELDS } from "./support";

const FACTORS = [0, 0.5, 0.999, 0.99999, 1, 1.00001, 1.001, 2];
const slackOf = (chain) => 1e-9 * (chain.price + chain.shortagePenalty) * chain.demand.mean;
const near = (quantity, chain) => [...FACTORS.map((factor) => factor * quantity), chain.demand.mean / 10];

function expectEquilibrium(chain) {
  const { keyQty, matchingQty, profits } = optimalOutcome(chain, "vmi");
  const at = (key, matching) => outcomeOf(chain, { keyQty: key, matchingQty: matching }, "vmi").profits;
  const assembler = Math.max(...near(keyQty, chain).map((key) => at(key, matchingQty).assembler));
  const supplier = Math.max(...near(matchingQty, chain).map((matching) => at(keyQty, matching).matchingSupplier));
  expect(assembler).toBeLessThanOrEqual(profits.assembler + slackOf(chain));
  expect(supplier).toBeLessThanOrEqual(profits.matchingSupplier + slackOf(chain));
}

function expectOptimum(chain, mode) {
  const aim = (outcome) => outcome.profits?.assembler ?? outcome.totalProfit;
  const best = optimalOutcome(chain, mode);
  const rivals = near(best.keyQty, chain).flatMap((keyQty) =>
    near(best.matchingQty, chain).map((matchingQty) => aim(outcomeOf(chain, { keyQty, matchingQty }, mode))),
  );
  expect(Math.max(...rivals)).toBeLessThanOrEqual(aim(best) + slackOf(chain));
}

describe("the paper's case 1", () => {
  const chain = chainOf("normal(40,1.5)", "uniform(0,1)");

  test("the equilibrium is near Table 1's, and solves equation (14)", () => {
    const { keyQty, matchingQty } = optimalOutcome(chain, "vmi");
    expectClose(keyQty, 39.5, 0.01);
    expectClose(matchingQty, 56.1, 0.01);
    expectClose(chain.demand.sf(keyQty) * (1 - keyQty / matchingQty), 6 / (25 + 15 - 8));
  });

  test.each([
    ["vmi", 39.45446973, 55.73271126, 90.06863297],
    ["ordering", 40.88448756, 88.90484704, 203.8365118],
    ["centralized", 41.44704565, 102.9884089, 210.9372232],
  ])("%s agrees with SciPy", (mode, keyQty, matchingQty, totalProfit) => {
    const outcome = optimalOutcome(chain, mode);
    expectClose(outcome.keyQty, keyQty, 1e-7);
    expectClose(outcome.matchingQty, matchingQty, 1e-7);
    expectClose(outcome.totalProfit, totalProfit, 1e-7);
  });
});

test.each(DEMANDS)("with %s demand and any yield, nobody gains by changing a quantity", (demand) => {
  for (const yieldRate of YIELDS) {
    expectEquilibrium(chainOf(demand, yieldRate));
    expectOptimum(chainOf(demand, yieldRate), "centralized");
  }
});

test("at any prices, nobody gains by changing a quantity", () => {
  fc.assert(
    fc.property(anyChain, (chain) => {
      expectEquilibrium(chain);
      expectOptimum(chain, "ordering");
    }),
  );
});

test("with recorded demands and yields, the optimum is the best of every vertex", () => {
  const demands = fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 1, maxLength: 5 });
  const yields = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(demands, yields, fc.integer({ min: 0, max: 40 }), (wanted, twentieths, price) => {
      const shares = twentieths.map((count) => count / 20);
      const profit = (key, matching) => {
        const seasons = wanted.flatMap((demand) =>
          shares.map((share) => (price + 15) * Math.min(key, share * matching, demand) - 15 * demand),
        );
        return seasons.reduce((sum, season) => sum + season) / seasons.length - 4 * key - 3 * matching;
      };
      const vertices = [0, ...wanted.flatMap((demand) => shares.map((share) => demand / share))].flatMap((matching) =>
        [...wanted, ...shares.map((share) => share * matching)].map((key) => profit(key, matching)),
      );
      const chain = chainOf(`empirical(${wanted.join(";")})`, `empirical(${shares.join(";")})`, { price });
      expect(optimalOutcome(chain, "centralized").totalProfit).toBeCloseTo(Math.max(...vertices), 6);
    }),
  );
});

test("the parties' profits add up, and no mode earns more than the centralized one", () => {
  fc.assert(
    fc.property(anyChain, fc.constantFrom("vmi", "ordering"), (chain, mode) => {
      const { profits, totalProfit } = optimalOutcome(chain, mode);
      expect(profits.keySupplier + profits.matchingSupplier + profits.assembler).toBeCloseTo(totalProfit, 8);
      expect(totalProfit).toBeLessThanOrEqual(optimalOutcome(chain, "centralized").totalProfit + slackOf(chain));
    }),
  );
});

test.each(["vmi", "ordering", "centralized"])("another currency and size of market only rescale %s", (mode) => {
  const base = chainOf("gamma(40,15)", "beta(0.8,0.1)");
  const money = Object.entries(base).filter(([, value]) => typeof value === "number");
  const tiny = Object.fromEntries(money.map(([name, value]) => [name, value * 1e-7]));
  const [one, other] = [base, chainOf("gamma(4e10,1.5e10)", "beta(0.8,0.1)", tiny)].map((c) => optimalOutcome(c, mode));
  expectClose(other.keyQty, one.keyQty * 1e9, 1e-8);
  expectClose(other.matchingQty, one.matchingQty * 1e9, 1e-8);
  expectClose(other.totalProfit, one.totalProfit * 100, 1e-8);
});

describe("corners", () => {
  test("a certain yield gives the newsvendor's quantity", () => {
    const { keyQty, matchingQty } = optimalOutcome(chainOf("uniform(0,100)", "constant(0.75)"), "centralized");
    expect([keyQty, matchingQty * 0.75]).toEqual([expect.closeTo(80, 8), expect.closeTo(80, 8)]);
  });

  test("of many equilibria, the largest is returned: the lesser of the two sides' newsvendor quantities", () => {
    const { keyQty, matchingQty } = optimalOutcome(chainOf("uniform(0,100)", "constant(1)"), "vmi");
    expect([keyQty, matchingQty]).toEqual([75, 75]);
  });

  test("certain demand and yield give round numbers", () => {
    const outcome = optimalOutcome(chainOf("constant(40)", "constant(0.8)"), "vmi");
    expect(outcome).toMatchObject({ keyQty: 40, matchingQty: 50, sales: 40 });
  });

  test.each(["vmi", "ordering", "centralized"])("nothing is made under %s if it does not pay", (mode) => {
    const chain = chainOf("normal(40,5)", "uniform(0,1)", { price: 5, shortagePenalty: 1 });
    expect(optimalOutcome(chain, mode)).toMatchObject({ keyQty: 0, matchingQty: 0, totalProfit: expect.closeTo(-40) });
  });

  test("a supplier with a high penalty produces even if the assembler buys no key parts", () => {
    const outcome = optimalOutcome(
      chainOf("uniform(0,100)", "constant(1)", { keyPrice: 50, supplierPenalty: 6 }),
      "vmi",
    );
    expect(outcome).toMatchObject({ keyQty: 0, matchingQty: expect.closeTo(50, 8) });
  });

  test("free matching parts are started until the worst yield is enough, and refused if none is", () => {
    const free = { matchingCost: 0 };
    const { keyQty, matchingQty } = optimalOutcome(chainOf("uniform(0,100)", "uniform(0.5,1)", free), "centralized");
    expect([keyQty, matchingQty]).toEqual([expect.closeTo(90, 6), expect.closeTo(180, 6)]);
    expect(() => optimalOutcome(chainOf("uniform(0,100)", "uniform(0,1)", free), "vmi")).toThrow(/^matchingCost is 0/);
  });
});
