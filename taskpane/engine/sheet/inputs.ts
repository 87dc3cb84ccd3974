/** The inputs of an inserted sheet: labelled rows, and tables under the headers that the function knows. */
import { STYLES } from "./sheet-writer";
import { showAddress, type Grid, type Term } from "../terms/term";
import type { Study } from "../answer/study";
import { numberFormatFor, unitOf, withUnit, type Measure } from "../measures";
import type { InputLine, Resolved, TableColumn } from "../problem/problem";
import { PAGE_COLUMNS, type TermWriter } from "./term-writer";

/** Rows kept free below a table that follows the user's range, which is then at liberty to grow. */
const SPARE_ROWS = 3;

/** A typed value is shown in full, since rounding would hide what the plan was made from. */
function formatOf(term: Term, cells: Grid, measure: Measure): string {
  if (term.kind !== "given" || measure.format === "text") return numberFormatFor(cells.flat(), measure);
  const scale = measure.format === "share" ? 100 : 1;
  const decimalsIn = (value: unknown) =>
    typeof value === "number" ? (`${Number((scale * value).toPrecision(6))}`.split(".")[1] ?? "").length : 0;
  const decimals = Math.min(
    6,
    cells.flat().reduce<number>((most, value) => Math.max(most, decimalsIn(value)), 0),
  );
  if (scale === 100) return `0.${"0".repeat(Math.max(1, decimals))}%`;
  if (measure.format === "money") return `#,##0.${"0".repeat(Math.max(2, decimals))}`;
  const isLarge = cells.some((row) => row.some((value) => typeof value === "number" && Math.abs(value) >= 1000));
  return isLarge ? `#,##0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}` : "General";
}

export function writeLine(sheet: TermWriter, line: InputLine, { values, problem }: Study): void {
  const { label, term, measure, unit, converted, shape } = line;
  const cellsOf = (part: Term) => values.get(part) ?? (part.kind === "given" ? part.cells : [[""]]);
  const stages = [{ term, unit }, ...(converted ? [{ term: converted, unit: unitOf(measure, problem.period) }] : [])];
  if (!shape) {
    sheet.put(sheet.area(0), [[label]], { wrap: true });
    sheet.fitLines(Math.ceil(label.length / 38));
    stages.forEach((stage, index) => {
      sheet.write(stage.term, sheet.area(1 + 2 * index), {
        align: "right",
        numberFormat: formatOf(stage.term, cellsOf(stage.term), measure),
      });
      sheet.put(sheet.area(2 + 2 * index), [[stage.unit && ` ${stage.unit}`]], STYLES.quiet);
    });
    sheet.row++;
    return;
  }
  if (shape === "list" && term.kind === "given" && term.origin) {
    sheet.put(sheet.area(0), [[withUnit(label, unit), `From ${showAddress(term.origin)}`]]);
    sheet.row++;
    return;
  }
  for (const stage of stages) {
    const cells = cellsOf(stage.term);
    const heading = withUnit(label, stage.unit);
    sheet.put(sheet.area(0), [[heading]], { wrap: true });
    const area = sheet.area(1, 1, cells[0].length);
    sheet.fitLines(Math.ceil(heading.length / 38));
    sheet.write(stage.term, area, { align: shape === "list" ? "right" : "left" });
    // An empirical distribution runs to thousands of characters. A space in the margin keeps it on the page.
    if (shape === "text" && String(cells[0][0]).length > 60) sheet.put(sheet.area(PAGE_COLUMNS - 1), [[" "]]);
    sheet.row++;
  }
}

export function writeTable(sheet: TermWriter, { label, term, table }: Resolved, study: Study): void {
  if (!table) return;
  const { address, rowCount, columns, typed } = table;
  const write = (shown: readonly TableColumn[], spare: number) => {
    if (shown.some(({ unit }) => unit)) {
      sheet.put(sheet.area(0, 1, shown.length), [shown.map(({ unit }) => unit)], {
        ...STYLES.quiet,
        align: "right",
        wrap: true,
        fontSize: 9,
      });
      sheet.fitLines(shown.some(({ unit }) => unit.length > 18) ? 2 : 1);
      sheet.row++;
    }
    const whole = sheet.area(0, 1 + rowCount + spare, shown.length);
    const isText = (column: number) =>
      shown[column].measure.format === "text" ||
      (study.values.get(shown[column].term) ?? []).some(([cell]) => typeof cell === "string" && cell.includes("("));
    sheet.headers(
      shown.map(({ header }) => header),
      isText,
    );
    shown.forEach((column, index) => {
      const cells = study.values.get(column.term) ?? [];
      const longest = cells.reduce((most, [cell]) => Math.max(most, typeof cell === "string" ? cell.length : 0), 0);
      sheet.widen(index, Math.min(longest + 1, column.measure.format === "text" ? 36 : 24));
      const style = {
        numberFormat: formatOf(column.term, cells, column.measure),
        align: isText(index) ? "left" : "right",
      } as const;
      if (shown === typed) sheet.write(column.term, sheet.area(index, rowCount), style);
      else sheet.put(sheet.area(index, rowCount + spare), [[sheet.formula(column.term)]], style);
    });
    sheet.row += rowCount + spare;
    return whole;
  };

  sheet.heading(label);
  const isAsTyped =
    typed.length === columns.length && columns.every((column, index) => column.term === typed[index].term);
  if (!address) {
    const area = write(typed, 0);
    if (isAsTyped) return sheet.place(term, area);
    sheet.heading(`${label}, in the plan's units`);
  }
  sheet.place(table.term ?? term, write(columns, address ? SPARE_ROWS : 1));
  // This line also stops a table that outgrows its rows, so that Excel says #SPILL! rather than leave rows out.
  const follows = address ? `These rows follow ${address}.` : "These rows follow the table above.";
  sheet.paragraph(`${follows} If that grows and they show #SPILL!, insert rows among them.`, {
    ...STYLES.quiet,
    fontSize: 9,
  });
}
