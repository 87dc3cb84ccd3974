import { FIT, MPC_COST, MPC_OPTIMAL } from "../../../functions";
import { solveWhatIf } from "../../../taskpane/engine/answer/what-if";
import { withItemList, withSamples } from "../../../taskpane/engine/draft/choosing";
import { inputsOf, withEntry } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { commitment as wizard } from "../../../taskpane/wizards/commitment";
import { column, expectClose } from "../../support/cells";
import { inNode, inUnits, mistakesOf, picked, planOf, studyOf, typing } from "../engine/support";
import { marksOf, reviewOf } from "./review";

const example = exampleDraft(wizard);
const review = (texts = {}, draft = example) => reviewOf(wizard, typing(draft, texts));
const writtenOut = withEntry(example, "demand", { form: "value" });
const CHANNELS = [0.8, 1.2, 0.135, 0.115, 0.11, 3, 5, 0.98] as const;

test("the example is the thesis's case study, and its curve runs from no commitment through the best", async () => {
  const { plan, transfer } = await review();
  expect(plan.text).toMatch(/^Commit to 901 units per week.* pay 1,393 per week/);
  const [curve] = marksOf(plan.charts[0], "line");
  expect(curve[0]).toEqual({ x: 0, y: MPC_COST(0, "normal(1000, 400)", ...CHANNELS, "total_cost")[0][0] });
  expectClose(Math.min(...curve.map(({ y }) => y)), plan.answer.number("total_cost"));
  expect(curve.at(-1).y).toBeGreaterThan(curve[0].y);
  expect(curve.at(-1).y).toBeLessThan(1.2 * curve[0].y);
  expectClose(transfer.answer.number("saving_each"), plan.answer.number("saving") / 2);
});

test("where no commitment pays, every section says so", async () => {
  const { plan, today, transfer, discount } = await review({ indirectCost: "0.5" });
  expect(plan.text).toMatch(/^Make no commitment\./);
  expect(today.text).toContain("The plan saves");
  expect(transfer.text).toContain("nobody pays");
  expect(discount.text).toMatch(/offer no discount\. The buyer then makes no commitment/);
});

test("whole demand is drawn at whole commitments, and a slow mover has nothing to draw", async () => {
  const { plan } = await review({ demand: "poisson(12)", commitment: "5" }, writtenOut);
  expect(marksOf(plan.charts[0], "line")[0].map(({ x }) => x)).toEqual([...Array(12).keys()]);
  const slow = await review({ demand: "poisson(0.6)", commitment: "0" }, writtenOut);
  expect([...slow.plan.charts, ...slow.discount.charts]).toEqual([]);
});

test("the vendor's best discount tops its curve, and a generous one is said to lose money", async () => {
  const { discount: best } = await review();
  const [vendor] = marksOf(best.charts[0], "line");
  expectClose(Math.max(...vendor.map(({ y }) => y)), best.answer.number("vendor_saving"), 1e-6);
  expect(best.text).toMatch(/a discount of 0\.24%, or 0\.0637 off/);
  expect((await review({ discount: "3%" })).discount.text).toMatch(/^The vendor offers 3%, or 0\.81 .* vendor loses/);
});

describe("a lead time", () => {
  const inDays = (days) => inUnits(typing(example, { regionalLead: days }), { regionalLead: "day" });

  test("in days that make whole weeks gives the same plan, and its what-if tries whole weeks", async () => {
    expect((await planOf(wizard, inDays("21"))).number("total_cost")).toBe(
      MPC_OPTIMAL("normal(1000, 400)", ...CHANNELS, "total_cost")[0][0],
    );
    const setup = {
      analysis: wizard.plan,
      problem: resolve(wizard, inDays("21")),
      choice: { variable: "regionalLead" },
    };
    expect((await solveWhatIf(setup, inNode())).points.map(({ x }) => x)).toEqual([14, 21, 28, 35]);
  });

  test.each([
    [inDays("10"), "10 days, which is 1.429 weeks, but must be a whole number of weeks, such as 7 or 14 days."],
    [typing(example, { regionalLead: "1.5" }), "1.5 weeks, but must be a whole number of weeks, such as 1 or 2 weeks."],
    [
      { ...inDays("30"), period: "month" },
      "30 days, which is 0.986 months, but must be a whole number of months, such as 0 or 1 month.",
    ],
  ])("that is no whole number of periods is refused with the nearest that are (%#)", (draft, message) => {
    expect(mistakesOf(wizard, draft)["regionalLead:value"]).toBe(`Regional lead time is ${message}`);
  });

  test("in a list's column fails its own row, in the unit that it was converted to", async () => {
    const rows = [
      ["SKU", "Regional lead time (days)"],
      ["A", 21],
      ["B", 10],
    ];
    const { list } = await studyOf(wizard, withItemList(wizard, example, picked(rows)));
    expect(list.failures).toEqual([
      {
        item: 2,
        cell: { sheet: "Data", cell: expect.stringMatching(/3$/) },
        message: expect.stringMatching(/^Regional lead time \(weeks\) is 1\.42/),
      },
    ]);
  });
});

test("a history's time unit becomes the review period", async () => {
  const sales = [31, 44, 27, 52, 38, 35, 61, 29, 40, 47, 33, 36];
  const demand = inputsOf(wizard).find(({ name }) => name === "demand");
  const fitting = withEntry(example, "demand", { form: "history" });
  const plan = await planOf(wizard, withSamples(demand, fitting, picked(column("Daily sales", ...sales))));
  const [[fitted]] = FIT(column(...sales), "distribution");
  expect(plan.period).toBe("day");
  expectClose(
    plan.number("total_cost"),
    MPC_OPTIMAL(fitted, 0.8, 1.2, 0.135 / 7, 0.115 / 7, 0.11 / 7, 21, 35, 0.98, "total_cost")[0][0],
    1e-6,
  );
});

test("a list of mean demands asks for their spread, and one of distributions does not", () => {
  const listOf = (demand) =>
    withItemList(
      wizard,
      example,
      picked([
        ["SKU", "Weekly demand"],
        ["A", demand],
      ]),
    );
  expect(mistakesOf(wizard, listOf(500))).toEqual({ "demand:sd": expect.stringContaining("Standard deviation") });
  expect(mistakesOf(wizard, listOf("gamma(500, 100)"))).toEqual({});
});
