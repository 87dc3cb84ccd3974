import { ORDER_PLAN } from "../../../functions";
import { weeklySales } from "../../taskpane/engine/support";
import { expectClose } from "../../support/cells";
import { useWorkbench } from "../support";
import { hubCost, itemRows } from "../../support/hub-example";
import { Keeper } from "./support";

const open = useWorkbench();
const FIRST = [500, 700, 900];
const ADDED = Array.from({ length: 20 }, (_, row) => 1000 + row);

async function withItems() {
  const bench = await open({ paneWidth: 320 });
  await bench.set("A1", [["Item", "Annual demand"], ...itemRows(FIRST)]);
  const planner = new Keeper(bench);
  return { bench, planner, total: () => planner.valueBeside("Total cost, all items") };
}

test("rows added to a plain range are noticed on the sheet, and Check extends the plan", async () => {
  const { bench, planner, total } = await withItems();
  await planner.insertHub("A1:B4");
  await bench.renameSheet("Sheet1", "Items");
  await bench.renameSheet("Supply hub list", "Bob's list");
  await bench.insert("columns", "Items!B1");
  await bench.set(
    "Items!A5",
    itemRows(ADDED).map(([name, demand]) => [name, null, demand]),
  );
  expect(await planner.warning("Supply hub")).toContain("leaves out");

  await planner.home();
  expect(await planner.text()).toContain('It leaves out 20 rows added to your data on "Items".');
  await planner.open("Check this workbook");
  expect(await planner.text()).toContain("and found 1 plan out of date.");
  await planner.look("plans check");
  await planner.press("Extend Supply hub");
  expect(await planner.text()).toContain("takes in the 20 rows that you added, and reads Items!A1:C24.");
  expectClose(await total(), hubCost([...FIRST, ...ADDED]));
  expect(await planner.warning()).not.toContain("leaves out");
  expect(await bench.sheetNames()).toEqual(["Items", "Supply hub", "Bob's list"]);
});

test("a plan on an Excel table follows it, and a row that is not planned says why", async () => {
  const { bench, planner, total } = await withItems();
  await bench.defineTable("Items", "A1:B4");
  await planner.insertHub("A1:B4");
  await bench.set("Sheet1!A5", [...itemRows(ADDED), ["New", "tbd"]]);
  await bench.calm();
  expectClose(await total(), hubCost([...FIRST, ...ADDED]));
  expect(await planner.valueBeside("Items that cannot be planned")).toBe(1);
  expect((await bench.values("'Supply hub list'!A28:K28"))[0]).toEqual(
    expect.arrayContaining(["New", "tbd", expect.stringContaining('"tbd", but must be a number')]),
  );
  await planner.home();
  await planner.press("Refresh Supply hub");
  expect(await bench.value("A5")).toMatch(/^23 items planned\..*\n1 item cannot be planned/);
});

test("a plan of values needs no add-in, warns once an input has changed, and is refreshed in place", async () => {
  const { bench, planner, total } = await withItems();
  await planner.insertHub("A1:B4", "Values");
  const formulas = (await bench.model()).sheets.flatMap(({ cells }) => cells.flatMap(({ formula }) => formula ?? []));
  expect(formulas.join()).not.toContain("SUPPLY");
  expect(await bench.value("A2")).toMatch(/Values as of \d+ \w+ \d{4}/);
  expectClose(await total(), hubCost(FIRST), 1e-6);
  expect(await planner.warning()).not.toContain("Out of date");

  // The sheet's own check cannot see that two values have changed places, but the pane can.
  await bench.set("Sheet1!B2", [[700], [500]]);
  await planner.home();
  expect(await planner.text()).toContain("Its inputs have changed since its values were made.");
  await planner.press(/^Share /);
  expect(await planner.text()).toContain("Its inputs have changed since its values were made.");
  await bench.set("Sheet1!B2", 600);
  expect(await planner.warning("Supply hub")).toContain("Out of date");
  await bench.set(await planner.cellBeside("Setup cost"), 500);
  await bench.set("'Supply hub list'!N5", "Call the buyer");
  await bench.set("'Supply hub list'!B6", 999);
  await planner.press("Refresh Supply hub");
  expect(await planner.text()).toContain("Your own entries in column B of Supply hub list would be overwritten.");
  expectClose(await total(), hubCost(FIRST), 1e-6);

  await planner.press("Update anyway");
  expectClose(await total(), hubCost([600, 500, 900], 500), 1e-6);
  expect(await bench.value("'Supply hub list'!N5")).toBe("Call the buyer");
  expect(await planner.warning()).not.toContain("Out of date");
  expect(await planner.text()).not.toContain("have changed");
});

test("What to order follows tables that gain a week and an item, and no spill is blocked", async () => {
  const bench = await open({ paneWidth: 320 });
  const planner = new Keeper(bench);
  const sales = weeklySales(["Bracket", "Hinge", "Latch"], 21);
  const stock = [
    ["Item", "Supplier", "On hand", "Lead time (weeks)"],
    ["Bracket", "Acme", 10, 1],
    ["Hinge", "Acme", 30, 2],
    ["Latch", "Borealis", 0, 2],
  ];
  const asText = (rows) =>
    rows.with(
      0,
      rows[0].map((header) => `'${header}`),
    );
  await bench.set("A1", asText(sales.map((row) => row.slice(0, -1))));
  await bench.defineTable("Sales", "A1:U4");
  await bench.addSheet("Stock");
  await bench.set("A1", stock.slice(0, 3));
  await bench.defineTable("Stock", "A1:D3");
  await planner.open("What to order");
  await planner.pick("Use my sales", "Sheet1!A1:U4");
  await planner.pick("Add my item list", "Stock!A1:D3");
  await planner.finish();

  await bench.set("Sheet1!V1", asText(sales.map((row) => row.slice(-1))));
  await bench.set("Stock!A4", stock.slice(3));
  await bench.calm();
  const expected = (ORDER_PLAN(sales as any, stock, "item,order_qty", 0.95) as any[][]).map(String).sort();
  const listed = async () => {
    const [headers, ...rows] = await bench.values("'What to order list'!A4:H7");
    const quantity = headers.findIndex((header) => /^Order( now| quantity)?\s\(units/.test(String(header)));
    return rows.map((row) => String([row[0], row[quantity]])).sort();
  };
  expect(await listed()).toEqual(expected);
  await bench.select("'What to order'!A1");
  await planner.expectNoErrorCells();
  expect(await planner.warning()).not.toContain("leaves out");

  await bench.set("Stock!A5", [
    ["New", "Acme", 5, 1],
    ["Late", "Acme", 5, "tbd"],
  ]);
  await planner.home();
  await planner.press("Refresh What to order");
  expect(await planner.text()).toContain("is up to date");
  expect(await listed()).toEqual(expected);
  expect((await bench.values("'What to order list'!A8:Z9")).map(String)).toEqual([
    expect.stringMatching(/^New,.*no forecast/),
    expect.stringMatching(/^Late,.*Lead time is "tbd", but must be a number/),
  ]);
  expect(await planner.cellBeside("Borealis", "By supplier")).toBeDefined();
});

test("a lane with more breaks runs into nothing, and Edit starts from that lane", async () => {
  const bench = await open({ paneWidth: 320 });
  const planner = new Keeper(bench);
  const lima = Array.from({ length: 30 }, (_, at) => ["Lima", 10 * at, 9 - 0.2 * at]);
  await bench.set("A1", [["Lane", "From", "Rate"], ["Oslo", 0, 2], ["Oslo", 50, 1.5], ...lima]);
  await planner.open("Freight schedule");
  await planner.pick("Use my own table", "Sheet1!A1:C33", "Rate card");
  await planner.group("Rate card").getByRole("button", { name: "Filter rows" }).click();
  await planner.choose({ "Filter 1: column": "Lane", "Filter 1: value": "Oslo" });
  await planner.finish();
  const oslo = await planner.valueBeside("Total cost");

  const lane = (await bench.values("B1:B200")).flat().indexOf("Oslo") + 1;
  await bench.set(`B${lane}`, "Lima");
  await bench.calm();
  await planner.expectNoErrorCells();
  const live = await planner.valueBeside("Total cost");
  expect(live).toBeGreaterThan(Number(oslo));
  await planner.home();
  await planner.press("Edit Freight schedule");
  expect(await planner.chosen("Filter 1: value")).toBe("Lima");
  await planner.next("Review");
  await planner.next("Insert");
  await planner.press("Update sheet");
  expect(await planner.text()).toContain("is up to date");
  expectClose(await planner.valueBeside("Total cost"), live);
});
