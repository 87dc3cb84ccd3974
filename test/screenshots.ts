// usage: npm run screenshot      Retakes the pictures of the docs.
import { ITEMS, WEEKS } from "../workbench/sample/shop";
import { launchBrowser } from "./browser/support/browser";
import { Workbench } from "./browser/support/workbench";
import { Driver } from "./browser/wizards/driver";
import { fromRoot } from "../scripts/build/paths";
import { serveWorkbench } from "../scripts/workbench-server";

const image = (name: string) => fromRoot("docs", "images", `${name}.png`);
const NARROW = { paneWidth: 320, viewport: { width: 1160, height: 800 } };

async function sample(bench: Workbench) {
  await bench.pane.getByText("Supply hub").first().waitFor();
  await bench.select("H7");
  await bench.calm();
  await bench.screenshot(image("workbench"));
}

async function guide(bench: Workbench) {
  const planner = new Driver(bench);
  const weeks = Array.from({ length: WEEKS }, (_, week) => `Week ${week + 1}`);
  await bench.addSheet("Sales");
  await bench.set("A1", [["Item", ...weeks], ...ITEMS.map(({ name, sales }) => [name, ...sales])]);
  await bench.addSheet("Stock");
  await bench.set("A1", [
    ["Item", "Supplier", "Lead time (weeks)", "On hand", "On order", "Unit cost", "Pack"],
    ...ITEMS.map((item) => [
      item.name,
      item.supplier,
      item.leadTime,
      item.onHand,
      item.onOrder,
      item.unitCost,
      item.pack,
    ]),
  ]);
  await planner.button(/^What to order /).waitFor();
  await bench.screenshot(image("guide-home"), "pane");

  await planner.open("What to order");
  await planner.pick("Use my sales", "Sales!B2");
  await planner.pick("Add my item list", "Stock!B2");
  await planner.fill({ "Overall fill rate": "97%" });
  await planner.group("Sales").evaluate((group) => group.closest(".content")!.scrollTo(0, 0));
  await bench.screenshot(image("guide-inputs"), "pane");

  await planner.next("Review");
  await bench.screenshot(image("guide-review"), "pane");

  await planner.insert();
  await bench.page.setViewportSize({ width: 1400, height: 1200 });
  await bench.page.waitForTimeout(1000);
  await bench.page.screenshot({ path: image("guide-sheet"), clip: { x: 0, y: 130, width: 1060, height: 1000 } });
}

async function sharing(bench: Workbench) {
  const planner = new Driver(bench);
  const formula = '=SUPPLY.HUB_MINMAX(A1:A3, 20, 720, 10, 5, 80, 240, B1:B3, 10, "dispatch_qty")';
  await bench.set("A1", [
    [4000, 80, formula],
    ["tbd", 80],
    [1800, 4],
  ]);
  await bench.calm();
  await planner.button(/^Check this workbook/).click();
  await planner.button("Sheet1!C2").first().waitFor();
  await planner.settled();
  await bench.screenshot(image("check"), "pane");

  await planner.button("Home").click();
  await planner.button(/^Share/).click();
  await planner.button("Make a copy").click();
  await planner.button("Open anyway").waitFor();
  await bench.screenshot(image("share"), "pane");
}

const server = await serveWorkbench({ root: fromRoot() });
const browser = await launchBrowser();
try {
  await sample(
    await Workbench.open(browser, server.url, { workbook: "sample", viewport: { width: 1440, height: 870 } }),
  );
  await guide(await Workbench.open(browser, server.url, NARROW));
  await sharing(await Workbench.open(browser, server.url, { ...NARROW, viewport: { width: 1160, height: 700 } }));
} finally {
  await Promise.all([browser.close(), server.close()]);
}
