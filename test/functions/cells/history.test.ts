import fc from "fast-check";
import { arg, define, field, nonNegative, plan, salesHistory, salesRows } from "../../../functions/cells";
import { InputError } from "../../../functions/cells";
import { toRange } from "../../../functions/cells/grid";
import { column } from "../../support/cells";
import { fuzz } from "../../support/fuzz";

const FAN = [12, 9, 14, 7, 11, 10];
const LAMP = [3, 0, 5, 2, 4, 1];
const BOTH = [15, 9, 19, 9, 15, 11];
const WEEKS = ["W1", "W2", "W3", "W4", "W5", "W6"];
const CLEAN = { Fan: FAN, Lamp: LAMP };
const MONDAY = 45292; // 2024-01-01

function read(cells) {
  const notes = [];
  const history = salesHistory.readRange(toRange(cells), "history", (note) => notes.push(note));
  const sales = Object.fromEntries(history.items.map(({ name, sales }, at) => [name ?? at, [...sales]]));
  return {
    ...history,
    sales,
    said: [...notes, ...history.items.flatMap((item) => item.error ?? item.notes)].join(" "),
  };
}
const under = (headers) => [
  ["Item", ...headers],
  ["Fan", ...FAN],
  ["Lamp", ...LAMP],
];
const transpose = (rows) => rows[0].map((_, at) => rows.map((row) => row[at]));
const onDesktop = (rows) => toRange(rows).map((row) => row.map((cell) => cell ?? 0));
const split = (text) => text.split("|").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell));

describe.each([
  ["W1|W2|W3|W4|W5|W6", "week"],
  ["KW 50|KW 51|KW 52|KW 1|KW 2|KW 3", "week"],
  ["2020-W51|2020-W52|2020-W53|2021-W01|2021-W02|2021-W03", "week"],
  ["KW51/2023|KW52/2023|KW01/2024|KW02/2024|KW03/2024|KW04/2024", "week"],
  ["Semaine 7|Semaine 8|Semaine 9|Semaine 10|Semaine 11|Semaine 12", "week"],
  ["202350|202351|202352|202401|202402|202403", "week"],
  ["45292|45299|45306|45313|45320|45327", "week"],
  ["01/01/2024|08/01/2024|15/01/2024|22/01/2024|29/01/2024|05/02/2024", "week"],
  ["w/c 1/1/24|w/c 1/8/24|w/c 1/15/24|w/c 1/22/24|w/c 1/29/24|w/c 2/5/24", "week"],
  ["18-Dec|25-Dec|1-Jan|8-Jan|15-Jan|22-Jan", "week"],
  ["1-7 Jan|8-14 Jan|15-21 Jan|22-28 Jan|29 Jan-4 Feb|5-11 Feb", "week"],
  ["Jan 1-7|Jan 8-14|Jan 15-21|Jan 22-28|Jan 29-Feb 4|Feb 5-11", "week"],
  ["01.01.-07.01.|08.01.-14.01.|15.01.-21.01.|22.01.-28.01.|29.01.-04.02.|05.02.-11.02.", "week"],
  ["du 1 au 7 mai|du 8 au 14 mai|du 15 au 21 mai|du 22 au 28 mai|du 29 mai au 4 juin|du 5 au 11 juin", "week"],
  ["Week to 7 Jan|Week to 14 Jan|Week to 21 Jan|Week to 28 Jan|Week to 4 Feb|Week to 11 Feb", "week"],
  ["Jan W1|Jan W2|Jan W3|Jan W4|Feb W1|Feb W2", "week"],
  ["2023010|2023011|2023012|2024001|2024002|2024003", "month"],
  ["Jan-Mar 23|Apr-Jun 23|Jul-Sep 23|Oct-Dec 23|Jan-Mar 24|Apr-Jun 24", "quarter"],
  ["H1 2022|H2 2022|H1 2023|H2 2023|H1 2024|H2 2024", undefined],
  ["2018/19|2019/20|2020/21|2021/22|2022/23|2023/24", "year"],
  ["Oct|Nov|Dec|Jan|Feb|Mar", "month"],
  ["Oct-23|Nov-23|Dec-23|Jan-24|Feb-24|Mar-24", "month"],
  ["Okt 2023|45231|Dez 2023|45292|45323|Mrz 2024", "month"],
  ["janv. 2024|févr. 2024|mars 2024|avr. 2024|mai 2024|juin 2024", "month"],
  ["julio|agosto|septiembre|octubre|noviembre|diciembre", "month"],
  ["2023-10|2023-11|2023-12|2024-01|2024-02|2024-03", "month"],
  ["10.2023|11.2023|12.2023|01.2024|02.2024|03.2024", "month"],
  ["202310|202311|202312|202401|202402|202403", "month"],
  ["01/01/2024|01/02/2024|01/03/2024|01/04/2024|01/05/2024|01/06/2024", "month"],
  ["2024-01-31|2024-02-29|2024-03-31|2024-04-30|2024-05-31|2024-06-30", "month"],
  ["Sales Oct FY24|Sales Nov FY24|Sales Dec FY24|Sales Jan FY24|Sales Feb FY24|Sales Mar FY24", "month"],
  ["Jan|Febuary|Mar|Apr|May|Jun", "month"],
  ["Q3 2023|Q4 2023|Q1 2024|Q2 2024|Q3 2024|Q4 2024", "quarter"],
  ["T3 2023|T4 2023|T1 2024|T2 2024|T3 2024|T4 2024", "quarter"],
  ["t-5|t-4|t-3|t-2|t-1|t", undefined],
  ["3Q23|4Q23|1Q24|2Q24|3Q24|4Q24", "quarter"],
  ["2019|2020|2021|2022|2023|2024", "year"],
  ["03/01/2024|03/02/2024|03/03/2024|03/04/2024|03/05/2024|03/06/2024", "day"],
  ["2024-01-03|2024-01-04|2024-01-05|2024-01-08|2024-01-09|2024-01-10", "day"],
  ["Period 1|Period 2|Period 3|Period 4|Period 5|Period 6", undefined],
  ["1|2|3|4|5|6", undefined],
])("periods headed %s", (text, unit) => {
  const headers = split(text);
  const newestFirst = under(headers).map(([name, ...cells]) => [name, ...cells.reverse()]);
  const down = transpose(under(headers)).with(0, ["Period", "Fan", "Lamp"]);

  test("are read quietly: across, newest first and down the page", () => {
    for (const cells of [under(headers), newestFirst, down])
      expect(read(cells)).toMatchObject({ sales: CLEAN, unit, periods: headers, said: "" });
  });
});

test("dates give each period's start and the season", () => {
  const months = read(under(split("Oct-23|Nov-23|Dec-23|Jan-24|Feb-24|Mar-24")));
  expect(months).toMatchObject({ season: 12, starts: [45200, 45231, 45261, MONDAY, 45323, 45352] });
  expect(read(under(WEEKS.map((week) => `2024-${week}`)))).toMatchObject({
    season: 52,
    starts: FAN.map((_, at) => MONDAY + 7 * at),
  });
  expect(read(under([0, 1, 2, 3, 4, 7].map((day) => MONDAY + day))).season).toBe(5);
});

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

describe("columns beside a history", () => {
  const spec = define({
    id: "TEST",
    about: "",
    inputs: { history: arg(salesRows, ""), factor: arg(nonNegative, "") },
    solve: ({ history, factor }) => history.item.sales[0] * factor,
    fields: { first: field("number", "", (value: number) => value) },
    example: { story: "", args: {} },
  });
  const history = [["Sales"], ...under(WEEKS), ["Total", ...BOTH]];
  const run = (history, factor) => plan(spec, { history, factor, fields: "first" }).flat();

  test.each([[[2, 3]], [["Factor", 2, 3]], [[2, 3, null]], [["Factor", 2, 3, 5]], [[0, "Factor", 2, 3, 0]]])(
    "%j lines up with the items",
    (cells) => {
      expect(run(history, column(...cells))).toEqual([24, 9]);
    },
  );

  test("a row lines up with items down the page, and one item takes any number of values", () => {
    expect(run(transpose(under(WEEKS)).with(0, ["Week", "Fan", "Lamp"]), [["Factor", 2, 3]])).toEqual([24, 9]);
    expect(run(under(WEEKS).slice(0, 2), column(2, 3))).toEqual([24, 36]);
  });

  test("a column of another length is refused", () => {
    expect(() => run(history, column(1, 2, 3, 4, 5, 6))).toThrow(/equally long/);
  });
});

fuzz(
  "a block of sales is read as it stands, or a note says why not",
  fc.property(
    fc.integer({ min: 1, max: 14 }).chain((width) =>
      fc.array(fc.array(fc.oneof(fc.nat(6), fc.noBias(fc.nat(60_000))), { minLength: width, maxLength: width }), {
        minLength: 1,
        maxLength: 6,
      }),
    ),
    (block) => {
      const { sales, said } = read(block);
      if (!said) expect(Object.values(sales).flat()).toEqual(block.flat());
      const named = read([
        ["Item", ...block[0].map((_, at) => `W${at + 1}`)],
        ...block.map((row, at) => [`P${at}`, ...row]),
      ]);
      expect(Object.values(named.sales)).toEqual(block);
    },
  ),
);

const scrap = fc.constantFrom<unknown>(
  ...[
    null,
    0,
    1,
    2,
    3,
    -4,
    2.5,
    2023,
    2024,
    202401,
    MONDAY,
    MONDAY + 1,
    MONDAY + 7,
    MONDAY + 31,
    true,
    { message: "#N/A" },
  ],
  ...split("Item|Date|Week|Total|Fan|Price|Count|n/a|-|4,000|W1|W2|W53|Jan|Feb|Q1|Dec-23|1/2/24|13/2/24|M-1|5-Jan|Mon"),
);

fuzz(
  "any cells give a whole history, or an error that a planner can read",
  fc.property(
    fc
      .integer({ min: 1, max: 6 })
      .chain((width) =>
        fc.array(fc.array(scrap, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 6 }),
      ),
    (cells) => {
      let history;
      try {
        history = read(cells);
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      const { items, periods, starts = periods.map(() => 0), said } = history;
      expect(`${said} ${Array.from(periods, String)}`).not.toMatch(/undefined|NaN|\[object/);
      expect(Array.from(starts).every(Number.isFinite)).toBe(true);
      for (const { sales } of items)
        expect([sales.length, sales.some((sold) => sold < 0)]).toEqual([periods.length, false]);
    },
  ),
  600,
);
