import { withTable } from "../../../taskpane/engine/draft/choosing";
import { withSelection } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { freight } from "../../../taskpane/wizards/freight";
import { carrier } from "../../../taskpane/wizards/freight/inputs";
import { picked, planOf, typing } from "../engine/support";

function withCard(rows, lane?: string) {
  const draft = withTable(freight, carrier[0] as any, exampleDraft(freight), picked(rows));
  const filters = lane ? [{ column: 0, value: lane }] : [];
  return withSelection(draft, "rates", { ...draft.selections.rates, filters });
}
const tariffOf = async (rows, lane?: string) => (await planOf(freight, withCard(rows, lane))).cells("tariff")[0][0];

// prettier-ignore
const PARCELS = [["Up to (kg)", "Price per shipment"], [10, 30], [40, 55]];
// prettier-ignore
const LANES = [["Oslo", 0, 200], ["Lima", 0, 900], ["Oslo", 50, 150]];

// prettier-ignore
test.each([
  ["rates per 100 kg", [["From kg", "EUR per 100 kg"], [0, 200], [50, 150]], "incremental; 2 from 0; 1.5 from 50"],
  ["upper bounds", [["Up to", "Rate"], [50, 2], [900, 1.5]], "incremental; 2 from 0; 1.5 from 50"],
  ["bands as text", [["Weight", "Rate"], ["0-50", 2], ["over 50", 1.5]], "incremental; 2 from 0; 1.5 from 50"],
  ["air freight", [["Min", "-45", "+45", "+100"], [60, 5, 4, 3]], "all-units; 5 from 0; 4 from 45; 3 from 100; minimum 60"],
  ["flat prices", PARCELS, "flat; 30 up to 10; 55 up to 40"],
])("a picked card is read as it is printed: %s", async (_, rows, tariff) => {
  expect(await tariffOf(rows)).toBe(tariff);
});

// prettier-ignore
test.each([
  ["its header", [["Lane", "From kg", "Rate per 100 kg"], ...LANES]],
  ["a title", [["Rates in EUR per 100 kg"], ["Lane", "From kg", "Rate"], ...LANES]],
  ["a second header", [["Lane", "From", "Rate"], ["name", "kg", "EUR/100 kg"], ...LANES]],
  ["a footnote", [["Lane", "From kg", "Rate"], ...LANES, ["All rates are per 100 kg"]]],
])("one lane keeps the basis that the card gives in %s", async (_, rows) => {
  expect(await tariffOf(rows, "Oslo")).toBe("incremental; 2 from 0; 1.5 from 50");
});

test("one lane of a card whose bands run across the page keeps its bands", async () => {
  // prettier-ignore
  const card = [["Lane", "Min", "-45", "+45"], ["Oslo", 60, 5, 4], ["Lima", 90, 8, 7]];
  expect(await tariffOf(card, "Lima")).toBe("all-units; 8 from 0; 7 from 45; minimum 90");
});

test("an unfiltered card says to choose a lane, however long it is", async () => {
  const lanes = Array.from({ length: 300 }, (_, lane) => [`Port ${lane}`, 0, 1 + lane]);
  await expect(tariffOf([["Lane", "From", "Rate"], ...lanes])).rejects.toMatchObject({
    input: "rates",
    message: expect.stringMatching(/^Rate card has several lanes .* differ in "Lane"\. Choose one lane/),
  });
});

test("flat prices are drawn as steps", async () => {
  const plan = await planOf(freight, withCard(PARCELS));
  const { points } = ((await plan.outline.analysis.charts[0](plan)) as any).data.series[0];
  const between = (low, high) => new Set(points.filter(({ x }) => x > low && x <= high).map(({ y }) => y));
  expect([between(0, 10), between(10, 10.001), between(10, 40)]).toEqual([[30], [55], [55]].map((ys) => new Set(ys)));
});

test("where the card leaves it open, charging the whole load is offered", async () => {
  const draft = withCard([["Lane", "From", "Rate"], ...LANES], "Oslo");
  const plan = await planOf(freight, draft);
  const chosen = await planOf(freight, typing(draft, (await plan.outline.analysis.offer(plan)).set));
  expect(chosen.cells("tariff")).toEqual([["all-units; 200 from 0; 150 from 50"]]);
  expect(await chosen.outline.analysis.offer(chosen)).toBeUndefined();
});
