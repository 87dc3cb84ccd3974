import { call } from "../../../../functions/catalog";
import { evaluator } from "../../../../taskpane/engine/terms/evaluate";
import { findNotes } from "../../../../taskpane/pages/check/notes";

const RANGES = { A1: [["total_cost"]], "A2:A5": [[80], [5], [5], ["x"]] };
const calculator = {
  evaluate: evaluator(async (id, args) => call(id, args)),
  readerFor: () => async (references) => references.map((reference) => RANGES[reference]),
};
/** A penalty below the holding cost leaves the hub out of stock. */
const hub = (penalty, fields = "") => `SUPPLY.HUB_MINMAX(4000, 20, 720, 10, 5, 80, 240, ${penalty}, 10, ${fields})`;
const [[NOTE]] = call("HUB_MINMAX", [4000, 20, 720, 10, 5, 80, 240, 5, 10, "notes"]);
const cell = (at, formula, values: any = [[1]]) => ({ sheet: "Plan", cell: at, formula: `=${formula}`, values });
const note = (at, rows, isHidden) => ({ text: NOTE, location: { sheet: "Plan", cell: at }, rows, isHidden });
const notesOf = async (...formulas) => (await findNotes(formulas, calculator)).notes;

test("notes that bare fields hide are found on their rows, but a bad row's message is no note", async () => {
  expect(NOTE).toMatch(/out of stock/);
  expect(await notesOf(cell("C5", hub("A2:A5", "A1"), [[1], [1], [1], [1]]))).toEqual([note("C6", 2, true)]);
});

test("a call inside a longer formula has its notes, and a formula filled down counts its rows", async () => {
  const formulas = ["C5", "C6", "D5"].map((at) => cell(at, `2 * ${hub(5, '"total_cost"')}`));
  expect(await notesOf(...formulas)).toEqual([note("C5", 2, true)]);
});

test("a note that the sheet shows is listed once, at its row", async () => {
  const report = cell("C8", hub(5), [
    ["Total cost", "Notes"],
    [1, NOTE],
  ]);
  expect(await notesOf(cell("C5", hub(5, '"total_cost"')), report)).toEqual([note("C9", 1, false)]);
});

test("clean formulas have none, and one that the pane cannot work out is named", async () => {
  const formulas = [
    cell("C5", hub(80, '"total_cost"')),
    cell("C6", hub("RAND()", '"total_cost"')),
    cell("C7", hub(5, '"totl"')),
  ];
  expect(await findNotes(formulas, calculator)).toEqual({ notes: [], unread: [{ sheet: "Plan", cell: "C6" }] });
});
