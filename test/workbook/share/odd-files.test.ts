import { workbookParts, worksheet } from "../../support/xlsx";
import { definedNames, FIT, formula, number, share, spill } from "./support";

function withWorkbook(cells, xml) {
  const parts = workbookParts({ Plan: worksheet(cells) });
  return { ...parts, "xl/workbook.xml": parts["xl/workbook.xml"].replace("</workbook>", `${xml}</workbook>`) };
}

test("a LAMBDA whose name starts like our functions stays live, unless it calls one", () => {
  const names = definedNames(
    ["Supply.Cover", "_xlfn.LAMBDA(_xlpm.x,_xlpm.x*7)"],
    ["Supply.Mine", `_xlfn.LAMBDA(${FIT})`],
  );
  const cells = [
    formula("A1", "Supply.Cover(2)", 14),
    formula("A2", "[1]!Supply.Other(2)", 3),
    formula("A3", "Supply.Mine()", 5),
  ];
  const { sheets, frozen } = share(withWorkbook(cells, names));
  expect(["A1", "A2", "A3"].map((cell) => sheets.Plan[cell].formula)).toEqual([
    "Supply.Cover(2)",
    "[1]!Supply.Other(2)",
    undefined,
  ]);
  expect(frozen[0]).toMatchObject({ place: "A3", formula: "=Supply.Mine()" });
});

test.each([
  ["the file asks to be calculated", FIT, '<calcPr fullCalcOnLoad="1"/>'],
  ["Excel never bound the call", "SUPPLY.FIT(A1:A9)", ""],
])("a placeholder 0 is no result where %s", (_, text, calculation) => {
  const { sheets, messages } = share(withWorkbook([spill("B1:B2", text, 0), number("B2", 0)], calculation));
  expect([sheets.Plan.B1, sheets.Plan.B2]).toMatchObject([{ value: { error: "#N/A" } }, { value: { error: "#N/A" } }]);
  expect(messages[0]).toBe("The file holds no result for Plan!B1:B2. Calculate and save it in Excel first.");
});

test("a 0 that Excel calculated is a result", () => {
  const { sheets, messages } = share(withWorkbook([formula("B1", FIT, 0)], ""));
  expect([Number(sheets.Plan.B1.value), messages]).toEqual([0, []]);
});

test("formulas that differ only in a name's digits are told apart", () => {
  const names = definedNames(["Plan1", "7"], ["Plan2", FIT]);
  const { frozen } = share(withWorkbook([formula("A1", "Plan1*2", 14), formula("A2", "Plan2*2", 3)], names));
  expect(frozen.map(({ place }) => place)).toEqual(["A2", "Plan2"]);
});
