import { withItemList, withOwnHistory, withTable } from "../../../../taskpane/engine/draft/choosing";
import { inputsOf } from "../../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../../taskpane/engine/draft/example";
import { bestChart } from "../../../../taskpane/engine/sheet/chart";
import { planSheets, valueSheets } from "../../../../taskpane/engine/sheet/plan-sheet";
import { Wording } from "../../../../taskpane/engine/sheet/wording";
import { WIZARDS } from "../../../../taskpane/wizards";
import { areaOf, contains } from "../../../../taskpane/excel";
import { shopSales } from "../../../support/sales";
import { inNode, keepingExamples, picked, studyOf, weeklySales } from "../support";
import { clippedIn, printedCells } from "./page";

const EURO = { sign: "€", isAfter: true };
const NAMES = ["WIDE FLANGE BEAM, GALVANISED, 200 MM BY 6 M, WITH WELDED END PLATES", "Hinge"];
const wizardNamed = (title: string) => WIZARDS.find((wizard) => wizard.title === title);

async function sheetsOf(wizard, draft, withWhatIf = false) {
  const [study, evaluate] = [await studyOf(wizard, draft, withWhatIf), inNode()];
  const chart = await bestChart(study.answers[0], new Wording("cases", EURO), evaluate);
  const setting = { name: "Plan", units: "cases", currency: EURO, chart };
  const values = await valueSheets(study, setting, evaluate);
  const sheets = [values.main, ...values.lists.values()];
  return { study, evaluate, sheets, live: planSheets(study, setting), cells: sheets.map(printedCells) };
}

const textsOf = (cells) => cells.flat().map(({ text }) => text);

const CASES = WIZARDS.flatMap((wizard) => {
  const example = exampleDraft(wizard);
  const extras = (wizard.extras ?? []).map(({ name }) => name);
  const sales = picked(weeklySales(NAMES, 30, wizard.period?.unit === "week" ? 1000 : 10), "Sales");
  return [
    {
      name: `${wizard.title}, its example`,
      wizard,
      draft: { ...keepingExamples(wizard, example), extras },
      isList: false,
    },
    ...(wizard.itemList
      ? [{ name: `${wizard.title}, from sales`, wizard, draft: withOwnHistory(wizard, example, sales), isList: true }]
      : []),
  ];
});

describe.each(CASES)("$name", ({ wizard, draft, isList }) => {
  let made: Awaited<ReturnType<typeof sheetsOf>>;
  beforeAll(async () => void (made = await sheetsOf(wizard, draft, !isList)));

  test("the decision and its chart come first, and no page break cuts a chart", () => {
    const [[main], [page]] = [made.sheets, made.cells];
    const rowOf = (text: string) => page.find((cell) => cell.column === 0 && cell.text === text).row;
    expect(rowOf("Decision")).toBe(3);
    expect(page.find(({ at }) => at === "A5").text).toMatch(/\d[^]*\.$/);
    const charts = main.charts.map(({ range }) => areaOf(range));
    expect(charts[0].row).toBeLessThan(rowOf("Inputs"));
    for (const chart of charts) {
      expect(main.print.breaks.filter((row) => row - 1 > chart.row && row - 1 < chart.row + chart.rowCount)).toEqual(
        [],
      );
      expect(page.filter((cell) => contains(chart, cell))).toEqual([]);
    }
  });

  test("no text is clipped", () => expect(made.sheets.flatMap(clippedIn)).toEqual([]));

  test("it speaks in the user's units and currency, in whole cases and in days", () => {
    const raw =
      /\d\.\d{5}|[a-z]\(\d|[\d(] ?units?\b|per unit\b|\byears\b|\bmonths\b|\b[1-9]\d*\.\d+ cases(?! per)|NaN|not used/;
    expect(textsOf(made.cells).filter((text) => raw.test(text))).toEqual([]);
    const [{ outline }] = made.study.answers;
    const amounts = outline.figures.filter(({ measure }) => measure.format === "money");
    for (const { label } of amounts) {
      const { row } = made.cells[0].findLast(({ text }) => text === label);
      expect(made.cells[0].find((cell) => cell.row === row && cell.column === 1).text).toMatch(/\d €$/);
    }
  });

  test("a list starts at the top of its sheet, under frozen headers, with each item's inputs", () => {
    expect(made.sheets.length > 1 || !isList).toBe(true);
    made.sheets.slice(1).forEach((list, at) => {
      expect(list).toMatchObject({ frozenRows: 4, frozenColumns: 1, print: { titleRows: "4:4" } });
      const cells = made.cells[at + 1];
      const { column } = cells.find(({ text }) => text === "Inputs");
      expect(cells.some((cell) => cell.row === 4 && cell.column >= column && typeof cell.value === "number")).toBe(
        true,
      );
    });
  });

  test("nothing stands in a spill's way, nor below one that can grow", async () => {
    for (const sheet of [made.live.main, ...made.live.lists.values()]) {
      const entered = sheet.blocks.map(({ at }) => ({ at, ...areaOf(at) }));
      const merged = sheet.formats.flatMap(({ range, merge }) => (merge ? areaOf(range) : []));
      const areas = (await made.live.footprintOf(sheet, made.evaluate)).slice(sheet.blocks.length + merged.length);
      // Only the page, the figures beside it and a chart's data keep their size.
      const fixedColumns = sheet.print.area ? areaOf(sheet.print.area).columnCount + 4 : 0;
      const drawn = sheet.charts.flatMap(({ series }) => series.map(({ values }) => areaOf(values).column));
      for (const area of areas) {
        const grows = area.column >= fixedColumns && !drawn.includes(area.column);
        const reach = { ...area, rowCount: grows ? 100_000 : area.rowCount };
        expect(entered.filter((cell) => contains(reach, cell)).slice(1)).toEqual([]);
      }
    }
  });

  test("each example value among the user's data is marked", () => {
    const marks = made.live.main.blocks.filter(({ rows }) => /"Example"/.test((rows[0]?.[0] as any)?.formula));
    expect(marks).toHaveLength(made.study.problem.examples.length);
    expect(marks.length > 0).toBe(isList);
  });
});

test("a row that is not planned says why, in the list and on the page", async () => {
  const hub = wizardNamed("Supply hub");
  const items = picked([
    ["Part", "Usage/wk", "Min", "Max"],
    ["Seal", 70, 80, 240],
    ["Hinge", "tbd", 80, 240],
  ]);
  const [page, list] = (await sheetsOf(hub, withItemList(hub, exampleDraft(hub), items))).cells;
  expect(textsOf(page).join()).toContain('Hinge: Demand is "tbd", but must be a number.');
  expect(textsOf(list.filter(({ row }) => row === 5))).toContain(
    '  Not planned: Demand is "tbd", but must be a number.',
  );

  const [, fromSales] = (await sheetsOf(hub, withOwnHistory(hub, exampleDraft(hub), picked(shopSales(1))))).cells;
  expect(textsOf(fromSales.filter(({ row }) => row === 6))).toEqual(
    expect.arrayContaining(["Dead", expect.stringContaining("no recent sales")]),
  );
});

test("a filter's value is a cell to type in, on the page", async () => {
  const hub = wizardNamed("Supply hub");
  const draft = withItemList(
    hub,
    exampleDraft(hub),
    picked([
      ["Item", "Plant", "Demand"],
      ["Seal", "North", 500],
      ["Hinge", "South", 700],
    ]),
  );
  const items = { ...draft.selections.items, filters: [{ column: 1, value: "South" }] };
  const [page] = (await sheetsOf(hub, { ...draft, selections: { items } })).cells;
  const { row } = page.find(({ text }) => text === "Only rows where Plant is");
  expect(page.find((cell) => cell.row === row && cell.column === 1)).toMatchObject({
    text: "South",
    style: { color: "#0000FF" },
  });
});

test("a bill of materials says which time unit was assumed, and that its lead times have no spread", async () => {
  const wizard = wizardNamed("Assemble to order");
  const table = inputsOf(wizard).find(({ name }) => name === "components") as any;
  const parts = picked([
    ["Part", "Unit cost", "Lead time"],
    ["Frame", 150, 14],
    ["Motor", 100, 18],
  ]);
  const [page] = (await sheetsOf(wizard, withTable(wizard, table, exampleDraft(wizard), parts))).cells;
  const { row } = page.find(({ text }) => text === "Lead time, time unit");
  expect(textsOf(page.filter((cell) => cell.row === row))).toEqual(["Lead time, time unit", "days", " assumed"]);
  expect(textsOf(page).join()).toContain("With no Lead time SD");
});

test("a time out of stock is a gap in the chart's line", async () => {
  const wizard = wizardNamed("What to order");
  const sales = weeklySales(["Hinge"]).map((row, at) => (at ? row.with(10, "n/a") : row));
  const {
    sheets: [main],
  } = await sheetsOf(wizard, withOwnHistory(wizard, exampleDraft(wizard), picked(sales)));
  const sold = areaOf(main.charts[0].series[0].values);
  const runs = main.blocks.filter(({ at }) => contains(sold, areaOf(at)));
  expect(runs.map(({ at, rows }) => [areaOf(at).row - sold.row, rows.length])).toEqual([
    [0, 9],
    [10, 20],
  ]);
});
