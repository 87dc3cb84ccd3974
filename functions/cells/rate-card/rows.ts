// Reads each row of a rate card as a band, a minimum charge or a remark.
import { InputError } from "../../../src/shared/input-error";
import { isBlank, refuse, showValue, type Value } from "../grid";
import { allOf } from "../names";
import { currenciesIn, decimalMarkOf, type DecimalMark } from "../number-text";
import { nonNegative, optional } from "../readers";
import { BOUNDS, type CardLayout, type Part } from "./layout";
import { sortRows } from "./remarks";
import { bandIn, basisIn, basisInHeader, FREE, isWords, objectionTo, plain, splitRate, unitIn } from "./words";
import type { Basis, Unit } from "./words";

/** One row of a rate card, with its volumes in the card's unit and its rate for one of that unit or for a shipment. */
export interface Band {
  readonly row: number;
  readonly from?: number;
  readonly to?: number;
  /** A volume under a header that does not say whether the band starts or ends there. */
  readonly bound?: number;
  readonly rate: number;
  readonly minimum?: number;
  /** The rate is the number 0, which is also how desktop Excel delivers a blank. */
  readonly mayBeBlank?: boolean;
}

export interface CardRows {
  readonly bands: Band[];
  /** From a row of its own. */
  readonly minimumCharge: number;
  readonly isAir: boolean;
  /** What the card says that its rates are for, if it does. */
  readonly basis?: Basis;
}

const TITLES = { from: "From volume", to: "To volume", band: "From volume", rate: "Rate", minimum: "Minimum charge" };
const OPEN_END = /^([+∞-]|(and |& |or )?(above|over|up|more)|max|open|unlimited|no limit|und mehr|et plus)$/i;

/** `boundMark` settles volumes such as "1,000" that the rest of their column does not. */
export function readRows(layout: CardLayout, name: string, boundMark?: DecimalMark): CardRows {
  const { cells, header, positions, line } = layout;
  const { rows, basis: remarkedBasis } = sortRows(layout, name);
  checkCurrencies(layout, rows, name);
  const cellOf = (row: number, part: Part): Value => cells[row]?.[positions[part] ?? -1] ?? null;
  const textOf = (row: number, part: Part): string => [cellOf(row, part)].filter(isWords).join();

  const boundCells = rows.flatMap((row) => BOUNDS.map((part) => cellOf(row, part)));
  const written = boundCells.flatMap((cell) => bandIn(cell)?.amounts ?? []);
  const amountOf = (cell: Value): Value => (typeof cell === "string" ? splitRate(cell).amount : cell);
  const marks = {
    bound: decimalMarkOf(written.map(({ digits }) => digits)) ?? boundMark,
    rate: decimalMarkOf(rows.map((row) => amountOf(cellOf(row, "rate")))),
    minimum: decimalMarkOf(rows.map((row) => cellOf(row, "minimum"))),
  };
  const headings = [header, header + 1].filter((row) => !rows.includes(row));
  const headed = BOUNDS.flatMap((part) => headings.map((row) => unitIn(plain(textOf(row, part))))).find(Boolean);
  const named = written.flatMap(({ unit }) => unit ?? []);
  const unit = headed ?? named.find((each) => each.name === "kg") ?? named[0];
  const rateHeaders = headings.map((row) => textOf(row, "rate"));
  for (const text of rateHeaders) {
    const objection = objectionTo(text);
    if (objection) throw new InputError(`${name} has rates under ${showValue(text)}. ${objection}.`);
  }
  const cardBasis =
    rateHeaders.map(basisIn).find(Boolean) ?? remarkedBasis ?? rateHeaders.map(basisInHeader).find(Boolean);
  // Excel turns the "-45" of an air freight card into a number.
  const isUnder = (cell: Value): cell is number =>
    typeof cell === "number" &&
    cell < 0 &&
    rows.length > 1 &&
    boundCells.some((other) => other === -cell || bandIn(other)?.amounts[0]?.digits === String(-cell));

  /** How many of the card's unit make one of another. Bands that name none are in the rate's, or for cwt in pounds. */
  function sizeOf(other: Unit | undefined, where: string): number {
    if (!unit && other?.name === "cwt") return 100;
    if (!other || !unit || other.measure === "units") return 1;
    if (other.measure === unit.measure) return other.size / unit.size;
    throw new InputError(`${where} is in ${other.name}, but must be in ${unit.name} as the bands are.`);
  }

  function boundsOf(row: number, part: (typeof BOUNDS)[number], label: string): Partial<Band> {
    const cell = cellOf(row, part);
    const key = part === "band" ? "bound" : part;
    if (positions[part] === undefined) return {};
    if (part === "to" && (isBlank(cell) || OPEN_END.test(String(cell)))) return {};
    if (isUnder(cell)) return { to: -cell };
    const band = bandIn(cell);
    if (!band) return { [key]: nonNegative.read(cell, label, marks.bound) };
    const [first, second] = band.amounts.map(({ digits, unit: own = band.amounts.at(-1)?.unit }) =>
      tidy(nonNegative.read(digits, label, marks.bound) * sizeOf(own, label)),
    );
    if (band.form === "between") return { from: first, to: second };
    if (band.form === "rest") return part === "from" ? { from: bands.at(-1)?.to } : {};
    if (band.form === "normal") return { from: 0 };
    return { [band.form === "plain" ? key : band.form]: first };
  }

  function basisOf(row: number): Basis | undefined {
    const [rate, per] = [cellOf(row, "rate"), cellOf(row, "basis")];
    const own = typeof rate === "string" ? splitRate(rate).basis : undefined;
    const beside: Basis | undefined =
      typeof per === "number" && per > 0 ? { perShipment: false, count: per, source: `per ${per}` } : undefined;
    const basis = own ?? beside ?? (typeof per === "string" ? basisIn(`per ${per}`) : undefined) ?? cardBasis;
    // A price per parcel is for the whole load, unless the bands count parcels.
    return basis?.unit?.measure === "parcels" && unit?.measure !== "parcels" ? { ...basis, perShipment: true } : basis;
  }

  const bands: Band[] = [];
  let minimumCharge = 0;
  let first: Basis | undefined;
  for (const row of rows) {
    const label = (part: keyof typeof TITLES): string => `${name}, ${line} ${row + 1} of the range: ${TITLES[part]}`;
    const cell = cellOf(row, "rate");
    if (cell === null) throw refuse(label("rate"), cell, "a number");
    if (typeof cell === "string" && cell.endsWith("%")) throw refuse(label("rate"), cell, "an amount of money");
    const price = FREE.test(String(cell)) ? 0 : nonNegative.read(amountOf(cell), label("rate"), marks.rate);
    if (BOUNDS.some((part) => bandIn(cellOf(row, part))?.form === "minimum")) {
      minimumCharge = Math.max(minimumCharge, price);
      continue;
    }
    const basis = basisOf(row);
    if (bands.length === 0) first = basis;
    if (Boolean(basis?.perShipment) !== Boolean(first?.perShipment))
      throw new InputError(
        `${name} mixes prices per shipment and per unit. Give the price of a small load as its Minimum charge.`,
      );
    const count = !basis || basis.perShipment ? 1 : basis.count * sizeOf(basis.unit, label("rate"));
    bands.push({
      row,
      ...Object.assign({}, ...BOUNDS.map((part) => boundsOf(row, part, label(part)))),
      rate: count === 1 ? price : tidy(price / count),
      minimum: optional(nonNegative).read(cellOf(row, "minimum"), label("minimum"), marks.minimum),
      mayBeBlank: cell === 0,
    });
  }
  const hasAirBreak =
    minimumCharge > 0 && boundCells.some((cell) => typeof cell === "string" && /^\+|^[<>]=? ?45\b|^45 ?\+/.test(cell));
  const isAir = hasAirBreak || boundCells.some((cell) => bandIn(cell)?.isAir || isUnder(cell));
  return { bands, minimumCharge, isAir, basis: first };
}

/** A currency may stand with each rate, or in a column of its own. */
function checkCurrencies({ cells }: CardLayout, rows: readonly number[], name: string): void {
  const texts = rows.flatMap((row) => cells[row].filter((cell) => typeof cell === "string"));
  const currencies = currenciesIn(texts.map((text) => (/\d/.test(text) ? splitRate(text).amount : `${text} 1`)));
  if (currencies.length > 1) throw new InputError(`${name} mixes ${allOf(currencies)}, but must be in one currency.`);
}

/** Drops the round-off of a conversion, which would show in the tariff's text. */
const tidy = (value: number): number => Number(value.toPrecision(15));
