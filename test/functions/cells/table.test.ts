import { column, nonNegative, optional, positive, rowName, table, yesOrNo } from "../../../functions/cells";
import { toRange } from "../../../functions/cells/grid";

const parts = table({
  columns: {
    name: column("Component", rowName),
    holding: column("Holding", nonNegative),
    lead: column("Lead time", nonNegative),
    spread: column("Lead time SD", optional(positive, 0)),
    units: column("Per unit", optional(positive, 1)),
    stocked: column("Must stock", optional(yesOrNo, false)),
  },
  limit: [5, "components"],
  item: (row) => row,
});
const read = (cells, note = () => {}) => parts.readRange(toRange(cells), "components", note);
const names = (cells) => read(cells).map(({ name }) => name);

const HEADER = ["Component", "Holding", "Lead time"];
const ROWS = [
  ["Frame", 30, 4],
  ["Motor", 20, 5],
];
const CLEAN = read([HEADER, ...ROWS]);

test("optional columns take their defaults", () => {
  expect(CLEAN[0]).toEqual({ name: "Frame", holding: 30, lead: 4, spread: 0, units: 1, stocked: false });
});

test.each([
  ["titles and blank rows", [["Parts, Q3"], ["Holding", "is per year"], [], HEADER, ROWS[0], [0, 0, 0], ROWS[1], [""]]],
  [
    "a byte-order mark and stray spaces",
    [["\ufeffComponent ", " HOLDING", "lead_time"], [" Frame", " 30 ", "4"], ROWS[1]],
  ],
  ["synonyms and units", [["Part no.", "Annual holding cost $/unit", "LeadTime in days"], ...ROWS]],
  [
    "blank and extra columns",
    [HEADER, ...ROWS].map(([a, b, c], at) => [null, c, at ? { message: "#N/A" } : "Buyer", a, 0, b]),
  ],
  ["a total row and a footer", [HEADER, ...ROWS, ["Grand Total:", 50, ""], ["Printed from the ERP"]]],
  ["a footer", [HEADER, ...ROWS, [], ["Source: ERP"], ["Draft"]]],
  ["a row of units", [HEADER, ["", "$/unit", "days"], ...ROWS]],
  ["a total row in words", [HEADER, ...ROWS, ["Total of 2 parts", "50,00", 9]]],
  ["a total row with no name", [HEADER, ...ROWS, [0, 50, 9]]],
  ["a total labelled in another column", [[...HEADER, "Buyer"], ...ROWS, [null, 25, null, "TOTAL"]]],
  ["subtotals", [HEADER, ROWS[0], ["Subtotal", 30, 4], ROWS[1], ["Subtotal", 20, 5], ["Total", 50, 9]]],
  ["a header repeated at a page break", [HEADER, ROWS[0], HEADER, ROWS[1]]],
])("a table with %s reads as the clean one", (_title, cells) => {
  expect(read(cells)).toEqual(CLEAN);
});

test("an item with Total in its name is kept", () => {
  expect(names([HEADER, ["Total", 1, 1], ...ROWS, ["Total Care", 7, 2]])).toEqual([
    "Total",
    "Frame",
    "Motor",
    "Total Care",
  ]);
});

test("names may be numbers, and stay as they were given", () => {
  expect(names([HEADER, [0, 1, 1], [1, 2, 2], ["00123", 3, 4], ["=1+1", 5, 5]])).toEqual([0, 1, "00123", "=1+1"]);
});

test("a bracket that names another column is not taken for a unit", () => {
  expect(
    read([
      ["Item", "Holding", "Lead time (SD)", "Lead time (mean)"],
      ["A", 1, 2, 3],
    ])[0],
  ).toMatchObject({ spread: 2, lead: 3 });
});

test("each column settles its own decimal mark", () => {
  const rows = read([HEADER, ["A", "4.000", "4.000"], ["B", "2,5", "2.5"]]);
  expect(rows[0]).toMatchObject({ holding: 4000, lead: 4 });
});

test("a row with a name and nothing else is kept, with a note", () => {
  const note = jest.fn();
  expect(read([HEADER, ...ROWS, ["Wheel"]], note)).toHaveLength(3);
  expect(note).toHaveBeenCalledWith(expect.stringMatching(/"Wheel": there are no values/));
});

test("a time unit in a header earns a note", () => {
  const note = jest.fn();
  read([["Part", "Holding", "Lead time (weeks)"], ...ROWS], note);
  expect(note).toHaveBeenCalledWith(expect.stringMatching(/"Lead time \(weeks\)".*Nothing is converted/));
});

test.each([
  [[HEADER, ROWS[0], ["Motor", "tbd", 5]], 'components, row "Motor": Holding is "tbd", but must be a number.'],
  [[HEADER, [1001, "4,000", 5]], /row "1001": Holding is "4,000".*4000 or 4/],
  [[HEADER, ["Frame", { type: "Error", basicValue: "#REF!" }, 5]], /Holding is an error \(#REF!\)/],
  [[HEADER, ...ROWS, [" frame", 1, 1]], /"frame" is repeated/],
  [[HEADER, [0, 1, 1], ...ROWS], /row 2 of the range: Component is blank/],
  [[HEADER, [null, 1, 1], ...ROWS], /row 2 of the range: Component is blank/],
  [[HEADER], /no rows/],
  [ROWS, /header row has Component, Holding, Lead time/],
  [[["Component;Holding;Lead time"], ["Frame;30;4"]], /Text to Columns/],
  [
    [
      ["Component", "Holding"],
      ["Frame", 30],
    ],
    /no Lead time column/,
  ],
  [[["Component", "Holdng", "Lead time"], ...ROWS], /"Holdng": did you mean Holding/],
  [[[...HEADER, "Per unti"], ...ROWS], /"Per unti": did you mean Per unit/],
  [[[...HEADER, "Lead time (days)"], ...ROWS], /two columns for Lead time/],
  [[HEADER, ...[1, 2, 3, 4, 5, 6].map((name) => [name, 1, 1])], "components has 6 components, but the limit is 5."],
])("%j is refused", (cells, message) => {
  expect(() => read(cells)).toThrow(message);
});
