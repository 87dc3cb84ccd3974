import { column } from "../../../support/cells";
import { FAN, LAMP, BOTH, WEEKS, CLEAN, MONDAY, read, under, transpose, onDesktop, split } from "./support";

test.each([
  [
    "a title, blank rows, a description and a footer",
    [
      ["Sales 2024"],
      [],
      ["Item", "Description", ...WEEKS],
      ["Fan", "Desk fan", ...FAN],
      [],
      ["Lamp", "", ...LAMP],
      [],
      ["Source: ERP"],
    ],
  ],
  [
    "a report of HISTORY",
    [
      ["Item", ...FAN.map((_, at) => MONDAY + 7 * at), "Total", "Notes"],
      ["Fan", ...FAN, 63, ""],
      ["Lamp", ...LAMP, 15, ""],
      ["Total", ...BOTH, 78, "Left out 1 line."],
    ],
  ],
  [
    "a pivot table with years, quarters and subtotals",
    [
      ["Sum of Qty", "Column Labels"],
      ["", 2023, "", "", "", "2023 Total", 2024, "", "", "", "2024 Total", "Grand Total"],
      ["", "Qtr4", "", "", "Qtr4 Total", "", "Qtr1", "", "", "Qtr1 Total"],
      ["Row Labels", "Oct", "Nov", "Dec", "", "", "Jan", "Feb", "Mar"],
      ["Fan", 12, 9, 14, 35, 35, 7, 11, 10, 28, 28, 63],
      ["Lamp", 3, "", 5, 8, 8, 2, 4, 1, 7, 7, 15],
      ["Grand Total", 15, 9, 19, 43, 43, 9, 15, 11, 35, 35, 78],
    ],
  ],
  [
    "quarters among the months",
    [
      split("Item|Jan|Feb|Mar|Q1|Apr|May|Jun|Q2"),
      ["Fan", 12, 9, 14, 35, 7, 11, 10, 28],
      ["Lamp", 3, "-", 5, 8, 2, 4, 1, 7],
    ],
  ],
  [
    "month numbers under years",
    [
      ["", 2023, "", "", 2024],
      ["Item", 10, 11, 12, 1, 2, 3],
      ["Fan", ...FAN],
      ["Lamp", ...LAMP],
    ],
  ],
  ["week numbers over dates", [["Week", 1, 2, 3, 4, 5, 6], ...under(FAN.map((_, at) => MONDAY + 7 * at))]],
  ["a row of units", under(WEEKS).toSpliced(1, 0, ["", ...WEEKS.map(() => "pcs")])],
  ["a header that is repeated", under(WEEKS).toSpliced(2, 0, ["Item", ...WEEKS])],
  ["a total on top", under(WEEKS).toSpliced(1, 0, ["Total", ...BOTH])],
  ["a total without a name", [...under(WEEKS), ["", ...BOTH]]],
  [
    "subtotals",
    [
      ["Group", "Item", ...WEEKS],
      ["Air", "Fan", ...FAN],
      ["Air Total", "", ...FAN],
      ["Light", "Lamp", ...LAMP],
      ["Light Total", "", ...LAMP],
      ["Gesamtergebnis", "", ...BOTH],
    ],
  ],
  [
    "headers sorted as text",
    under(WEEKS.map((_, at) => `W${at + 7}`)).map((row) => [0, 4, 5, 6, 1, 2, 3].map((at) => row[at])),
  ],
  ["a financial year over its months", [["", 2024], ...under(split("Oct|Nov|Dec|Jan|Feb|Mar"))]],
  ["a title with a year over weeks down the page", [["Sales 2024"], ...transpose(under(WEEKS)), ["Total", 63, 15]]],
  ...["Internal Reference", "Sachnummer", "Description"].map((header): [string, any] => [
    `a category before ${header}`,
    under(WEEKS).map((row, at) => (at ? ["AB"[at - 1], ...row] : ["Category", header, ...WEEKS])),
  ]),
  ["names and no headers", under(WEEKS).slice(1)],
  [
    "numbers stored as text",
    under(WEEKS).map((row, at) => row.map((cell) => (at > 0 && typeof cell === "number" ? `${cell},0` : cell))),
  ],
  [
    "years and months down the page",
    [
      ["Year", "Month", "Fan", "Lamp", "Total", "Remark"],
      ...split("Oct|Nov|Dec|Jan|Feb|Mar").map((month, at) => [
        at < 3 ? 2023 : 2024,
        month,
        FAN[at],
        LAMP[at],
        BOTH[at],
        at === 2 ? "fair" : "",
      ]),
    ],
  ],
  [
    "a pivot table down the page",
    [
      ["Row Labels", "Fan", "Lamp"],
      [2023, 35, 8],
      ["Oct", 12, 3],
      ["Nov", 9, ""],
      ["Dec", 14, 5],
      [2024, 28, 7],
      ["Jan", 7, 2],
      ["Feb", 11, 4],
      ["Mar", 10, 1],
      ["Grand Total", 63, 15],
    ],
  ],
])("%s change nothing and earn no note, whether blanks come empty or as 0", (_, cells) => {
  for (const given of [cells, onDesktop(cells)]) {
    const { sales, said } = read(given);
    expect({ sales, said }).toEqual({ sales: CLEAN, said: "" });
  }
});

test("a row or a column is one item, and a bare block has one in each row", () => {
  expect(read([FAN])).toMatchObject({ sales: { 0: FAN }, periods: [1, 2, 3, 4, 5, 6], said: "" });
  expect(read(column("Fan", ...FAN))).toMatchObject({ sales: { Fan: FAN }, said: "" });
  expect(read([FAN, [], LAMP]).sales).toEqual({ 0: FAN, 1: [0, 0, 0, 0, 0, 0], 2: LAMP });
  expect(read([["Weekly sales"], FAN, LAMP])).toMatchObject({ sales: { 0: FAN, 1: LAMP }, said: "" });
});

test.each([
  [[45001, 45002, 45003]],
  [["W1", "W2", "W3"]],
  [["M1", "M2", "M3"]],
  [[1, 2, 3]],
  [["May", "June", "April"]],
  [["Total Care", "Sum 41", "00412"]],
])("items called %j are neither periods nor totals", (names) => {
  const { items, said } = read([
    ["SKU", ...WEEKS],
    ...names.map((name, at) => [name, ...FAN.map((sold) => sold + at * at)]),
  ]);
  expect([items.map(({ name }) => name), said]).toEqual([names, ""]);
});

test("a product with Total in its name is kept, though it sells as much as its neighbour on the whole", () => {
  for (let last = 0; last < 40; last++)
    expect(read([...under(WEEKS), ["Care Total", 2, 4, 0, 3, 0, last]]).items).toHaveLength(3);
});

test("names that repeat are joined with their location, or else refused", () => {
  const block = [
    ["Item", "Store", ...WEEKS],
    ["Fan", "Bonn", ...FAN],
    ["Fan", "Kiel", ...LAMP],
  ];
  expect(read(block).sales).toEqual({ "Fan / Bonn": FAN, "Fan / Kiel": LAMP });
  const { items } = read([...under(WEEKS), [" fan", ...LAMP]]);
  expect(items.map(({ error }) => Boolean(error))).toEqual([true, false, true]);
});

test.each([
  [under(WEEKS).map((row, at) => row.toSpliced(1, 0, ["Price", 49.9, 19.5][at])), 'passed over the numbers in "Price"'],
  [
    [
      ["Item", ...WEEKS.flatMap((week) => [`${week} Value`, `${week} Qty`])],
      ...under(WEEKS)
        .slice(1)
        .map(([name, ...sales]) => [name, ...sales.flatMap((sold) => [9 * sold, sold])]),
    ],
    '"W1 Value"',
  ],
  [
    [
      ["", ...WEEKS.flatMap((week) => [week, week])],
      ["Item", ...WEEKS.flatMap(() => ["Revenue", "Units"])],
      ...under(WEEKS)
        .slice(1)
        .map(([name, ...sales]) => [name, ...sales.flatMap((sold) => [9 * sold, sold])]),
    ],
    "passed over",
  ],
  [under(WEEKS).map((row) => [...row, row[6]]), 'has 1 week repeated ("W6"), with the same sales, which count once.'],
  [
    [
      ["Fan", ...FAN, 63],
      ["Lamp", ...LAMP, 15],
    ],
    "its last column is passed over",
  ],
  [
    under(split("M-1|M-2|M-3|M-4|M-5|M-6").reverse()).map(([name, ...cells]) => [name, ...cells.reverse()]),
    "counts back from now",
  ],
  [
    under(WEEKS)
      .slice(1)
      .map((row) => row.toSpliced(1, 0, 19.5)),
    "like a price",
  ],
  [under([10.2023, 11.2023, 12.2023, 1.2024, 2.2024, 3.2024]), "name no periods"],
  [under(split("a|b|c|e|f|g")), "name no periods"],
  [[["Sum of Revenue"], ...under(WEEKS)], 'is titled "Sum of Revenue"'],
  [[["Sales in thousands"], ...under(WEEKS)], 'is titled "Sales in thousands"'],
  [under(WEEKS).with(2, ["Lamp", "$3", ...LAMP.slice(1)]), '"$3" is money'],
])("what could matter is named: %#", (cells, note) => {
  expect(read(cells)).toMatchObject({ sales: CLEAN, said: expect.stringContaining(note) });
});

test("a row of sums under any name is named", () => {
  expect(read([...under(WEEKS), ["Appliances", ...BOTH]]).said).toMatch(/^"Appliances" looks like a total/);
  expect(read(under(WEEKS).toSpliced(1, 0, ["Appliances", ...BOTH])).said).toMatch(/^"Appliances" looks like a total/);
});

test.each(["Average", "Ø", "Moyenne", "Max", "Promedio por semana"])("a row called %s is named", (name) => {
  expect(read([...under(WEEKS), [name, 8, 5, 9, 4, 8, 6]]).said).toMatch(`"${name}" looks like a summary`);
});

test("a first item whose sales carry a unit is refused, and not taken for a second header", () => {
  const cells = under(WEEKS).with(1, ["Fan", ...FAN.map((sold) => `${sold} kg`)]);
  expect(read(cells).said).toMatch('"Fan", "W1" is "12 kg"');
});

test("a missing period is unknown, unless so many are missing that only sales are listed", () => {
  const once = read(under([1, 2, 3, 5, 6, 7].map((week) => MONDAY + 7 * week)));
  expect(once.sales.Fan).toEqual([12, 9, 14, NaN, 7, 11, 10]);
  expect([once.starts[3], once.said]).toEqual([
    MONDAY + 28,
    "history has 1 week missing after 2024-01-22, taken as unknown demand.",
  ]);
  expect(read(under(split("Jan|Feb|Apr|May|Aug|Sep"))).sales.Fan).toEqual([12, 9, 0, 14, 7, 0, 0, 11, 10]);
});

test("down the page, stores are items, a price is not, and one item may be named on every line", () => {
  const lines = (...columns) => FAN.map((_, at) => [MONDAY + 7 * at, ...columns.map((cells) => cells[at] ?? cells[0])]);
  expect(read([["Date", "Store A", "Stock pot", "Unit price"], ...lines([5], LAMP, [9.5])])).toMatchObject({
    sales: { "Store A": [5, 5, 5, 5, 5, 5], "Stock pot": LAMP },
    said: expect.stringContaining('"Unit price"'),
  });
  expect(read([["Date", "Item", "Qty"], ...lines(["Fan"], FAN)]).sales).toEqual({ Fan: FAN });
});

test("a list of sales is sent to HISTORY", () => {
  const lines = FAN.map((sold, at) => [at % 2 ? "Fan" : "Lamp", MONDAY + at, sold]);
  expect(() => read([["Item", "Date", "Qty"], ...lines])).toThrow(/Use HISTORY/);
});

test("an item that was out of stock throughout is no header", () => {
  expect(read(under(WEEKS).with(1, ["Fan", ...FAN.map(() => "out")])).sales).toEqual({
    Fan: FAN.map(() => NaN),
    Lamp: LAMP,
  });
});

test("blanks and dashes are no sale, words are out of stock, and returns come off earlier sales", () => {
  const { sales, said } = read([[5, null, "–", 4, "n/a", -6, "closed", "(1)"]]);
  expect(sales[0]).toEqual([2, 0, 0, 0, NaN, 0, NaN, 0]);
  expect(said).toBe(
    '"closed" is taken as a period out of stock, whose demand is unknown. Returns of 7 in 2 periods came off earlier sales.',
  );
});

test.each([
  ["12 pcs", 'history, "Fan", "W2" is "12 pcs", but must be a number'],
  ["4,000", "ambiguous"],
  [true, "is TRUE"],
  [{ type: "Error", basicValue: "#REF!" }, "#REF!"],
])("the cell %j spoils only its item", (cell, message) => {
  const { items, sales } = read(under(WEEKS).with(1, ["Fan", ...FAN.with(1, cell as any)]));
  expect([items[0].error, sales.Lamp]).toEqual([expect.stringContaining(message), LAMP]);
});
