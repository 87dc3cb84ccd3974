import * as functions from "../../../functions";
import { exampleDraft, hasOwnData, withChoice } from "../../../taskpane/engine/draft/example";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { hub } from "../../../taskpane/wizards/hub";
import { expectClose } from "../../support/cells";
import { beside, shopSales } from "../../support/sales";
import { planOf, studyOf, typing } from "../engine/support";
import { columnOf, saidBy, withSales } from "./review";

const run = (id, ...args) => functions[id](...args) as any[][];
const SALES = shopSales();
const WEEKS = 365 / 7;
const COSTED = beside(SALES, { "Unit cost": (row) => 10 * row, "Lead time": () => 2 });

test("sales, a fill rate and an interval give limits without any cost, for dispatches in whole packs", async () => {
  const packs = ["", 12, 500, 0];
  const { list } = await studyOf(hub, withSales(hub, beside(SALES, { Pack: (row) => packs[row - 1] ?? "" })));
  run("FORECAST", SALES, "mean,sd", 13)
    .slice(0, 4)
    .forEach(([mean, sd], row) => {
      const pack = Number(packs[row]) || 1;
      const [quantity, point] = ["Dispatch quantity", "Reorder point"].map((label) => columnOf(list, label)[row]);
      expect(quantity).toBe(pack * Math.max(1, Math.round((2 * mean) / pack)));
      const [[inStock]] = run("HUB_COST", quantity, point, 1, mean, 1, 0, 1, 0, 0, 1e6, 1, 0, "fill_rate", 2, sd);
      expectClose(inStock, 0.98, 1e-6);
    });
  expect(list.totals).toEqual([]);
});

test("the supplier's costs give each item the limits of a weekly call, and their replay", async () => {
  const { list } = await studyOf(hub, withChoice(hub, withSales(hub, COSTED), "sizing", "cost"));
  run("FORECAST", SALES, "mean,sd", 13)
    .slice(0, 4)
    .forEach(([mean, sd], row) => {
      const holding = (0.2 * 10 * (row + 1)) / WEEKS;
      const fields = "min_level,max_level,reorder_point,dispatch_qty";
      const [[min, max, point, quantity]] = run("HUB_LIMITS", 0.98, mean, sd, 2, 20, 0, holding, 0, fields, 0, 1);
      const [[met]] = run("REPLAY", [SALES[row + 1].slice(1)], point, quantity, 2, "fill_rate");
      expectClose(columnOf(list, "Minimum to agree")[row] + 1, min + 1, 1e-6);
      expectClose(columnOf(list, "Maximum to agree")[row], max, 1e-6);
      expectClose(columnOf(list, "Replayed fill rate")[row], met, 1e-6);
      expect(columnOf(list, "Dispatch quantity")[row]).toBe(quantity);
    });
});

test("a dead item has no plan and no error, and says why", async () => {
  const draft = withSales(hub, COSTED);
  const { list } = await studyOf(hub, draft);
  expect([list.planned, list.failures]).toEqual([4, []]);
  const row = [...list.columns.values()].map((values) => values[4]).filter((cell) => cell !== "");
  expect(row).toEqual(["Not planned. It has no recent sales, so no demand is forecast."]);
  expect(list.sentences.at(-1)).toBe("1 item has no recent sales, and is not planned: Dead.");
  await expect(studyOf(hub, typing(draft, { "history:only": "Dead" }))).rejects.toThrow('"Dead" is not planned.');
  await expect(studyOf(hub, withSales(hub, [SALES[0], SALES[5], SALES[5].with(0, "Gone")]))).rejects.toThrow(
    "None has recent sales.",
  );
});

test("a bad cell is still its own row's error", async () => {
  const { list } = await studyOf(hub, withSales(hub, COSTED.with(2, COSTED[2].with(2, "tbd"))));
  expect(list.failures).toMatchObject([{ item: 2, message: expect.stringContaining('"tbd"') }]);
  expect(list.planned).toBe(3);
});

test("a lumpy item that falls short of the promise is pointed to What to order", async () => {
  const { list, answers } = await studyOf(hub, { ...withSales(hub, COSTED), item: 4 });
  expect(columnOf(list, "Replayed fill rate")[3]).toBeLessThan(0.9);
  expect(columnOf(list, "Promise kept")).toEqual(["Yes", "Yes", "Yes", "No", ""]);
  // The function's own note on lumpy demand asks for the replay that is here already.
  expect([columnOf(list, "Notes")[3], answers[0].notes]).toEqual(["", ""]);
  expect(list.sentences.join(" ")).toMatch(
    /1 slow or lumpy item falls .*: Lumpy\. Plan such items with "What to order"/,
  );
  expect(saidBy(answers[1])).toMatch(/against 98% promised\. This item sells slowly or in lumps/);
});

test("the chart has the replayed stock between the limits", async () => {
  const plan = await planOf(hub, withSales(hub, COSTED));
  const { data } = (await plan.outline.analysis.charts[0](plan)) as any;
  const [stock] = run("REPLAY", SALES, plan.number("reorder_point"), plan.number("dispatch_qty"), 2, "stock");
  data.series[0].points.forEach(({ y }, week) => expect(y).toBeCloseTo(stock[week], 6));
  expect(data.series[0].points).toHaveLength(52);
  expect(data.levels.map(({ y }) => y)).toEqual([plan.number("min_level"), plan.number("max_level")]);
});

test("limits that the user has typed stay the way in, and take the history's spread", async () => {
  const [plan, replay] = (await studyOf(hub, withSales(hub, SALES, typing(exampleDraft(hub), { minLevel: "20" }))))
    .answers;
  expect(plan.outline.analysis.call).toBe("HUB_MINMAX");
  expectClose(plan.input("demandSd"), run("FORECAST", SALES, "sd", 13)[0][0] * Math.sqrt(WEEKS), 1e-9);
  expect([replay.input("minLevel"), replay.input("leadTime")]).toEqual([20, 0]);
});

test("the fill rate's way asks for no cost, and going back restores the example", () => {
  const { examples } = resolve(hub, withSales(hub, SALES));
  expect(examples.map(({ input }) => input)).toEqual(["fillRate", "interval", "leadTime"]);
  const byFillRate = withChoice(hub, exampleDraft(hub), "aim", "fill");
  expect(hasOwnData(hub, byFillRate)).toBe(false);
  expect(withChoice(hub, byFillRate, "aim", "limits")).toEqual(exampleDraft(hub));
});
