import { FIT, FIT_DATES, JELS_OPTIMAL, SCALE } from "../../functions";
import { distribution } from "../../functions/cells";
import { column, expectClose, records } from "../support/cells";

describe("SCALE", () => {
  test.each([
    "normal(10, 2)",
    "exponential(3)",
    "gamma(5, 2)",
    "lognormal(5, 2)",
    "uniform(1, 4)",
    "triangular(1, 2, 6)",
    "poisson(6)",
    "negbin(3, 4)",
    "constant(4)",
    "empirical(1:3, 2, 7:2)",
  ])("%s in another unit has the same chances at the same points", (text) => {
    const before = distribution.read(text, "x");
    const after = distribution.read(SCALE(text, 1 / 365)[0][0], "x");
    expectClose(after.mean, before.mean / 365);
    for (const x of [0.5, 1.5, 3.5, 8.5]) expect(after.cdf(x / 365)).toBeCloseTo(before.cdf(x), 9);
  });

  test("a negbin with too many values to spell out becomes a gamma with nearly the same chances", () => {
    expect(SCALE("negbin(930, 280)", 2)).toEqual([["gamma(1860, 560)"]]);
    const [before, after] = ["negbin(930, 280)", "gamma(1860, 560)"].map((text) => distribution.read(text, "x"));
    for (const x of [400.5, 930.5, 1600.5]) expect(after.cdf(2 * x)).toBeCloseTo(before.cdf(x), 2);
  });

  test("a delay in days gives the plan of the same delay in years", () => {
    const plan = (delay) => JELS_OPTIMAL(1000, 5000, 400, 25, 4, 5, 30, delay, "total_cost")[0][0];
    expectClose(plan(SCALE("gamma(73, 36.5)", 1 / 365)), plan("gamma(0.2, 0.1)"));
  });

  test("text is settled by its column, and a bad row spares the others", () => {
    const result = SCALE(column("4.000", "1,5", null, "tbd", "€ 2"), 2).flat();
    expect(result).toEqual([8000, 3, 0, { message: 'value is "tbd", but must be a number.' }, 4]);
    expect(() => SCALE("4.000", 2)).toThrow(/ambiguous/);
  });

  test("an impossible distribution is refused, before or after", () => {
    expect(() => SCALE("gamma(5, -1)", 2)).toThrow(/^value is/);
    expect(() => SCALE("beta(0.8, 0.1)", 2)).toThrow(/mean/);
    expect(() => SCALE("poisson(1e6)", 2)).toThrow(/Use a normal/);
  });
});

describe("FIT_DATES", () => {
  const ordered = column("Ordered", "1/15/24", "2/5/24", "Date Not Captured", 45389, "4/29/24", null, "5/20/24");
  const delivered = column("Arrived", "5-Feb-24", "10-Mar-24", "13-Apr-24", 45400, "1-Apr-24", null, "open");

  test("fits the days between the dates, and counts the rows that it skips", () => {
    const [fitted] = records(FIT_DATES(ordered, delivered));
    expect(fitted.distribution).toBe(FIT(column(21, 34, 11), "distribution")[0][0]);
    expect(fitted.notes).toContain(
      "Skipped 1 row with no order date, 1 row delivered before the order, 1 row with no delivery date.",
    );
  });

  test("asks which of day and month comes first when the column does not tell", () => {
    const dates = [column("3/4/24", "1/2/24"), column("2024-05-03", "2024-03-02")];
    expect(() => FIT_DATES(...dates)).toThrow(/^dateOrder .* "3\/4\/24" could be either/);
    expect(FIT_DATES(...dates, "mean", null, "day-first")).toEqual([[30]]);
    expect(FIT_DATES(...dates, "mean", null, "month-first")).toEqual([[60]]);
  });

  test("skips an open order's placeholder, and remarks on a date in the wrong year", () => {
    const orders = column("2024-01-15", "2024-02-05", "2024-02-26");
    const [open] = records(FIT_DATES(orders, column("2024-01-25", "2024-02-25", "2099-12-31")));
    expect(open).toMatchObject({ mean: 15, notes: expect.stringContaining("Skipped 1 row with a placeholder date.") });
    expect(FIT_DATES(orders, column("2024-01-25", "2024-02-25", "2042-03-10"), "notes")[0][0]).toMatch(/far beyond/);
  });

  test("refuses unequal columns, and columns without a pair of dates", () => {
    expect(() => FIT_DATES(ordered, delivered.slice(1))).toThrow(/equally long/);
    expect(() => FIT_DATES(column("a", "b"), column("c", "d"))).toThrow(/no row with an order/);
  });
});
