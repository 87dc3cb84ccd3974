import { MPC_COST, MPC_DISCOUNT, MPC_FACTORS, MPC_OPTIMAL } from "../../../functions";
import { column, expectClose, records } from "../../support/cells";
import { tables } from "./thesis-tables.json";

const INK = ["normal(1000,400)", 0.8, 1.2, 0.135, 0.115, 0.11, 3, 5, 0.98];
const printed = (table) => tables[table].map((thousandths) => thousandths / 1000);

/** The largest difference between a table of safety factors and a field of MPC_FACTORS. */
function largestMiss(table, serviceLevel, periods, field) {
  const zs = column(...printed(table).map((_, at) => 0.1 + at / 100));
  const factors = MPC_FACTORS(zs, serviceLevel, periods, field);
  return Math.max(...printed(table).map((factor, at) => Math.abs(factors[at][0] - factor)));
}

test("Table 8 agrees within 0.6% from z = 0.05", () => {
  printed(8).forEach((factor, at) => {
    if (at >= 5) expectClose(MPC_FACTORS(at / 100, 0.9, 1, "surplus_factor")[0][0], factor, 0.006);
  });
});

test("Table 11, for uniform demand, agrees within 0.003 from w = 0.22", () => {
  const commitments = column(...printed(11).map((_, at) => 150 - at / 2)).slice(22);
  const surpluses = MPC_COST(commitments, "uniform(100,200)", 1, 1, 1, 1, 1, 0, 0, 0.9, "surplus");
  surpluses.forEach(([surplus], at) => expect(Math.abs(surplus / 100 - printed(11)[22 + at])).toBeLessThan(0.003));
});

const SAFETY_TABLES = ["buyer_factor", "vendor_factor"]
  .flatMap((field) => [0.98, 0.95, 0.9].flatMap((level) => [1, 3, 5, 7, 15, 25].map((n) => [field, level, n])))
  .map((row, at) => [12 + at, ...row]);

test.each(SAFETY_TABLES)("Table %i agrees: %s at %f over %i periods", (table, field, serviceLevel, periods) => {
  // Table 21 is out of line with its neighbours by 0.017, to the three decimals printed.
  expect(largestMiss(table, serviceLevel, periods, field)).toBeLessThan(table === 21 ? 0.0175 : 0.009);
});

test("Table 10, which should repeat Table 30, is the wrong one of the two", () => {
  expect(largestMiss(10, 0.98, 1, "vendor_factor")).toBeGreaterThan(0.06);
});

test("the ink cartridge case has the printed commitment and costs", () => {
  const [plan] = records(MPC_OPTIMAL(...INK, "all"));
  expect(plan.z).toBeCloseTo(0.2486, 3);
  expect(plan.commitment).toBeCloseTo(900.5, 0);
  expect(plan.total_cost).toBeCloseTo(1392.8, 1);
  expect(plan.supply_cost).toBeCloseTo(840, 0);
  expectClose(plan.central_safety_cost, 176, 0.01);
  expectClose(plan.regional_safety_cost, 139, 0.01);
  expectClose(plan.buyer_safety_cost, 89, 0.01);
  // The thesis prints 39.8, which leaves its parts 40.5 short of its total.
  expect(plan.surplus_cost).toBeCloseTo(80.3, 1);
});

test("the best z is the same for all four demands of Figure 29", () => {
  const demands = column("normal(1000,400)", "normal(1000,450)", "normal(800,500)", "normal(800,550)");
  for (const [z] of MPC_OPTIMAL(demands, ...INK.slice(1), "z")) expect(z).toBeCloseTo(0.2486, 3);
});

test("the buyer commits to more for a larger discount, as in Figure 35", () => {
  const commitments = MPC_DISCOUNT(27, ...INK, "commitment", 0, column(0.003, 0.005, 0.008, 0.01)).flat();
  commitments.slice(1).forEach((commitment, at) => expect(commitment).toBeGreaterThan(commitments[at]));
  expect(Math.abs(commitments[1] - 778.5)).toBeLessThan(1);
});
