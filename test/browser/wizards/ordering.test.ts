import { HISTORY, ORDER_PLAN } from "../../../functions";
import { asInNode, useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();

const CODES = ["85099B", 22423, "POST", 21212, "84879A", 20725, 47566, 22720];
const FIRST_MONDAY = 45_663;

/** Twenty weeks of made-up invoice lines, on weekdays, with a return now and then. */
const LINES = [
  ["InvoiceNo", "StockCode", "Quantity", "InvoiceDate", "UnitPrice"],
  ...Array.from({ length: 140 }, (_, day) => day)
    .filter((day) => day % 7 < 5)
    .flatMap((day) =>
      CODES.filter((_, item) => (day * 11 + item * item) % (2 + item) < 2).map((code, at) => [
        545_000 + day,
        code,
        day % 47 === 46 ? -2 : 3 + ((day * day + 5 * at) % 17),
        new Date(Date.UTC(1899, 11, 30 + FIRST_MONDAY + day)).toISOString().slice(0, 10),
        1.25,
      ]),
    ),
];
const STOCK = [
  ["SKU", "Supplier", "On hand", "Lead time (days)", "Unit cost", "Min", "Max", "Scrap"],
  ...CODES.map((code, at) => [
    code,
    ["Acme", "Borealis"][at % 2],
    [20, 900, 70, 0, 75, 40, 55, 30][at],
    7 + 7 * (at % 3),
    1 + at,
    60,
    150,
    0.02,
  ]),
];
const IN_WEEKS = STOCK.map((row: any[], at) => row.with(3, at ? row[3] / 7 : "Lead time"));
const planned = (fillRate: number, items = IN_WEEKS) =>
  (ORDER_PLAN(HISTORY(LINES) as any, items, "urgency,item,supplier,status,order_qty,order_value", fillRate) as any[][])
    .sort(([a], [b]) => a - b)
    .map((row) => row.slice(1));

test("invoice lines and a stock table lead to an order list that follows the stock", async () => {
  const bench = await open({ paneWidth: 320, dark: true });
  const planner = new Planner(bench);
  await bench.set("A1", LINES);
  await bench.addSheet("Stock");
  await bench.set("B2", STOCK.with(4, STOCK[4].with(2, "count")));
  await planner.open("What to order");
  await planner.pick("Use my sales", "Sheet1!C9");
  expect(await planner.group("Sales").innerText()).toContain("8 items over 20 weeks");
  await planner.pick("Add my item list", "Stock!C3");
  expect(await planner.chosen("On hand: column")).toBe("On hand");
  expect(await planner.pane.locator(".example-mark").count()).toBe(1);
  expect(await planner.group("Item list").innerText()).toContain('Not used: "Scrap".');
  await planner.look("ordering 1 inputs");
  await planner.expectAccessible();

  // The bad cell is named, and one click away.
  await planner.next("Review");
  expect(await planner.text()).toContain('21212: On hand is "count", but must be a number.');
  await planner.button("Go to Stock!D6").click();
  await planner.settled();
  expect(await bench.selection()).toMatch(/Stock'?!\$?D\$?6$/);
  await bench.set("Stock!D6", 0);
  await planner.button("Read my cells again").click();
  await planner.settled();

  // Choosing a fill rate plans for it, and makes it the user's own.
  await planner.pane.getByRole("radio", { name: /^98%/ }).check();
  await planner.settled();
  expect(await planner.text()).not.toMatch(/example|cannot be planned/);
  const expected = planned(0.98);
  const list = planner.pane.getByRole("list", { name: "Order list" });
  expect(await list.locator("> li > button > strong:first-child").allInnerTexts()).toEqual(
    expected.slice(0, 6).map(([item]) => String(item)),
  );
  await planner.field("Find an item or a supplier").fill("22423");
  await list.getByRole("button", { name: /^22423 Surplus/ }).click();
  await planner.pane.getByRole("img", { name: "22423: sales and forecast" }).waitFor();
  await planner.field("Find an item or a supplier").fill("");
  await planner.settled();
  expect(await planner.text()).toMatch(/the textbook rule needs[^]*Today's min and max would have served/);
  await planner.look("ordering 2 review");
  await planner.expectAccessible();
  const reviewed = await planner.figures();

  await planner.insert();
  await planner.expectOnSheet(reviewed);
  await planner.expectNoErrorCells();
  const acme = expected.filter(([, supplier]) => supplier === "Acme").reduce((sum, row) => sum + row[4], 0);
  expect(await bench.value((await planner.cellBeside("Acme", "By supplier")).replace("B", "D"))).toBeCloseTo(acme, 6);
  expect(await bench.values("'What to order list'!A5:E12")).toEqual(asInNode(expected));

  await bench.set("Stock!D4", 0);
  await bench.calm();
  const emptied = planned(0.98, IN_WEEKS.with(2, IN_WEEKS[2].with(2, 0)));
  expect(emptied).not.toEqual(expected);
  expect(await bench.values("'What to order list'!A5:E12")).toEqual(asInNode(emptied));

  // Explain finds the item of the selected row, though the list is sorted.
  const [item, , , quantity] = emptied[1];
  await planner.button("Home").click();
  await planner.open("Explain this cell");
  await bench.select("'What to order list'!D6");
  await planner.pane.getByRole("img", { name: `${item}: sales and forecast` }).waitFor();
  await planner.settled();
  expect(await planner.text()).toContain(`so order ${quantity} units.`);
  await planner.expectAccessible();
}, 300_000);

test("Next is two keys away, on every step", async () => {
  const bench = await open({ paneWidth: 320 });
  const planner = new Planner(bench);
  await planner.open("What to order");
  for (const step of ["Review", "Insert"]) {
    for (const key of ["Tab", "Enter", "Enter"]) await bench.page.keyboard.press(key);
    await planner.pane.locator("[aria-current=step]", { hasText: step }).waitFor();
  }
});
