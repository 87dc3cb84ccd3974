import fc from "fast-check";
import { DIST, FIT, HISTORY } from "../../functions";
import { salesHistory } from "../../functions/cells";
import { toRange } from "../../functions/cells/grid";
import { column } from "../support/cells";
import { fuzz } from "../support/fuzz";

const MONDAY = 45292; // 2024-01-01
const HEADER = ["Item", "Date", "Quantity"];
const daily = (first, last) => Array.from({ length: last - first + 1 }, (_, day) => ["Fan", MONDAY + first + day, 1]);
const notesOf = (lines, ...args) => HISTORY(lines, "notes", ...args)[0][0];

describe("HISTORY", () => {
  test("the report has a row an item and a column a period, and clean lines earn no note", () => {
    const lines = [
      ["Date", "SKU", "Qty", "Customer"],
      ["2024-01-01", 412, 3, "Acme"],
      ["2024-01-15", "Fan", 2, "Acme"],
      ["2024-01-15", "fan ", 5, "Birch"],
      [],
      ["Total", "", 10],
    ];
    expect(HISTORY(lines)).toEqual([
      ["Item", "2024-01-01", "2024-01-08", "2024-01-15", "Total", "Notes"],
      [412, 3, 0, 0, 3, ""],
      ["Fan", 0, 0, 7, 7, ""],
      ["Total", 3, 0, 7, 10, ""],
    ]);
  });

  test("a location joins the item's name", () => {
    const lines = [
      [...HEADER, "Warehouse"],
      ["Fan", MONDAY, 1, "Bonn"],
      ["Fan", MONDAY, 2, "Kiel"],
      ["Fan", MONDAY, 4, "BONN"],
    ];
    expect(HISTORY(lines, "item,total")).toEqual([
      ["Fan / Bonn", 5],
      ["Fan / Kiel", 2],
    ]);
  });

  test("a period that the lines cover in part is left out, unless from or to asks for it", () => {
    const lines = [HEADER, ...daily(2, 22)];
    expect(HISTORY(lines, "sales")).toEqual([[7, 7]]);
    expect(notesOf(lines)).toMatch(/^Left out the week of 2024-01-01, .* Left out the week of 2024-01-22/);
    expect(HISTORY(lines, "sales", "week", "2024-01-01", MONDAY + 15)).toEqual([[5, 7, 2]]);
    expect(notesOf(lines, "week", MONDAY, MONDAY + 15)).toBe(
      "The week of 2024-01-15 is covered only in part, to 2024-01-16.",
    );
    expect(HISTORY(lines, "sales", "month")).toEqual([[21]]);
  });

  test.each([
    [["Fan", "open", 5], 'Left out 1 line with no Date (row 9: "open").'],
    [["Fan", "2099-12-31", 5], 'Left out 1 line with a placeholder date (row 9: "2099-12-31").'],
    [[0, MONDAY, 5], "Left out 1 line with no Item (row 9)."],
    [["Fan", MONDAY, "a few"], 'Left out 1 line whose Quantity is no number (row 9: "a few").'],
    [["Subtotal", MONDAY, 7], 'Left out 1 line of totals (row 9: "Subtotal").'],
    [["Fan", MONDAY, null], 'Found 1 line with a Quantity of 0 or blank (row 9: "Fan").'],
  ])("the line %j changes nothing, and is named", (line, note) => {
    expect(HISTORY([HEADER, ...daily(0, 6), line], "sales,notes")).toEqual([[7, note]]);
  });

  test("a column that could matter is named, as is a date in the wrong year", () => {
    expect(
      notesOf([
        [...HEADER, "Cancelled"],
        ["Fan", MONDAY, 1, "yes"],
      ]),
    ).toMatch(/"Cancelled" is not used/);
    expect(notesOf([HEADER, ...daily(0, 6), ["All", MONDAY, 7]])).toMatch(/"All" counts as an item/);
    expect(notesOf([HEADER, ...daily(0, 6), ["Fan", "2042-01-05", 1]])).toMatch(
      /no line from 2024-01-07 to 2042-01-05/,
    );
  });

  test("a stock ledger's negative quantities are sales", () => {
    const ledger = [HEADER, ...daily(0, 6).map((line) => line.with(2, -2))];
    expect(HISTORY(ledger, "total,notes")).toEqual([[14, expect.stringMatching(/stock ledger/)]]);
  });

  test.each([
    [[[HEADER, ["Fan", "3/4/2024", 1]]], /^dateOrder is left out/],
    [[[HEADER, ["Fan", MONDAY, "4,000"]]], /^transactions, row 2: Quantity is "4,000".*ambiguous/],
    [
      [
        [
          ["Item", "Qty"],
          ["Fan", 1],
        ],
      ],
      /has no Date column/,
    ],
    [[[HEADER]], /has no line/],
    [[[HEADER, ...daily(0, 6)], null, "week", "soon"], /^from is "soon", but must be a date/],
    [[[HEADER, ...daily(0, 6)], null, "week", MONDAY + 3, MONDAY], /^to is 2024-01-01, but must be on or after from/],
    [[[HEADER, ...daily(0, 6)], null, "week", MONDAY + 30], /must have a line within from and to/],
    [[[HEADER, ...daily(0, 6)], null, "day", "1960-03-01"], /but the limit is 16,381/],
    [[[HEADER, ...daily(0, 6)], null, column("day", "week")], /^period is a column/],
  ])("refuses bad input: %#", (args, message) => {
    expect(() => (HISTORY as any)(...args)).toThrow(message);
  });

  const line = fc.tuple(fc.constantFrom("Fan", "Lamp", 412), fc.nat(90), fc.integer({ min: 1, max: 50 }));
  fuzz(
    "every unit sold is counted once, and the report reads back as the same history",
    fc.property(
      fc.array(line, { minLength: 1, maxLength: 30 }),
      fc.constantFrom("day", "week", "month"),
      fc.nat(90),
      (drawn, period, last) => {
        const lines = [["Fan", 0, 1] as const, ...drawn];
        const report = HISTORY(
          [HEADER, ...lines.map(([item, day, sold]) => [item, MONDAY + day, sold])],
          null,
          period,
          MONDAY,
          MONDAY + last,
        );
        const rows = report.slice(1, -1);
        for (const row of rows)
          expect(row.at(-2)).toBe(
            lines.reduce((sum, [item, day, sold]) => sum + (item === row[0] && day <= last ? sold : 0), 0),
          );
        const { items } = salesHistory.readRange(toRange(report), "history", () => {});
        expect(items.map(({ name, sales }) => [name, ...sales])).toEqual(rows.map((row) => row.slice(0, -2)));
      },
    ),
    100,
  );
});

describe("FIT and DIST read a history", () => {
  const block = [
    ["SKU", "Price", "Jan", "Feb", "Mar", "Total"],
    [100234, 49.9, 12, "-", 6, 18],
    [100235, 19.5, 3, null, 5, 8],
    ["Total", "", 15, 0, 11, 26],
  ];
  const counts = [
    ["Days", "Count"],
    [3, 2],
    [5, 1],
    [9, 0],
    [4, 3],
    ["Total", 6],
  ];

  test("FIT keeps a row for each row given, and skips blanks", () => {
    expect(FIT(block, "count,mean")).toEqual([
      ["", ""],
      [3, 6],
      [2, 4],
      ["", ""],
    ]);
    expect(FIT(block, "notes")[1][0]).toMatch(/"Price"/);
  });

  test("FIT gives a row for each item down the page", () => {
    const down = [
      ["Date", "Fan", "Lamp"],
      [MONDAY, 1, 4],
      [MONDAY + 7, 3, 8],
    ];
    expect(FIT(down, "mean")).toEqual([[2], [6]]);
  });

  test("FIT nets returns, oldest first whatever the order", () => {
    const newestFirst = [
      ["Item", "Mar", "Feb", "Jan"],
      ["Fan", 9, -2, 5],
    ];
    expect(FIT(newestFirst, "distribution,notes", "empirical")[1]).toEqual([
      "empirical(0, 3, 9)",
      expect.stringMatching(/^A return of 2/),
    ]);
  });

  test("FIT names a total or an item number at the edge of a bare series, which DIST refuses", () => {
    for (const cells of [column(12, 9, 14, 7, 8, 50), [[100234, 12, 9, 14, 7, 8]], column(2023, 12, 9, 14, 7, 8)]) {
      expect(FIT(cells, "mean,notes")).toEqual([[10, expect.stringMatching(/total of the others|for a name/)]]);
      expect(() => DIST("empirical", cells)).toThrow(/Select just those/);
    }
  });

  test("DIST pools only the sales", () => {
    expect(DIST("empirical", block)).toEqual([["empirical(0, 3, 5, 6, 12)"]]);
    expect(
      DIST("empirical", [
        ["Week", "Sales"],
        [1, 5],
        [2, -1],
        [3, 6],
      ]),
    ).toEqual([["empirical(0, 4, 6)"]]);
  });

  test("a table of values and counts is weighted, or refused if no header says so", () => {
    expect(() =>
      DIST("empirical", [
        ["Days", "Deliveries"],
        [3, 2],
        [4, 9],
        [5, 4],
      ]),
    ).toThrow(/values and their counts/);
    expect(DIST("empirical", counts)).toEqual([["empirical(3:2, 4:3, 5)"]]);
    expect(FIT(counts, "count,distribution", "empirical")).toEqual([[6, "empirical(3:2, 4:3, 5)"]]);
    expect(
      DIST("empirical", [
        ["Demand", 0, 1],
        ["Probability", 0.75, 0.25],
      ]),
    ).toEqual([["empirical(0:0.75, 1:0.25)"]]);
    expect(() =>
      DIST("empirical", [
        [3, 2],
        [4, 9],
        [5, 4],
        [8, 1],
      ]),
    ).toThrow(/values and their counts/);
  });
});
