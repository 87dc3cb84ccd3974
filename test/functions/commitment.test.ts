import { MPC_COST, MPC_DISCOUNT, MPC_FACTORS, MPC_OPTIMAL } from "../../functions";
import { column, records } from "../support/cells";

const INK = {
  demand: "normal(1000,400)",
  directCost: 0.8,
  indirectCost: 1.2,
  buyerHolding: 0.135,
  regionalHolding: 0.115,
  centralHolding: 0.11,
  regionalLead: 3,
  centralLead: 5,
  serviceLevel: 0.98,
};
const terms = (changes = {}) => Object.values({ ...INK, ...changes });
const optimal = (changes) => records(MPC_OPTIMAL(...terms(changes), "all"))[0];
const deal = (changes, discount = 0, price = 27) =>
  records(MPC_DISCOUNT(price, ...terms(changes), "all", 0, discount))[0];

test("a commitment that does not pay is 0, with a note", () => {
  const plan = optimal({ directCost: 2 });
  expect(plan).toMatchObject({ commitment: 0, saving: 0, transfer: 0, discount_per_unit: "" });
  expect(plan.notes).toMatch(/No commitment pays/);
});

test("a discount that does not pay is 0, with a note", () => {
  const plan = deal({ directCost: 2 });
  expect(plan).toMatchObject({ discount: 0, commitment: 0, vendor_saving: 0 });
  expect(plan.notes).toMatch(/No discount pays/);
});

test("a discount that is too small, or that costs the vendor more than it saves, has a note", () => {
  expect(deal({}, 1e-7).notes).toMatch(/too small/);
  expect(deal({}, 0.05).notes).toMatch(/vendor would lose money/);
  expect(deal({}, 0.005).notes).toBe("");
});

test("the discount comes off the buyer's cost and goes onto the vendor's", () => {
  const plan = deal({}, 0.005);
  const [plain] = records(MPC_COST(plan.commitment, ...terms(), "all"));
  expect(plan.discount_paid).toBeCloseTo(0.005 * 27 * plan.commitment, 9);
  expect(plan.buyer_cost).toBeCloseTo(plain.buyer_cost - plan.discount_paid, 9);
  expect(plan.vendor_cost).toBeCloseTo(plain.vendor_cost + plan.discount_paid, 9);
  expect(plan.total_cost).toBe(plain.total_cost);
});

test("the discount stays below the price, however much the vendor would give", () => {
  const plan = deal({}, 0, 0.01);
  expect(plan.discount).toBeLessThan(1);
  expect(plan.discount).toBeGreaterThan(0.999);
});

test("the search goes beyond z = 1", () => {
  expect(optimal({ indirectCost: 0.803, regionalLead: 0, centralLead: 0 }).z).toBeGreaterThan(1.5);
});

test("constant demand needs no stock but the cycle's, and commits all it may", () => {
  const plan = optimal({ demand: "constant(100)" });
  expect(plan).toMatchObject({ commitment: 99, z: "", surplus: 0, buyer_safety_stock: 0, order_up_to: 100 });
  expect(plan.notes).toMatch(/never varies/);
  expect(optimal({ demand: "constant(2.5)" }).commitment).toBeCloseTo(2.5, 7);
});

test("whole-number demand below one a period allows no commitment", () => {
  expect(optimal({ demand: "poisson(0.3)" })).toMatchObject({
    commitment: 0,
    notes: expect.stringMatching(/possible/),
  });
});

test("a warehouse with no lead time holds no safety stock", () => {
  expect(optimal({ demand: "gamma(10,4)", regionalLead: 0 }).regional_safety_stock).toBe(0);
});

test.each([
  [100, "normal(1000,900)", /below 0 in 13% of periods/],
  [995, "normal(1000,400)", /some 6,400 periods to settle/],
  [995, "normal(1000,400)", /negative safety stock/],
  [10, "lognormal(100,1000)", /approximate/],
])("a commitment of %f against %s has the note %s", (commitment, demand, note) => {
  expect(MPC_COST(commitment, ...terms({ demand }), "notes")[0][0]).toMatch(note);
});

test.each([
  [() => MPC_COST(1000, ...terms()), "commitment is 1,000, but must be 0 or more and below mean demand (1,000)."],
  [() => optimal({ demand: "empirical(0,0)" }), "demand is 0 on average, but must be above 0."],
  [() => optimal({ demand: "gamma(1e-9,1e3)" }), /demand is almost all in rare extremes/],
  [() => optimal({ regionalLead: 2.5 }), /regionalLead is 2.5, but must be a whole number/],
  [() => optimal({ centralLead: 1001 }), /centralLead is 1,001.*limit of 1,000/],
  [() => optimal({ buyerHolding: 0, regionalLead: 0, centralLead: 0 }), /buyerHolding is 0, but must be above 0/],
  [() => deal({ buyerHolding: 0 }, 0.01), /buyerHolding is 0, but must be above 0/],
  [() => optimal({ serviceLevel: 0.3 }), /serviceLevel is 0.3, but must be above 0.368/],
  [() => optimal({ serviceLevel: 1 - 1e-12 }), /serviceLevel is 0.999999999999, but must be from/],
  [() => deal({}, 5), /discount is 5, but must be a fraction/],
  [() => MPC_FACTORS(0, 0.9, 1), /z is 0, but must be above 0/],
])("impossible input is refused: %#", (call, message) => {
  expect(call).toThrow(message);
});

test("free stock at the buyer is no error where a best commitment exists", () => {
  expect(optimal({ buyerHolding: 0, demand: "poisson(6)" }).commitment).toBe(5);
  expect(optimal({ buyerHolding: 0, directCost: 2, regionalLead: 0, centralLead: 0 }).commitment).toBe(0);
});

test.each([
  "normal(1e12,1e-2)",
  "normal(1e-9,1e12)",
  "gamma(1e9,1)",
  "gamma(1e-9,1e-6)",
  "lognormal(1,1e3)",
  "uniform(1e9,1000000001)",
  "poisson(1e12)",
  "empirical(0:999999,1e12)",
])("%s gives finite figures", (demand) => {
  const { notes: _notes, discount_per_unit: _perUnit, ...figures } = optimal({ demand });
  expect(Object.values(figures).filter((figure) => !Number.isFinite(figure))).toEqual([]);
  expect(figures.saving).toBeGreaterThanOrEqual(0);
});

test("a row's result does not depend on the rows or calls before it", () => {
  const rows = [
    ["normal(50,20)", 0.9, 70],
    ["poisson(6)", 0.95, 2],
    ["normal(9,1)", 0.9, 3],
    ["gamma(5,2)", 0.8, 1],
  ];
  const solve = (list) => {
    let results;
    jest.isolateModules(() => {
      const [demand, serviceLevel, centralLead] = [0, 1, 2].map((at) => column(...list.map((row) => row[at])));
      const fresh = jest.requireActual("../../functions");
      results = fresh.MPC_OPTIMAL(...terms({ demand, serviceLevel, centralLead }), "commitment,total_cost");
    });
    return results;
  };
  expect(solve(rows.toReversed()).toReversed()).toEqual(solve(rows));
});
