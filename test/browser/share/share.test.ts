import { readFileSync } from "node:fs";
import { danglingPaths, readSheets, unpack, valuesOf } from "../../support/xlsx";
import { useWorkbench } from "../support";
import { Planner } from "../wizards/planner";
import { button, HUB, insertExample, openPage, shareWorkbook } from "./support";

const open = useWorkbench();
const formulasOf = (cells) => Object.values<any>(cells).flatMap(({ formula }) => formula ?? []);

test("an inserted plan is shared with its values, and the original stays live", async () => {
  const bench = await open();
  const sheet = await insertExample(bench, "HUB_MINMAX");
  await bench.addSheet("Bob's sums");
  await bench.set("A1", [[4000], [6500], [1800]]);
  await bench.set("C1", [[HUB, null, "=SUM(C1#)"]]);
  await bench.calm();
  const original = await bench.save();

  const copy = await shareWorkbook(bench);
  const [before, after] = [original, copy].map(readSheets);
  expect(formulasOf(before[sheet]).join()).toContain("_xldudf_SUPPLY_HUB_MINMAX(");
  for (const name of Object.keys(before)) expect(valuesOf(after[name])).toEqual(valuesOf(before[name]));
  expect(formulasOf(after[sheet])).toEqual([]);
  expect(after["Bob's sums"].D3.value).toBe(await bench.value("D3"));
  expect(formulasOf(after["Bob's sums"])).toEqual(["SUM(C1:D3)"]);
  expect(Object.values(valuesOf(after["Frozen formulas"]))).toEqual(expect.arrayContaining([sheet, "C1:D3", HUB]));
  expect(Object.values(unpack(copy)).join()).not.toMatch(/_xldudf_|webextension/);
  expect(danglingPaths(copy)).toEqual([]);
  expect(await bench.save()).toEqual(original);
  // The grid measures empty rows far below in its own time, which must not show in the file.
  expect(Object.values(unpack(original)).join()).not.toMatch(/<row r="\d{3}/);
});

test("the sample that the build makes is the workbench's, and its copy keeps the charts", async () => {
  const bench = await open({ workbook: "sample" });
  const built = readFileSync("build/sample.xlsx");
  const copy = await shareWorkbook(bench);
  const near = (value) => (typeof value === "number" ? expect.closeTo(value, 5) : value);
  for (const [name, cells] of Object.entries(readSheets(built))) {
    const expected = Object.entries(valuesOf(cells)).map(([at, value]) => [at, near(value)]);
    expect(valuesOf(readSheets(copy)[name])).toEqual(Object.fromEntries(expected));
  }
  const charts = (file) => Object.keys(unpack(file)).filter((path) => path.startsWith("xl/charts/"));
  expect(charts(built).length).toBeGreaterThan(0);
  expect(charts(copy)).toEqual(charts(built));
});

test.each([false, true])("an error is warned of first, by keyboard and at 320 pixels (dark: %s)", async (dark) => {
  const bench = await open({ paneWidth: 320, dark });
  await bench.set("A1", [[4000, null, HUB], ["tbd"], [1800]]);
  await bench.calm();
  await button(bench, /^Share/).press("Enter");
  await button(bench, "Make a copy").press("Enter");
  await bench.pane.getByText("Sheet1!C2 shows a #VALUE! error").waitFor();
  expect(await bench.createdWorkbooks()).toEqual([]);
  await new Planner(bench).expectAccessible();

  await button(bench, "Go to C2").press("Enter");
  await bench.page.waitForFunction(() => (window as any).workbench.selection().endsWith("C2"));
  await button(bench, "Open anyway").press("Enter");
  await bench.pane.getByText("The copy has opened").waitFor();
  expect(readSheets((await bench.createdWorkbooks())[0]).Sheet1.C2.value).toEqual({ error: "#VALUE!" });
});

test("where Excel cannot hand over the file, the user picks a saved one, and a bad one is refused", async () => {
  const bench = await open({ noFile: true });
  await bench.set("A1", [[4000, null, HUB], [6500], [1800]]);
  await bench.calm();
  const saved = Buffer.from(await bench.save());
  await openPage(bench, "Share");
  await button(bench, "Make a copy").click();
  await bench.pane.getByText("cannot hand its file").waitFor();

  async function pick(buffer: Buffer) {
    const [chooser] = await Promise.all([
      bench.page.waitForEvent("filechooser"),
      button(bench, "Choose a saved file").click(),
    ]);
    await chooser.setFiles({ name: "Plan.xlsx", mimeType: "application/octet-stream", buffer });
  }
  await pick(saved.subarray(0, 900));
  await bench.pane.getByRole("alert").getByText("The file is damaged").waitFor();
  expect(await bench.createdWorkbooks()).toEqual([]);

  await pick(saved);
  await bench.pane.getByText("The copy has opened").waitFor();
  const [download] = await Promise.all([bench.page.waitForEvent("download"), button(bench, "Download").click()]);
  expect(download.suggestedFilename()).toBe("Plan (shared).xlsx");
  expect(readSheets(readFileSync(await download.path())).Sheet1.C1).toEqual({ value: await bench.value("C1") });
  expect(await bench.createdWorkbooks()).toHaveLength(1);
});
