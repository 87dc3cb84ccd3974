/** The worked example that a wizard opens with, and what is left of it once the user's own data is in. */
import { timeUnitOf } from "../../../functions/cells/headers";
import type { HistoryInput, Input, SingleInput, TableInput, Wizard } from "../description";
import {
  columnKey,
  exampleEntry,
  HISTORY,
  historyInputOf,
  inputsOf,
  isSingle,
  ITEM_NAME,
  ITEMS,
  typed,
  USUAL_RATE,
} from "./draft";
import {
  withEntry,
  withExampleTable,
  withSelection,
  withSource,
  type Draft,
  type Entry,
  type Selection,
  type Source,
} from "./draft";
import { withHistory } from "./history";
import { withMatch } from "./matching";
import { slotsOf } from "./slots";
import { wholeOf, wizardFor } from "./ways";

const examples = new WeakMap<Wizard, Draft>();

export function exampleDraft(wizard: Wizard): Draft {
  const whole = wholeOf(wizard);
  const draft = examples.get(whole) ?? makeExample(whole);
  examples.set(whole, draft);
  return draft;
}

function makeExample(wizard: Wizard): Draft {
  const period = wizard.period?.unit ?? "year";
  const blank: Draft = { period, entries: {}, selections: {}, item: 1, extras: [], whatIf: {} };
  // Of inputs that share a name, the first gives the example.
  const draft = [ITEM_NAME, ...inputsOf(wizard)].reduceRight((next, input) => {
    if (input.kind === "table") return withExampleTable(next, input, period);
    return isSingle(input) ? withEntry(next, input.name, exampleEntry(input, period)) : next;
  }, blank);
  const cells = historyInputOf(wizard)?.example;
  return cells ? withHistory(wizard, draft, { cells }) : draft;
}

const isSame = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/** Whether a typed table still has a row of the example. Renaming a row does not make its numbers the user's. */
function hasExampleRow(input: TableInput | HistoryInput, ...drafts: [Draft, Draft]): boolean {
  const [selection, example] = drafts.map(({ selections }) => selections[input.name]);
  if (!selection || !example || selection.origin) return false;
  const isFigure = (_: unknown, column: number) => column > 0 && !("columns" in input && input.columns[column].askedBy);
  const figures = ({ cells }: Selection) => cells.slice(1).map((row) => row.filter(isFigure).join("|"));
  const known = new Set(figures(example));
  return figures(selection).some((row) => known.has(row));
}

/** In a place's name, the time unit of a column. */
export const UNIT = "unit";

/** Whether a column of the user's has a header that names no time unit. Days or weeks is then only a guess. */
function lacksUnit(source: Source | undefined, { selections }: Draft, range: string): boolean {
  if (source?.kind !== "column" && source?.kind !== "beside") return false;
  const { origin, cells, headerRow = -1 } = selections[source.kind === "beside" ? HISTORY : range] ?? {};
  return origin !== undefined && !timeUnitOf(String(cells?.[headerRow]?.[source.column] ?? ""));
}

/** Whether a slot holds what the wizard offered: in its example, for want of a column, or as the usual holding rate. */
function isOffered(wizard: Wizard, key: string, slot: string, source: Source | undefined): boolean {
  const namesakes = inputsOf(wholeOf(wizard))
    .filter(isSingle)
    .filter(({ name }) => name === key);
  const entries = [exampleDraft(wizard).entries[key], ...namesakes.map((input) => exampleEntry(input, "year"))];
  return slot === "rate" ? isSame(source, USUAL_RATE) : entries.some(({ sources }) => isSame(source, sources[slot]));
}

/** The places of an input that hold example values, as `key:slot`. A table or a history is one place, with no slot. */
function examplePlaces(wizard: Wizard, input: Input, draft: Draft): string[] {
  if (input.kind === "computed" || input.kind === "choice") return [];
  const ofEntry = (key: string, each: SingleInput, range: string) => {
    const { form, sources } = draft.entries[key];
    const places = slotsOf(each, form).flatMap(({ name, measure }) => {
      const source = sources[name];
      const hasOwnUnit = measure.time === "duration" && !("timedLike" in each);
      if (hasOwnUnit && lacksUnit(source, draft, range)) return `${key}:${UNIT}`;
      return source?.kind === "typed" && source.text && isOffered(wizard, key, name, source) ? `${key}:${name}` : [];
    });
    return [...new Set(places)];
  };
  if (isSingle(input)) return ofEntry(input.name, input, ITEMS);
  const whole = hasExampleRow(input, draft, exampleDraft(wizard)) ? [`${input.name}:`] : [];
  if (input.kind === "history") return whole;
  return [...whole, ...input.columns.flatMap((column) => ofEntry(columnKey(input, column), column, input.name))];
}

/** Whether any of the plan's own inputs is no longer the example's. A choice of words is not data. */
export function hasOwnData(wizard: Wizard, draft: Draft): boolean {
  if (Object.values(draft.selections).some((selection) => selection?.origin)) return true;
  const example = exampleDraft(wizard);
  return wholeOf(wizard)
    .sections.flatMap(({ inputs }) => inputs)
    .some((input) => {
      if (input.kind === "table") return !isSame(draft.selections[input.name], example.selections[input.name]);
      if (!isSingle(input) || input.kind === "choice") return false;
      const { form, sources } = draft.entries[input.name];
      return slotsOf(input, form).some(
        ({ name }) => sources[name] && !isOffered(wizard, input.name, name, sources[name]),
      );
    });
}

/** Chooses a word. An input that applies from now on gets its example, in place of a namesake's or of a needed value. */
export function withChoice(wizard: Wizard, draft: Draft, key: string, word: string): Draft {
  const chosen = withSource(draft, key, "value", typed(word));
  const earlier = inputsOf(wizardFor(wizard, draft));
  const isEmpty = ({ form, sources }: Entry) => form === "value" && isSame(sources.value, typed(""));
  const period = wizard.period?.unit ?? draft.period;
  const isUntouched = ({ name }: SingleInput) =>
    !draft.confirmed?.some((place) => place.startsWith(`${name}:`)) &&
    inputsOf(wholeOf(wizard))
      .filter(isSingle)
      .some((each) => each.name === name && isSame(chosen.entries[name], exampleEntry(each, period)));
  const fresh = wizardFor(wizard, chosen)
    .sections.flatMap(({ inputs }) => inputs.filter(isSingle))
    .filter((input) => !earlier.includes(input))
    .filter((input) => isUntouched(input) || (!input.optional && isEmpty(chosen.entries[input.name])));
  const offered = fresh.reduce((next, input) => withEntry(next, input.name, exampleEntry(input, period)), chosen);
  return withUnitCosts(offered, fresh);
}

/** A holding cost that was not needed when the user picked their range now takes the unit cost from it. */
function withUnitCosts(draft: Draft, inputs: readonly SingleInput[]): Draft {
  const holdings = inputs.filter((input) => "holding" in input).map((input) => ({ key: input.name, input }));
  return [HISTORY, ITEMS].reduce((next, name) => {
    const selection = next.selections[name];
    const hasColumns = selection && selection.headerRow >= 0 && next.entries[name]?.form !== "lines";
    if (!hasColumns || holdings.length === 0) return next;
    return withMatch(next, name, selection, holdings, ({ key }) => next.entries[key]);
  }, draft);
}

/** The example values that stand among the user's data, and that they have not confirmed. */
export function examplesLeft(wizard: Wizard, draft: Draft): string[] {
  if (!hasOwnData(wizard, draft)) return [];
  return inputsOf(wizard)
    .flatMap((input) => examplePlaces(wizard, input, draft))
    .filter((place) => !draft.confirmed?.includes(place));
}

export function withConfirmed(draft: Draft, places: readonly string[]): Draft {
  return { ...draft, confirmed: [...new Set([...(draft.confirmed ?? []), ...places])] };
}

const TODAY = "today";

/** Set against the user's data, the example's policy would show a saving that nobody can make. So it is emptied. */
export function withoutTodaysExample(wizard: Wizard, draft: Draft): Draft {
  const whole = wholeOf(wizard);
  const left = examplesLeft(whole, draft);
  const todays = (whole.extras ?? []).flatMap(({ name, inputs = [] }) => (name === TODAY ? inputs : []));
  const emptied = left
    .map((place) => place.split(":"))
    .filter(([key, slot]) => slot && slot !== UNIT && todays.some(({ name }) => name === key))
    .reduce((next, [key, slot]) => withSource(next, key, slot, typed("")), draft);
  return inputsOf(whole).reduce(
    (next, input) =>
      input.kind === "table" && left.includes(`${input.name}:`) ? withoutTodaysColumns(whole, input, next) : next,
    emptied,
  );
}

function withoutTodaysColumns(wizard: Wizard, table: TableInput, draft: Draft): Draft {
  const [selection, example] = [draft, exampleDraft(wizard)].map(({ selections }) => selections[table.name]);
  if (!selection || !example) return draft;
  const filled = ({ cells }: Selection, column: number) => cells.slice(1).flatMap((row) => row[column] || []);
  const isExample = table.columns.map(
    ({ askedBy }, column) =>
      askedBy === TODAY &&
      !draft.confirmed?.includes(`${columnKey(table, table.columns[column])}:value`) &&
      filled(selection, column).length > 0 &&
      filled(selection, column).every((cell) => filled(example, column).includes(cell)),
  );
  if (!isExample.includes(true)) return draft;
  const cells = selection.cells.map((row, at) => row.map((cell, column) => (at > 0 && isExample[column] ? "" : cell)));
  // Whatever is typed there from now on is the user's.
  const emptied = table.columns
    .filter((_, column) => isExample[column])
    .map((each) => `${columnKey(table, each)}:value`);
  return withConfirmed(withSelection(draft, table.name, { ...selection, cells }), emptied);
}
