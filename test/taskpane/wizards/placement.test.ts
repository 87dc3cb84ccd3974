import fc from "fast-check";
import { withTable, withTimeUnit } from "../../../taskpane/engine/draft/choosing";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { gapSentence } from "../../../taskpane/engine/shared-parts";
import { placement } from "../../../taskpane/wizards/placement";
import { whereStockSits } from "../../../taskpane/wizards/placement/charts";
import { links, stages } from "../../../taskpane/wizards/placement/inputs";
import { layOut, rowsOf } from "../../../taskpane/wizards/placement/layout";
import { formulasOf, picked, planOf, studyOf } from "../engine/support";

const example = exampleDraft(placement);
const HEADERS = ["Stage", "Lead time", "Holding", "Demand", "Demand SD"];
const said = (answer) => answer.outline.analysis.sentences(answer).filter(Boolean).join(" ");

function withNetwork(stageRows, linkRows) {
  const draft = withTable(placement, stages, example, picked(stageRows));
  return withTable(placement, links, draft, picked([["From", "To"], ...linkRows], "Links"));
}

test("the period changes no stock, since a demand SD converts by the square root of time", async () => {
  const [daily, weekly] = await Promise.all(
    ["day", "week"].map((period) => studyOf(placement, { ...example, period })),
  );
  weekly.answers[0].lines.forEach((line, at) => {
    expect(line.safety_stock).toBeCloseTo(Number(daily.answers[0].lines[at].safety_stock), 8);
    expect(line.base_stock).toBeCloseTo(Number(daily.answers[0].lines[at].base_stock), 8);
  });
  expect(formulasOf(weekly)).toContainEqual(expect.stringContaining("SQRT(7)"));
});

test("the SD's time unit follows the demand's, until it is given one of its own", () => {
  const unitOf = (draft) => draft.entries["stages.Demand SD"].unit;
  const choose = (draft, column, unit) => withTimeUnit(placement, draft, `stages.${column}`, unit);
  const headed = (demand, sd) =>
    withNetwork(
      [
        ["Stage", "Lead time", "Holding", demand, sd],
        ["A", 1, 1, 1, 1],
      ],
      [],
    );
  expect(unitOf(headed("Monthly demand", "SD"))).toBe("month");
  expect(unitOf(headed("Monthly demand", "SD (weekly)"))).toBe("week");
  expect(unitOf(choose(example, "Demand", "year"))).toBe("year");
  expect(unitOf(choose(choose(example, "Demand SD", "week"), "Demand", "year"))).toBe("week");
});

test("a commitment is explained, and is not mentioned where no stage offers one", async () => {
  const rows = [
    [...HEADERS, "Commitment saving"],
    ["Plant", 9, 20],
    ["Shop", 2, 40, 100, 30, 0.1],
  ];
  const plan = await planOf(placement, withNetwork(rows, [["Plant", "Shop"]]));
  expect(said(plan)).toMatch(/Commit to buying [\d.]+ units per day at Shop\. That saves/);
  expect(plan.number("safety_stock_cost") + plan.number("surplus_cost") - plan.number("commitment_saving")).toBeCloseTo(
    plan.number("total_cost"),
    9,
  );
  expect(formulasOf(await studyOf(placement, example)).join()).not.toContain("commitment");
});

test("today's cost is that of stock at every stage if all are marked, and is asked for if none is", async () => {
  const todayWith = async (mark) => {
    const rows = [
      [...HEADERS, "Stocked today"],
      ["Plant", 9, 20, "", "", mark],
      ["Shop", 2, 40, 100, 30],
    ];
    return (await studyOf(placement, { ...withNetwork(rows, [["Plant", "Shop"]]), extras: ["today"] })).answers[1];
  };
  const marked = await todayWith("yes");
  expect(marked.number("today_cost")).toBeCloseTo((1.6448536269514722 * 30 * (20 * 3 + 40 * Math.SQRT2)) / 365, 9);
  expect(marked.number("today_cost")).toBe(marked.number("all_stock_cost"));
  const unmarked = await todayWith("");
  expect(unmarked.say("saving")).toBe("");
  expect(said(unmarked)).toMatch(/^To price today's policy, mark/);
});

test("a gap is rounded up, so that what is said of it holds", async () => {
  const plan = await planOf(placement, example);
  expect(gapSentence(plan)).toBe("No other plan costs less.");
  expect(gapSentence({ ...plan, number: () => 0.01203 })).toMatch(/cannot save more than 1\.3%\.$/);
});

test("a chain of a thousand stages is grouped into ten bars", async () => {
  const rows = Array.from({ length: 1000 }, (_, n) => [
    `S${n}`,
    n % 100 === 0 ? 1 : 0,
    1 + n,
    ...(n === 999 ? [10, 3] : []),
  ]);
  const plan = await planOf(
    placement,
    withNetwork(
      [HEADERS, ...rows],
      rows.slice(1).map(([name], n) => [`S${n}`, name]),
    ),
  );
  expect(whereStockSits(plan).caption).toMatch(/Stock costs most at steps \d*01–\d+00:/);
});

test("in any network's layout, links run down a row at a time and no two stages share a spot", () => {
  const pairs = fc.array(fc.tuple(fc.nat(11), fc.nat(11)), { maxLength: 30 });
  fc.assert(
    fc.property(pairs, (ends) => {
      const edges = ends.filter(([a, b]) => a !== b).map(([a, b]) => ({ from: Math.max(a, b), to: Math.min(a, b) }));
      const { stages: spots, routes } = layOut(rowsOf(12, edges), edges);
      routes.forEach((route, link) => {
        expect([route[0], route.at(-1)].map((spot) => spots.indexOf(spot!))).toEqual([
          edges[link].from,
          edges[link].to,
        ]);
        expect(route.map(({ row }) => row - route[0].row)).toEqual([...route.keys()]);
      });
      const all = [...new Set([...spots, ...routes.flat()])];
      expect(new Set(all.map(({ x, row }) => `${x} ${row}`)).size).toBe(all.length);
    }),
  );
});
