import { FormulaError, parseFormula, parseSupplyCall, supplyCalls } from "../../../workbook/formula/parse";
import { calledIds, respell } from "../../../workbook/formula/spelling";
import { tokenize } from "../../../workbook/formula/tokenize";

/** An expression with every operation in brackets. */
function bracketed(expression) {
  const { kind, operator, operand, left, right, source } = expression;
  if (kind === "binary") return `(${bracketed(left)}${operator}${bracketed(right)})`;
  if (kind === "unary") return operator === "%" ? `(${bracketed(operand)}%)` : `(${operator}${bracketed(operand)})`;
  return source;
}

test.each([
  ['"SUPPLY.FIT(""x"")"', "text"],
  ["1.5E+3", "number"],
  [".5", "number"],
  ["#DIV/0!", "error"],
  ["Items!#REF!", "error"],
  ["$B$2:B9", "cells"],
  ["'Bob''s (new) items'!A:A", "cells"],
  ["Jan:Dec!B2", "cells"],
  ["Q1!B2", "cells"],
  ["[1]Items!3:5", "cells"],
  ["Übersicht!B2", "cells"],
  ["Items[[#This Row],[Cost '[each']]]", "table"],
  ["[@Demand]", "table"],
  ["A1_demand", "name"],
  ["Items!Demand", "name"],
])("%s is one token, of the kind %s", (text, kind) => {
  expect(tokenize(text)).toMatchObject([{ kind, text }]);
});

test("a function whose name looks like a cell is a function", () => {
  expect(tokenize("LOG10(A1)")[0].kind).toBe("function");
});

test("a colon before a sheet's name joins two cells", () => {
  expect(tokenize("Items!A1:Items!B2").map(({ text }) => text)).toEqual(["Items!A1", ":", "Items!B2"]);
  expect(tokenize("A1:Items!B2").map(({ text }) => text)).toEqual(["A1", ":", "Items!B2"]);
});

test.each(["SUPPLY.HUB_MINMAX", "supply.hub_minmax", "_xldudf_SUPPLY_HUB_MINMAX"])("%s is a SUPPLY call", (name) => {
  expect(parseSupplyCall(`=${name}(1)`)).toMatchObject({ id: "HUB_MINMAX", name: "SUPPLY.HUB_MINMAX" });
});

test("each kind of argument is read", () => {
  const call = parseSupplyCall(
    `=SUPPLY.X(1e3, "a""b", true, , 'Bob''s items'!$b$2:$B$9, D2#, _xlfn.ANCHORARRAY(Plan!D2), {1,-2;"a",FALSE},` +
      ` Items[Demand], Rate, #N/A, SUPPLY.DIST("normal", 5, 2), _xlfn.STDEV.S(A:A), (B2 + 1) * 52,)`,
  );
  expect(call.args).toMatchObject([
    { kind: "literal", value: 1000 },
    { kind: "literal", value: 'a"b' },
    { kind: "literal", value: true },
    { kind: "omitted" },
    { kind: "cells", sheet: "Bob's items", address: "B2:B9", spill: false },
    { kind: "cells", sheet: undefined, address: "D2", spill: true },
    { kind: "cells", sheet: "Plan", address: "D2", spill: true },
    {
      kind: "array",
      rows: [
        [1, -2],
        ["a", false],
      ],
    },
    { kind: "table", table: "Items", selector: "[Demand]" },
    { kind: "name", name: "Rate" },
    { kind: "error", code: "#N/A" },
    { kind: "call", id: "DIST", args: { length: 3 } },
    { kind: "call", name: "STDEV.S" },
    { kind: "binary", operator: "*", source: "(B2 + 1) * 52" },
    { kind: "omitted" },
  ]);
});

test.each([
  ["1+2*3-4", "((1+(2*3))-4)"],
  ["-2^2", "((-2)^2)"],
  ["2^3^2", "((2^3)^2)"],
  ["2^-1", "(2^(-1))"],
  ["A1*20%/52", "((A1*(20%))/52)"],
  ['1+2&"x"<>B2', '(((1+2)&"x")<>B2)'],
  ["A1:INDEX(A:A,9)*2", "((A1:INDEX(A:A,9))*2)"],
  ["_xlfn.SINGLE(A:A)+@B:B", "((@A:A)+(@B:B))"],
])("%s groups as in Excel", (formula, expected) => {
  expect(bracketed(parseFormula(formula))).toBe(expected);
});

test("calls are found inside other functions, outermost first", () => {
  const formula = '=IFERROR(2*SUPPLY.MPC_COST(1, SUPPLY.DIST("normal", 5, 2)), SUPPLY.FIT(A:A))';
  expect(supplyCalls(parseFormula(formula)).map(({ id }) => id)).toEqual(["MPC_COST", "DIST", "FIT"]);
  expect(calledIds(formula)).toEqual(["MPC_COST", "DIST", "FIT"]);
});

test.each([
  '="SUPPLY.FIT(1)"',
  "='SUPPLY.FIT(1)'!A1",
  "=T[SUPPLY.FIT(1)]",
  "=MYSUPPLY.FIT(1)",
  "=_xldudf_SUPPLYX_FIT(1)",
])("%s calls no SUPPLY function", (formula) => {
  expect(parseSupplyCall(formula)).toBeUndefined();
  expect(respell(formula)).toBe(formula);
});

test("respelling changes the functions' names and nothing else", () => {
  expect(respell('=_xldudf_SUPPLY_FIT( A1 ,"_xldudf_SUPPLY_FIT(")')).toBe('=SUPPLY.FIT( A1 ,"_xldudf_SUPPLY_FIT(")');
});

test.each(["", "=", "=SUM(1", "=1+", '="open', '="a""', "={1,2;3}", "={A1}", "=1 2", "=1e999", "=" + "(".repeat(5000)])(
  "a broken formula is refused (%#)",
  (formula) => expect(() => parseFormula(formula)).toThrow(FormulaError),
);
