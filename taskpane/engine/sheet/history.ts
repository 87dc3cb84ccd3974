/** The forecast and the sales table. They are the last of the workings, since the table grows to the right too. */
import type { PlanCell } from "../../excel";
import { TEXT } from "../measures";
import { isTyped } from "./book";
import { columnStillIs } from "./checks";
import { masking } from "./inputs";
import { besideWorkings, type Work } from "./setting";
import { STYLES } from "./sheet-writer";
import { widestIn } from "./text-fit";

const MOST_FORMATTED_ROWS = 5000;

export function writeHistory(work: Work): void {
  const { study, book, words, setting } = work;
  for (const { title, term, headers } of study.problem.history?.workings ?? []) {
    if (setting.asValues && !isTyped(term)) continue;
    const cells = study.values.get(term) ?? [[""]];
    const sheet = besideWorkings(work, title, headers?.length ?? cells[0].length);
    sheet.widen(0, Math.min(40, 2 + widestIn(cells.map(([name]) => name))));
    if (headers) sheet.headers(headers, (at) => at === 0);
    if (isTyped(term)) {
      const area = sheet.area(0, cells.length, cells[0].length);
      sheet.put(area, cells as PlanCell[][], STYLES.input);
      book.place(term, sheet, area);
      work.typed.set(term, area);
      work.checks.push(...columnStillIs(book.cellsAt(sheet, area), cells.flat()));
    } else book.write(sheet, term, sheet.area(0), {}, true);
    // HISTORY heads each period with its first day.
    if (!headers && !isTyped(term))
      sheet.style(sheet.area(0, 1, cells[0].length + 104), { ...STYLES.header, wrap: false, numberFormat: "d mmm yy" });
    headers?.forEach((header, at) => {
      const values = cells.map((row) => row[at]);
      const isNumeric = values.some((value) => typeof value === "number");
      const numberFormat =
        header === "Distribution"
          ? masking("distribution")
          : words.format(values, isNumeric ? { format: "number" } : TEXT);
      if (at > 0)
        sheet.style(sheet.area(at, Math.min(MOST_FORMATTED_ROWS, cells.length)), { align: "right", numberFormat });
    });
  }
}
