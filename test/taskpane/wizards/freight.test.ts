import { withTable } from "../../../taskpane/engine/draft/choosing";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { freight } from "../../../taskpane/wizards/freight";
import { carrier, products } from "../../../taskpane/wizards/freight/inputs";
import { loadsOf } from "../../../taskpane/wizards/freight/loads";
import { inUnits, keepingExamples, picked, planOf, studyOf, typing } from "../engine/support";
import { saidBy as said } from "./review";

const example = exampleDraft(freight);
const withCard = (rows, draft = example) =>
  typing(withTable(freight, carrier[0] as any, draft, picked([["From", "Rate"], ...rows])), { kind: "all-units" });
const withProducts = (rows) => withTable(freight, products, example, picked(rows));
const chartOf = (answer) => answer.outline.analysis.charts[0](answer);

test.each(["period", "frequency", "together"])(
  "the loads that are drawn carry all the goods, by %s",
  async (consolidation) => {
    const plan = await planOf(freight, typing(example, { consolidation, intervals: "1 2 3 4" }));
    const loads = loadsOf(plan, plan.lines);
    const charges = await plan.ask("FREIGHT_COST", ["charge"], { volume: loads.map(({ volume }) => volume) });
    const perWeek = (each) => loads.reduce((sum, { frequency }, at) => sum + frequency * each(at), 0);
    expect(perWeek((at) => loads[at].volume)).toBeCloseTo(12, 9);
    expect(perWeek((at) => charges[at].charge)).toBeCloseTo(plan.number("freight_cost"), 6);
  },
);

test("without intervals, the plan is the economic order interval", async () => {
  const draft = withCard(
    [[0, 10]],
    withProducts([
      ["Item", "Demand", "Volume", "Holding per week"],
      ["A", 100, 1, 0.5],
    ]),
  );
  const plan = await planOf(freight, typing(draft, { intervals: "", fixedCharge: "100" }));
  expect(plan.number("common_interval")).toBeCloseTo(Math.sqrt((2 * 100) / (100 * 0.5)), 9);
  expect(said(plan)).toMatch(/^Ship everything together, every 2 weeks\. Each load has a volume of 200\./);
});

test("an interval of 0 is said in words, and the tariff is still drawn", async () => {
  const plan = await planOf(freight, typing(withCard([[0, 10]]), { intervals: "" }));
  expect(plan.number("common_interval")).toBe(0);
  expect(said(plan)).toMatch(/^Ship everything as often as you can/);
  expect((await chartOf(plan)).caption).toBe("The carrier's charge for a load of each size.");
});

test("a split product is named with its share on each interval", async () => {
  const card = withCard([
    [0, 45],
    [10, 38],
    [20, 32],
    [30, 28],
  ]);
  expect(said(await planOf(freight, typing(card, { fixedCharge: "80" })))).toMatch(
    /Speaker \(50%\) every 2 weeks\. .* Speaker \(50%\) every 4 weeks\. Splitting Speaker /,
  );
});

test("loads that travel differently are said to", async () => {
  const plan = await planOf(freight, typing(example, { truckCapacity: "36", truckCost: "900", intervals: "1 4" }));
  expect(plan.say("mode")).toBe("");
  expect(said(plan)).toContain("They do not all travel alike");
});

test("intervals stay whole in any period, and today's are converted", async () => {
  const weekly = { ...example, extras: ["today"] };
  const daily = keepingExamples(freight, typing({ ...weekly, period: "day" }, { intervals: "7 14 28" }));
  const [inWeeks, inDays] = await Promise.all([weekly, daily].map((draft) => studyOf(freight, draft)));
  for (const at of [0, 1])
    expect(7 * inDays.answers[at].number("total_cost")).toBeCloseTo(inWeeks.answers[at].number("total_cost"), 6);
  const monthly = await studyOf(freight, inUnits(weekly, { "products.Today's interval": "month" }));
  expect(monthly.answers[1].number("shipments_per_period")).toBeCloseTo((7 * 12) / 365, 12);
});

test("the example's truck and fixed charge go with its card, but the user's own stay", async () => {
  const tariffOf = async (draft) => (await planOf(freight, withCard([[0, 10]], draft))).cells("tariff")[0][0];
  expect(await tariffOf(example)).toBe("all-units; 10 from 0");
  expect(await tariffOf(typing(example, { fixedCharge: "55" }))).toBe("all-units; 10 from 0; fixed 55");
  expect(await tariffOf(typing(example, { truckCost: "500" }))).toBe("all-units; 10 from 0; truck 68 at 500");
});

test("a unit cost stands for the holding at each end only where the table has no holding cost", async () => {
  const holdingOf = async (headers, values) => {
    const draft = withProducts([
      ["Item", "Demand", "Volume", ...headers],
      ["A", 365, 1, ...values],
    ]);
    return (await planOf(freight, typing(draft, { intervals: "2" }))).number("holding_cost") / 7;
  };
  expect(await holdingOf(["Unit cost"], [50])).toBeCloseTo(2 * 0.2 * 50, 9);
  expect(await holdingOf(["Unit cost", "Holding"], [50, 3])).toBeCloseTo(3, 9);
  expect(await holdingOf(["Vendor holding", "Buyer holding"], [4, 5])).toBeCloseTo(9, 9);
});

test("where today's interval beats those on offer, the planner is told to offer it", async () => {
  const todayWith = async (intervals) =>
    (await studyOf(freight, keepingExamples(freight, typing({ ...example, extras: ["today"] }, { intervals }))))
      .answers[1];
  expect(said(await todayWith("26"))).toContain("Add today's intervals");
  expect(said(await todayWith("1 26"))).not.toContain("Add today's intervals");
});
