import { REORDER_COST, REORDER_OPTIMAL } from "../../../functions";
import { expectClose, records } from "../../support/cells";
import { confidenceInterval, sampler } from "../../support/random";
import { atomsOf, between, bisect, combinations, expectation, MANY_VALUES, random, range, sum } from "./support";

const best = (demand, leadTime, orderCost, b, target?) =>
  records(REORDER_OPTIMAL(demand, leadTime, orderCost, 1, "all", b, target, "periodic"))[0];

/** Prices any whole (s, S) policy from the expected number of periods at each position of a cycle. */
function pricer(demand, leadTime, orderCost, b) {
  const [one, before, after] = [1, leadTime, leadTime + 1].map((periods) => atomsOf(demand, periods));
  const mean = expectation(one, (x) => x);
  const table = (f) => range(-80, 60).map(f);
  const costs = table((y) => expectation(after, (x) => Math.max(y - x, b * (x - y))));
  const sold = table((stock) => expectation(one, (d) => Math.min(d, Math.max(stock, 0))));
  const met = table((y) => expectation(before, (x) => (y > x ? sold[y - x + 80] : 0)) / mean);
  const moving = expectation(one, (x) => Number(x > 0));
  const visits = [1 / moving];
  for (let j = 1; j < 80; j++) visits.push(expectation(one, (x) => (x > 0 && x <= j ? visits[j - x] : 0)) / moving);
  return (point, upTo) => {
    let [length, cost, fill] = [0, orderCost, 0];
    for (let j = 0; j < upTo - point; j++) {
      length += visits[j];
      cost += visits[j] * costs[upTo - j + 80];
      fill += visits[j] * met[upTo - j + 80];
    }
    return { cost: cost / length, fill: fill / length };
  };
}

const COUNTS = [
  "poisson(0.2)",
  "poisson(6)",
  "negbin(2,2.5)",
  "empirical(0:7,1:2,4,13)",
  "empirical(4,6:3)",
  "constant(3)",
];

test.each(combinations(COUNTS, [0, 3, 40], ["backorder cost", "fill rate"]))(
  "%s, order cost %i, a %s: brute force agrees",
  (demand, orderCost, aim) => {
    const leadTime = Math.floor(3 * random());
    const [b, target] = aim === "fill rate" ? [0, 1 - between(0.01, 0.3)] : [between(0.7, 30), 0];
    const priced = pricer(demand, leadTime, orderCost, b);
    let least = Infinity;
    for (let upTo = 0; upTo < 55; upTo++)
      for (let qty = 1; qty < 45; qty++) {
        const { cost, fill } = priced(upTo - qty, upTo);
        if (fill >= target - 1e-12) least = Math.min(least, cost);
      }
    const found = best(demand, leadTime, orderCost, b, target);
    const own = priced(found.reorder_point, found.order_up_to);
    expect(found.total_cost).toBeCloseTo(least, 8);
    expect(found.total_cost).toBeCloseTo(own.cost, 8);
    expect(found.fill_rate).toBeCloseTo(own.fill, 8);
  },
);

test("demand in decimal steps costs what the same demand in whole numbers does", () => {
  const whole = best("empirical(0:3, 1:2, 7)", 1, 30, 9);
  const [row] = records(REORDER_OPTIMAL("empirical(0:3, 0.1:2, 0.7)", 1, 30, 10, "all", 90, null, "periodic"));
  expectClose(row.order_up_to, whole.order_up_to / 10);
  expectClose(row.total_cost, whole.total_cost);
  expectClose(row.service_level, whole.service_level);
});

describe("exponential demand with no lead time", () => {
  test.each([0.01, 5, 400, 1e5])("has the closed form for an order cost of %f", (orderCost) => {
    const [mean, b] = [10, 999];
    const qty = Math.sqrt(2 * orderCost * mean);
    const point = mean * Math.log((1 + b) / (1 + qty / mean));
    const found = best("exponential(10)", 0, orderCost, b);
    expectClose(found.total_cost, point + qty, 1e-5);
    expectClose(found.order_up_to, point + qty, 1e-4);
    expectClose(found.reorder_point, point, 1e-4);
  });

  test.each([5, 400])("has the cheapest policy for a fill rate, at an order cost of %f", (orderCost) => {
    // A cycle has one period at S, and 1/10 of one for each unit down to s.
    const short = (point, qty) => Math.exp(-point / 10) / (1 + qty / 10);
    const costOf = (qty) => {
      const point = bisect((s) => short(s, qty) <= 0.02, 0, 200);
      const position = (point + qty + (qty / 10) * (point + qty / 2)) / (1 + qty / 10);
      return orderCost / (1 + qty / 10) + position - 10 + 10 * 0.02;
    };
    const found = best("exponential(10)", 0, orderCost, 0, 0.98);
    expectClose(found.total_cost, Math.min(...range(1, 2000).map((i) => costOf(i / 10))), 1e-5);
    expectClose(short(found.reorder_point, found.order_qty), 0.02, 1e-4);
    expectClose(found.fill_rate, 0.98);
  });
});

const DENSITIES = ["normal(10,2)", "normal(10,12)", "gamma(10,15)", "lognormal(10,5)", "uniform(4,16)"];
const OTHERS = ["triangular(0,5,25)", "beta(0.4,0.2)", MANY_VALUES];

test.each([...DENSITIES, ...OTHERS])(
  "a simulation of the best policy for demand %# agrees, and none nearby is cheaper",
  (demand) => {
    const found = best(demand, 2, 40, 6);
    const draw = sampler(demand, random);
    const pipeline = [0, 0];
    let level = found.order_up_to;
    const batches = range(1, 40).map(() => {
      const sums = { total_cost: 0, fill_rate: 0, service_level: 0, wanted: 0 };
      for (let period = 0; period < 2000; period++) {
        const position = level + pipeline[0] + pipeline[1];
        const order = position <= found.reorder_point ? found.order_up_to - position : 0;
        pipeline.push(order);
        const start = level + pipeline.shift();
        level = start - draw();
        sums.total_cost += (order > 0 ? 40 : 0) + Math.max(level, -6 * level);
        sums.fill_rate += Math.max(start, 0) - Math.max(level, 0);
        sums.service_level += Number(level >= 0);
        sums.wanted += start - level;
      }
      return [sums.total_cost / 2000, sums.fill_rate / sums.wanted, sums.service_level / 2000];
    });
    ["total_cost", "fill_rate", "service_level"].forEach((name, at) => {
      const { low, high } = confidenceInterval(batches.map((batch) => batch[at]));
      expect(found[name]).toBeGreaterThan(low);
      expect(found[name]).toBeLessThan(high);
      expect(high - low).toBeLessThan(0.08 * found[name]);
    });

    const near = combinations([-0.05, 0, 0.05], [0.95, 1, 1.05]);
    const points = near.map(([shift]) => [found.reorder_point + shift * found.order_qty]);
    const quantities = near.map(([, factor]) => [factor * found.order_qty]);
    const costs = REORDER_COST(points, quantities, demand, 2, 40, 1, 6, "total_cost", "periodic").flat();
    expectClose(Math.min(...costs), found.total_cost, 1e-5);
  },
);

test("a low fill rate for steady demand has the order quantity of the textbook", () => {
  // Stock is β²·Q/2, give or take a period's demand.
  expectClose(best("normal(1, 0.1)", 0, 5000, 0, 0.1).total_cost, 0.1 * Math.sqrt(2 * 5000), 0.01);
  expect(() => best("normal(1, 0.1)", 0, 5000, 0, 0.001)).toThrow(/^fillRate is 0.001, but must be at least 0.05/);
});

test("an order quantity that is lost in the rounding of demand means an order every period", () => {
  expect(REORDER_COST(0, 1e-4, "gamma(1e12, 3000)", 0, 1, 1, 1, "cycle", "periodic")).toEqual([[1]]);
});

test("nearly steady demand orders a whole number of periods' worth", () => {
  const found = best("normal(100, 1)", 0, 450, 50);
  expectClose(found.cycle, 3, 1e-6);
  expectClose(found.order_up_to, 302.7, 0.002);
});

test("with free orders, continuous demand is topped up every period to the newsvendor's level", () => {
  const found = best("uniform(0, 10)", 0, 0, 9);
  expect(found).toMatchObject({ order_qty: 0, cycle: 1 });
  expectClose(found.order_up_to, 9);
  expectClose(found.safety_stock, 4);
  expectClose(best("uniform(0, 10)", 0, 0, 0, 0.96).order_up_to, 8);
});

test.each([
  [9, 0],
  [0, 0.97],
])("a count too large to follow exactly gets a whole policy, close to a normal's", (b, target) => {
  const [count, smooth] = ["poisson(250000)", "normal(250000, 500)"].map((demand) => best(demand, 1, 1e6, b, target));
  expect([count.reorder_point, count.order_qty].every(Number.isInteger)).toBe(true);
  expectClose(count.total_cost, smooth.total_cost, 1e-4);
  expect(count.fill_rate).toBeGreaterThanOrEqual(target);
});

test("a long cycle's length follows the renewal theorem", () => {
  const [[cycle]] = REORDER_COST(0, 5000, "empirical(0, 1, 4)", 0, 1, 1, 1, "cycle", "periodic");
  const [mean, meanSquare] = [sum([0, 1, 4]) / 3, sum([0, 1, 16]) / 3];
  expectClose(cycle, 5000 / mean + (meanSquare - mean) / (2 * mean ** 2));
});

test("needs a whole lead time, and takes no prices or packs", () => {
  expect(() => best("poisson(4)", 1.5, 5, 3)).toThrow(
    "leadTime is 1.5, but must be a whole number under periodic review.",
  );
  const withTerms = (...terms) => REORDER_OPTIMAL("poisson(4)", 1, 5, 1, null, 3, null, "periodic", ...terms);
  expect(() => withTerms(5)).toThrow(/^prices is given, but needs continuous review/);
  expect(() => withTerms(null, null, 6)).toThrow(/^packSize is given/);
});
