import { DUAL_MODE_CONTRACT, DUAL_MODE_OPTIMAL, DUAL_MODE_PROFIT } from "../../functions";
import { column, records } from "../support/cells";

const MONEY = [25, 15, 4, 6, 3, 8, 4] as const;
const CASE_1 = [...MONEY, "normal(40, 1.5)", "uniform(0, 1)"] as const;

test("a column of modes compares them, with a note where a party loses money", () => {
  const [vmi, ordering, centralized] = records(
    DUAL_MODE_OPTIMAL(...CASE_1, null, column("VMI", "Ordering", "centralised")),
  );
  expect(vmi).toMatchObject({ total_profit: expect.closeTo(90.07), notes: "The matching supplier would lose money." });
  expect(ordering).toMatchObject({ total_profit: expect.closeTo(203.84), notes: "" });
  expect(centralized).toMatchObject({ total_profit: expect.closeTo(210.94), assembler_profit: "" });
});

test.each(["vmi", "ordering", "centralized"])("the optimum under %s earns the same when it is priced", (mode) => {
  const [[keyQty, matchingQty]] = DUAL_MODE_OPTIMAL(...CASE_1, "key_qty,matching_qty", mode);
  expect(DUAL_MODE_PROFIT(keyQty, matchingQty, ...CASE_1, "all", mode)).toEqual(
    DUAL_MODE_OPTIMAL(...CASE_1, "all", mode),
  );
});

test("corners are answers with a note", () => {
  const notes = (...args) => DUAL_MODE_OPTIMAL(...args, "notes")[0][0];
  expect(notes(1, 0, 4, 6, 3, 8, 0, "normal(40, 5)", "beta(0.8, 0.1)")).toBe(
    "Production does not pay at these prices.",
  );
  expect(notes(25, 15, 4, 60, 3, 8, 9, "normal(40, 5)", "beta(0.8, 0.1)")).toMatch(/only to avoid its penalty/);
  expect(notes(...MONEY, "normal(40, 5)", "constant(0.9)")).toMatch(/largest quantities/);
  expect(notes(...MONEY, "normal(40, 40)", "beta(0.8, 0.1)")).toMatch(/below 0 in 16% of cases/);
  expect(notes(...MONEY, "normal(40, 5)", "constant(0)")).toMatch(/^Production does not pay/);
});

test("the contract says when a party's loss under VMI widens the ranges", () => {
  const [row] = records(DUAL_MODE_CONTRACT(...CASE_1));
  expect(row).toMatchObject({ gain: expect.closeTo(120.87), matching_share_min: 0 });
  expect(row.notes).toMatch(/matching supplier loses money under VMI.*total at most 0.844/);
  expect(DUAL_MODE_CONTRACT(...CASE_1, "notes", 0.9)[0][0]).toMatch(/assembler would earn less than under VMI/);
});

test("impossible input gets an error that says what is allowed", () => {
  expect(() => DUAL_MODE_OPTIMAL(...MONEY, "normal(40, 5)", "uniform(0.5, 1.2)")).toThrow(/^yieldRate.*0 to 1/);
  expect(() => DUAL_MODE_OPTIMAL(...MONEY, 40, "uniform(0, 1)")).toThrow(/^demand is 40.*no spread/);
  expect(() => DUAL_MODE_OPTIMAL(...MONEY, "constant(0)", "uniform(0, 1)")).toThrow(/^demand.*above 0/);
  expect(() => DUAL_MODE_PROFIT(-1, 50, ...CASE_1)).toThrow(/^keyQty is -1/);
  expect(() => DUAL_MODE_CONTRACT(...CASE_1, null, 20)).toThrow(/^keyShare is 20, but must be from 0.374/);
});
