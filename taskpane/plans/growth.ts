/** Finds the rows and columns that the user's ranges have gained since a plan was written. */
import { counted } from "../../functions/cells";
import type { Origin } from "../engine/terms/term";
import { contains, listTables, type Table } from "../excel";
import { AXES, endOf, filledIn, linesOf, type Side } from "./ends";
import type { End } from "./format";
import type { Plan } from "./store";

/** Lines are looked at so many at a time, then twice as many. */
const FIRST_STEP = 32;
const LONGEST_STEP = 8192;
/** A new period has a header, or sales in one of the first rows. */
const TOP_ROWS = 60;

/** Whether each of these lines holds anything, along a range. */
async function areFilled(range: Origin, side: Side, start: number, length: number): Promise<boolean[]> {
  if (side === "below") return (await filledIn(linesOf(range, side, start, length))).map((row) => row.includes(true));
  const top = linesOf(range, "below", range.area.row, Math.min(range.area.rowCount, TOP_ROWS));
  const rows = await filledIn(linesOf(top, side, start, length));
  return rows[0].map((_, column) => rows.some((row) => row[column]));
}

/** The first empty line from `start` on. */
export async function firstEmpty(range: Origin, side: Side, start: number): Promise<number> {
  const { limit } = AXES[side];
  for (let at = start, step = FIRST_STEP; at < limit; at += step, step = Math.min(2 * step, LONGEST_STEP)) {
    const gap = (await areFilled(range, side, at, Math.min(step, limit - at))).indexOf(false);
    if (gap >= 0) return at + gap;
  }
  return limit;
}

/**
 * Where a range's data ends now, and where the plan's formulas do. `next` is the line that was right beyond the range.
 * Whatever stands before it has been inserted.
 */
async function reach(range: Origin, end: End, next: Origin | undefined, tables: readonly Table[]) {
  const { side } = end;
  const table = tables.find(
    ({ sheet, area }) => end.followsTable && sheet === range.sheet && contains(area, range.area),
  );
  const hasTotals = side === "below" && table?.showTotals === true;
  const planned = Math.max(endOf(range.area, side), table ? endOf(table.area, side) - Number(hasTotals) : 0);
  // The range may have been cut, and pasted elsewhere without that line.
  const across = AXES[side === "below" ? "right" : "below"].start;
  const isInLine = next?.sheet === range.sheet && next.area[across] === range.area[across];
  const inserted = Math.max(planned, isInLine ? next.area[AXES[side].start] : 0);
  const appended = end.isOpen && !hasTotals ? await firstEmpty(range, side, inserted) : inserted;
  if (appended > inserted || inserted === planned) return { planned, data: appended };
  const filled = await areFilled(range, side, planned, inserted - planned);
  return { planned, data: planned + filled.lastIndexOf(true) + 1 };
}

export interface Grown {
  /** Undefined if the range has been deleted. */
  readonly origin?: Origin;
  /** What the plan's formulas leave out of it, such as "20 rows". */
  readonly gain?: string;
}

/** Where each of a plan's ranges is now, with whatever has been added at its ends. */
export async function rangesOf({ stored, find }: Plan): Promise<Grown[]> {
  const tables = stored.ends.some(({ followsTable }) => followsTable) ? await listTables() : [];
  const ranges: Grown[] = [];
  for (const at of stored.draft.ranges.keys()) {
    let origin = find(`range${at}`);
    const gains: string[] = [];
    for (const end of stored.ends) {
      if (!origin || end.range !== at) continue;
      const { side } = end;
      const { planned, data } = await reach(origin, end, find(`${side}${at}`), tables);
      const start = origin.area[AXES[side].start];
      origin = linesOf(origin, side, start, data - start);
      if (data > planned) gains.push(counted(data - planned, AXES[side].start));
    }
    ranges.push({ origin, gain: gains.join(" and ") || undefined });
  }
  return ranges;
}
