/** A stored plan as a draft again, and whether its sheets are up to date. */
import type { Draft } from "../engine/draft/draft";
import { addressOf, showAddress, type Grid, type Origin } from "../engine/terms/term";
import { ExcelError, readAreas, readRange } from "../excel";
import { hashOfField, withFields } from "./fields";
import { hashOf } from "./format";
import { rangesOf, type Grown } from "./growth";
import type { Plan } from "./store";
import { unpackDraft, type Range } from "./stored-draft";

export interface Reopened {
  readonly draft: Draft;
  /** What the user must choose afresh. */
  readonly losses: readonly string[];
  /** The rows and columns that the draft has taken in. */
  readonly gains: readonly string[];
  /** A hash of each field's cells, as the draft has them. */
  readonly seen: readonly (string | undefined)[];
}

/** The cells of each range that can still be read. */
export async function readRanges(
  origins: readonly (Origin | undefined)[],
  signal?: AbortSignal,
): Promise<(Range | undefined)[]> {
  const ranges: (Range | undefined)[] = [];
  const unlessGone = (error: unknown) =>
    error instanceof ExcelError && error.reason === "reference" ? undefined : Promise.reject(error);
  for (const origin of origins) {
    signal?.throwIfAborted();
    const data = origin && (await readRange(addressOf(origin)).catch(unlessGone));
    ranges.push(origin && data && { origin, cells: data.values });
  }
  return ranges;
}

export const hashOfData = (ranges: readonly (Range | undefined)[]): string =>
  hashOf([ranges.map((range) => hashOf(range?.cells ?? []))]);

export function readFields({ stored, find }: Plan): Promise<(Grid | undefined)[]> {
  return readAreas(stored.fields.map((_, at) => find(`field${at}`)));
}

export async function reopen(plan: Plan, signal?: AbortSignal): Promise<Reopened> {
  const { wizard, stored } = plan;
  const [grown, grids] = [await rangesOf(plan), await readFields(plan)];
  const ranges = await readRanges(
    grown.map(({ origin }) => origin),
    signal,
  );
  const { draft, losses } = unpackDraft(wizard, withFields(stored.draft, stored.fields, grids), ranges);
  return {
    draft,
    losses,
    gains: grown.flatMap(({ origin, gain }) =>
      origin && gain ? `The plan takes in ${gain} more: ${showAddress(origin)}.` : [],
    ),
    seen: grids.map((cells) => cells && hashOfField(cells)),
  };
}

export interface Status {
  /** "grown" if rows are left out. "changed" if values are out of date, or a live plan's words are. */
  readonly state: "current" | "changed" | "grown";
  readonly message?: string;
}

/** Data of more cells than this is not read again at each look. */
const MANY_CELLS = 100_000;

/**
 * It reads a few cells, and for a plan of values all of its data. `known` remembers, by plan, whether large data was
 * found unchanged. The sheet's own check goes on watching that.
 */
export async function statusOf(plan: Plan, known: Map<string, boolean>, signal?: AbortSignal): Promise<Status> {
  const { options, data, madeAt } = plan.stored;
  const grown: Grown[] = await rangesOf(plan);
  const [check, rows] = (await readAreas([plan.find("check"), plan.find("rows")])).map((cells) => cells?.[0][0]);
  const gain = grown.find((each) => each.gain);
  if (gain?.origin)
    return { state: "grown", message: `It leaves out ${gain.gain} added to your data on "${gain.origin.sheet}".` };
  if (rows === false) return { state: "grown", message: "It leaves out rows that were added to your data." };
  if (grown.some(({ origin }) => !origin))
    return { state: "changed", message: "Some of its data is no longer in the workbook." };
  if (!options.asValues)
    return check === false
      ? { state: "changed", message: "Its figures have changed since its words and chart were written." }
      : { state: "current" };

  const fields = await readFields(plan);
  const origins = grown.flatMap(({ origin }) => origin ?? []);
  const hasSameData = async () => {
    const isLarge = origins.reduce((sum, { area }) => sum + area.rowCount * area.columnCount, 0) > MANY_CELLS;
    if (!isLarge || !known.has(plan.id + madeAt))
      known.set(plan.id + madeAt, hashOfData(await readRanges(origins, signal)) === data);
    return known.get(plan.id + madeAt);
  };
  const isSame =
    check !== false &&
    plan.stored.fields.every(({ hash }, at) => !fields[at] || hashOfField(fields[at]) === hash) &&
    (await hasSameData());
  return isSame
    ? { state: "current" }
    : { state: "changed", message: "Its inputs have changed since its values were made." };
}
