import { ATO_PENALTY, HUB_MINMAX, JELS_OPTIMAL } from "../../../functions";
import { withEntry, withSource } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { refresh } from "../../../taskpane/engine/draft/refresh";
import { withItemList } from "../../../taskpane/engine/draft/choosing";
import { readingOf } from "../../../taskpane/engine/problem/read-slot";
import { assembleToOrder } from "../../../taskpane/wizards/assemble-to-order";
import { hub } from "../../../taskpane/wizards/hub";
import { jels } from "../../../taskpane/wizards/jels";
import { expectClose } from "../../support/cells";
import { formulasOf, inUnits, mistakesOf, picked, planOf, studyOf, typing } from "./support";

const example = exampleDraft(hub);
const fromCell = (key, value) =>
  withSource(example, key, "value", { kind: "cells", ...picked([[value]], "Bob's data") });

test("inputs in weeks, months and days give the plan of the same inputs in years", async () => {
  const draft = inUnits(typing(example, { demand: "70", hubHolding: "1", leadTime: "73" }), {
    demand: "week",
    hubHolding: "month",
  });
  const studied = await studyOf(hub, draft);
  const [[cost, point]] = HUB_MINMAX(3650, 20, 720, 12, 5, 80, 240, 80, 10, "total_cost,reorder_point", 0.2);
  expectClose(studied.answers[0].number("total_cost"), cost);
  expectClose(studied.answers[0].number("reorder_point"), point);
  expect(formulasOf(studied)).toEqual(
    expect.arrayContaining(
      [/^=\$B\$\d+\*365\/7$/, /^=\$B\$\d+\*12$/, /^=\$B\$\d+\/365$/].map((each) => expect.stringMatching(each)),
    ),
  );
});

test.each([
  ["day", 365],
  ["week", 365 / 7],
  ["month", 12],
])("showing costs per %s only rescales them", async (period, inYear) => {
  for (const wizard of [hub, jels, assembleToOrder]) {
    const yearly = await planOf(wizard, exampleDraft(wizard));
    const other = await planOf(wizard, { ...exampleDraft(wizard), period });
    expectClose(other.number("total_cost") * inYear, yearly.number("total_cost"), 1e-6);
    expect(wizard.plan.sentences(other)[0]).toMatch(period === "week" ? /weeks/ : wizard.plan.sentences(yearly)[0]);
  }
});

test("a supplier's investment is converted by the square of the time unit", async () => {
  const { answers } = await studyOf(assembleToOrder, { ...exampleDraft(assembleToOrder), extras: ["penalty"] });
  const inDays = [
    ["Supplier", "Holding", "Lead time", "Investment"],
    ["Frames", 30 / 365, 14, 1],
    ["Motors", 20 / 365, 18, 2],
    ["Wheels", 3 / 365, 10, 0.1],
  ];
  ATO_PENALTY(2, inDays, "supplier_cost").forEach(([cost], row) =>
    expectClose(answers[1].lines[row].supplier_cost, cost),
  );
});

test.each(["25%", "0.25", "25", "25 %", "0,25"])("holding is unit cost times a yearly rate of %s", async (rate) => {
  const draft = typing(withEntry(example, "hubHolding", { form: "unit-cost", unit: "week" }), {
    "hubHolding:unitCost": "$40",
    "hubHolding:rate": rate,
  });
  expectClose((await planOf(hub, draft)).input("hubHolding"), 10);
});

test("a Poisson number of days keeps its spread in a plan in years", async () => {
  const draft = withEntry(exampleDraft(jels), "delay", { form: "poisson" });
  const [[daily]] = JELS_OPTIMAL(
    1000 / 365,
    5000 / 365,
    400,
    25,
    4 / 365,
    5 / 365,
    30 / 365,
    "poisson(20)",
    "total_cost",
  );
  expectClose((await planOf(jels, draft)).number("total_cost"), 365 * daily, 1e-6);
});

test.each([
  [{ demand: "" }, "Demand is needed."],
  [{ demand: "lots" }, 'Demand is "lots", but must be a number.'],
  [{ demand: "-5" }, "Demand is -5, but must be above 0."],

  [{ leadTime: "-3" }, "Lead time is -3, but must be 0 or more."],
])("%j is a mistake beside its field", (texts, message) => {
  expect(mistakesOf(hub, typing(example, texts))).toEqual({
    [`${Object.keys(texts)[0]}:value`]: expect.stringContaining(message),
  });
});

test("a number is typed as in the user's country, and the form says how it was read", async () => {
  const text = (4500).toLocaleString(undefined, { useGrouping: "always" } as any);
  expect((await planOf(hub, typing(example, { demand: text }))).input("demand")).toBe(4500);
  expect([readingOf("4,500"), readingOf("4.500")].sort()).toEqual(["Read as 4.5.", "Read as 4500."]);
  expect(readingOf("4500")).toBeUndefined();
  expect(mistakesOf(hub, fromCell("demand", "4,500"))["demand:value"]).toContain("ambiguous");
});

test("a function's refusal is put in the form's words, and names the input to show it beside", async () => {
  await expect(planOf(hub, typing(example, { maxLevel: "50" }))).rejects.toMatchObject({
    input: "maxLevel",
    message: expect.stringMatching(/^Maximum stock is 50, but must be .*minimum stock/),
  });
  await expect(planOf(jels, typing(exampleDraft(jels), { "delay:sd": "-1" }))).rejects.toMatchObject({
    input: "delay",
    message: expect.stringMatching(/^Delivery time: /),
  });
});

test("a picked cell is referred to, and text in it is read as the functions read it", async () => {
  expect(formulasOf(await studyOf(hub, fromCell("demand", 900)))).toContain("='Bob''s data'!$A$1");
  const studied = await studyOf(hub, fromCell("demand", "1 200,5"));
  expect(studied.answers[0].input("demand")).toBe(1200.5);
  expect(formulasOf(studied)).toContain("=SUPPLY.SCALE('Bob''s data'!$A$1,1)");
  expect(mistakesOf(hub, fromCell("demand", { type: "Error", basicValue: "#N/A" }))["demand:value"]).toContain("#N/A");
});

test("cells that were edited are read again, and headers that moved are not trusted", async () => {
  const draft = fromCell("demand", 900);
  expect(await refresh(draft, async () => [[900]])).toBe(draft);
  expect((await planOf(hub, await refresh(draft, async () => [[950]]))).input("demand")).toBe(950);

  const list = withItemList(
    hub,
    example,
    picked([
      ["Item", "Demand"],
      ["A", 1],
    ]),
  );
  await expect(
    refresh(list, async () => [
      ["", ""],
      ["Item", "Demand"],
    ]),
  ).rejects.toThrow("Data!A1:B2 have moved");
});
