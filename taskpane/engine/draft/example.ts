/** The worked example that a wizard opens with, and what is left of it once the user's own data is in. */
import type { HistoryInput, Input, TableInput, Wizard } from "../description";
import { columnKey, exampleEntry, historyInputOf, inputsOf, isSingle, ITEM_NAME, typed } from "./draft";
import { withEntry, withExampleTable, withSelection, withSource, type Draft, type Selection } from "./draft";
import { withHistory } from "./history";
import { USUAL_RATE } from "./matching";
import { slotsOf } from "./slots";
import { wholeOf } from "./ways";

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

/** The places of an input that hold example values, as `key:slot`. A table or a history is one place, with no slot. */
function examplePlaces(input: Input, draft: Draft, example: Draft): string[] {
  if (input.kind === "computed" || input.kind === "choice") return [];
  const ofEntry = (key: string, slots: readonly { name: string }[]) =>
    slots.flatMap(({ name }) => {
      const source = draft.entries[key].sources[name];
      const offered = name === "rate" ? USUAL_RATE : example.entries[key].sources[name];
      return source?.kind === "typed" && source.text !== "" && isSame(source, offered) ? `${key}:${name}` : [];
    });
  if (isSingle(input)) return ofEntry(input.name, slotsOf(input, draft.entries[input.name].form));
  const whole = hasExampleRow(input, draft, example) ? [`${input.name}:`] : [];
  if (input.kind === "history") return whole;
  const keyed = input.columns.map((column) => ({ key: columnKey(input, column), column }));
  return [...whole, ...keyed.flatMap(({ key, column }) => ofEntry(key, slotsOf(column, draft.entries[key].form)))];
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
      const [{ form, sources }, offered] = [draft.entries[input.name], example.entries[input.name].sources];
      return slotsOf(input, form).some(
        ({ name }) => sources[name] && sources[name] !== USUAL_RATE && !isSame(sources[name], offered[name]),
      );
    });
}

/** The example values that stand among the user's data, and that they have not confirmed. */
export function examplesLeft(wizard: Wizard, draft: Draft): string[] {
  if (!hasOwnData(wizard, draft)) return [];
  const example = exampleDraft(wizard);
  return inputsOf(wizard)
    .flatMap((input) => examplePlaces(input, draft, example))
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
    .filter(([key, slot]) => slot && todays.some(({ name }) => name === key))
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
