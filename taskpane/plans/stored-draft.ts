/** A draft without the cells of the user's ranges, and the way back from that. */
import type { Wizard } from "../engine/description";
import { columnKey, HISTORY, inputsOf, ITEMS, typed } from "../engine/draft/draft";
import type { Draft, Entry, Selection, Source } from "../engine/draft/draft";
import { exampleDraft } from "../engine/draft/example";
import { forecastTargets } from "../engine/draft/history";
import { wholeOf } from "../engine/draft/ways";
import { showAddress, type Grid, type Origin } from "../engine/terms/term";
import { areaName, areaOf, columnName } from "../excel";
import type { StoredDraft } from "./format";
import { checkKnown } from "./known";
import { FITTED_SLOTS, usesOf } from "./uses";

type StoredSelection = StoredDraft["selections"][string];
type StoredSource = StoredDraft["entries"][string]["sources"][string];

/** Cells of the user's, and where they are. */
export interface Range {
  readonly origin: Origin;
  readonly cells: Grid;
}

/** How far down a range its headers are looked for, once rows have been inserted above them. */
const TOP_ROWS = 60;

const tablesOf = (wizard: Wizard) => inputsOf(wholeOf(wizard)).filter((input) => input.kind === "table");
const headersOf = (cells: Grid, row: number) => cells[0].map((_, column) => String(cells[row]?.[column] ?? ""));

function mapValues<From, To>(
  record: Record<string, From | undefined>,
  map: (value: From, key: string) => To | undefined,
) {
  const entries = Object.entries(record).map(([key, value]) => [key, value && map(value, key)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Record<string, To>;
}

export function packDraft(wizard: Wizard, draft: Draft): { stored: StoredDraft; ranges: Range[] } {
  const { period, entries, selections, item, extras, confirmed = [], whatIf, ...rest } = draft;
  // A new part of a draft needs a place in the format.
  rest satisfies Record<string, never>;
  const ranges: Range[] = [];
  const packSelection = ({ cells, origin, headerRow, filters }: Selection, name: string): StoredSelection => {
    const columns = tablesOf(wizard)
      .find((table) => table.name === name)
      ?.columns.map((column) => column.name);
    if (!origin) return { kind: "typed", headerRow, cells: cells as string[][], columns };
    const range = ranges.push({ origin, cells }) - 1;
    return { kind: "range", range, headerRow, headers: headersOf(cells, headerRow), filters: [...filters] };
  };
  const packSource = (source: Source): StoredSource => {
    if (source.kind === "forecast") return { kind: "forecast" };
    return source.kind === "cells" ? { kind: "cells", range: ranges.push(source) - 1 } : source;
  };
  const stored = {
    period,
    selections: mapValues(selections, packSelection),
    entries: mapValues(entries, ({ form, unit, sources }) => ({ form, unit, sources: mapValues(sources, packSource) })),
    ranges: ranges.map(({ origin }) => ({ sheet: origin.sheet, address: areaName(origin.area) })),
    item,
    extras: [...extras],
    confirmed: [...confirmed],
    whatIf,
  };
  return { stored, ranges };
}

export function originsOf({ ranges }: StoredDraft): Origin[] {
  return ranges.map(({ sheet, address }) => ({ sheet, area: areaOf(address) }));
}

interface Found {
  readonly selection: Selection;
  /** Where a stored column is now. */
  columnOf(column: number): number | undefined;
  describe(column: number): string;
}

/** Columns are found by their headers, so that the user may insert and move them. A renamed one is where it was. */
function findRange(stored: StoredSelection & { kind: "range" }, { origin, cells }: Range): Found {
  const { headers } = stored;
  const named = new Set(headers.filter(Boolean));
  const matches = (row: number) => headersOf(cells, row).filter((header) => named.has(header)).length;
  const rows = stored.headerRow < 0 ? [] : [...cells.slice(0, TOP_ROWS + stored.headerRow).keys()];
  const headerRow = rows.reduce(
    (best, row) => (matches(row) > matches(best) ? row : best),
    Math.min(stored.headerRow, cells.length - 1),
  );
  const now = headersOf(cells, headerRow);
  const columnOf = (column: number) => {
    const header = headers[column];
    const namesakes = [...now.keys()].filter((at) => header && now[at] === header);
    const found = namesakes[headers.slice(0, column).filter((each) => each === header).length];
    const isInPlace = now.length === headers.length && column < now.length && !named.has(now[column]);
    return found ?? (isInPlace ? column : undefined);
  };
  const filters = stored.filters.flatMap(({ column, value }) => {
    const at = columnOf(column);
    return at === undefined ? [] : { column: at, value };
  });
  const describe = (column: number) =>
    `The column ${headers[column] || columnName(origin.area.column + column)} is no longer in ${showAddress(origin)}`;
  return { selection: { cells, origin, headerRow, filters }, columnOf, describe };
}

/** A typed table takes the columns that its wizard has now. */
function findTyped(
  wizard: Wizard,
  name: string,
  { cells, headerRow, columns }: StoredSelection & { kind: "typed" },
): Found {
  const table = tablesOf(wizard).find((each) => each.name === name);
  const describe = () => `A column of ${table?.label ?? name} is missing`;
  if (!table || !columns)
    return { selection: { cells, headerRow, filters: [] }, columnOf: (column) => column, describe };
  const places = table.columns.map((column) => columns.indexOf(column.name));
  const rows = cells.slice(1).map((row) => places.map((at) => row[at] ?? ""));
  return {
    selection: { cells: [table.columns.map(({ label }) => label), ...rows], headerRow, filters: [] },
    columnOf: (column) => (places.includes(column) ? places.indexOf(column) : undefined),
    describe,
  };
}

/**
 * The draft again, with these cells for its ranges. One that is gone is undefined. `losses` say what the user must
 * choose afresh. An input that the wizard has gained since starts as in its example.
 */
export function unpackDraft(
  wizard: Wizard,
  stored: StoredDraft,
  ranges: readonly (Range | undefined)[],
): { draft: Draft; losses: string[] } {
  checkKnown(wizard, stored);
  const [example, origins] = [exampleDraft(wizard), originsOf(stored)];
  const losses: { text: string; key: string; slot?: string }[] = [];
  const gone = (range: number) =>
    `${showAddress(origins[range])} is no longer in the workbook. Select those cells again.`;
  const found = mapValues(stored.selections, (selection, key) => {
    if (selection.kind === "typed") return findTyped(wizard, key, selection);
    const range = ranges[selection.range];
    if (!range) losses.push({ key, text: gone(selection.range) });
    // Headers without rows keep the choice of columns, and the form asks for the range.
    const result = findRange(selection, range ?? { origin: origins[selection.range], cells: [selection.headers] });
    for (const { column } of selection.filters)
      if (result.columnOf(column) === undefined)
        losses.push({ key, text: `${result.describe(column)}, so its filter is gone.` });
    return result;
  });

  const tableOf = (key: string) =>
    tablesOf(wizard).find((table) => table.columns.some((column) => columnKey(table, column) === key))?.name;
  const unpackSource = (key: string, slot: string, source: StoredSource): Source | undefined => {
    if (source.kind === "cells") {
      const range = ranges[source.range];
      if (!range) losses.push({ key, slot, text: gone(source.range) });
      return range ? { kind: "cells", ...range } : typed("");
    }
    if (source.kind === "typed") return source;
    if (source.kind === "forecast") {
      const target = forecastTargets(wizard).findLast((each) => each.key === key);
      return target && { kind: "forecast", field: target.field };
    }
    const isOwn = key === HISTORY || Object.values(FITTED_SLOTS).flat().includes(slot);
    const home = found[source.kind === "beside" ? HISTORY : isOwn ? key : (tableOf(key) ?? ITEMS)];
    const column = home?.columnOf(source.column);
    if (home && column === undefined)
      losses.push({ key, slot, text: `${home.describe(source.column)}. Choose another.` });
    return column === undefined ? undefined : { kind: source.kind, column };
  };
  const entries = mapValues(stored.entries, (entry, key): Entry => ({
    ...entry,
    sources: mapValues(entry.sources, (source, slot) => unpackSource(key, slot, source)),
  }));
  const gained = mapValues(example.entries, (entry, key) => {
    const isOfExample = Object.values(entry.sources).some((source) => source && source.kind !== "typed");
    const isStillSo = stored.selections[tableOf(key) ?? ""]?.kind !== "range" && tableOf(key) !== undefined;
    return isOfExample && !isStillSo ? { ...entry, sources: { value: typed("") } } : entry;
  });
  const tables = Object.fromEntries(tablesOf(wizard).map(({ name }) => [name, example.selections[name]]));
  const { period, item, extras, confirmed, whatIf } = stored;
  const selections = { ...tables, ...mapValues(found, ({ selection }) => selection) };
  const draft = { period, entries: { ...gained, ...entries }, selections, item, extras, confirmed, whatIf };
  const isUsed = usesOf(wizard, draft);
  // The form does not show a range that is not used, so nobody could select it again.
  for (const { key, slot } of losses) if (!slot && !isUsed(key)) selections[key] = tables[key];
  return { draft, losses: [...new Set(losses.filter(({ key, slot }) => isUsed(key, slot)).map(({ text }) => text))] };
}
