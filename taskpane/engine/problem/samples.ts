/** The observations behind a fitted input, for its histogram and its count of skipped rows. */
import { history, periodSpan, showValue, type Value as CellValue } from "../../../functions/cells";
import { readDates, type DateOrder } from "../../../functions/cells/dates";
import { toValue } from "../../../functions/cells/grid";
import { amountOf } from "../../../functions/cells/history/totals";
import { leadTimes } from "../../../functions/cells/lead-times";
import { InputError } from "../../../functions/cells";
import type { Grid, Origin } from "../terms/term";
import type { Entry, Selection } from "../draft/draft";
import { NUMBER, type Measure } from "../measures";
import { isInPercent } from "./read-slot";
import { rowsOf } from "./rows";

/** An item list's length, and the position of the item that is explained. */
interface Items {
  readonly count: number;
  readonly position: number;
}

export interface Samples {
  readonly values: readonly number[];
  /** Such as `412 with no order date, such as "Not captured"`. */
  readonly skipped: readonly string[];
  /** The question to ask, if dates could be read either way. */
  readonly question?: string;
  /** The order of day and month, if the function must be told it. */
  readonly order?: DateOrder;
  readonly mistake?: string;
  /** The cells hold shares written as 95. `values` has them as 0.95. */
  readonly inPercent?: boolean;
}

const spans = new WeakMap<Selection, { start: number; end: number }>();

/** The history as rows of cells: one series that lies across the sheet, or one for each item of a list. */
export function seriesIn(
  entry: Entry,
  selection: Selection,
  items?: Items,
): { cells: Grid; origin: Origin } | undefined {
  const { cells, origin, headerRow } = selection;
  const below = cells.length - headerRow - 1;
  const isPerItem = items !== undefined && cells[0].length > 1 && [0, 1].includes(cells.length - items.count);
  const rowCount = isPerItem ? items.count : below === 1 ? 1 : 0;
  if (!origin || rowCount === 0 || entry.form !== "history") return undefined;
  // The headers are left behind, and with them all that tells a price or an item number from sales.
  const { start, end } = spans.get(selection) ?? periodSpan(cells.map((row) => row.map(toValue)));
  spans.set(selection, { start, end });
  const { row, column } = origin.area;
  const area = { row: row + cells.length - rowCount, rowCount, column: column + start, columnCount: end - start };
  return { cells: cells.slice(-rowCount).map((row) => row.slice(start, end)), origin: { sheet: origin.sheet, area } };
}

const known = new WeakMap<Selection, { key: string; samples: Samples }>();

/** With a history for each item, they are those of the chosen one. */
export function samplesOf(entry: Entry, selection: Selection, items?: Items, measure = NUMBER): Samples {
  const { history, ordered, delivered, dateOrder } = entry.sources;
  const key = JSON.stringify([entry.form, history, ordered, delivered, dateOrder, items?.count, items?.position]);
  const last = known.get(selection);
  const samples = last?.key === key ? last.samples : readSamples(measure, entry, selection, items);
  known.set(selection, { key, samples });
  return samples;
}

const refuse = (mistake: string): Samples => ({ values: [], skipped: [], mistake });
const counted = (count: number, what: string) => `${count.toLocaleString("en-US")} ${what}`;

function readSamples(measure: Measure, entry: Entry, selection: Selection, items?: Items): Samples {
  const series = seriesIn(entry, selection, items);
  if (series) {
    const own = series.cells[(items?.position ?? 1) - 1] ?? series.cells[0];
    const samples = fromHistory(own.map(toValue), measure, isInPercent({ measure }, series.cells.flat()));
    // One item's bad history spoils only its own row.
    return series.cells.length > 1 ? { ...samples, mistake: undefined } : samples;
  }
  const rows = rowsOf(selection);
  if (rows.mistake) return refuse(rows.mistake);
  const [past, ordered, delivered] = ["history", "ordered", "delivered"].map((slot) => {
    const source = entry.sources[slot];
    return source?.kind === "column" ? rows.values(source.column).map(toValue) : undefined;
  });
  if (entry.form === "history")
    return past
      ? fromHistory(past, measure, isInPercent({ measure }, past))
      : refuse("Choose the column that holds the history.");
  if (!ordered || !delivered) return refuse("Choose the columns that hold the order and delivery dates.");
  const order = entry.sources.dateOrder;
  const answer = order?.kind === "typed" && order.text ? (order.text as DateOrder) : undefined;
  return fromDates(ordered, delivered, answer, () => orderInColumns(entry, selection));
}

/** The order of day and month that the whole columns show, which the rows left by a filter may not. */
function orderInColumns({ sources }: Entry, { cells }: Selection): DateOrder | undefined {
  const columns = [sources.ordered, sources.delivered].map((source) =>
    readDates(source?.kind === "column" ? cells.map((row) => toValue(row[source.column])) : []),
  );
  const orders = new Set(columns.flatMap(({ order }) => order ?? []));
  return orders.size === 1 && !columns.some(({ ambiguous }) => ambiguous) ? [...orders][0] : undefined;
}

function fromHistory(cells: CellValue[], measure: Measure, inPercent: boolean): Samples {
  // FIT takes a negative value for a return, which only demand can have.
  const negative =
    measure.time === "duration" || measure.format === "share" ? cells.findIndex((cell) => amountOf(cell) < 0) : -1;
  if (negative >= 0)
    return refuse(`The history, position ${negative + 1} is ${showValue(cells[negative])}, but must be 0 or more.`);
  try {
    const { observations, blanks, remarks } = history.readRows([cells], "The history", () => {}).read(0);
    const skipped = [
      blanks > 0 && counted(blanks, "blank"),
      remarks > 0 && counted(remarks, "with words, not a number"),
    ];
    const values = Array.from(observations, (value) => (inPercent ? value / 100 : value));
    return { values, inPercent, skipped: skipped.filter((reason) => reason !== false) };
  } catch (error) {
    if (error instanceof InputError) return refuse(error.message);
    throw error;
  }
}

function fromDates(
  ordered: CellValue[],
  delivered: CellValue[],
  answer: DateOrder | undefined,
  settle: () => DateOrder | undefined,
): Samples {
  const open = leadTimes(ordered, delivered);
  const settled = open.ambiguous ? settle() : undefined;
  const question = open.ambiguous && !settled ? `Which comes first in ${open.ambiguous}?` : undefined;
  const order = question ? answer : settled;
  if (question && !order) return { ...refuse("These dates can be read two ways. Say which comes first."), question };
  const { days, skipped } = order ? leadTimes(ordered, delivered, order) : open;
  return {
    values: days,
    skipped: skipped.map(({ count, why, first }) =>
      counted(count, first ? `${why}, such as ${showValue(first)}` : why),
    ),
    question,
    order,
    mistake: days.length === 0 ? "No row has an order date and a later delivery date." : undefined,
  };
}
