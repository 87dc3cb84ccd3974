/** Finds the inputs among the headers of a range that the user selected. The form shows the result, to be corrected. */
import { argumentLabel } from "../../../functions/catalog";
import { parseNumber } from "../../../functions/cells";
import { toRange } from "../../../functions/cells/grid";
import { findHeader, headerMatcher, timeUnitOf, type Heading } from "../../../functions/cells/headers";
import { isUnitWord } from "../../../functions/cells/column-content";
import type { Grid, Origin } from "../terms/term";
import type { Column, SingleInput, Wizard } from "../description";
import { HISTORY, inputsOf, isSingle, ITEM_NAME, typed, USUAL_RATE, withEntry, withSelection } from "./draft";
import type { Draft, Entry, Selection, Source } from "./draft";
import { salesStatistics } from "./sales";
import { isFamily, slotsOf } from "./slots";
import { wholeOf } from "./ways";

/** An input that may be read from a column, with the key of its entry. */
export interface Candidate {
  readonly key: string;
  readonly input: SingleInput & Pick<Column, "timedLike" | "insteadOf">;
}

/** The inputs that an item list may have a column for, starting with the one that names its rows. */
export function listCandidates(wizard: Wizard): Candidate[] {
  const inputs = inputsOf(wholeOf(wizard))
    .filter(isSingle)
    .filter((input) => !("isShared" in input && input.isShared))
    .filter(
      ({ kind, name }, at, all) =>
        !["list", "choice"].includes(kind) && all.findIndex((first) => first.name === name) === at,
    );
  // Of inputs that share a name, the one that applies now says whether it is needed.
  const applying = inputsOf(wizard).filter(isSingle);
  return [ITEM_NAME, ...inputs.map((input) => applying.find(({ name }) => name === input.name) ?? input)].map(
    (input) => ({ key: input.name, input }),
  );
}

const UNIT_COST: Heading = {
  title: "Unit cost",
  synonyms: ["Cost", "Standard cost", "Std cost", "Cost per unit", "Item cost", "Unit price", "Price", "Unit value"],
};
const YEARLY_RATE: Heading = { title: "Yearly rate", synonyms: ["Holding rate", "Carrying rate", "Interest rate"] };

/** How many rows are looked at to find the headers. */
const TOP_ROWS = 60;

function headingsOf({ name, label, synonyms = [] }: SingleInput, suffix = ""): Heading[] {
  const names = [name, label, ...synonyms];
  const spreads = names.flatMap((noun) => [`${noun} SD`, `${noun} std dev`, `${noun} stdev`, `SD of ${noun}`]);
  // Synonyms that every table knows go by a title, which may be any of these.
  return [name, label, argumentLabel(name)].map((title) => ({
    title: title + suffix,
    synonyms: suffix ? spreads : names,
  }));
}

/** The header row: the one that names the most inputs, else the first of words alone that is nearly full. */
function headerRowOf(cells: Grid, headings: readonly Heading[]): number {
  const top = toRange(cells.slice(0, TOP_ROWS));
  const filled = top.map((row) => row.filter((cell) => cell !== null));
  const widest = Math.max(...filled.map((row) => row.length));
  const isWord = (cell: unknown) => typeof cell === "string" && parseNumber(cell) === undefined;
  const firstFull = filled.findIndex((row) => row.length > widest / 2);
  const { row, match } = findHeader(top, headings);
  // One match alone may be a title, or an item that happens to be called "Part".
  if (match.filter((positions) => positions.length > 0).length > 1 || row === firstFull) return row;
  return filled[firstFull]?.every(isWord) ? firstFull : -1;
}

/** The first column under each group of headings. */
export function columnsUnder(selection: Selection, groups: readonly (readonly Heading[])[]): (number | undefined)[] {
  const [header] = toRange([selection.cells[selection.headerRow] ?? []]);
  const statistics = salesStatistics(selection.cells, selection.headerRow);
  const below = selection.cells.slice(selection.headerRow + 1, TOP_ROWS);
  // "Units" above "pcs" is a unit of measure, not a quantity.
  const isMeasure = (column: number) =>
    /^units$/i.test(String(header[column])) && below.some((row) => isUnitWord(String(row[column])));
  const match = headerMatcher(groups.flat())(
    header.map((cell, column) => (statistics.includes(column) || isMeasure(column) ? null : cell)),
  );
  return groups.map((group) => match.splice(0, group.length).flat()[0]);
}

export function selectionOf(cells: Grid, origin: Origin | undefined, headings: readonly Heading[]): Selection {
  return { cells, origin, headerRow: headerRowOf(cells, headings), filters: [] };
}

export function selectionFor(cells: Grid, origin: Origin, candidates: readonly Candidate[]): Selection {
  return selectionOf(cells, origin, [...candidates.flatMap(({ input }) => headingsOf(input)), UNIT_COST]);
}

/**
 * Takes a selection, and points each candidate at its column, with the time unit that the header names. The first
 * candidate names the rows. One without a column falls back on `unmatched`.
 */
export function withMatch(
  draft: Draft,
  name: string,
  selection: Selection,
  candidates: readonly Candidate[],
  unmatched: (candidate: Candidate) => Entry,
): Draft {
  const groups = candidates.flatMap(({ input }) => [
    headingsOf(input),
    input.kind === "distribution" ? headingsOf(input, " SD") : [],
  ]);
  // Where nothing is held, a "Unit price" is free to be a price.
  const hasHolding = candidates.some(({ input }) => input.kind === "number" && input.holding);
  const forHolding = [UNIT_COST, YEARLY_RATE].map((heading) => (hasHolding ? [heading] : []));
  const [unitCost, rate, ...found] = columnsUnder(selection, [...forHolding, ...groups]);
  // An input of its own may ask for the same column as a holding cost does.
  const takesUnitCost = candidates.findIndex(({ input }) => input.label === UNIT_COST.title);
  if (takesUnitCost >= 0) found[2 * takesUnitCost] ??= unitCost;
  const required = candidates.flatMap(({ input }, index) => (input.optional ? [] : index));
  if (selection.headerRow < 0 && selection.cells[0].length === required.length)
    required.forEach((index, column) => (found[2 * index] = column));
  if (found[0] === undefined && candidates[0]?.input.kind === "text" && name !== HISTORY)
    found[0] = firstColumnOfWords(selection, [unitCost, rate, ...found]);
  const from = (column: number): Source => ({ kind: name === HISTORY ? "beside" : "column", column });

  const placeOf = (other?: string) => candidates.findIndex(({ input }) => input.name === other);

  let next = withSelection({ ...draft, item: 1 }, name, selection);
  candidates.forEach((candidate, index) => {
    const { key, input } = candidate;
    const [column, spread] = found.slice(2 * index);
    const leader = candidates[placeOf(input.timedLike)];
    const entry = { ...unmatched(candidate), ...(leader && { unit: next.entries[leader.key].unit }) };
    const isNeeded = input.insteadOf ? found[2 * placeOf(input.insteadOf)] === undefined : !input.optional;
    if (usesAny(draft.entries[key], "forecast")) return;
    let change: Partial<Entry> = {};
    if (column !== undefined) {
      const unit = timeUnitOf(String(selection.cells[selection.headerRow]?.[column] ?? ""));
      if (unit && "setsPeriod" in input && input.setsPeriod) next = { ...next, period: unit };
      const hasSpread = isFamily(entry.form) && slotsOf(input, entry.form).some((slot) => slot.name === "sd");
      const lacksSpread = input.kind === "distribution" && input.needsSpread && !holdsDistributions(selection, column);
      const sd = spread === undefined ? typed("") : from(spread);
      change =
        spread === undefined && !lacksSpread
          ? { form: "value", sources: { value: from(column), mean: from(column) } }
          : { form: hasSpread ? entry.form : "gamma", sources: { mean: from(column), sd } };
      // Beside the sales, a time is most likely in their period.
      const isInPeriods = name === HISTORY && "measure" in input && input.measure.time === "duration";
      change = { ...change, unit: unit ?? (isInPeriods ? draft.entries[HISTORY].unit : entry.unit) };
    } else if (input.kind === "number" && input.holding && isNeeded && unitCost !== undefined) {
      change = {
        form: "unit-cost",
        sources: { unitCost: from(unitCost), rate: rate === undefined ? USUAL_RATE : from(rate) },
      };
    }
    next = withEntry(next, key, { ...entry, ...change, sources: { ...entry.sources, ...change.sources } });
  });
  return next;
}

function holdsDistributions({ cells, headerRow }: Selection, column: number): boolean {
  return cells.slice(headerRow + 1, headerRow + TOP_ROWS).some((row) => /\p{L} ?\(/u.test(String(row[column])));
}

function firstColumnOfWords(
  { cells, headerRow }: Selection,
  taken: readonly (number | undefined)[],
): number | undefined {
  const column = cells[headerRow + 1]?.findIndex(
    (cell, at) => !taken.includes(at) && typeof cell === "string" && /\p{L}/u.test(cell),
  );
  return column === -1 ? undefined : column;
}

/** Whether an entry has a source of one of these kinds. */
export function usesAny(entry: Entry, ...kinds: Source["kind"][]): boolean {
  return Object.values(entry.sources).some((source) => source && kinds.includes(source.kind));
}
