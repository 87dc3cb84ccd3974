// Reads a rate card as carriers print it. TARIFF has no notes, so whatever could be misread is refused.
import { InputError, showNumber } from "../../../src/shared/input-error";
import { MOST_BREAKS, type Tariff, type TariffKind } from "../../../src/shared/tariff";
import { checkLimit, refuse, showValue, type Range } from "../grid";
import type { DecimalMark } from "../number-text";
import type { RangeReader } from "../readers";
import { adjoins, joinBands } from "./join";
import { layOutCard, type CardLayout } from "./layout";
import { readRows, type Band, type CardRows } from "./rows";

/** The part of a tariff that a card gives. */
export interface CardTerms extends Pick<Tariff, "kind" | "breaks" | "largestParcel" | "minimumCharge"> {
  /** For a first or last band whose rate is 0, and so may be a blank: the message if no other charge pays for it. */
  readonly unpaid: { readonly first?: string; readonly last?: string };
}

/** A card's terms under a kind of tariff, or under the kind that the card itself shows. */
export type RateCard = (kind?: TariffKind) => CardTerms;

/** Far more rows than one lane has, so that an unfiltered card can be told to choose a lane. */
const MOST_ROWS = 100_000;

function kindOf({ basis, isAir }: CardRows, asked: TariffKind | undefined, name: string): TariffKind {
  const kind = asked ?? (basis?.perShipment ? "flat" : isAir ? "all-units" : "incremental");
  if (!basis || basis.perShipment === (kind === "flat")) return kind;
  const needed = basis.perShipment ? '"flat"' : '"incremental" or "all-units"';
  throw refuse("kind", kind, `${needed} or left out, since ${name} says ${showValue(basis.source)}`);
}

/** Volumes under a header such as "Weight" are where bands start. Flat prices with no band from 0 are for loads up to them. */
function withBounds({ bands }: CardRows, kind: TariffKind, { cells, header, positions }: CardLayout): Band[] {
  const areEnds = kind === "flat" && bands.every(({ from, bound }) => from !== 0 && bound !== 0);
  const placed = bands.map((band) =>
    band.bound === undefined ? band : { [areEnds ? "to" : "from"]: band.bound, ...band },
  );
  // A first break that is free looks like a blank row. It is one if it stands just above breaks that lack a start.
  const row = (bands[0]?.row ?? header + 2) - 1;
  const isFree = row > header && cells[row]?.[positions.rate!] === 0 && cells[row].every((cell) => !cell);
  const lacksStart = placed.every(({ from }) => from !== undefined && !adjoins(0, from));
  return isFree && lacksStart ? [{ row, from: 0, rate: 0, mayBeBlank: true }, ...placed] : placed;
}

/**
 * A first band may be covered by a fixed charge, and a last one of incremental rates by the price of a truck. Any other
 * 0 is more likely a blank, and is refused.
 */
function checkZeros(bands: readonly Band[], kind: TariffKind, { line }: CardLayout, name: string): CardTerms["unpaid"] {
  const priced = bands.map(({ rate }) => rate > 0);
  const unpaid: { first?: string; last?: string } = {};
  bands.forEach(({ row, mayBeBlank, minimum }, at) => {
    if (!mayBeBlank || minimum || (kind !== "flat" && !priced.includes(true))) return;
    const message = `${name}, ${line} ${showNumber(row + 1)} of the range: Rate is blank or 0, but must be above 0. Write "free" if it is.`;
    if (kind !== "flat" && at < priced.indexOf(true)) unpaid.first ??= message;
    else if (kind === "incremental" && !priced.includes(true, at)) unpaid.last ??= message;
    else throw new InputError(message);
  });
  return unpaid;
}

/** Rates per unit seldom rise with the load, and prices for a band always do. */
function checkRising(bands: readonly Band[], { cells, header, positions }: CardLayout, name: string): void {
  const title = String(cells[header]?.[positions.rate!] ?? "Rate");
  const rises = bands.length > 1 && bands.every(({ rate }, at) => rate > (bands[at - 1]?.rate ?? 0));
  const isPlainCard = positions.to === undefined && bands[0]?.to === undefined && /rate|satz|taux/i.test(title);
  if (rises && !isPlainCard)
    throw new InputError(
      `kind is left out, but must be given, since the prices in ${name} rise with the volume: ` +
        '"flat" if each is for a whole shipment, or "incremental" or "all-units" if it is per unit.',
    );
}

function termsOf(layout: CardLayout, name: string, asked?: TariffKind, mark?: DecimalMark): CardTerms {
  const rows = readRows(layout, name, mark);
  const kind = kindOf(rows, asked, name);
  const bands = joinBands(withBounds(rows, kind, layout), layout, name);
  checkLimit(name, bands.length, MOST_BREAKS, "rate breaks");
  const unpaid = checkZeros(bands, kind, layout, name);
  if (!asked && !rows.basis) checkRising(bands, layout, name);
  const isShared = bands.every(({ minimum }) => minimum === bands[0].minimum);
  const breaks = bands.map(({ from, rate, minimum }, at) => ({
    // A flat band includes its end, so the next one starts there.
    from: at === 0 ? 0 : kind === "flat" ? (bands[at - 1].to ?? from) : from,
    rate,
    ...(isShared || !minimum ? {} : { minimum }),
  }));
  const largestParcel = kind === "flat" ? bands.at(-1)?.to : undefined;
  return {
    kind,
    breaks,
    largestParcel,
    unpaid,
    minimumCharge: Math.max(rows.minimumCharge, (isShared && bands[0]?.minimum) || 0),
  };
}

/** Volumes such as "1,000" are read under the one decimal mark with which the bands join up, if there is just one. */
function settledTerms(layout: CardLayout, name: string, kind?: TariffKind): CardTerms | InputError {
  const attempt = (mark?: DecimalMark): CardTerms | InputError => {
    try {
      return termsOf(layout, name, kind, mark);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  const terms = attempt();
  if (!(terms instanceof InputError)) return terms;
  const readings = [attempt("."), attempt(",")].filter((reading) => !(reading instanceof InputError));
  return readings.length === 1 ? readings[0] : terms;
}

/** One rate is a card of one band, from 0. */
function layoutOf(range: Range, name: string): CardLayout {
  if (range.length > 1 || range[0].length > 1) return layOutCard(range, name);
  const [[rate]] = range;
  if (rate === null || !(typeof rate === "number" ? rate >= 0 : typeof rate === "string" && /\d|^free$/i.test(rate)))
    throw refuse(name, rate, "a rate of 0 or more, or a table of rates");
  return { cells: [["0", rate]], line: "row", header: -1, positions: { from: 0, rate: 1 } };
}

export const rateCard: RangeReader<RateCard> = {
  kind: "rates",
  readRange(range, name) {
    checkLimit(name, range.length, MOST_ROWS, "rows");
    const layout = layoutOf(range, name);
    // Each row of a column of charges asks for the same card.
    const known = new Map<TariffKind | undefined, CardTerms | Error>();
    return (kind) => {
      if (!known.has(kind)) known.set(kind, settledTerms(layout, name, kind));
      const terms = known.get(kind)!;
      if (terms instanceof Error) throw terms;
      return terms;
    };
  },
};
