// usage: npm run screenshot      Retakes the pictures of docs/guide.md.
import { launchBrowser } from "../browser/support/browser";
import { Workbench } from "../browser/support/workbench";
import { Driver } from "../browser/wizards/driver";
import { fromRoot } from "../../scripts/build/paths";
import { serveWorkbench } from "../../scripts/workbench-server";

const image = (name: string) => fromRoot("docs", "images", `guide-${name}.png`);

const server = await serveWorkbench({ root: fromRoot() });
const browser = await launchBrowser();
try {
  const bench = await Workbench.open(browser, server.url, { paneWidth: 320, viewport: { width: 1160, height: 740 } });
  const planner = new Driver(bench);
  await bench.set("A1", [
    ["Part", "Usage/wk", "Min", "Max", "Unit cost"],
    ["Bracket", 77, 80, 240, 50],
    ["Housing", 310, 400, 1200, 18],
    ["Seal", 1500, 2000, 6000, 2],
  ]);
  await planner.button(/^Supply hub /).waitFor();
  await bench.screenshot(image("home"), "pane");

  await planner.open("Supply hub");
  await planner.pick("Plan a list of items", "A1:E4");
  await bench.screenshot(image("inputs"), "pane");

  await planner.button("Plan one item").click();
  await planner.fill({ Demand: "77" });
  await planner.choose({ "Demand: time unit": "per week" });
  await planner.next("Review");
  await bench.screenshot(image("review"), "pane");

  await planner.insert();
  await bench.page.setViewportSize({ width: 1160, height: 1200 });
  await bench.page.waitForTimeout(1000);
  await bench.page.screenshot({ path: image("sheet"), clip: { x: 0, y: 100, width: 840, height: 1030 } });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
