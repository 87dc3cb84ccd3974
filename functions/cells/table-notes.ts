// Says what became of each row, column and value of a table that was not simply read and is not plainly harmless.
import { contentOf } from "./column-content";
import { durationUnitOf, unitOfDurationHeader } from "./durations";
import { isBlank, showName, showValue } from "./grid";
import { noteOnHeader } from "./header-notes";
import { measureOf } from "./measures";
import { allOf, isName } from "./names";
import { meansNone } from "./readers";
import type { ColumnAccount } from "./table-columns";
import type { RowAccount, RowFate } from "./table-rows";
import { holdsAmounts, NOT_CONVERTED, type ValueColumn } from "./value-column";

/** What became of every cell of a table. */
export interface Account extends ColumnAccount, RowAccount {
  readonly unnamed: boolean;
  /** For each input that the table has, its cells in the rows of `items`. */
  readonly values: readonly (ValueColumn | undefined)[];
}

const MOST_ROWS_NAMED = 5;
const MOST_COLUMNS_NAMED = 40;

/** What follows the word "row": `"Motor"`, `"Bolt" to "Frame"` or `12 of the range`. */
function labelOf({ range, columns, placed, unnamed }: Account, row: number): string {
  const [first, second] = placed.slice(0, 2).map((column) => (column ? range[row][column.at] : null));
  const isLink = unnamed && columns[1]?.reader.kind === "name";
  if (isLink && (isName(first) || isName(second))) return `${showName(first)} to ${showName(second)}`;
  if (!unnamed && isName(first) && (first !== 0 || !range[row].some((cell) => typeof cell === "string")))
    return showName(first);
  const label = isBlank(first) ? range[row].find((cell) => typeof cell === "string") : first;
  return `${row + 1} of the range${label && isName(label) ? ` (${showName(label)})` : ""}`;
}

/** A sentence about some rows of the range: `stages, rows "Frame" and "Cart": Holding is …`. */
export function aboutRows(account: Account, rows: readonly number[], sentence: string): string {
  const labels = rows.slice(0, MOST_ROWS_NAMED).map((row) => labelOf(account, row));
  return `${account.name}, row${rows.length > 1 ? "s" : ""} ${allOf(labels, rows.length)}: ${sentence}`;
}

/** A total needs no note, and a kept sum is for the table's owner to explain. */
export const ROW_NOTES: Record<RowFate, string | undefined> = {
  total: undefined,
  sum: "passed over as a total, since the numbers are the sums of neighbouring rows.",
  "like a sum": "the numbers are the sums of neighbouring rows, but are used. Leave out any row that is a total.",
  "named as a total": "the name suggests a total, but the numbers are not sums, and are used.",
  "named as a statistic": "the name suggests a summary of other rows, but its numbers are used.",
  "kept sum": undefined,
  remark: "passed over as a footer.",
  "above the header": "passed over, since the header row comes later.",
};

/** `namesWords` is for a table in which a column of words could be a missing input that matters. */
export function noteOnUnread(account: ColumnAccount, namesWords = false): string | false {
  const { name, range, header, unread, columns, placed } = account;
  const named = unread.filter(({ at, isRival }) => {
    const content = contentOf(range, header, at);
    return content === "values" || (content === "words" && (isRival || namesWords));
  });
  if (named.length === 0) return false;
  const headers = named.slice(0, MOST_COLUMNS_NAMED).map(({ at }) => {
    const cell = range[header][at];
    return isBlank(cell) ? `${at + 1} of the range` : showName(cell);
  });
  const missing = columns.filter((_, index) => !placed[index]).map(({ title }) => title);
  const which = named.length > 1 ? `columns ${allOf(headers, named.length)} are` : `column ${headers[0]} is`;
  return `${name}: ${which} not used.${missing.length > 0 ? ` Optional columns not found: ${missing.join(", ")}.` : ""}`;
}

/** The notes on a table's columns: those not read, and what the headers and units of the others imply. */
export function notesOnColumns(account: Account, namesWords: boolean): string[] {
  const { name, range, header, hasUnits, columns, placed, values } = account;
  const notes = [noteOnUnread(account, namesWords)];
  const timed = new Set<string>();
  placed.forEach((column, index) => {
    const value = values[index];
    const { title, reader } = columns[index];
    if (!column || !value || !holdsAmounts(reader)) return;
    const unitOf = measureOf(title)?.of === "duration" ? unitOfDurationHeader : durationUnitOf;
    for (const cells of range.slice(header, header + (hasUnits ? 2 : 1))) {
      const text = cells[column.at];
      if (typeof text !== "string" || text === title) continue;
      if (unitOf(text) && value.units.length === 0) timed.add(showValue(text));
      const note = noteOnHeader(text, title, value.units);
      if (note) notes.push(`${name}: the header ${showValue(text)} ${note}`);
    }
    if (!reader.optional && measureOf(title)?.of === "money" && value.cells.every(meansNone))
      notes.push(`${name}: ${title} is blank or 0 in every row.`);
    notes.push(...value.notes.map((note) => `${name}: ${note}`));
  });
  notes.push(timed.size > 0 && `${name} has a time unit in ${[...timed].join(", ")}. ${NOT_CONVERTED}`);
  return notes.filter((note) => note !== false);
}
