// What FIT, DIST and HISTORY make of the cells around their numbers. Semicolons separate the lines of a case.
import { DIST, FIT, FIT_DATES, HISTORY, HISTORY_OF } from "../../../functions";
import { column, rangeOf, withZeros } from "../../support/cells";

const range = (text) => rangeOf(...text.split(";"));
const SALES = "12|9|14|7|11|10";

describe("FIT", () => {
  test.each([
    ["Sales;12;9;14;7", 4, 10.5, /^Only 4/],
    ["Sales;12;9;14;7;Total;42;Average;10.5", 4, 10.5, /ends with "Total"/],
    ["Sales;12;9;14;7;42", 4, 10.5, /ends with the total/],
    [`4711|${SALES}`, 6, 10.5, /starts with "4711"/],
    [`412|${SALES};413|3|0|5|2|4|1`, 6, 10.5, /starts with "412"/],
    [`Fan|49.9|${SALES}`, 6, 10.5, /like a price/],
    ["PO|Lead time;4500001|12;4500002|9;4500003|15", 3, 12, /one column of values, "Lead time"/],
    ["12 days;2 weeks;9 days;11", 4, 11.5, /converted to days/],
    ["12 pcs;tbd;9;11", 2, 10, /Skipped 2 remarks/],
    ["12;9;45366;13", 4, 11_350, /45,366 looks like a date/],
    ["Sales per 7 days;12;14;-2;16", 4, 10, /A return of 2/],
    ["Demand|Days;0|5;1|4;2|1", 10, 0.6, /values and their counts/],
    ["Value|Count|%;0|5|0.5;1|4|0.4;2|1|0.1", 10, 0.6, /values and their counts/],
    ["Bin|Frequency;0|5;1|4;2|1;More|0", 10, 0.6, /values and their counts/],
    ["0|5;1|8;2|4;3|1", 2, 2.5, /could be values and their counts/],
    ["Yield;0.93;1;1;1;1;1;1", 7, 0.99, /^Only 7/],
    ["3M|12|9|15", 3, 12, /^Only 3/],
    ["Shipment|Days;1001|12;1002|9;1003|15", 3, 12, /one column of values, "Days"/],
    ["Week|Orders;1|5;2|8;3|2", 3, 5, /^Only 3/],
  ])("%s has %d observations of mean %d", (text, count, mean, note) => {
    expect(FIT(range(text), "count,mean,notes")[0]).toEqual([count, expect.closeTo(mean), expect.stringMatching(note)]);
  });

  test.each(["Lead time;12;-3;15", "Lieferzeit;12;-3;15", "12 days;-3;2W"])("%s has no return", (text) => {
    expect(() => FIT(range(text))).toThrow("history: a duration is -3, but must be 0 or more.");
  });
});

test.each([`4711|${SALES}`, "12;9;14;7;42", "12;9;45366;13", "Item|W1|W2;Fan|4|2;Lamp|2|0;Average|3|1"])(
  "DIST refuses to pool %s",
  (text) => {
    expect(() => DIST("empirical", range(text))).toThrow(/but must (hold only the observations|be an observation)/);
  },
);

describe("a history with a row for each year", () => {
  test.each([
    ["Year|Q1|Q2|Q3|Q4|Total;2024|5|6|||11;2023|1|2|3|4|10", { 1: "1 2 3 4 5 6" }, /end to end. .* end with 2024-Q02/],
    ["Quarter|2023|2024;Q1|1|5;Q2|2|6;Q3|3|7;Q4|4|8", { 1: "1 2 3 4 5 6 7 8" }, /a column for each year[^.]*\.$/],
    ["|Q3|Q4|Q1|Q2;FY23|1|2|3|4;FY24|5|6|7|8", { 1: "1 2 3 4 5 6 7 8" }, /^history has a row for each year[^.]*\.$/],
    [
      "Item|Year|Q1|Q2|Q3|Q4;Fan|2023|1|2|3|4;Fan|2024|5|6|7|8;Lamp|2024|4|1|1|2",
      { Fan: "1 2 3 4 5 6 7 8", Lamp: "0 0 0 0 4 1 1 2" },
      /^history has a row for each year[^.]*\.$/,
    ],
    ["SKU|Q1|Q2;2023|1|2;2024|5|6", { 2023: "1 2", 2024: "5 6" }, /^$/],
  ])("%s is %j", (text, sales, note) => {
    for (const cells of [range(text), withZeros(range(text))]) {
      const rows = HISTORY_OF(cells, "item,sales");
      expect(Object.fromEntries(rows.map(([name, ...sold]) => [name, sold.join(" ")]))).toEqual(sales);
      expect(HISTORY_OF(cells, "notes")[0][0]).toMatch(note);
    }
  });
});

test.each([
  ["Type", "Invoice|Credit memo|Invoice", /column "Type" is not used/],
  ["Statut", "Livré|Livré|Annulé", /column "Statut" is not used/],
  ["UoM", "EA|EA|BOX", /1 line in another unit than the item's first.*row 4: "BOX"/],
  ["UoM", "EA|KG|EA", /^$/],
  ["Status", "Open|Shipped|Shipped", /^$/],
  ["D/C", "H|S|H", /^$/],
])("lines with a column %s of %s are added up, with the note %s", (header, cells, note) => {
  const beside = [header, ...cells.split("|")];
  const lines = range("Item|Date|Qty;Fan|45292|3;Lamp|45294|2;Fan|45299|4").map((row, at) => [...row, beside[at]]);
  expect(HISTORY(lines, "item,total,notes", "week", 45292, 45305)[0]).toEqual(["Fan", 7, expect.stringMatching(note)]);
});

test("items that differ only in leading zeros are named", () => {
  expect(HISTORY(range("Item|Date|Qty;00412|45292|3;412|45299|4"), "notes")[0][0]).toMatch(
    /"00412" and "412" differ only/,
  );
});

test.each([
  [["Order date", "15/01/24"], ["Received", "25/01/24"], null, /^Only 1/],
  [["13/02/2024"], ["02/23/2024"], null, /order dates were read day-first and the delivery dates month-first/],
  [["24-Jan-15"], ["24-Jan-25"], "year-first", /^Only 1/],
  [["Montag, 15. Januar 2024 um 01:00:00 Mitteleuropäische Normalzeit"], ["25.1.2024"], null, /^Only 1/],
])("%j to %j is ten days", (ordered, delivered, order, note) => {
  const [fitted] = FIT_DATES(column(...ordered), column(...delivered), "mean,notes", null, order);
  expect(fitted).toEqual([10, expect.stringMatching(note)]);
});
