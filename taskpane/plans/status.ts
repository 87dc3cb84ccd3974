/** Whether a plan's sheets are up to date. */
import type { Origin } from "../engine/terms/term";
import { readAreas, whenRecalculated } from "../excel";
import { hashOfField } from "./fields";
import { rangesOf } from "./growth";
import { hashOfData, readFields, readRanges } from "./read-plan";
import { listSheetsOf, type Plan } from "./store";

export interface Status {
  /**
   * "grown": it leaves out rows or columns. "stale": its values are out of date, or its data is gone. "reworded": its
   * formulas are right, but its sentences and chart are of earlier figures.
   */
  readonly state: "current" | "reworded" | "stale" | "grown";
  readonly message?: string;
}

/** Data of more cells than this is not read again at each look. */
const MANY_CELLS = 100_000;

const passes = async ({ find }: Plan, check: "check" | "rows") => (await readAreas([find(check)]))[0]?.[0][0] !== false;

/**
 * It reads a few cells, and for a plan of values all of its data. `known` remembers, by plan, whether large data was
 * found unchanged. The sheet's own check goes on watching that.
 */
export async function statusOf(plan: Plan, known: Map<string, boolean>, signal?: AbortSignal): Promise<Status> {
  if (plan.stored.isUnfinished) return { state: "stale", message: "Its last update did not finish. Refresh it." };
  if (Object.values(listSheetsOf(plan)).includes(undefined))
    return { state: "stale", message: "The sheet with its list has been deleted. Refresh makes it again." };
  const ranges = await rangesOf(plan);
  const origins = ranges.flatMap(({ origin }) => origin ?? []);
  if (origins.length < ranges.length)
    return { state: "stale", message: "Some of its data is no longer in the workbook. Edit it to select other cells." };
  const gains = ranges.flatMap(({ origin, gain }) => (gain ? `${gain} added to your data on "${origin?.sheet}"` : []));
  if (gains.length > 0) return { state: "grown", message: `It leaves out ${gains.join(", and ")}.` };

  const { asValues } = plan.stored.options;
  // A check fails for as long as the formulas that it reads are busy.
  if (!asValues && !(await passes(plan, "check"))) await whenRecalculated(signal);
  if (!(await passes(plan, "rows")))
    return { state: "grown", message: "It leaves out rows or columns that were added to your data." };
  const isAsWritten = await passes(plan, "check");
  if (!asValues && !isAsWritten)
    return { state: "reworded", message: "Its figures have changed since its words and chart were written." };
  if (asValues && !(isAsWritten && (await hasSameInputs(plan, origins, known, signal))))
    return { state: "stale", message: "Its inputs have changed since its values were made." };
  return { state: "current" };
}

async function hasSameInputs(plan: Plan, origins: Origin[], known: Map<string, boolean>, signal?: AbortSignal) {
  const { fields, data, madeAt } = plan.stored;
  const grids = await readFields(plan);
  if (fields.some(({ hash }, at) => grids[at] && hashOfField(grids[at]) !== hash)) return false;
  const isLarge = origins.reduce((sum, { area }) => sum + area.rowCount * area.columnCount, 0) > MANY_CELLS;
  const key = plan.id + madeAt;
  if (!isLarge || !known.has(key)) known.set(key, hashOfData(await readRanges(origins, signal)) === data);
  return known.get(key);
}
