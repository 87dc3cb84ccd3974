import { REORDER_COST, REORDER_OPTIMAL } from "../../../functions";
import { expectClose, records } from "../../support/cells";
import { confidenceInterval, sampler } from "../../support/random";
import { atomsOf, between, bisect, combinations, expectation, PRICE_KINDS, random, randomPrices } from "./support";
import { MANY_VALUES, range, sum } from "./support";

const OPTIONS = combinations(PRICE_KINDS, ["backorder cost", "fill rate"], [false, true], [false, true]);
const pick = (list) => list[Math.floor(random() * list.length)];

/** A random item with the given options, its optimum, and the cost of any policy from its stock and backorders. */
function solved(demand, [kind, aim, hasPacks, hasMinimum]: any[], isWhole) {
  const leadTime = pick([0, 1, 1, 2, 3]);
  const mean = expectation(atomsOf(demand), (x) => x);
  const [orderCost, holding] = [between(0.3, 30), between(0.3, 2)];
  const { prices, breaks, paid } = randomPrices(kind, 10);
  const rate = prices ? between(0.02, 0.3) : 0;
  const [b, target] = aim === "fill rate" ? [0, 1 - between(0.005, 0.3)] : [between(1, 40), 0];
  const pack = hasPacks ? (isWhole ? pick([2, 3, 7]) : between(0.5, 6)) : 0;
  const minimum = hasMinimum ? between(3, 25) : 0;
  const args = [demand, leadTime, orderCost, holding, "all", b, target, null, prices, rate, pack, minimum] as const;
  const [best] = records(REORDER_OPTIMAL(...args));
  expect(best.order_qty).toBeGreaterThanOrEqual(minimum);
  if (pack) expectClose(best.order_qty / pack, Math.round(best.order_qty / pack));
  const holdingOf = (qty) => holding + (rate * paid(qty)) / qty;
  const costOf = (qty, stock, backorders) =>
    ((orderCost + paid(qty)) * mean) / qty + holdingOf(qty) * stock + b * backorders;
  return { best, lead: atomsOf(demand, leadTime), b, target, pack, minimum, breaks, holdingOf, costOf };
}

test.each(OPTIONS)("whole numbers, %s prices, a %s, packs %s, minimum %s: brute force agrees", (...options) => {
  const demand = pick([
    "poisson(3.2)",
    "negbin(2.5,3)",
    "empirical(0:7,1:2,4,13)",
    "empirical(2:30,20)",
    "constant(3)",
  ]);
  const { best, lead, target, pack, minimum, costOf } = solved(demand, options, true);
  // Running totals over the positions from −300 up.
  const [stock, backorders, inStock] = [(x) => Math.max(x, 0), (x) => Math.max(-x, 0), (x) => Number(x > 0)].map(
    (f) => {
      let total = 0;
      const totals = range(-300, 300).map((position) => (total += expectation(lead, (y) => f(position - y))));
      return (point, qty) => (totals[point + qty + 300] - totals[point + 300]) / qty;
    },
  );
  const priced = (point, qty) => costOf(qty, stock(point, qty), backorders(point, qty));

  let least = Infinity;
  for (let qty = pack || 1; qty <= 2 * best.order_qty + 40; qty += pack || 1) {
    if (qty < minimum) continue;
    const [paid, held, short] = [costOf(qty, 0, 0), costOf(qty, 1, 0), costOf(qty, 0, 1)];
    for (let point = -qty; point <= 70; point++)
      if (inStock(point, qty) >= target - 1e-12)
        least = Math.min(least, paid + (held - paid) * stock(point, qty) + (short - paid) * backorders(point, qty));
  }
  expectClose(best.total_cost, least);
  expectClose(best.total_cost, priced(best.reorder_point, best.order_qty));
  expectClose(best.fill_rate, inStock(best.reorder_point, best.order_qty));
  expect(best.fill_rate).toBeGreaterThanOrEqual(target - 1e-12);
});

test.each(OPTIONS)("lumpy fractions, %s prices, a %s, packs %s, minimum %s: no quantity is cheaper", (...options) => {
  const demand = pick(["empirical(0.5:24,31.25)", "empirical(0:5,2.5:3,11.123456789)", "constant(2.75)"]);
  const { best, lead, b, target, pack, minimum, breaks, holdingOf, costOf } = solved(demand, options, false);
  const inStock = (point, qty) => expectation(lead, (y) => Math.min(Math.max((point + qty - y) / qty, 0), 1));
  const area = (top, qty) => (Math.max(top, 0) ** 2 - Math.max(top - qty, 0) ** 2) / (2 * qty);
  const priced = (point, qty) =>
    costOf(
      qty,
      expectation(lead, (y) => area(point + qty - y, qty)),
      expectation(lead, (y) => area(y - point, qty)),
    );
  const leastOf = (qty) => {
    const share = target || b / (b + holdingOf(qty));
    return priced(
      bisect((point) => inStock(point, qty) >= share, -qty, 100),
      qty,
    );
  };
  const tried = pack
    ? range(1, Math.ceil(80 / pack)).map((packs) => packs * pack)
    : [...range(-20, 55).map((i) => 1.1 ** i), minimum, ...breaks, best.order_qty * 0.999, best.order_qty * 1.001];
  const least = Math.min(...tried.filter((qty) => qty > 0 && qty >= minimum).map(leastOf));
  expect(best.total_cost).toBeLessThanOrEqual(least * (1 + 1e-7));
  expectClose(best.total_cost, priced(best.reorder_point, best.order_qty));
  expect(inStock(best.reorder_point, best.order_qty)).toBeGreaterThanOrEqual(target - 1e-9);
});

describe("demand over the lead time", () => {
  const backordersOf = (point, qty, demand, leadTime) =>
    REORDER_COST(point, qty, demand, leadTime, 1, 1, 1, "average_backorders")[0][0];

  test.each([2, 3, 7])("a sum of %i uniforms follows the Irwin–Hall formula", (n) => {
    const factorial = (k) => (k ? k * factorial(k - 1) : 1);
    // By symmetry, the second loss at x is the second integral of the distribution function at n − x.
    const secondLoss = (x) =>
      sum(range(0, n).map((k) => ((-1) ** k * Math.max(n - x - k, 0) ** (n + 2)) / factorial(k) / factorial(n - k))) /
      ((n + 1) * (n + 2));
    for (const point of [0.3 * n, 0.5 * n, 0.6 * n]) {
      const expected = (10 * (secondLoss(point) - secondLoss(point + 0.4))) / 0.4;
      expectClose(backordersOf(5 * n + 10 * point, 4, "uniform(5, 15)", n), expected, 1e-5);
    }
  });

  test.each([3, 10, 40])("a sum of two lognormals with an sd of %i agrees with quadrature", (sd) => {
    const demand = `lognormal(10, ${sd})`;
    const spread = Math.sqrt(Math.log(1 + (sd / 10) ** 2));
    const scores = range(-500, 700).map((i) => i / 50);
    for (const point of [15, 20 + 2 * sd, 20 + 5 * sd]) {
      const points = scores.map((z) => [point - 10 * Math.exp(spread * z - spread ** 2 / 2)]);
      const given = REORDER_COST(points, 8, demand, 1, 1, 1, 1, "average_backorders").flat();
      const expected =
        sum(given.map((value, i) => value * Math.exp(-(scores[i] ** 2) / 2))) / 50 / Math.sqrt(2 * Math.PI);
      expectClose(backordersOf(point, 8, demand, 2), expected, 1e-4);
    }
  });

  test.each(["triangular(0,2,20)", "beta(0.3,0.25)", MANY_VALUES])(
    "a simulation of three periods of demand %# has the backorders of the formula",
    (demand) => {
      const [[point, qty, backorders]] = REORDER_OPTIMAL(
        demand,
        3,
        1,
        1,
        "reorder_point,order_qty,average_backorders",
        1,
      );
      const draw = sampler(demand, random);
      const runs = range(1, 60_000).map(() => Math.max(draw() + draw() + draw() - point - qty * random(), 0));
      const { low, high } = confidenceInterval(runs);
      expect(backorders).toBeGreaterThan(low);
      expect(backorders).toBeLessThan(high);
      expect(high - low).toBeLessThan(0.06 * backorders);
    },
  );

  test.each(combinations(["lognormal(10, 6)", "uniform(9, 11)", "empirical(0:3, 7.5, 20)"], [0.1, 2.5]))(
    "%s over %f periods keeps its mean and variance",
    (demand, leadTime) => {
      // From r = 0 to a Q beyond all demand, Q times the backorders is half the mean square.
      const moments = (periods) => {
        const mean = backordersOf(-1000, 1, demand, periods) - 999.5;
        return [mean, 2e4 * backordersOf(0, 1e4, demand, periods) - mean ** 2];
      };
      const [one, many] = [moments(1), moments(leadTime)];
      expectClose(many[0], leadTime * one[0], 1e-5);
      expectClose(many[1], leadTime * one[1], 1e-3);
    },
  );

  test.each(["lognormal(10, 6)", "empirical(0:3, 7, 20)"])(
    "the cost for %s has no jump at a whole lead time",
    (demand) => {
      const [before, at, after] = REORDER_COST(25, 10, demand, [[1.9999], [2], [2.0001]], 5, 1, 9, "total_cost").flat();
      expectClose(before, at, 5e-4);
      expectClose(after, at, 5e-4);
    },
  );

  test("half a period of negative binomial demand is half of its variance too", () => {
    const lead = atomsOf(`negbin(3, ${Math.sqrt(12.5)})`);
    const expected = sum(range(5, 8).map((position) => expectation(lead, (y) => Math.max(y - position, 0)))) / 4;
    expectClose(backordersOf(4, 4, "negbin(6, 5)", 0.5), expected);
  });
});

test("the policy moves to the economic order with backorders as the spread goes to 0", () => {
  const [[point, qty]] = REORDER_OPTIMAL("gamma(100, 0.0001)", 2, 60, 1, "reorder_point,order_qty", 3);
  expectClose(qty, Math.sqrt(2 * 100 * 60 * (4 / 3)), 1e-6);
  expectClose(point, 200 - qty / 4, 1e-6);
});

test("a large count gets a whole policy that no neighbour beats", () => {
  const item = ["poisson(200000)", 1.5, 900, 0.1] as const;
  const [[point, qty, cost]] = REORDER_OPTIMAL(...item, "reorder_point,order_qty,total_cost", 2);
  expect([point, qty].every(Number.isInteger)).toBe(true);
  for (const [dr, dq] of combinations([-1, 0, 1], [-20, 0, 20]))
    expect(REORDER_COST(point + dr, qty + dq, ...item, 2, "total_cost")[0][0]).toBeGreaterThan(cost * (1 - 1e-9));
});

test("a fraction in the reorder point for whole demand changes nothing, and a note says so", () => {
  const [[cost, notes]] = REORDER_COST(4.6, 5, "poisson(2)", 1, 9, 1, 5, "total_cost,notes");
  expect(cost).toBe(REORDER_COST(4, 5, "poisson(2)", 1, 9, 1, 5, "total_cost")[0][0]);
  expect(notes).toMatch(/acts as 4\./);
});

test.each([
  ["gamma(100, 25)", 2, /^$/],
  ["poisson(4)", 2, /^$/],
  ["negbin(4, 9)", 2, /lumpy/],
  ["normal(10, 12)", 1, /negative 20% of the time/],
  ["poisson(100)", 365, /in transit at once/],
])("the notes for %s over %i periods match %s", (demand, leadTime, pattern) => {
  expect(REORDER_OPTIMAL(demand, leadTime, 60, 0.5, "notes", null, 0.98)[0][0]).toMatch(pattern);
});

test.each([
  [["poisson(4)", 1, 5, 1], /^backorderCost is blank or 0, but must be above 0 unless fillRate/],
  [["poisson(4)", 1, 5, 1, null, 3, 0.9], /^backorderCost and fillRate are both given/],
  [["gamma(4, 2)", 1, 0, 1, null, 3], /^orderCost is 0/],
  [["gamma(4, 2)", 1, 0, 1, null, null, 0.9], /^orderCost is 0/],
  [["uniform(-1, 5)", 1, 5, 1, null, 3], /^demand: the least value is -1/],
  [["constant(0)", 1, 5, 1, null, 3], /^demand: the mean is 0/],
  [["uniform(1, 5)", 5000, 5, 1, null, 3], /^leadTime .* limit of 1,000/],
  [["poisson(4)", 1, 5, 1, null, 3, null, null, null, null, 2.5], /^packSize is 2.5, but must be a whole number/],
])("refuses %j", (args: any, message) => expect(() => (REORDER_OPTIMAL as any)(...args)).toThrow(message));
