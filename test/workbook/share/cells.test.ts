import { shareableCopy } from "../../../workbook/share/shareable-copy";
import { danglingPaths, links, pack, valuesOf, workbookParts, worksheet } from "../../support/xlsx";
import { ADDIN, definedNames, FIT, formula, number, PLAN, share, spill } from "./support";

const shareCells = (cells: string[], rest = "") => share(workbookParts({ Plan: worksheet(cells) }, rest));

describe("a SUPPLY formula", () => {
  test("becomes its values with its whole spill, and keeps its formats", () => {
    const { sheets, parts, warnings } = shareCells([
      `<c r="B2" s="3" t="str" cm="1"><f t="array" ref="B2:C3" ca="1">${FIT}</f><v>Mean</v></c>`,
      '<c r="C2" t="b"><f ca="1"/><v>1</v></c>',
      '<c r="B3" s="4"><f ca="1"/><v>0.30000000000000004</v></c>',
      '<c r="C3" t="str"><v/></c>',
    ]);
    expect(sheets.Plan).toEqual({
      B2: { value: "Mean", style: "3" },
      C2: { value: true },
      B3: { value: 0.1 + 0.2, style: "4" },
      C3: { value: "" },
    });
    expect(parts["xl/worksheets/sheet1.xml"]).not.toMatch(/cm=|t="str"/);
    expect(warnings).toEqual([]);
  });

  test.each([
    "SUPPLY.FIT(A1)",
    "_xldudf_supply_fit(A1)",
    "_xldudf_SUPPLY_OF_A_LATER_VERSION(A1)",
    `IFERROR(2*${FIT},0)`,
    "_xlfn.MAP(A1,_xleta._xldudf_SUPPLY_FIT)",
  ])("is found in %s", (text) => {
    expect(shareCells([formula("B1", text, 7)]).sheets.Plan.B1).toEqual({ value: 7 });
  });

  test.each([
    `"${FIT}"`,
    `'${FIT}'!A1`,
    `Items[${FIT}]`,
    "_xldudf_SUPPLYX_FIT(1)",
    "_xldudf_MY_SUPPLY_FIT(1)",
    "supply.total",
  ])("is not seen in %s", (text) => {
    const copy = shareCells([formula("B1", text)]);
    expect(copy.sheets.Plan.B1.formula).toBe(text);
    expect(copy.listSheet).toBeUndefined();
  });

  test.each(["=1+1", "00123", "<b>x</b> & y", " padded ", "#N/A"])("that gives %j leaves text", (text) => {
    const stored = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    const copy = shareCells([`<c r="B1" t="str"><f>${FIT}</f><v>${stored}</v></c>`]);
    expect(copy.sheets.Plan.B1).toEqual({ value: text });
  });

  test("is frozen and listed in each cell that shares it", () => {
    const { sheets, frozen } = shareCells([
      '<c r="B1"><f t="shared" ref="B1:C2" si="0">_xldudf_SUPPLY_DIST("A1",A1,$A1,A$1,A:A)</f><v>1</v></c>',
      '<c r="D1"><f t="shared" ref="D1:D2" si="1">B1*2</f><v>2</v></c>',
      '<c r="C2"><f t="shared" si="0"/><v>3</v></c>',
      '<c r="D2"><f t="shared" si="1"/><v>0</v></c>',
    ]);
    expect(sheets.Plan).toEqual({
      B1: { value: 1 },
      C2: { value: 3 },
      D1: { value: 2, formula: "B1*2" },
      D2: { value: 0, formula: "" },
    });
    expect(frozen[1]).toEqual({ sheet: "Plan", place: "C2", formula: '=SUPPLY.DIST("A1",B2,$A2,B$1,B:B)' });
  });
});

describe("a reference to a spill", () => {
  test.each([
    ["SUM(_xlfn.ANCHORARRAY(B1))", "SUM(B1:B3)"],
    ["SUM(_xlfn.ANCHORARRAY( $B$1 ))&amp;COUNT(_xlfn.ANCHORARRAY(plan!B$1))", "SUM($B$1:$B$3)&COUNT(plan!B$1:B$3)"],
    ["SUM(B1#)", "SUM(B1:B3)"],
    ["SUM(_xlfn.ANCHORARRAY(First))", "SUM(Plan!$B$1:$B$3)"],
    ['"_xlfn.ANCHORARRAY(B1)"', '"_xlfn.ANCHORARRAY(B1)"'],
    ["SUM(_xlfn.ANCHORARRAY(C5))", "SUM(_xlfn.ANCHORARRAY(C5))"],
    ["SUM(_xlfn.ANCHORARRAY([1]Plan!B1))", "SUM(_xlfn.ANCHORARRAY([1]Plan!B1))"],
  ])("in %s becomes %s", (text, expected) => {
    const cells = [...PLAN, formula("A5", text), spill("C5:C6", "_xlfn.SEQUENCE(2)")];
    const copy = shareCells(cells, definedNames(["First", "Plan!$B$1"]));
    expect(copy.sheets.Plan.A5.formula).toBe(expected);
    expect(copy.warnings).toEqual([]);
  });

  test("on an earlier sheet is mended too, and its own spill stays live", () => {
    const summary = worksheet([spill("B1:B3", "2*_xlfn.ANCHORARRAY('Bob''s plan'!B1)")]);
    const { parts } = share(workbookParts({ Summary: summary, "Bob's plan": worksheet(PLAN) }));
    expect(parts["xl/worksheets/sheet1.xml"]).toContain(spill("B1:B3", "2*'Bob''s plan'!B1:B3"));
  });

  test("in a shared formula gets each cell's own range", () => {
    const { sheets, parts } = shareCells([
      spill("A1:A2", FIT),
      spill("B1", FIT),
      spill("C1:C2", "_xlfn.SEQUENCE(2)"),
      '<c r="A5"><f t="shared" ref="A5:C5" si="0">SUM(_xlfn.ANCHORARRAY(A1))</f><v>1</v></c>',
      '<c r="B5"><f t="shared" si="0"/><v>1</v></c>',
      '<c r="C5"><f t="shared" si="0"/><v>1</v></c>',
    ]);
    expect(["A5", "B5", "C5"].map((at) => sheets.Plan[at].formula)).toEqual([
      "SUM(A1:A2)",
      "SUM(B1)",
      "SUM(_xlfn.ANCHORARRAY(C1))",
    ]);
    expect(parts["xl/worksheets/sheet1.xml"]).not.toContain("shared");
  });

  test.each(['SUM(INDIRECT("B1#"))', "SUM(_xlfn.ANCHORARRAY(INDEX(B:B,1)))"])("found by %s is warned of", (text) => {
    const copy = shareCells([...PLAN, formula("A5", text)]);
    expect(copy.sheets.Plan.A5.formula).toBe(text);
    expect(copy.messages).toEqual([expect.stringMatching(/^Plan!A5 refers to a spill/)]);
  });
});

describe("the user is warned of", () => {
  test("an error anywhere in a spill, which is kept", () => {
    const error = (at) => `<c r="${at}" t="e" vm="1"><v>#VALUE!</v></c>`;
    const copy = shareCells([PLAN[0], error("B2"), error("B3"), error("B4")]);
    expect(copy.warnings).toEqual([
      {
        message: "Plan!B2 shows a #VALUE! error. In all, 2 cells of B1:B3 have no value.",
        location: { sheet: "Plan", cell: "B2" },
      },
    ]);
    expect(copy.parts["xl/worksheets/sheet1.xml"]).toContain(error("B2"));
  });

  test.each([
    ['t="e"', "<v>#BUSY!</v>", "Plan!B1 is still calculating."],
    ['t="e"', "<v>#GETTING_DATA</v>", "Plan!B1 is still calculating."],
    ["", "<v></v>", "The file holds no result for Plan!B1."],
    ["", "", "The file holds no result for Plan!B1."],
  ])("a result that is not there (%s %s), which becomes #N/A and not a blank", (type, value, message) => {
    const copy = shareCells([`<c r="B1" ${type}><f>${FIT}</f>${value}</c>`]);
    expect(copy.messages).toEqual([expect.stringContaining(message)]);
    expect(copy.sheets.Plan.B1).toEqual({ value: { error: "#N/A" } });
  });

  test("a cell that is calculating, which Excel stores as #VALUE! with a rich value", () => {
    const copy = share({
      ...workbookParts({ Plan: worksheet([`<c r="B1" t="e" vm="1"><f>${FIT}</f><v>#VALUE!</v></c>`]) }),
      "xl/_rels/workbook.xml.rels": links(
        ["worksheet", "worksheets/sheet1.xml"],
        ["sheetMetadata", "metadata.xml"],
        ["rdRichValue", "values.xml"],
        ["rdRichValueStructure", "structures.xml"],
      ),
      "xl/metadata.xml":
        '<metadata><futureMetadata name="XLRICHVALUE"><bk><extLst><ext><xlrd:rvb i="1"/></ext></extLst></bk>' +
        '</futureMetadata><valueMetadata><bk><rc t="2" v="0"/></bk></valueMetadata></metadata>',
      "xl/values.xml": '<rvData><rv s="0"><v>0</v><v>8</v></rv><rv s="0"><v>0</v><v>14</v></rv></rvData>',
      "xl/structures.xml": '<rvStructures><s t="_error"><k n="subType"/><k n="errorType"/></s></rvStructures>',
    });
    expect(copy.messages).toEqual(["Plan!B1 is still calculating."]);
  });

  test("a spill that is stored only in part", () => {
    expect(shareCells(PLAN.slice(0, 2)).messages[0]).toContain("only part of the result for Plan!B1:B3");
  });

  test("manual calculation", () => {
    expect(shareCells(PLAN, '<calcPr calcMode="manual"/>').messages[0]).toContain("manual");
  });
});

describe("the added sheet", () => {
  test("lists each formula as text, as a user would type it, and says what freezing means", () => {
    const text = '_xldudf_SUPPLY_DIST("&lt;a&gt;",_xlfn.STDEV.S(_xlfn.ANCHORARRAY(B1)),_xlfn.SINGLE(A:A))';
    const list = shareCells([...PLAN, formula("D4", text)]).sheets["Frozen formulas"];
    expect(valuesOf(list)).toMatchObject({
      A2: expect.stringContaining("no longer follow their inputs"),
      A7: "Plan",
      B7: "B1:B3",
      C7: "=SUPPLY.FIT(A1:A9)",
      B8: "D4",
      C8: '=SUPPLY.DIST("<a>",STDEV.S(B1#),@(A:A))',
    });
    expect(Object.values(list).filter((cell) => cell.formula !== undefined)).toEqual([]);
  });

  test("takes a name that is free", () => {
    const copy = share(workbookParts({ "FROZEN formulas": worksheet(PLAN) }));
    expect(Object.keys(copy.sheets)).toEqual(["FROZEN formulas", "Frozen formulas 2"]);
  });
});

test("the calculation chain goes, and every other part stays as it was", () => {
  const original = workbookParts({ Items: worksheet([number("A1", 1)]), Plan: worksheet(PLAN) });
  original["xl/_rels/workbook.xml.rels"] = links(
    ["worksheet", "worksheets/sheet1.xml"],
    ["worksheet", "worksheets/sheet2.xml"],
    ["calcChain", "calcChain.xml"],
  );
  original["xl/calcChain.xml"] = '<calcChain><c r="B1" i="2"/></calcChain>';
  original["customXml/item1.xml"] = "<anything  at='all' />";
  const { parts, bytes } = share(original);
  expect(Object.keys(original).filter((path) => parts[path] !== original[path])).toEqual([
    "[Content_Types].xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
    "xl/worksheets/sheet2.xml",
    "xl/calcChain.xml",
  ]);
  expect(parts["xl/calcChain.xml"]).toBeUndefined();
  expect(danglingPaths(bytes)).toEqual([]);
});

test("the original is not touched, the copy is always the same, and a copy's copy is itself", () => {
  const file = pack(workbookParts({ Plan: worksheet(PLAN) }));
  const before = file.slice();
  const { bytes } = shareableCopy(file, ADDIN);
  expect(file).toEqual(before);
  expect(shareableCopy(file, ADDIN).bytes).toEqual(bytes);
  expect(shareableCopy(bytes, ADDIN).bytes).toEqual(bytes);
});
