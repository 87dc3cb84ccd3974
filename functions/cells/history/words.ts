/** The words that say what a history's row or column holds, in English, German, French and Spanish. */
import type { Value } from "../grid";
import { candidateFinder } from "../headers";
import { plainText } from "../names";
import { parseNumber } from "../number-text";
import { totalLabel } from "../sums";
import type { PeriodUnit } from "./history";

const LONGEST_LABEL = 100;

/** A label's words, in lower case and without accents. Anything but text has none. */
export function wordsOf(cell: Value): string {
  if (typeof cell !== "string" || cell.length > LONGEST_LABEL) return "";
  return plainText(cell.replace(/([a-z])([A-Z])/g, "$1 $2"))
    .replace(/[^\p{L}\p{N}%]+/gu, " ")
    .trim();
}

const anyOf = (words: string): string => `(?:${words.replaceAll(" ", "|").replaceAll("_", " ")})`;
const containing = (words: string): RegExp => new RegExp(`(?:^| )${anyOf(words)}(?: |$)`);
const testFor =
  (pattern: RegExp) =>
  (cell: Value): boolean =>
    pattern.test(wordsOf(cell));

/** How well a header suits a column of items' names, as it would in any table: lower is better. */
const rankAsItem = (cell: Value): number | undefined => itemCandidates([cell])[0][0]?.rank;
const itemCandidates = candidateFinder([{ title: "Item" }]);
/** The rank of "Description", below those of names and codes. */
const DESCRIPTION = rankAsItem("Description")!;

export const isItemHeader = (cell: Value): boolean => (rankAsItem(cell) ?? DESCRIPTION) < DESCRIPTION;
export const isDescriptionHeader = (cell: Value): boolean => (rankAsItem(cell) ?? 0) >= DESCRIPTION;

/** A pivot table has "Row Labels" over months and values as well as over items. */
export const isPivotHeader = testFor(/labels|beschrift|^eti/);

/** The header of a column of order or invoice numbers. */
export const isDocumentHeader = testFor(
  /^(?:po|(?:purchase |sales )?order|shipment|delivery|invoice|document|beleg|bestellung|commande|pedido)(?: ?(?:no|nr|number|nummer|id))?$/,
);

export const isLocationHeader = testFor(
  containing(
    "location site store shop warehouse plant branch depot dc werk lager filiale standort magasin entrepot almacen tienda",
  ),
);

/** A pivot table's "Sum of Qty" is no total. */
export function hasTotalWord(cell: Value): boolean {
  if (typeof cell !== "string" || /^(?:sum|summe|somme|suma) (?:of|von|de) /i.test(cell)) return false;
  return totalLabel(cell) !== undefined || (/total/i.test(cell) && totalLabel(wordsOf(cell)) !== undefined);
}

const OTHER_MEASURES =
  "prices? costs? values? revenue turnover margin stock inventory on_hand on_order preis kosten wert umsatz bestand " +
  "prix cout valeur montant precio coste costo valor importe eur usd gbp %";
/** Money, stock and plans, which a sheet may keep for each period beside the sales. */
export const isOtherSeries = (cell: Value): boolean =>
  typeof cell === "string" && (/\p{Sc}/u.test(cell) || OTHER_SERIES.test(wordsOf(cell)));
const OTHER_SERIES = containing(`${OTHER_MEASURES} forecast fcst budget plan target prognose prevision normali[sz]ed`);

/** The header of a column that says something of an item, and is no period. */
export const isAttribute = testFor(
  containing(
    `${OTHER_MEASURES} lead_?time lieferzeit delai plazo min max average avg mean ytd moq pack weight holding notes`,
  ),
);

/** The same among the names of items, where "Stock pot" is one and "Closing stock" is not. */
export const isMeasure = testFor(
  new RegExp(`(?:^| )${anyOf(`${OTHER_MEASURES} lead_?time average avg mean ytd cumulative`)}$`),
);

const UNIT_WORDS: [PeriodUnit, RegExp][] = [
  ["week", /^(?:w|wk|weeks?|kw|cw|ww|fw|woche|kalenderwoche|s|sem|semaine|semana)$/],
  ["month", /^(?:m|mo|mth|months?|monat|mois|mes)$/],
  ["quarter", /^(?:q|qtr|qrtl|quarters?|quartal|trim|trimestre)$/],
  ["day", /^(?:d|days?|tag|jour|dia)$/],
  ["year", /^(?:y|yr|years?|fy|cy|gj|jahre?|annees?|anos?)$/],
];
export const periodUnitNamed = (word: string): PeriodUnit | undefined =>
  UNIT_WORDS.find(([, words]) => words.test(word))?.[0];

const PERIOD_WORD = /(?:^| )(?:[a-z]*dat(?:e|um)|fecha|period[eo]?s?)(?: |$)|^(?:t|time)$/;
const CAPTION_EXTRA = /^(?:no|nr|number|of|ending|end|start|starting|beginning|commencing|fiscal|calendar|iso|sales)$/;

/** What a header such as "Week" or "Posting date" says of the labels beside it. */
export function captionOf(cell: Value): PeriodUnit | "period" | undefined {
  const text = wordsOf(cell);
  const words = text.split(" ").filter((word) => !CAPTION_EXTRA.test(word));
  const units = words.map((word) => (word.length > 1 ? periodUnitNamed(word) : undefined));
  if (units.length > 0 && units.every(Boolean)) return units.find((unit) => unit !== "year") ?? "year";
  return PERIOD_WORD.test(text) && !/\d/.test(text) ? "period" : undefined;
}

/** How accountants write 0. */
export const isDash = (text: string): boolean => /^[-\u2010-\u2015\u2212]{1,3}$/.test(text);

/** The usual marks for a period whose demand is unknown. */
export const isUnknownMark = (text: string): boolean =>
  /^(?:#?n\.? ?\/?[adv]\.?|k\. ?a\.|nan|null|oos|out of stock|stock[ -]?out|sold out|\?+)$/i.test(text);

/** Text that is no number, nor a mark that stands for one. */
export const isLabel = (cell: Value): cell is string =>
  typeof cell === "string" && !isDash(cell) && !isUnknownMark(cell) && parseNumber(cell) === undefined;

/** A number other than 0, stored as one or as text. */
export const isAmount = (cell: Value): boolean =>
  typeof cell === "number" ? cell !== 0 : typeof cell === "string" && Boolean(parseNumber(cell));
