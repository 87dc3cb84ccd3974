/** Puts end to end the years of a history that has a row or a column for each. */
import { isBlank, type Range, type Value } from "../grid";
import { nameKey } from "../names";
import { filledOn, yearIn } from "./axis";
import type { Placement } from "./history";
import type { Layout } from "./layout";
import { asName } from "./items";
import { captionOf, isItemHeader, isPivotHeader } from "./words";

export interface Unstacked {
  /** A header row of periods with their years, and a row for each item. */
  readonly range: Range;
  /** Each item's first row in the layout, and the columns of one year. */
  readonly places: Pick<Placement, "items" | "periods">;
  readonly note: string;
}

const PREFIXES: Partial<Record<string, string>> = { week: "W", month: "M", quarter: "Q" };

/** The column that gives each row's year: the names themselves, or one headed Year. */
function yearColumn({ rows, header, names, items }: Layout): number | undefined {
  const headed = rows[header!].findIndex((cell) => captionOf(cell) === "year");
  return [names, headed].find(
    (column) => column !== undefined && items.every(({ row }) => yearIn(rows[row][column] ?? null)),
  );
}

/** Undefined unless the periods are weeks, months or quarters of no year, and an item has several years of them. */
export function unstacked(layout: Layout, name: string): Unstacked | undefined {
  const { rows, axis, names, items, periods, isDown } = layout;
  const prefix = PREFIXES[axis?.labels[0].scheme ?? ""];
  if (!axis || !prefix || axis.timeline.dates || items.length < 2) return undefined;
  const yearAt = yearColumn(layout);
  const isNumbered =
    names === yearAt &&
    isItemHeader(rows[layout.header!][names ?? 0]) &&
    !isPivotHeader(rows[layout.header!][names ?? 0]);
  if (yearAt === undefined || isNumbered) return undefined;

  const called = filledOn(
    items.map(({ row, name }) => (names === yearAt ? null : (name ?? rows[row][names ?? -1] ?? null))),
  );
  const byItem = new Map<string, { name: Value; years: Map<number, number> }>();
  items.forEach(({ row }, at) => {
    const key = nameKey(asName(called[at]) ?? "");
    const item = byItem.get(key) ?? { name: called[at], years: new Map() };
    byItem.set(key, item);
    item.years.set(yearIn(rows[row][yearAt])!, row);
  });
  const stacks = [...byItem.values()];
  if (stacks.length === items.length || stacks.reduce((count, { years }) => count + years.size, 0) < items.length)
    return undefined;

  // A financial year runs on into the next calendar year.
  const numberAt = new Map(axis.columns.map((column, at) => [column, axis.labels[at].value]));
  const named = periods.filter(({ column }) => numberAt.has(column));
  const first = numberAt.get(named[0].column)!;
  const years = [...new Set(stacks.flatMap((stack) => [...stack.years.keys()]))].sort((a, b) => a - b);
  const slots = years.flatMap((year) =>
    named.map(({ column }) => {
      const number = numberAt.get(column)!;
      const cells = stacks.map((stack) => rows[stack.years.get(year) ?? -1]?.[column] ?? null);
      return { header: `${year + Number(number < first)}-${prefix}${String(number).padStart(2, "0")}`, column, cells };
    }),
  );
  const used = slots.slice(0, slots.findLastIndex(({ cells }) => !cells.every(isBlank)) + 1);
  // Few years have a week 53.
  const kept = used.filter(({ header, cells }) => !header.endsWith("W53") || !cells.every(isBlank));
  if (kept.length < 2) return undefined;
  const ending =
    used.length < slots.length ? ` It is taken to end with ${kept[kept.length - 1].header}, as the rest is empty.` : "";
  return {
    range: [
      ["Item", ...kept.map(({ header }) => header)],
      ...stacks.map((stack, at) => [stack.name, ...kept.map(({ cells }) => cells[at])]),
    ],
    places: {
      items: stacks.map((stack) => Math.min(...stack.years.values())),
      periods: [...new Set(kept.map(({ column }) => column))].map((column) => [column]),
    },
    note: `${name} has a ${isDown ? "column" : "row"} for each year, and the years are put end to end.${ending}`,
  };
}
