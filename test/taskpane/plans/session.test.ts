import { beside, book, emptyBook, enter, insert, pick, thePlan } from "./support";
import { withOwnHistory } from "../../../taskpane/engine/draft/choosing";
import { textIn } from "../../../taskpane/engine/draft/draft";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { WIZARDS } from "../../../taskpane/wizards";
import { hub } from "../../../taskpane/wizards/hub";
import { typing, weeklySales } from "../engine/support";

/** As in a browser, its keys are its own properties. */
const newStorage = () =>
  Object.create({
    getItem(key) {
      return this[key] ?? null;
    },
    setItem(key, value) {
      this[key] = value;
    },
    removeItem(key) {
      delete this[key];
    },
  });

/** A pane that has just been loaded, and has nothing in memory. */
function newPane() {
  let pane: typeof import("../../../taskpane/plans/session");
  jest.isolateModules(() => (pane = jest.requireActual("../../../taskpane/plans/session")));
  return pane;
}

beforeEach(() => {
  emptyBook();
  book.address = undefined;
  Object.assign(globalThis, { localStorage: newStorage(), sessionStorage: newStorage() });
});
afterEach(() => jest.restoreAllMocks());

const demandIn = ({ draft }) => textIn(draft.entries.demand);

test("a reload keeps a draft and its options, with the user's cells as they are now", async () => {
  enter("Sales!A1", weeklySales(["Bracket", "Hinge"]));
  const draftOf = () => withOwnHistory(WIZARDS[0], exampleDraft(WIZARDS[0]), pick("Sales!A1:AE3"));
  (await newPane().openSession(WIZARDS[0], undefined)).keep(draftOf(), { name: "May", asValues: true });
  enter("Sales!B2", 999);
  const { draft, options } = await newPane().openSession(WIZARDS[0], undefined);
  expect({ draft, options }).toEqual({
    draft: { ...draftOf(), confirmed: [] },
    options: { name: "May", asValues: true },
  });
});

test("a saved workbook's draft outlives the pane for a week, and no other workbook gets it", async () => {
  const opened = async (address) => {
    Object.assign(book, { address });
    Object.assign(globalThis, { sessionStorage: newStorage() });
    return newPane().openSession(hub, undefined);
  };
  (await opened("a.xlsx")).keep(typing(exampleDraft(hub), { demand: "900" }), {});
  expect([demandIn(await opened("b.xlsx")), demandIn(await opened("a.xlsx"))]).toEqual(["4000", "900"]);
  jest.spyOn(Date, "now").mockReturnValue(Date.now() + 8 * 24 * 3600 * 1000);
  expect(demandIn(await opened("a.xlsx"))).toBe("4000");
  expect(Object.keys(localStorage)).toEqual([]);
});

test("changes to a plan are kept, also after an update, until its sheet changes", async () => {
  await insert(hub, exampleDraft(hub));
  const { id } = await thePlan();
  const { openSession } = newPane();
  const first = await openSession(hub, id);
  const edited = typing(first.draft, { demand: "900" });
  first.keep(edited, first.options);
  await insert(hub, edited, {}, first.plan);
  await first.rebase();
  expect((await openSession(hub, id)).notices).toEqual([]);

  first.keep(typing(edited, { demand: "950" }), first.options);
  const second = await newPane().openSession(hub, id);
  expect([demandIn(second), second.notices]).toEqual(["950", [expect.stringContaining("not on the sheet yet")]]);

  enter(beside("Demand"), 1000);
  const third = await openSession(hub, id);
  expect([demandIn(third), third.notices]).toEqual(["1000", [expect.stringContaining("starts from the sheet again")]]);
});
