import fc from "fast-check";
import { FormulaError, parseFormula } from "../../workbook/formula/parse";
import { shift } from "../../workbook/formula/shift";
import { calledIds, respell } from "../../workbook/formula/spelling";
import { tokenize } from "../../workbook/formula/tokenize";
import { storedFormula } from "../../workbook/formula/stored";
import { fuzz } from "../support/fuzz";

const PIECES = [
  ...`"'[]{}()!#@$%&*+-/:;,.<=>^\\? \n`,
  ..."A1 $B$2 XFD1048576 ZZZ9 1 1e 3 TRUE #N/A #REF! Items é 𝒳 SUM( SUPPLY.FIT( _xldudf_SUPPLY_FIT( _xlfn.ANCHORARRAY(".split(
    " ",
  ),
];
const junk = fc.oneof(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40 }), fc.string({ unit: "binary" }));

fuzz(
  "the tokens of any text give that text back",
  fc.property(junk, (text) => {
    const tokens = tokenize(text);
    expect(tokens.map((token) => token.text).join("")).toBe(text);
    expect(tokens.every((token) => token.text && text.startsWith(token.text, token.start))).toBe(true);
    expect(shift(tokens, 3, -2)).toHaveLength(tokens.length);
  }),
);

fuzz(
  "any text is read, or refused with a message",
  fc.property(junk, (text) => {
    try {
      expect(text).toContain(parseFormula(text).source);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
    }
  }),
);

/** A formula, with the expression that it was written from. */
const { written } = fc.letrec<{ written: [string, any] }>((tie) => ({
  written: fc.oneof(
    { depthSize: "small" },
    fc.double({ min: 0, noDefaultInfinity: true, noNaN: true }).map((value) => [`${value}`, { value }]),
    junk.map((value) => [`"${value.replaceAll('"', '""')}"`, { value }]),
    fc
      // Excel allows no square bracket or colon in the name of a sheet.
      .tuple(
        junk.map((name) => name.replace(/[[\]:]/g, "")).filter(Boolean),
        fc.constantFrom("B2", "AB12:C3", "A:A", "2:3"),
      )
      .map(([sheet, address]) => [`'${sheet.replaceAll("'", "''")}'!${address}`, { kind: "cells", sheet, address }]),
    fc.constant(["$B$2#", { kind: "cells", address: "B2", spill: true }]),
    fc
      .tuple(tie("written"), fc.constantFrom("+", "-", "*", "/", "^", "&", "<=", "<>"), tie("written"))
      .map(([[a, left], operator, [b, right]]) => [`(${a} ${operator}${b})`, { operator, left, right }]),
    fc
      .array(tie("written"), { maxLength: 3 })
      .map((args) => [`SUPPLY.FIT(${args.map(([text]) => text)})`, { id: "FIT", args: args.map(([, arg]) => arg) }]),
  ),
}));

fuzz(
  "a formula is read as it was meant, as typed and as a file stores it",
  fc.property(written, ([typed, expression]) => {
    const stored = storedFormula(typed, { id: "", version: "", namespace: "SUPPLY", functionIds: ["FIT"] });
    expect(parseFormula(typed)).toMatchObject(expression);
    expect(parseFormula(stored)).toMatchObject(expression);
    expect(parseFormula(respell(stored))).toMatchObject(expression);
    expect(calledIds(stored)).toEqual(calledIds(typed));
  }),
);
