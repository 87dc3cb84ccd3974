/** Lays a history's columns on an unbroken run of periods. */
import { InputError, showNumber } from "../../../src/shared/input-error";
import { showDate } from "../date-text";
import { showValue } from "../grid";
import type { Calendar } from "./history";
import type { Layout } from "./layout";

export interface Periods {
  readonly calendar: Calendar;
  /** Each period's columns: none if it is missing, several if it is repeated. */
  readonly columns: readonly (readonly number[])[];
  /** The sales in a missing period: 0, or NaN for unknown. */
  readonly whenMissing: number;
  readonly notes: readonly string[];
}

/** A history with a gap this often, per period given, lists only the periods that had sales, as a pivot table does. */
const FREQUENT_GAPS = 0.15;
/** Periods that are spread more thinly than this have a wrong date among them. */
const THINNEST = 400;

/** A period as a message names it. */
export function showPeriod(header: string | number, start: number | undefined): string {
  if (typeof header === "string" && header !== "") return showValue(header);
  return start !== undefined && (header === "" || Math.floor(header) === start) ? showDate(start) : `period ${header}`;
}

export function periodsOf(
  { rows, header, axis, periods, items, isDown }: Layout,
  name: string,
  mostCells: number,
): Periods {
  const count = periods[periods.length - 1].step + 1;
  const headerAt = (column: number, step: number): string | number => {
    const cell = header === undefined ? null : rows[header][column];
    return typeof cell === "string" || typeof cell === "number" ? cell : step + 1;
  };
  if (count > THINNEST * periods.length || count * items.length > mostCells) {
    const [first, last] = [periods[0], periods[periods.length - 1]].map(({ column, step, date }) =>
      showPeriod(headerAt(column, step), date),
    );
    throw new InputError(
      `${name} runs from ${first} to ${last}, but lacks most of the periods between. Check its headers.`,
    );
  }

  const columns = Array.from({ length: count }, (): number[] => []);
  const headers = new Array<string | number>(count);
  const { dates, after, unit, season } = axis?.timeline ?? {};
  const starts = dates && new Array<number>(count);
  for (const { column, step, date } of periods) {
    if (columns[step].push(column) > 1) continue;
    headers[step] = headerAt(column, step);
    if (starts && date !== undefined) starts[step] = date;
  }
  const [missing, repeated]: number[][] = [[], []];
  columns.forEach(({ length }, step) => {
    if (length > 1) repeated.push(step);
    if (length > 0) return;
    missing.push(step);
    if (starts) starts[step] = after?.(starts[step - 1], 1) ?? starts[step - 1];
    const last = headers[step - 1];
    headers[step] = starts
      ? last === starts[step - 1]
        ? starts[step]
        : showDate(starts[step])
      : typeof last === "number"
        ? last + 1
        : "";
  });

  const notes: string[] = [];
  const show = (step: number) => showPeriod(headers[step], starts?.[step]);
  const periodsIn = (steps: number[]) =>
    `${showNumber(steps.length)} ${unit ?? "period"}${steps.length > 1 ? "s" : ""}`;
  const gaps = missing.filter((step) => columns[step - 1].length > 0).length;
  const listsOnlySales = gaps > 1 && gaps >= FREQUENT_GAPS * periods.length;
  if (missing.length > 0)
    notes.push(
      `${name} has ${periodsIn(missing)} missing${gaps > 1 ? ", the first" : ""} after ${show(missing[0] - 1)}, ` +
        `taken as ${listsOnlySales ? "without sales" : "unknown demand"}.`,
    );
  if (repeated.length > 0) {
    const isCopy = (step: number) =>
      columns[step].every((column) => items.every(({ row }) => rows[row][column] === rows[row][columns[step][0]]));
    const areCopies = !isDown && repeated.every(isCopy);
    if (areCopies) for (const step of repeated) columns[step].length = 1;
    notes.push(
      `${name} has ${periodsIn(repeated)} repeated (${repeated.length > 1 ? "first " : ""}${show(repeated[0])}), ` +
        `${areCopies ? "with the same sales, which count once" : "whose sales are added up"}.`,
    );
  }
  if (header === undefined && rows[0].length === 2 && items.length > 3)
    notes.push(
      `${name} has two columns and no headers, so each row is read as an item. If the first column holds periods, head it "Period".`,
    );
  if (axis && axis.labels[0].value < 0 && periods[0].column > periods[periods.length - 1].column)
    notes.push(`${name} counts back from now, so ${show(0)} is taken as the oldest period.`);
  return {
    calendar: { periods: headers, starts, unit, season },
    columns,
    whenMissing: listsOnlySales ? 0 : NaN,
    notes,
  };
}
