/** An analysis's figures, and the what-if. Each is one spilling formula, which keeps the chain of calls short. */
import { areaName } from "../../excel";
import type { Figure } from "../answer/outline";
import type { Solved } from "../answer/solve";
import type { WhatIf } from "../answer/what-if";
import { builtIn, given, operate, type Term } from "../terms/term";
import { tickFormat } from "./axes";
import { stillIs } from "./checks";
import { writeUnit } from "./inputs";
import type { Work } from "./setting";
import { ACCENT, STYLES } from "./sheet-writer";
import { textWidth } from "./text-fit";

const WHAT_IF_ROWS = 13;

/** A figure as it is shown: a duration in days, and `blank` where the figure does not apply. */
export function shownTerm({ term, inDays }: Figure, blank = ""): Term {
  return builtIn("IF", operate(term, "=", given("")), given(blank), inDays ?? term);
}

/** The function's result as it gives it, among the workings. The page shows it in the planner's units. */
export function writeCall({ workings, book, words, setting, checks }: Work, answer: Solved): void {
  if (setting.asValues) return;
  const { analysis, call, figures, parts, notes } = answer.outline;
  workings.heading(analysis.title);
  book.show(workings, workings.put(workings.area(1), []), builtIn("TRANSPOSE", call));
  const all = [...figures, ...parts, notes];
  book.placeDown(
    all.map(({ term }) => term),
    workings,
    workings.area(1, all.length),
  );
  for (const figure of all) {
    const [values] = answer.cellsOf(figure.term);
    const numberFormat = figure === notes ? ";;;" : words.format(values, figure.measure);
    workings.label(figure === notes ? "Notes, as on the page" : figure.label);
    workings.style(workings.area(1), { align: "right", numberFormat });
    writeUnit(workings, words.unit(figure.measure, answer.period));
    if (figure !== notes) checks.push(...stillIs(figure.term, values[0]));
    workings.row++;
  }
}

export function writeFigures({ page, book, words }: Work, answer: Solved): void {
  const { figures, parts, derived } = answer.outline;
  const at = figures.findIndex(({ name }) => name === "total_cost") + 1 || figures.length;
  // Parts stand below their total, and have its decimals, so that they are seen to add up.
  const total = parts.length > 0 ? answer.cellsOf(figures[at - 1].term)[0] : [];
  for (const figure of [...derived, ...figures.toSpliced(at, 0, ...parts)]) {
    const isPart = parts.includes(figure);
    const [values] = answer.cellsOf(figure.inDays ?? figure.term);
    const isPlain = !figure.inDays && typeof values[0] === "number";
    const numberFormat = words.format(isPart ? total : values, figure.measure);
    page.label(isPart ? `    ${figure.label}` : figure.label);
    const block = page.put(page.area(1), [], { align: "right", bold: !isPart, numberFormat });
    book.show(page, block, isPlain ? figure.term : shownTerm(figure, "–"));
    if (textWidth(String(values[0])) > page.widthOf(1) && figure.measure.format === "text")
      page.style(page.area(1), { align: "left" });
    writeUnit(page, words.unit(figure.measure, figure.inDays ? "day" : answer.period));
    page.row++;
  }
}

/** The function's notes follow the inputs, so the row is there even while it is empty. */
export function writeNotes({ page, book }: Work, answer: Solved): void {
  // In a shared copy LibreOffice reads empty notes as a blank, which alone would show as 0.
  const notes = operate(answer.outline.shownNotes, "&", given(""));
  book.show(page, page.paragraph(null, STYLES.note, answer.notes), notes);
}

export function writeWhatIf({ page, book, words, setting }: Work, whatIf: WhatIf): void {
  const { formula, points, measure, figure } = whatIf;
  if (!formula) return;
  const [inputLabel, figureLabel] = [whatIf.inputLabel, whatIf.figureLabel].map((label) => words.reword(label));
  const chartArea = page.area(2, Math.max(WHAT_IF_ROWS, points.length + 1), page.columnCount - 2);
  page.headers([inputLabel, figureLabel], () => false);
  const [trials, results] = [page.area(0, points.length), page.area(1, points.length)];
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const ofTrials = { numberFormat: words.inputFormat(xs, measure) };
  if (setting.asValues) book.show(page, page.put(trials, [], ofTrials), formula.trials);
  else book.write(page, formula.trials, trials, ofTrials);
  book.write(page, formula.call, results, { numberFormat: words.format(ys, figure.measure) });
  const isShare = measure.format === "share";
  page.chart({
    type: "scatter",
    title: `${figure.label} against ${inputLabel.replace(/ \([^(]*\)$/, "").toLowerCase()}`,
    range: areaName(chartArea),
    series: [{ name: figure.label, x: areaName(trials), values: areaName(results), color: ACCENT }],
    xTitle: inputLabel,
    yTitle: figureLabel,
    xNumberFormat: tickFormat({ percent: isShare }, xs),
    yNumberFormat: tickFormat({ percent: figure.measure.format === "share" }, ys),
    // Excel would go on to 105%. The other ends stay free, since the trial values can be changed.
    xMax: isShare && Math.max(...xs) > 0.9 && Math.max(...xs) <= 1 ? 1 : undefined,
  });
  page.row = chartArea.row + chartArea.rowCount;
}
