// One input's cells, from a table or an argument: their units are read, and values that cannot be meant are found.
import { dateReadings } from "./date-text";
import { readDurations, type DurationUnit } from "./durations";
import type { Value } from "./grid";
import { measureOf, PIECE_WORDS, type Measure } from "./measures";
import { allOf } from "./names";
import { currenciesIn, currencyOf, decimalMarkOf, type DecimalMark } from "./number-text";
import { meansNone, type Reader } from "./readers";

/** Why a value that can be read is probably not what was meant. */
export type Doubt = "zero" | "date" | "placeholder" | "percentage" | "money";

export interface ValueColumn {
  /** The cells to give to the reader. */
  readonly cells: readonly Value[];
  readonly mark: DecimalMark | undefined;
  /** The units of time that its cells name, smallest first. */
  readonly units: readonly DurationUnit[];
  /** Sentences about the column as a whole, each opening with its name. */
  readonly notes: readonly string[];
  /** Whether every cell is a number that is neither 0 nor in doubt, so that no row need be asked about. */
  readonly isPlain: boolean;
  readonly doubtAt: (row: number) => Doubt | undefined;
  /** The sentence for a doubt, opening with the column's name. */
  readonly explain: (doubt: Doubt) => string;
}

export const NOT_CONVERTED = "Nothing is converted, so every input must use the same unit.";

export const READ_AS: Record<Measure["of"], string> = {
  money: "an amount of money",
  quantity: "a number of units",
  duration: "a number of periods",
};

export const holdsAmounts = ({ kind }: Reader<unknown>): boolean => kind === "number" || kind === "distribution";

/** Excel's numbers for the days from 1970 to 2099 and for 31 December 9999, and dates such as 240315 or 15032024. */
const isDateNumber = (value: number): boolean =>
  (value >= 25_569 && value < 73_051) || value === 2_958_465 || (value > 1e5 && dateReadings(value) !== undefined);

/** No smaller number is in doubt, unless it is 0. */
const LEAST_DOUBTFUL = 999;

/** Whether a cell needs nothing but its reader, whatever it stands for. */
export const isPlainValue = (cell: Value): boolean =>
  cell === null || (typeof cell === "number" && cell !== 0 && cell < LEAST_DOUBTFUL);

/** A count with the word for pieces, as in "8 pcs", "8 ST" or "2x". */
const PIECES = new RegExp(`^(.*\\d) ?(?:x|${PIECE_WORDS})(?:\\.|\\(e?s\\))?$`, "i");

function doubtOf(cell: Value, measure: Measure): Doubt | undefined {
  const { of, isSparse } = measure;
  if (typeof cell === "number") {
    if (of !== "duration" || cell < LEAST_DOUBTFUL) return undefined;
    // As a longest service time, 999 is the usual way to say "no limit".
    return isDateNumber(cell) ? "date" : !isSparse && /^9+$/.test(String(cell)) ? "placeholder" : undefined;
  }
  if (typeof cell !== "string") return undefined;
  if (/^[\d.]+$/.test(cell)) return of === "duration" ? doubtOf(Number(cell) || 0, measure) : undefined;
  if (/[%％]/.test(cell)) return "percentage";
  return of !== "money" && currencyOf(cell) ? "money" : undefined;
}

function noteOnUnits(name: string, given: readonly Value[], cells: readonly Value[], units: readonly string[]): string {
  const named = units.map((unit) => `${unit}s`);
  const hasPlain = cells.some((cell, row) => cell === given[row] && !meansNone(cell));
  const plain = hasPlain ? ` Its values without a unit count as ${named[0]}.` : "";
  return units.length > 1
    ? `${name} mixes ${allOf(named)}, so it is converted to ${named[0]}.${plain} Every other input must use that unit.`
    : `${name} is in ${named[0]}.${plain} ${NOT_CONVERTED}`;
}

function noteOnCurrencies(name: string, cells: readonly Value[]): string[] {
  const currencies = currenciesIn(cells);
  return currencies.length > 1 ? [`${name} mixes ${allOf(currencies)}, which are not converted.`] : [];
}

/** `unitsBeside` holds a unit of time for each row, where a table has a column of them. */
export function valueColumn(
  given: readonly Value[],
  name: string,
  reader: Reader<unknown>,
  unitsBeside?: readonly Value[],
): ValueColumn {
  const measure = holdsAmounts(reader) ? measureOf(name) : undefined;
  const limit = measure?.of === "duration" ? LEAST_DOUBTFUL : Infinity;
  const isPlain = !unitsBeside && given.every((cell) => typeof cell === "number" && cell !== 0 && cell < limit);
  const hasText = !isPlain && given.some((cell) => typeof cell === "string");
  const notes: string[] = [];
  let cells = given;
  let units: readonly DurationUnit[] = [];
  if (measure?.of === "duration" && (hasText || unitsBeside)) {
    ({ cells, units } = readDurations(given, unitsBeside));
    const written = unitsBeside ? given.map((cell, row) => (unitsBeside[row] ? null : cell)) : given;
    if (units.length > 0) notes.push(noteOnUnits(name, written, cells, units));
  } else if (measure?.of === "quantity" && hasText) {
    cells = given.map((cell) => (typeof cell === "string" && /\D$/.test(cell) ? cell.replace(PIECES, "$1") : cell));
  } else if (measure?.of === "money" && hasText) notes.push(...noteOnCurrencies(name, given));

  const fallback = measure && reader.optional ? reader.read(null, name) : 0;
  const hasDefault = typeof fallback === "number" && fallback !== 0;
  const isLoneZero = hasDefault && cells.length === 1 && cells[0] === 0;
  const expectsValues = measure && !measure.isSparse && (isLoneZero || !cells.every(meansNone));
  return {
    cells,
    units,
    notes,
    isPlain,
    mark: hasText && reader.kind !== "name" ? decimalMarkOf(cells) : undefined,
    doubtAt: (row) => measure && (expectsValues && meansNone(cells[row]) ? "zero" : doubtOf(cells[row], measure)),
    explain(doubt) {
      const readAs = `but is read as ${READ_AS[measure?.of ?? "quantity"]}`;
      if (doubt === "date" || doubt === "placeholder") return `${name} looks like a ${doubt}, ${readAs}.`;
      if (doubt === "percentage") return `${name} is a percentage, ${readAs} (25% as 0.25).`;
      if (doubt === "money") return `${name} has a currency, ${readAs}.`;
      return `${name} is blank or 0${hasDefault ? `, and counts as ${fallback}` : " while other rows have a value"}.`;
    },
  };
}
