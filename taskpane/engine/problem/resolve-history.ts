/** The history as terms: the sales table, and from it the sales, the forecast and the other columns of any items. */
import { InputError, wholeNumber, type History } from "../../../functions/cells";
import type { ForecastField, HistoryInput, ItemSales } from "../description";
import { HISTORY, textIn, type Draft, type Entry, type Selection } from "../draft/draft";
import { asInvoiceLines, asSalesTable, lineColumns, type Sales } from "../draft/sales";
import { findsColumns } from "../draft/history";
import { COUNT, TEXT } from "../measures";
import { builtIn, call, given, OMITTED, showAddress, type Grid, type Term, type Value } from "../terms/term";
import { TIME_UNITS, type TimeUnit } from "../time";
import { finderFor, itemNames, salesOf } from "./item-sales";
import { leftOut, mistakeKey, type InputLine, type Resolved, type TableLayout, type Working } from "./problem";
import { readTyped, type Columns } from "./read-slot";
import { filterLines, keepBlanks, rowsOf, type Rows } from "./rows";

/** Names, as a term and as they are now. */
export interface Names {
  readonly term: Term;
  readonly values: readonly Value[];
}

/** The history of some items, in their order. */
export interface Joined extends Required<Pick<Columns, "forecast" | "beside">> {
  readonly term: Term;
  readonly names: Names;
  /** The index of each among the history's items, or -1. */
  readonly found: readonly number[];
  /** The call to FORECAST, once an input has asked for one of its fields. */
  forecasted(): (Working & { patterns: Term; means: Term }) | undefined;
}

export interface ResolvedHistory {
  /** Its term is the whole sales table. */
  readonly input: Resolved;
  readonly period: TimeUnit;
  /** The rest is missing while there is a mistake. */
  readonly read?: {
    readonly history: History;
    readonly names: Names;
    readonly working?: Working;
    readonly told?: string;
    join(names: Names): Joined;
    salesOf(name: Value): ItemSales;
  };
}

export const lineRows = (entry: Entry, selection: Selection): Rows => rowsOf(selection, lineColumns(entry)[0]?.column);

function transactionsOf(entry: Entry, selection: Selection) {
  const [columns, rows] = [lineColumns(entry), lineRows(entry, selection)];
  const cells = (): Grid => [
    columns.map(({ header }) => header),
    ...rows.kept.map((row) => columns.map(({ column }) => selection.cells[row][column])),
  ];
  return { columns, rows, cells };
}

/** What the draft's history holds, if it has one. */
export function salesIn({ entries, selections }: Pick<Draft, "entries" | "selections">): Sales | undefined {
  const [entry, selection] = [entries[HISTORY], selections[HISTORY]];
  if (!selection) return undefined;
  if (entry.form === "table") return asSalesTable(selection.cells);
  const { columns, rows, cells } = transactionsOf(entry, selection);
  const mistake =
    columns.filter(({ header }) => header !== "Location").length < 3
      ? "Choose the columns that hold the item, the date and the quantity."
      : rows.mistake;
  return mistake ? { cells: [[""]], notes: [], mistake } : asInvoiceLines(entry, selection, cells);
}

/** HISTORY's call. Lines that it cannot take as they are stand on the sheet again, under the headers that it knows. */
function fromLines(entry: Entry, selection: Selection): { term: Term; lines: InputLine[]; table?: TableLayout } {
  const { columns, rows } = transactionsOf(entry, selection);
  const layout = columns.map(({ header, column }) => ({
    header,
    term: rows.columnWithBlanks(column, true),
    measure: TEXT,
    unit: "",
  }));
  const isAsIs = rows.filters.length === 0 && findsColumns(selection, columns);
  const transactions: Term = isAsIs
    ? given(selection.cells, selection.origin)
    : { kind: "table", headers: layout.map(({ header }) => header), args: layout.map(({ term }) => term) };
  const order = textIn(entry, "dateOrder");
  const address = selection.origin && showAddress(selection.origin);
  return {
    term: call("HISTORY", transactions, OMITTED, given(entry.unit), OMITTED, OMITTED, order ? given(order) : OMITTED),
    lines: filterLines(rows),
    table: isAsIs ? undefined : { address, rowCount: rows.kept.length, columns: layout, typed: [], term: transactions },
  };
}

/** Undefined if there is no history, and none is needed. `fields` are those that the wizard takes from FORECAST. */
export function resolveHistory(
  { label, optional }: HistoryInput,
  draft: Draft,
  fields: readonly ForecastField[],
): ResolvedHistory | undefined {
  const [entry, selection, sales] = [draft.entries[HISTORY], draft.selections[HISTORY], salesIn(draft)];
  const refuse = (message: string, slot?: string): ResolvedHistory => ({
    period: entry?.unit ?? draft.period,
    input: leftOut(label, { [mistakeKey(HISTORY, slot)]: message }),
  });
  if (!selection || !sales) return optional ? undefined : refuse("Select your sales in the sheet.");
  const { history, mistake = "" } = sales;
  if (!history) return refuse(mistake);
  if (history.unit && !TIME_UNITS.some((unit) => unit === history.unit))
    return refuse(`These sales are by ${history.unit}, but must be by day, week, month or year.`);

  const period = entry.unit;
  let horizon: Term | undefined;
  try {
    const name = "The number of periods";
    const read = () => wholeNumber(1, 1000).read(readTyped(textIn(entry, "horizon"), COUNT, name), name);
    if (fields.length > 0) horizon = given(read());
  } catch (error) {
    if (error instanceof InputError) return refuse(error.message, "horizon");
    throw error;
  }

  const isLines = entry.form === "lines";
  const { origin } = selection;
  const {
    term,
    lines = [],
    table,
  } = isLines ? fromLines(entry, selection) : { term: given(selection.cells, origin), lines: [], table: undefined };
  if (horizon)
    lines.push({
      label: "Forecast for the next",
      term: horizon,
      measure: COUNT,
      unit: `${period}s`,
      place: mistakeKey(HISTORY, "horizon"),
    });

  const { items, names: nameColumn, isDown } = history.placement;
  const isUnbroken = !isLines && !isDown && origin && items.at(-1) === items[0] + items.length - 1;
  const valuesIn = (column: number) => items.map((row) => sales.cells[row][column]);
  const columnIn = (column: number): Term | undefined => {
    if (!isUnbroken) return undefined;
    const { row, column: left } = origin.area;
    const area = { row: row + items[0], column: left + column, rowCount: items.length, columnCount: 1 };
    return given(
      valuesIn(column).map((value) => [value]),
      { sheet: origin.sheet, area },
    );
  };
  const own: Names = {
    term: (nameColumn !== undefined && columnIn(nameColumn)) || call("HISTORY_OF", term, given("item")),
    values: itemNames(history),
  };

  const find = finderFor(history);

  function join(names: Names): Joined {
    const isOwn = names === own;
    const sold = isOwn ? term : call("HISTORY_OF", term, OMITTED, names.term);
    const asked = ["item", ...fields, "pattern"];
    const forecast = {
      ...call("FORECAST", sold, given(asked.join(",")), horizon ?? OMITTED),
      isNumeric: fields.every((field) => field === "mean" || field === "sd"),
    };
    const fieldOf = (field: string) => builtIn("INDEX", forecast, given(0), given(asked.indexOf(field) + 1));
    const whole = (column: number) => builtIn("INDEX", term, given(0), given(column + 1));
    const headers = {
      mean: `Demand per ${period}`,
      sd: "Standard deviation",
      distribution: "Distribution",
      period_distribution: "Distribution",
    };
    let isAsked = false;
    return {
      term: sold,
      names,
      found: isOwn ? [...own.values.keys()] : names.values.map(find),
      forecast(field) {
        isAsked = true;
        return fieldOf(field);
      },
      forecasted: () =>
        isAsked
          ? {
              title: "Forecast",
              term: forecast,
              headers: ["Item", ...fields.map((field) => headers[field]), "Pattern"],
              patterns: fieldOf("pattern"),
              means: fieldOf("mean"),
            }
          : undefined,
      beside(column) {
        const values = valuesIn(column);
        const kept = (cells: Term) => (values.includes("") ? keepBlanks(cells) : cells);
        const direct = isOwn && columnIn(column);
        // TRIM also makes text of numbers, so that 1001 finds "1001".
        const keys = [names.term, whole(nameColumn ?? 0)].map((each) => builtIn("TRIM", each));
        return { values, term: direct ? kept(direct) : builtIn("XLOOKUP", ...keys, kept(whole(column)), given("")) };
      },
    };
  }

  const title = isLines ? `Sales by ${period}` : "Sales history";
  return {
    period,
    input: { label, term, lines, table, variables: [], mistakes: {} },
    read: {
      history,
      told: sales.passedOver,
      names: own,
      join,
      salesOf: (name) => salesOf(history, period, name),
      working: isLines || !origin ? { title, term } : undefined,
    },
  };
}
