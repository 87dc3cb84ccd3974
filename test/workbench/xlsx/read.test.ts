import { readFiles } from "../../../workbench/files/read-files";
import { changedResults, freezeUnknown } from "../../../workbench/files/results";
import { SAMPLE_WORKBOOK } from "../../../workbench/sample/workbook";
import type { WorkbookModel } from "../../../workbench/xlsx/model";
import { readXlsx } from "../../../workbench/xlsx/read";
import { writeXlsx } from "../../../workbench/xlsx/write";
import { links, pack, unpack, workbookParts, worksheet } from "../../support/xlsx";

const addin = {
  id: "1d1d1d1d-0000-4000-8000-000000000001",
  version: "1.0.0.0",
  namespace: "SUPPLY",
  functionIds: ["FIT"],
};
const open = (cells: string[], rest = "", parts = {}) =>
  readXlsx(pack({ ...workbookParts({ Data: worksheet(cells, rest) }), ...parts }), addin);

/** It sets every property of the model. */
const EVERYTHING: WorkbookModel = {
  activeSheet: 1,
  names: [{ name: "Cover", formula: "=LAMBDA(x,x*7)", hidden: true }],
  settings: { plan: { inputs: ['a "b"\n', 2] } },
  sheets: [
    { name: "Hidden", hidden: true, cells: [{ row: 0, column: 0, value: " a\r_x000D_<&\u0007" }] },
    {
      name: "Bob's plan",
      cells: [
        {
          row: 0,
          column: 0,
          value: "Item",
          style: { bold: true, italic: true, underline: true, fontName: "Arial", fontSize: 14 },
        },
        {
          row: 0,
          column: 1,
          value: "Qty",
          style: { color: "#112233", fill: "#445566", horizontal: "right", vertical: "top", wrap: true },
        },
        { row: 1, column: 0, value: true, style: { borders: { top: { style: "double", color: "#778899" } } } },
        { row: 1, column: 1, value: 0.1 + 0.2, style: { numberFormat: '0.0 "kg"' } },
        { row: 3, column: 0, value: 1, formula: '=SUPPLY.FIT(Items[Qty],"a""b")', spill: { rows: 1, columns: 2 } },
        { row: 3, column: 1, value: { error: "#N/A" } },
        { row: 4, column: 0, value: "", formula: "=LET(n,ROWS(A4#),SORT(n))" },
      ],
      columnWidths: { 0: 150 },
      hiddenColumns: [3],
      pageBreaks: [5],
      rowHeights: { 2: 40 },
      tables: [{ name: "Items", range: "A1:B2", columns: ["Item", "Qty"], hasHeaders: true, hasTotals: false }],
      names: [{ name: "Own", formula: "='Bob''s plan'!$B$2" }],
      merges: ["C1:D2"],
      frozen: { rows: 1, columns: 2 },
      showGridlines: false,
      page: { landscape: true, fitToWidth: true, printArea: "A1:D9", titleRows: "1:1", footer: "&A, page &P" },
      charts: (["scatter", "points", "line", "column", "bar", "area"] as const).map((type) => ({
        type,
        name: type,
        title: "Cost <1>",
        xTitle: "Lot",
        yTitle: "Cost",
        yNumberFormat: "0.0",
        legend: true,
        ...(type === "area" && { stacked: true }),
        series: [
          { name: "Plan", x: "A1:A2", y: "B1:B2", color: "#156082" },
          ...(type === "scatter"
            ? ([
                { y: "B1:B2", line: "dashed" },
                { y: "'Hidden'!$A$1", line: "none", hasMarkers: true },
              ] as const)
            : []),
        ],
        from: { row: 6, column: 1 },
        to: { row: 16, column: 5 },
      })),
    },
  ],
};

test("all that the writer saves is read back", () => {
  expect(readXlsx(writeXlsx({ ...EVERYTHING, addin }), addin)).toMatchObject({ model: EVERYTHING, losses: [] });
});

test("the sample, read and written again, is the same file", () => {
  const file = writeXlsx({ ...SAMPLE_WORKBOOK, addin });
  expect(unpack(writeXlsx({ ...readXlsx(file, addin).model, addin }))).toEqual(unpack(file));
});

test("cells are read in the other forms that Excel and libraries store", () => {
  const { cells } = open([
    '<c r="A1" t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c><c t="d"><v>2024-03-14T06:00:00</v></c>',
    '<c r="A2"><f t="shared" si="0" ref="A2:B3">A1+$A$1</f><v>2</v></c>',
    '<c r="B3"><f t="shared" si="0"/><v>3</v></c>',
  ]).model.sheets[0];
  expect(cells).toEqual([
    { row: 0, column: 0, value: "ab" },
    { row: 0, column: 1, value: 45365.25 },
    { row: 1, column: 0, value: 2, formula: "=A1+$A$1" },
    { row: 2, column: 1, value: 3, formula: "=B2+$A$1" },
  ]);
});

test("dates that count from 1904 keep their days, and other numbers their values", () => {
  const parts = workbookParts(
    { Data: worksheet(['<c r="A1" s="1"><v>43903</v></c><c r="B1"><v>5</v></c>']) },
    '<workbookPr date1904="1"/>',
  );
  parts["xl/_rels/workbook.xml.rels"] = links(["worksheet", "worksheets/sheet1.xml"], ["styles", "styles.xml"]);
  parts["xl/styles.xml"] = '<styleSheet><cellXfs><xf/><xf numFmtId="14"/></cellXfs></styleSheet>';
  expect(readXlsx(pack(parts), addin).model.sheets[0].cells.map(({ value }) => value)).toEqual([45365, 5]);
});

test("what cannot be kept is listed, with its sheet", () => {
  const rest = '<conditionalFormatting sqref="A1"/><dataValidations count="1"/><headerFooter/>';
  const linked = { "xl/worksheets/_rels/sheet1.xml.rels": links(["comments", "../comments1.xml"]) };
  expect(open(['<c r="A1"><v>1</v></c>'], rest, linked).losses).toEqual([
    "conditional formats on Data",
    "data validation on Data",
    "comments on Data",
  ]);
});

test("a formula that cannot be calculated here gives way to its stored value, with a note", () => {
  const formulas = ["_xldudf_OTHER_F(1)", "[1]Plan!A1", "_xlfn.LET(_xlpm.f,SUM(1),_xlpm.f(2))"];
  const { model } = open(formulas.map((formula, row) => `<c r="A${row + 1}"><f>${formula}</f><v>7</v></c>`));
  expect(freezeUnknown(model, (name) => ["LET", "SUM"].includes(name))).toBe(
    "The workbench does not have OTHER_F, another workbook, so the stored values stand in place of 2 formulas, first in Data!A1.",
  );
  expect(model.sheets[0].cells.map(({ formula, value }) => formula ?? value)).toEqual([7, 7, "=LET(f,SUM(1),f(2))"]);
});

test("a result that differs from the stored one by more than a millionth is noted, in a spill too", () => {
  const { model } = open([
    '<c r="A1"><f t="array" ref="A1:B1">X</f><v>100</v></c><c r="B1"><v>100</v></c><c r="C1"><v>5</v></c>',
  ]);
  const note = (second: number) => changedResults(model, () => (_, column) => [100, second, 6][column]);
  expect(note(100.00001)).toBeUndefined();
  expect(note(100.001)).toBe(
    "1 result differs from what the file stores. The first is Data!B1, which was 100 and is 100.001.",
  );
});

describe("several files", () => {
  const book = { name: "plan.xlsx", bytes: writeXlsx({ sheets: [{ name: "Sales", cells: [] }] }) };
  const text = (name: string) => ({ name, bytes: Buffer.from("a,b") });

  test("make one workbook, with a sheet for each text file", () => {
    const { name, model } = readFiles([text("sales.csv"), book, text("a[1].csv")], addin);
    expect([name, model.sheets.map((sheet) => sheet.name)]).toEqual(["plan.xlsx", ["Sales", "sales (2)", "a 1"]]);
  });

  test.each([
    [[book, book], "both workbooks"],
    [[text("a.xlsx")], "a.xlsx cannot be opened. The file is not an Excel workbook. Save it from Excel as"],
    [
      [{ ...book, bytes: book.bytes.slice(0, 500) }],
      "plan.xlsx cannot be opened. The file is damaged: it is cut short.",
    ],
  ])("are refused with the cause (%#)", (files, message) => {
    expect(() => readFiles(files, addin)).toThrow(message);
  });
});
