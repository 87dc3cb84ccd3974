/** Three jobs from a planner's own sales to a live sheet. The fourth is in ordering.test.ts. */
import { beside, shopSales } from "../../support/sales";
import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();
const SALES = shopSales();

async function startFrom(title: string, sales: any[][]) {
  const bench = await open({ paneWidth: 320 });
  const planner = new Planner(bench);
  await bench.set("A1", sales);
  await planner.open(title);
  await planner.pick("Use my sales", "Sheet1!B2");
  return { bench, planner };
}

/** The first rows of a list's sheet, by column. A header's unit is left off. */
async function listOn({ bench }: Planner, sheet: string): Promise<Record<string, any[]>> {
  const rows = await bench.values(`'${sheet}'!A1:Z15`);
  const [headers, ...items] = rows.slice(rows.findIndex(([first]) => first === "Item"));
  const columnAt = (at: number) => items.slice(0, SALES.length - 1).map((row) => row[at]);
  return Object.fromEntries(
    headers.map((header, at) => [String(header).replaceAll("\n", " ").replace(/ \(.*/, ""), columnAt(at)]),
  );
}

test("weekly sales and a fill rate lead to each item's min and max, with the replay beside the promise", async () => {
  // MIN and MAX are each row's least and greatest sale, and no stock limits.
  const extremes = (sold: number[]) => [Math.min(...sold), Math.max(...sold)];
  const sales = SALES.map((row, at) => [...row, ...(at ? extremes(row.slice(1)) : ["MIN", "MAX"])]);
  const { bench, planner } = await startFrom("Supply hub", sales);
  await planner.fill({ "Fill rate": "99%", "Dispatch about every": "7", "Lead time": "10" });
  await planner.next("Review");
  expect(await planner.text()).toMatch(/1 slow or lumpy item falls .*: Lumpy\. Plan such items with "What to order"/);
  expect(await planner.text()).not.toContain("example");
  await planner.pane.getByRole("img", { name: "Replayed stock of P1" }).waitFor();
  await planner.expectAccessible();
  const { Plan } = await planner.figures();

  await planner.insert();
  await planner.expectNoErrorCells();
  const list = await listOn(planner, "Supply hub list");
  expect(list["Maximum to agree"][0]).toBeCloseTo(Number(Plan["Maximum to agree"]), 4);
  expect(list["Promise kept"].slice(0, 4)).toEqual(["Yes", "Yes", "Yes", "No"]);

  await bench.set(await planner.cellBeside("Fill rate"), 0.999);
  await bench.calm();
  const raised = await listOn(planner, "Supply hub list");
  expect(raised["Minimum to agree"][0]).toBeGreaterThan(list["Minimum to agree"][0]);
});

test("sales, a fill rate and slow, scattered deliveries lead to a joint lot size with overtaking", async () => {
  const { bench, planner } = await startFrom("Joint lot size", beside(SALES, { "Unit cost": () => 300 }));
  const day = (serial: number) => new Date(Date.UTC(2025, 0, serial)).toISOString().slice(0, 10);
  const orders = Array.from({ length: 30 }, (_, at) => [day(7 * at), day(7 * at + 40 + ((at * at * 37) % 180))]);
  await bench.addSheet("Orders");
  await bench.set("A1", [["PO sent date", "Delivered date"], ...orders]);
  await planner.field("Plan just one item").check();
  await planner.choose({ "Delivery time: given as": "Fit from dates" });
  await planner.pick("Select dates", "Orders!A1:B31");
  await planner.next("Review");
  const inTurn = (await planner.figures()).Plan;
  await planner.button("Let orders overtake").click();
  await planner.settled();
  const { Plan } = await planner.figures();
  expect(Plan["Reorder point"]).toBeLessThan(Number(inTurn["Reorder point"]));
  expect(Plan["Demand met from stock"]).toBeCloseTo(0.98, 3);

  await planner.insert();
  await planner.expectOnSheet({ Plan });
  await planner.expectNoErrorCells();
});

test("sales with each item's price break, pack and minimum order lead to reorder levels", async () => {
  const from = (values: number[]) => (row: number) => values[row - 1] ?? "";
  const { bench, planner } = await startFrom(
    "Reorder levels",
    beside(SALES, {
      "Unit cost": () => 40,
      "Lead time (days)": () => 21,
      Pack: from([25]),
      MOQ: from([0, 400]),
      "Break qty": from([0, 0, 300]),
      "Break price": from([0, 0, 36]),
    }),
  );
  await planner.next("Review");
  expect(await planner.text()).toContain("A price break is worth taking for 1 item.");
  await planner.expectAccessible();

  await planner.insert();
  await planner.expectNoErrorCells();
  const list = await listOn(planner, "Reorder levels list");
  // P1's economic order quantity is √(2 × 520 × 60 / 8) = 88, between packs of 75 and 100.
  expect(list["Order quantity"].slice(0, 3)).toEqual([100, 400, 300]);
  expect(list["Price paid"].slice(0, 3)).toEqual([40, 40, 36]);

  await bench.set("Sheet1!E3", 500);
  await bench.calm();
  expect((await listOn(planner, "Reorder levels list"))["Order quantity"][1]).toBe(500);
});
