import { danglingPaths, links, workbookParts, worksheet } from "../../support/xlsx";
import { ADDIN, definedNames, FIT, formula, number, PLAN, share, spill } from "./support";

const SHEET = "xl/worksheets/sheet1.xml";

describe("defined names", () => {
  test("that call a function freeze the cells that use them, through other names and LAMBDAs too", () => {
    const names = definedNames(
      ["Twice", "2*mean"],
      ["Mean", "_xldudf_SUPPLY_FIT(Plan!$A$1:$A$9)"],
      ["Fitted", "_xlfn.LAMBDA(_xlpm.x,_xldudf_SUPPLY_FIT(_xlpm.x))"],
      ["Loop", "Loop+1"],
      ["Rate", "0.2"],
    );
    const cells = [formula("B1", "Twice+1", 9), formula("B2", "Fitted(A:A)", 4), formula("B3", "Rate+Loop")];
    const { sheets, parts, frozen } = share(workbookParts({ Plan: worksheet(cells) }, names));
    expect(sheets.Plan).toEqual({ B1: { value: 9 }, B2: { value: 4 }, B3: { value: 0, formula: "Rate+Loop" } });
    expect(parts["xl/workbook.xml"]).not.toContain("SUPPLY");
    expect(parts["xl/workbook.xml"]).toContain('"Rate">0.2<');
    expect(frozen).toContainEqual({ place: "Fitted", formula: "=LAMBDA(x,SUPPLY.FIT(x))" });
  });

  test("of a sheet hide the workbook's", () => {
    const sheet = worksheet([formula("B1", "Mean"), formula("B2", "Own!Mean")]);
    const { sheets } = share(
      workbookParts({ Own: sheet, Other: sheet }, definedNames(["Mean", FIT], ["Mean", "5", 0])),
    );
    expect([sheets.Own.B1, sheets.Other.B1, sheets.Other.B2].map((cell) => cell.formula)).toEqual([
      "Mean",
      undefined,
      "Own!Mean",
    ]);
  });

  test("that refer to a frozen spill become its range", () => {
    const names = definedNames(["Result", "_xlfn.ANCHORARRAY(Plan!$B$1)"]);
    const copy = share(workbookParts({ Plan: worksheet([...PLAN, formula("A5", "SUM(Result)")]) }, names));
    expect(copy.parts["xl/workbook.xml"]).toContain('"Result">Plan!$B$1:$B$3<');
    expect(copy.sheets.Plan.A5.formula).toBe("SUM(Result)");
  });
});

describe("a chart of a name that calls a function", () => {
  const shareChart = (cells: string[], definition = "_xldudf_SUPPLY_FIT(Plan!$A$1:$A$9)") =>
    share({
      ...workbookParts({ Plan: worksheet(cells) }, definedNames(["Curve", definition])),
      "xl/worksheets/_rels/sheet1.xml.rels": links(["drawing", "../drawings/drawing1.xml"]),
      "xl/drawings/drawing1.xml": "<wsDr/>",
      "xl/drawings/_rels/drawing1.xml.rels": links(["chart", "../charts/chart1.xml"]),
      "xl/charts/chart1.xml": "<c:chartSpace><c:numRef><c:f>[0]!Curve</c:f></c:numRef></c:chartSpace>",
    });
  const curve = [spill("B1:B2", "Curve"), number("B2", 2)];

  test("draws the frozen cells that hold the name's values", () => {
    const copy = shareChart(curve);
    expect(copy.parts["xl/workbook.xml"]).toContain(`"Curve">'Plan'!$B$1:$B$2<`);
    expect(copy.warnings).toEqual([]);
  });

  test("is warned of if no cell holds them, or if they depend on the cell", () => {
    for (const copy of [shareChart([]), shareChart(curve, "_xldudf_SUPPLY_FIT(Plan!A1)")]) {
      expect(copy.messages).toEqual([expect.stringMatching(/^A chart on Plan needs the add-in/)]);
      expect(copy.parts["xl/charts/chart1.xml"]).toContain("[0]!Curve");
    }
  });
});

test("a table's columns lose the formulas that call a function, and keep the others", () => {
  const column = (name: string, content: string, rest = "") =>
    `<tableColumn name="${name}"${rest}>${content}</tableColumn>`;
  const calculated = (text: string) => `<calculatedColumnFormula>${text}</calculatedColumnFormula>`;
  const table = (...columns: string[]) =>
    `<table displayName="Items"><tableColumns>${columns.join("")}</tableColumns></table>`;
  const call = "_xldudf_SUPPLY_FIT(Items[[#This Row],[Demand]])";
  const { parts, sheets } = share({
    ...workbookParts({ Plan: worksheet([...PLAN, formula("E3", call, 5)]) }),
    "xl/worksheets/_rels/sheet1.xml.rels": links(["table", "../tables/table1.xml"]),
    "xl/tables/table1.xml": table(
      column("Mean", `${calculated(call)}<totalsRowFormula>${FIT}</totalsRowFormula>`, ' totalsRowFunction="custom"'),
      column("Share", calculated("Items[Mean]/SUM(_xlfn.ANCHORARRAY($B$1))")),
    ),
  });
  expect(parts["xl/tables/table1.xml"]).toBe(
    table(column("Mean", ""), column("Share", calculated("Items[Mean]/SUM($B$1:$B$3)"))),
  );
  expect(sheets.Plan.E3).toEqual({ value: 5 });
});

describe("rules", () => {
  const shareRules = (rules: string, cells = PLAN) => share(workbookParts({ Plan: worksheet(cells, rules) }));
  const format = (text: string, cells = "D1:D9") =>
    `<conditionalFormatting sqref="${cells}"><cfRule><formula>${text}</formula></cfRule></conditionalFormatting>`;
  const validation = (text: string) =>
    `<dataValidations><dataValidation sqref="E1" type="list"><formula1>${text}</formula1></dataValidation></dataValidations>`;
  const laterValidation = (text: string) =>
    `<extLst><ext><x14:dataValidation type="list"><x14:formula1><xm:f>${text}</xm:f></x14:formula1>` +
    "<xm:sqref>E1</xm:sqref></x14:dataValidation></ext></extLst>";
  const scale = (text: string) =>
    `<conditionalFormatting sqref="D1"><cfRule><dataBar><cfvo val="${text}"/></dataBar></cfRule></conditionalFormatting>`;

  test.each([format, validation, laterValidation, scale])("that refer to a frozen spill get its range (%#)", (rule) => {
    const copy = shareRules(rule("_xlfn.ANCHORARRAY($B$1)"));
    expect(copy.parts[SHEET]).toContain(rule("$B$1:$B$3"));
    expect(copy.warnings).toEqual([]);
  });

  test("with a relative reference get a relative range, and a warning if the spills differ in size", () => {
    const rule = format("MAX(_xlfn.ANCHORARRAY($A1))", "E1:E2");
    const first = [spill("A1:B1", FIT), number("B1", 1)];
    const alike = shareRules(rule, [...first, spill("A2:B2", FIT), number("B2", 1), spill("A3", FIT)]);
    expect(alike.parts[SHEET]).toContain("MAX($A1:$B1)");
    expect(alike.warnings).toEqual([]);
    expect(shareRules(rule, [...first, spill("A2", FIT)]).messages).toEqual([
      expect.stringMatching(/^The conditional format of Plan!E1:E2 refers to a spill/),
    ]);
  });

  test("that call a function are switched off, with a warning", () => {
    const copy = shareRules(format(FIT) + validation(FIT) + laterValidation(FIT));
    expect(copy.parts[SHEET]).toContain(format("#N/A"));
    expect(copy.parts[SHEET]).toContain('<dataValidation sqref="E1"></dataValidation>');
    expect(copy.parts[SHEET]).toContain("<x14:dataValidation><xm:sqref>E1</xm:sqref></x14:dataValidation>");
    expect(copy.messages).toEqual([
      expect.stringMatching(/^The conditional format of Plan!D1:D9 needs the add-in/),
      expect.stringMatching(/^The data validation of Plan!E1 needs the add-in/),
    ]);
  });
});

describe("the add-in's own part", () => {
  const addin = (id: string, ...names: string[]) =>
    `<we:webextension><we:reference id="${id}"/>` +
    `${names.map((name) => `<we:customFunctionIds>_xldudf_${name}</we:customFunctionIds>`).join("")}</we:webextension>`;
  const pane = (number: number) => `<wetp:taskpane><wetp:webextensionref r:id="rId${number}"/></wetp:taskpane>`;
  const withAddins = (cells: string[], ...addins: string[]) => ({
    ...workbookParts({ Plan: worksheet(cells) }),
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"], ["webextensiontaskpanes", "xl/we/panes.xml"]),
    "xl/we/panes.xml": `<wetp:taskpanes>${addins.map((_, i) => pane(i + 1)).join("")}</wetp:taskpanes>`,
    "xl/we/_rels/panes.xml.rels": links(...addins.map((_, i): [string, string] => ["webextension", `${i + 1}.xml`])),
    ...Object.fromEntries(addins.map((xml, i) => [`xl/we/${i + 1}.xml`, xml])),
  });

  test.each([
    ["its functions", PLAN, addin("another-deployment", "SUPPLY_FIT")],
    ["its id, though nothing calls it", [], addin(ADDIN.id.toUpperCase())],
  ])("is found by %s, and goes without a trace", (_, cells, xml) => {
    const { parts, bytes } = share(withAddins(cells, xml));
    expect(Object.keys(parts).filter((path) => path.startsWith("xl/we/"))).toEqual([]);
    expect(danglingPaths(bytes)).toEqual([]);
  });

  test("of a newer release is known by its namespace, and its functions are frozen", () => {
    const cells = [formula("A5", "_xldudf_SUPPLY_NEW_PLAN(1)", 5)];
    const { parts, frozen } = share(withAddins(cells, addin("from-a-store", "SUPPLY_NEW_PLAN")));
    expect(frozen).toEqual([{ sheet: "Plan", place: "A5", formula: "=SUPPLY.NEW_PLAN(1)" }]);
    expect(parts["xl/we/1.xml"]).toBeUndefined();
  });

  test("goes alone: other add-ins keep their parts and formulas, even with a namespace like ours", () => {
    const risk = "_xldudf_SUPPLY_CHAIN_RISK(1)";
    const others = [addin("risk", "SUPPLY_CHAIN_RISK"), addin("only-a-pane")];
    const { parts, sheets, bytes } = share(
      withAddins([...PLAN, formula("A5", risk)], addin("ours", "SUPPLY_FIT"), ...others),
    );
    expect([1, 2, 3].map((number) => parts[`xl/we/${number}.xml`])).toEqual([undefined, ...others]);
    expect(parts["xl/we/panes.xml"]).toBe(`<wetp:taskpanes>${pane(2)}${pane(3)}</wetp:taskpanes>`);
    expect(sheets.Plan.A5.formula).toBe(risk);
    expect(danglingPaths(bytes)).toEqual([]);
  });
});
