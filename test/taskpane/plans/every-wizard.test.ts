import { emptyBook, enter, insert, pick, refresh, reopened, status, thePlan, written } from "./support";
import { absoluteAddress } from "../../../workbook/address";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { planSheets } from "../../../taskpane/engine/sheet/plan-sheet";
import { study } from "../../../taskpane/engine/answer/study";
import { preview } from "../../../taskpane/engine/terms/preview";
import { wizardKey } from "../../../taskpane/plans/store";
import { WIZARDS } from "../../../taskpane/wizards";
import { everyExample, keepingExamples } from "../engine/support";

const WAYS = WIZARDS.flatMap(everyExample).map(({ wizard, draft, settings }) => ({
  name: [wizard.title, ...Object.entries(settings).map((pair) => pair.join(" "))].join(", "),
  wizard,
  draft: { ...keepingExamples(wizard, draft), extras: (wizard.extras ?? []).map(({ name }) => name) },
}));

beforeEach(emptyBook);

/** What a draft would put in each yellow cell, in the order of the page. */
const typedIn = (wizard, draft) =>
  Object.values(resolve(wizard, draft).inputs)
    .flatMap((input) => [...input.lines, ...(input.table?.typed ?? [])])
    .flatMap(({ term }) => (term.kind === "given" ? term.cells.flat() : []));

describe.each(WAYS)("$name", ({ wizard, draft }) => {
  test.each([true, false])("is stored whole, and is written again just as it was (as values: %s)", async (asValues) => {
    await insert(wizard, draft, { asValues });
    const before = written();
    expect(await reopened()).toMatchObject({ draft: JSON.parse(JSON.stringify(draft)), losses: [], gains: [] });
    expect(await status()).toEqual({ state: "current" });
    expect(await refresh()).toEqual({ said: 'The plan on the sheet "Plan" is up to date.', isWhole: true });
    expect(written()).toEqual(before);
    if (asValues) expect(before.join()).not.toContain("SUPPLY.");
  });

  test("Edit starts from whatever number is typed in a yellow cell", async () => {
    await insert(wizard, draft);
    const studied = await study(wizard, draft, resolve(wizard, draft), false, preview(new AbortController().signal));
    const yellow = [...planSheets(studied, { name: "Plan" }).typed.values()];
    expect((await thePlan()).stored.fields).toHaveLength(yellow.length);

    const { stored, find } = await thePlan();
    for (const [at, { kind }] of stored.fields.entries()) {
      const { sheet, area } = find(`field${at}`);
      const last = { row: area.row + area.rowCount - 1, column: area.column + area.columnCount - 1 };
      const address = absoluteAddress(sheet, { ...last, rowCount: 1, columnCount: 1 });
      const [[old]] = pick(address).cells;
      if (typeof old !== "number" || kind === "item") continue;
      const changed = Number.isInteger(old) ? old + 14 : Number((0.9871 * old).toPrecision(9));
      enter(address, changed);
      const edited = (await reopened()).draft;
      const found = kind === "cells" ? edited.selections.history.cells.flat() : typedIn(wizard, edited);
      expect({ address, found }).toEqual({ address, found: expect.arrayContaining([expect.closeTo(changed, 9)]) });
      expect((await status()).state).toBe("stale");
      enter(address, old);
    }
  });
});

test("no two wizards are stored under one name", () => {
  expect(new Set(WIZARDS.map(wizardKey)).size).toBe(WIZARDS.length);
});
