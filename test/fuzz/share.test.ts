import fc from "fast-check";
import { ShareError } from "../../workbook/share/share-error";
import { shareableCopy } from "../../workbook/share/shareable-copy";
import type { CellModel } from "../../workbench/xlsx/model";
import { writeXlsx } from "../../workbench/xlsx/write";
import { fuzz } from "../support/fuzz";
import { danglingPaths, links, pack, readSheets, unpack, valuesOf, worksheet } from "../support/xlsx";
import { ADDIN, FIT, PLAN } from "../workbook/share/support";

const addin = { ...ADDIN, version: "1.0.0.0" };
const value = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
  fc.boolean(),
  fc.string({ unit: fc.constantFrom("=", "<c>", "&amp;", '"', "0", " ", "\n", "é", "$&", "]]>", "SUPPLY.FIT(") }),
  fc.constant({ error: "#VALUE!" }),
);
/** A formula of ours or of Excel's, and what it spills. Each has a band of four rows to itself. */
const block = fc.record({
  isOurs: fc.boolean(),
  rows: fc.integer({ min: 1, max: 3 }),
  columns: fc.integer({ min: 1, max: 3 }),
  values: fc.array(value, { minLength: 9, maxLength: 9 }),
});

function workbook(name: string, blocks) {
  const cells = blocks.flatMap(({ isOurs, rows, columns, values }, band): CellModel[] =>
    values.slice(0, rows * columns).map((value, at) => ({
      row: 4 * band + Math.floor(at / columns),
      column: at % columns,
      value,
      ...(at === 0 && { formula: isOurs ? "=SUPPLY.FIT(Z1:Z9)" : "=TRANSPOSE(Z1:Z9)", spill: { rows, columns } }),
    })),
  );
  const quoted = `'${name.replaceAll("'", "''")}'`;
  const sums = blocks.map((_, row) => ({ row, column: 0, value: 0, formula: `=SUM(${quoted}!A${4 * row + 1}#)` }));
  const charts = [
    { type: "line" as const, series: [{ y: "A1:A2" }], from: { row: 0, column: 5 }, to: { row: 9, column: 9 } },
  ];
  const sheets = [
    { name: "Sums", cells: sums, charts },
    { name, cells },
  ];
  return writeXlsx({ addin, sheets, names: [{ name: "Result", formula: `=${quoted}!$A$1#` }] });
}

fuzz(
  "a copy keeps every value, loses only our formulas, and sums the same cells",
  fc.property(
    fc.constantFrom("Plan", "Bob's <plan> & co", "A1", "x!y#"),
    fc.array(block, { maxLength: 5 }),
    (name, blocks) => {
      const file = workbook(name, blocks);
      const { bytes, frozen } = shareableCopy(file, ADDIN);
      const [before, after] = [file, bytes].map(readSheets);
      expect(valuesOf(after[name])).toEqual(valuesOf(before[name]));
      blocks.forEach(({ isOurs, rows, columns }, band) => {
        const first = `A${4 * band + 1}`;
        const range = rows * columns === 1 ? first : `${first}:${"ABC"[columns - 1]}${4 * band + rows}`;
        const sum = before.Sums[`A${band + 1}`].formula!;
        expect(after[name][first].formula).toBe(isOurs ? undefined : "TRANSPOSE(Z1:Z9)");
        expect(after.Sums[`A${band + 1}`].formula).toBe(isOurs ? `SUM('${name.replaceAll("'", "''")}'!${range})` : sum);
      });
      expect(frozen).toHaveLength(blocks.filter(({ isOurs }) => isOurs).length);
      expect(Object.values(unpack(bytes)).join()).not.toMatch(/_xldudf_|webextension/);
      expect(danglingPaths(bytes)).toEqual([]);
    },
  ),
  100,
);

/** A file with something of every kind that the copy reads. */
const parts = {
  ...unpack(workbook("Plan", [{ isOurs: true, rows: 1, columns: 1, values: [1] }])),
  "xl/worksheets/sheet2.xml": worksheet(
    [
      ...PLAN,
      '<c r="A5"><f t="shared" ref="A5:B5" si="0">SUM(_xlfn.ANCHORARRAY(A1))</f><v>1</v></c>',
      '<c r="B5"><f t="shared" si="0"/><v>1</v></c>',
      `<c r="A6" t="str"><f>${FIT}</f><v>text</v></c>`,
    ],
    `<conditionalFormatting sqref="D1:D9"><cfRule><formula>SUM(B1#)</formula></cfRule></conditionalFormatting>` +
      `<dataValidations><dataValidation sqref="E1"><formula1>${FIT}</formula1></dataValidation></dataValidations>` +
      "<tableParts><tablePart/></tableParts>",
  ),
  "xl/worksheets/_rels/sheet2.xml.rels": links(["table", "../tables/table1.xml"]),
  "xl/tables/table1.xml": `<table><tableColumn><calculatedColumnFormula>${FIT}</calculatedColumnFormula></tableColumn></table>`,
};
const file = pack(parts);

/** The copy, or undefined if the file is refused as it should be. Any other error fails the test. */
function copyOf(bytes: Uint8Array) {
  try {
    return shareableCopy(bytes, ADDIN);
  } catch (error) {
    if (error instanceof ShareError) return undefined;
    throw error;
  }
}

const intact = shareableCopy(file, ADDIN);
const position = fc.noBias(fc.nat());

fuzz(
  "a file with wrong bytes is refused, unless they change nothing",
  fc.property(fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1, maxLength: 3 }), (faults) => {
    const bytes = file.slice();
    for (const [at, byte] of faults) bytes[at % bytes.length] = byte;
    const copy = copyOf(bytes);
    if (copy) expect(unpack(copy.bytes)).toEqual(unpack(intact.bytes));
  }),
);

const insertion = fc.constantFrom(
  ...[
    "",
    "",
    "",
    '""',
    "<",
    ">",
    "&#x110000;",
    "<f/>",
    "<v/>",
    "<c/>",
    "<row/>",
    "<sheet/>",
    "<!--",
    "..",
    "/",
    "#",
    "-1",
  ],
  ...["0", "99999999999", "A1:XFD1048576", "__proto__", "Result", ' t="array"', ' t="shared"', "xl/workbook.xml", FIT],
);

fuzz(
  "a file with garbled XML is refused, or gives a copy that can be read again",
  fc.property(
    fc.array(fc.tuple(position, position, fc.nat(2), insertion), { minLength: 1, maxLength: 3 }),
    (faults) => {
      const garbled = { ...parts };
      for (const [which, at, removed, inserted] of faults) {
        const path = Object.keys(parts)[which % Object.keys(parts).length];
        // Whole attributes, values and empty elements are swapped, so that most of the XML stays well-formed.
        const pieces = garbled[path].split([/(?<=>)|(?=<)/, /(?<=")|(?=")/, /(?<=")(?=[ />])|(?= )/][at % 3]);
        pieces.splice(Math.floor(at / 3) % pieces.length, removed, inserted);
        garbled[path] = pieces.join("");
      }
      const copy = copyOf(pack(garbled));
      if (copy) expect(shareableCopy(copy.bytes, ADDIN).frozen).toEqual([]);
    },
  ),
);
