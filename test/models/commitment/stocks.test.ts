import fc from "fast-check";
import { latticeStocks } from "../../../src/models/commitment/lattice-stocks";
import { normalFactors, surplusFactor } from "../../../src/shared/surplus/normal-factors";
import { normalStocks } from "../../../src/models/commitment/normal-stocks";
import { remember } from "../../../src/shared/remember";
import { empirical, exponential, gamma, normal, poisson, uniform } from "../../../src/shared/distributions";
import { normalLoss } from "../../../src/shared/numerics/normal";
import { expectClose } from "../../support/cells";

const stocksOf = (demand, serviceLevel) => latticeStocks(demand, serviceLevel).thorough;

/** The law of a state after one more equally likely demand. A law is a map from states to chances. */
function advance(law, demands, next) {
  const after = new Map();
  for (const [state, chance] of law)
    for (const demand of demands) {
      const key = next(state, demand);
      if (chance > 1e-17) after.set(key, (after.get(key) ?? 0) + chance / demands.length);
    }
  return after;
}

function quantileOf(law, level) {
  let total = 0;
  return [...law].sort(([a], [b]) => a - b).find(([, chance]) => (total += chance) >= level - 1e-11)[0];
}

/** The stocks by following every path of the surplus and the orders, for whole numbers. */
function enumerated(demands, commitment, periods, level) {
  const mean = demands.reduce((sum, demand) => sum + demand) / demands.length;
  let surplus = new Map([[0, 1]]);
  for (let i = 0; i < 300; i++) surplus = advance(surplus, demands, (w, d) => Math.max(w + commitment - d, 0));
  let short = new Map([...surplus].map(([w, chance]) => [-w, chance]));
  // Here a state is the surplus plus 10,000 times the orders so far.
  let orders = surplus;
  for (let i = 0; i < periods; i++) {
    short = advance(short, demands, (total, d) => total + d);
    orders = advance(orders, demands, (state, d) => {
      const order = Math.max(commitment, d - (state % 1e4));
      return state + order - d + 1e4 * order;
    });
  }
  return {
    surplus: [...surplus].reduce((sum, [w, chance]) => sum + w * chance, 0),
    buyer: quantileOf(short, level) - periods * mean,
    vendor: Math.floor(quantileOf(orders, level) / 1e4) - periods * mean,
  };
}

test("whole-number demand has exactly the stocks that enumeration gives, in any unit", () => {
  const histories = fc.array(fc.integer({ min: 0, max: 14 }), { minLength: 2, maxLength: 6 });
  const levels = fc.constantFrom(0.3, 0.5, 0.75, 0.9, 0.99);
  const units = fc.constantFrom(1, 25, 0.1, 1e-9);
  const periodCounts = fc.integer({ min: 1, max: 6 });
  fc.assert(
    fc.property(histories, periodCounts, levels, units, (history, periods, level, unit) => {
      const { mean, sd } = empirical(history);
      const commitment = Math.floor(mean - 0.4 * sd);
      fc.pre(sd > 0 && commitment >= 0);
      const stocks = stocksOf(empirical(history.map((demand) => demand * unit)), level);
      const expected = enumerated(history, commitment, periods, level);
      expect(stocks.surplus(commitment * unit) / unit).toBeCloseTo(expected.surplus, 6);
      expect(stocks.buyerSafety(commitment * unit, periods) / unit).toBeCloseTo(expected.buyer, 8);
      expect(stocks.vendorSafety(commitment * unit, periods) / unit).toBeCloseTo(expected.vendor, 8);
    }),
    { numRuns: 30 },
  );
});

test("so has whole-number demand that ranges over hundreds of units", () => {
  const history = [310, 457, 702, 1130];
  const stocks = stocksOf(empirical(history), 0.9);
  const expected = enumerated(history, 371, 3, 0.9);
  expect(stocks.surplus(371)).toBeCloseTo(expected.surplus, 5);
  expect([stocks.buyerSafety(371, 3), stocks.vendorSafety(371, 3)]).toEqual([expected.buyer, expected.vendor]);
});

test.each([0.05, 0.5, 0.9, 0.999, 0.9999999])(
  "exponential demand leaves the wait of an M/D/1 queue at a load of %f",
  (load) => {
    expectClose(stocksOf(exponential(1), 0.9).surplus(load), load ** 2 / (2 * (1 - load)), 2e-4);
  },
);

test("a commitment of one unit against Poisson demand leaves the surplus of a walk that skips no level", () => {
  let ratio = 0;
  for (let i = 0; i < 5000; i++) ratio = Math.exp(1.1 * (ratio - 1));
  expectClose(stocksOf(poisson(1.1), 0.9).surplus(1), ratio / (1 - ratio), 1e-9);
});

test("with no surplus, safety stock is a quantile of total demand", () => {
  for (const [sd, periods, level] of [
    [40, 1, 0.98],
    [40, 7, 0.9],
    [250, 3, 0.999],
    [40, 1000, 0.95],
    [90, 4, 0.1],
  ]) {
    const expected = gamma(100 * periods, sd * Math.sqrt(periods)).quantile(level) - 100 * periods;
    const stocks = stocksOf(gamma(100, sd), level);
    expectClose(stocks.buyerSafety(0, periods), expected, 1e-4);
    expectClose(stocks.vendorSafety(0, periods), expected, 1e-4);
  }
  expect(stocksOf(poisson(6), 0.95).vendorSafety(0, 1000)).toBe(poisson(6000).quantile(0.95) - 6000);
});

test("a service level next to the top of a uniform law is not blurred past it", () => {
  const stocks = stocksOf(uniform(0, 100), 0.999);
  // Without a surplus the level is 99.9, and at least half of all periods have none.
  expect(50 + stocks.buyerSafety(20, 1)).toBeLessThan(99.9);
  expect(50 + stocks.buyerSafety(20, 1)).toBeGreaterThan(99.8);
});

test.each([0.03, 0.3, 0.999, 1, 2.5])("k(%f) is the sum of Spitzer's series", (z) => {
  let sum = 0;
  for (let n = 100_000; n >= 1; n--) sum += normalLoss(z * Math.sqrt(n)) / Math.sqrt(n);
  expectClose(surplusFactor(z), sum, 1e-10);
});

test.each([
  [1e-6, 0.9, 2],
  [0.02, 0.98, 30],
  [0.05, 0.95, 400],
  [0.4, 0.999999, 5],
  [0.7, 0.2, 1],
  [1.5, 0.9, 1000],
  [9, 0.95, 3],
])("at z %f, level %f and %i periods the three ways to normal factors agree", (z, level, periods) => {
  const direct = normalFactors(z, level);
  for (const stocks of [normalStocks(z, 1, level), stocksOf(normal(z, 1), level)]) {
    const miss = (stock, factor) => Math.abs(stock / Math.sqrt(periods) - factor) / Math.max(Math.abs(factor), 1);
    expect(Math.abs(stocks.surplus(0) - direct.surplus)).toBeLessThan(1e-5 * Math.max(direct.surplus, 1));
    expect(miss(stocks.buyerSafety(0, periods), direct.buyer(periods))).toBeLessThan(2e-4);
    expect(miss(stocks.vendorSafety(0, periods), direct.vendor(periods))).toBeLessThan(2e-4);
  }
});

test("a factor does not depend on which were asked for before", () => {
  for (const z of [0.1, 0.8]) {
    const shared = normalFactors(z, 0.95);
    for (const periods of [200, 3, 97, 96, 150, 1, 64, 65, 0])
      expect(shared.vendor(periods)).toBe(normalFactors(z, 0.95).vendor(periods));
  }
});

test("no more results are remembered than there is room for", () => {
  const square = jest.fn((x) => x * x);
  const remembered = remember(2, square);
  expect([1, 2, 1, 3, 1].map((x) => remembered(x))).toEqual([1, 4, 1, 9, 1]);
  expect(square.mock.calls.flat()).toEqual([1, 2, 3, 1]);
});
