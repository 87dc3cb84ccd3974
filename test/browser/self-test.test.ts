import { button, HUB, openPage } from "./share/support";
import { useWorkbench, type Workbench } from "./support";
import { Planner } from "./wizards/planner";

const open = useWorkbench();

async function selfTest(bench: Workbench) {
  await openPage(bench, "Self-test");
  await button(bench, "Run the self-test").click();
  const report = await bench.pane.getByLabel("Report").inputValue({ timeout: 90_000 });
  return { report, notPassed: report.split("\n").filter((line) => /^(FAILED|skipped)/.test(line)) };
}

test("every check passes, the workbook is left as it was, and the report holds none of it", async () => {
  const bench = await open({ excel: "mac", paneWidth: 320 });
  await bench.addSheet("Secret");
  await bench.set("A1", [[31415, null, HUB], ["secret"], [1800]]);
  await bench.calm();
  const before = await bench.model();
  const { report, notPassed } = await selfTest(bench);
  expect(notPassed).toEqual([]);
  expect(report).toMatch(/^Excel: Mac 16.*^APIs: ExcelApi 1\.12.*^passed: A shared copy is made/ms);
  expect(report).not.toMatch(/secret|31415/i);
  expect(await bench.model()).toEqual(before);
  expect(await bench.createdWorkbooks()).toEqual([]);
  await new Planner(bench).expectAccessible();
});

test("on the web, in manual calculation, it names what Excel refuses and goes on", async () => {
  const bench = await open({ excel: "web", manual: true, noChartsOrPrinting: true });
  const { notPassed } = await selfTest(bench);
  expect(notPassed).toEqual([
    expect.stringMatching(/^FAILED: A chart is added\. .*not supported/),
    expect.stringMatching(/^FAILED: Printing is set up/),
    expect.stringMatching(/^skipped: A shared copy is made/),
  ]);
  expect(await bench.sheetNames()).toEqual(["Sheet1"]);
});
