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

const closeTo = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([name, value]: [string, any]) => [name, expect.closeTo(value, 6)]));

test("every field of a policy has the value worked out by hand", () => {
  expect(records(JELS_COST(200, 50, 2, ...argsWith({ delay: "constant(0.05)" }), "all", 0.04))[0]).toEqual({
    // Net stock runs from 160 down to −40.
    ...closeTo({ order_qty: 200, reorder_point: 50, shipments: 2, production_qty: 400, order_interval: 0.2 }),
    ...closeTo({ ordering_cost: 125, buyer_holding_cost: 5 * 64, backorder_cost: 30 * 4, buyer_cost: 565 }),
    ...closeTo({ setup_cost: 1000, vendor_holding_cost: 400, vendor_cost: 1400, total_cost: 1965, fill_rate: 0.8 }),
    notes: "",
  });
});

test("every field of a plan has the value worked out by hand", () => {
  // With no delay, stock runs from Q down to 0. Alone, the buyer orders one pack of 100 and the vendor makes four in a
  // run, for 250 + 250 and 1,000 + 780. Two lots of 200 cost 125 + 500 and 1,000 + 600, and no other policy costs less.
  const share = 55 / 2280;
  expect(planWith({ delay: 0, vendorHolding: 6 }, 0.1, 100)).toMatchObject({
    ...closeTo({ order_qty: 200, reorder_point: 100, shipments: 2, buyer_cost: 625, vendor_cost: 1600 }),
    ...closeTo({ solo_order_qty: 100, solo_reorder_point: 100, solo_shipments: 4 }),
    ...closeTo({
      solo_buyer_cost: 500,
      solo_vendor_cost: 1780,
      solo_total_cost: 2280,
      saving: 55,
      saving_share: share,
    }),
    ...closeTo({ buyer_allocation: 500 * (1 - share), vendor_allocation: 1780 * (1 - share) }),
    ...closeTo({ side_payment: 625 - 500 * (1 - share) }),
  });
  // A delay separates the two reorder points: each is 60 less the seventh of its lot that may be backordered.
  const plan = planWith({ delay: "constant(0.06)" });
  expectClose(plan.solo_reorder_point, 60 - plan.solo_order_qty / 7);
  expectClose(plan.reorder_point, 60 - plan.order_qty / 7);
});

test("the notes on overtaking say what to do, and that the two results bracket the truth", () => {
  expect(planWith({ delay: 0.3 }).notes).toMatch(/Set overtaking to TRUE.*between the two results/);
  expect(planWith({ delay: 0.3 }, 0, 0, 0, true).notes).toMatch(/^Each order's delay .* true cost lies between/);
  expect(planWith({ delay: "uniform(0.5, 0.55)" }, 0, 0, 0, "yes").notes).toBe("");
});

test("lumpy demand earns a note, as does a demandSd that can have no effect, and ordinary demand none", () => {
  expect(planWith({}, 0.02, 0, 40).notes).toBe("");
  expect(planWith({}, 0.02, 0, 400).notes).toMatch(/^Demand this lumpy is served less well/);
  expect(planWith({}, 0.02, 0, 500, true).notes).toMatch(/may be a few percent out/);
  expect(planWith({ delay: 0 }, 0, 0, 40).notes).toMatch(/demandSd changes nothing/);
});

test.each([
  [{ delay: 20 }, /^overtaking is TRUE, but the delay then spans too many orders .* same time unit/],
  [{ orderCost: 0 }, /^orderCost is 0, but must be above 0 with overtaking/],
])("with overtaking, %j is refused", (changes, message) => {
  expect(() => planWith(changes, 0, 0, 0, true)).toThrow(message);
});
