// Where the workbench changes the grid without Univer's own commands.
import { useWorkbench, type Workbench } from "../support";

const open = useWorkbench();

async function request(bench: Workbench, statements: string) {
  const start = "const { names, worksheets } = context.workbook, sheet = worksheets.getActiveWorksheet()";
  await bench.pane.evaluate(`Excel.run((context) => { ${start}; ${statements}; return context.sync(); })`);
  await bench.calm();
}

test("formats that overlap add up in every cell, blank or not, and leave values and formulas alone", async () => {
  const bench = await open();
  await bench.set("B2", [[5], ["=B2*2"]]);
  await request(
    bench,
    `sheet.getRange("A1:C4").format.font.bold = true;
     sheet.getRange("B2:D5").numberFormat = "0.0";
     sheet.getRange("A3:D3").format.font.italic = true;
     sheet.getRange("C1:C5").clear("Formats")`,
  );
  const [{ cells }] = (await bench.model()).sheets;
  const rows = Array.from({ length: 5 }, () => ["", "", "", ""]);
  for (const { row, column, style = {} } of cells)
    rows[row][column] = [style.bold && "bold", style.italic && "italic", style.numberFormat].filter(Boolean).join(" ");
  expect(rows).toEqual([
    ["bold", "bold", "", ""],
    ["bold", "bold 0.0", "", "0.0"],
    ["bold italic", "bold italic 0.0", "", "italic 0.0"],
    ["bold", "bold 0.0", "", "0.0"],
    ["", "0.0", "", "0.0"],
  ]);
  expect([await bench.texts("B2:B3"), await bench.formula("B3")]).toEqual([[["5.0"], ["10.0"]], "=B2*2"]);
});

test("a merge keeps the first cell alone, takes in a smaller merge, and is saved", async () => {
  const bench = await open();
  await bench.set("A1", [
    ["title", null],
    ["kept", "lost"],
  ]);
  const merges = ["A1:B1", "A2:B2", "A1:C1"].map((range) => `sheet.getRange("${range}").merge(false)`);
  await request(bench, merges.join(";"));
  expect((await bench.model()).sheets[0].merges!.sort()).toEqual(["A1:C1", "A2:B2"]);
  expect((await bench.values("A1:B2")).flat()).toEqual(["title", null, "kept", null]);
});

test("a formula follows a name that is hidden, deleted and added again", async () => {
  const bench = await open();
  await bench.set("A1", [[3, 4, "=Pack_size*2"]]);
  await request(bench, 'names.add("Pack_size", sheet.getRange("A1")).visible = false');
  expect([await bench.value("C1"), (await bench.model()).names]).toMatchObject([6, [{ hidden: true }]]);
  await request(bench, 'names.getItem("Pack_size").delete()');
  expect([await bench.value("C1"), await bench.formula("C1")]).toEqual(["#NAME?", "=Pack_size*2"]);
  await request(bench, 'names.add("Pack_size", sheet.getRange("B1"))');
  expect(await bench.value("C1")).toBe(8);
});

test("SUBTOTAL leaves out a hidden row, and a formula reads a sheet that is added later", async () => {
  const bench = await open();
  await bench.set("A1", [[1, "=SUBTOTAL(109,A1:A3)", "=Later!A1+1"], [2], [4]]);
  await bench.page.evaluate(() => void (window as any).workbench.parts.grid.activeSheet.view.hideRows(1, 1));
  await bench.calm();
  await bench.addSheet("Later");
  await bench.calm();
  expect(await bench.values("Sheet1!B1:C1")).toEqual([[5, 1]]);
  await bench.set("Later!A1", 8);
  await bench.calm();
  expect(await bench.value("Sheet1!C1")).toBe(9);
});
