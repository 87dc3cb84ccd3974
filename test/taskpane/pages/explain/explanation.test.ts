import * as functions from "../../../../functions";
import { argumentNames } from "../../../../functions/cells";
import { toRange } from "../../../../functions/cells/grid";
import { FAMILIES } from "../../../../functions/families";
import { explain, problemOf } from "../../../../taskpane/pages/explain/explanation";
import { solveList } from "../../../../taskpane/engine/answer/item-list";
import { solve } from "../../../../taskpane/engine/answer/solve";
import { solveWhatIf } from "../../../../taskpane/engine/answer/what-if";
import { column, records } from "../../../support/cells";
import { inNode } from "../../engine/support";

/** Explains a formula in B5, whose references are the names of `cells`. */
function explaining(formula, cells = {}, values = [[]]) {
  const read = async (references) =>
    references.map((name) => toRange(cells[name]).map((row) => row.map((cell) => cell ?? "")));
  return explain({ sheet: "Plan", cell: "B5", formula, values }, read, inNode());
}

async function answersTo(explanation, position = 1) {
  const problem = problemOf(explanation, "period", position);
  const plan = explanation.plan && (await solve(explanation.plan, problem, inNode()));
  const answers = await Promise.all(explanation.analyses.map((analysis) => solve(analysis, problem, inNode(), plan)));
  return { problem, answers: [...answers, ...(plan ? [plan] : [])] };
}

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
    }
    const [main] = explanation.analyses;
    await solveWhatIf({ analysis: main, problem, choice: {}, points: 3 }, inNode());
    if (problem.items)
      expect((await solveList(main, [], problem, problem.items, inNode())).planned).toBe(problem.items.count);

    const [{ name, term }] = answers[0].outline.figures;
    const [[own]] = await functions[id](...names.map((argument) => (argument === "fields" ? name : args[argument])));
    expect(answers[0].cellsOf(term)).toEqual([[own]]);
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
  expect(Object.values(args).flat(2)).toEqual([2600, 25000, 400, 10, 4, 5, 30, "gamma(0.25, 0.1)"]);
});

test("today's policy is compared with the best one", async () => {
  const { answers } = await answersTo(await explaining(`=SUPPLY.HUB_COST(160,80,2,4000,${HUB})`));
  const [best] = records(functions.HUB_MINMAX(4000, 20, 720, 10, 5, 80, 240, 80, 10));
  expect(answers[0].number("saving")).toBeCloseTo(answers[0].number("total_cost") - best.total_cost);
});

test("a formula over a list explains any of its rows, reading text by its column", async () => {
  const explanation = await explaining(`=SUPPLY.HUB_MINMAX(Demand,${HUB})`, { Demand: column("1,5", "4.000", "tbd") });
  expect(explanation.list).toEqual({ count: 3, firstRow: 6 });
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
