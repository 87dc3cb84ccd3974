import * as functions from "../../../functions";
import { withTable } from "../../../taskpane/engine/draft/choosing";
import { historyInputOf, inputsOf } from "../../../taskpane/engine/draft/draft";
import { WIZARDS } from "../../../taskpane/wizards";
import { assembleToOrder } from "../../../taskpane/wizards/assemble-to-order";
import { commitment } from "../../../taskpane/wizards/commitment";
import { dualMode } from "../../../taskpane/wizards/dual-mode";
import { placement } from "../../../taskpane/wizards/placement";
import { links, stages } from "../../../taskpane/wizards/placement/inputs";
import { expectClose } from "../../support/cells";
import { shopSales } from "../../support/sales";
import { picked, planOf, studyOf, typing } from "../engine/support";
import { columnOf, saidBy, withSales } from "./review";

const run = (id, ...args) => functions[id](...args) as any[][];
const SALES = shopSales(2);
const FORECASTS = run("FORECAST", SALES, "mean,sd", 13);

test.each(WIZARDS)("$title takes a history, and each holding cost as a share of the unit cost", (wizard) => {
  expect(historyInputOf(wizard)).toBeDefined();
  const inputs = inputsOf(wizard).flatMap((input: any) => input.columns ?? input);
  const holdings = inputs.filter(({ name, kind }) => kind === "number" && /holding/i.test(name));
  const hasRate = holdings.some(({ measure }) => measure.format === "share");
  expect(holdings.filter(({ holding }) => !holding && !hasRate)).toEqual([]);
});

test("a commitment is replayed on each item's sales", async () => {
  const { list, answers } = await studyOf(commitment, typing(withSales(commitment, SALES), { buyerLead: "1" }));
  for (const row of [0, 1]) {
    const [committed, level] = ["Commitment", "Buyer's order-up-to level"].map((label) => columnOf(list, label)[row]);
    const [[met]] = run("MPC_REPLAY", [SALES[row + 1].slice(1)], committed, level, "service_level", 1);
    expect(columnOf(list, "Replayed service level")[row]).toBe(met);
  }
  expect([list.failures, list.unsold]).toEqual([[], [4]]);
  expect(saidBy(answers[1])).toMatch(/^Replayed on the last 52 weeks, [\d.]+% of weeks have no shortage, against 98%/);
});

test("an assembly's demand is that of the item chosen from the history", async () => {
  const plan = await planOf(assembleToOrder, typing(withSales(assembleToOrder, SALES), { "history:only": "P2" }));
  expectClose(plan.input("demand"), (FORECASTS[1][0] * 365) / 7, 1e-9);
});

test("a season's demand is the total over the weeks that are forecast", async () => {
  const { list, answers } = await studyOf(dualMode, typing(withSales(dualMode, SALES), { "history:horizon": "20" }));
  expect(answers[0].cells("demand")).toEqual([run("FORECAST", SALES, "distribution", 20)[0]]);
  expect([list.planned, list.failures]).toEqual([3, []]);
});

test("a network's stages get their demand and its spread by name, and the others none", async () => {
  const network = picked([
    ["Stage", "Lead time (days)", "Unit cost"],
    ["Plant", 9, 50],
    ["P2", 4, 5000],
  ]);
  const draft = withTable(placement, stages, withSales(placement, SALES), network);
  const plan = await planOf(
    placement,
    withTable(
      placement,
      links,
      draft,
      picked([
        ["From", "To"],
        ["Plant", "P2"],
      ]),
    ),
  );
  const dailySd = run("FORECAST", [SALES[0], SALES[2]], "sd", 13)[0][0] / Math.sqrt(7);
  expectClose(Number(plan.lines[0].safety_stock), 1.644853627 * dailySd * 3, 1e-6);
  expectClose(Number(plan.lines[1].safety_stock), 1.644853627 * dailySd * 2, 1e-6);
});
