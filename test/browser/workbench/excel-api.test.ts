// taskpane/excel, through the real Office.js, against the workbench's host.
import { strFromU8, unzipSync } from "fflate";
import type { Workbench } from "../support";
import { useProbe } from "../support/probe";

const open = useProbe();
let bench: Workbench;
beforeAll(async () => void (bench = await open()));

/** Resolves to the result, or to `{ reason, message }`. */
async function excel(name: string, ...args: unknown[]) {
  const call = async ([name, json]) => {
    const result = await (window as any).excel[name](...JSON.parse(json)).catch(({ reason, message }) => ({
      reason,
      message,
    }));
    return JSON.stringify(result ?? null);
  };
  return JSON.parse(await bench.pane.evaluate(call, [name, JSON.stringify(args)]));
}
const sheetModel = async (name) => (await bench.model()).sheets.find((sheet) => sheet.name === name)!;

describe("reading", () => {
  beforeAll(async () => {
    await bench.addSheet("Bob's items");
    await bench.set("B2", [
      ["Item", "Unit cost", "Due"],
      ["'=1+1", 5, "2024-03-01"],
      ["'#N/A", "=1/0", null],
    ]);
    await bench.set("F2", "=SUPPLY.COUNT_TO(3)");
    await bench.defineName("Costs", "='Bob''s items'!$C$3:$C$3");
    await bench.defineName("Interest", "=0.25");
    await bench.defineTable("Items", "B2:D4");
    await bench.calm();
  });

  test("the selection tells text from formulas and errors, and blanks from zeros", async () => {
    await bench.select("B3:D4");
    expect(await excel("readSelection")).toMatchObject({
      sheet: "Bob's items",
      address: "'Bob''s items'!$B$3:$D$4",
      values: [
        ["=1+1", 5, 45352],
        ["#N/A", { type: "Error", basicValue: "#DIV/0!" }, ""],
      ],
      formulas: [
        ["", "", ""],
        ["", "=1/0", ""],
      ],
      numberFormats: [["General", "General", "m/d/yyyy"], expect.anything()],
    });
  });

  test("whole columns are cut to the rows in use", async () => {
    await bench.select("B:C");
    expect(await bench.selection()).toBe("'Bob''s items'!B:C");
    expect(await excel("selectedAddress")).toBe("'Bob''s items'!$B$2:$C$4");
    expect((await excel("readRange", "='bob''s items'!F:F")).values).toEqual([[1], [2], [3]]);
  });

  test("every kind of reference resolves to its values", async () => {
    const references = [
      "$C$3",
      "F2#",
      "Costs",
      "interest",
      "Items[Item]",
      "Items[[#Headers],[Unit cost]]",
      "[@[Unit cost]]",
      "Sheet1!A1",
    ];
    expect(await excel("resolveReferences", references, { sheet: "Bob's items", cell: "D3" })).toEqual([
      [[5]],
      [[1], [2], [3]],
      [[5]],
      [[0.25]],
      [["=1+1"], ["#N/A"]],
      [["Unit cost"]],
      [[5]],
      [[""]],
    ]);
  });

  test.each([
    ["Nowhere!A1", 'no sheet named "Nowhere"'],
    ["Nothing", '"Nothing" is not a range'],
    ["A1:", '"A1:" is not a range'],
    ["Items[Price]", 'no column "Price"'],
    ["Interest", "a name for a value"],
  ])("%s is refused by name", async (reference, message) => {
    expect(await excel("readRange", reference)).toEqual({
      reason: "reference",
      message: expect.stringContaining(message),
    });
  });

  test("any cell of a spill leads to its formula", async () => {
    const expected = { sheet: "Bob's items", cell: "F2", formula: "=SUPPLY.COUNT_TO(3)", values: [[1], [2], [3]] };
    await bench.select("F4");
    expect(await excel("readActiveFormula")).toEqual(expected);
    await bench.select("B3");
    expect(await excel("readActiveFormula")).toBeNull();
    expect(await excel("listFormulas")).toEqual([expected, expect.objectContaining({ cell: "C4", formula: "=1/0" })]);
  });

  test("going to a cell shows its sheet and tells the listeners", async () => {
    await bench.pane.evaluate(() => void (window as any).excel.onSelectionChange(() => (document.title = "Moved")));
    await excel("goTo", { sheet: "Sheet1", cell: "C300" });
    expect(await bench.selection()).toBe("Sheet1!C300");
    await bench.pane.waitForFunction(() => document.title === "Moved");
  });

  test("a formula that is entered again is called again", async () => {
    const { sent } = await bench.callCounts();
    await excel("enterFormulas", [{ sheet: "Bob's items", cell: "F2", formula: "=SUPPLY.COUNT_TO(3)" }]);
    await bench.calm();
    expect((await bench.callCounts()).sent).toBe(sent + 1);
  });
});

describe("inserting a sheet", () => {
  const texts = ["=1+1", "00123", "1-2", "<b>x</b>", "'quoted", "TRUE", "+41 44", "#N/A"];
  const plan = {
    name: "Plan",
    blocks: [
      { at: "A1", rows: [texts] },
      { at: "A3", rows: [[3, { formula: "=SUPPLY.COUNT_TO(A3)" }, { formula: "=B3#*10" }]] },
    ],
    formats: [
      {
        range: "A1:B1",
        bold: true,
        italic: true,
        fontSize: 14,
        color: "#112233",
        fill: "#EEEEEE",
        wrap: true,
        align: "right",
      },
      { range: "A1:B1", verticalAlign: "top", borderTop: "#111111", borderBottom: "#999999" },
      { range: "C3:C9", numberFormat: "0.00" },
      { range: "A2:C2", merge: true },
    ],
    columnWidths: [20, null, 10],
    rowHeights: { 2: 30 },
    frozenRows: 1,
    showGridlines: false,
    print: { orientation: "landscape", titleRows: "1:1", area: "A1:K20" },
    charts: [
      {
        type: "scatter",
        title: "Cost",
        range: "E3:K16",
        series: [{ name: "Total", x: "B3:B6", values: "C3:C6", color: "#008800" }],
        xTitle: "Lot",
        yNumberFormat: "0.0",
      },
    ],
  };

  test("it has the plan's cells, look, print set-up and chart, and a name of its own", async () => {
    expect([await excel("insertSheet", plan), await excel("insertSheet", plan)]).toEqual(["Plan", "Plan (2)"]);
    await bench.calm();
    expect(await bench.selection()).toBe("'Plan (2)'!A1");
    expect(await bench.values("A1:H1")).toEqual([texts]);
    expect(await bench.texts("C3#")).toEqual([["10.00"], ["20.00"], ["30.00"]]);
    const sheet = await sheetModel("Plan (2)");
    expect(sheet).toMatchObject({
      columnWidths: { 0: 145, 2: 75 },
      rowHeights: { 1: 40 },
      merges: ["A2:C2"],
      frozen: { rows: 1, columns: 0 },
      showGridlines: false,
      page: { landscape: true, fitToWidth: true, titleRows: "1:1", printArea: "A1:K20", footer: "&A, page &P of &N" },
      charts: [
        {
          type: "scatter",
          title: "Cost",
          xTitle: "Lot",
          legend: false,
          from: { row: 2, column: 4 },
          to: { row: 15, column: 10 },
        },
      ],
    });
    expect(sheet.charts![0].series).toEqual([{ name: "Total", x: "B3:B6", y: "C3:C6", color: "#008800" }]);
    expect(sheet.cells[0].style).toEqual({
      ...{
        bold: true,
        italic: true,
        fontSize: 14,
        color: "#112233",
        fill: "#EEEEEE",
        wrap: true,
        horizontal: "right",
        vertical: "top",
      },
      borders: { top: { style: "thin", color: "#111111" }, bottom: { style: "thin", color: "#999999" } },
    });
  });

  test("its chart is drawn, and follows the cells", async () => {
    await excel("insertSheet", { ...plan, name: "Charted" });
    await bench.calm();
    expect(await bench.page.textContent(".chart")).not.toContain("40.0");
    await bench.set("A3", 4);
    await bench.calm();
    expect(await bench.page.textContent(".chart")).toContain("40.0");
  });

  test.each(["protected", "editing"] as const)(
    "it is refused in plain words when the workbook is %s",
    async (reason) => {
      const before = await bench.sheetNames();
      await bench.setSwitch(reason, true);
      const refusal = await excel("insertSheet", plan);
      await bench.setSwitch(reason, false);
      expect(refusal).toEqual({ reason, message: expect.stringContaining("then try again") });
      expect(await bench.sheetNames()).toEqual(before);
    },
  );

  test("it is refused while the user really types in a cell", async () => {
    await bench.startTyping("M1", "12");
    expect(await excel("insertSheet", plan)).toMatchObject({ reason: "editing" });
    await bench.page.keyboard.press("Escape");
    await bench.page.waitForFunction(() => !(window as any).workbench.isEditing());
  });

  test("a failure half-way leaves no sheet", async () => {
    const before = await bench.sheetNames();
    const broken = { ...plan, blocks: [{ at: "A1", rows: [[1, { formula: "=SUM(A1" }]] }] };
    expect(await excel("insertSheet", broken)).toMatchObject({ reason: "other" });
    expect(await bench.sheetNames()).toEqual(before);
  });

  test("an edit that starts half-way is reported at once, and the sheet goes when the edit ends", async () => {
    const before = await bench.sheetNames();
    const reason = await bench.pane.evaluate(() => {
      const editing = parent.document.querySelector<HTMLElement>('[name="editing"]')!;
      // The blocks are first read when the sheet has been added.
      const interrupted = {
        name: "Interrupted",
        get blocks() {
          editing.click();
          return [{ at: "A1", rows: [[1]] }];
        },
      };
      return (window as any).excel.insertSheet(interrupted).catch((error) => error.reason);
    });
    expect(reason).toBe("editing");
    await bench.setSwitch("editing", false);
    await bench.page.waitForFunction((count) => (window as any).workbench.sheetNames().length === count, before.length);
  });
});

describe("files", () => {
  test("the workbook's file is the one that is saved, and can be opened as a new workbook", async () => {
    await bench.pane.evaluate(async () => {
      const { readWorkbookFile, createWorkbook } = (window as any).excel;
      for (let time = 0; time < 3; time++) await readWorkbookFile();
      await createWorkbook(await readWorkbookFile());
    });
    const [created] = await bench.createdWorkbooks();
    const sheets = (bytes) =>
      Object.entries(unzipSync(bytes)).flatMap(([name, xml]) => (name.includes("worksheets/") ? strFromU8(xml) : []));
    expect(sheets(created).join()).toMatch(/<f t="array" ref="F2:F4">_xldudf_SUPPLY_COUNT_TO\(3\)<\/f><v>1<\/v>/);
    expect(sheets(await bench.save())).toEqual(sheets(created));
  });

  test("where there is no file, that is what is said", async () => {
    await bench.setSwitch("noFile", true);
    expect(await excel("readWorkbookFile")).toMatchObject({ reason: "unavailable" });
  });
});

test("more than 5 MB is written and read in several requests", async () => {
  const rows = Array.from({ length: 300 }, (_, index) => [`${index}`.padEnd(20_000, "x")]);
  await excel("insertSheet", { name: "Large", blocks: [{ at: "AZ500", rows }] });
  expect((await excel("readRange", "Large!AZ:AZ")).values).toEqual(rows);
});

test("thousands of cells, which Office.js sends in parts, each reach their place", async () => {
  const rows = Array.from({ length: 700 }, (_, row) => [row, -row - 1, `P${row}`, row / 4, 7]);
  await excel("insertSheet", { name: "Many", blocks: [{ at: "B3", rows }] });
  expect(await bench.values("Many!B3:F702")).toEqual(rows);
});

test("the theme is Office's", async () => {
  expect(await excel("whenReady")).toEqual({ inExcel: true, dark: false });
  await bench.setSwitch("dark", true);
  await bench.calm();
  expect(await excel("whenReady")).toEqual({ inExcel: true, dark: true });
});
