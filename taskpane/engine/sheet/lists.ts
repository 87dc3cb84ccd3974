/**
 * A list can grow, so nothing stands below it: a long one has a sheet of its own, and a short one stands among the
 * workings. The page repeats its first rows.
 */
import { freeSheetName } from "../../excel";
import type { SolvedList } from "../answer/item-list";
import { keyFirst } from "../answer/outline";
import { COUNT, shorten, type Measure } from "../measures";
import { keepBlanks } from "../problem/rows";
import { builtIn, columnOf, given, operate, type Term } from "../terms/term";
import { columnStillIs, stillIs } from "./checks";
import { stampOf, writeStatus } from "./decision";
import { isTextColumn, writeUnit } from "./inputs";
import { alone, type Column, type List, type Spill } from "./list-columns";
import { besideWorkings, HEADER_ROW, type Work } from "./setting";
import { SheetWriter, STYLES, type Style } from "./sheet-writer";
import { linesOf, textWidth, widestIn } from "./text-fit";

/** A list of typed rows, up to this many, is shown whole on the page. */
const SHORT_LIST = 12;
const FIRST_ROWS = 8;
/** Formats reach this far below a list, for the rows that it may gain. */
const SPARE_ROWS = 2000;
const [NARROWEST, WIDEST_TEXT] = [8, 48];
/** Each costs Excel a step. Beyond them, a long note runs on to the right, where nothing stands. */
const MOST_WRAPPED_ROWS = 1000;
const NOTES_POINTS = 9;

const columnsOf = (spills: readonly Spill[]) => spills.flatMap(({ columns }) => columns);
const shownOf = (list: List) => columnsOf(list.results).filter(({ isHidden }) => !isHidden);
const isText = ({ measure, values }: Column) => isTextColumn(measure, values);

/** A function's result, whole or with some rows left empty. */
const isCall = (term: Term) =>
  term.kind === "call" || (term.kind === "built-in" && term.name === "IF" && term.args[2]?.kind === "call");

export function needsSheet({ page }: Work, list: List): boolean {
  return list.follows || list.rowCount > SHORT_LIST || shownOf(list).length > page.columnCount;
}

/** Wide enough for the column's text, or for its largest number with its marks and currency. */
function widthFor(column: Column, numberFormat: string): number {
  const { values } = column;
  if (isText(column)) return Math.max(NARROWEST, Math.min(widestIn(values) + 2, WIDEST_TEXT));
  const largest = values.reduce<number>(
    (most, value) => Math.max(most, typeof value === "number" ? Math.abs(value) : 0),
    1,
  );
  const digits = Math.ceil((4 / 3) * Math.log10(largest + 1)) + numberFormat.replace(/#,##0|"/g, "").length;
  return Math.max(NARROWEST, digits + 3);
}

function styleOf({ words }: Work, column: Column, at: number, isInput = false): Style & { numberFormat: string } {
  if (isText(column)) return at > 0 ? STYLES.text : { align: "left", numberFormat: "General" };
  const { values, measure } = column;
  const isShort = values
    .slice(0, 1000)
    .every((value) => typeof value !== "number" || Number(value.toFixed(4)) === value);
  const numberFormat = isInput && isShort ? words.inputFormat(values, measure) : words.format(values, measure);
  return { align: "right", numberFormat };
}

/** Text that is wider than its column wraps, in the rows that have such text now. */
function wrapLongText(sheet: SheetWriter, at: number, { values }: Column, rowCount: number, points = 11): void {
  const width = (11 / points) * (sheet.widthOf(at) - 1);
  const long = [...values.slice(0, rowCount).entries()].filter(
    ([, value]) => typeof value === "string" && textWidth(value) > width,
  );
  for (const [row, text] of long.slice(0, MOST_WRAPPED_ROWS)) {
    sheet.style({ ...sheet.area(at), row: sheet.row + row }, { wrap: true });
    sheet.fitLines((points / 11) * linesOf(String(text), width), sheet.row + row);
  }
}

function writeColumns(work: Work, sheet: SheetWriter, list: List, spills: readonly Spill[], spare: number): void {
  const columns = columnsOf(spills);
  const styles = columns.map((column, at) => styleOf(work, column, at, list.inputs.includes(column)));
  columns.forEach((column, at) => !column.isHidden && sheet.widen(at, widthFor(column, styles[at].numberFormat)));
  sheet.headers(
    columns.map(({ header }) => header),
    (at) => isText(columns[at]),
  );
  columns.forEach((column, at) => {
    const fontSize = column === list.notes ? NOTES_POINTS : undefined;
    sheet.style(sheet.area(at, list.rowCount + spare), { ...styles[at], verticalAlign: "top", fontSize });
    if (!column.isHidden) wrapLongText(sheet, at, column, list.rowCount, fontSize);
  });
  for (const { term, columns: own } of spills) {
    const area = sheet.area(columns.indexOf(own[0]));
    // Only a function's result is referred to. Share turns that reference into a plain range, which any program reads.
    if (term === list.call || (isCall(term) && own[0] !== columns[0] && !list.inputs.includes(own[0])))
      work.book.write(sheet, term, area, {}, true);
    else work.book.show(sheet, sheet.put(area, []), term);
  }
}

export function writeShortList(work: Work, list: List): SheetWriter {
  const sheet = besideWorkings(work, `${list.title}, line by line`, columnsOf(list.results).length);
  writeColumns(work, sheet, list, list.results, SHORT_LIST);
  return sheet;
}

export function nameForList({ setting, study }: Work, list: List, taken: readonly string[]): string {
  const ending = ` ${list.name === study.wizard.plan.name ? "list" : list.name.slice(0, 14)}`;
  return (
    setting.listSheets?.[list.name] ?? freeSheetName(setting.name.slice(0, 31 - ending.length) + ending, [...taken])
  );
}

export function writeListSheet(work: Work, list: List, name: string): SheetWriter {
  const spills = [...list.results, ...[...list.inputs, list.notes ?? []].flat().map(alone)];
  const columns = columnsOf(spills);
  const sheet = new SheetWriter(
    name,
    columns.map(() => 0),
  );
  sheet.row = HEADER_ROW;
  writeColumns(work, sheet, list, spills, list.follows && !work.setting.asValues ? SPARE_ROWS : 0);
  const firstInput = columnsOf(list.results).length;
  if (list.inputs.length > 0) {
    const area = { ...sheet.area(firstInput, 1, list.inputs.length), row: HEADER_ROW };
    sheet.style(area, { fill: "#F0F0F0" });
    sheet.put({ ...area, row: HEADER_ROW - 1 }, [["Inputs"]], { ...STYLES.quiet, bold: true });
  }

  sheet.row = 0;
  sheet.title(`${work.setting.name}: ${list.title.replace(/^./, (first) => first.toLowerCase())}`);
  writeStatus(work, sheet, false);
  if (work.setting.asValues) sheet.put(sheet.area(0), [[stampOf(work).replace(/\. .*/, "")]], STYLES.quiet);
  const isWide = sheet.widthOf(0, columns.length) > 100;
  const titleRows = `${HEADER_ROW + 1}:${HEADER_ROW + 1}`;
  Object.assign(sheet.plan, { frozenRows: HEADER_ROW + 1, frozenColumns: 1, showGridlines: true });
  sheet.plan.print = { orientation: isWide ? "landscape" : "portrait", titleRows };
  return sheet;
}

/** The list's first rows, in cells that cannot grow. `source` is where the whole list stands, if anywhere. */
export function writeFirstRows(work: Work, list: List, source?: SheetWriter): void {
  const { page, book } = work;
  const sheetName = source?.plan === page.plan ? undefined : source?.plan.name;
  const rowCount = Math.min(list.rowCount, list.rowCount > SHORT_LIST ? FIRST_ROWS : SHORT_LIST);
  const [names, ...others] = shownOf(list);
  const columns = [names, ...keyFirst(others)].slice(0, page.columnCount);
  const styles = columns.map((column, at) => styleOf(work, column, at));
  const firstOf = (column: Column) => ({ ...column, values: column.values.slice(0, rowCount) });
  columns.forEach((column, at) =>
    page.widen(at, Math.min(widthFor(firstOf(column), styles[at].numberFormat), at > 0 ? 24 : 0)),
  );
  page.headers(
    columns.map(({ header }) => header),
    (at) => isText(columns[at]),
  );
  columns.forEach((column, at) => {
    const cells = columnOf(column.values.slice(0, rowCount));
    const area = source?.area(columnsOf(list.results).indexOf(column), rowCount);
    if (source && area) book.place(cells, source, { ...area, row: HEADER_ROW + 1 });
    const asWritten = columnOf(
      column.values.slice(0, rowCount).map((value) => (typeof value === "string" ? shorten(value) : value)),
    );
    const instead = list.isSummary ? builtIn("IF", work.isCurrent, asWritten, given("–")) : given("–");
    const first = builtIn("IFERROR", keepBlanks(cells), instead);
    book.show(page, page.put(page.area(at, rowCount), [], { ...styles[at], verticalAlign: "top" }), first);
    wrapLongText(page, at, column, rowCount);
  });
  page.row += rowCount;

  const length = builtIn("ROWS", list.call);
  const style = { ...STYLES.quiet, fontSize: 9 };
  const where = sheetName ? `on the sheet "${sheetName}"` : "among the workings, to the right";
  const more = operate(operate(given("These are the first of "), "&", length), "&", given(` rows. All are ${where}.`));
  const whole = given(sheetName ? `The whole list is ${where}.` : "");
  const said = builtIn("IF", operate(length, ">", rowCount), more, whole);
  book.show(page, page.paragraph(null, style), builtIn("IFERROR", said, whole));
}

/** The list's numbers must stay as they are for the words to hold, and so must the names that the words use. */
export function watchList({ checks, setting }: Work, list: List, words: string): void {
  if (setting.asValues || list.isSummary) return;
  const [names] = shownOf(list);
  const results = list.results.filter(({ term }, at) => term === list.call || (isCall(term) && at > 0));
  for (const { term, values } of columnsOf(results)) checks.push(...columnStillIs(term, values));
  const named = [...names.values.entries()].filter(
    ([, name]) => typeof name === "string" && name && words.includes(name),
  );
  for (const [row, name] of named.slice(0, 24))
    checks.push(...stillIs(builtIn("INDEX", names.term, given(row + 1)), name));
}

export function writeTotals({ page, book, words, study }: Work, list: SolvedList): void {
  const write = (label: string, term: Term, value: number, measure: Measure) => {
    page.label(label);
    book.show(page, page.put(page.area(1), [], { bold: true, numberFormat: words.format([value], measure) }), term);
    writeUnit(page, words.unit(measure, study.problem.period));
    page.row++;
  };
  for (const { figure, total } of list.totals)
    write(
      `${figure.label}, all items`,
      builtIn("SUM", builtIn("IFERROR", figure.term, given(0))),
      total,
      figure.measure,
    );
  const [{ term: first }] = list.spills[list.spills.length - 1].figures;
  write("Items planned", builtIn("COUNT", first), list.planned, COUNT);
  write("Items that cannot be planned", builtIn("SUM", operate(builtIn("ISERROR", first), "*", 1)), 0, COUNT);
}
