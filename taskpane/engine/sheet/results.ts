/** The results on an inserted sheet. Each block is one spilling formula, which keeps the chain of calls short. */
import { areaName } from "../../excel";
import { ACCENT, STYLES } from "./sheet-writer";
import { builtIn, given, operate, type Term, type Value } from "../terms/term";
import type { SolvedList } from "../answer/item-list";
import type { Figure } from "../answer/outline";
import type { Solved } from "../answer/solve";
import type { WhatIf } from "../answer/what-if";
import { numberFormatFor, unitOf, withUnit } from "../measures";
import type { Period } from "../time";
import { PAGE_COLUMNS, type TermWriter } from "./term-writer";

const CHART_ROWS = 14;
/** A list's totals and formats reach this far below it, since it grows with the user's range. */
const SPARE_ROWS = 2000;

const orBlank = (term: Term) => builtIn("IFERROR", term, given(""));
const isText = ({ measure }: Figure) => measure.format === "text";
const headerOf = ({ label, measure }: Figure, period: Period) => withUnit(label, unitOf(measure, period));

export function writeAnswer(sheet: TermWriter, answer: Solved): void {
  const { call, figures, parts, notes, derived } = answer.outline;
  const ofParts = parts.flatMap(({ term }) => answer.cellsOf(term)[0]);
  const writeFigure = (figure: Figure, label = figure.label) => {
    const format = (term: Term) =>
      ({
        align: "right",
        numberFormat: numberFormatFor(parts.includes(figure) ? ofParts : answer.cellsOf(term)[0], figure.measure),
      }) as const;
    sheet.put(sheet.area(0), [[label]]);
    sheet.style(sheet.area(1), { ...format(figure.term), bold: !parts.includes(figure) });
    sheet.put(sheet.area(2), [[` ${unitOf(figure.measure, answer.period)}`.trimEnd()]], STYLES.quiet);
    sheet.place(figure.term, sheet.area(1));
    if (figure.inDays) {
      sheet.put(sheet.area(3), [[sheet.formula(orBlank(figure.inDays))]], { ...format(figure.inDays), bold: true });
      sheet.put(sheet.area(4), [[" days"]], STYLES.quiet);
    }
    sheet.row++;
  };

  for (const figure of derived) {
    sheet.write(figure.term, sheet.area(1));
    writeFigure(figure);
  }
  sheet.put(sheet.area(1), [[sheet.formula(builtIn("TRANSPOSE", call))]]);
  for (const figure of figures) writeFigure(figure);
  for (const part of parts) writeFigure(part, `    ${part.label}`);
  // Text cannot spill into merged cells, so the notes spill into a hidden cell and a paragraph repeats them.
  sheet.style(sheet.area(1), { numberFormat: ";;;", color: "#FFFFFF" });
  sheet.put(sheet.area(2), [[" "]]);
  sheet.place(notes.term, sheet.area(1));
  sheet.plan.rowHeights[++sheet.row] = 4;
  // In a shared copy LibreOffice reads empty notes as a blank, which alone would show as 0.
  sheet.paragraph(
    sheet.formula(operate(notes.term, "&", given(""))),
    { italic: true, color: "#8A3707" },
    answer.notes.length,
  );
  if (!answer.notes) sheet.markAsGap();
}

export function writeLines(sheet: TermWriter, answer: Solved): void {
  const { lines } = answer.outline;
  if (!lines) return;
  const inDays = lines.figures.flatMap((figure) => (figure.inDays ? { ...figure, term: figure.inDays } : []));
  const columns = [...lines.figures, ...inDays];
  const headers = columns.map((figure) =>
    headerOf(figure, inDays.some((each) => each === figure) ? "day" : answer.period),
  );
  sheet.headers(headers, (column) => isText(columns[column]));
  // A product that is split has a line for each part, so a change of inputs may add lines.
  const rowCount = answer.lines.length + 2;
  sheet.put(sheet.area(0), [[sheet.formula(lines.call)]]);
  columns.forEach((figure, column) => {
    styleColumn(sheet, column, rowCount, figure, answer.cellsOf(figure.term).flat());
    if (column < lines.figures.length) return sheet.place(figure.term, sheet.area(column, rowCount));
    const source = lines.figures.find(({ name }) => name === figure.name)?.term ?? figure.term;
    sheet.put(sheet.area(column), [
      [sheet.formula(builtIn("IF", builtIn("ISNUMBER", source), figure.term, given("")))],
    ]);
  });
  sheet.row += rowCount - 1;
}

function styleColumn(
  sheet: TermWriter,
  column: number,
  rowCount: number,
  figure: Figure,
  values: readonly Value[],
): void {
  const align = isText(figure) ? "left" : "right";
  sheet.style(sheet.area(column, rowCount), { align, numberFormat: numberFormatFor(values, figure.measure) });
}

export function writeWhatIf(
  sheet: TermWriter,
  { formula, points, measure, figure, inputLabel, figureLabel }: WhatIf,
): void {
  if (!formula) return;
  const chartArea = sheet.area(2, Math.max(CHART_ROWS, points.length + 1), PAGE_COLUMNS - 2);
  sheet.headers([inputLabel, figureLabel], () => false);
  const [trials, results] = [sheet.area(0, points.length), sheet.area(1, points.length)];
  const xNumberFormat = numberFormatFor(
    points.map(({ x }) => x),
    measure,
  );
  const yNumberFormat = numberFormatFor(
    points.map(({ y }) => y),
    figure.measure,
  );
  sheet.write(formula.trials, trials, { numberFormat: xNumberFormat });
  sheet.write(formula.call, results, { numberFormat: yNumberFormat });
  sheet.chart({
    type: "scatter",
    title: `${figure.label} against ${inputLabel.replace(/ \([^(]*\)$/, "").toLowerCase()}`,
    range: areaName(chartArea),
    x: areaName(trials),
    series: [{ name: figure.label, values: areaName(results), color: ACCENT }],
    xTitle: inputLabel,
    yTitle: figureLabel,
    xNumberFormat,
    yNumberFormat,
  });
  sheet.row = chartArea.row + chartArea.rowCount;
}

/** Writes the totals now, and gives the function that writes the list itself, which must come last. */
export function writeTotals(sheet: TermWriter, list: SolvedList, period: Period): () => void {
  const reaches = new Map(list.totals.map(({ figure }) => [figure, given("")]));
  for (const { figure, total } of list.totals) {
    // Unlike SUM, this passes over the rows in error.
    const sum = builtIn("SUMIF", reaches.get(figure) ?? figure.term, given("<1E+307"));
    sheet.put(sheet.area(0), [
      [`${figure.label}, all items`, sheet.formula(sum), ` ${unitOf(figure.measure, period)}`],
    ]);
    sheet.style(sheet.area(1), { bold: true, numberFormat: numberFormatFor([total], figure.measure) });
    sheet.style(sheet.area(2), STYLES.quiet);
    sheet.row++;
  }
  const pointer: string[] = [];
  sheet.put(sheet.area(0), [pointer], STYLES.quiet);
  sheet.row++;

  return () => {
    const figures = list.spills.flatMap((spill) => spill.figures);
    sheet.heading("Plan for every item");
    pointer.push(`Each item's plan is below, from row ${sheet.row}. The totals leave out items in error.`);
    sheet.widen(figures.length, 60);
    sheet.plan.print = { orientation: "landscape", titleRows: `${sheet.row + 1}:${sheet.row + 1}` };
    sheet.headers(
      ["Item", ...figures.map((figure) => headerOf(figure, period))],
      (column) => column === 0 || isText(figures[column - 1]),
    );
    const { count, names, unfiltered = count } = list.items;
    sheet.put(sheet.area(0, count + SPARE_ROWS), [[sheet.formula(names)]], { align: "left" });
    // No column refers to another, since a fixed range would leave out the rows that the list gains.
    for (const spill of list.spills)
      sheet.put(sheet.area(1 + figures.indexOf(spill.figures[0])), [[sheet.formula(spill.term)]]);
    figures.forEach((figure, index) => {
      styleColumn(sheet, index + 1, count + SPARE_ROWS, figure, list.columns.get(figure) ?? []);

      const reach = reaches.get(figure);
      if (reach) sheet.place(reach, sheet.area(index + 1, unfiltered + SPARE_ROWS));
    });
  };
}
