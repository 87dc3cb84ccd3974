import { EOQ, LOT_SCHEDULE, NEWSVENDOR } from "../../../functions";
import { column, expectClose, records } from "../../support/cells";
import { confidenceInterval, sampler } from "../../support/random";
import { between, combinations, PRICE_KINDS, random, randomPrices, range, sum } from "./support";

describe("EOQ", () => {
  const options = combinations(PRICE_KINDS, ...Array(4).fill([false, true]));

  test.each(options)(
    "%s prices, backorders %s, production %s, packs %s, minimum %s: none is cheaper",
    (kind, ...has) => {
      const [demand, orderCost, holding] = [between(100, 5000), between(5, 300), between(0.05, 2)];
      const scale = Math.sqrt((2 * demand * orderCost) / (holding + 1));
      const { prices, breaks, paid } = randomPrices(kind, scale);
      const rate = prices ? between(0.05, 0.5) : 0;
      const [b, production, pack, minimum] = [
        between(0.1, 30),
        demand * between(1.2, 5),
        scale * between(0.05, 0.8),
        scale * between(0.3, 2),
      ].map((value, at) => (has[at] ? value : 0));

      const swingOf = (qty) => qty * (production ? 1 - demand / production : 1);
      const holdingOf = (qty) => holding + (rate * paid(qty)) / qty;
      const costOf = (qty, waiting) =>
        ((orderCost + paid(qty)) * demand) / qty +
        (holdingOf(qty) * (swingOf(qty) - waiting) ** 2 + b * waiting ** 2) / (2 * swingOf(qty));
      const leastOf = (qty) => costOf(qty, b ? (swingOf(qty) * holdingOf(qty)) / (holdingOf(qty) + b) : 0);
      const tried = pack
        ? range(1, 300).map((packs) => packs * pack)
        : [...range(-200, 200).map((i) => scale * 1.02 ** i), minimum, ...breaks, ...breaks.map((at) => at * 0.999999)];

      const fields = "order_qty,max_backorder,total_cost";
      const [[qty, waiting, total]] = EOQ(
        demand,
        orderCost,
        holding,
        fields,
        prices,
        rate,
        b,
        production,
        pack,
        minimum,
      );
      expect(qty).toBeGreaterThanOrEqual(minimum);
      if (pack) expectClose(qty / pack, Math.round(qty / pack));
      expectClose(total, costOf(qty, waiting));
      const rivals = [...tried, ...(pack ? [] : [qty * 0.9999, qty * 1.0001])].filter((q) => q > 0 && q >= minimum);
      expect(total).toBeLessThanOrEqual(Math.min(...rivals.map(leastOf)) * (1 + 1e-12));
    },
  );

  test("a seller does not bill an order as the start of a cheaper break", () => {
    // A carrier would bill 99 as 100 at 5. The next order in packs is 198, which costs too much to hold.
    const row = EOQ(100, 1, 50, "order_qty,unit_price", "all-units; 10 from 0; 5 from 100", 0, 0, 0, 99);
    expect(row).toEqual([[99, 10]]);
  });

  test("free orders are planned where a break or a minimum gives them a size", () => {
    expect(EOQ(1000, 0, 1, "order_qty", "all-units; 10 from 0; 9 from 50")).toEqual([[50]]);
    expect(EOQ(1000, 0, 1, "order_qty", null, null, null, null, null, 7)).toEqual([[7]]);
  });

  test("takes a price stored as text, and warns of a rate that looks like a percentage", () => {
    expect(EOQ(100, 8, 0, "order_qty", "$5", 0.2)).toEqual([[40]]);
    expect(EOQ(100, 8, 0, "notes", 5, 20)[0][0]).toMatch(/holdingRate is 2,000%/);
  });

  test.each([
    [[100, 0, 1], /^orderCost is 0, but must be above 0 unless packSize/],
    [[100, 5, 0], /^holding is 0/],
    [[100, 5, 0, null, "10 from 0; 0 from 50", 0.2], /^holding is 0/],
    [[100, 5, 1, null, null, 0.2], /^prices is blank, but must be given, since holdingRate/],
    [[1000, 5, 1, null, null, null, null, 900], /^productionRate is 900, but must be above demand \(1,000\)/],
    [[100, 5, 1, null, "10 from 0; truck 50 at 400"], /^prices has a truck/],
    [[100, 5, 1, null, "flat; 10 from 0; 18 from 5"], /^prices has a flat price/],
    [[100, 5, 1, null, -3], /^prices is -3/],
  ])("refuses %j", (args: any, message) => expect(() => (EOQ as any)(...args)).toThrow(message));
});

describe("NEWSVENDOR", () => {
  test.each([
    "gamma(50,30)",
    "exponential(50)",
    "lognormal(50,25)",
    "uniform(20,90)",
    "triangular(10,30,120)",
    "beta(0.4,0.2)",
    "empirical(0:2,35:3,61.5,140)",
  ])("a simulation of %s earns what the formula says, and less with another order", (demand) => {
    const [[qty, profit]] = NEWSVENDOR(demand, 10, 4, "order_qty,profit", -1, 2);
    const draws = Array.from({ length: 30_000 }, sampler(demand, random));
    const earned = (q) => (d) => 10 * Math.min(q, d) - 4 * q - Math.max(q - d, 0) - 2 * Math.max(d - q, 0);
    const { low, high } = confidenceInterval(draws.map(earned(qty)));
    expect(profit).toBeGreaterThan(low);
    expect(profit).toBeLessThan(high);
    expect(high - low).toBeLessThan(0.25 * qty);
    for (const other of [0.9 * qty, 1.1 * qty])
      expect(sum(draws.map(earned(other)))).toBeLessThan(sum(draws.map(earned(qty))));
  });

  test("reports service for a law that can be worked by hand", () => {
    const [row] = records(NEWSVENDOR("empirical(10, 20, 30, 40)", 10, 4));
    expect(row).toEqual({ order_qty: 30, profit: 105, fill_rate: 0.9, service_level: 0.75, leftover: 7.5, notes: "" });
  });

  test("orders nothing at a loss, and refuses a salvage value that pays", () => {
    const [row] = records(NEWSVENDOR("normal(100, 50)", 3, 4));
    expect(row).toMatchObject({ order_qty: 0, profit: 0, leftover: 0, notes: expect.stringMatching(/nothing is/) });
    expect(() => NEWSVENDOR("poisson(5)", 10, 4, null, 4)).toThrow(/^salvage is 4, but must be below cost \(4\)/);
  });
});

describe("LOT_SCHEDULE", () => {
  /** The least cost over every set of periods in which orders could arrive. */
  function cheapest(demands, orderCost, holding, onHand, leadTime) {
    const costs = range(0, 2 ** demands.length - 1).map((set) => {
      const arrives = (period) => period >= leadTime && (set >> period) & 1;
      let [level, cost] = [onHand, 0];
      for (let period = 0; period < demands.length; period++) {
        if (arrives(period)) {
          let next = period + 1;
          while (next < demands.length && !arrives(next)) next++;
          level = Math.max(level, sum(demands.slice(period, next)));
          cost += orderCost;
        }
        level -= demands[period];
        if (level < 0 && period >= leadTime) return Infinity;
        cost += holding * Math.max(level, 0);
      }
      return cost;
    });
    return Math.min(...costs);
  }

  test.each(combinations([0, 70, -15, 900], [0, 1, 3], [0, 0.4, 2]))(
    "with %i on hand, a lead time of %i and holding of %f, no set of order periods is cheaper",
    (onHand, leadTime, holding) => {
      const demands = range(1, 9).map(() => (random() < 0.25 ? 0 : Math.round(80 * random())));
      const [[total, ...rest]] = LOT_SCHEDULE([demands], 60, holding, "total_cost,orders,stock", onHand, leadTime);
      expectClose(total, cheapest(demands, 60, holding, onHand, leadTime));
      const [orders, stock] = [rest.slice(0, 9), rest.slice(9)];
      let level = onHand;
      expect(stock).toEqual(demands.map((wanted, period) => (level += (orders[period - leadTime] ?? 0) - wanted)));
      expectClose(total, 60 * orders.filter(Boolean).length + holding * sum(stock.filter((units) => units > 0)));
    },
  );

  test("says when the lead time makes early demand impossible to meet", () => {
    const [[late, notes]] = LOT_SCHEDULE([[10, 20, 30, 40]], 50, 1, "late_qty,notes", 15, 2);
    expect(late).toBe(15);
    expect(notes).toMatch(/runs out in period 2 .* lead time .* 15 cannot be met on time, and waits until period 3/);
    expect(LOT_SCHEDULE([[10, 20]], 50, 1, "notes", 0, 5)[0][0]).toMatch(/30 cannot be met on time, and is left unmet/);
    expect(LOT_SCHEDULE([[10, 20, 30]], 50, 1, "notes", 30, 2)).toEqual([[""]]);
  });

  test("rounding in the stock on hand causes no order", () => {
    expect(LOT_SCHEDULE([[0.1, 0.2]], 50, 1, "order_count", 0.3)).toEqual([[0]]);
  });

  test("an unknown demand spoils only its item", () => {
    const demands = [
      [5, 5, 5],
      [5, "n/a", 5],
    ];
    expect(LOT_SCHEDULE(demands, column(20, 20), 1, "total_cost")).toEqual([
      [35],
      [{ message: "demands has no number for period 2, but must have one for every period." }],
    ]);
  });
});
