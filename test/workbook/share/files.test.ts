import { strToU8, unzipSync, Zip, ZipDeflate, zipSync } from "fflate";
import { MAX_UNPACKED_BYTES } from "../../../workbook/share/limits";
import { ShareError } from "../../../workbook/share/share-error";
import { shareableCopy } from "../../../workbook/share/shareable-copy";
import { links, pack, readSheets, unpack, workbookParts, worksheet } from "../../support/xlsx";
import { ADDIN, FIT, formula, PLAN, share } from "./support";

const SHEET = "xl/worksheets/sheet1.xml";
const plan = () => workbookParts({ Plan: worksheet(PLAN) });
const FROZEN = { B1: { value: 1 }, B2: { value: 2 }, B3: { value: 3 } };

/** A file with a change to the record of its first part, in its list of parts. */
function withFirstEntry(file: Uint8Array, change: (record: Buffer) => void) {
  const bytes = Buffer.from(file);
  change(bytes.subarray(bytes.readUInt32LE(bytes.length - 6)));
  return bytes;
}

describe("a file from another writer is frozen", () => {
  test("with prefixed elements, single quotes, comments, CDATA and cells that give no position", () => {
    const { parts, frozen } = share({
      ...plan(),
      "xl/workbook.xml":
        "<x:workbook xmlns:x='strict'><x:sheets><x:sheet name='Plan' sheetId='7' xmlns:q='rels' q:id='rId1' /></x:sheets></x:workbook>",
      [SHEET]:
        "\ufeff<?xml version='1.0'?>\n<x:worksheet xmlns:x='strict'><x:sheetData><x:row/><!-- <x:row> -->\n<x:row><x:c/>" +
        `<x:c t = 'str'>\n <x:f><![CDATA[1<${FIT}]]></x:f>\n <x:v>a</x:v></x:c></x:row></x:sheetData></x:worksheet>`,
    });
    expect(frozen).toEqual([{ sheet: "Plan", place: "B2", formula: "=1<SUPPLY.FIT(A1:A9)" }]);
    expect(parts[SHEET]).toContain('<x:c t="inlineStr"><x:is><x:t xml:space="preserve">a</x:t></x:is></x:c>');
    expect(parts["xl/workbook.xml"]).toContain(
      '<x:sheet name="Frozen formulas" sheetId="8" xmlns:q="rels" q:id="rId2"/>',
    );
    expect(parts["xl/worksheets/sheet2.xml"]).toContain('<worksheet xmlns="strict">');
  });

  test("with absolute links in another case", () => {
    const copy = share({ ...plan(), "xl/_rels/workbook.xml.rels": links(["worksheet", "/XL/Worksheets/Sheet1.xml"]) });
    expect(copy.parts[SHEET]).not.toContain("SUPPLY");
  });

  test("in UTF-16", () => {
    const sheet = `\ufeff<?xml version="1.0" encoding="UTF-16"?>${worksheet(PLAN)}`;
    const { bytes } = shareableCopy(
      zipSync({ ...unzipSync(pack(plan())), [SHEET]: Buffer.from(sheet, "utf16le") }),
      ADDIN,
    );
    expect(readSheets(bytes).Plan).toEqual(FROZEN);
    expect(unpack(bytes)[SHEET]).toContain('encoding="UTF-8"');
  });

  test("that streams its zip, with folders and with sizes after the data", () => {
    const chunks: Uint8Array[] = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    for (const [path, text] of Object.entries({ "xl/": "", ...plan() })) {
      const entry = new ZipDeflate(path);
      zip.add(entry);
      entry.push(strToU8(text), true);
    }
    zip.end();
    expect(readSheets(shareableCopy(Buffer.concat(chunks), ADDIN).bytes).Plan).toEqual(FROZEN);
  });

  test("with sizes in Zip64 fields", () => {
    const { [SHEET]: sheet, ...rest } = unzipSync(pack(plan()));
    const size = new Uint8Array(BigUint64Array.of(BigInt(sheet.length)).buffer);
    const file = zipSync({ [SHEET]: [sheet, { extra: { 2: size } }], ...rest });
    const wide = withFirstEntry(file, (record) => {
      record.writeUInt32LE(0xffffffff, 24);
      record.writeUInt16LE(1, 46 + SHEET.length); // The id of the Zip64 field, which fflate will not write.
    });
    expect(readSheets(shareableCopy(wide, ADDIN).bytes).Plan).toEqual(FROZEN);
  });

  test("with macros, and says which ending the copy needs", () => {
    const types = plan()["[Content_Types].xml"].replace(
      /[^"]*sheet\.main/,
      "application/vnd.ms-excel.sheet.macroEnabled.main",
    );
    expect(share({ ...plan(), "[Content_Types].xml": types }).extension).toBe(".xlsm");
    expect(share(plan()).extension).toBe(".xlsx");
  });
});

function compoundFile(stream: string) {
  const file = Buffer.alloc(2048);
  file.write("d0cf11e0a1b11ae1", "hex");
  file.write(stream, 1024 + 128, "utf16le");
  return file;
}
const without = (path: string) => pack(Object.fromEntries(Object.entries(plan()).filter(([name]) => name !== path)));
const withSheet = (xml: string) => pack({ ...plan(), [SHEET]: xml });
const withPadding = () => pack({ padding: " ".repeat(5_000_000), ...plan() });

test.each<[string, () => Uint8Array, RegExp]>([
  ["nothing", () => new Uint8Array(), /is empty/],
  ["text", () => strToU8("Item,Demand\nA,5"), /not an Excel workbook/],
  ["another zip file", () => pack({ "notes.txt": "hello" }), /not an Excel workbook/],
  ["a document", () => pack({ ...plan(), "xl/workbook.xml": "<w:document/>" }), /not an Excel workbook/],
  ["an .xls", () => compoundFile("Workbook"), /older format/],
  ["an .xlsb", () => pack({ ...plan(), "_rels/.rels": links(["officeDocument", "xl/workbook.bin"]) }), /\.xlsb/],
  ["a workbook with a password", () => compoundFile("EncryptedPackage"), /encrypted/],
  ["a zip file with a password", () => withFirstEntry(pack(plan()), (record) => (record[8] |= 1)), /encrypted/],
  ["half a file", () => pack(plan()).slice(0, 700), /damaged: it is cut short/],
  ["a wrong checksum", () => withFirstEntry(pack(plan()), (record) => record[16]++), /damaged: .* checksum/],
  ["a missing sheet", () => without(SHEET), /damaged: the sheet "Plan" is missing/],
  [
    "a missing table",
    () => withSheet(worksheet(PLAN, "<tableParts><tablePart/></tableParts>")),
    /a table .* is missing/,
  ],
  ["a sheet cut short", () => withSheet(worksheet(PLAN).slice(0, -20)), /damaged: .*sheet1.xml is not well-formed/],
  ["a sheet with entities", () => withSheet(`<!DOCTYPE a [<!ENTITY b "c">]>${worksheet(PLAN)}`), /not well-formed/],
  ["a cell past the last column", () => withSheet(worksheet([formula("ZZZ1", FIT)])), /a cell at "ZZZ1"/],
  ["a lost shared formula", () => withSheet(worksheet(['<c r="A1"><f t="shared" si="3"/></c>'])), /Plan!A1 shares/],
  ["an endless formula", () => withSheet(worksheet([formula("A1", "1+".repeat(60_000))])), /longer formula/],
  ["two parts of one name", () => pack({ ...plan(), [SHEET.toUpperCase()]: "" }), /share a name/],
  [
    "a size past the limit",
    () => withFirstEntry(withPadding(), (record) => record.writeUInt32LE(MAX_UNPACKED_BYTES, 24)),
    /limit of 250 MB/,
  ],
  [
    "a part that is larger than it says",
    () => withFirstEntry(withPadding(), (record) => record.writeUInt32LE(100, 24)),
    /padding unpacks to more than its stated size/,
  ],
])("%s is refused", (_, file, message) => {
  const bytes = file();
  expect(() => shareableCopy(bytes, ADDIN)).toThrow(ShareError);
  expect(() => shareableCopy(bytes, ADDIN)).toThrow(message);
});
