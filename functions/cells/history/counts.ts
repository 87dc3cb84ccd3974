/** A frequency table: values, and how often each occurred. */
import { isBlank, refuse, type Range, type Value } from "../grid";
import { decimalMarkOf } from "../number-text";
import { nonNegative, readNumber } from "../readers";
import { MOST_TITLE_ROWS, transposed } from "./header";
import { hasTotalWord, isAmount, isItemHeader, isLabel, wordsOf } from "./words";

const COUNT =
  /^(?:n|times|weights?|share|chance|anzahl|nombre|veces|effectifs?|recuento|conteo|%|(?:no|number|nr) of .*|how (?:often|many).*)$|(?:^| )(?:counts?|freq\w*|frecuencia|occurrences?|observations|prob\w*|haufigkeit|wahrscheinlichkeit)(?: |$)/;

const isCountHeader = (cell: Value): boolean => COUNT.test(wordsOf(cell));

export interface Counts {
  readonly values: readonly number[];
  readonly counts: readonly number[];
}

function countsDown(rows: Range, name: string): Counts | undefined {
  const header = rows
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((cells) => cells.length === 2 && cells.every(isLabel) && cells.some(isCountHeader));
  if (header < 0 || rows.slice(0, header).some((cells) => cells.some(isAmount))) return undefined;
  const countAt = rows[header].findLastIndex(isCountHeader);
  const body = rows.slice(header + 1).filter((cells) => !cells.every(isBlank) && !cells.some(hasTotalWord));
  const [values, counts] = [1 - countAt, countAt].map((at) => body.map((cells) => cells[at]));
  const isItemList =
    isItemHeader(rows[header][1 - countAt]) && !/^row labels$/i.test(String(rows[header][1 - countAt]));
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

/** Undefined unless the range is two columns, or two rows, one of which is headed as counts. */
export function countsIn(range: Range, name: string): Counts | undefined {
  if (range[0].length === 2) return countsDown(range, name);
  return range.length === 2 && range.every(([cell]) => isLabel(cell)) ? countsDown(transposed(range), name) : undefined;
}
