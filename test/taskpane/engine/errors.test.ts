import { refusalOf } from "../../../taskpane/engine/answer/obstacle";
import { withItemList, withTable } from "../../../taskpane/engine/draft/choosing";
import { withSource } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { freight } from "../../../taskpane/wizards/freight";
import { products } from "../../../taskpane/wizards/freight/inputs";
import { jels } from "../../../taskpane/wizards/jels";
import { inNode, picked, studyOf } from "./support";

const refusal = (wizard, draft) => refusalOf(wizard, resolve(wizard, draft), inNode());

test("a bad cell of a table is named by its product and label, and found in the user's own range", async () => {
  const rows = [
    ["Products"],
    ["Note", "SKU", "Demand per month", "Volume", "Holding"],
    ["", "Fan", 9, 1, 2],
    ["", "Radio", "tbd", 1, 2],
  ];
  const found = await refusal(freight, withTable(freight, products, exampleDraft(freight), picked(rows)));
  expect(found.message).toBe('Products, row "Radio": Demand is "tbd", but must be a number.');
  expect(found.cell).toEqual({ sheet: "Data", cell: "C4" });
});

test("a bad unit cost is called that, not the holding cost that it leads to", async () => {
  const rows = [
    ["Item", "Demand", "Unit cost"],
    ["Fan", 900, 12],
    ["Radio", 800, "ask"],
  ];
  const { list } = await studyOf(jels, withItemList(jels, exampleDraft(jels), picked(rows)));
  expect(list.failures).toEqual([
    {
      item: 2,
      message: 'Vendor holding, unit cost is "ask", but must be a number.',
      cell: { sheet: "Data", cell: "C3" },
    },
  ]);
});

test("a linked cell that the function refuses is the one to go to", async () => {
  const draft = withSource(exampleDraft(jels), "productionRate", "value", { kind: "cells", ...picked([[5]], "Plant") });
  expect((await refusal(jels, draft)).cell).toEqual({ sheet: "Plant", cell: "A1" });
});

test("a list of which nothing can be planned is an error, and never reaches a sheet", async () => {
  const draft = withItemList(
    jels,
    exampleDraft(jels),
    picked([
      ["Item", "Demand"],
      ["Fan", "tbd"],
      ["Radio", -1],
    ]),
  );
  const message = 'No item of the list can be planned. Fan: Demand is "tbd", but must be a number.';
  expect(await refusal(jels, draft)).toMatchObject({ message, cell: { sheet: "Data", cell: "B2" } });
  await expect(studyOf(jels, draft)).rejects.toThrow(message);
});
