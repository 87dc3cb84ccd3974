// Reads each row of a rate card as a band, a minimum charge or a remark.
import { InputError } from "../../../src/shared/input-error";
import { isBlank, refuse, showValue, type Value } from "../grid";
import { decimalMarkOf, type DecimalMark } from "../number-text";
import { nonNegative, optional } from "../readers";
import type { CardLayout, Part } from "./layout";
import { bandIn, basisIn, FREE, isWords, plain, splitRate, SURCHARGE, unitIn, type Basis, type Unit } from "./words";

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
const BOUNDS = ["from", "to", "band"] as const;
const OPEN_END = /^([+∞-]|(and |& |or )?(above|over|up|more)|max|open|unlimited|no limit|und mehr|et plus)$/i;

/** The rows with a band or a minimum charge, and the text above, between and below them. */
function sortRows({ cells, header, positions, line }: CardLayout, name: string): { rows: number[]; remarks: string[] } {
  const rows: number[] = [];
  const remarks: string[] = [];
  const used = [...BOUNDS, "rate" as const].flatMap((part) => positions[part] ?? []);
  const last = cells.findLastIndex((row) => used.some((at) => !isBlank(row[at]) && !isWords(row[at])));
  cells.forEach((row, index) => {
    if (index === header) return;
    const [bound, rate] = [row[used[0]], row[positions.rate!]];
    // Beside a 0, a remark such as "tbd" stands for the first rate. Units such as "EUR/kg" do not.
    const isBadRate =
      bound === 0 && isWords(rate) && index < last && !basisIn(rate) && !/^(\p{Sc}|[A-Z]{3})$/u.test(rate);
    const isRemark = used.every((at) => isBlank(row[at]) || isWords(row[at])) && !isBadRate;
    if (index > header && !isRemark) return void rows.push(index);
    const texts = row.filter(isWords);
    remarks.push(...texts);
    const charge =
      rows.length > 0 &&
      used
        .map((at) => row[at])
        .filter(isWords)
        .find(namesCharge);
    if (charge)
      throw new InputError(
        `${name}, ${line} ${index + 1} of the range, says ${showValue(charge)}, which TARIFF cannot read as a charge. ` +
          `Give it as fixedCharge or minimumCharge, or add it to the rates; then leave that ${line} out.`,
      );
  });
  return { rows, remarks };
}

function namesCharge(remark: string): boolean {
  const text = plain(remark);
  const isCharge = SURCHARGE.test(text) || /\b(min|minimum|minimo|plus|extra|additional|zzgl)\b|mindest/.test(text);
  return isCharge && /\d/.test(text) && !/\b(incl|inkl|compris|vat|mwst|tva|iva)/.test(text);
}

/** A remark such as "Prices in EUR per 100 kg" sets the basis, but "Minimum 40 per shipment" does not. */
function basisInRemarks(remarks: readonly string[]): Basis | undefined {
  const isAboutRates = (text: string): boolean => !namesCharge(text) && !/\b(max|min|limit)|=/i.test(text);
  return remarks.filter(isAboutRates).map(basisIn).find(Boolean);
}

/** `boundMark` settles volumes such as "1,000" that the rest of their column does not. */
export function readRows(layout: CardLayout, name: string, boundMark?: DecimalMark): CardRows {
  const { cells, header, positions, line } = layout;
  const { rows, remarks } = sortRows(layout, name);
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
  const cardBasis = headings.map((row) => basisIn(textOf(row, "rate"))).find(Boolean) ?? basisInRemarks(remarks);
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
  const hasPlus = minimumCharge > 0 && boundCells.some((cell) => typeof cell === "string" && cell.startsWith("+"));
  const isAir = hasPlus || boundCells.some((cell) => bandIn(cell)?.isAir || isUnder(cell));
  return { bands, minimumCharge, isAir, basis: first };
}

/** Drops the rounding dust of a conversion, which would show in the tariff's text. */
const tidy = (value: number): number => Number(value.toPrecision(15));
