// Decides what becomes of each of a table's columns.
import { InputError } from "../../src/shared/input-error";
import { isUnitWord, sampleOf } from "./column-content";
import { unitNamed } from "./durations";
import { isBlank, refuse, showValue, type Range, type Value } from "./grid";
import { formsOf, wordsOf } from "./header-keys";
import { assign, candidateFinder, findHeader, type Candidate, type Heading } from "./headers";
import { measureOf } from "./measures";
import { editDistance, keyword } from "./names";
import type { Reader } from "./readers";
import { holdsAmounts } from "./value-column";

/** A table's column. It may be left out if its reader is optional. */
export interface Column<T> extends Heading {
  readonly reader: Reader<T>;
}

/** Where an input stands in the range. */
export interface Placed {
  readonly at: number;
  /** Columns that name the same things in another way, such as a description beside a code. */
  readonly aliases: readonly number[];
  /** A column that gives each row's unit of time. */
  readonly unitsAt?: number;
}

export interface ColumnAccount {
  /** The argument's name. */
  readonly name: string;
  readonly range: Range;
  readonly columns: readonly Column<unknown>[];
  readonly header: number;
  /** For each input, undefined if the table lacks it. */
  readonly placed: readonly (Placed | undefined)[];
  /** Every other column of the range. `isRival` if its header suits an input that is read from elsewhere. */
  readonly unread: readonly { readonly at: number; readonly isRival: boolean }[];
}

const isWords = (cell: Value): boolean => typeof cell === "boolean" || (typeof cell === "string" && !/\d/.test(cell));

/** Whether a column numbers the lines in tens, as SAP's "Item" does. */
const isLineNumbers = (cells: readonly Value[]): boolean =>
  Number(cells[0]) === 10 && cells.every((cell) => Number(cell) % 10 === 0 && Number(cell) < 10_000);

/** Finds the header row and each input's column, or throws if one is missing or could be either of two. */
export function accountForColumns(
  range: Range,
  name: string,
  columns: readonly Column<unknown>[],
  unnamed: boolean,
): ColumnAccount {
  const header = findHeader(range, columns).row;
  if (header < 0) throw noHeader(range, name, columns);
  const headers = range[header];
  const sample = (at: number): Value[] => sampleOf(range, header, at);
  const stemAt = (at: number) => formsOf(String(headers[at])).stem;

  /** A header may suit an input that its cells do not: "Units" above "pcs". */
  function suited(candidates: Candidate[], { reader }: Column<unknown>): Candidate[] {
    const hasChoice = candidates.length > 1;
    const kept = candidates.filter(({ position }) => {
      if (reader.kind === "name")
        return !(hasChoice && stemAt(position).key === "item" && isLineNumbers(sample(position)));
      if (!holdsAmounts(reader) || !(hasChoice || reader.optional)) return true;
      const cells = sample(position);
      return cells.length === 0 || !cells.every(hasChoice ? isWords : isUnitWord);
    });
    return kept.length > 0 || (reader.optional && !hasChoice) ? kept : candidates;
  }

  /** Of columns whose headers suit an input equally well, the one to read. */
  function choose([first, ...others]: number[], { title, reader }: Column<unknown>): number {
    if (others.length === 0) return first;
    if (reader.kind === "name") {
      // Two things may share a name in words, but not a code.
      const variety = (at: number): number => new Set(range.slice(header + 1).map((cells) => cells[at])).size;
      const isCode = (at: number): boolean => stemAt(at).form === "code" || stemAt(at).key === "sku";
      const least = variety(first);
      return (
        others.find((at) => ((isCode(at) && !isCode(first)) || (least === 1 && !unnamed)) && variety(at) > least) ??
        first
      );
    }
    const second = others.find((at) => range.some((cells, row) => row > header && cells[at] !== cells[first]));
    if (second === undefined || title === "Date") return first;
    const both = `${showValue(headers[first])} and ${showValue(headers[second])}`;
    throw new InputError(`${name} has two columns for ${title}, ${both}, but must have one.`);
  }

  const found = candidateFinder(columns)(headers);
  const candidates = found.map((list, index) => suited(list, columns[index]));
  const match = assign(candidates);
  const matched = new Set(found.flat().map(({ position }) => position));
  const positions = columns.map((column, index) =>
    match[index].length > 0 ? choose(match[index], column) : void checkMissing(headers, matched, name, column),
  );

  const free = new Set([...headers.keys()].filter((at) => !positions.includes(at)));
  const take = (wanted: (at: number) => boolean): number[] => [...free].filter((at) => wanted(at) && free.delete(at));
  const isDurationColumn = (index: number): boolean =>
    positions[index] !== undefined && measureOf(columns[index].title)?.of === "duration";
  const placed = positions.map((at, index): Placed | undefined => {
    if (at === undefined) return undefined;
    const isAlias = (other: number): boolean =>
      candidates[index].some(({ position }) => position === other) &&
      ((index === 0 && !unnamed) || match[index].includes(other) || stemAt(other).key === stemAt(at).key);
    if (columns[index].reader.kind === "name") return { at, aliases: take(isAlias) };
    if (!isDurationColumn(index)) return { at, aliases: [] };
    const isOnlyDuration = positions.every((_, other) => other === index || !isDurationColumn(other));
    const unitsAt = [...free].find(
      (other) =>
        (isUnitHeader(headers[other], headers[at]) || (isOnlyDuration && other === at + 1)) &&
        holdsTimeUnits(sample(other)),
    );
    if (unitsAt !== undefined) free.delete(unitsAt);
    return { at, aliases: [], unitsAt };
  });

  const rivals = candidates.flatMap((list, index) => (columns[index].reader.kind === "name" ? [] : list));
  const unread = [...free].map((at) => ({ at, isRival: rivals.some(({ position }) => position === at) }));
  return { name, range, columns, header, placed, unread };
}

/** Whether a header is "Lead time unit" or "Lead time UoM" to another's "Lead time". */
function isUnitHeader(header: Value, of: Value): boolean {
  const [words, own] = [header, of].map((cell) => wordsOf(String(cell)));
  return words.length > own.length && own.every((word) => words.includes(word));
}

/** A column of only M, S, T or A is more likely metres, sizes or classes. */
function holdsTimeUnits(cells: readonly Value[]): boolean {
  const isTimeUnit = (cell: Value): boolean => typeof cell === "string" && unitNamed(cell) !== undefined;
  return cells.every(isTimeUnit) && cells.some((cell) => !/^[msta]$/i.test(String(cell)));
}

function noHeader(range: Range, name: string, columns: readonly Column<unknown>[]): InputError {
  const titles = columns.filter(({ reader }) => !reader.optional).map(({ title }) => title);
  const first = range.find((row) => row.some(Boolean))?.find(Boolean) ?? null;
  const unsplit = range[0].length === 1 && typeof first === "string" && /[,;\t|]/.test(first);
  const hint = unsplit ? "; split it with Data, Text to Columns" : "";
  return refuse(name, first, `a table whose header row has ${titles.join(", ")}${hint}`);
}

const MOST_HEADERS_SHOWN = 12;

function checkMissing(headers: readonly Value[], matched: Set<number>, name: string, column: Column<unknown>): void {
  const { title, reader } = column;
  const unknown = headers.filter((cell, at) => !matched.has(at) && !isBlank(cell));
  const misspelt = unknown.find((cell) => isNear(cell, title, reader.optional ? 1 : 2));
  if (misspelt) throw new InputError(`${name} has a column ${showValue(misspelt)}: did you mean ${title}?`);
  if (!reader.optional)
    throw new InputError(
      `${name} has no ${title} column, but must have one in its header row.${unknownHeaders(unknown)}`,
    );
}

/** A sentence that lists the headers which stand for no input, to follow an error about a missing column. */
export function unknownHeaders(headers: readonly Value[]): string {
  return headers.length > 0
    ? ` Not recognised: ${headers.slice(0, MOST_HEADERS_SHOWN).map(showValue).join(", ")}.`
    : "";
}

function isNear(cell: Value, title: string, edits: number): boolean {
  if (typeof cell !== "string" || cell.length > 100 || title.length < 6) return false;
  return editDistance(keyword(cell.replace(/[([].*/, "")), keyword(title)) <= edits;
}
