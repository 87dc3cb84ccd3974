/** A plan's inputs: on the page as the user gave them, and among the workings as the function takes them. */
import { argumentNames, PARAMETERS } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import { inputsOf } from "../draft/draft";
import { NUMBER, showValue, withUnit, type Measure } from "../measures";
import type { InputLine, Resolved } from "../problem/problem";
import { builtIn, call, given, OMITTED, operate, partsOf, showAddress, type Term, type Value } from "../terms/term";
import { isTyped } from "./book";
import { inputStillIs } from "./checks";
import { markExample } from "./examples";
import type { Work } from "./setting";
import { STYLES, type SheetWriter, type Style } from "./sheet-writer";
import { linesOf, textWidth } from "./text-fit";

const LONGEST_SHOWN = 60;

/** A number format that shows a word in place of text that only a function needs to read. */
export const masking = (word: string, numbers = "General"): string => `${numbers};-${numbers};${numbers};"${word}"`;
const maskFor = ([first]: readonly Value[], measure: Measure) =>
  masking(measure.format !== "text" ? "distribution" : (/^\w+(?=\()/.exec(String(first))?.[0] ?? "text"));

export function valuesOf({ study }: Work, term: Term): Value[] {
  return (study.values.get(term) ?? (term.kind === "given" ? term.cells : [[""]])).flat();
}

export const isScaled = (term: Term): term is Term & { kind: "call" } => term.kind === "call" && term.id === "SCALE";

/** A column as the user wrote it, so that "tbd" shows as that, and not as the error that it leads to. */
export function asGiven(term: Term): Term {
  return isScaled(term) && term.isNumeric ? term.args[0] : term;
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
  if (workings.sectionRows.length === 0) workings.heading("Inputs, in the plan's units");
  workings.label(label);
  book.write(workings, term, workings.area(1), { align: "right", numberFormat });
  writeUnit(workings, unit);
  workings.row++;
}

const PARAMETER_WORDS: Record<string, string> = {
  sd: "standard deviation",
  min: "least",
  mode: "most likely",
  max: "most",
};

/** "Mean 12.3, standard deviation 4.1 (gamma)", for text that a function has written with all its digits. */
function inWords(text: string, measure: Measure): string {
  const [, family = text, list = ""] = /^(\w+)\((.*)\)$/s.exec(text) ?? [];
  const names = (PARAMETERS as Record<string, readonly string[] | undefined>)[family];
  if (!names) return list ? `${family} distribution` : text;
  const numbers = list
    .split(",")
    .map((number) => showValue(Number(number), measure.format === "share" ? measure : NUMBER));
  const said = names.map((name, at) => `${PARAMETER_WORDS[name] ?? name} ${numbers[at]}`).join(", ");
  return `${said.replace(/^./, (first) => first.toUpperCase())} (${family === "negbin" ? "negative binomial" : family})`;
}

/** Text that is put together from other inputs, such as a price list, tells a reader nothing new. */
export function isComputedText({ shape, measure, place, filter }: InputLine): boolean {
  return shape === "text" && measure.format === "text" && !place && !filter;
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
  } else if (isComputedText(line)) {
    writeWorking(work, label, term, measure, unit);
  } else if (isWorkedOut && inWords(value, measure) !== value) {
    const { page, book, setting, isCurrent } = work;
    const text = given(inWords(value, measure));
    page.label(withUnit(label, unit));
    book.show(page, page.put(page.area(1), []), setting.asValues ? text : builtIn("IF", isCurrent, text, given("")));
    page.row++;
    writeWorking(work, label, term, measure, unit);
  } else writeOnPage(work, { ...line, unit });
  if (converted) writeWorking(work, label, converted, measure, words.unit(measure, study.problem.period));
}

function writeOnPage(work: Work, line: InputLine): void {
  const { label, term, measure, unit, shape, isExample } = line;
  const { page, book, words, setting } = work;
  const values = valuesOf(work, term);
  if (shape === "list" && term.kind === "given" && term.origin) {
    page.label(withUnit(label, unit));
    page.put(page.area(1), [[`From ${showAddress(term.origin)}`]]);
    page.row++;
    return;
  }
  const [first] = values;
  const isText = typeof first === "string" && textWidth(first) > page.widthOf(1);
  const isLong = isText && (first.length > 5 * LONGEST_SHOWN || (!isTyped(term) && /\(.*\d{7}/.test(first)));
  // A list that is wider than the page would run into the workings, so it goes down the page.
  const isDown = values.length >= page.columnCount - 1;
  const area = isDown ? page.area(1, values.length) : page.area(1, 1, values.length);
  const numberFormat = isLong
    ? maskFor(values, measure)
    : isTyped(term) || measure.format === "money" || values.every(Number.isInteger)
      ? words.inputFormat(values, measure)
      : words.format(values, measure);
  const isBlank = measure.format !== "text" && isBlankInList(work, term);
  const style: Style = { align: "right", numberFormat: isBlank ? 'General;-General;"–"' : numberFormat };
  const options = optionsOf(work, line);
  const isWide = (isText && !isLong) || (values.length > 1 && !isDown);
  page.label(isWide && !options ? withUnit(label, unit) : label);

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
  if (options) writeOptions(work, term, options);
  else if (isText && !isLong) {
    page.style(page.area(1, 1, 3), { ...STYLES.paragraph, align: "left" });
    page.fitLines(linesOf(first, page.widthOf(1, 3)));
  } else if (!isWide) writeUnit(page, unit);

  const stillAre = values.flatMap((value, at) => {
    const cell = { row: area.row + (isDown ? at : 0), column: area.column + (isDown ? 0 : at) };
    return inputStillIs(book.cellsAt(page, { ...cell, rowCount: 1, columnCount: 1 }), value);
  });
  if (isOwn || (!setting.asValues && values.length === 1)) work.checks.push(...stillAre);
  if (isExample) markExample(work, builtIn("AND", given(true), ...stillAre.slice(0, 20)), area.columnCount);
  page.row += area.rowCount;
}

/** Whether the item shown has an empty cell for this input, which a formula gives as 0. */
function isBlankInList(work: Work, term: Term): boolean {
  const { items } = work.study.problem;
  if (!items || term.kind !== "built-in" || term.args[1] !== items.chosen) return false;
  return valuesOf(work, asGiven(term.args[0]))[items.position - 1] === "";
}

function optionsOf({ study }: Work, { place }: InputLine): Readonly<Record<string, string>> | undefined {
  const input = inputsOf(study.wizard).find(({ name }) => place?.startsWith(`${name}:`));
  return input?.kind === "choice" ? input.options : undefined;
}

/** Beside the word that a function takes: what the form calls it, and the other words. */
function writeOptions({ page, book }: Work, word: Term, options: Readonly<Record<string, string>>): void {
  const choices = Object.entries(options).filter(([key]) => key !== "");
  const keys = ` One of: ${choices.map(([key]) => key).join(", ")}.`;
  const meanings = choices.map(([key, label]) => (label.toLowerCase() === key ? "" : ` ${label}.`));
  const meaning = choices.reduceRight(
    (other, [key], at) => builtIn("IF", operate(word, "=", given(key)), given(meanings[at]), other),
    given(""),
  );
  const area = page.area(2, 1, page.columnCount - 2);
  book.show(
    page,
    page.put(area, [], { ...STYLES.paragraph, ...STYLES.quiet }),
    operate(meaning, "&", given(keys)),
    true,
  );
  page.style(page.area(0, 1, page.columnCount), { verticalAlign: "center" });
  page.fitLines(Math.max(...meanings.map((text) => linesOf(text + keys, page.widthOf(2, area.columnCount)))));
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

/** Undefined for the example's sales. */
export function salesAddress({ term, table }: Resolved): string | undefined {
  const [source] = partsOf(term).flatMap((part) =>
    part.kind === "given" && part.origin ? showAddress(part.origin) : [],
  );
  return table?.address ?? source;
}

/** Says where the sales are. */
export function writeHistorySource({ page, examples }: Work, history: Resolved): void {
  const [{ label, isExample }, address] = [history, salesAddress(history)];
  page.label(label);
  page.put(
    page.area(1),
    [[address ? `From ${address}` : "The example's, among the workings"]],
    isExample ? STYLES.warning : {},
  );
  if (isExample) examples.push(given(true));
  page.row++;
}
