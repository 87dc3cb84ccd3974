import { beside, shopSales } from "../../support/sales";
import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();

test("a live list says why a row is not planned, also of a cell that is spoilt later", async () => {
  const bench = await open();
  const planner = new Planner(bench);
  await bench.set("A1", beside(shopSales(), { "Lead time (days)": (row) => (row === 1 ? "tbd" : 14) }));
  await planner.open("Reorder levels");
  await planner.pick("Use my sales", "C3");
  await planner.next("Review");
  await planner.insert();
  expect(await bench.value("A5")).toContain('P1: Lead time is "tbd", but must be a number.');

  await bench.set("Sheet1!B3", "ask");
  await bench.calm();
  const [headers, ...rows] = await bench.values("'Reorder levels list'!A4:AD9");
  expect(rows.map((row) => row[headers.lastIndexOf("Notes")])).toEqual([
    'Not planned: Lead time is "tbd", but must be a number.',
    'Not planned: Lead time is "ask", but must be a number.',
    expect.not.stringContaining("Not planned"),
    expect.not.stringContaining("Not planned"),
    expect.stringContaining("no recent sales"),
  ]);
});
