import * as functions from "../../../functions";
import { evaluator } from "../../../taskpane/engine/terms/evaluate";
import { study } from "../../../taskpane/engine/answer/study";
import { typed, withEntry, withSource } from "../../../taskpane/engine/draft/draft";
import { planMistakes, resolve } from "../../../taskpane/engine/problem/resolve";
import { planSheet } from "../../../taskpane/engine/sheet/plan-sheet";

/** Calls the functions on this thread, where the pane would use a worker. */
export const inNode = () => evaluator(async (id, args) => functions[id](...args));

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

export const mistakesOf = (wizard, draft) => planMistakes(wizard, resolve(wizard, draft));

export function studyOf(wizard, draft, withWhatIf = false) {
  expect(mistakesOf(wizard, draft)).toEqual({});
  return study(wizard, draft, resolve(wizard, draft), withWhatIf, inNode());
}

export const planOf = async (wizard, draft) => (await studyOf(wizard, draft)).answers[0];

export function formulasOf(studied): string[] {
  return planSheet(studied, "Plan").blocks.flatMap(({ rows }) =>
    rows.flat().flatMap((cell: any) => cell?.formula ?? []),
  );
}
