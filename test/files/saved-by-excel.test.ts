import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { shareableCopy } from "../../workbook/share/shareable-copy";
import { danglingPaths, readSheets, unpack, valuesOf } from "../support/xlsx";

// The test workbook of xlwings-server, saved by Excel for Mac. It is not part of this repository.
const PATH = join(process.env.SUPPLY_DATA ?? "data", "saved-by-excel.xlsx");

let original: Uint8Array;
let copy: ReturnType<typeof shareableCopy>;

beforeAll(() => {
  if (!existsSync(PATH)) throw new Error(`${PATH} is missing. Set SUPPLY_DATA to the folder that holds it.`);
  original = readFileSync(PATH);
  copy = shareableCopy(original, { namespace: "XLWINGS_DEV" });
});

test("every value and every format is kept", () => {
  const [before, after] = [original, copy.bytes].map((file) => readSheets(file).Sheet1);
  expect(Object.keys(valuesOf(before)).length).toBeGreaterThan(1500);
  expect(valuesOf(after)).toEqual(valuesOf(before));
  expect(Object.values(after).map(({ style }) => style)).toEqual(Object.values(before).map(({ style }) => style));
});

test("the add-in's formulas are frozen and listed, and the others stay live", () => {
  const [before, after] = [original, copy.bytes].map((file) => readSheets(file).Sheet1);
  const formulas = Object.entries(before).filter(([, { formula }]) => formula);
  const theirs = formulas.filter(([, { formula }]) => formula!.includes("_xldudf_")).map(([at]) => at);
  expect(copy.frozen.map(({ place }) => place.split(":")[0])).toEqual(theirs);
  for (const [at, { formula }] of formulas) {
    if (theirs.includes(at)) expect(after[at].formula).toBeUndefined();
    else if (!formula!.includes("ANCHORARRAY")) expect(after[at].formula).toBe(formula);
  }
  expect(after.J394.formula).toBe("G394:H396=E394:F396");
});

test("the add-in's part is gone, and the other add-in's and the rich values are as they were", () => {
  const [before, after] = [original, copy.bytes].map(unpack);
  expect(
    Object.keys(before)
      .filter((path) => !(path in after))
      .sort(),
  ).toEqual(["xl/calcChain.xml", "xl/webextensions/webextension2.xml"]);
  for (const path of Object.keys(before).filter((name) => /webextension1|richData|metadata|styles|theme/.test(name))) {
    expect(after[path]).toBe(before[path]);
  }
  expect(Object.values(after).join()).not.toContain("_xldudf_XLWINGS_DEV");
  expect(danglingPaths(copy.bytes)).toEqual([]);
});
