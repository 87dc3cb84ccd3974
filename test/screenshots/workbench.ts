// usage: npm run screenshot      Retakes the picture of the workbench that the README shows.
import { launchBrowser } from "../browser/support/browser";
import { Workbench } from "../browser/support/workbench";
import { fromRoot } from "../../scripts/build/paths";
import { serveWorkbench } from "../../scripts/workbench-server";

const server = await serveWorkbench({ root: fromRoot() });
const browser = await launchBrowser();
try {
  const bench = await Workbench.open(browser, server.url, {
    workbook: "sample",
    viewport: { width: 1440, height: 870 },
  });
  await bench.pane.getByText("Supply hub").first().waitFor();
  await bench.select("H7");
  await bench.calm();
  await bench.screenshot(fromRoot("docs", "images", "workbench.png"));
} finally {
  await Promise.all([browser.close(), server.close()]);
}
