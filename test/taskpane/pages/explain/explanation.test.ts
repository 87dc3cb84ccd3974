import * as functions from "../../../../functions";
import { argumentNames } from "../../../../functions/cells";
import { toRange } from "../../../../functions/cells/grid";
import { FAMILIES } from "../../../../functions/families";
import { areaOf, splitSheet } from "../../../../workbook/address";
import { explain } from "../../../../taskpane/pages/explain/explanation";
import { problemOf } from "../../../../taskpane/pages/explain/formula-problem";
import { solveList } from "../../../../taskpane/engine/answer/item-list";
import { solve } from "../../../../taskpane/engine/answer/solve";
import { solveWhatIf } from "../../../../taskpane/engine/answer/what-if";
import { column, records } from "../../../support/cells";
import { inNode, weeklySales } from "../../engine/support";

/** Explains a formula in Plan!B5. Its references are the names of `cells`, or cells of `sheets`. */
function explaining(formula, cells = {}, values = [[]], { sheets = {}, formulas = {}, row = 5 } = {}) {
  async function read(reference, from) {
    if (reference in cells) return { values: toRange(cells[reference]).map((each) => each.map((cell) => cell ?? "")) };
    const { sheet = from.sheet, local } = splitSheet(reference);
    const area = areaOf(local);
    const values = Array.from({ length: area.rowCount }, (_, r) =>
      Array.from({ length: area.columnCount }, (_, c) => sheets[sheet]?.[area.row + r]?.[area.column + c] ?? ""),
    );
    return { sheet, area, values, formulas: [[formulas[reference] ?? ""]] };
  }
  const selected = { sheet: "Plan", area: areaOf(`B${row}`) };
  return explain({ sheet: "Plan", cell: "B5", formula, values }, selected, read, inNode());
}

async function answersTo(explanation, position = explanation.list?.selected ?? 1) {
  const problem = problemOf(explanation, "period", position);
  const plan = explanation.plan && (await solve(explanation.plan, problem, inNode()));
  const analyses = [explanation.item ?? [], explanation.analyses].flat();
  const answers = await Promise.all(analyses.map((analysis) => solve(analysis, problem, inNode(), plan)));
  return { problem, answers: [...answers, ...(plan ? [plan] : [])] };
}

const textOf = (answer) => answer.outline.analysis.sentences(answer).filter(Boolean).join(" ");

test.each(FAMILIES.flatMap(({ specs }) => specs.map((spec) => [spec.id, spec])))(
  "the example of %s is explained, with its own numbers",
  async (id, spec) => {
    const names = argumentNames(spec);
    const { args } = spec.example;
    const explanation = await explaining(
      `=SUPPLY.${id}(${names.map((name) => (name in args ? `my_${name}` : ""))})`,
      Object.fromEntries(names.map((name) => [`my_${name}`, args[name]])),
    );
    expect(explanation.failure).toBeUndefined();

    const { problem, answers } = await answersTo(explanation);
    for (const answer of answers) {
      const { analysis } = answer.outline;
      const charts = await Promise.all((analysis.charts ?? []).map((make) => make(answer)));
      const text = [...analysis.sentences(answer), ...charts.map((chart) => chart?.caption)].filter(Boolean).join(" ");
      expect(text).toMatch(/\.$/);
      expect(text).not.toMatch(/NaN|undefined|Infinity/);
      const { parts, figures } = answer.outline;
      if (parts.length > 0 && figures.some(({ name }) => name === "total_cost"))
        expect(parts.reduce((sum, { name }) => sum + (answer.number(name) || 0), 0)).toBeCloseTo(
          answer.number("total_cost"),
        );
    }
    const [main] = explanation.analyses;
    if (main) await solveWhatIf({ analysis: main, problem, choice: {}, points: 3 }, inNode());
    if (problem.items)
      expect((await solveList(main, [], problem, problem.items, inNode())).planned).toBe(problem.items.count);

    const { figures, lines } = answers[0].outline;
    for (const { name, term } of figures.length > 0 ? figures : lines.figures) {
      const [[own]] = await functions[id](...names.map((argument) => (argument === "fields" ? name : args[argument])));
      const [[shown]] = answers[0].cellsOf(term);
      expect([name, shown]).toEqual([name, typeof own === "number" ? expect.closeTo(own, 6) : own]);
    }
  },
);

const HUB = "20,720,10,5,80,240,80,10";

test("arithmetic, lookups and nested calls among the arguments are worked out", async () => {
  const cells = {
    Usage: [
      ["a", 30],
      ["B", 50],
    ],
    Past: column(9, 10, 11),
  };
  const { args } = await explaining(
    `=IFERROR(2*_xldudf_SUPPLY_JELS_OPTIMAL(VLOOKUP("b",Usage,2,FALSE)*52,(2+3)^2*1000,-(-400),AVERAGE(Past),400%,5,30,SUPPLY.DIST("gamma",1/4,0.1),"total_cost"),0)`,
    cells,
  );
  expect(Object.values(args).map(({ cells }) => cells[0][0])).toEqual([
    2600,
    25000,
    400,
    10,
    4,
    5,
    30,
    "gamma(0.25, 0.1)",
  ]);
});

test("today's policy is compared with the best one", async () => {
  const { answers } = await answersTo(await explaining(`=SUPPLY.HUB_COST(160,80,2,4000,${HUB})`));
  const [best] = records(functions.HUB_MINMAX(4000, 20, 720, 10, 5, 80, 240, 80, 10));
  expect(answers[0].number("saving")).toBeCloseTo(answers[0].number("total_cost") - best.total_cost);
});

test("a formula over a list explains any of its rows, reading text by its column", async () => {
  const explanation = await explaining(`=SUPPLY.HUB_MINMAX(Demand,${HUB})`, { Demand: column("1,5", "4.000", "tbd") });
  expect(explanation.list).toEqual({ names: ["Row 6", "Row 7", "Row 8"], selected: 1 });
  expect((await answersTo(explanation, 2)).answers[0].input("demand")).toBe(4000);
  await expect(answersTo(explanation, 3)).rejects.toThrow(/^Demand.*"tbd"/);
});

test("an item of a history is explained with its own policy, when the columns beside it have headers", async () => {
  const Sales = [
    ["Item", "Jan", "Feb", "Mar"],
    ["Nut", 5, 5, 5],
    ["Bolt", 9, 0, 3],
  ];
  const explanation = await explaining("=SUPPLY.REPLAY(Sales,4,Lots,1)", { Sales, Lots: column("Lot", 10, 20) });
  expect((await answersTo(explanation, 2)).answers[0].input("orderQty")).toBe(20);
});

test("a list of today's policies shows no saving, since no best policy is worked out for its rows", async () => {
  const explanation = await explaining(`=SUPPLY.HUB_COST(Lots,80,2,4000,${HUB})`, { Lots: column(100, 200) });
  const problem = problemOf(explanation, "year", 1);
  const { columns } = await solveList(explanation.analyses[0], [], problem, problem.items, inNode());
  expect([...columns.keys()].map(({ name }) => name)).toEqual([
    "total_cost",
    "share_below_min",
    "share_above_max",
    "notes",
  ]);
});

test("a range of observations is not taken for a list", async () => {
  expect((await explaining(`=SUPPLY.DIST("empirical",Past)`, { Past: column(1, 2, 2) })).list).toBeUndefined();
});

test("it says what is wrong with the inputs, the fields or the formula", async () => {
  expect((await explaining(`=SUPPLY.HUB_MINMAX(-1,${HUB})`)).failure).toBe("demand is -1, but must be above 0.");
  expect((await explaining(`=SUPPLY.HUB_MINMAX(1,${HUB},"totl")`)).failure).toContain("no such field");
  await expect(explaining("=SUPPLY.HUB_MINIMAX(1)")).rejects.toThrow("There is no function SUPPLY.HUB_MINIMAX.");
  await expect(explaining("=SUPPLY.SCALE(1,2,3)")).rejects.toThrow("at most 2 arguments");
  await expect(explaining("=SUPPLY.SCALE(OFFSET(A1,1,1),2)")).rejects.toThrow("cannot work out OFFSET(A1,1,1)");
  expect(await explaining("=SUM(1,2)")).toBeUndefined();
});

test("it notices a cell that does not show what its inputs give", async () => {
  expect((await explaining("=SUPPLY.SCALE(2,3)", {}, [[6]])).differs).toBe(false);
  expect((await explaining("=SUPPLY.SCALE(2,3)", {}, [[7]])).differs).toBe(true);
});

const ERROR = { type: "Error", basicValue: "#VALUE!" };

test.each([
  [
    "under a header, though they are numbers",
    [
      ["Plant", "SKU", "Demand"],
      ["North", 1001, 900],
      ["South", 1002, 50],
    ],
    [1001, 1002],
  ],
  [
    "as the first words that differ",
    [
      ["", "", ""],
      ["North", "Fan", 900],
      ["North", "Lamp", 50],
    ],
    ["Fan", "Lamp"],
  ],
])("an item is called by the name beside its inputs: %s", async (_, Data, names) => {
  const { list } = await explaining(`=SUPPLY.HUB_MINMAX(Data!C2:C3*52,${HUB},"total_cost")`, {}, [[]], {
    sheets: { Data },
    row: 6,
  });
  expect(list).toEqual({ names, selected: 2 });
});

test("a bad row is followed back to the cell that was typed, and does not make the sheet differ", async () => {
  const Data = [
    ["Item", "Weekly"],
    ["Fan", 20],
    ["Lamp", "tbd"],
  ];
  const shown = functions.HUB_MINMAX([[1040], [ERROR]] as any, 20, 720, 10, 5, 80, 240, 80, 10, "total_cost,notes");
  const explanation = await explaining(
    `=SUPPLY.HUB_MINMAX(Work!A1:A2,${HUB},"total_cost,notes")`,
    {},
    [shown[0], [ERROR, "As Excel worded it."]] as any,
    { sheets: { Data, Work: [[1040], [ERROR]] }, formulas: { "'Work'!A1:A2": "=SUPPLY.SCALE(Data!B2:B3,52)" } },
  );
  expect(explanation).toMatchObject({ differs: false, list: { names: ["Fan", "Lamp"] } });
  await expect(answersTo(explanation, 2)).rejects.toMatchObject({
    message: 'Demand is "tbd", but must be a number.',
    cell: { sheet: "Data", cell: "B3" },
  });
});

describe("a function of a sales history", () => {
  const Sales = weeklySales(["Bolt", "Nut", "Washer"]);
  const Stock = [
    ["SKU", "Lead time", "Stock"],
    ["Washer", 2, 900],
    ["Nut", 1, 70],
    ["Bolt", 1, "count"],
  ];

  test("an order is explained by its item's stock and reorder point, wherever sorting has put its row", async () => {
    const sheets = { Stock, Plan: [[], [], [], [], ["", "Nut", 99]] };
    const explanation = await explaining(
      '=SORT(SUPPLY.ORDER_PLAN(Sales,Stock!A1:C4,"item,order_qty"))',
      { Sales },
      [[]],
      { sheets },
    );
    expect(explanation.list).toEqual({ names: ["Washer", "Nut", "Bolt"], selected: 2 });
    const [item, all] = (await answersTo(explanation)).answers;
    const [, [quantity, point]] = functions.ORDER_PLAN(Sales, Stock, "order_qty,reorder_point") as number[][];
    expect(textOf(item)).toContain(
      `(70 units) is below the reorder point of ${Math.round(point)} units, so order ${quantity} units.`,
    );
    expect(textOf(all)).toMatch(/^Order 1 of 3 items today\..* units of stock/);
    expect(all.failures).toEqual([
      { name: "Bolt", message: 'On hand is "count", but must be a number.', cell: { sheet: "Stock", cell: "C4" } },
    ]);
  });

  test("a forecast is that of the whole catalogue, from which an item learns its season", async () => {
    const seasonal = weeklySales(
      Array.from({ length: 12 }, (_, at) => `P${at}`),
      48,
    ).map((row, at) => row.map((cell, week) => (at > 0 && week > 0 && week % 6 === 1 ? 2 * Number(cell) : cell)));
    const [inCatalogue, alone] = [seasonal, seasonal.slice(0, 2)].map(
      (sales) => functions.FORECAST(sales, "mean", 1, 6)[0][0],
    );
    expect(inCatalogue).not.toBe(alone);
    const [item] = (await answersTo(await explaining('=SUPPLY.FORECAST(Sales,"mean",1,6)', { Sales: seasonal })))
      .answers;
    expect(item.line).toMatchObject({ item: "P0", mean: inCatalogue });
  });

  test("the selected row of HISTORY's report is explained by its sales", async () => {
    const Lines = [
      ["Item", "Date", "Qty"],
      ["Fan", "2024-03-04", 2],
      ["Lamp", "2024-03-05", 3],
      ["Lamp", "2024-03-06", 4],
    ];
    const [item] = (await answersTo(await explaining('=SUPPLY.HISTORY(Lines,,"day")', { Lines }, [[]], { row: 7 })))
      .answers;
    expect([item.history.name, textOf(item)]).toEqual(["Lamp", "It sold 7 units, in 2 of 3 periods."]);
  });
});
