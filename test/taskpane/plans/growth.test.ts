import { book, defineTable, emptyBook, enter, insert, insertBefore, pick, refresh, status, written } from "./support";
import { areaName } from "../../../workbook/address";
import { withItemList, withOwnHistory, withSamples, withTable } from "../../../taskpane/engine/draft/choosing";
import { historyInputOf, inputsOf, withEntry, withSource } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { WIZARDS } from "../../../taskpane/wizards";
import { weeklySales } from "../engine/support";

beforeEach(emptyBook);

const titled = (title: string) => WIZARDS.find((wizard) => wizard.title === title);
const [hub, freight] = ["Supply hub", "Freight schedule"].map(titled);
const inputOf = (wizard, test) => inputsOf(wizard).find(test) as any;
const tablesOf = (wizard) => inputsOf(wizard).filter(({ kind }) => kind === "table") as any[];
const addressOf = (rows) =>
  `Data!${areaName({ row: 0, column: 0, rowCount: rows.length, columnCount: rows[0].length })}`;

/** Sales under the names, and of about the size, that suit the rest of a wizard's example. */
function salesFor(wizard, weeks = 30) {
  const table = tablesOf(wizard).find(({ columns }) => columns.some(({ forecast }) => forecast));
  const names = table?.example.map(([name]) => name) ?? ["Bracket", "Hinge", "Latch"];
  return weeklySales(names, weeks, wizard.period?.unit === "week" ? 1000 : 10);
}

const asLines = ([[, ...dates], ...rows]: any[][]) => [
  ["Date", "Item", "Quantity"],
  ...dates.flatMap((date, week) => rows.map((row) => [date, row[0], row[1 + week]])),
];
const asRange = ({ columns, example }) => [
  columns.map(({ label }) => label),
  ...example.map((row) => columns.map((_, at) => row[at] ?? "")),
];
const fitted = (wizard, input, form) => (picked) =>
  withSamples(input, withEntry(exampleDraft(wizard), input.name, { form }), picked);

const ITEMS = [["Item", "Annual demand"], ...[500, 700, 900, 1100].map((demand) => [`P${demand}`, demand])];
const STOCK = [["Item", "On hand"], ...["Bracket", "Hinge", "Latch"].map((name, at) => [name, 900 * at])];
const jels = titled("Joint lot size");
const leadTime = inputOf(jels, ({ kind, measure }) => kind === "distribution" && measure.time === "duration");
const DAYS = [9, 12, 10, 14, 8, 11, 13, 10, 9, 15, 12, 19];

/** Each plan is made without the last `rows` or `columns` of its data. */
const CASES: { name: string; wizard; data: any[][]; rows?: number; columns?: number; draftOf(picked): any }[] = [
  ...WIZARDS.filter(historyInputOf).flatMap((wizard) => {
    const draftOf = (picked) => withOwnHistory(wizard, exampleDraft(wizard), picked);
    const data = salesFor(wizard);
    return [
      { name: "new weeks of sales", wizard, data, columns: 2, draftOf },
      { name: "new invoice lines", wizard, data: asLines(data), rows: 2 * (data.length - 1), draftOf },
      ...(wizard.itemList ? [{ name: "a new item and a new week", wizard, data, rows: 1, columns: 1, draftOf }] : []),
    ];
  }),
  ...WIZARDS.flatMap((wizard) =>
    // A chain that lacks a stage cannot be planned, whereas one that lacks a link can.
    tablesOf(wizard)
      .filter(({ name }) => name !== "stages")
      .map((table) => ({
        name: `a new row of ${table.label}`,
        wizard,
        data: asRange(table),
        rows: 1,
        draftOf: (picked) => withTable(wizard, table, exampleDraft(wizard), picked),
      })),
  ),
  {
    name: "new items",
    wizard: hub,
    data: ITEMS,
    rows: 2,
    draftOf: (picked) => withItemList(hub, exampleDraft(hub), picked),
  },
  {
    name: "new stock",
    wizard: WIZARDS[0],
    data: STOCK,
    rows: 1,
    draftOf(picked) {
      enter("Sales!A1", salesFor(WIZARDS[0]));
      const sold = withOwnHistory(WIZARDS[0], exampleDraft(WIZARDS[0]), pick("Sales!A1:AE4"));
      return withItemList(WIZARDS[0], sold, picked);
    },
  },
  {
    name: "new lead times, down the sheet",
    wizard: jels,
    data: [["Days"], ...DAYS.map((days) => [days])],
    rows: 2,
    draftOf: fitted(jels, leadTime, "history"),
  },
  {
    name: "new lead times, across it",
    wizard: jels,
    data: [DAYS],
    columns: 2,
    draftOf: fitted(jels, leadTime, "history"),
  },
  {
    name: "new deliveries",
    wizard: jels,
    data: [["Order date", "Delivery date"], ...DAYS.map((days, at) => [45_000 + 30 * at, 45_000 + 30 * at + days])],
    rows: 2,
    draftOf: fitted(jels, leadTime, "dates"),
  },
  {
    name: "new intervals",
    wizard: freight,
    data: [[2], [4], [8], [1]],
    rows: 1,
    draftOf: (picked) => withSource(exampleDraft(freight), "intervals", "value", { kind: "cells", ...picked }),
  },
];

test("every wizard has a case", () => {
  expect(new Set(CASES.map(({ wizard }) => wizard)).size).toBe(WIZARDS.length);
});

test.each(CASES)("$wizard.title takes in $name, and is then the plan of all the data", async (each) => {
  const { wizard, data, rows = 0, columns = 0, draftOf } = each;
  enter("Data!A1", data);
  await insert(wizard, draftOf(pick(addressOf(data))));
  const expected = written();

  emptyBook();
  const first = data.slice(0, data.length - rows).map((row) => row.slice(0, row.length - columns));
  enter("Data!A1", first);
  await insert(wizard, draftOf(pick(addressOf(first))));
  expect(await status()).toEqual({ state: "current" });
  enter("Data!A1", data);
  const gain = [rows && `${rows} rows?`, columns && `${columns} columns?`].filter(Boolean).join(" and ");
  expect(await status()).toEqual({ state: "grown", message: expect.stringMatching(`^It leaves out ${gain} added`) });
  expect((await refresh()).said).toContain(`and reads ${addressOf(data)}.`);
  expect(written()).toEqual(expected);
  expect(await status()).toEqual({ state: "current" });
});

describe("a list", () => {
  const insertItems = (address: string, asValues = false) =>
    insert(hub, withItemList(hub, exampleDraft(hub), pick(address)), { asValues });
  beforeEach(() => enter("Data!A1", ITEMS));

  test("that was cut short on purpose is left so, and takes in only the rows inserted at its end", async () => {
    expect((await insertItems("Data!A1:B3")).said).toContain("It does not read Data!A4:B4, right below the cells");
    enter("Data!A6", [["P1", 1]]);
    insertBefore("row", "Data!A4");
    insertBefore("row", "Data!A4");
    expect(await status()).toEqual({ state: "current" });
    enter("Data!A4", [["P800", 800]]);
    expect((await refresh()).said).toContain("takes in the 1 row that you added, and reads Data!A1:B4.");
  });

  test("ends at an empty row", async () => {
    await insertItems("Data!A1:B5");
    enter("Data!A7", "Prices as of May");
    expect(await status()).toEqual({ state: "current" });
  });

  test("in a table is followed by formulas, until the table stops growing or is no table any more", async () => {
    defineTable("Items", "Data!A1:B5");
    await insertItems("Data!A1:B5");
    expect(written().join()).toContain("Items[Annual demand]");
    enter("Data!A6", [["P1", 100]]);
    expect((await status()).state).toBe("grown");
    defineTable("Items", "Data!A1:B6");
    expect(await status()).toEqual({ state: "current" });
    book.tables = [];
    expect((await status()).state).toBe("grown");
  });

  test("in a table puts values out of date as it grows", async () => {
    defineTable("Items", "Data!A1:B5");
    await insertItems("Data!A1:B5", true);
    enter("Data!A6", [
      ["P1", 100],
      ["New", "tbd"],
    ]);
    defineTable("Items", "Data!A1:B7");
    expect((await status()).state).toBe("stale");
    await refresh();
    expect(written().join()).toMatch(/5 items planned.*Plan list!\w+10 [^,]*"tbd", but must be a number/s);
  });
});

test("a week inserted between the sales and what stands beside them is taken in", async () => {
  const sales = salesFor(hub);
  enter(
    "Data!A1",
    sales.map((row, at) => [...row.slice(0, -1), at ? "Checked" : "Remark"]),
  );
  await insert(hub, withOwnHistory(hub, exampleDraft(hub), pick("Data!A1:AD4")), { asValues: false });
  expect(await status()).toEqual({ state: "current" });
  insertBefore("column", "Data!AE1");
  enter("Data!A1", sales);
  expect((await refresh()).said).toContain("takes in the 1 column that you added, and reads Data!A1:AE4.");
});
