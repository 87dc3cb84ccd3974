import { FORECAST } from "../../../functions";
import { exampleDraft, withChoice } from "../../../taskpane/engine/draft/example";
import { jels } from "../../../taskpane/wizards/jels";
import { expectClose } from "../../support/cells";
import { beside, shopSales } from "../../support/sales";
import { mistakesOf, planOf, studyOf, typing } from "../engine/support";
import { columnOf, withSales } from "./review";

const byFillRate = withChoice(jels, exampleDraft(jels), "aim", "fill");
const offerOf = async (draft) => {
  const plan = await planOf(jels, draft);
  return plan.outline.analysis.offer(plan);
};

test.each([0.9, 0.99])("the plan for a fill rate of %d has that fill rate", async (target) => {
  expectClose(
    (await planOf(jels, typing(byFillRate, { fillRate: `${100 * target}` }))).number("fill_rate"),
    target,
    1e-5,
  );
});

test("a fill rate of 100% is refused as it is typed", () => {
  expect(mistakesOf(jels, typing(byFillRate, { fillRate: "100%" }))["fillRate:value"]).toMatch(/^Fill rate is /);
});

test("a history gives demand and its spread, and each item has the fill rate with its own holding cost", async () => {
  const sales = shopSales(2);
  const { list, answers } = await studyOf(jels, withSales(jels, beside(sales, { "Unit cost": (row) => 30 * row })));
  const [[mean, sd]] = FORECAST(sales, "mean,sd", 13) as number[][];
  expectClose(answers[0].input("demand"), (mean * 365) / 7, 1e-9);
  expectClose(answers[0].input("demandSd"), sd * Math.sqrt(365 / 7), 1e-9);
  for (const row of [0, 1]) expectClose(columnOf(list, "Demand met from stock")[row], 0.98, 1e-4);
  expect([list.planned, list.failures]).toEqual([3, []]);
});

test("without a production rate, the vendor holds only the shipments that wait", async () => {
  const plan = await planOf(jels, typing(exampleDraft(jels), { productionRate: "", vendorHolding: "1" }));
  expect(plan.number("shipments")).toBeGreaterThan(1);
  expectClose(
    plan.number("vendor_holding_cost"),
    (plan.number("order_qty") * (plan.number("shipments") - 1)) / 2,
    1e-9,
  );
});

test("overtaking is offered only when deliveries outlast the time between orders, and lowers the stock", async () => {
  expect(await offerOf(typing(byFillRate, { "delay:mean": "5", "delay:sd": "2" }))).toBeUndefined();
  const late = typing(byFillRate, { "delay:mean": "130", "delay:sd": "72" });
  const overtaken = typing(late, (await offerOf(late)).set);
  const [before, after] = await Promise.all([late, overtaken].map((draft) => planOf(jels, draft)));
  expect(after.number("buyer_holding_cost")).toBeLessThan(before.number("buyer_holding_cost"));
  expect(await offerOf(overtaken)).toBeUndefined();
});

test("a list names the items whose orders may overtake, and says how a plain lead time is read", async () => {
  const cells = beside(shopSales(2), { "Unit cost": () => 200, "Lead time (days)": (row) => (row === 2 ? 120 : 1) });
  const said = (await studyOf(jels, withSales(jels, cells))).list.sentences.join(" ");
  expect(said).toContain("For 1 item, a delivery often takes longer than the time between orders: P2.");
  expect(said).toContain("a plain number is taken to vary by as much as its mean");
});
