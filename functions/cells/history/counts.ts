/** A frequency table: values, and how often each occurred. */
import { isBlank, refuse, transposed, type Range, type Value } from "../grid";
import { decimalMarkOf } from "../number-text";
import { nonNegative, readNumber } from "../readers";
import { MOST_TITLE_ROWS } from "../headers";
import { hasTotalWord, isAmount, isItemHeader, isLabel, isPivotHeader, wordsOf } from "./words";

const COUNT = new RegExp(
  "^(?:n|nb|times|weights?|share|chance|anzahl|nombre|veces|effectifs?|recuento|conteo|%|" +
    "(?:no|number|nr|nb|nombre|numero) (?:of|de|d) .*|anzahl .*|how (?:often|many).*)$|" +
    "(?:^| )(?:counts?|freq\\w*|frecuencia|occurrences?|observations|prob\\w*|haufigkeit|wahrscheinlichkeit)(?: |$)",
);
/** Things that are counted only if the values beside them rise in order, as in "Demand | Days". */
const COUNTED =
  /^(?:days|weeks|months|periods|orders|deliveries|cases|tage|wochen|monate|jours|semaines|dias|semanas)$/;
const MEASURED =
  /\b(?:values?|demand[ae]?|sales|sold|units|qty|quantit[ye]|size|lead ?time|delay|wert|bedarf|menge|lieferzeit|valeur|ventes|delai|valor|ventas|cantidad|plazo)\b/;
/** A column that follows from the counts. */
const DERIVED = /%|percent|share|cumul|kumul|acumul|anteil|relativ/;

const isCountHeader = (cell: Value): boolean => COUNT.test(wordsOf(cell));

/** The columns of values and of counts, if a row is their header. */
function headersIn(cells: readonly Value[], below: Range): [number, number] | undefined {
  if (!cells.every(isLabel) || !cells.slice(2).every((cell) => DERIVED.test(wordsOf(cell)))) return undefined;
  const countAt = cells.slice(0, 2).findLastIndex(isCountHeader);
  if (countAt >= 0) return [1 - countAt, countAt];
  if (!COUNTED.test(wordsOf(cells[1])) || !MEASURED.test(wordsOf(cells[0]))) return undefined;
  const values = below.map(([value]) => value).filter((value) => typeof value === "number");
  const rises = values.length > 2 && values.every((value, at) => at === 0 || value > values[at - 1]);
  return rises ? [0, 1] : undefined;
}

export interface Counts {
  readonly values: readonly number[];
  readonly counts: readonly number[];
}

function countsDown(rows: Range, name: string): Counts | undefined {
  const header = rows
    .slice(0, MOST_TITLE_ROWS)
    .findLastIndex((cells, row) => cells.every(isLabel) && !rows.slice(0, row).some((above) => above.some(isAmount)));
  if (header < 0) return undefined;
  const lines = rows.slice(header + 1).filter((cells) => !cells.every(isBlank) && !cells.some(hasTotalWord));
  const found = headersIn(rows[header], lines);
  if (!found) return undefined;
  // Excel's histogram ends with a row "More".
  const body = lines.filter((cells) => !(isLabel(cells[found[0]]) && isBlank(cells[found[1]])));
  const [values, counts] = found.map((at) => body.map((cells) => cells[at]));
  const title = rows[header][found[0]];
  const isItemList = isItemHeader(title) && !isPivotHeader(title);
  if (isItemList || !values.some(isAmount) || values.some((cell) => typeof cell === "number" && cell > FIRST_DATE))
    return undefined;
  const [valueMark, countMark] = [values, counts].map(decimalMarkOf);
  const table = {
    values: values.map((cell) => readNumber(cell, `${name}: a value`, valueMark)),
    counts: counts.map((cell) => nonNegative.read(cell, `${name}: a count`, countMark)),
  };
  if (table.counts.every((count) => count === 0)) throw refuse(`${name}: every count`, 0, "above 0 for some value");
  return table;
}

/** Values above this beside a "Count" are dates, and the counts are sales. */
const FIRST_DATE = 36_526;

const MOST_COLUMNS = 4;

/** Undefined unless the range has a column or row of values, and one that is headed as counts. */
export function countsIn(range: Range, name: string): Counts | undefined {
  const isAcross = range.length === 2 && range[0].length > 2 && range.every(([cell]) => isLabel(cell));
  const rows = isAcross ? transposed(range) : range;
  return rows[0].length >= 2 && rows[0].length <= MOST_COLUMNS ? countsDown(rows, name) : undefined;
}
