import { readTyped } from "../../workbench/grid/typed";

test.each([
  ["00123", { value: 123 }],
  [" -1.5 ", { value: -1.5 }],
  ["(5)", { value: -5 }],
  ["1,200", { value: 1200, numberFormat: "#,##0" }],
  ["$4.50", { value: 4.5, numberFormat: "$#,##0.00" }],
  ["12%", { value: 0.12, numberFormat: "0%" }],
  ["12E3", { value: 12_000, numberFormat: "0.00E+00" }],
  ["2024-03-01", { value: 45_352, numberFormat: "m/d/yyyy" }],
  ["3/1/24", { value: 45_352, numberFormat: "m/d/yyyy" }],
  ["1-Mar-24", { value: 45_352, numberFormat: "d-mmm-yy" }],
  ["1-2", { value: expect.any(Number), numberFormat: "d-mmm" }],
  ["true", { value: true }],
  ["#N/A", { value: { error: "#N/A" } }],
  ["=A1", { value: null, formula: "=A1" }],
  ["+A1", { value: null, formula: "=+A1" }],
  ["-x", { value: null, formula: "=-x" }],
  ["'=A1", { value: "=A1" }],
  ["''a", { value: "'a" }],
  ["", { value: null }],
])("%j is read as Excel reads it", (text, typed) => expect(readTyped(text)).toEqual(typed));

test.each(["Motor", "1,5", "13/13/2024", "2023-02-29", "1e999", "-", "4 kg"])("%j stays text", (text) =>
  expect(readTyped(text)).toEqual({ value: text }),
);
