/** How a plan notices, and takes in, the rows that are added to the user's ranges. */
import { SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/address";
import { HISTORY } from "../engine/draft/draft";
import type { Problem } from "../engine/problem/problem";
import type { Setting } from "../engine/sheet/setting";
import { addressOf, partsOf, type Origin } from "../engine/terms/term";
import { contains, listTables, readRange, structuredReference, type Area, type Table } from "../excel";
import { count } from "../ui/count";
import type { Growth, StoredDraft } from "./format";
import type { Plan } from "./store";
import { originsOf } from "./stored-draft";

/** Rows or columns are looked at so many at a time, then twice as many. */
const FIRST_STEP = 32;

const endOf = ({ row, rowCount }: Area) => row + rowCount;
const part = ({ sheet, area }: Origin, change: Partial<Area>): Origin => ({ sheet, area: { ...area, ...change } });

async function filledIn(origin: Origin): Promise<boolean[][]> {
  const { values, formulas } = await readRange(addressOf(origin));
  return values.map((row, r) => row.map((value, c) => value !== "" || formulas[r][c] !== ""));
}

const countIn = async (origin: Origin) => (await filledIn(origin)).flat().filter(Boolean).length;

/** The row right below a range. */
export const below = (range: Origin): Origin =>
  part(range, { row: Math.min(endOf(range.area), SHEET_ROWS - 1), rowCount: 1 });

/** The cells of a range that the plan's formulas refer to. */
function usedIn(range: Origin, { inputs, items }: Problem): Origin[] {
  const terms = [
    ...Object.values(inputs).flatMap((input) => (input ? (input.forAll ?? input.term) : [])),
    items?.names ?? [],
  ].flat();
  return [...new Set(terms.flatMap(partsOf))].flatMap((term) =>
    term.kind === "given" &&
    term.origin?.sheet === range.sheet &&
    contains(range.area, term.origin.area) &&
    (term.origin.area.rowCount > 1 || range.area.rowCount < 3 || term.cells[0].length > 1)
      ? term.origin
      : [],
  );
}

/** For a plan about to be written: how each range can grow, and the cells that its sheet must watch for that. */
export async function watchRanges(
  stored: StoredDraft,
  problem: Problem,
  tables: readonly Table[],
): Promise<{ growth: Growth[]; edges: Setting["edges"] }> {
  const growth: Growth[] = [];
  const edges: Origin[] = [];
  for (const [name, selection] of Object.entries(stored.selections)) {
    if (selection.kind !== "range") continue;
    const range = originsOf(stored)[selection.range];
    const used = usedIn(range, problem);
    if (used.length === 0) continue;
    const { area } = range;
    const right = part(range, {
      row: area.row + Math.max(0, selection.headerRow),
      rowCount: 1,
      column: area.column + area.columnCount - 1,
      columnCount: 2,
    });
    const isSalesTable = name === HISTORY && stored.entries[HISTORY].form === "table";
    const growsRight = isSalesTable && right.area.column + 1 < SHEET_COLUMNS && !(await filledIn(right))[0][1];
    if (used.every((origin) => structuredReference(origin, tables))) {
      growth.push({ range: selection.range, down: "table", right: growsRight });
      continue;
    }
    growth.push({
      range: selection.range,
      down: (await countIn(below(range))) === 0 ? "open" : "closed",
      right: growsRight,
    });
    // Each edge has a row on both sides of the gap, so that Excel widens it when a row is inserted there.
    const column = { column: Math.min(...used.map((each) => each.area.column)), columnCount: 1 };
    const [first, last] = [
      Math.max(...used.map((each) => each.area.row)),
      Math.min(...used.map((each) => endOf(each.area) - 1)),
    ];
    edges.push(part(range, { ...column, row: last, rowCount: below(range).area.row - last + 1 }));
    if (first > area.row) edges.push(part(range, { ...column, row: first - 1, rowCount: 2 }));
    if (growsRight) edges.push(right);
  }
  const counted = [];
  for (const origin of edges) counted.push({ origin, filled: await countIn(origin) });
  return { growth, edges: counted };
}

/** How many lines follow one another, before one is empty. `look` tells that of `count` lines after `skipped`. */
async function runOf(most: number, look: (skipped: number, count: number) => Promise<boolean[]>): Promise<number> {
  for (let length = 0, step = FIRST_STEP; ; length += step, step = Math.min(2 * step, 8192)) {
    if (length >= most) return most;
    const gap = (await look(length, Math.min(step, most - length))).indexOf(false);
    if (gap >= 0) return length + gap;
  }
}

async function grown(
  range: Origin,
  { down, right }: Growth,
  next: Origin | undefined,
  tables: readonly Table[],
): Promise<Origin> {
  const { area } = range;
  const table =
    down === "table"
      ? tables.find(
          (each) => each.sheet === range.sheet && contains(each.area, { row: endOf(area) - 1, column: area.column }),
        )
      : undefined;
  let end = Math.max(
    endOf(area),
    table ? endOf(table.area) - Number(table.showTotals) : next?.sheet === range.sheet ? next.area.row : 0,
  );
  if (!table && down !== "closed") {
    const start = end;
    end += await runOf(SHEET_ROWS - start, async (skipped, rowCount) =>
      (await filledIn(part(range, { row: start + skipped, rowCount }))).map((row) => row.includes(true)),
    );
  }
  const left = area.column + area.columnCount;
  const gained = !right
    ? 0
    : await runOf(SHEET_COLUMNS - left, async (skipped, columnCount) => {
        const rows = await filledIn(
          part(range, { column: left + skipped, columnCount, rowCount: Math.min(area.rowCount, 10) }),
        );
        return rows[0].map((_, column) => rows.some((row) => row[column]));
      });
  return part(range, { rowCount: end - area.row, columnCount: area.columnCount + gained });
}

export interface Grown {
  /** Undefined if the range has been deleted. */
  readonly origin?: Origin;
  /** What a plain range has gained, which the plan's formulas leave out, such as "20 rows". */
  readonly gain?: string;
}

/** Where each of a plan's ranges is now, with whatever has been added at its end. */
export async function rangesOf({ stored, find }: Plan): Promise<Grown[]> {
  const tables = stored.growth.some(({ down }) => down === "table") ? await listTables() : [];
  const ranges: Grown[] = [];
  for (const at of stored.draft.ranges.keys()) {
    const [before, growth] = [find(`range${at}`), stored.growth.find(({ range }) => range === at)];
    if (!before || !growth) {
      ranges.push({ origin: before });
      continue;
    }
    const origin = await grown(before, growth, find(`below${at}`), tables);
    const [rows, columns] = [
      origin.area.rowCount - before.area.rowCount,
      origin.area.columnCount - before.area.columnCount,
    ];
    const gains = [rows > 0 && count(rows, "row"), columns > 0 && count(columns, "column")].filter(Boolean);
    ranges.push({ origin, gain: growth.down === "table" ? undefined : gains.join(" and ") || undefined });
  }
  return ranges;
}
