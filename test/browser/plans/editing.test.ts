import { strFromU8, unzipSync } from "fflate";
import { shareableCopy } from "../../../workbook/share/shareable-copy";
import { supplyPlanner } from "../../../workbook/share/supply-planner";
import { expectClose } from "../../support/cells";
import { useWorkbench } from "../support";
import { hubCost } from "../../support/hub-example";
import { Keeper } from "./support";

const open = useWorkbench();
const start = async (options = {}) => {
  const bench = await open({ paneWidth: 320, ...options });
  return { bench, planner: new Keeper(bench) };
};

test("Edit starts from the sheet, wherever it has gone, and an update keeps the user's cells or asks", async () => {
  const { bench, planner } = await start();
  await planner.insertHub();
  const [demand, total] = [await planner.cellBeside("Demand"), await planner.cellBeside("Total cost")];
  await bench.set(demand, "=2*3000");
  await bench.set(total.replace("B", "F"), "Agreed with Bob");
  await bench.set("Sheet1!A1", `='Supply hub'!${total}`);
  await bench.renameSheet("Supply hub", "Bob's hub");
  await bench.moveSheet("Bob's hub", 0);
  await bench.calm();
  await bench.openFile({ name: "saved.xlsx", mimeType: "", buffer: Buffer.from(await bench.save()) });

  await planner.home();
  expect(await planner.text()).toContain("Its figures have changed");
  await planner.look("plans home");
  await planner.expectAccessible();
  await planner.press("Edit Bob's hub");
  expect(await planner.field("Demand").inputValue()).toBe("6000");
  await planner.fill({ "Setup cost": "500" });
  await planner.next("Review");
  await planner.next("Insert");
  await planner.press("Update sheet");
  expect(await planner.text()).toContain(`The plan on the sheet "Bob's hub" is up to date.`);
  expect(await bench.sheetNames()).toEqual(["Bob's hub", "Sheet1"]);
  expectClose(await bench.value("Sheet1!A1"), hubCost([6000], 500));
  expect(await bench.formula(demand)).toBe("=2*3000");
  expect(await bench.value(total.replace("B", "F"))).toBe("Agreed with Bob");
  expect(await planner.warning()).not.toContain("changed");
  expect((await bench.model()).sheets[0].charts).toHaveLength(1);

  // With a row inserted, the plan's own layout would put another figure under the user's reference.
  await bench.insert("rows", "A8");
  await planner.home();
  expect(await planner.pane.locator(":focus").getAttribute("aria-label")).toBe("Edit Bob's hub");
  await planner.press("Refresh Bob's hub");
  expect(await planner.text()).toContain("Sheet1!A1 would refer to other figures than now.");
  expect(await planner.text()).not.toContain("overwritten");
  await planner.look("plans question");
  await planner.expectAccessible();
  await planner.press("Use a new sheet");
  expect(await bench.activeSheet()).toBe("Bob's hub (2)");
  expectClose(await planner.valueBeside("Total cost"), hubCost([6000], 500));
  expectClose(await bench.value("Sheet1!A1"), hubCost([6000], 500));

  const { bytes } = shareableCopy(await bench.save(), supplyPlanner([]));
  const parts = Object.values(unzipSync(bytes)).map((part) => strFromU8(part));
  expect(parts.join()).not.toMatch(/_SupplyPlanner_|plan\.[0-9a-f]{8}|madeAt/);
});

test("a draft outlives a reload, damaged or newer settings harm nothing, and a deleted plan is forgotten", async () => {
  const { bench, planner } = await start();
  await bench.set("A1", 900);
  await planner.open("Supply hub");
  await planner.pick("Pick Demand from the sheet", "A1");
  await planner.fill({ "Setup cost": "500" });
  await bench.reloadPane();
  await planner.field("Setup cost").waitFor();
  await planner.finish();
  expectClose(await planner.valueBeside("Total cost"), hubCost([900], 500));

  const [[key, stored]] = Object.entries<any>((await bench.model()).settings);
  for (const [value, said] of [
    [stored.replace('"version":1', '"version":2'), "A newer Supply Planner made this plan."],
    [stored.slice(0, 200), "stored settings are damaged"],
  ]) {
    await bench.setSetting(key, value);
    await planner.home();
    expect(await planner.text()).toContain(said);
    expect(await planner.button(/^(Edit|Refresh) /).count()).toBe(0);
  }
  await planner.expectAccessible();
  await bench.set("Sheet1!A1", 1200);
  await bench.calm();
  expectClose(await planner.valueBeside("Total cost"), hubCost([1200], 500));

  await bench.setSetting(key, stored);
  await bench.deleteSheet("Supply hub");
  await planner.home();
  expect(await planner.text()).not.toContain("Plans in this workbook");
  await planner.open("Joint lot size");
  await planner.next("Review");
  await planner.insert();
  expect(Object.keys((await bench.model()).settings)).toEqual([expect.not.stringContaining(key)]);
});

test("a sheet survives a refused chart, and is calculated although calculation is manual", async () => {
  const { bench, planner } = await start({ noChartsOrPrinting: true, manual: true });
  await planner.insertHub();
  expect(await planner.text()).toMatch(
    /did not take a chart.*did not take the print settings.*set to manual, so press F9/,
  );
  expectClose(await planner.valueBeside("Total cost"), hubCost([4000]));
  expect(await bench.value("A5")).toContain("Dispatch 182 units");
});
