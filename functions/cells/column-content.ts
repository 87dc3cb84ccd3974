// Tells what a column holds from its cells, whatever its header says.
import { durationUnitOf, isDuration, unitNamed } from "./durations";
import { isBlank, isError, type Range, type Value } from "./grid";
import { PIECE_WORDS } from "./measures";
import { plainText } from "./names";
import { currencyOf, parseNumber } from "./number-text";
import { isYesOrNo } from "./readers";

/** How many of a column's filled cells are looked at to tell what it holds. */
const SAMPLE_SIZE = 200;

export function sampleOf(range: Range, header: number, at: number): Value[] {
  const sample: Value[] = [];
  for (let row = header + 1; row < range.length; row++) {
    const cell = range[row][at];
    if (!isBlank(cell) && !isError(cell) && cell !== range[header][at] && sample.push(cell) === SAMPLE_SIZE) break;
  }
  return sample;
}

const UNIT_OF_MEASURE = new RegExp(
  `^(?:${PIECE_WORDS}|u|k?g|t|lbs?|oz|[cm]?m|ft|in|m?l|sets?|pairs?|box|bx|case|cs|ctn|pal|dz|doz|kar|rolls?)\\.?$`,
  "i",
);
export const isUnitWord = (cell: Value): boolean =>
  typeof cell === "string" && (UNIT_OF_MEASURE.test(cell) || unitNamed(cell) !== undefined);

export function holdsUnitsOfMeasure(range: Range, header: number, at: number): boolean {
  const cells = sampleOf(range, header, at);
  // A column of only S, M and L holds sizes.
  return cells.every(isUnitWord) && cells.some((cell) => String(cell).length > 1);
}

/** What an unread column holds. Only words, such as descriptions, are plainly harmless. */
export type Content = "nothing" | "words" | "values";

const PLACEHOLDER = /^([^\p{L}\p{N}]+|n\/?a|n\.a\.?|none|null|tb[acd]|k\.a\.?)$/iu;
/** A number with a little text around it, such as "> 5", "min. 500", "12x1" or "8 per frame", or a distribution. */
const FIGURE = new RegExp(
  "^(?:[<>~≈±x×]|(?:[Cc]a|[Mm]in|[Mm]ax|[Aa]pprox|[Aa]bout|env)\\.?)? ?\\p{Sc}?[\\d.,' ]*\\d ?(?:[-–:/x×] ?[\\d.,]+ ?)?" +
    "(?:\\p{L}{2,6}\\.?|[\\p{Ll}\\p{Sc}%])?(?: ?(?:/|per|pro|je|par|por) ?\\p{L}+)?$|^\\p{L}+ ?\\([\\d.,;: ]+\\)$",
  "u",
);
const DOTTED_DATE = /^\d{1,4}\.\d\d?\.\d{2,4}\b/;

function isValue(cell: Value): boolean {
  if (typeof cell !== "string") return true;
  if (DOTTED_DATE.test(cell)) return false;
  if (isYesOrNo(cell) || parseNumber(cell) !== undefined || isDuration(cell) || FIGURE.test(cell)) return true;
  return unitNamed(cell) !== undefined && durationUnitOf(cell) !== undefined;
}

/** A status or a kind of line that sets its row apart from the rest. */
const SETS_APART = new RegExp(
  "^(?:cancel|void|reject|draft|quot[ea]|obsolete|inactive|discontinued|blocked|deleted|phantom|credit|return|refund|" +
    "purchase$|transfer|adjustment|scrap|mto$|make to order|non-? ?stock|storn|gutschrift|retour|gesperrt|inaktiv|" +
    "auslauf|umlagerung|einkauf$|annule|avoir$|inacti[fv]|bloque|achat$|anulad|abono$|devolucion|obsolet|compra$)",
);
/** A column with more different words than this holds descriptions. */
const MOST_STATUSES = 12;

/** Whether a few words repeat down a column, and mark some of its rows as cancelled, returned, obsolete or the like. */
function holdsStatuses(range: Range, header: number, at: number): boolean {
  const words = new Set<Value>();
  for (let row = header + 1; row < range.length; row++)
    if (words.add(range[row][at]).size > MOST_STATUSES) return false;
  const isApart = (cell: Value): boolean =>
    typeof cell === "string" && cell !== range[header][at] && cell.length < 25 && SETS_APART.test(plainText(cell));
  return words.size > 1 && [...words].some(isApart);
}

export function contentOf(range: Range, header: number, at: number): Content {
  const cells = sampleOf(range, header, at).filter(
    (cell) => typeof cell !== "string" || isYesOrNo(cell) || !PLACEHOLDER.test(cell),
  );
  if (cells.length === 0) return "nothing";
  const currencies = new Set(cells.map((cell) => currencyOf(`${cell} 1`)));
  const mixesCurrencies = currencies.size > 1 && !currencies.has(undefined);
  const matters =
    mixesCurrencies || 2 * cells.filter(isValue).length >= cells.length || holdsStatuses(range, header, at);
  return matters ? "values" : "words";
}
