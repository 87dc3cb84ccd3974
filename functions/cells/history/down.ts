/** Which columns hold sales when periods run down the page. The range is transposed, so each is a row here. */
import { InputError, showNumber } from "../../../src/shared/input-error";
import { isBlank, showValue, type Range, type Value } from "../grid";
import { yearIn } from "./axis";
import type { Header } from "./header";
import { captionOf, isAmount, isItemHeader, isLabel, isLocationHeader, isMeasure } from "./words";

export interface SeriesDown {
  readonly rows: readonly number[];
  /** The titles of other columns of numbers. */
  readonly passedOver: readonly string[];
  /** The item that a column names on every line. */
  readonly soleItem: Value;
}

type Kind = "numbers" | "item" | "mixed items" | "other";

function kindOf(
  titles: readonly Value[],
  cells: readonly Value[],
  isBeforePeriods: boolean,
  hasRepeats: boolean,
): Kind {
  const filled = cells.filter((cell) => !isBlank(cell));
  if (filled.length === 0) return !isBeforePeriods && !titles.every(isBlank) ? "numbers" : "other";
  const distinct = new Set(filled).size;
  const isWorded = filled.some(isLabel) && !filled.some(isAmount);
  const namesItems = titles.some(isItemHeader);
  const isKey =
    namesItems || (isWorded && (titles.some(isLocationHeader) || (hasRepeats && filled.length === cells.length)));
  if (isKey && distinct > 1 && (distinct < filled.length || hasRepeats)) return "mixed items";
  if (namesItems && distinct === 1) return "item";
  return isWorded || (isBeforePeriods && (filled.every(yearIn) || titles.some(captionOf))) ? "other" : "numbers";
}

/** Throws an InputError for a list with a line for each sale, whose items would otherwise be added together. */
export function seriesDown(rows: Range, { axis, headerRows }: Header, name: string): SeriesDown {
  const { columns, timeline } = axis;
  const hasRepeats = new Set(timeline.steps).size < columns.length;
  const titles = (row: number) => rows[row].slice(0, columns[0]);
  const kinds = rows.map((cells, row) =>
    headerRows.includes(row)
      ? "other"
      : kindOf(
          titles(row),
          columns.map((column) => cells[column]),
          row < headerRows[0],
          hasRepeats,
        ),
  );
  const numeric = kinds.flatMap((kind, row) => (kind === "numbers" ? row : []));
  if (kinds.includes("mixed items"))
    throw new InputError(
      `${name} has a line for each sale, but must have a row or column for each item. Use HISTORY to make one.`,
    );

  const narrowed = (list: number[], test: (row: number) => boolean) => (list.some(test) ? list.filter(test) : list);
  const afterPeriods = narrowed(numeric, (row) => row > headerRows[0]);
  const sales = new Set(narrowed(afterPeriods, (row) => !titles(row).some(isMeasure)));
  const titleOf = (row: number): string => {
    const title = titles(row).findLast(isLabel);
    return title ? showValue(title) : `column ${showNumber(row + 1)}`;
  };
  return {
    rows: [...sales],
    passedOver: numeric.filter((row) => !sales.has(row)).map(titleOf),
    soleItem: rows[kinds.indexOf("item")]?.[columns[0]] ?? null,
  };
}
