/** Finds the series of observations in a range, for FIT and DIST. */
import { InputError } from "../../../src/shared/input-error";
import { isDuration, readDurations } from "../durations";
import { checkLimit, refuse, showValue, toList, type Range, type Value } from "../grid";
import { allOf } from "../names";
import { plainColumns } from "./columns";
import { countsIn, type Counts } from "./counts";
import { layoutOf, notesOnLayout, type Layout } from "./layout";
import { amountOf } from "./totals";
import { isLabel, wordsOf } from "./words";

const MOST_OBSERVATIONS = 1_000_000;

/** A series: the cells of a row, and the columns among them that hold observations, oldest first. */
export interface Series {
  readonly cells: readonly Value[];
  readonly columns: readonly number[];
  readonly note?: string;
  /** How many remarks stand before the first number, besides a title. */
  readonly remarks?: number;
  /** Its title or its cells speak of time, so that a negative value is no return. */
  readonly isDuration?: boolean;
}

export function checkSize(range: Range, name: string): void {
  if (range.length * range[0].length <= MOST_OBSERVATIONS) return;
  let filled = 0;
  for (const row of range) for (const cell of row) if (cell !== null) filled++;
  // The title of a full column is no observation.
  checkLimit(name, filled - Number(isLabel(range[0][0])), MOST_OBSERVATIONS, "observations");
}

export const noNumbers = (name: string): InputError =>
  new InputError(`${name} has no numbers, but must have at least one.`);

const DURATION = /\b(?:lead ?time|lt|delay|transit|duration|days|\w*(?:zeit|dauer)|delai|duree|plazo|retraso)\b/;

const SALES = /\b(?:sales|sold|demand|absatz|bedarf|ventes|demande|ventas|demanda)\b/;

/** A list of values as one series, without the text in front. The first such text is its title. */
function listed(cells: readonly Value[], guesses: string[]): Series {
  const columns = plainColumns([cells], undefined, guesses);
  const before = cells.slice(0, columns[0]).filter(isLabel);
  const remarks = before.filter((text, at) => at > 0 || /^[\d.,]+ /.test(text)).length;
  const speaksOfTime = (words: string): boolean => DURATION.test(words) && !SALES.test(words);
  return { cells, columns, remarks, isDuration: before.map(wordsOf).some(speaksOfTime) };
}

/** The same for FIT, which has notes, and so takes durations with their units. */
function listedWithUnits(given: readonly Value[], guesses: string[]): Series {
  const { cells, units } = readDurations(given);
  // "3M" in front of plain numbers is a name.
  if (units.length === 0 || !given.some((cell, at) => at > 0 && isDuration(cell))) return listed(given, guesses);
  const named = units.map((unit) => `${unit}s`);
  guesses.push(
    units.length > 1
      ? `mixes ${allOf(named)}, so it is converted to ${named[0]}.`
      : `is in ${named[0]}, and so is the result.`,
  );
  return { ...listed(cells, guesses), isDuration: true };
}

const isList = (range: Range): boolean => range.length === 1 || range[0].length === 1;

/** A block has a series for each row given, with none for a header or a total; or one for each item down the page. */
function seriesOf({ rows, isDown, items, periods }: Layout): (Series | undefined)[] {
  const columns = periods.map(({ column }) => column);
  const series = new Array<Series | undefined>(isDown ? items.length : rows.length).fill(undefined);
  items.forEach(({ row, note }, at) => (series[isDown ? at : row] = { cells: rows[row], columns, note }));
  return series;
}

const COULD_BE_COUNTS = "could be values and their counts. If so, head its columns Value and Count";

/** Two columns, of which only the first rises all the way, are values and counts, or labels and values. */
function isPairing({ rows, header, items, periods }: Layout): boolean {
  const rises = ({ column }: Layout["periods"][number]) =>
    items.every(({ row }, at) => at === 0 || amountOf(rows[row][column]) > amountOf(rows[items[at - 1].row][column]));
  return (
    periods.length === 2 && items.length > (header === undefined ? 3 : 2) && rises(periods[0]) && !rises(periods[1])
  );
}

/** Each value as many times as it occurred. */
function spelledOut({ values, counts }: Counts, name: string): Series {
  const fraction = counts.find((count) => !Number.isInteger(count));
  if (fraction !== undefined)
    throw refuse(`${name}: a count`, fraction, 'a whole number; DIST with the family "empirical" takes chances');
  checkLimit(
    name,
    counts.reduce((sum, count) => sum + count),
    MOST_OBSERVATIONS,
    "observations",
  );
  const negative = values.find((value) => value < 0);
  if (negative !== undefined) throw refuse(`${name}: a value`, negative, "0 or more");
  const cells = values.flatMap((value, at) => new Array<number>(counts[at]).fill(value));
  return { cells, columns: cells.map((_, at) => at), note: "Read as a table of values and their counts." };
}

/** What FIT says of periods that are repeated or missing. Days without sales are often left out. */
function remarkOnPeriods({ axis, periods }: Layout): string | undefined {
  if (!axis || axis.timeline.unit === "day") return undefined;
  if (new Set(periods.map(({ step }) => step)).size < periods.length)
    return "has a repeated period, and each of its cells counts as an observation.";
  if (periods[periods.length - 1].step < periods.length) return undefined;
  return "has periods missing, which are skipped. If they had no sales, add them with 0.";
}

function seriesInBlock(layout: Layout, remarks: string[]): (Series | undefined)[] {
  const { axis, header, items, periods, rows } = layout;
  if (!axis && header !== undefined && periods.length === 1 && items.length > 1) {
    const values = [header, ...items.map(({ row }) => row)].map((row) => rows[row][periods[0].column]);
    remarks.push(`has one column of values, ${showValue(values[0])}, which is read as one series.`);
    return [listedWithUnits(values, remarks)];
  }
  const remark = !axis && isPairing(layout) ? `${COULD_BE_COUNTS}.` : remarkOnPeriods(layout);
  if (remark) remarks.push(remark);
  return seriesOf(layout);
}

/** The series of FIT's result rows. */
export function seriesIn(range: Range, name: string, note: (text: string) => void): (Series | undefined)[] {
  checkSize(range, name);
  const counts = countsIn(range, name);
  if (counts) return [spelledOut(counts, name)];
  const layout = isList(range) ? undefined : layoutOf(range, name);
  if (layout?.items.length === 0) throw noNumbers(name);
  const remarks: string[] = [];
  const series = layout ? seriesInBlock(layout, remarks) : [listedWithUnits(toList(range, name), remarks)];
  for (const text of layout ? notesOnLayout(layout, name) : []) note(text);
  for (const text of remarks) note(`${name} ${text}`);
  return series;
}

/** The series to pool. With no notes to report a guess in, it is refused. */
export function seriesToPool(range: Range, name: string): { series: Series[]; areSales: boolean } {
  const doubt = (what: string) =>
    new InputError(`${name} ${what}, but must hold only the observations. Select just those.`);
  if (isList(range)) {
    const guesses: string[] = [];
    const series = listed(toList(range, name), guesses);
    if (guesses.length > 0)
      throw doubt("seems to start with an item number, a year or a price, or to end with a total");
    return { series: [series], areSales: false };
  }
  const layout = layoutOf(range, name);
  const { axis, header, items, passedOver, remarks } = layout;
  if (!axis && isPairing(layout))
    throw new InputError(`${name} ${COULD_BE_COUNTS}; if not, select only the observations.`);
  if (!axis && passedOver.length > 0) throw doubt(`has numbers under ${passedOver[0]} and other headers`);
  if (header === undefined && remarks.length > 0)
    throw doubt("seems to have item numbers, prices, period numbers or totals at its edge");
  if (items.some(({ isSum }) => isSum)) throw doubt("has a row that looks like a total");
  return { series: seriesOf(layout).filter((series) => series !== undefined), areSales: axis !== undefined };
}
