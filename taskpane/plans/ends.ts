/** The ends at which the user's ranges may grow, as they are when a plan is written. growth.ts looks at them later. */
import { SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/address";
import { HISTORY } from "../engine/draft/draft";
import type { Problem } from "../engine/problem/problem";
import type { Setting } from "../engine/sheet/setting";
import { addressOf, partsOf, type Origin, type Term } from "../engine/terms/term";
import { contains, readRange, structuredReference, type Area, type Table } from "../excel";
import type { End, StoredDraft } from "./format";
import { originsOf } from "./stored-draft";

export type Side = End["side"];

/** Rows and columns are both called lines here. */
export const AXES = {
  below: { start: "row", count: "rowCount", limit: SHEET_ROWS },
  right: { start: "column", count: "columnCount", limit: SHEET_COLUMNS },
} as const;

/** The first line after an area. */
export const endOf = (area: Area, side: Side): number => area[AXES[side].start] + area[AXES[side].count];

/** A range, moved or stretched to these lines. */
export function linesOf({ sheet, area }: Origin, side: Side, start: number, count: number): Origin {
  return { sheet, area: { ...area, [AXES[side].start]: start, [AXES[side].count]: count } };
}

/** The line right beyond a range. */
export const beyond = (range: Origin, side: Side): Origin => linesOf(range, side, endOf(range.area, side), 1);

export async function filledIn(origin: Origin): Promise<boolean[][]> {
  const { values, formulas } = await readRange(addressOf(origin));
  return values.map((row, r) => row.map((value, c) => value !== "" || formulas[r][c] !== ""));
}

const countIn = async (origin: Origin) => (await filledIn(origin)).flat().filter(Boolean).length;

/** The parts of the user's ranges that the plan's formulas refer to. */
function usedBy({ inputs, items }: Problem): Origin[] {
  const terms = Object.values(inputs).flatMap((input): Term[] => (input ? [input.forAll ?? input.term] : []));
  return [...new Set([...terms, items?.names ?? []].flat().flatMap(partsOf))].flatMap((term) =>
    term.kind === "given" && term.origin ? term.origin : [],
  );
}

/** A list gains rows. Sales gain periods too, as columns if they lie across the sheet. One value gains nothing. */
function sidesOf(name: string | undefined, stored: StoredDraft, used: readonly Origin[], { items }: Problem): Side[] {
  const isWide = used.some(({ area }) => area.columnCount > 1);
  const isLong = used.some(({ area }) => area.rowCount > 1);
  if (name === undefined) return isLong ? ["below"] : isWide ? ["right"] : [];
  const form = stored.entries[name]?.form;
  if (name === HISTORY) return form === "table" ? ["below", "right"] : ["below"];
  if (form !== "history" || !isWide) return ["below"];
  return isLong || items ? ["below", "right"] : ["right"];
}

function followsTable(used: readonly Origin[], side: Side, tables: readonly Table[]): boolean {
  if (side === "below") return used.every((origin) => structuredReference(origin, tables));
  // Only a reference to all of a table's columns takes in another.
  const isWhole = (origin: Origin) => (table: Table) =>
    table.columns.length === origin.area.columnCount && structuredReference(origin, [table]);
  return used.some((origin) => tables.some(isWhole(origin)));
}

/**
 * Strips of cells that cross each place where new lines would go, so that Excel lengthens them when one is inserted.
 * They run along the names or the headers, which every line has.
 */
function gapsAt(range: Origin, side: Side, used: readonly Origin[], headerRow: number): Origin[] {
  const toEnd = (strip: Origin, from: number) => linesOf(strip, side, from, endOf(range.area, side) - from + 1);
  const first = Math.max(...used.map(({ area }) => area.row));
  const lasts = used.map(({ area }) => endOf(area, side) - 1);
  if (side === "right")
    return [toEnd(linesOf(range, "below", headerRow < 0 ? first : range.area.row + headerRow, 1), Math.max(...lasts))];
  const strip = linesOf(range, "right", Math.min(...used.map(({ area }) => area.column)), 1);
  return [toEnd(strip, Math.min(...lasts)), ...(first > range.area.row ? [linesOf(strip, side, first - 1, 2)] : [])];
}

export interface Watch {
  readonly ends: End[];
  /** The cells that the plan's sheet counts, to notice lines that it leaves out. */
  readonly edges: NonNullable<Setting["edges"]>;
  /** The filled rows that stand right below a range, without being a table's totals. */
  readonly leftOut: Origin[];
}

export async function watchEnds(stored: StoredDraft, problem: Problem, tables: readonly Table[]): Promise<Watch> {
  const [ends, edges, leftOut]: [End[], Watch["edges"][number][], Origin[]] = [[], [], []];
  const allUsed = usedBy(problem);
  for (const [at, range] of originsOf(stored).entries()) {
    const [name, { headerRow = -1 } = {}] =
      Object.entries(stored.selections).find(([, each]) => "range" in each && each.range === at) ?? [];
    const within = allUsed.filter(({ sheet, area }) => sheet === range.sheet && isWithin(area, range.area));
    // One cell of a long range is another input's.
    const used = within.filter(({ area }) => range.area.rowCount < 3 || area.rowCount * area.columnCount > 1);
    for (const side of used.length > 0 ? sidesOf(name, stored, used, problem) : []) {
      if (endOf(range.area, side) >= AXES[side].limit) continue;
      const isOpen = (await countIn(beyond(range, side))) === 0;
      const follows = followsTable(used, side, tables);
      ends.push({ range: at, side, isOpen, followsTable: follows });
      if (follows) continue;
      if (side === "below" && !isOpen) leftOut.push(beyond(range, side));
      for (const origin of gapsAt(range, side, used, headerRow)) edges.push({ origin, filled: await countIn(origin) });
    }
  }
  return { ends, edges, leftOut };
}

function isWithin(inner: Area, outer: Area): boolean {
  const last = { row: endOf(inner, "below") - 1, column: endOf(inner, "right") - 1 };
  return contains(outer, inner) && contains(outer, last);
}
