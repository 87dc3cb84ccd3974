import { isSupplyFormula, problemsOf, toReenter } from "../../../../taskpane/pages/check/problems";

const IDS = ["FIT", "DIST"];
const error = (basicValue: string) => ({ type: "Error" as const, basicValue });
const cell = (formula: string, ...values) => ({ sheet: "Plan", cell: "C5", formula, values });

test("a spill's errors are listed a row at a time, and text that looks like one is not", () => {
  const bad = error("#VALUE!");
  const plan = cell("=SUPPLY.FIT(A1)", [1, 2, "#N/A"], [bad, bad, "note"], [bad, 3, error("#N/A")]);
  expect(problemsOf(plan, IDS)).toMatchObject([
    { location: { sheet: "Plan", cell: "C6:D6" }, code: "#VALUE!", row: 1, column: 0 },
    { location: { cell: "C7" }, code: "#VALUE!", row: 2, column: 0 },
    { location: { cell: "E7" }, code: "#N/A", row: 2, column: 2 },
  ]);
});

test("a formula in a file's spelling is a problem even while it shows its old value", () => {
  expect(problemsOf(cell("=_xldudf_SUPPLY_FIT(A1)", [5]), IDS)).toMatchObject([{ location: { cell: "C5" } }]);
});

test("only formulas that are stuck are entered again, in the spelling that binds", () => {
  const formulas = [
    cell("=SUPPLY.FIT(A1)", [error("#NAME?")]),
    cell("=2*_xldudf_SUPPLY_DIST(A1)", [5]),
    cell("=SUPPLY.FIT(A2)", [error("#VALUE!")]),
    cell('=SUPPLY.FIT("_xldudf_SUPPLY_FIT(")', [5]),
    cell("=SUPPLY.FITT(A1)", [error("#NAME?")]),
  ];
  expect(toReenter(formulas, IDS).map(({ formula }) => formula)).toEqual(["=SUPPLY.FIT(A1)", "=2*SUPPLY.DIST(A1)"]);
});

test("other add-ins' formulas are left alone", () => {
  expect(isSupplyFormula('=_xldudf_ACME_FIT("SUPPLY.FIT(")')).toBe(false);
});
