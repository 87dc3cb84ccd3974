import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { asInNode, useWorkbench } from "../support";

const open = useWorkbench();

/** Every cell that holds a number, with its formula. */
function contents(file: Uint8Array): unknown[][] {
  const sheets = Object.entries(unzipSync(file)).filter(([name]) => /worksheets\/sheet\d+\.xml$/.test(name));
  return sheets.flatMap(([name, xml]) =>
    [...strFromU8(xml).matchAll(/<c r="(\w+)"[^>]*>(<f.*?<\/f>)?<v>([-+.\de]+)<\/v>/gi)].map(
      ([, cell, formula = "", value]) => [name, cell, formula, Number(value)],
    ),
  );
}

test("the sample opens with no error, draws its chart, and saves as the file that the build makes", async () => {
  const bench = await open({ workbook: "sample", noPaint: false });
  const cells = (await bench.model()).sheets.flatMap((sheet) => sheet.cells);
  expect(cells.filter(({ value }) => value && typeof value === "object")).toEqual([]);
  expect((await bench.sheetNames()).slice(0, 2)).toEqual(["What to order", "Supply hub"]);
  expect(await bench.page.locator(".chart rect").count()).toBe(12);

  const saved = contents(await bench.save());
  expect(saved).toEqual(asInNode(contents(readFileSync(join(__dirname, "../../../build/sample.xlsx")))));
  for (const id of [
    "ORDER_PLAN",
    "HUB_LIMITS",
    "REPLAY",
    "HUB_MINMAX",
    "JELS_OPTIMAL",
    "ATO_OPTIMAL",
    "SINGLE_LINK_COST",
    "MPC_COST",
  ]) {
    expect(saved.join()).toContain(`_xldudf_SUPPLY_${id}(`);
  }
});

test("a formula and a chart follow their cells when a row is deleted, and again when that is undone", async () => {
  const bench = await open({ workbook: "sample", noPaint: false });
  await bench.select("'Hub policy'!A1");
  const plan = await bench.values("H10#");
  const bars = () => bench.page.locator(".chart rect").count();
  await bench.page
    .locator("#grid canvas[id^=univer-sheet-main]")
    .click({ button: "right", position: { x: 20, y: 270 } });
  expect(await bench.selection()).toBe("'Hub policy'!11:11");
  await bench.page
    .getByText(/^Delete (selected )?.*row/i)
    .first()
    .click();
  await bench.page.waitForFunction(() => document.querySelectorAll(".chart rect").length === 7);
  await bench.calm();
  expect([await bench.values("H10#"), await bars()]).toEqual([plan.filter((_, row) => row !== 1), 7]);
  const sheet = (await bench.model()).sheets.find(({ name }) => name === "Hub policy");
  expect(sheet.charts[0]).toMatchObject({ series: [{ y: "K10:K16" }], from: { row: 17 } });

  await bench.page.keyboard.press("ControlOrMeta+Z");
  await bench.page.waitForFunction(() => document.querySelectorAll(".chart rect").length === 8);
  await bench.calm();
  expect(await bench.values("H10#")).toEqual(plan);
});
