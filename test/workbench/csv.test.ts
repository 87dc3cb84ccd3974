import { readCsv, type CsvChoices } from "../../workbench/csv/read";

function read(content: string | Uint8Array, choices?: CsvChoices) {
  const { sheet, notes } = readCsv(typeof content === "string" ? Buffer.from(content) : content, "Data", choices);
  const rows: unknown[][] = [];
  for (const { row, column, value } of sheet.cells) (rows[row] ??= [])[column] = value;
  return { rows, notes: notes.map(({ text }) => text) };
}

const ROWS = [
  ["Item", "Name", "Price", "Ordered"],
  ["00123", 'Käse, "groß"; 2', 1234.5, 45365],
  ["B7", "Café", -0.125, 45294],
];
const spelt = (separator: string, prices: string[], dates = ["2024-03-14", "2024-01-03"]) =>
  [ROWS[0], ["00123", '"Käse, ""groß""; 2"', prices[0], dates[0]], ["B7", "Café", prices[1], dates[1]]]
    .map((fields) => fields.join(separator) + "\r\n")
    .join("");
const PLAIN = spelt(",", ["1234.5", "-0.125"]);
const utf32 = (text: string) => new Uint8Array(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);

test.each([
  ["UTF-8", PLAIN],
  ["UTF-8 with a mark", `\ufeff${PLAIN}`],
  ["UTF-16", Buffer.from(`\ufeff${PLAIN}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(PLAIN, "utf16le").swap16()],
  ["UTF-32", utf32(`\ufeff${PLAIN}`)],
  ["the line ends of an old Mac", PLAIN.replaceAll("\r\n", "\r")],
  ["a space after some commas", PLAIN.replace(/,(?=["NC-])/g, ", ")],
  ["thousands in quotes", spelt(",", ['"1,234.50"', "(0.125)"], ["3/14/2024", "1/3/24"])],
  ["decimal commas in quotes", spelt(",", ['"1234,5"', '"-0,125"'], ["14/3/2024", "3/1/2024"])],
  ["semicolons", spelt(";", ["1.234,5", "0,125-"], ["14.03.2024", "3.1.2024"])],
  ["tabs", spelt("\t", ["1\u00a0234,5", "\u22121,25E-01"], ["14-Mar-24", "January 3, 2024"])],
  ["bars", spelt("|", ["$1'234.50", "-12.5%"], ["2024/3/14", "2024-01-03T00:00:00Z"])],
  ["a declared separator", `sep=~\n${spelt("~", ["１２３４．５", "-.125"])}`],
])("a file with %s gives the same cells, and no note", (_, content) => {
  expect(read(content)).toEqual({ rows: ROWS, notes: [] });
});

test("a file that is not Unicode is read as Western European with a note, or in the code page that is chosen", () => {
  expect(read(Buffer.from(PLAIN, "latin1"))).toEqual({
    rows: ROWS,
    notes: [expect.stringMatching(/not Unicode.* in B2/)],
  });
  expect(read(Uint8Array.of(0xc4, 0xe0), { codePage: "windows-1251" }).rows).toEqual([["Да"]]);
  expect(read(Uint8Array.of(...Buffer.from("é,ü\n"), 0xff)).rows).toEqual([["é", "ü"], ["\ufffd"]]);
});

test("numbers that read two ways follow the separator, with a note, or the mark that is chosen", () => {
  const note = 'Numbers such as "1.250" in B1 can be read two ways. They were read with';
  expect(read("a;1.250")).toEqual({ rows: [["a", 1250]], notes: [note] });
  expect(read("a,1.250")).toEqual({ rows: [["a", 1.25]], notes: [note] });
  expect(read("a;1.250", { decimalMark: "." }).rows).toEqual([["a", 1.25]]);
});

test("where both decimal marks are used, the rarer stays text, with a note", () => {
  expect(read("a;1.5;2.5;3,5")).toEqual({
    rows: [["a", 1.5, 2.5, "3,5"]],
    notes: [expect.stringContaining('"3,5" in D1')],
  });
});

test("dates that read two ways stay text, with a note, until an order is chosen", () => {
  expect(read("3/4/2024,5/5/2024")).toEqual({
    rows: [["3/4/2024", "5/5/2024"]],
    notes: [expect.stringContaining("two ways")],
  });
  expect(read("a,3/4/2024 6:00 PM", { dateOrder: "day" }).rows).toEqual([["a", 45385.75]]);
  expect(read("13/4/2024,4/13/2024").rows).toEqual([["13/4/2024", "4/13/2024"]]);
});

test("codes, formulas and impossible dates stay text", () => {
  const texts = [
    "007",
    "21E3",
    "1234567890123456",
    "1-2",
    "10-12-24",
    "2024-02-30",
    "1996-01",
    "=1+1",
    "+x",
    "10²",
    "n/a",
  ];
  expect(read(`${texts},="42"`)).toEqual({ rows: [[...texts, "42"]], notes: [] });
});

test("a title, a single column and a line break in a field do not mislead the separator", () => {
  expect(read("Stock, March\n\nItem;Qty\nA;1,5\nB;2").rows[3]).toEqual(["A", 1.5]);
  expect(read("Demand\n1,5\n2,25\n").rows).toEqual([["Demand"], [1.5], [2.25]]);
  expect(read('"a\nb",1\nc,2').rows[0]).toEqual(["a\nb", 1]);
});

test.each([
  ['a,b\nc,"d\ne,f', "Row 2 has a quotation mark"],
  [" \n", "The file is empty."],
  ["%PDF-1.7 and so on, for a while\0", "neither a workbook nor text"],
])("%j is refused", (content, message) => {
  expect(() => read(content)).toThrow(message);
});
