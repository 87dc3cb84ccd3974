/** Marks what is still the example's, among the user's own data. */
import { builtIn, given, type Term } from "../terms/term";
import type { Work } from "./setting";
import { STYLES } from "./sheet-writer";

/** The first column after an input's value and its unit. */
const MARK_COLUMN = 4;

/** Marks the input in the next free row for as long as `isStill` holds. Its values fill `valueCount` cells. */
export function markExample({ page, book, examples }: Work, isStill: Term, valueCount = 1): void {
  examples.push(isStill);
  const column = Math.min(Math.max(MARK_COLUMN, 1 + valueCount), page.columnCount - 1);
  const block = page.put(page.area(column), [], STYLES.warning);
  book.show(page, block, builtIn("IF", isStill, given("Example"), given("")), true);
}

/** A column whose header names no time unit has been given one, which has no cell to change. */
export function writeGuessedUnits(work: Work): void {
  const { page, study } = work;
  for (const { label, value, isUnit } of study.problem.examples ?? []) {
    if (!isUnit) continue;
    page.label(`${label}, time unit`);
    page.put(page.area(1), [[value]], { align: "right" });
    page.put(page.area(2), [[" assumed"]], STYLES.quiet);
    markExample(work, given(true));
    page.row++;
  }
}
