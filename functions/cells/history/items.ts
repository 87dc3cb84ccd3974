/** Which rows of a history are items, and what they are called. */
import { isBlank, isError, showName, showValue, type Range, type Value } from "../grid";
import { nameKey, type RowName } from "../names";
import { isStatistic, totalLabel } from "../sums";
import { isFooter } from "../table-rows";
import { filledOn } from "./axis";
import { sumRows } from "./totals";
import {
  hasTotalWord,
  isAttribute,
  isDescriptionHeader,
  isItemHeader,
  isLabel,
  isLocationHeader,
  wordsOf,
} from "./words";

export interface ItemRow {
  readonly row: number;
  readonly name: RowName | undefined;
  readonly note?: string;
  /** It is kept, though it seems to hold the sums or the means of other rows. */
  readonly isSum?: boolean;
  readonly isRepeated?: boolean;
}

/** The rows below the headers, and the columns that hold sales and those that do not. */
export interface Body {
  readonly rows: Range;
  readonly candidates: readonly number[];
  readonly headers: readonly Value[] | undefined;
  readonly sales: readonly number[];
  readonly others: readonly number[];
}

/** The name of an item that is planned for each of its locations. */
export const joinedName = (item: RowName, location: RowName): string => `${item} / ${location}`;

export const asName = (cell: Value): RowName | undefined =>
  typeof cell === "string" || (typeof cell === "number" && cell !== 0) ? cell : undefined;

/** How a pivot table labels a group's total. */
const SUBTOTAL = / (?:total|ergebnis|summe|result)$/i;

function areDistinct(names: readonly (RowName | undefined)[]): boolean {
  return new Set(names.map((name) => (name === undefined ? undefined : nameKey(name)))).size === names.length;
}

/** The column that names the items, and another, such as Location, if it takes both to tell them apart. */
function nameColumns({ rows, headers, sales, others }: Body, items: readonly number[]): [number?, number?] {
  const namesIn = (column: number) => items.map((row) => asName(rows[row][column]));
  const firstSale = sales.reduce((a, b) => Math.min(a, b));
  const header = (column: number) => headers?.[column] ?? null;
  const isCounter = (column: number) => /^(no|nr|id)$/.test(wordsOf(header(column)));
  const filled = others.filter((column) => items.some((row) => asName(rows[row][column]) !== undefined));
  const headed = filled
    .filter((column) => isItemHeader(header(column)))
    .sort((a, b) => Number(isCounter(a)) - Number(isCounter(b)));
  const leading = filled.filter(
    (column) => column < firstSale && !isAttribute(header(column)) && !hasTotalWord(header(column)),
  );
  const couldName = (column: number) =>
    namesIn(column).every((name) => typeof name !== "number" || Number.isInteger(name));
  const isDescription = (column: number) => isDescriptionHeader(header(column));
  // A column of codes under an unknown header comes before a description, but a category does not.
  const isCoded = (column: number) => namesIn(column).every((name) => /\d/.test(String(name)));
  const preference = (column: number) => (isDescription(column) ? 1 : isCoded(column) ? 0 : 2);
  const unheaded = leading.filter(couldName);
  if (unheaded.some(isDescription)) unheaded.sort((a, b) => preference(a) - preference(b));
  const choices = headed.length > 0 ? headed : unheaded;
  const location = filled.find((column) => isLocationHeader(header(column)));
  const [first] = choices.filter((column) => column !== location).concat(choices);
  if (first === undefined || (choices.length === 1 && filled.length === 1)) return [first];
  const distinct = choices.find((column) => column !== location && areDistinct(namesIn(column)));
  if (distinct !== undefined) return [distinct];
  const tellsApart = (column: number) => column !== first && areDistinct(joinedNames(rows, items, first, column));
  const worded = leading.filter((column) => items.some((row) => isLabel(rows[row][column])) && !isDescription(column));
  return [first, [location ?? [], worded].flat().find(tellsApart)];
}

/** A pivot table writes the outer of two names only once. */
function joinedNames(rows: Range, items: readonly number[], first: number, second: number): (RowName | undefined)[] {
  const [names, places] = [first, second].map((column) => {
    const cells = items.map((row) => rows[row][column]);
    return (column === Math.min(first, second) ? filledOn(cells) : cells).map(asName);
  });
  return names.map((name, at) =>
    name === undefined || places[at] === undefined ? name : joinedName(name, places[at]),
  );
}

/** Passes over blank rows, repeated headers, totals and footers. Without names, every row is an item. */
export function itemRows(body: Body, remarks: string[]): { items: ItemRow[]; names: number | undefined } {
  const { rows, candidates, headers, sales, others } = body;
  const hasSales = (row: number) => sales.some((column) => !isBlank(rows[row][column]));
  const repeatsHeader = (row: number) =>
    headers !== undefined &&
    hasSales(row) &&
    sales.every((column) => rows[row][column] === headers[column]) &&
    others.every((column) => rows[row][column] === headers[column]);
  const listed = candidates.filter((row) => !repeatsHeader(row));
  const lastSale = listed.findLast(hasSales) ?? Infinity;
  const firstSale = sales.reduce((a, b) => Math.min(a, b));
  const leading = others.filter((column) => column < firstSale);
  const labelOf = (row: number) => leading.map((column) => rows[row][column]).find(hasTotalWord);
  const labels = listed.map(labelOf);
  const holdsSums = sumRows(rows, listed, sales, labels.map(Boolean));

  const sums = new Set<number>();
  const kept = listed.filter((row, at) => {
    const label = labels[at];
    const kind = label && (totalLabel(label) ?? "part");
    if (kind === "plain" && listed.length > 1 && (row >= lastSale || !hasSales(row))) return false;
    if (label && holdsSums[at]) {
      if (kind === "part" && !SUBTOTAL.test(String(label)))
        remarks.push(`has the sums of other items under ${showValue(label)}, which is passed over.`);
      return false;
    }
    if (holdsSums[at] || (kind && kind !== "part")) sums.add(row);
    const first = row > lastSale ? rows[row].find((cell) => !isBlank(cell)) : undefined;
    return !(typeof first === "string" && isFooter(first));
  });

  const isListed = (row: number) =>
    others.some((column) => !isBlank(rows[row][column])) || (hasSales(row) && !sums.has(row));
  const [names, places] = nameColumns(body, kept.filter(isListed));
  const items =
    names === undefined
      ? kept
      : kept.filter((row) => isListed(row) && (asName(rows[row][names]) !== undefined || hasSales(row)));
  const called =
    names === undefined
      ? []
      : places === undefined
        ? items.map((row) => asName(rows[row][names]))
        : joinedNames(rows, items, names, places);

  const counts = new Map<string, number>();
  const keys = called.map((name) => (name === undefined ? undefined : nameKey(name)));
  for (const key of keys) if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
  return {
    names,
    items: items.map((row, at) => {
      const [name, key] = [called[at], keys[at]];
      const subject = name === undefined ? "This row" : showName(name);
      const cell = names === undefined ? null : rows[row][names];
      const summary = sums.has(row) ? "total" : items.length > 1 && isStatistic(cell) ? "summary" : undefined;
      const remark = summary
        ? `${subject} looks like a ${summary} of other rows, but is read as an item.`
        : names !== undefined && name === undefined
          ? `This row has sales, but its name is ${isError(cell) ? showValue(cell) : "missing"}.`
          : undefined;
      return {
        row,
        name,
        note: remark,
        isSum: summary !== undefined,
        isRepeated: key !== undefined && counts.get(key) !== 1,
      };
    }),
  };
}
