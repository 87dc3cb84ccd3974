/** A plan's tables: on the page as they were typed, and among the workings as the function takes them. */
import { SHEET_ROWS } from "../../../workbook/address";
import { HISTORY } from "../draft/draft";
import type { Resolved, TableColumn } from "../problem/problem";
import { builtIn, given, operate, type Term } from "../terms/term";
import { inputStillIs } from "./checks";
import { isTextColumn, masking, salesAddress, valuesOf } from "./inputs";
import { besideWorkings, type Work } from "./setting";
import { STYLES } from "./sheet-writer";
import { linesOf, widestIn } from "./text-fit";

/** A function reads this many rows more than a table has, or twice its rows, so that the table can grow. */
const SPARE_ROWS = 500;
const WIDEST_TEXT = 60;

/** A typed table stands on the page. One that follows the user's range is only named there. */
export function writeTable(work: Work, { label, term, table, isExample }: Resolved): void {
  if (!table) return;
  const { page, book, words } = work;
  const { address, rowCount, columns, typed } = table;
  if (address) {
    // A table that is made from the sales has been named with them.
    const history = work.study.problem.inputs[HISTORY];
    if (history && work.study.problem.history && address === (salesAddress(history) ?? address) && typed === columns)
      return;
    page.label(label);
    page.put(page.area(1), [[`From ${address}`]]);
    page.row++;
    return;
  }
  if (typed.length === 0) return;
  page.heading(isExample ? `${label}, with rows of the example` : label);
  if (isExample) work.examples.push(given(true));
  const isAsTyped = typed.length === columns.length && columns.every((column, at) => column.term === typed[at].term);
  const isText = (at: number) => isTextColumn(typed[at].measure, valuesOf(work, typed[at].term));
  // The function reads the headers of a table that needs no conversion, so its units stand above them.
  if (typed.some(({ unit }) => unit)) {
    const units = typed.map(({ unit }) => words.reword(unit));
    page.put(page.area(0, 1, typed.length), [units], { ...STYLES.quiet, align: "right", wrap: true, fontSize: 9 });
    units.forEach((_, at) => isText(at) && page.style(page.area(at), STYLES.text));
    page.fitLines(Math.max(...units.map((unit, at) => linesOf(unit, (11 / 9) * page.widthOf(at)))));
    page.row++;
  }
  if (isAsTyped) book.place(term, page, page.area(0, 1 + rowCount, typed.length));
  page.headers(
    typed.map(({ header }) => header),
    isText,
    true,
  );
  typed.forEach((column, at) => {
    const [values, area] = [valuesOf(work, column.term), page.area(at, rowCount)];
    page.widen(at, Math.min(widestIn(values) + 2, WIDEST_TEXT));
    work.typed.set(column.term, area);
    const numberFormat = words.inputFormat(values, column.measure);
    book.write(
      page,
      column.term,
      area,
      !isText(at) ? { numberFormat, align: "right" } : at > 0 ? STYLES.text : { align: "left" },
    );
    values.forEach((value, row) => {
      const cell = book.cellsAt(page, { ...area, row: area.row + row, rowCount: 1 });
      work.checks.push(...inputStillIs(cell, value));
    });
  });
  page.row += rowCount;
  page.paragraph("To add a row, insert one between these.", { ...STYLES.quiet, fontSize: 9 });
}

/** A table under the headers that the function knows, in the plan's units. */
export function writeWorkingTable(work: Work, term: Term & { kind: "table" }, input?: Resolved): void {
  const { book, words } = work;
  const columns: readonly Partial<TableColumn>[] = input?.table?.columns ?? [];
  const sheet = besideWorkings(work, `${input?.label ?? "Table"}, as the function reads it`, term.args.length);
  const units = columns.map(({ unit = "" }) => words.reword(unit));
  sheet.put({ ...sheet.area(0, 1, term.args.length), row: sheet.row - 1 }, [units], { ...STYLES.quiet, fontSize: 9 });

  const rows = Math.max(input?.table?.unfiltered ?? 0, input?.table?.rowCount ?? valuesOf(work, term.args[0]).length);
  const capacity = Math.min(rows + Math.max(SPARE_ROWS, rows), SHEET_ROWS - sheet.row - 2);
  book.place(term, sheet, sheet.area(0, 1 + capacity, term.args.length));
  sheet.headers(term.headers, (at) => at === 0);
  term.args.forEach((column, at) => {
    const [values, measure] = [valuesOf(work, column), columns[at]?.measure];
    const isMasked = measure && measure.format !== "text" && isTextColumn(measure, values);
    sheet.widen(at, Math.max(units[at]?.length ?? 0, isMasked ? 14 : Math.min(widestIn(values) + 2, WIDEST_TEXT)));
    const style = {
      align: at === 0 ? "left" : "right",
      ...(isMasked && { numberFormat: masking("distribution") }),
    } as const;
    book.show(sheet, sheet.put(sheet.area(at, Math.min(rows, SPARE_ROWS * 10)), [], style), column);
  });
  const beyond = book.cellsAt(sheet, { ...sheet.area(0), row: sheet.row + capacity });
  work.rowChecks.push(operate(builtIn("COUNTA", beyond), "=", 0));
}
