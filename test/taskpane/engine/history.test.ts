import * as functions from "../../../functions";
import { withItemList, withTable } from "../../../taskpane/engine/draft/choosing";
import { withSelection, withSource } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { withHistory, withoutHistory } from "../../../taskpane/engine/draft/history";
import { wizardFor } from "../../../taskpane/engine/draft/ways";
import {
  DURATION,
  MONEY_PER_UNIT_PER_PERIOD,
  moneyPer,
  SHARE,
  UNITS,
  UNITS_PER_PERIOD,
} from "../../../taskpane/engine/measures";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { planFigure, SALES_HISTORY } from "../../../taskpane/engine/shared-parts";
import { operate } from "../../../taskpane/engine/terms/term";
import { commitment } from "../../../taskpane/wizards/commitment";
import { freight } from "../../../taskpane/wizards/freight";
import { products } from "../../../taskpane/wizards/freight/inputs";
import { expectClose } from "../../support/cells";
import { formulasOf, mistakesOf, picked, studyOf, typing, weeklySales } from "./support";

const run = (id, ...args) => functions[id](...args) as any[][];
const number = (name, label, measure, more = {}) => ({ kind: "number", name, label, measure, ...more });
const holding = (name, label, example) => number(name, label, MONEY_PER_UNIT_PER_PERIOD, { example, holding: true });

/** A hub's plan and its replay, with a second way to give one input. */
const wizard: any = {
  title: "Hub",
  period: { unit: "year" },
  itemList: true,
  sections: [
    {
      title: "All",
      inputs: [
        SALES_HISTORY,
        number("demand", "Demand", UNITS_PER_PERIOD, { example: 4000, forecast: "mean" }),
        number("leadTime", "Lead time", DURATION, { example: 14, per: "day" }),
        number("dispatchCost", "Dispatch cost", moneyPer("dispatch"), { example: 20 }),
        number("setupCost", "Setup cost", moneyPer("batch"), { example: 720 }),
        holding("hubHolding", "Holding", 10),
        holding("supplierHolding", "Supplier holding", 5),
        number("minLevel", "Minimum stock", UNITS, { example: 80, synonyms: ["Min"] }),
        number("maxLevel", "Maximum stock", UNITS, { example: 240, synonyms: ["Max"] }),
        number("overPenalty", "Over penalty", MONEY_PER_UNIT_PER_PERIOD, { example: 10 }),
        { kind: "choice", name: "aim", label: "Aim", options: { penalty: "A penalty", share: "A share" } },
        number("underPenalty", "Under penalty", MONEY_PER_UNIT_PER_PERIOD, { example: 80, when: { aim: "penalty" } }),
        number("share", "Share", SHARE, { example: 0.9, when: { aim: "share" } }),
        {
          kind: "computed",
          name: "underPenalty",
          label: "Under penalty",
          measure: MONEY_PER_UNIT_PER_PERIOD,
          when: { aim: "share" },
          term: ({ input }) => operate(input("hubHolding"), "/", operate(1, "-", input("share"))),
        },
      ],
    },
  ],
  plan: {
    name: "plan",
    title: "Plan",
    call: "HUB_MINMAX",
    figures: ["dispatch_qty", "reorder_point"],
    sentences: () => [],
  },
  extras: [
    {
      name: "replay",
      title: "Replay",
      call: "REPLAY",
      always: true,
      when: { history: true },
      args: { reorderPoint: planFigure("reorder_point"), orderQty: planFigure("dispatch_qty") },
      figures: ["fill_rate", "orders"],
      series: ["stock"],
      sentences: () => [],
      summary: ({ numbers, patterns }) => [`${numbers("fill_rate").length} replayed, the first ${patterns[0]}.`],
    },
  ],
};

const SALES = weeklySales(["Bolt", "Nut", 1001]);
const withSales = (cells, described = wizard) =>
  withHistory(described, exampleDraft(described), picked(cells, "Sales"));
const columnOf = (list, name) => [...list.columns].find(([figure]) => figure.name === name)[1];
const WEEKS_A_YEAR = 365 / 7;

/** The plan for weekly sales and lead times in weeks, from the functions alone. */
function planned(sales, leadTimes, hubHolding: any = 10) {
  const demand = run("FORECAST", sales, "mean", 13).map(([mean]) => [mean * WEEKS_A_YEAR]);
  const years = leadTimes.map((weeks) => [weeks / WEEKS_A_YEAR]);
  const plan = run("HUB_MINMAX", demand, 20, 720, hubHolding, 5, 80, 240, 80, 10, "dispatch_qty,reorder_point", years);
  const [quantities, points] = [0, 1].map((column) => plan.map((row) => [row[column]]));
  const replay = (field) =>
    run(
      "REPLAY",
      sales,
      points,
      quantities,
      leadTimes.map((weeks) => [weeks]),
      field,
      80,
      240,
    );
  return { quantities: quantities.flat(), fillRates: replay("fill_rate").flat(), stocks: replay("stock") };
}

const expectAllClose = (found, expected) => {
  expect(found).toHaveLength(expected.length);
  expected.forEach((value, at) => expectClose(found[at], value, 1e-9));
};

test("a weekly history plans each of its items by the year, and replays the plan by the week", async () => {
  const studied = await studyOf(wizard, { ...withSales(SALES), item: 2 });
  const expected = planned(SALES, [2, 2, 2]);
  expect(studied.list.names).toEqual(["Bolt", "Nut", 1001]);
  expectAllClose(columnOf(studied.list, "dispatch_qty"), expected.quantities);
  expectAllClose(columnOf(studied.list, "fill_rate"), expected.fillRates);
  expect(studied.list.sentences).toEqual(["3 replayed, the first smooth."]);

  const [plan, replay] = studied.answers;
  expect([plan.period, replay.period, replay.history.name]).toEqual(["year", "week", "Nut"]);
  expectClose(replay.input("leadTime"), 2, 1e-12);
  expectAllClose(replay.series("stock"), expected.stocks[1]);
  expect(formulasOf(studied).join()).toContain(`SUPPLY.FORECAST('Sales'!$A$1:$AE$4,"item,mean,pattern",`);
});

test("one item of a history gets the plan that it has in the list", async () => {
  const studied = await studyOf(wizard, typing(withSales(SALES), { "history:only": "1001" }));
  expect(studied.list).toBeUndefined();
  expectClose(studied.answers[0].number("dispatch_qty"), planned(SALES, [2, 2, 2]).quantities[2], 1e-9);
  expect(mistakesOf(wizard, typing(withSales(SALES), { "history:only": "Screw" }))).toEqual({
    "history:": 'There is no item "Screw". Choose another.',
  });
});

const BESIDE = SALES.map(([name, ...sold], row) => [
  name,
  ...(row ? [row, 40 * row] : ["Lead time (weeks)", "Unit cost"]),
  ...sold,
]);

test("columns beside the sales fill inputs, and a holding cost comes from the unit cost", async () => {
  const { list } = await studyOf(wizard, typing(withSales(BESIDE), { "supplierHolding:unitCost": "25" }));
  const expected = planned(SALES, [1, 2, 3], [[8], [16], [24]]);
  expectAllClose(columnOf(list, "dispatch_qty"), expected.quantities);
  expectAllClose(columnOf(list, "fill_rate"), expected.fillRates);
});

test("an item list is joined to the history by name, and says which items to plan", async () => {
  const items = picked(
    [
      ["SKU", "Holding"],
      ["1001", 24],
      [" bolt", 8],
    ],
    "Items",
  );
  const draft = typing(withItemList(wizard, withSales(BESIDE), items), { "supplierHolding:unitCost": "25" });
  const { list, problem } = await studyOf(wizard, draft);
  const expected = planned([SALES[0], SALES[3], SALES[1]], [3, 1], [[24], [8]]);
  expectAllClose(columnOf(list, "dispatch_qty"), expected.quantities);
  expectAllClose(columnOf(list, "fill_rate"), expected.fillRates);
  expect(problem.history).toMatchObject({ missing: [], unlisted: 1 });

  const strangers = withItemList(
    wizard,
    withSales(SALES),
    picked([
      ["SKU", "Holding"],
      ["Fan", 2],
    ]),
  );
  expect(mistakesOf(wizard, strangers)["items:"]).toMatch(
    /^None of these names, such as "Fan", is in the sales history/,
  );
});

test("a sales table that is picked as the item list is the history, and its MIN and MAX are no limits", () => {
  const withExtremes = SALES.map(([name, ...sold]: any[], row) => [
    name,
    ...sold,
    ...(row ? [Math.min(...sold), Math.max(...sold)] : ["MIN", "MAX"]),
  ]);
  const { entries } = withItemList(wizard, exampleDraft(wizard), picked(withExtremes));
  expect(entries.demand.sources.value).toEqual({ kind: "forecast", field: "mean" });
  expect([entries.minLevel, entries.maxLevel].map(({ sources }) => sources.value.kind)).toEqual(["typed", "typed"]);

  const withLimits = SALES.map((row, at) => [...row, ...(at ? [100, 300] : ["Min", "Max"])]);
  expect(withSales(withLimits).entries.minLevel.sources.value).toEqual({ kind: "beside", column: 31 });
});

test("giving the history up restores the example, and takes the replay away", () => {
  const draft = withoutHistory(wizard, withSales(BESIDE));
  expect(draft.entries.demand).toEqual(exampleDraft(wizard).entries.demand);
  expect(wizardFor(wizard, draft).extras).toEqual([]);
  expect(resolve(wizard, draft).items).toBeUndefined();
});

test("a choice decides which inputs apply, and one may be computed from others", async () => {
  const [byShare] = (await studyOf(wizard, typing(exampleDraft(wizard), { aim: "share" }))).answers;
  expectClose(byShare.input("underPenalty"), 100, 1e-12);
  expect((await studyOf(wizard, exampleDraft(wizard))).answers[0].input("underPenalty")).toBe(80);
});

test("a history sets the review period of a commitment, and gives its distribution", async () => {
  const monthly = SALES.map((row, at) =>
    at
      ? row.slice(0, 13)
      : ["Item", ...Array.from({ length: 12 }, (_, month) => `2025-${String(month + 1).padStart(2, "0")}`)],
  );
  const problem = resolve(commitment, withSales(monthly, commitment));
  expect(problem.period).toBe("month");
  const { answers } = await studyOf(commitment, withSales(SALES, commitment));
  expect(answers[0].cells("demand")).toEqual([run("FORECAST", SALES, "period_distribution", 13)[0]]);
});

test("a table's demand is forecast for each of its rows, by name", async () => {
  const table = picked([
    ["Product", "Volume", "Holding"],
    ["Nut", 0.1, 2],
    ["Bolt", 0.2, 3],
  ]);
  const { answers } = await studyOf(freight, withTable(freight, products, withSales(SALES, freight), table));
  const means = run("FORECAST", [SALES[0], SALES[2], SALES[1]], "mean", 13).flat();
  expectAllClose(
    answers[0]
      .cells("products")
      .slice(1)
      .map((row) => row[1]),
    means,
  );
});

describe("invoice lines", () => {
  const mondays = SALES[0].slice(1);
  // Two lines a week for each item, all on Mondays, and a branch that the sales table leaves out.
  const lines = SALES.slice(1).flatMap(([name, ...sold]: any[]) =>
    sold.flatMap((units, week) => [
      [name, mondays[week], units - 1, "North"],
      [name, mondays[week], 1, "North"],
    ]),
  );

  test("are added up by HISTORY, which the sheet calls once", async () => {
    const studied = await studyOf(
      wizard,
      withSales([["SKU", "Invoice date", "Qty"], ...lines.map((line) => line.slice(0, 3))]),
    );
    expectAllClose(columnOf(studied.list, "fill_rate"), planned(SALES, [2, 2, 2]).fillRates);
    expect(formulasOf(studied).filter((formula) => formula.includes("SUPPLY.HISTORY("))).toHaveLength(1);
  });

  test("may have any headers, and be filtered", async () => {
    const cells = [["What", "When", "How many", "Who"], ...lines, ["Bolt", mondays[3], 999, "South"]];
    const read = withHistory(wizard, exampleDraft(wizard), picked(cells), "lines");
    expect(mistakesOf(wizard, read)).toEqual({
      "history:": "Choose the columns that hold the item, the date and the quantity.",
    });

    const chosen = ["item", "date", "quantity"].reduce(
      (next, slot, column) => withSource(next, "history", slot, { kind: "column", column }),
      read,
    );
    const filtered = withSelection(chosen, "history", {
      ...chosen.selections.history,
      filters: [{ column: 3, value: "North" }],
    });
    const studied = await studyOf(wizard, filtered);
    expectAllClose(columnOf(studied.list, "dispatch_qty"), planned(SALES, [2, 2, 2]).quantities);
    expect(formulasOf(studied).join()).toContain("FILTER(");
  });
});
