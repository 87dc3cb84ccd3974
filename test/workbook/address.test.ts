import fc from "fast-check";
import { absoluteAddress, areaOf, bands, parseArea, splitSheet, trimToUsed } from "../../workbook/address";

const area = (row, column, rowCount, columnCount) => ({ row, column, rowCount, columnCount });

test.each([
  ["B2", area(1, 1, 1, 1)],
  ["$a$1:c9", area(0, 0, 9, 3)],
  ["C9:A1", area(0, 0, 9, 3)],
  ["Z:AB", area(0, 25, 1_048_576, 3)],
  ["3:4", area(2, 0, 2, 16_384)],
  ["XFD1048576", area(1_048_575, 16_383, 1, 1)],
])("%s is an area", (text, expected) => expect(parseArea(text)).toEqual(expected));

test.each(["", "Tax", "7", "XFE1", "A0", "A1048577", "A1:B", "A1:", "A1:B2:C3", "Rate2024x"])("%j is no area", (text) =>
  expect(parseArea(text)).toBeUndefined(),
);

test("an address is absolute, and doubles the apostrophes of its sheet", () => {
  expect(absoluteAddress("Bob's plan", area(0, 0, 9, 28))).toBe("'Bob''s plan'!$A$1:$AB$9");
});

test("any sheet name and area survive a round trip through an address", () => {
  const areas = fc
    .tuple(fc.nat(5000), fc.nat(900), fc.nat(50), fc.nat(50))
    .map(([r, c, h, w]) => area(r, c, h + 1, w + 1));
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z' !$1]{1,12}$/), areas, (sheet, cells) => {
      const address = absoluteAddress(sheet, cells);
      expect([splitSheet(address).sheet, areaOf(address)]).toEqual([sheet, cells]);
    }),
  );
});

test("only whole columns and rows are cut to the cells in use", () => {
  const used = areaOf("B3:F40");
  expect(trimToUsed(areaOf("A:C"), used)).toEqual(areaOf("A3:C40"));
  expect(trimToUsed(areaOf("5:6"), used)).toEqual(areaOf("B5:F6"));
  expect(trimToUsed(areaOf("A1:Z99"), used)).toEqual(areaOf("A1:Z99"));
});

test("bands cover an area once", () => {
  expect(bands(areaOf("B2:D8"), 10)).toEqual(["B2:D4", "B5:D7", "B8:D8"].map(areaOf));
});
