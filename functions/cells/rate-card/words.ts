// The wording of rate cards, in English, German, French and Spanish.
import type { Value } from "../grid";
import { plainText } from "../names";
import { parseNumber } from "../number-text";

/** Lower case without accents, with spaces for underscores and between the words of "camelCase". */
export function plain(text: string): string {
  return plainText(text.replace(/([a-z]{2})([A-Z][a-z])/g, "$1 $2").replaceAll("_", " ")).replace(
    /[\u2010-\u2015\u2212]/g,
    "-",
  );
}

/** What loads are measured in. Units of one measure convert by their sizes. */
export interface Unit {
  readonly name: string;
  readonly measure: string;
  readonly size: number;
}

const POUND = 0.45359237;
const UNITS: [Unit, string][] = [
  [{ name: "kg", measure: "weight", size: 1 }, "kgs?|kilos?|kilogramm?e?s?"],
  [{ name: "g", measure: "weight", size: 0.001 }, "g|gr|gramm?e?s?"],
  [{ name: "t", measure: "weight", size: 1000 }, "t|mt|(?:metric )?(?:tonnes?|tons?)|tonnen|tonnage|toneladas?"],
  [{ name: "quintals", measure: "weight", size: 100 }, "dt|dz|quintal|doppelzentner"],
  [{ name: "lb", measure: "weight", size: POUND }, "lbs?|pounds?"],
  [{ name: "cwt", measure: "weight", size: 100 * POUND }, "cwt|hundredweight"],
  [{ name: "m³", measure: "volume", size: 1 }, "m3|cbm|cubic met(?:re|er)s?"],
  [{ name: "loading metres", measure: "length", size: 1 }, "ldm|lademeter"],
  [{ name: "km", measure: "distance", size: 1 }, "km|kilomet(?:re|er|ro)s?"],
  [{ name: "miles", measure: "distance", size: 1.609344 }, "miles?"],
  [{ name: "pallets", measure: "pallets", size: 1 }, "pall?ets?|paletten?|palettes?|pales|plts?"],
  [
    { name: "parcels", measure: "parcels", size: 1 },
    "parcels?|packages?|box(?:es)?|cartons?|pakete?|colis|paquetes?|bultos?",
  ],
  [{ name: "units", measure: "units", size: 1 }, "units?|pcs|pieces?|stuck|stk"],
];
const UNIT = `(?:${UNITS.map(([, spellings]) => spellings).join("|")})(?=preis|satz|[^a-z]|$)`;
const UNIT_PATTERNS = UNITS.map(
  ([unit, spellings]) => [unit, new RegExp(`(^|[^a-z])(${spellings})(?=preis|satz|[^a-z]|$)`)] as const,
);

/** The unit that plain text names. */
export function unitIn(text: string): Unit | undefined {
  return UNIT_PATTERNS.find(([, pattern]) => pattern.test(text))?.[0];
}

/** What a rate is the price of: a whole shipment, or so many of a unit. */
export interface Basis {
  readonly perShipment: boolean;
  readonly count: number;
  readonly unit?: Unit;
  /** The text that says so. */
  readonly source: string;
}

const PER = "(?:/|\\b(?:per|je|pro|par|por|aux|les|pour|cada|each)(?![a-z]))";
const COUNT = "1[ .,']000|\\d+(?:[.,]\\d\\d?)?|hundred|thousand|cent(?= k)|cien|hundert";
const COUNT_WORDS: Record<string, number> = { hundred: 100, cent: 100, cien: 100, hundert: 100, thousand: 1000 };
const PER_UNIT = new RegExp(`${PER} ?(?:(${COUNT})?[ -]?(${UNIT})|(10+|1[ .,']000|hundred|thousand)(?!\\d))`);
/** Without a word for "per", only a round number is a count: "Zone 2 kg rate" has none. */
const ANY_UNIT = new RegExp(`(?:^|[^a-z\\d])(?:([15]0+|1[ .,']000)[ -]?)?(${UNIT})`);
const SHIPMENT = "shipment|consignment|sendung|sdg|envoi|expedition|envio";
const PER_SHIPMENT = new RegExp(
  `${PER} ?(${SHIPMENT}|order|load|delivery|trip|lieferung|livraison)|\\b(${SHIPMENT})s? ?(price|charge|cost|preis)|` +
    "\\bflat\\b(?![ -]?(?:bed|rack|pack))|lump ?sum|(fixed|total) price|pauschal|festpreis|forfait|tarifa plana|precio fijo",
);

function basisOf([, amount, unit, alone]: RegExpExecArray, source: string): Basis {
  const written = amount ?? alone ?? "1";
  const count = COUNT_WORDS[written] ?? Number(written.replace(/\D(?=000)/, "").replace(",", "."));
  return { perShipment: false, count, unit: unitIn(unit ?? ""), source };
}

/** The basis that any text states, as "Prices per 100 kg" does. */
export function basisIn(source: string): Basis | undefined {
  const text = plain(source)
    .replace(/% ?kg/, "/100 kg")
    .replace(/\bcwt\b/, "/cwt")
    .replace(/(?:\/|\bje|\bpro) ?to\b/, "/t");
  const match = PER_UNIT.exec(text);
  if (match) return basisOf(match, source);
  return PER_SHIPMENT.test(text) ? { perShipment: true, count: 1, source } : undefined;
}

/** Over the rates themselves, a unit is their basis with no word for "per", as in "Rate (100 kg)" or "Parcel price". */
export function basisInHeader(source: string): Basis | undefined {
  const match = ANY_UNIT.exec(plain(source));
  return basisIn(source) ?? (match ? basisOf(match, source) : undefined);
}

const ONLY_BASIS = new RegExp(`^(?:(?:\\p{Sc}|eur|usd|gbp|chf)? ?${PER}|flat|pauschal|forfait)`, "u");

/** Whether a cell says what a rate is for and nothing else, as "per 100 kg" and "flat" do. */
export const statesBasis = (cell: Value): boolean =>
  typeof cell === "string" && ONLY_BASIS.test(plain(cell)) && basisIn(cell) !== undefined;

/** Why the rates under a header cannot be taken as they stand, and what to do. */
export function objectionTo(header: string): string | undefined {
  const text = plain(header);
  if (/\b(?:cents?(?! k)|ct|pence|centimes?|centimos?)\b|¢|\b[pc] ?\/ ?(?:kg|lb)/.test(text))
    return "Give the rates in whole currency, like the other costs";
  if (/angefangen|started|part thereof|fraccion|entame/.test(text))
    return "TARIFF does not round a load up, so leave that word out if the difference is small";
  return /%(?! ?kg)/.test(text.replace(/\d ?%/, "")) ? "Give the rates as money" : undefined;
}

/** Splits "3.20 €/kg" into its amount and its basis. */
export function splitRate(text: string): { amount: string; basis?: Basis } {
  const at = text.search(new RegExp(`${PER}|\\bflat\\b`, "i"));
  const basis = at > 0 ? basisIn(text.slice(at)) : undefined;
  return basis ? { amount: text.slice(0, at).trim(), basis } : { amount: text };
}

export const FREE = /^(free|no charge|frei|kostenlos|gratis|gratuit[eo]?|franco)$/i;

/** A band written as text. Its numbers are left as text, since the whole column settles their decimal mark. */
export interface BandText {
  /** "plain" is a number with a unit, which its header makes a start or an end. "rest" is all above the other bands. */
  readonly form: "between" | "from" | "to" | "plain" | "rest" | "normal" | "minimum";
  readonly amounts: readonly { readonly digits: string; readonly unit?: Unit }[];
  /** It is written as on an air freight card. */
  readonly isAir: boolean;
}

const AMOUNT = new RegExp(`(\\d(?:[.,'’]?\\d| \\d{3}(?!\\d))*)(?: ?(${UNIT})\\.?)?`, "g");
const OVER =
  ">=?|≥|from|over|above|morethan|ab|von|uber|mehrals|de|des|plusde|audelade|apartirde|desde|masde|superiora";
const UNDER = "<=?|≤|upto|to|under|below|lessthan|max\\.?|bis|biszu|unter|jusqu['’]?a|moinsde|hasta|menosde";
const FORMS: [BandText["form"], RegExp][] = [
  ["between", new RegExp(`^(${OVER}|between|zwischen|entre)?#(-|\\.{2,3}|~|a|and|und|et|y|${UNDER})(<=?|≤)?#$`)],
  [
    "from",
    new RegExp(
      `^((\\+|q|${OVER})#k?|#(\\+|-|plus|(-|to)(∞|max)|(and|&|or|und|et|[oy])(above|over|up|more|mehr|plus|mas)))$`,
    ),
  ],
  ["to", new RegExp(`^((-|n-?|${UNDER})#k?|#(and|&|or)(less|under|below))$`)],
  ["plain", /^#$/],
  ["rest", /^((and|&)?(above|over)|thereafter|daruber(hinaus)?|au-?dela|enadelante)$/],
  ["normal", /^(n|normal|normalrate)$/],
  ["minimum", /^(m|min\.?|minimum|minimo|mindest[a-z]*|min(\.|imum)?(charge|cost|price|rate|fee|deperception)):?$/],
];

export function bandIn(cell: Value): BandText | undefined {
  if (typeof cell !== "string" || cell.length > 60) return undefined;
  const amounts: { digits: string; unit?: Unit }[] = [];
  const shape = plain(cell)
    .replace(AMOUNT, (_, digits: string, unit = "") => (amounts.push({ digits, unit: unitIn(unit) }), "#"))
    .replace(/ |\*+$/g, "")
    .replace(/^[[(\]](#-[#∞])[[)\]]$/, "$1");
  const form = FORMS.find(([, pattern]) => pattern.test(shape))?.[0];
  return form && { form, amounts, isAir: /^(m|n|normal|[-qn]#k?|n-#)$/.test(shape) };
}

/** Whether a cell is text that holds no number, band or rate. */
export function isWords(cell: Value): cell is string {
  if (typeof cell !== "string" || FREE.test(cell) || bandIn(cell)) return false;
  return parseNumber(splitRate(cell).amount) === undefined;
}

/** What a column holds. "band" names only the measure, as "Weight" does, and "label" cannot change a price. */
export type Role = "from" | "to" | "band" | "rate" | "minimum" | "min" | "basis" | "label";

const MEASURE =
  /\b(volume|volumen|weight|wgh|wt|wgt|quantity|qty|load|band|bracket|range|tier|slab|poids|tranche|peso|tramo|menge)s?\b|gewicht|staffel/;
const MONEY =
  /\b(rate|price|cost|charge|tariff?|amount|fee|prix|taux|cout|montant|precio|tarifa|costo|coste|importe|eur|usd|gbp|chf)s?\b|preis|satz|kosten|fracht\b|entgelt|betrag|perception|\p{Sc}/u;
/** Charges beside the rate. */
export const SURCHARGE =
  /surcharge|\b(fuel|fsc|baf|caf|toll|handling|discount|insurance|security|vat|tax|remise|diesel|stop|pick-? ?up)\b|^(base|basic|fixed)$|zuschlag|maut|rabatt|gebuhr|supplement|surtaxe|recargo|descuento/;
const LEAST = /\b(min|minm|minimum|minimo|minima)\b|mindest/;
const LABEL =
  /\b(valid|date|datum|fecha|days?|transit|tage|jours|dias|zip|postcode|postal|plz|id|code|cd)\b|gultig|laufzeit|^(no|nr|line|row|zone|lane)\.?$/;

export function roleOf(header: string): Role | undefined {
  const text = plain(header);
  const isMoney = MONEY.test(text) || SURCHARGE.test(text);
  const hasMeasure = MEASURE.test(text) || unitIn(text) !== undefined;
  if (
    /^(per|pro|je|par|por|pe|basis|uom|unit|einheit|preiseinheit|(price|rate|charge) (unit|basis|type|per))$/.test(text)
  )
    return "basis";
  if (/^(rate|tariff) (class|group|name)$/.test(text)) return "label";
  if (LABEL.test(text) && !(isMoney && basisIn(text))) return "label";
  if (/\bbreak(point)?s?\b/.test(text) && !basisIn(text) && !/\b(to|max)\b/.test(text)) return "from";
  if (isMoney) return LEAST.test(text) ? "minimum" : "rate";
  const isEnd =
    /\b(to|upto|max|maxm|maximum|maximo|upper|until|under|bis|jusqu|hasta|end|below|less than|through|limit|ceiling|not exceeding|not over)\b|[<≤]|^a\b|obergrenze|hochst/.test(
      text,
    );
  const isStart = /\b(from|over|above|lower|start|ab|von|desde|partir)\b|[>≥]|^de\b/.test(text);
  if (isEnd && isStart && !/\bnot over\b/.test(text)) return "band";
  if (isEnd || isStart) return isEnd ? "to" : "from";
  if (LEAST.test(text)) return hasMeasure ? "from" : "min";
  if (MEASURE.test(text)) return "band";
  if (basisIn(text) || /\bfreight\b/.test(text)) return "rate";
  return hasMeasure ? "band" : undefined;
}
