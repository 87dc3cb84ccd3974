import { withItemList, withTable } from "../../../taskpane/engine/draft/choosing";
import { textIn, withSelection } from "../../../taskpane/engine/draft/draft";
import { exampleDraft, withConfirmed, withoutTodaysExample } from "../../../taskpane/engine/draft/example";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { assembleToOrder } from "../../../taskpane/wizards/assemble-to-order";
import { freight } from "../../../taskpane/wizards/freight";
import { products } from "../../../taskpane/wizards/freight/inputs";
import { jels } from "../../../taskpane/wizards/jels";
import { picked, studyOf, typing } from "./support";

const left = (wizard, draft) => resolve(wizard, draft).examples.map(({ label }) => label);
const example = exampleDraft(jels);
const own = typing(example, { demand: "2000" });

test("nothing is marked while all is the example, whatever words are chosen", () => {
  expect(left(jels, example)).toEqual([]);
  expect(left(freight, typing(exampleDraft(freight), { consolidation: "together" }))).toEqual([]);
});

test("one value of the user's marks all the others, until they are changed or confirmed", () => {
  expect(left(jels, own)).toEqual(expect.arrayContaining(["Order cost", "Setup cost", "Delivery time, mean"]));
  expect(left(jels, own)).not.toContain("Demand");
  expect(resolve(jels, own).examples).toContainEqual({
    place: "setupCost:value",
    input: "setupCost",
    label: "Setup cost",
    value: "400 per run",
  });

  const later = withConfirmed(typing(own, { orderCost: "30" }), ["setupCost:value"]);
  const marks = ["orderCost", "setupCost", "productionRate"].map(
    (name) => resolve(jels, later).inputs[name].lines[0].isExample,
  );
  expect(marks).toEqual([undefined, undefined, true]);
});

test("the holding rate that the form suggests is an example too", () => {
  const draft = withItemList(
    jels,
    example,
    picked([
      ["Item", "Demand", "Unit cost"],
      ["Bolt", 900, 12],
    ]),
  );
  expect(left(jels, draft)).toContain("Buyer holding, yearly rate");
});

test("the example's policy is never set against the user's demand", async () => {
  const draft = { ...own, extras: ["today"] };
  expect(textIn(withoutTodaysExample(jels, draft).entries.orderQty)).toBe("");
  expect((await studyOf(jels, draft)).answers).toHaveLength(1);
  expect((await studyOf(jels, { ...example, extras: ["today"] })).answers).toHaveLength(2);
});

test("a table is marked while it has a row of the example, even under another name", () => {
  const draft = typing(exampleDraft(assembleToOrder), { demand: "77" });
  const { cells, ...rest } = draft.selections.components;
  const withRows = (rows) => withSelection(draft, "components", { ...rest, cells: [cells[0], ...rows] });
  expect(left(assembleToOrder, withRows([cells[1].with(0, "Mine")]))).toContain("Components");
  expect(left(assembleToOrder, withRows([cells[1].with(1, "123")]))).not.toContain("Components");
});

test("today's column of an example table is emptied once, and then takes any value", () => {
  const column = products.columns.findIndex(({ askedBy }) => askedBy === "today");
  const emptied = withoutTodaysExample(freight, typing(exampleDraft(freight), { fixedCharge: "95" }));
  const { cells, ...rest } = emptied.selections.products;
  expect(cells.slice(1).map((row) => row[column])).toEqual(Array(6).fill(""));
  const retyped = withSelection(emptied, "products", { ...rest, cells: cells.with(1, cells[1].with(column, "1")) });
  expect(withoutTodaysExample(freight, retyped)).toBe(retyped);

  const mine = withTable(
    freight,
    products,
    emptied,
    picked([
      ["Product", "Demand", "Volume", "Holding"],
      ["Fan", 9, 1, 2],
    ]),
  );
  expect(left(freight, mine)).toContain("Rate card");
  expect(left(freight, mine)).not.toContain("Products");
});

test("a time whose header names no unit is to be confirmed, since days and weeks look alike", () => {
  const withHeader = (header) =>
    withItemList(
      jels,
      example,
      picked([
        ["Item", "Demand", header],
        ["Bolt", 900, 3],
      ]),
    );
  expect(left(jels, withHeader("Fixed lead time"))).toContain("Fixed lead time");
  expect(left(jels, withHeader("Fixed lead time (weeks)"))).not.toContain("Fixed lead time");
});
