/**
 * What happens to a draft when the user picks a history, or gives it up. The history's entry has the form "table" or
 * "lines", and its unit is the history's period. Its slots are the columns of invoice lines, `dateOrder`, `horizon`,
 * and `only`: the name of the one item to plan.
 */
import { readDates } from "../../../functions/cells/dates";
import { toValue } from "../../../functions/cells/grid";
import { transactions } from "../../../functions/cells/history";
import type { ForecastField, SingleInput, Wizard } from "../description";
import type { Grid, Origin } from "../terms/term";
import { TIME_UNITS, type TimeUnit } from "../time";
import { columnKey, exampleEntry, HISTORY, historyInputOf, inputsOf, isSingle, typed } from "./draft";
import { withEntry, withSelection, type Draft, type Entry, type Selection, type Source } from "./draft";
import { columnsUnder, listCandidates, selectionOf, usesAny, withMatch } from "./matching";
import { asSalesTable } from "./sales";
import { wholeOf, wizardFor } from "./ways";

export type HistoryForm = "table" | "lines";

/** A standing policy should suit the next quarter, not just the next period. */
const HORIZONS: Record<TimeUnit, number> = { day: 91, week: 13, month: 3, year: 1 };

/** The inputs and table columns that a forecast can fill. */
export function forecastTargets(wizard: Wizard): { key: string; input: SingleInput; field: ForecastField }[] {
  return inputsOf(wholeOf(wizard))
    .flatMap((input): { key: string; input: SingleInput }[] => {
      if (input.kind === "table") return input.columns.map((each) => ({ key: columnKey(input, each), input: each }));
      return isSingle(input) ? [{ key: input.name, input }] : [];
    })
    .flatMap(({ key, input }) => ("forecast" in input && input.forecast ? { key, input, field: input.forecast } : []));
}

/** Whether the plan's time unit is the history's period. */
export function isPeriodFixed(wizard: Wizard, draft: Draft): boolean {
  return draft.selections[HISTORY] !== undefined && historyInputOf(wizard)?.setsPeriod === true;
}

/** Sets the history's period, which is that of the forecast too, and in some wizards that of the plan. */
export function withHistoryPeriod(wizard: Wizard, draft: Draft, unit: TimeUnit): Draft {
  const sources = { ...draft.entries[HISTORY].sources, horizon: typed(String(HORIZONS[unit])) };
  const period = historyInputOf(wizard)?.setsPeriod ? unit : draft.period;
  return forecastTargets(wizard)
    .filter(({ key }) => usesAny(draft.entries[key], "forecast"))
    .reduce(
      (next, { key }) => withEntry(next, key, { unit }),
      withEntry({ ...draft, period }, HISTORY, { unit, sources }),
    );
}

/** Takes an input from the forecast. */
export function withForecast(draft: Draft, key: string, field: ForecastField): Draft {
  const sources = { ...draft.entries[key].sources, value: { kind: "forecast", field } as const };
  return withEntry(draft, key, { form: "value", unit: draft.entries[HISTORY].unit, sources });
}

/** Whether HISTORY would find just these columns by their headers. */
export function findsColumns(selection: Selection, columns: readonly { header: string; column: number }[]): boolean {
  const headings = Object.values(transactions.columns);
  const found = columnsUnder(
    selection,
    headings.map((heading) => [heading]),
  );
  return headings.every(({ title }, at) => found[at] === columns.find(({ header }) => header === title)?.column);
}

/** Lines that cover fewer days than this make too few weeks to forecast from. */
const FEWEST_DAYS = 8 * 7;

function isShort(cells: Grid, dateColumn = 0): boolean {
  const days = readDates(cells.map((row) => toValue(row[dateColumn]))).serials.filter((day) => day !== undefined);
  return days.length > 0 && days.every((day) => Math.abs(day - days[0]) < FEWEST_DAYS);
}

/** Takes a range as the history. Unless the user has said which `form` it has, its headers tell. */
export function withHistory(
  wizard: Wizard,
  draft: Draft,
  { cells, origin }: { cells: Grid; origin?: Origin },
  form?: HistoryForm,
): Draft {
  const headings = Object.values(transactions.columns);
  const asLines = selectionOf(cells, origin, headings);
  const found = columnsUnder(
    asLines,
    headings.map((heading) => [heading]),
  );
  const isLines = form ? form === "lines" : found.slice(0, 3).filter((column) => column !== undefined).length === 3;
  const history = isLines ? undefined : asSalesTable(cells).history;
  const from = (column: number | undefined): Source | undefined =>
    column === undefined ? undefined : { kind: "column", column };
  const entry: Entry = {
    form: isLines ? "lines" : "table",
    unit: TIME_UNITS.find((unit) => unit === history?.unit) ?? (isLines && isShort(cells, found[1]) ? "day" : "week"),
    sources: isLines
      ? Object.fromEntries(Object.keys(transactions.columns).map((slot, at) => [slot, from(found[at])]))
      : {},
  };
  const headerRow = history && !history.placement.isDown ? (history.placement.header ?? -1) : -1;
  const selection: Selection = isLines ? asLines : { cells, origin, headerRow, filters: [] };

  const fresh = withSelection(withEntry(withoutHistory(wizard, draft), HISTORY, entry), HISTORY, selection);
  const fed = forecastTargets(wizard).reduce((next, { key, field }) => withForecast(next, key, field), fresh);
  const timed = withHistoryPeriod(wizard, fed, entry.unit);
  if (!wizard.itemList || headerRow < 0) return timed;
  const open = listCandidates(wizardFor(wizard, timed))
    .slice(1)
    .filter(({ key }) => !usesAny(timed.entries[key], "column", "forecast"));
  return withMatch(timed, HISTORY, selection, open, ({ key }) => timed.entries[key]);
}

/** What came from the history goes back to the example. */
export function withoutHistory(wizard: Wizard, draft: Draft): Draft {
  return [...forecastTargets(wizard), ...listCandidates(wizard)]
    .filter(({ key }) => usesAny(draft.entries[key], "forecast", "beside"))
    .reduce(
      (next, { key, input }) =>
        withEntry(next, key, {
          ...exampleEntry(input, wizard.period?.unit ?? draft.period),
          ...typedColumn(wizard, draft, key),
        }),
      withSelection({ ...draft, item: 1 }, HISTORY, undefined),
    );
}

/** A column of a typed table has kept its cells. */
function typedColumn(wizard: Wizard, draft: Draft, key: string): Partial<Entry> | undefined {
  for (const table of inputsOf(wizard)) {
    if (table.kind !== "table" || draft.selections[table.name]?.origin) continue;
    const column = table.columns.findIndex((each) => columnKey(table, each) === key);
    if (column >= 0) return { sources: { value: { kind: "column", column } } };
  }
  return undefined;
}
