/** A CSV file as a sheet. What the file leaves open is said in a note, and can be chosen. */
import { cellName, SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/address";
import { readTyped } from "../grid/typed";
import type { CellModel, CellStyle, CellValue, SheetModel } from "../xlsx/model";
import { readDate, type DateOrder } from "./dates";
import { CODE_PAGES, decode } from "./decode";
import { readNumber, type DecimalMark, type Reading } from "./numbers";
import { split } from "./split";

/** Each counts only where the file itself does not settle it. */
export interface CsvChoices {
  codePage?: string;
  decimalMark?: DecimalMark;
  /** Dates that read both ways stay text, if left out or "". */
  dateOrder?: DateOrder | "";
}

export interface Note {
  text: string;
  /** The ways in which the file can be read, each with its label. */
  choice?: { name: keyof CsvChoices; chosen: string; options: Record<string, string> };
}

interface Field {
  row: number;
  column: number;
  text: string;
}

const MARKS = { ".": "a decimal point", ",": "a decimal comma" };
const ORDERS = { "": "as text", day: "with the day first", month: "with the month first" };
const WHOLE_NUMBER = /^(?:0|-?[1-9]\d{0,14})$/;

export function readCsv(
  bytes: Uint8Array,
  name: string,
  choices: CsvChoices = {},
): { sheet: SheetModel; notes: Note[] } {
  const { text, codePage } = decode(bytes, choices.codePage);
  const { rows, separator } = split(text);
  if (rows.length > SHEET_ROWS + 1 || rows.some(({ length }) => length > SHEET_COLUMNS)) {
    throw new Error("The file has more rows or columns than a sheet has.");
  }

  // Most cells of a large file are whole numbers, which read the same everywhere.
  const cells: CellModel[] = [];
  const others: [CellModel, Field][] = [];
  rows.forEach((fields, row) =>
    fields.forEach((written, column) => {
      const text = written.trim();
      if (!text) return;
      const isWhole = WHOLE_NUMBER.test(text);
      const cell = { row, column, value: isWhole ? Number(text) : written };
      cells.push(cell);
      if (!isWhole) others.push([cell, { row, column, text }]);
    }),
  );
  if (cells.length === 0) throw new Error("The file is empty.");

  const distinct = new Map<string, Field>();
  for (const [, field] of others) if (!distinct.has(field.text)) distinct.set(field.text, field);
  const fields = [...distinct.values()];
  const numbers = decimalMarkOf(fields, choices.decimalMark, separator === ";" ? "," : ".");
  const dates = dateOrderOf(fields, choices.dateOrder);

  const styles = new Map<string, CellStyle>();
  const readings = new Map(fields.map(({ text }) => [text, readField(text, numbers.mark, dates.order)]));
  for (const [cell, { text }] of others) {
    const { value = cell.value, numberFormat } = readings.get(text) ?? {};
    cell.value = value;
    if (!numberFormat) continue;
    if (!styles.has(numberFormat)) styles.set(numberFormat, { numberFormat });
    cell.style = styles.get(numberFormat);
  }

  const notes = [codePage ? encodingNote(fields, codePage) : undefined, numbers.note, dates.note].filter(
    (note) => note !== undefined,
  );
  return { sheet: { name, cells, columnWidths: widths(rows) }, notes };
}

/** Undefined for text, which is never taken for a formula. */
function readField(
  text: string,
  mark: DecimalMark,
  order: DateOrder | "",
): { value: CellValue; numberFormat?: string } | undefined {
  // Programs write ="007" to make Excel keep a code as text.
  const [, code] = /^="([^"]*)"$/.exec(text) ?? [];
  if (code !== undefined) return { value: code };
  if (/^(?:true|false|#.+)$/i.test(text)) return { value: readTyped(text).value ?? text };
  const number = readNumber(text, mark);
  if (number) return number;
  if (order) return readDate(text, order);
  return /^\d\d?[-/]\d/.test(text) ? undefined : readDate(text, "day");
}

/** The fields that read only the first way, only the second way, and both ways with different results. */
function evidence<Way>(fields: Field[], read: (text: string, way: Way) => Reading | undefined, ways: [Way, Way]) {
  const [first, second, both]: Field[][] = [[], [], []];
  for (const field of fields) {
    const [one, other] = ways.map((way) => read(field.text, way)?.value);
    if (one !== other) (one === undefined ? second : other === undefined ? first : both).push(field);
  }
  return { first, second, both };
}

function decimalMarkOf(
  fields: Field[],
  chosen: DecimalMark | undefined,
  usual: DecimalMark,
): { mark: DecimalMark; note?: Note } {
  const { first: points, second: commas, both } = evidence<DecimalMark>(fields, readNumber, [".", ","]);
  const isMixed = points.length > 0 && commas.length > 0;
  const isOpen = points.length + commas.length === 0 && both.length > 0;
  const commoner = points.length === commas.length ? usual : points.length > commas.length ? "." : ",";
  if (!isMixed && !isOpen) return { mark: commoner };
  const mark = chosen ?? commoner;
  const text = isMixed
    ? `The file has both ${quoted(points[0])} and ${quoted(commas[0])}. One kind stays text, and numbers were read with`
    : `Numbers such as ${quoted(both[0])} can be read two ways. They were read with`;
  return { mark, note: { text, choice: { name: "decimalMark", chosen: mark, options: MARKS } } };
}

function dateOrderOf(fields: Field[], chosen: DateOrder | "" = ""): { order: DateOrder | ""; note?: Note } {
  const { first: days, second: months, both } = evidence<DateOrder>(fields, readDate, ["day", "month"]);
  const isMixed = days.length > 0 && months.length > 0;
  const isOpen = days.length + months.length === 0 && both.length > 0;
  if (!isMixed && !isOpen) return { order: days.length > 0 ? "day" : "month" };
  const text = isMixed
    ? `The file has both ${quoted(days[0])} and ${quoted(months[0])}. Such dates were read`
    : `Dates such as ${quoted(both[0])} can be read two ways. They were read`;
  return { order: chosen, note: { text, choice: { name: "dateOrder", chosen, options: ORDERS } } };
}

function encodingNote(fields: Field[], chosen: string): Note {
  const example =
    fields.find(({ text }) => text.includes("\ufffd")) ?? fields.find(({ text }) => /[^\s!-~]/.test(text));
  return {
    text: `The file is not Unicode, so check its letters${example ? `, as in ${quoted(example)}` : ""}. It was read as`,
    choice: { name: "codePage", chosen, options: CODE_PAGES },
  };
}

function quoted({ row, column, text }: Field): string {
  return `"${text.slice(0, 40)}" in ${cellName(row, column)}`;
}

/** Pixels, for the columns whose first rows need more than the usual width. */
function widths(rows: string[][]): Record<number, number> {
  const pixels: Record<number, number> = {};
  for (const fields of rows.slice(0, 100)) {
    fields.forEach(({ length }, column) => {
      if (length > 7) pixels[column] = Math.max(pixels[column] ?? 0, Math.min(8 * length + 8, 240));
    });
  }
  return pixels;
}
