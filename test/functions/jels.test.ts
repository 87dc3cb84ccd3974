import { JELS_COST, JELS_OPTIMAL } from "../../functions";
import { column, expectClose, records } from "../support/cells";

const EXAMPLE = {
  demand: 1000,
  productionRate: 5000,
  setupCost: 400,
  orderCost: 25,
  vendorHolding: 4,
  buyerHolding: 5,
  backorderCost: 30,
  delay: 20 / 365,
};
const argsWith = (changes = {}) => Object.values({ ...EXAMPLE, ...changes });
const planWith = (changes = {}, ...optional) => records(JELS_OPTIMAL(...argsWith(changes), "all", ...optional))[0];

test("the paper's example needs no note, and the vendor pays the buyer to order more", () => {
  const plan = planWith();
  expect(plan).toMatchObject({ shipments: 2, solo_shipments: 3, notes: "" });
  expect(plan.side_payment).toBeGreaterThan(0);
  expect(plan.buyer_cost - plan.side_payment).toBeCloseTo(759.0, 0);
});

test("JELS_COST gives the same fields for the policy that JELS_OPTIMAL reports", () => {
  const plan = planWith({ delay: "gamma(0.05, 0.03)" }, 0.1, 48);
  const policy = [plan.order_qty, plan.reorder_point, plan.shipments];
  const { notes, ...priced } = records(
    JELS_COST(...policy, ...argsWith({ delay: "gamma(0.05, 0.03)" }), "all", 0.1),
  )[0];
  expect(plan.order_qty % 48).toBe(0);
  expect(notes).toBe(plan.notes);
  for (const [name, value] of Object.entries(priced)) expectClose(value, plan[name]);
});

test("a reorder point so low that there is never stock is priced too", () => {
  // Net stock runs from -100 down to -200.
  expect(JELS_COST(100, -200, 1, ...argsWith({ delay: 0 }), "backorder_cost,buyer_holding_cost,fill_rate")[0]).toEqual([
    expect.closeTo(30 * 150),
    expect.closeTo(0),
    expect.closeTo(0),
  ]);
});

test.each([
  [{ delay: 0.3 }, /overtake/],
  [{ delay: 20 }, /same time unit/],
  [{ delay: "normal(0.02, 0.02)" }, /below 0 for 16%/],
  [{ backorderCost: 0 }, /Backorders cost nothing/],
  [{ orderCost: 0 }, /order continuously/],
])("%j earns a note", (changes, note) => {
  expect(planWith(changes).notes).toMatch(note);
});

test("a long but steady delay earns none", () => {
  expect(planWith({ delay: "uniform(0.5, 0.55)" }).notes).toBe("");
});

test("a buyer that would order continuously has no solo shipments", () => {
  expect(planWith({ orderCost: 0 })).toMatchObject({ solo_order_qty: 0, solo_shipments: "" });
});

test.each([
  [{ productionRate: 1000 }, "productionRate is 1,000, but must be above demand (1,000)."],
  [{ buyerHolding: 0 }, /^buyerHolding is 0, but must be above 0/],
  [{ vendorHolding: 0 }, /^vendorHolding is 0, but must be above 0/],
  [{ orderCost: 0, setupCost: 0 }, /^orderCost is 0, but must be above 0/],
  [{ delay: "next month" }, /^delay is "next month", but must be a number, or a distribution/],
])("%j is refused", (changes, message) => {
  expect(() => planWith(changes)).toThrow(message);
});

test("a column may mix families, and a bad row spares the others", () => {
  const costs = JELS_OPTIMAL(...argsWith({ delay: column(0.05, "gamma(0.05, 0.05)", "gamma(0.05)") }), "total_cost");
  expectClose(costs[1][0], costs[0][0]);
  expect(costs[2][0].message).toMatch(/^delay/);
});
