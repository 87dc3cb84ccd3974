import { book, deleteSheet, emptyBook, enter, insert, pick, refresh, thePlan, written } from "./support";
import { withOwnHistory } from "../../../taskpane/engine/draft/choosing";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { reopen } from "../../../taskpane/plans/read-plan";
import { statusOf } from "../../../taskpane/plans/status";
import { listPlans } from "../../../taskpane/plans/store";
import { freight } from "../../../taskpane/wizards/freight";
import { hub } from "../../../taskpane/wizards/hub";
import { jels } from "../../../taskpane/wizards/jels";
import { weeklySales } from "../engine/support";

beforeEach(emptyBook);

const fromSales = (wizard) => {
  enter("Sales!A1", weeklySales(["Bracket", "Hinge"], 12));
  return withOwnHistory(wizard, exampleDraft(wizard), pick("Sales!A1:M3"));
};

test.each([
  ["newer", "a later version", (text) => text.replace('"version":1', '"version":2')],
  ["newer", "another wizard", (text) => text.replace(/"wizard":"\w+"/, '"wizard":"TELEPORT"')],
  ["newer", "another input", (text) => text.replace('"demand":{', '"tariffs":{')],
  ["newer", "another analysis", (text) => text.replace('"extras":[]', '"extras":["carbon"]')],
  ["newer", "another form of an input", (text) => text.replace('"form":"value"', '"form":"carbon-price"')],
  ["damaged", "half of its text", (text) => text.slice(0, text.length / 2)],
  ["damaged", "no text", () => 7],
  ["damaged", "a range that is none", (text) => text.replace('"A1:M3"', '"A0"')],
])("a plan is %s with %s, and nothing touches it", async (reason, _, change) => {
  await insert(hub, fromSales(hub));
  const [[key, text]] = book.settings;
  book.settings.set(key, change(text));
  const [sheets, stored] = [written(), book.settings.get(key)];
  expect(await listPlans()).toMatchObject([{ sheet: "Plan", fault: { reason } }]);
  await expect(refresh()).rejects.toThrow("Its sheet is unharmed.");
  await insert(hub, exampleDraft(hub), { name: "Second" });
  expect([written(), book.settings.get(key)]).toEqual([sheets, stored]);
});

/** Each way to drop or spoil one part of a value. */
function* spoilt(value: any): Generator<unknown> {
  yield* [undefined, typeof value === "number" ? 99 : typeof value === "string" ? "x" : Array.isArray(value) ? [] : {}];
  for (const [key, part] of typeof value === "object" ? Object.entries(value).slice(0, 30) : [])
    for (const other of spoilt(part))
      yield Array.isArray(value) ? value.with(Number(key), other) : { ...value, [key]: other };
}

test.each([hub, jels, freight])(
  "whatever part of $title is spoilt, it is refused or opens in the form",
  async (wizard) => {
    await insert(wizard, wizard === freight ? exampleDraft(wizard) : fromSales(wizard));
    const [[key, text]] = book.settings as Map<string, string>;
    const stored = { ...JSON.parse(text), main: { cells: {} }, lists: [] };
    const counts = { refused: 0, opened: 0 };
    for (const other of spoilt(stored)) {
      book.settings.set(key, JSON.stringify(other) ?? "");
      const [plan] = await listPlans();
      counts["fault" in plan ? "refused" : "opened"]++;
      if ("fault" in plan) continue;
      await statusOf(plan, new Map());
      resolve(plan.wizard, (await reopen(plan)).draft);
    }
    expect(Math.min(counts.refused, counts.opened)).toBeGreaterThan(50);
  },
);

test("a plan whose sheet is deleted is not listed, and the next plan removes its inputs from the workbook", async () => {
  await insert(hub, exampleDraft(hub));
  const { id } = await thePlan();
  deleteSheet("Plan");
  expect(await listPlans()).toEqual([]);
  await insert(jels, exampleDraft(jels));
  expect([...book.settings.keys(), ...book.names.keys()].join()).not.toContain(id);
});
