/** The sales table and the forecast, which stand to the right of everything else, since they may grow both ways. */
import { areaOf } from "../../excel";
import type { Problem } from "../problem/problem";
import { STYLES } from "./sheet-writer";
import type { TermWriter } from "./term-writer";

export function writeHistory(sheet: TermWriter, { history }: Problem): void {
  const used = sheet.plan.formats.map(({ range }) => areaOf(range));
  let column = 1 + Math.max(...used.map((area) => area.column + area.columnCount));
  for (const { title, term, headers } of history?.workings ?? []) {
    sheet.put({ row: 0, column, rowCount: 1, columnCount: 1 }, [[title]], STYLES.heading);
    if (headers) sheet.put({ row: 1, column, rowCount: 1, columnCount: headers.length }, [[...headers]], STYLES.header);
    const [rowCount, columnCount] = term.kind === "given" ? [term.cells.length, term.cells[0].length] : [1, 1];
    sheet.write(term, { row: 2, column, rowCount, columnCount }, {}, term.kind !== "given");
    column += (headers?.length ?? columnCount) + 1;
  }
}
