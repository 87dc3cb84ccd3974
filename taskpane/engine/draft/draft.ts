/** A draft is all that the user has entered in a wizard, as plain data that is replaced, never changed. */
import type { Grid, Origin } from "../terms/term";
import type {
  Analysis,
  Column,
  ForecastField,
  HistoryInput,
  Input,
  SingleInput,
  TableInput,
  TextInput,
  Wizard,
} from "../description";
import type { TimeUnit } from "../time";
import { slotsOf } from "./slots";

/** Where one value comes from. */
export type Source =
  | { readonly kind: "typed"; readonly text: string }
  | { readonly kind: "cells"; readonly cells: Grid; readonly origin: Origin }
  /** A column of the selection that the input belongs to. */
  | { readonly kind: "column"; readonly column: number }
  /** A column that stands beside the sales in the history's range. */
  | { readonly kind: "beside"; readonly column: number }
  | { readonly kind: "forecast"; readonly field: ForecastField };

/** One input, or one column of a table. */
export interface Entry {
  /** The way it is given, which decides its slots: see slots.ts. */
  readonly form: string;
  /** By slot. Those of other forms are kept, in case the user comes back to them. */
  readonly sources: Readonly<Record<string, Source | undefined>>;
  readonly unit: TimeUnit;
}

/** Rows under headers: from the user's sheet, or without `origin`, typed in the pane. */
export interface Selection {
  readonly cells: Grid;
  readonly origin?: Origin;
  /** -1 if there is none. */
  readonly headerRow: number;
  /** Only the rows with these values count. A filter without a value is still being chosen. */
  readonly filters: readonly { readonly column: number; readonly value?: string | number }[];
}

export interface WhatIfChoice {
  readonly variable?: string;
  readonly figure?: string;
  readonly from?: string;
  readonly to?: string;
}

export interface Draft {
  readonly period: TimeUnit;
  /** By an input's name, or by `columnKey`. */
  readonly entries: Readonly<Record<string, Entry>>;
  /** By the name of a table, of an input that is fitted from the sheet, `ITEMS` or `HISTORY`. */
  readonly selections: Readonly<Record<string, Selection | undefined>>;
  /** The item of a list that the Review explains, from 1. */
  readonly item: number;
  /** The names of the extras that are turned on. */
  readonly extras: readonly string[];
  readonly whatIf: WhatIfChoice;
  /** The example values that the user has said are theirs too, by `mistakeKey`. */
  readonly confirmed?: readonly string[];
}

/** The item list's selection, and the input that names its rows. */
export const ITEMS = "items";
export const ITEM_NAME: TextInput = {
  kind: "text",
  name: "item",
  label: "Item",
  help: "What each row is called.",
  optional: true,
};

/** The history's selection and entry: see history.ts. */
export const HISTORY = "history";

export const typed = (text: string): Source => ({ kind: "typed", text });
/** A cost of capital, storage and risk to start from, which the form shows. */
export const USUAL_RATE = typed("20%");
export const columnKey = (table: TableInput, column: Column): string => `${table.name}.${column.name}`;

export function isSingle(input: Input): input is SingleInput {
  return input.kind !== "table" && input.kind !== "computed" && input.kind !== "history";
}

export function analysesOf(wizard: Wizard): Analysis[] {
  return [wizard.plan, ...(wizard.extras ?? [])];
}

/** The plan's inputs, then those of the extras. */
export function inputsOf(wizard: Wizard): Input[] {
  return [...new Set([...wizard.sections, ...(wizard.extras ?? [])].flatMap(({ inputs = [] }) => inputs))];
}

/** Whether the plan takes the item list whole, as a table, rather than one item at a time. */
export function plansWholeList(wizard: Wizard): boolean {
  return inputsOf(wizard).some((input) => "fromInputs" in input);
}

export function historyInputOf(wizard: Wizard): HistoryInput | undefined {
  return inputsOf(wizard).find((input) => input.kind === "history");
}

/** The text of a slot that is typed, or "". */
export function textIn(entry: Entry | undefined, slot = "value"): string {
  const source = entry?.sources[slot];
  return source?.kind === "typed" ? source.text : "";
}

export function exampleEntry(input: SingleInput, period: TimeUnit): Entry {
  const unit = ("per" in input && input.per) || period;
  const show = (value: number) =>
    "measure" in input && input.measure.format === "share" ? `${Number((100 * value).toPrecision(12))}%` : `${value}`;
  if (input.kind === "distribution" && input.example) {
    const [form, ...values] = input.example;
    const sources = slotsOf(input, form).map(({ name }, index) => [name, typed(show(values[index]))]);
    return { form, unit, sources: Object.fromEntries(sources) };
  }
  if (input.kind === "number" && input.exampleUnitCost !== undefined)
    return { form: "unit-cost", unit, sources: { unitCost: typed(String(input.exampleUnitCost)), rate: USUAL_RATE } };
  let text = "";
  if (input.kind === "choice") text = Object.keys(input.options)[0];
  if (input.kind === "list") text = input.example?.join(", ") ?? "";
  if (input.kind === "number" && input.example !== undefined) text = show(input.example);
  return { form: "value", unit, sources: { value: typed(text) } };
}

export function withExampleTable(draft: Draft, table: TableInput, period: TimeUnit): Draft {
  const rows = table.example.map((row) => table.columns.map((_, column) => String(row[column] ?? "")));
  const selection = { cells: [table.columns.map(({ label }) => label), ...rows], headerRow: 0, filters: [] };
  return table.columns.reduce(
    (next, input, column) =>
      withEntry(next, columnKey(table, input), {
        ...exampleEntry(input, period),
        sources: { value: { kind: "column", column } },
      }),
    withSelection(draft, table.name, selection),
  );
}

export function withEntry(draft: Draft, key: string, change: Partial<Entry>): Draft {
  return { ...draft, entries: { ...draft.entries, [key]: { ...draft.entries[key], ...change } } };
}

export function withSource(draft: Draft, key: string, slot: string, source: Source): Draft {
  return withEntry(draft, key, { sources: { ...draft.entries[key].sources, [slot]: source } });
}

export function withSelection(draft: Draft, name: string, selection: Selection | undefined): Draft {
  return { ...draft, selections: { ...draft.selections, [name]: selection } };
}
