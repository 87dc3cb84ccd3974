import { InputError, showNumber } from "../../src/shared/input-error";
import { MOST_BREAKS, type RateBreak } from "../../src/shared/tariff";
import { checkLimit, isBlank, refuse, showValue, type Range, type Value } from "./grid";
import { findHeader } from "./headers";
import { decimalMarkOf, parseNumber } from "./number-text";
import { nonNegative, optional, type RangeReader } from "./readers";
import { column, type Columns } from "./table";

const MEASURES = ["volume", "weight", "quantity", "qty", "load", "wgh qty"];
const bounds = (...words: string[]): string[] =>
  words.flatMap((word) => MEASURES.flatMap((measure) => [`${word} ${measure}`, `${measure} ${word}`]));

const COLUMNS = {
  from: column("From volume", nonNegative, [
    ...bounds("from", "min", "minm", "minimum", "break"),
    ...["From", "Break", "Breakpoint", "Lower bound", "Volume", "Weight"],
  ]),
  rate: column("Rate", nonNegative, ["Price", "Unit rate", "Unit price", "Freight rate", "Rate per volume", "Tariff"]),
  to: column("To volume", optional(nonNegative), [...bounds("to", "max", "maximum"), "To", "Up to", "Upper bound"]),
  minimum: column("Minimum charge", optional(nonNegative), ["Minimum cost", "Min charge", "Min cost"]),
};
type Key = keyof typeof COLUMNS;
const KEYS = Object.keys(COLUMNS) as Key[];

/** Where each column stands in the range. */
type Positions = Partial<Record<Key, number>>;

/** One row of a rate card. */
interface Band extends RateBreak {
  readonly to?: number;
}

export interface RateCard {
  readonly breaks: RateBreak[];
  /** The minimum charge that every row gives, or 0. */
  readonly minimumCharge: number;
}

const isWords = (value: Value): boolean => typeof value === "string" && parseNumber(value) === undefined;

/** By their headers or, failing that, as two columns in the order volume, rate. */
function locateColumns(range: Range, name: string): { firstRow: number; positions: Positions } {
  const { row, match } = findHeader(range, Object.values(COLUMNS));
  const [from, rate, to] = match;
  if (from.length > 0 && rate.length > 0) {
    const twice = match.findIndex((positions) => positions.length > 1);
    if (twice >= 0)
      throw new InputError(`${name} has two columns for ${COLUMNS[KEYS[twice]].title}, but must have one.`);
    return { firstRow: row + 1, positions: Object.fromEntries(KEYS.map((key, index) => [key, match[index][0]])) };
  }

  const hasValues = (at: number): boolean => range.some((cells) => !isBlank(cells[at]));
  const width = range[0].length;
  const filled = width === 2 ? [0, 1] : [...range[0].keys()].filter(hasValues);
  if (filled.length !== 2) {
    throw new InputError(
      `${name} has ${filled.length} column${filled.length === 1 ? "" : "s"}, but must be one rate, two columns ` +
        `(from volume, rate), or a table whose header row has From volume and Rate.`,
    );
  }
  if (to.length > 0 && from.length === 0) {
    throw refuse(`${name}: a header`, range[row][to[0]], "From volume: each rate is given the volume where it starts");
  }
  if (rate[0] === filled[0] || from[0] === filled[1]) filled.reverse();
  // Titles and a header hold no number, though a blank among them may arrive as 0. A remark beside a 0 is a bad rate.
  const isHeading = (cells: readonly Value[]): boolean => {
    const [first, second] = filled.map((at) => cells[at]);
    return isWords(first) ? isWords(second) || isBlank(second) : isBlank(first) && isBlank(second);
  };
  const firstData = range.findIndex((cells) => !isHeading(cells));
  const above = firstData < 0 ? range : range.slice(0, firstData);
  const firstRow = above.findLastIndex((cells) => filled.some((at) => !isBlank(cells[at]))) + 1;
  return { firstRow, positions: { from: filled[0], rate: filled[1] } };
}

function readBands(range: Range, name: string): Band[] {
  const { firstRow, positions } = locateColumns(range, name);
  const cellOf = (row: number, key: Key): Value => range[row][positions[key] ?? -1] ?? null;
  const isEmpty = (row: number): boolean => KEYS.every((key) => isBlank(cellOf(row, key)));
  const below = [...range.keys()].slice(firstRow);
  const rows = below.filter((row) => !isEmpty(row));
  checkLimit(name, rows.length, MOST_BREAKS, "rate breaks");

  const marks = Object.fromEntries(KEYS.map((key) => [key, decimalMarkOf(rows.map((row) => cellOf(row, key)))]));
  const bands = rows.map((row): Band => {
    const read = (key: Key): number | undefined => {
      const { title, reader } = COLUMNS[key];
      const cell = cellOf(row, key);
      const label = `${name}, row ${row + 1} of the range: ${title}`;
      if (key === "rate" && cell === null) throw refuse(label, cell, "a number");
      const isOpenEnded = key === "to" && typeof cell === "string" && /^([+∞-]|(and |& )?(above|over|up))$/i.test(cell);
      return isOpenEnded ? undefined : reader.read(cell, label, marks[key]);
    };
    return { from: read("from") ?? 0, rate: read("rate") ?? 0, to: read("to"), minimum: read("minimum") };
  });

  // A first break that is free looks like a blank row. It is one if it stands just above breaks that lack a start.
  const rowAbove = (rows[0] ?? firstRow + 1) - 1;
  const isFree = rowAbove >= firstRow && rowAbove < range.length && cellOf(rowAbove, "rate") === 0;
  if (isFree && bands.every(({ from }) => !adjoins(0, from))) bands.push({ from: 0, rate: 0 });
  return bands.sort((a, b) => a.from - b.from);
}

/** Whether a band takes up where the last left off, as 100 does after 100, 99 or 99.99: within one last digit. */
function adjoins(end: number, start: number): boolean {
  // A card converted from pounds has steps of 0.01 lb between long fractions of a kilogram.
  if (start - end <= Math.min(0.01, start / 50)) return true;
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
  const scale = [1, 10, 100, 1000, 10_000].find((power) => isWhole(end * power) && isWhole(start * power)) ?? 10_000;
  return (start - end) * scale < 1.001;
}

/** Refuses bands that leave a load with no rate, or with two. */
function joinBands(bands: readonly Band[], name: string): Band[] {
  const joined: Band[] = [];
  for (const band of bands) {
    const last = joined.at(-1);
    const from = showNumber(band.from);
    if (band.to !== undefined && band.to < band.from) {
      throw refuse(`${name}, the row from ${from}: To volume`, band.to, `at least ${from}`);
    }
    if (last?.from === band.from && last.rate === band.rate && last.minimum === band.minimum && last.to === band.to) {
      continue;
    }
    if (last && (last.from === band.from || (last.to ?? 0) > band.from * (1 + 1e-9))) {
      throw new InputError(
        `${name} has two rows that overlap at ${from} (rates ${showNumber(last.rate)} and ${showNumber(band.rate)}), ` +
          `but must have one for each volume. Keep the rows of one lane and service.`,
      );
    }
    const end = last ? (last.to ?? band.from) : 0;
    if (!adjoins(end, band.from)) {
      throw new InputError(
        `${name} has a gap, with no rate from ${showValue(end)} to ${from}, but must have one for every volume from 0.`,
      );
    }
    joined.push(band);
  }
  return joined;
}

/** One rate, or a carrier's card: rows in any order, with or without a header, an upper end and a minimum charge. */
export const rateCard: RangeReader<RateCard> & { readonly columns: Columns } = {
  kind: "rates",
  columns: COLUMNS,
  readRange(range, name) {
    if (range.length === 1 && range[0].length === 1) {
      if (range[0][0] === null) throw refuse(name, null, "a rate, or a table of rates");
      return { breaks: [{ from: 0, rate: nonNegative.read(range[0][0], name) }], minimumCharge: 0 };
    }
    const bands = joinBands(readBands(range, name), name);
    const isShared = bands.every(({ minimum }) => minimum === bands[0].minimum);
    return {
      breaks: bands.map(({ from, rate, minimum }, index) => ({
        from: index === 0 ? 0 : from,
        rate,
        ...(isShared || !minimum ? {} : { minimum }),
      })),
      minimumCharge: (isShared && bands[0]?.minimum) || 0,
    };
  },
};
