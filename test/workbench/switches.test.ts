import { readSwitches, switchesQuery } from "../../workbench/switches";

test("the defaults need no query, and every other setting survives one", () => {
  expect(switchesQuery(readSwitches(""))).toBe("");
  const all = {
    excel: "mac",
    blanks: "null",
    dark: true,
    protected: true,
    editing: true,
    noFile: true,
    noChartsOrPrinting: true,
    manual: true,
    oldValues: true,
    noPaint: true,
    paneWidth: 320,
    workbook: "empty",
  } as const;
  expect(readSwitches(switchesQuery(all))).toEqual(all);
});

test("a switch may be named without a value, and nonsense is passed over", () => {
  expect(readSwitches("?dark&protected=0&paneWidth=wide")).toEqual({ ...readSwitches(""), dark: true });
});
