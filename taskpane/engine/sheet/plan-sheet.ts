/**
 * The sheets of a plan. The first has a page to read, with the decision at its top, and the workings to the right of
 * that. Each long list has a sheet of its own.
 */
import { areaName, areaOf, type Area, type SheetPlan } from "../../excel";
import type { Solved } from "../answer/solve";
import type { Study } from "../answer/study";
import type { Input } from "../description";
import { HISTORY } from "../draft/draft";
import { COUNT } from "../measures";
import type { ItemList } from "../problem/problem";
import type { Evaluate } from "../terms/evaluate";
import { builtIn, given, operate, partsOf, type Term, type Value } from "../terms/term";
import { Book } from "./book";
import { writeChart } from "./chart";
import { sourcesStillAre, stillIs, writeChecks } from "./checks";
import { failureSentences, listSentences, nameAt, sentencesOf, stampOf, writeStatus, writeWords } from "./decision";
import { writeHistory } from "./history";
import { writeGuessedUnits } from "./examples";
import { writeHistorySource, writeLine } from "./inputs";
import { itemList, linesList, subtotalsList, type List } from "./list-columns";
import {
  nameForList,
  needsSheet,
  watchList,
  writeFirstRows,
  writeListSheet,
  writeShortList,
  writeTotals,
} from "./lists";
import { pageBreaks } from "./page-breaks";
import { writeCall, writeFigures, writeNotes, writeWhatIf } from "./results";
import type { Setting, Work } from "./setting";
import { SheetWriter, STYLES } from "./sheet-writer";
import { writeTable, writeWorkingTable } from "./tables";
import { Wording } from "./wording";

const [LABEL_WIDTH, VALUE_WIDTH, LEAST_COLUMNS] = [37, 13, 7];

export interface Layout {
  readonly main: SheetPlan;
  /** By the name of the analysis that each lists. */
  readonly lists: ReadonlyMap<string, SheetPlan>;
  /** Where the typed values stand on the main sheet. */
  readonly typed: ReadonlyMap<Term, Area>;
  /** The cell of the main sheet that is TRUE while the plan is as it was written. */
  readonly check: Area;
  /** The one that is TRUE while no row of the user's data is left out. */
  readonly rowCheck: Area;
  /** The name in each row of each list. */
  readonly names: ReadonlyMap<string, readonly Value[]>;
  /** Every cell of a sheet that is entered, spilled into or merged. */
  footprintOf(sheet: SheetPlan, evaluate: Evaluate): Promise<Area[]>;
}

/** A plan as formulas that follow their inputs. */
export function planSheets(study: Study, setting: Setting): Layout {
  const { layout, book } = layOut(study, { ...setting, asValues: false });
  book.printFormulas();
  return layout;
}

/** A plan as values. Its only formulas are Excel's own, and warn when the inputs have changed. */
export async function valueSheets(study: Study, setting: Setting, evaluate: Evaluate): Promise<Layout> {
  const { layout, book } = layOut(study, { ...setting, asValues: true });
  await book.fillValues(evaluate);
  return layout;
}

function start(study: Study, setting: Setting): Work {
  const typedWidths = Object.values(study.problem.inputs).map((input) =>
    input?.table?.address ? 0 : (input?.table?.typed.length ?? 0),
  );
  const values = Array.from({ length: Math.max(LEAST_COLUMNS, ...typedWidths) - 1 }, () => VALUE_WIDTH);
  const page = new SheetWriter(setting.name, [LABEL_WIDTH, ...values]);
  const workings = new SheetWriter(page, [LABEL_WIDTH, 14, 22]);
  workings.title("Workings");
  const [book, words] = [new Book(setting.tables ?? []), new Wording(setting.units, setting.currency)];
  return {
    study,
    setting,
    book,
    words,
    page,
    workings,
    isCurrent: given(true),
    checks: [],
    hasAllRows: given(true),
    rowChecks: [],
    hasNoExample: given(true),
    examples: [],
    typed: new Map(),
  };
}

function layOut(study: Study, setting: Setting): { layout: Layout; book: Book } {
  const { wizard, problem, answers, list, whatIf } = study;
  const work = start(study, setting);
  const { page, workings, book } = work;
  const lists = new Map<string, SheetPlan>();
  const names = new Map<string, readonly Value[]>();
  const written = new Set<Input>();

  /** `between` comes after the single values, and before the typed tables. */
  function writeInputs(inputs: readonly Input[] = [], between?: () => void): void {
    const fresh = inputs.filter((input) => !written.has(input) && written.add(input));
    const resolved = fresh.flatMap((input) => problem.inputs[input.name] ?? []);
    for (const input of resolved) {
      if (input === problem.inputs[HISTORY]) {
        if (problem.history) writeHistorySource(work, input);
      } else if (input.table?.address) writeTable(work, input);
      for (const line of input.lines) writeLine(work, line);
    }
    between?.();
    for (const input of resolved) if (!input.table?.address) writeTable(work, input);
  }

  function writeList(rows: List | undefined, said: readonly string[]): void {
    if (!rows) return;
    const taken = [...(setting.taken ?? []), setting.name, ...[...lists.values()].map(({ name }) => name)];
    let source: SheetWriter | undefined;
    if (needsSheet(work, rows)) {
      source = writeListSheet(work, rows, nameForList(work, rows, taken));
      lists.set(rows.name, source.plan);
      names.set(rows.name, rows.results[0].columns[0].values);
    } else if (!setting.asValues) source = writeShortList(work, rows);
    writeFirstRows(work, rows, source);
    watchList(work, rows, said.join("\n"));
  }

  function writeDecision(answer: Solved): void {
    const said = [...sentencesOf(work, answer), ...failureSentences(answer.failures)];
    const { chart } = setting;
    if (list) {
      // The list's own sentences come first, so the chart is kept near them and the item's may go overleaf.
      const { names, items } = list;
      const name = nameAt(names, items.position);
      const isNamed = !chart || ` ${chart.title} `.includes(` ${name} `);
      writeChart(work, isNamed ? chart : { ...chart, title: `${name}: ${chart.title}` });
      page.allowPageBreak();
      said[0] = `${name}: ${said[0]}`;
      if (!setting.asValues)
        work.checks.push(...stillIs(builtIn("INDEX", items.names, items.chosen), names[items.position - 1]));
    }
    writeWords(work, page, said, { fontSize: list ? 11 : 12 });
    writeNotes(work, answer);
    const labels = chart?.data && "bars" in chart.data ? chart.data.bars.map(({ label }) => label) : [];
    writeList(linesList(work, answer), [...said, ...labels]);
    const subtotals = subtotalsList(work, answer);
    if (subtotals) page.heading(subtotals.title);
    writeList(subtotals, []);
    if (!list) writeChart(work, chart);
  }

  page.title(setting.name);
  page.paragraph(`${wizard.question} ${stampOf(work)}`, { ...STYLES.quiet, fontSize: 9 });
  writeStatus(work, page);
  page.markAsGap();
  page.heading("Decision");
  const [plan, ...extras] = answers;
  if (list) {
    writeWords(work, page, listSentences(work, list), { fontSize: 12 });
    writeList(itemList(work, list), []);
    if (plan) page.heading("The item shown");
  }
  if (plan) writeDecision(plan);
  if (list) {
    page.heading("Totals");
    writeTotals(work, list);
  }
  if (plan) {
    page.heading(list ? `${plan.outline.analysis.title}, for the item shown` : plan.outline.analysis.title);
    writeFigures(work, plan);
  }

  page.heading("Inputs");
  if (list) writeChosenItem(work, list.items);
  writeInputs(
    wizard.sections.flatMap(({ inputs }) => inputs),
    () => writeGuessedUnits(work),
  );
  // The list may need an extra's inputs even where the item shown has no answer to it.
  for (const extra of list?.extras ?? [])
    if (!answers.some(({ outline }) => outline.analysis === extra)) writeInputs(extra.inputs);

  for (const extra of extras) {
    const { title, inputs } = extra.outline.analysis;
    const said = sentencesOf(work, extra);
    page.heading(list ? `${title}, for the item shown` : title);
    writeWords(work, page, said);
    if (extra.notes && extra.notes === plan.notes) page.row++;
    else writeNotes(work, extra);
    writeInputs(inputs, () => {
      writeFigures(work, extra);
      const lines = linesList(work, extra);
      if (lines) page.row++;
      writeList(lines, said);
    });
  }
  if (whatIf?.formula) {
    page.heading(list ? "What if, for the item shown" : "What if");
    writeWhatIf(work, whatIf);
  }

  for (const answer of answers) writeCall(work, answer);
  if (setting.asValues) work.checks.push(...sourcesStillAre(book.terms));
  else writeWorkingTables(work);
  writeHistory(work);
  for (const { origin, filled } of setting.edges ?? [])
    work.rowChecks.push(operate(builtIn("COUNTA", given("", origin)), "<=", filled));
  workings.heading("Checks");
  const check = workings.area(1);
  writeChecks(work, "The plan is as it was written", work.checks, work.isCurrent);
  const rowCheck = workings.area(1);
  writeChecks(work, "No row of the data is left out", work.rowChecks, work.hasAllRows);
  const gone = work.examples.map((stands) => builtIn("NOT", stands));
  if (problem.examples?.length) writeChecks(work, "No example value is left", gone, work.hasNoExample);

  const area = areaName({ row: 0, column: 0, rowCount: page.row, columnCount: page.columnCount });
  page.plan.print = { orientation: "portrait", area, breaks: pageBreaks(page) };
  const footprintOf = async (sheet: SheetPlan, evaluate: Evaluate) => [
    ...sheet.blocks.map(({ at, rows }) => ({
      ...areaOf(at),
      rowCount: rows.length,
      columnCount: rows[0]?.length ?? 0,
    })),
    ...(sheet.formats ?? []).flatMap(({ range, merge }) => (merge ? areaOf(range) : [])),
    ...(await book.areasOn(sheet, evaluate)),
  ];
  return { layout: { main: page.plan, lists, names, typed: work.typed, check, rowCheck, footprintOf }, book };
}

/** A table has no formula, so each that a function takes must stand somewhere. */
function writeWorkingTables(work: Work): void {
  const inputs = Object.values(work.study.problem.inputs);
  const workings = work.study.problem.history?.workings.map(({ term }) => term) ?? [];
  for (const term of new Set([...work.book.terms, ...workings].flatMap(partsOf))) {
    if (term.kind !== "table" || work.book.isPlaced(term)) continue;
    const input = inputs.find((each) => each?.table && (each.table.term ?? each.term) === term);
    writeWorkingTable(work, term, input);
  }
}

function writeChosenItem(work: Work, { chosen, names, lines, address = "" }: ItemList): void {
  for (const line of lines) writeLine(work, line);
  writeLine(work, {
    label: "Item shown, by its place in the list",
    term: chosen,
    measure: COUNT,
    unit: `in ${address}`,
  });
  const { page, book } = work;
  page.label("Item");
  book.show(page, page.put(page.area(1), [], { align: "left" }), builtIn("INDEX", names, chosen));
  page.row++;
}
