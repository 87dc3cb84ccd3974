/** A plan's inputs: on the page as the user gave them, and among the workings as the function takes them. */
import { argumentNames } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import { SHEET_ROWS, type Area } from "../../../workbook/address";
import { withUnit, type Measure } from "../measures";
import type { InputLine, Resolved, TableColumn } from "../problem/problem";
import { builtIn, call, given, OMITTED, operate, partsOf, showAddress, type Term, type Value } from "../terms/term";
import { isTyped } from "./book";
import { inputStillIs } from "./checks";
import { besideWorkings, type Work } from "./setting";
import { linesOf, STYLES, type SheetWriter, type Style } from "./sheet-writer";

/** A function reads this many rows more than a table has, or twice its rows, so that the table can grow. */
const SPARE_ROWS = 500;
const LONGEST_SHOWN = 60;

/** A number format that shows a word in place of text that only a function needs to read. */
export const masking = (word: string, numbers = "General") => `${numbers};-${numbers};${numbers};"${word}"`;
const maskFor = ([first]: readonly Value[], measure: Measure) =>
  masking(measure.format !== "text" ? "distribution" : (/^\w+(?=\()/.exec(String(first))?.[0] ?? "text"));

export function valuesOf({ study }: Work, term: Term): Value[] {
  return (study.values.get(term) ?? (term.kind === "given" ? term.cells : [[""]])).flat();
}

export function writeUnit(sheet: SheetWriter, unit: string): void {
  if (unit) sheet.put(sheet.area(2), [[` ${unit}`]], STYLES.quiet);
}

/** A step on the way to the function. A plan of values needs none. */
function writeWorking(work: Work, label: string, term: Term, measure: Measure, unit: string): void {
  const { workings, book, words, setting } = work;
  if (setting.asValues || book.isPlaced(term)) return;
  const values = valuesOf(work, term);
  if (values.length > 1) return;
  const numberFormat = typeof values[0] === "string" ? maskFor(values, measure) : words.format(values, measure);
  workings.label(label);
  book.write(workings, term, workings.area(1), { align: "right", numberFormat });
  writeUnit(workings, unit);
  workings.row++;
}

/** "gamma(12.3, 4.1)", for text that a function has written with all its digits. */
function rounded(text: string): string {
  const short = text.replace(/\d+\.\d+(e-?\d+)?/g, (number) => String(Number(Number(number).toPrecision(3))));
  return short.length > LONGEST_SHOWN ? short.replace(/\(.*/s, " distribution") : short;
}

/** Marks an example value for as long as its cell holds it. */
function markExample(work: Work, area: Area, isStill: Term): void {
  const { page, book } = work;
  work.examples.push(isStill);
  const block = page.put({ ...area, column: page.columnCount - 1, rowCount: 1, columnCount: 1 }, [], {
    ...STYLES.warning,
    align: "right",
  });
  book.show(page, block, builtIn("IF", isStill, given("Example"), given("")), true);
}

export function writeLine(work: Work, line: InputLine): void {
  const { words, study } = work;
  const { label, term, measure, converted } = line;
  const unit = words.reword(line.unit);
  const [value] = valuesOf(work, term);
  const isWorkedOut = line.shape === "text" && term.kind !== "given" && typeof value === "string";
  if (line.shape === "text" && term.kind === "call") {
    describe(work, line, term);
    writeWorking(work, label, term, measure, unit);
  } else if (isWorkedOut && rounded(value) !== value) {
    const { page, book, setting, isCurrent } = work;
    const text = given(rounded(value));
    page.label(withUnit(label, unit));
    book.show(page, page.put(page.area(1), []), setting.asValues ? text : builtIn("IF", isCurrent, text, given("")));
    page.row++;
    writeWorking(work, label, term, measure, unit);
  } else writeOnPage(work, { ...line, unit });
  if (converted) writeWorking(work, label, converted, measure, words.unit(measure, study.problem.period));
}

function writeOnPage(work: Work, { label, term, measure, unit, shape, isExample }: InputLine): void {
  const { page, book, words, setting } = work;
  const values = valuesOf(work, term);
  if (shape === "list" && term.kind === "given" && term.origin) {
    page.label(withUnit(label, unit));
    page.put(page.area(1), [[`From ${showAddress(term.origin)}`]]);
    page.row++;
    return;
  }
  const [first] = values;
  const isText = typeof first === "string" && first.length > page.widthOf(1) - 2;
  const isLong = isText && (first.length > 5 * LONGEST_SHOWN || (!isTyped(term) && /\(.*\d{7}/.test(first)));
  // A list that is wider than the page would run into the workings, so it goes down the page.
  const isDown = values.length >= page.columnCount;
  const area = isDown ? page.area(1, values.length) : page.area(1, 1, values.length);
  const numberFormat = isLong
    ? maskFor(values, measure)
    : isTyped(term) || measure.format === "money" || values.every(Number.isInteger)
      ? words.inputFormat(values, measure)
      : words.format(values, measure);
  const style: Style = { align: "right", numberFormat };
  const isWide = (isText && !isLong) || (values.length > 1 && !isDown);
  page.label(isWide && !unit.startsWith("one of") ? withUnit(label, unit) : label);

  const isOwn = isTyped(term) && !book.isPlaced(term);
  if (isOwn) work.typed.set(term, area);
  if (isDown && isTyped(term)) {
    page.put(
      area,
      values.map((value) => [value as number]),
      { ...STYLES.input, ...style },
    );
    book.place(term, page, area);
  } else book.write(page, term, area, style);
  if (isText && !isLong) {
    page.style(page.area(1, 1, 3), { ...STYLES.paragraph, align: "left" });
    page.fitLines(linesOf(first, page.widthOf(1, 3)));
    if (unit.startsWith("one of")) page.put(page.area(4), [[` ${unit}`]], STYLES.quiet);
  } else if (!isWide) writeUnit(page, unit);

  const stillAre = values.flatMap((value, at) => {
    const cell = { row: area.row + (isDown ? at : 0), column: area.column + (isDown ? 0 : at) };
    return inputStillIs(book.cellsAt(page, { ...cell, rowCount: 1, columnCount: 1 }), value);
  });
  if (isOwn || (!setting.asValues && values.length === 1)) work.checks.push(...stillAre);
  if (isExample) markExample(work, area, builtIn("AND", given(true), ...stillAre.slice(0, 20)));
  page.row += area.rowCount;
}

/** A distribution that a function makes, as a planner would describe it. */
function describe(
  { page, book, words }: Work,
  { label, measure, unit }: InputLine,
  term: Term & { kind: "call" },
): void {
  if (term.id === "DIST" && term.args[0].kind === "given") {
    page.label(`${label}, distribution`);
    page.put(page.area(1), [[String(term.args[0].cells[0][0])]], { align: "right" });
    page.row++;
    return;
  }
  const spec = specOf(term.id);
  const known = { ...spec.fields, ...spec.lineFields };
  const fields = Object.entries({ family: "distribution", mean: "mean", sd: "standard deviation" }).filter(
    ([field]) => field in known,
  );
  if (fields.length === 0) return;
  const args = argumentNames(spec).map((name, at) =>
    name === "fields" ? given(fields.map(([field]) => field).join(",")) : (term.args[at] ?? OMITTED),
  );
  const numberFormat = measure.format === "share" ? "0.0%" : "#,##0.0#";
  const block = page.put(page.area(1, fields.length), [], { align: "right", numberFormat });
  book.show(page, block, builtIn("TRANSPOSE", call(term.id, ...args)));
  for (const [field, name] of fields) {
    page.label(`${label} ${name}`);
    if (field !== "family") writeUnit(page, words.reword(unit));
    page.row++;
  }
}

export function isTextColumn(measure: Measure, values: readonly Value[]): boolean {
  return measure.format === "text" || values.some((cell) => typeof cell === "string" && cell.includes("("));
}

export function longestIn(values: readonly Value[]): number {
  return values.reduce<number>((most, cell) => Math.max(most, typeof cell === "string" ? cell.length : 0), 0);
}

/** Says where the sales are. */
export function writeHistorySource({ page, examples }: Work, { label, term, table, isExample }: Resolved): void {
  const [source] = partsOf(term).flatMap((part) =>
    part.kind === "given" && part.origin ? showAddress(part.origin) : [],
  );
  const address = table?.address ?? source;
  page.label(label);
  page.put(
    page.area(1),
    [[address ? `From ${address}` : "The example's, among the workings"]],
    isExample ? STYLES.warning : {},
  );
  if (isExample) examples.push(given(true));
  page.row++;
}

/** A typed table stands on the page. One that follows the user's range is only named there. */
export function writeTable(work: Work, { label, term, table, isExample }: Resolved): void {
  if (!table) return;
  const { page, book, words } = work;
  const { address, rowCount, columns, typed } = table;
  if (address) {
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
    page.fitLines(Math.max(...units.map((unit, at) => linesOf(unit, page.widthOf(at) + 2))));
    page.row++;
  }
  if (isAsTyped) book.place(term, page, page.area(0, 1 + rowCount, typed.length));
  page.headers(
    typed.map(({ header }) => header),
    isText,
  );
  typed.forEach((column, at) => {
    const [values, area] = [valuesOf(work, column.term), page.area(at, rowCount)];
    page.widen(at, Math.min(longestIn(values) + 2, LONGEST_SHOWN));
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
    sheet.widen(at, Math.max(units[at]?.length ?? 0, isMasked ? 14 : Math.min(longestIn(values) + 2, LONGEST_SHOWN)));
    const style = {
      align: at === 0 ? "left" : "right",
      ...(isMasked && { numberFormat: masking("distribution") }),
    } as const;
    book.show(sheet, sheet.put(sheet.area(at, Math.min(rows, SPARE_ROWS * 10)), [], style), column);
  });
  const beyond = book.cellsAt(sheet, { ...sheet.area(0), row: sheet.row + capacity });
  work.rowChecks.push(operate(builtIn("COUNTA", beyond), "=", 0));
}
