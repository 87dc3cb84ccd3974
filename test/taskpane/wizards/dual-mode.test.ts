import { DUAL_MODE_OPTIMAL, FIT } from "../../../functions";
import { solve } from "../../../taskpane/engine/answer/solve";
import { withItemList, withSamples } from "../../../taskpane/engine/draft/choosing";
import { inputsOf, withEntry } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { dualMode as wizard } from "../../../taskpane/wizards/dual-mode";
import { column, expectClose } from "../../support/cells";
import { inNode, picked, planOf, studyOf, typing } from "../engine/support";
import { marksOf, reviewOf } from "./review";

const example = exampleDraft(wizard);
const review = (texts = {}) => reviewOf(wizard, typing(example, texts));

test.each(["vmi", "ordering", "centralized"])("under %s, today's gain is 0 at the plan's quantities", async (mode) => {
  const { answer } = (await review({ mode })).plan;
  const [keyQty, matchingQty] = ["key_qty", "matching_qty"].map((name) => answer.number(name).toFixed(6));
  expect((await review({ mode, keyQty, matchingQty })).today.text).toMatch(/as good as the plan\.$/);
});

test("the chart has each party in each mode, and a loss as a bar below 0", async () => {
  const { plan } = await review({ matchingPrice: "3.5" });
  const [bars] = marksOf(plan.charts[0], "barX");
  const [[loss]] = DUAL_MODE_OPTIMAL(
    25,
    15,
    4,
    6,
    3,
    3.5,
    4,
    "normal(400, 60)",
    "beta(0.75, 0.12)",
    "matching_supplier_profit",
  );
  expect(loss).toBeLessThan(0);
  expect(bars).toHaveLength(9);
  expect(bars.find(({ label }) => label === "Matching supplier: VMI").value).toBe(loss);
  expect(plan.text).toMatch(/the matching supplier to lose 470\..*A bar to the left is a loss/);
});

test("where production does not pay, nothing is ordered and nothing is paid in advance", async () => {
  const { plan, contract } = await review({ price: "3", shortagePenalty: "2" });
  expect(plan.text).toMatch(/^Nothing is made under VMI\..* the three together lose 800\./);
  expect(contract.text).toContain("nothing to pay for in advance");
  const idle = await review({ price: "3", shortagePenalty: "0", supplierPenalty: "0" });
  expect([...idle.plan.charts, ...idle.contract.charts]).toEqual([]);
});

test("quantities that beat the parties' own choice are not called a gain", async () => {
  const { today } = await review({ keyQty: "465", matchingQty: "672" });
  expect(today.answer.number("gain")).toBeLessThan(0);
  expect(today.text).toContain("better than the plan, in which each party chooses for itself");
});

test("a contract that leaves a party worse off is not offered for negotiation", async () => {
  expect((await review()).contract.text).toContain("room to negotiate");
  const { contract } = await review({ keyPrice: "3" });
  expect(contract.text).toContain("unlikely to sign");
  expect(contract.text).not.toContain("room to negotiate");
});

test.each([
  [{ keyShare: "50%" }, /^Key supplier's share to try is 50%, but must be from 14\.\d+% to 22\.\d+%/],
  [{ "yieldRate:mean": "120%" }, /^Yield: beta mean is 120%, but must be from 0% to 100%/],
])("a share is refused in per cent, as it was typed: %j", async (texts, message) => {
  await expect(solve(wizard.extras[1], resolve(wizard, typing(example, texts)), inNode())).rejects.toThrow(message);
});

test("a history of yields gives the same fit as fractions and as percentages", async () => {
  const percentages = [82, 91.5, "", 77, "n/a", 88, 95, 69, 85];
  const fractions = percentages.map((cell) => (typeof cell === "number" ? cell / 100 : cell));
  const input = inputsOf(wizard).find(({ name }) => name === "yieldRate");
  for (const cells of [percentages, fractions]) {
    const draft = withSamples(
      input,
      withEntry(example, "yieldRate", { form: "history" }),
      picked(column("FPY", ...cells)),
    );
    expect((await planOf(wizard, draft)).cells("yieldRate")).toEqual(FIT(column(...fractions), "distribution"));
  }
});

test("a list is matched by a planner's headers, with yields in per cent", async () => {
  const rows = [
    ["Product", "Unit price", "Forecast", "Std dev", "Yield", "Yield SD"],
    ["A", 30, 900, 200, 80, 5],
    ["B", 45, 150, 40, 62, 10],
  ];
  const { list } = await studyOf(wizard, withItemList(wizard, example, picked(rows)));
  const profit = (price, demand, yieldRate) =>
    Number(DUAL_MODE_OPTIMAL(price, 15, 4, 6, 3, 8, 4, demand, yieldRate, "total_profit")[0][0]);
  expectClose(
    list.totals.find(({ figure }) => figure.name === "total_profit").total,
    profit(30, "normal(900, 200)", "beta(0.8, 0.05)") + profit(45, "normal(150, 40)", "beta(0.62, 0.1)"),
  );
});
