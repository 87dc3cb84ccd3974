import { evaluator } from "../../../taskpane/engine/terms/evaluate";
import { study } from "../../../taskpane/engine/answer/study";
import { typed, withEntry, withSource } from "../../../taskpane/engine/draft/draft";
import { exampleDraft, examplesLeft, withChoice, withConfirmed } from "../../../taskpane/engine/draft/example";
import { withHistory } from "../../../taskpane/engine/draft/history";
import { everySetting, wizardFor } from "../../../taskpane/engine/draft/ways";
import { planMistakes, resolve } from "../../../taskpane/engine/problem/resolve";
import { planSheets } from "../../../taskpane/engine/sheet/plan-sheet";
import { solveOnce } from "../../support/solve-once";

/** Calls the functions on this thread, where the pane would use a worker. */
export const inNode = () => evaluator(solveOnce);

/** Cells as if they were selected from A1 of a sheet. */
export function picked(cells, sheet = "Data") {
  const width = Math.max(...cells.map((row) => row.length));
  return {
    cells: cells.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? "")),
    origin: { sheet, area: { row: 0, column: 0, rowCount: cells.length, columnCount: width } },
  };
}

/** Types into inputs: `{ demand: "100", "delay:mean": "3" }`. */
export function typing(draft, texts: Record<string, string>) {
  return Object.entries(texts).reduce((next, [field, text]) => {
    const [key, slot = "value"] = field.split(":");
    return withSource(next, key, slot, typed(text));
  }, draft);
}

export const inUnits = (draft, units) =>
  Object.entries(units).reduce((next, [key, unit]) => withEntry(next, key, { unit } as any), draft);

/** Made-up weekly sales from Monday 6 January 2025, a row for each name. The nth item sells about `size` × n a week. */
export function weeklySales(names: (string | number)[], weeks = 30, size = 20) {
  const starts = Array.from({ length: weeks }, (_, week) => new Date(Date.UTC(2025, 0, 6 + 7 * week)));
  return [
    ["Item", ...starts.map((start) => start.toISOString().slice(0, 10))],
    ...names.map((name, item) => [
      name,
      ...starts.map((_, week) => Math.round(size * (item + 1) * (1 + 0.4 * Math.sin(week * week + 3 * item)))),
    ]),
  ];
}

/** The wizard's example in each of its ways in, with the wizard as it then is. */
export function everyExample(wizard) {
  return everySetting(wizard).map((settings) => {
    const { history, ...words } = settings as any;
    const example = Object.keys(words).reduce(
      (next, key) => withChoice(wizard, next, key, words[key]),
      exampleDraft(wizard),
    );
    // Sales of about the example's size suit its other values.
    const cells = weeklySales(["Bracket", "Hinge"], 30, wizard.period?.unit === "week" ? 1000 : 10);
    const draft = history && !example.selections.history ? withHistory(wizard, example, { cells }) : example;
    return { settings, draft, wizard: wizardFor(wizard, draft) };
  });
}

/** Confirms every example value, so that today's policy keeps its own. */
export const keepingExamples = (wizard, draft) => withConfirmed(draft, examplesLeft(wizard, draft));

export const mistakesOf = (wizard, draft) => planMistakes(wizard, resolve(wizard, draft));

export function studyOf(wizard, draft, withWhatIf = false) {
  expect(mistakesOf(wizard, draft)).toEqual({});
  return study(wizard, draft, resolve(wizard, draft), withWhatIf, inNode());
}

export const planOf = async (wizard, draft) => (await studyOf(wizard, draft)).answers[0];

export function formulasOf(studied): string[] {
  const { main, lists } = planSheets(studied, { name: "Plan" });
  return [main, ...lists.values()]
    .flatMap(({ blocks }) => blocks)
    .flatMap(({ rows }) => rows.flat().flatMap((cell: any) => cell?.formula ?? []));
}
