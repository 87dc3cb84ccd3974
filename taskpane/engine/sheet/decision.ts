/** What a plan says in words. */
import { counted } from "../../../functions/cells";
import type { SolvedList } from "../answer/item-list";
import type { Solved } from "../answer/solve";
import { sayValue, showValue, TEXT } from "../measures";
import { builtIn, given, operate, type Term } from "../terms/term";
import type { ItemMessage } from "../description";
import type { Work } from "./setting";
import { STYLES, type SheetWriter, type Style } from "./sheet-writer";

const REFRESH = "In Supply Planner, choose Refresh beside this plan.";
const CHANGED = `The figures have changed, or are not calculated, so the words and chart are withheld. ${REFRESH}`;
const VALUES_CHANGED = `Out of date: the inputs have changed since these values were made. ${REFRESH}`;
const EXAMPLES = "This plan still rests on example values, which are marked among its inputs.";
const ROWS_LEFT_OUT =
  "Your data has rows or columns that this plan leaves out. In Supply Planner, choose Extend beside this plan.";

/** Keeps a formula that holds the text below Excel's 8,192 characters, even if every character is a quote. */
const LONGEST_TEXT = 3500;
const MOST_FAILURES = 3;

export function sentencesOf({ words }: Work, answer: Solved): string[] {
  const sentences = answer.outline.analysis.sentences(words.applyTo(answer));
  return sentences.filter((sentence): sentence is string => Boolean(sentence));
}

/** Says why the first few of a list's rows have no plan. */
export function failureSentences(failures: readonly ItemMessage[]): string[] {
  if (failures.length === 0) return [];
  const rest = failures.length > MOST_FAILURES ? " The list's notes say why for each." : "";
  return [
    `${counted(failures.length, "item")} cannot be planned, and will not count in the totals.${rest}`,
    ...failures.slice(0, MOST_FAILURES).map(({ name, message }) => `${name}: ${message}`),
  ];
}

export function listSentences({ words, study }: Work, list: SolvedList): string[] {
  const { names, planned, failures, totals } = list;
  const amounts = totals.map(({ figure: { label, measure }, total }) => {
    return `${label}: ${words.said(sayValue(total, measure, study.problem.period), measure)}.`;
  });
  return [
    [`${counted(planned, "item")} planned.`, ...amounts].join(" "),
    ...list.sentencesIn((amount, measure) => words.said(amount, measure)),
    ...failureSentences(failures.map(({ item, message }) => ({ name: nameAt(names, item), message }))),
  ];
}

export const nameAt = (names: SolvedList["names"], position: number): string =>
  showValue(names[position - 1] ?? "", TEXT) || `Item ${position}`;

/** Text that holds for the figures as they are now. On a live sheet it shows only while they stay so. */
export function writeWords(work: Work, sheet: SheetWriter, sentences: readonly string[], look: Style = {}): void {
  const style: Style = { verticalAlign: "center", ...look };
  const whole = sentences.join("\n");
  const text = whole.length > LONGEST_TEXT ? `${whole.slice(0, LONGEST_TEXT)}…` : whole;
  if (work.setting.asValues) return void sheet.paragraph(text, style);
  // A line break inside a formula's text is lost by some programs that read the file.
  const lines = text.split("\n").map((line) => given(line));
  const joined = lines.reduce((all, line) => operate(operate(all, "&", builtIn("CHAR", given(10))), "&", line));
  work.book.show(sheet, sheet.paragraph(null, style, text), builtIn("IF", work.isCurrent, joined, given("")));
}

/** A row that is empty while all is well. */
export function writeStatus(work: Work, sheet: SheetWriter, hasWords = true): void {
  const unless = (holds: Term, text: string) => builtIn("IF", holds, given(""), given(`${text} `));
  const changed = work.setting.asValues ? VALUES_CHANGED : hasWords && CHANGED;
  const examples = work.study.problem.examples?.length ? EXAMPLES : "";
  const warnings = [
    ...(examples ? [unless(work.hasNoExample, examples)] : []),
    builtIn("IF", work.hasAllRows, changed ? unless(work.isCurrent, changed) : given(""), given(ROWS_LEFT_OUT)),
  ];
  const block = sheet.paragraph(null, { ...STYLES.warning, fontSize: 10 }, `${examples} ${changed || ROWS_LEFT_OUT}`);
  work.book.show(
    sheet,
    block,
    warnings.reduce((all, warning) => operate(all, "&", warning)),
    true,
  );
}

/** "22 Dec 2026, 14:05", in the user's own time zone. */
export function showTime(time: Date): string {
  return time.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

export function stampOf({ setting: { asValues, madeAt = new Date() } }: Work): string {
  return asValues
    ? `Values as of ${showTime(madeAt)}. They change only when the plan is refreshed.`
    : `Written on ${madeAt.toLocaleDateString("en-GB", { dateStyle: "medium" })}. Change the yellow cells, and the figures follow.`;
}
