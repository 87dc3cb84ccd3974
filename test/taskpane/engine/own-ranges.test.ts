import { ATO_OPTIMAL, FIT, HUB_COST, HUB_MINMAX } from "../../../functions";
import { withItemList, withoutItemList, withSamples, withTable } from "../../../taskpane/engine/draft/choosing";
import { inputsOf, withEntry, withSelection } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { binsOf } from "../../../taskpane/engine/form/histogram";
import { samplesOf } from "../../../taskpane/engine/problem/samples";
import { assembleToOrder } from "../../../taskpane/wizards/assemble-to-order";
import { hub } from "../../../taskpane/wizards/hub";
import { jels } from "../../../taskpane/wizards/jels";
import { column, expectClose } from "../../support/cells";
import { formulasOf, keepingExamples, mistakesOf, picked, planOf, studyOf, typing } from "./support";

const inputNamed = (wizard, name) => inputsOf(wizard).find((input) => input.name === name);
const listOf = (rows, wizard = hub) => withItemList(wizard, exampleDraft(wizard), picked(rows));
const hubCost = (demand, holding = [10, 5]) =>
  HUB_MINMAX(demand, 20, 720, ...holding, 80, 240, 80, 10, "total_cost")[0][0];
const costsIn = ({ list }) => list.columns.get([...list.columns.keys()].find(({ label }) => label === "Total cost"));

describe("an item list", () => {
  test("is matched by header, in the units that its headers name, with holding from its unit costs", async () => {
    const studied = await studyOf(
      hub,
      listOf([
        ["Std cost", "SKU", "Usage/wk"],
        [40, "A", 70],
        [15, "B", 700],
      ]),
    );
    expect(studied.list.names).toEqual(["A", "B"]);
    expectClose(costsIn(studied)[0], hubCost(3650, [8, 8]));
    expectClose(costsIn(studied)[1], hubCost(36500, [3, 3]));
    expect(formulasOf(studied).join()).toContain("HUB_MINMAX('Data'!$C$2:$C$3*365/7,");
  });

  test("gives the same plans through titles, gaps, subtotals, totals, footers and numbers as text", async () => {
    const messy = listOf([
      ["Stock report"],
      [],
      ["Part no", "Monthly demand", "Remark"],
      ["A", "1.000"],
      ["B", "250,5", "new"],
      ["Subtotal", "1.250,5"],
      [],
      ["C", 40],
      ["Total", "1.290,5"],
      ["Printed on Monday"],
    ]);
    const studied = await studyOf(hub, messy);
    expect(studied.list.names).toEqual(["A", "B", "", "C"]);
    expect(studied.list).toMatchObject({ planned: 3, failures: [] });
    expectClose(studied.list.totals[0].total, hubCost(12000) + hubCost(3006) + hubCost(480));
    expect(studied.answers[0].input("demand")).toBe(12000);
  });

  test("names a bad row and plans the others, even if it is the one shown", async () => {
    const { list, answers } = await studyOf(
      hub,
      listOf([
        ["Item", "Demand"],
        ["A", "tbd"],
        ["B", 500],
      ]),
    );
    expect(list.failures).toEqual([
      { item: 1, cell: { sheet: "Data", cell: "B2" }, message: 'Demand is "tbd", but must be a number.' },
    ]);
    expectClose(list.totals[0].total, hubCost(500));
    expect(answers).toEqual([]);
  });

  test("prices today's policy for every item that has one in its columns", async () => {
    const draft = {
      ...listOf([
        ["Item", "Demand", "Lot size"],
        ["A", 500, 100],
        ["B", 900, 300],
      ]),
      extras: ["today"],
    };
    const { list } = await studyOf(hub, keepingExamples(hub, draft));
    const today = HUB_COST(column(100, 300), 80, 2, column(500, 900), 20, 720, 10, 5, 80, 240, 80, 10, "total_cost");
    const saving = list.totals.find(({ figure }) => figure.name === "saving").total;
    expectClose(saving, today[0][0] + today[1][0] - hubCost(500) - hubCost(900));
  });

  test("must supply at least one input, and can be given up again", () => {
    const draft = listOf([
      ["Colour", "Shape"],
      ["red", "round"],
    ]);
    expect(mistakesOf(hub, draft)).toEqual({ "items:": expect.stringContaining("No input comes from the list") });
    expect(mistakesOf(hub, listOf([["Item", "Demand"]]))["items:"]).toContain("no rows of data");
    expect(
      withoutItemList(
        hub,
        listOf([
          ["Item", "Demand"],
          ["A", 1],
        ]),
      ).entries,
    ).toEqual(exampleDraft(hub).entries);
  });

  test("takes a lead time's mean and spread from two columns", async () => {
    const draft = listOf(
      [
        ["Item", "Lead time (weeks)", "Lead time SD"],
        ["A", 4, 1],
        ["B", 2, 1],
      ],
      jels,
    );
    const plan = await planOf(jels, { ...draft, period: "day" });
    expect(plan.cells("delay")).toEqual([["gamma(28, 7)"]]);
  });
});

describe("a table", () => {
  const components = inputNamed(assembleToOrder, "components");
  const bill = (rows) => withTable(assembleToOrder, components, exampleDraft(assembleToOrder), picked(rows));

  test("may be an export with a unit of measure, and a part on two lines", async () => {
    const header = ["Komponente", "Holding", "Lead time", "Units", "Menge"];
    const costOf = async (rows) => (await planOf(assembleToOrder, bill(rows))).number("total_cost");
    expectClose(
      await costOf([header, ["Rad", 5, 9, "ST", 3], ["Motor", 20, 14, "ST", 1], ["Rad", 5, 9, "ST", 1]]),
      await costOf([
        ["Part", "Holding", "Lead time", "Per unit"],
        ["Rad", 5, 9, 4],
        ["Motor", 20, 14, 1],
      ]),
    );
  });

  test("reaches the function under its own headers and in the plan's units", async () => {
    const plan = await planOf(
      assembleToOrder,
      bill([
        ["LT (weeks)", "Unit price", "Material", "Qty"],
        ["gamma(2, 1)", 150, "00123", 2],
        [3, 100, "=1+1", ""],
      ]),
    );
    const inYears = [
      ["Component", "Holding", "Lead time", "Per unit"],
      ["00123", 30, `gamma(${14 / 365}, ${7 / 365})`, 2],
      ["=1+1", 20, 21 / 365, 1],
    ];
    expectClose(
      plan.number("total_cost"),
      ATO_OPTIMAL(1000, 400, 70, 5000, inYears, "total_cost", "exact")[0][0],
      1e-7,
    );
    expect(plan.lines.map(({ component }) => component)).toEqual(["00123", "=1+1"]);
    expect(plan.notes).not.toContain("time unit");
  });

  test("asks for a column that it cannot find, and takes one value for all rows instead", async () => {
    const draft = bill([
      ["Part", "Lead time"],
      ["A", 5],
      ["B", 9],
    ]);
    expect(mistakesOf(assembleToOrder, draft)).toEqual({
      "components.Holding:value": expect.stringContaining("Choose a column"),
    });
    const plan = await planOf(assembleToOrder, typing(draft, { "components.Holding": "12" }));
    expect(plan.cells("components").map((row) => row[1])).toEqual(["Holding", 12, 12]);
  });

  test("without headers is taken in the order of its columns", async () => {
    const plan = await planOf(
      assembleToOrder,
      bill([
        ["A", 30, 5],
        ["B", 20, 9],
      ]),
    );
    expect(plan.lines.map(({ component }) => component)).toEqual(["A", "B"]);
  });
});

describe("a fitted input", () => {
  const delay = inputNamed(jels, "delay");
  const fitting = (form, rows, draft = { ...exampleDraft(jels), period: "day" }) =>
    withSamples(delay, withEntry(draft, "delay", { form }), picked(rows));
  const samplesIn = (draft) => samplesOf(draft.entries.delay, draft.selections.delay);
  const DELIVERIES = [
    ["Vendor", "PO number", "PO Sent Date", "Delivered Date"],
    ["Acme", 1, "1/15/24", "5-Feb-24"],
    ["Acme", 2, "2/5/24", "10-Mar-24"],
    ["Bolt", 3, "2/6/24", "9-Feb-24"],
    ["Acme", 4, "Not captured", "13-Apr-24"],
    ["Acme", 5, 45389, 45400],
    ["Acme", 6, "4/29/24", "1-Apr-24"],
  ];

  test("from dates counts the rows that it skips, and can keep to one vendor", async () => {
    const all = fitting("dates", DELIVERIES);
    expect(samplesIn(all)).toMatchObject({
      values: [21, 34, 3, 11],
      skipped: ['1 with no order date, such as "Not captured"', "1 delivered before the order"],
    });
    const acme = withSelection(all, "delay", { ...all.selections.delay, filters: [{ column: 0, value: "Acme" }] });
    expect((await planOf(jels, acme)).cells("delay")).toEqual(FIT(column(21, 34, 11), "distribution"));
  });

  test("from one vendor's dates takes the order of day and month from the whole column", async () => {
    const all = fitting("dates", DELIVERIES);
    const bolt = withSelection(all, "delay", { ...all.selections.delay, filters: [{ column: 0, value: "Bolt" }] });
    expect((await planOf(jels, bolt)).cells("delay")).toEqual([["constant(3)"]]);
  });

  test("asks about dates that their column does not settle", async () => {
    const draft = fitting("dates", [
      ["Ordered", "Received"],
      ["3/4/24", "3/5/24"],
      ["1/2/24", "1/3/24"],
    ]);
    expect(samplesIn(draft).question).toBe("Which comes first in 3/4/24?");
    expect(mistakesOf(jels, draft)).toEqual({ "delay:": expect.stringContaining("two ways") });
    expect(samplesIn(typing(draft, { "delay:dateOrder": "day-first" })).values).toEqual([30, 29]);
    expect((await planOf(jels, typing(draft, { "delay:dateOrder": "month-first" }))).cells("delay")).toEqual([
      ["constant(1)"],
    ]);
  });

  test("from a history keeps its zeros, and keeps Excel from making more of its blanks", async () => {
    const draft = fitting("history", column("Days", 0, 12, "", "n/a", 9, 0));
    expect(samplesIn(draft)).toMatchObject({
      values: [0, 12, 9, 0],
      skipped: ["1 blank", "1 with words, not a number"],
    });
    expect(formulasOf(await studyOf(jels, draft))).toContain(
      `=SUPPLY.FIT(IF('Data'!$A$2:$A$7="","",'Data'!$A$2:$A$7),"distribution")`,
    );
    expect(mistakesOf(jels, fitting("history", column(3, -1, 4)))["delay:"]).toContain("position 2 is -1");
  });

  test("from a block gives each item of a list its own distribution", async () => {
    const list = {
      ...listOf(
        [
          ["Item", "Demand"],
          ["A", 900],
          ["B", 900],
        ],
        jels,
      ),
      period: "day",
      item: 2,
    };
    const studied = await studyOf(
      jels,
      fitting(
        "history",
        [
          ["W1", "W2", "W3"],
          [5, 5, 5],
          [2, 30, 9],
        ],
        list,
      ),
    );
    expect(studied.answers[0].cells("delay")).toEqual(FIT([[2, 30, 9]], "distribution"));
    expect(costsIn(studied)[1]).toBe(studied.answers[0].number("total_cost"));
    expect(costsIn(studied)[0]).toBeLessThan(costsIn(studied)[1]);
  });

  test.each([[[4]], [[0, 0]], [[0.3, 0.3]], [[0.1, 0.7, 0.30000001, 0.9]], [[1, 2, 3, 1000]]])(
    "the histogram of %j holds every value",
    (values) => {
      const bins = binsOf(values);
      expect(bins.map(({ count }) => count)).toEqual(
        bins.map(({ from, to }) => values.filter((value) => value >= from && value < to).length),
      );
      expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(values.length);
    },
  );
});
