import type { CellModel, SheetModel } from "../../../workbench/xlsx/model";
import { storedFormula } from "../../../workbook/formula/stored";
import { writeXlsx } from "../../../workbench/xlsx/write";
import { danglingPaths, readSheets, unpack, valuesOf } from "../../support/xlsx";

const addin = {
  id: "1d1d1d1d-0000-4000-8000-000000000001",
  version: "1.0.0.0",
  namespace: "SUPPLY",
  functionIds: ["HUB_MINMAX"],
};
const write = (cells: CellModel[], rest: Partial<SheetModel> = {}) =>
  writeXlsx({ addin, sheets: [{ name: "Bob's plan", cells, ...rest }] });
const SHEET = "xl/worksheets/sheet1.xml";

test("a custom function and its spill are stored as Excel stores them", () => {
  const file = write([
    { row: 27, column: 7, value: "note" },
    { row: 27, column: 6, value: 1, formula: "=SUPPLY.HUB_MINMAX(A1)", spill: { rows: 1, columns: 2 } },
  ]);
  const parts = unpack(file);
  expect(parts[SHEET]).toContain(
    '<c r="G28" cm="1"><f t="array" ref="G28:H28">_xldudf_SUPPLY_HUB_MINMAX(A1)</f><v>1</v></c>' +
      '<c r="H28" t="str"><v>note</v></c>',
  );
  expect(parts["xl/metadata.xml"]).toContain('fDynamic="1"');
  expect(parts["xl/webextensions/webextension1.xml"]).toContain(`<we:reference id="${addin.id}"`);
  expect(parts["xl/webextensions/webextension1.xml"]).toContain(">_xldudf_SUPPLY_HUB_MINMAX<");
  expect(danglingPaths(file)).toEqual([]);
});

test.each([
  ["=supply.hub_minmax(1)+SUPPLY.TYPO(1)", "_xldudf_SUPPLY_HUB_MINMAX(1)+SUPPLY.TYPO(1)"],
  [
    "=SUM($B$2#,'Bob''s plan'!B2#,Items!B2#)",
    "SUM(_xlfn.ANCHORARRAY($B$2),_xlfn.ANCHORARRAY('Bob''s plan'!B2),_xlfn.ANCHORARRAY(Items!B2))",
  ],
  [
    "=LET(n,A1,f,LAMBDA(x,x+n),f(Rate))",
    "_xlfn.LET(_xlpm.n,A1,_xlpm.f,_xlfn.LAMBDA(_xlpm.x,_xlpm.x+_xlpm.n),_xlpm.f(Rate))",
  ],
  ["=SORT(STDEV.S(A:A))", "_xlfn._xlws.SORT(_xlfn.STDEV.S(A:A))"],
  ['="SUPPLY.HUB_MINMAX(B2#)"&T[[#Headers],[SORT(x)]]', '"SUPPLY.HUB_MINMAX(B2#)"&T[[#Headers],[SORT(x)]]'],
  ["=Items!#REF!+IFERROR(#N/A,1)", "Items!#REF!+IFERROR(#N/A,1)"],
])("%s is stored as %s", (typed, stored) => {
  expect(storedFormula(typed, addin)).toBe(stored);
});

test("values keep their types, and text stays text", () => {
  const values = [0.1 + 0.2, 1e21, false, "=1+1", "00123", "<b>x</b>", "#N/A", { error: "#N/A" }];
  const cells = readSheets(write(values.map((value, row) => ({ row, column: 0, value }))))["Bob's plan"];
  expect(Object.values(valuesOf(cells))).toEqual(values);
});

test("what a file cannot hold is written as Excel would", () => {
  const values = ["bell\u0007", "_x0041_", NaN, { error: "#SPILL!" }];
  const cells = readSheets(write(values.map((value, row) => ({ row, column: 0, value }))))["Bob's plan"];
  expect(Object.values(valuesOf(cells))).toEqual([
    "bell_x0007_",
    "_x005F_x0041_",
    { error: "#NUM!" },
    { error: "#VALUE!" },
  ]);
});

test("cells that look alike have one style, and widths are in digits", () => {
  const style = { bold: true, numberFormat: '0.0 "days"' };
  const file = write(
    [0, 1].map((row) => ({ row, column: 0, style: { ...style } })),
    { columnWidths: { 2: 140 } },
  );
  expect(readSheets(file)["Bob's plan"]).toEqual({ A1: { style: "1" }, A2: { style: "1" } });
  expect(unpack(file)["xl/styles.xml"]).toContain('<numFmt numFmtId="164" formatCode="0.0 &quot;days&quot;"/>');
  expect(unpack(file)[SHEET]).toContain('<col min="3" max="3" width="20" customWidth="1"/>');
});

test("a chart refers to its cells and holds their values", () => {
  const cells = [5, 7].map((value, row) => ({ row, column: 1, value }));
  const corners = { from: { row: 0, column: 3 }, to: { row: 9, column: 8 } };
  const file = write(cells, { charts: [{ type: "line", series: [{ y: "B1:B2" }], ...corners }] });
  expect(unpack(file)["xl/charts/chart1.xml"]).toContain(
    "<c:f>'Bob''s plan'!$B$1:$B$2</c:f><c:numCache><c:ptCount val=\"2\"/>" +
      '<c:pt idx="0"><c:v>5</c:v></c:pt><c:pt idx="1"><c:v>7</c:v></c:pt>',
  );
  expect(danglingPaths(file)).toEqual([]);
});

test("rows to repeat in print and an axis's number format are stored", () => {
  const place = { from: { row: 0, column: 2 }, to: { row: 9, column: 8 } };
  const charts = [{ type: "line" as const, series: [{ y: "A1:A3" }], yNumberFormat: "0.0%", ...place }];
  const parts = unpack(write([], { page: { titleRows: "3:4" }, charts }));
  expect(parts["xl/workbook.xml"]).toMatch(/"_xlnm.Print_Titles" localSheetId="0">.*s plan.*!\$3:\$4</);
  expect(parts["xl/charts/chart1.xml"]).toContain('<c:numFmt formatCode="0.0%" sourceLinked="0"/>');
});
