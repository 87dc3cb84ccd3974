/** Which part of a draft each yellow cell stands for, so that Edit starts from the values on the sheet. */
import type { Draft } from "../engine/draft/draft";
import type { Problem } from "../engine/problem/problem";
import { readingOf } from "../engine/problem/read-slot";
import type { Grid, Term, Value } from "../engine/terms/term";
import { isCellError, type Area } from "../excel";
import { hashOf, type Field, type StoredDraft } from "./format";

type Part = Field extends infer Each ? (Each extends unknown ? Omit<Each, "hash"> : never) : never;

function partsOf({ inputs, items, history }: Problem, draft: Draft): Map<Term, Part> {
  const parts = new Map<Term, Part>();
  const nameOf = (cells: Grid) => Object.keys(draft.selections).find((name) => draft.selections[name]?.cells === cells);
  const lines = [...Object.values(inputs).flatMap((input) => input?.lines ?? []), ...(items?.lines ?? [])];
  for (const { term, measure, place, filter } of lines) {
    const selection = filter && nameOf(filter.cells);
    if (selection) parts.set(term, { kind: "filter", selection, column: filter.column });
    const [, key, slot] = /^(.*):(.*)$/.exec(place ?? "") ?? [];
    if (key) parts.set(term, { kind: "slot", key, slot, isShare: measure.format === "share" });
  }
  for (const [selection, input] of Object.entries(inputs)) {
    for (const { term, column } of input?.table?.typed ?? [])
      if (column !== undefined) parts.set(term, { kind: "column", selection, column });
  }
  for (const { term } of history?.workings ?? []) {
    const selection = term.kind === "given" && nameOf(term.cells);
    if (selection) parts.set(term, { kind: "cells", selection });
  }
  if (items) parts.set(items.chosen, { kind: "item" });
  return parts;
}

/** A field for each typed term of a sheet, with its cells. */
export function fieldsOf(
  problem: Problem,
  draft: Draft,
  cells: ReadonlyMap<Term, Area>,
): { field: Field; area: Area }[] {
  const parts = partsOf(problem, draft);
  return [...cells].flatMap(([term, area]) => {
    const part = parts.get(term);
    return part && term.kind === "given" ? { field: { ...part, hash: hashOfField(term.cells) }, area } : [];
  });
}

/** The same whether a list lies across the sheet or down it. */
export const hashOfField = (cells: Grid): string => hashOf([cells.flat()]);

/** A cell's value as it would be typed, in a spelling that reads the same in every country. */
function asText(value: Value, isShare = false): string {
  if (typeof value !== "number") return isCellError(value) ? value.basicValue : String(value);
  const text = String(Number((isShare ? 100 * value : value).toPrecision(15)));
  return (/^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text) + (isShare ? "%" : "");
}

/** The draft with what each field's cells hold now. Cells that have been deleted are undefined, and change nothing. */
export function withFields(
  stored: StoredDraft,
  fields: readonly Field[],
  grids: readonly (Grid | undefined)[],
): StoredDraft {
  const draft = structuredClone(stored);
  fields.forEach((field, at) => {
    const cells = grids[at];
    if (!cells) return;
    const isSame = hashOfField(cells) === field.hash;
    const [[value]] = cells;
    if (field.kind === "slot") {
      const sources = draft.entries[field.key]?.sources ?? {};
      const source = sources[field.slot];
      // "4,000" was typed in one country, and may be read in another.
      if (isSame && !(source?.kind === "typed" && readingOf(source.text))) return;
      const texts = cells.flat().flatMap((each) => (each === "" ? [] : asText(each, field.isShare)));
      sources[field.slot] = { kind: "typed", text: texts.join("; ") };
    }
    if (isSame || field.kind === "slot") return;
    if (field.kind === "item")
      return void (draft.item = typeof value === "number" ? Math.max(1, Math.floor(value)) : 1);
    const [selection, before] = [draft, stored].map(({ selections }) => selections[field.selection]);
    if (selection?.kind === "range" && field.kind === "filter") {
      const filter = selection.filters.find(({ column }) => column === field.column);
      if (filter) filter.value = typeof value === "number" ? value : asText(value);
    }
    if (selection?.kind !== "typed" || before.kind !== "typed") return;
    const columns = fields.flatMap((other, index) =>
      other.kind === "column" && other.selection === field.selection && grids[index]
        ? [[other.column, grids[index]] as const]
        : [],
    );
    selection.cells =
      field.kind === "column"
        ? tableWith(before.cells, new Map(columns))
        : cells.map((row) => row.map((cell) => (typeof cell === "object" ? asText(cell) : cell)));
  });
  return draft;
}

/** Rows may have been inserted, deleted or sorted. A column that is not on the sheet follows each row's name. */
function tableWith<Cell>([headers, ...old]: Cell[][], columns: ReadonlyMap<number, Grid>): (Cell | string)[][] {
  const rowCount = Math.max(...[...columns.values()].map((cells) => cells.length));
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const textAt = (column: number) => columns.get(column) && asText(columns.get(column)![row]?.[0] ?? "");
    const before = old.find(([name]) => name === textAt(0)) ?? (old.length === rowCount ? old[row] : []);
    return headers.map((_, column) => textAt(column) ?? before[column] ?? "");
  });
  return [headers, ...rows];
}
