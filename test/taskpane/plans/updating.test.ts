import { beside, book, deleteSheet, emptyBook, enter, filledCells, insert, insertBefore, pick } from "./support";
import { refresh, reopened, status, thePlan, valueAt, written } from "./support";
import { cellName } from "../../../workbook/address";
import { withItemList, withSamples } from "../../../taskpane/engine/draft/choosing";
import { textIn, withSource } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { freight } from "../../../taskpane/wizards/freight";
import { hub } from "../../../taskpane/wizards/hub";
import { hubCost, itemRows } from "../../support/hub-example";
import { expectClose } from "../../support/cells";
import { typing } from "../engine/support";

beforeEach(emptyBook);

const example = exampleDraft(hub);
const withDemandIn = (address: string) => withSource(example, "demand", "value", { kind: "cells", ...pick(address) });

/** Refreshes, expects this question and no change, and gives the answer that accepts it. */
async function expectQuestion(question: RegExp) {
  const before = written();
  const { conflicts } = await refresh();
  expect(conflicts).toEqual([expect.stringMatching(question)]);
  expect(written()).toEqual(before);
  return conflicts;
}

describe("the user's own cells", () => {
  test("stay where the plan has no use for their place, even one that repeats an input's old value", async () => {
    await insert(hub, example);
    const [demand, note] = [beside("Demand"), beside("Demand").replace("!B", "!E")];
    enter(demand, 6000);
    enter(note, 4000);
    enter("Plan!A300", "Agreed with Bob");
    await refresh();
    expect([demand, note, "Plan!A300"].map(valueAt)).toEqual([6000, 4000, "Agreed with Bob"]);
    expectClose(valueAt(beside("Total cost")), hubCost([6000]));
  });

  test("include a formula in a yellow cell, which moves with its input", async () => {
    await insert(hub, typing(example, { leadTime: "0" }));
    const old = beside("Lead time");
    // It gives 0 here, as every formula does.
    enter(old, "=Budget!B2");
    insertBefore("row", "Plan!A8");
    expect(await refresh()).toHaveProperty("said");
    expect(written().filter((cell) => cell.includes("Budget"))).toEqual([`${old} =Budget!B2`]);

    const { draft, seen } = await reopened();
    const { conflicts } = await insert(hub, typing(draft, { leadTime: "7" }), {}, { id: (await thePlan()).id, seen });
    expect(conflicts).toEqual([`Your own entries in ${old} would be overwritten.`]);
  });

  test("are overwritten only once the user has accepted just that", async () => {
    await insert(hub, example);
    const total = beside("Total cost");
    enter(total, 1);
    const answer = await expectQuestion(new RegExp(`^Your own entries in ${total} would be overwritten`));
    enter("Plan!A1", "Our hub");
    expect((await refresh(answer)).conflicts).toHaveLength(1);
    await refresh(await expectQuestion(/Plan!A1 and/));
    expectClose(valueAt(total), hubCost([4000]));
  });

  test("include a formula of the plan that has been pointed at another cell", async () => {
    enter("Data!A1", [[900], [1200]]);
    await insert(hub, withDemandIn("Data!A1"), { asValues: false });
    enter(beside("Demand"), "=Data!$A$2");
    await expectQuestion(new RegExp(`^Your own entries in ${beside("Demand")} would`));
  });

  test("do not include one whose data has been deleted", async () => {
    enter("Data!A1", 900);
    await insert(hub, withDemandIn("Data!A1"), { asValues: false });
    deleteSheet("Data");
    enter(beside("Demand"), "=#REF!");
    expect((await status()).message).toContain("no longer in the workbook");
    await expect(refresh()).rejects.toThrow("The plan was not refreshed. Data!A1 is no longer in the workbook.");
    const { draft, seen } = await reopened();
    const replaces = { id: (await thePlan()).id, seen };
    expect(await insert(hub, typing(draft, { demand: "900" }), {}, replaces)).toHaveProperty("said");
  });

  test("include a yellow cell that changed while the form was open", async () => {
    await insert(hub, example);
    const { draft, seen } = await reopened();
    enter(beside("Demand"), 5000);
    const { conflicts } = await insert(hub, draft, {}, { id: (await thePlan()).id, seen });
    expect(conflicts).toEqual([expect.stringContaining("changed after you opened the plan")]);
  });
});

describe("a list of values", () => {
  beforeEach(async () => {
    enter("Data!A1", [["Item", "Annual demand"], ...itemRows([500, 700, 900])]);
    await insert(hub, withItemList(hub, example, pick("Data!A1:B4")));
  });

  test("keeps a note beside its item, and asks before another item takes that row", async () => {
    enter("Plan list!Z5", "Call the buyer");
    enter("Data!B2", 600);
    await refresh();
    expect(valueAt("Plan list!Z5")).toBe("Call the buyer");
    enter("Data!A2", itemRows([700, 600]));
    await expectQuestion(/^Your own entries in Plan list!Z5 would stand beside other items/);
  });

  test("asks before a reference to an item's row comes to mean another item, but not about a column's sum", async () => {
    enter("Report!A1", [["=SUM('Plan list'!B5:B7)"], ["='Plan list'!B5"], ["='Plan list'!B7"]]);
    enter("Data!A2", itemRows([700, 500]));
    await expectQuestion(/^Report!A2 would refer to other figures/);
  });

  test("may be sorted, but a changed figure is the user's", async () => {
    const width = Math.max(...filledCells("Plan list").map(({ column }) => column));
    enter("Plan list!A5", pick(`Plan list!A5:${cellName(6, width)}`).cells.reverse());
    expect(await refresh()).toHaveProperty("said");
    enter("Plan list!B6", 999);
    await expectQuestion(/^Your own entries in column B of Plan list would be overwritten/);
  });

  test("finds its columns by their headers, and names one that has gone", async () => {
    insertBefore("column", "Data!B1");
    enter("Data!B1", [["Price"], [1], [2], [3]]);
    await refresh();
    expectClose(valueAt(beside("Total cost, all items")), hubCost([500, 700, 900]));
    insertBefore("column", "Data!B1");
    enter("Data!D1", "Returns");
    await expect(refresh()).rejects.toThrow("The column Annual demand is no longer in Data!A1:D4.");
  });

  test("is made again if its sheet has been deleted", async () => {
    const before = written();
    deleteSheet("Plan list");
    expect((await status()).message).toContain("has been deleted");
    await refresh();
    expect(written()).toEqual(before);
  });

  test("is made whole by the next Refresh, if Excel refuses half-way", async () => {
    enter(beside("Setup cost"), 500);
    book.refusesWriting = true;
    await expect(refresh()).rejects.toThrow("Excel could not do that.");
    book.refusesWriting = false;
    expect((await status()).state).toBe("stale");
    await refresh();
    expectClose(valueAt(beside("Total cost, all items")), hubCost([500, 700, 900], 500));
  });
});

test("a row inserted in a typed table becomes a row of the plan", async () => {
  await insert(freight, exampleDraft(freight));
  const [, first, second, ...others] = exampleDraft(freight).selections.products.cells;
  const { stored, find } = await thePlan();
  const { area } = find(`field${stored.fields.findIndex((field: any) => field.selection === "products")}`);
  const row = `Plan!${cellName(area.row + 1, 0)}`;
  insertBefore("row", row);
  enter(row, [["Gasket", 40, 2, 3]]);
  expect(await refresh()).toHaveProperty("said");
  const { cells } = (await reopened()).draft.selections.products;
  expect(cells.slice(1).map((each) => each.slice(0, 4))).toEqual(
    [first, ["Gasket", "40", "2", "3"], second, ...others].map((each) => each.slice(0, 4)),
  );
});

test("the loss of cells that the plan does not use stops nothing", async () => {
  enter("Old!A1", [[9], [12], [10]]);
  const unused = withSamples({ name: "leadTime", label: "Lead time" } as any, example, pick("Old!A1:A3"));
  await insert(hub, withSource(unused, "hubHolding", "unitCost", { kind: "cells", ...pick("Old!A1") }));
  deleteSheet("Old");
  expect((await refresh()).isWhole).toBe(true);
  expect((await thePlan()).stored.draft.ranges).toEqual([]);
});

test("Refresh names an analysis that a mistake keeps off the sheet, and refuses a mistake in the plan", async () => {
  await insert(hub, { ...example, extras: ["today"] });
  const { stored, find } = await thePlan();
  const { inputs, title } = hub.extras.find((extra) => extra.name === "today");
  const { area } = find(`field${stored.fields.findIndex((field: any) => field.key === inputs[0].name)}`);
  enter(`Plan!${cellName(area.row, area.column)}`, "tbd");
  expect(await refresh()).toMatchObject({ isWhole: false, said: expect.stringContaining(title) });
  expect(textIn((await reopened()).draft.entries[inputs[0].name])).toBe("tbd");

  enter(beside("Demand"), "lots");
  const before = written();
  await expect(refresh()).rejects.toThrow('The plan was not refreshed. Demand is "lots", but must be a number.');
  expect(written()).toEqual(before);
});
