/** What happens to a draft when the user chooses, or gives up, a range of their own. */
import type { Heading } from "../../../functions/cells/headers";
import { timeUnitOf } from "../../../functions/cells/headers";
import type { Grid, Origin } from "../terms/term";
import type { HistoryInput, SingleInput, TableInput, Wizard } from "../description";
import type { TimeUnit } from "../time";
import {
  columnKey,
  exampleEntry,
  inputsOf,
  HISTORY,
  historyInputOf,
  ITEMS,
  typed,
  withEntry,
  withSelection,
  withSource,
} from "./draft";
import type { Draft, Selection, Source } from "./draft";
import { exampleDraft, withChoice } from "./example";
import { withHistory, withoutHistory, type HistoryForm } from "./history";
import {
  columnsUnder,
  listCandidates,
  selectionFor,
  selectionOf,
  usesAny,
  withMatch,
  type Candidate,
} from "./matching";
import { printedRows } from "./printed";
import { salesColumns } from "./sales";
import { isFitted } from "./slots";

export interface Picked {
  readonly cells: Grid;
  readonly origin: Origin;
  /** Left to be guessed unless the user has said. */
  readonly hasHeaders?: boolean;
}

function headed(selection: Selection, hasHeaders: boolean | undefined): Selection {
  if (hasHeaders === undefined) return selection;
  return { ...selection, headerRow: hasHeaders ? Math.max(0, selection.headerRow) : -1 };
}

/** An input that the list has no column for keeps its one value for all items. */
function valueForAll(wizard: Wizard, draft: Draft, { key, input }: Candidate) {
  const entry = draft.entries[key];
  const needsColumn = usesAny(entry, "column") && !isFitted(entry.form) && !usesAny(entry, "forecast");
  return needsColumn ? exampleEntry(input, wizard.period?.unit ?? draft.period) : entry;
}

/** A sales table with no column for demand is taken as the history, which makes the list too. */
export function withItemList(wizard: Wizard, old: Draft, picked: Picked): Draft {
  const { cells, origin, hasHeaders } = picked;
  const history = historyInputOf(wizard);
  // The example's sales are not those of the user's items.
  const isExample = old.selections[HISTORY] && !old.selections[HISTORY].origin;
  const draft = isExample ? withoutHistory(wizard, old) : old;
  const listed = withListed(wizard, draft, headed(selectionFor(cells, origin, listCandidates(wizard)), hasHeaders));
  const lacksDemand = listCandidates(wizard).every(
    ({ key, input }) => !("forecast" in input && input.forecast) || !usesAny(listed.entries[key], "column"),
  );
  if (history && !draft.selections[HISTORY]?.origin && lacksDemand && salesColumns(cells).length > 0)
    return withOwnHistory(wizard, withoutItemList(wizard, draft), picked, "table");
  return listed;
}

function withListed(wizard: Wizard, draft: Draft, selection: Selection): Draft {
  const candidates = listCandidates(wizard);
  return withMatch(draft, ITEMS, selection, candidates, (candidate) => valueForAll(wizard, draft, candidate));
}

export function withoutItemList(wizard: Wizard, draft: Draft): Draft {
  return listCandidates(wizard).reduce(
    (next, candidate) => withEntry(next, candidate.key, valueForAll(wizard, draft, candidate)),
    withSelection(draft, ITEMS, undefined),
  );
}

/** The example's truck, say, must not slip into a plan that is made from the user's own rate card. */
function withResets(wizard: Wizard, { name, resets = [] }: TableInput | HistoryInput, draft: Draft): Draft {
  if (draft.selections[name]?.origin) return draft;
  const example = exampleDraft(wizard).entries;
  const isUntouched = (key: string) => JSON.stringify(draft.entries[key]) === JSON.stringify(example[key]);
  return resets
    .filter((group) => Object.keys(group).every(isUntouched))
    .flatMap((group) => Object.entries(group))
    .reduce((next, [key, text]) => (text === null ? next : withChoice(wizard, next, key, text)), draft);
}

/** Takes the user's own sales, which may call for another way in than the example's. */
export function withOwnHistory(wizard: Wizard, draft: Draft, picked: Picked, form?: HistoryForm): Draft {
  const input = historyInputOf(wizard);
  return withHistory(wizard, input ? withResets(wizard, input, draft) : draft, picked, form);
}

/** Changes an entry's time unit, and that of the columns that have been following it. */
export function withTimeUnit(wizard: Wizard, draft: Draft, key: string, unit: TimeUnit): Draft {
  const followers = inputsOf(wizard).flatMap((table) => {
    if (table.kind !== "table") return [];
    const leader = table.columns.find((column) => columnKey(table, column) === key);
    return table.columns
      .filter(({ timedLike }) => leader && timedLike === leader.name)
      .map((column) => columnKey(table, column));
  });
  return [key, ...followers]
    .filter((each) => draft.entries[each].unit === draft.entries[key].unit)
    .reduce((next, each) => withEntry(next, each, { unit }), draft);
}

export function withTable(
  wizard: Wizard,
  table: TableInput,
  draft: Draft,
  { cells, origin, hasHeaders }: Picked,
): Draft {
  if (table.asPrinted) {
    const selection = { cells, origin, headerRow: printedRows(cells).header, filters: [] };
    return withSelection(withResets(wizard, table, draft), table.name, selection);
  }
  const candidates = table.columns.map((input) => ({ key: columnKey(table, input), input }));
  const selection = headed(selectionFor(cells, origin, candidates), hasHeaders);
  return withMatch(withResets(wizard, table, draft), table.name, selection, candidates, ({ key }) => ({
    form: "value",
    unit: draft.entries[key].unit,
    sources: { value: typed("") },
  }));
}

/** Takes one slot from a column, in the time unit that the column's header names. */
export function withColumn(
  draft: Draft,
  key: string,
  input: SingleInput,
  slot: string,
  source: Source,
  header: string,
): Draft {
  const next = withSource(draft, key, slot, source);
  const unit =
    "measure" in input && input.measure.time && draft.entries[key].form !== "unit-cost" && timeUnitOf(header);
  if (!unit) return next;
  return input.setsPeriod ? { ...next, period: unit } : withEntry(next, key, { unit });
}

const DATE_WORDS = {
  ordered: /order|\bpo\b|sent|placed|issued|bestell/i,
  delivered: /deliver|recei|arriv|\bgr\b|liefer/i,
};

/** Takes the range that an input is fitted from, and guesses its columns. */
export function withSamples(input: SingleInput, draft: Draft, { cells, origin, hasHeaders }: Picked): Draft {
  const { name: key, label, synonyms = [] } = input;
  const headings: Heading[] = [{ title: label, synonyms: [key, ...synonyms] }];
  const selection = headed(selectionOf(cells, origin, headings), hasHeaders);
  const headers = cells[0].map((_, column) => String(cells[selection.headerRow]?.[column] ?? ""));
  const from = (column: number | undefined): Source | undefined =>
    column === undefined || column < 0 ? undefined : { kind: "column", column };
  // "Order date" is a better guess than "Order number".
  const dateColumn = (words: RegExp, place: number) => {
    const named = [...headers.keys()].filter((column) => words.test(headers[column]));
    return (
      named.find((column) => /date|datum/i.test(headers[column])) ??
      named[0] ??
      (headers.length === 2 ? place : undefined)
    );
  };
  const history = headers.length === 1 ? 0 : columnsUnder(selection, [headings])[0];
  const entry = draft.entries[key];
  const unit = timeUnitOf(headers[history ?? -1] ?? "");
  const period = unit && "setsPeriod" in input && input.setsPeriod ? unit : draft.period;
  return withEntry(withSelection({ ...draft, period }, key, selection), key, {
    unit: unit ?? entry.unit,
    sources: {
      ...entry.sources,
      history: from(history),
      ordered: from(dateColumn(DATE_WORDS.ordered, 0)),
      delivered: from(dateColumn(DATE_WORDS.delivered, 1)),
      dateOrder: undefined,
    },
  });
}
