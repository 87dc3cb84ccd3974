/**
 * What a workbook keeps of a plan. Workbooks outlive releases, so version 1 must be read for ever: a change that an
 * earlier release would misread needs a new version. docs/plans.md describes each part.
 */
import * as v from "valibot";
import { parseArea } from "../../workbook/address";
import { TIME_UNITS } from "../engine/time";

export const VERSION = 1;

const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const timeUnit = v.picklist(TIME_UNITS);
const address = v.pipe(
  v.string(),
  v.check((text) => parseArea(text) !== undefined),
);

const Source = v.variant("kind", [
  v.object({ kind: v.literal("typed"), text: v.string() }),
  v.object({ kind: v.literal("cells"), range: index }),
  v.object({ kind: v.picklist(["column", "beside"]), column: index }),
  /** Which of its fields an input takes is the wizard's business, and may change. */
  v.object({ kind: v.literal("forecast") }),
]);

const headerRow = v.pipe(v.number(), v.integer(), v.minValue(-1));

const Selection = v.variant("kind", [
  v.object({
    kind: v.literal("typed"),
    headerRow,
    cells: v.pipe(
      v.array(v.array(v.union([v.string(), v.number(), v.boolean()]))),
      v.check((rows) => rows[0]?.length > 0 && rows.every((row) => row.length === rows[0].length)),
    ),
    /** The names of a table's columns, in the order of `cells`. */
    columns: v.optional(v.array(v.string())),
  }),
  v.object({
    kind: v.literal("range"),
    range: index,
    headerRow,
    /** One for each column, by which it is found again. They are empty where there is no header. */
    headers: v.pipe(v.array(v.string()), v.minLength(1)),
    filters: v.array(v.object({ column: index, value: v.optional(v.union([v.string(), v.number()])) })),
  }),
]);

const optionalText = v.optional(v.string());

export const StoredDraft = v.pipe(
  v.object({
    period: timeUnit,
    entries: v.record(
      v.string(),
      v.object({ form: v.string(), unit: timeUnit, sources: v.record(v.string(), Source) }),
    ),
    selections: v.record(v.string(), Selection),
    /** Where the user's cells were when this was stored. */
    ranges: v.array(v.object({ sheet: v.string(), address })),
    item: v.pipe(index, v.minValue(1)),
    extras: v.array(v.string()),
    confirmed: v.array(v.string()),
    whatIf: v.object({ variable: optionalText, figure: optionalText, from: optionalText, to: optionalText }),
  }),
  v.check(({ entries, selections, ranges }) =>
    [...Object.values(selections), ...Object.values(entries).flatMap(({ sources }) => Object.values(sources))].every(
      (part) => !("range" in part) || part.range < ranges.length,
    ),
  ),
);

/** The part of the draft that some yellow cells stand for. `hash` is of the values that were written there. */
const Field = v.intersect([
  v.object({ hash: v.string() }),
  v.variant("kind", [
    v.object({ kind: v.literal("slot"), key: v.string(), slot: v.string(), isShare: v.boolean() }),
    v.object({ kind: v.picklist(["filter", "column"]), selection: v.string(), column: index }),
    v.object({ kind: v.literal("cells"), selection: v.string() }),
    v.object({ kind: v.literal("item") }),
  ]),
]);

/** An end at which one of the draft's ranges may gain rows or columns. */
const End = v.object({
  range: index,
  side: v.picklist(["below", "right"]),
  /** Nothing stood right beyond it, so whatever is entered there is new data. */
  isOpen: v.boolean(),
  /** The formulas refer to an Excel table by name, and take in what it gains there. */
  followsTable: v.boolean(),
});

/** What was written on one sheet, by which the user's own cells are told from it. */
const Marks = v.object({
  /** A hash by address. */
  cells: v.record(address, v.string()),
  /** For a list of values, a hash of each column's rows. */
  columns: v.optional(v.array(v.string())),
});

export const StoredOptions = v.object({ withWhatIf: v.boolean(), asValues: v.boolean(), units: v.string() });

const Plan = v.object({
  version: v.literal(VERSION),
  /** The id of the function that makes the wizard's plan. Unlike a title, it never changes. */
  wizard: v.string(),
  madeAt: v.pipe(v.string(), v.isoTimestamp()),
  /** Its sheets were being written again, and that has not ended. */
  isUnfinished: v.optional(v.boolean()),
  options: StoredOptions,
  draft: StoredDraft,
  fields: v.array(Field),
  ends: v.array(End),
  /** A hash of all that the draft's ranges held. */
  data: v.string(),
  main: Marks,
  lists: v.array(v.object({ analysis: v.string(), ...Marks.entries })),
});

export type StoredDraft = v.InferOutput<typeof StoredDraft>;
export type Field = v.InferOutput<typeof Field>;
export type End = v.InferOutput<typeof End>;
export type Marks = v.InferOutput<typeof Marks>;
export type StoredPlan = v.InferOutput<typeof Plan>;

/** Why a plan's settings cannot be used. Its sheets are none the worse for it. */
export class Unreadable extends Error {
  override readonly name = "Unreadable";

  constructor(readonly reason: "newer" | "damaged") {
    super(
      reason === "newer"
        ? "A newer Supply Planner made this plan. Update the add-in to edit it. Its sheet is unharmed."
        : "This plan's stored settings are damaged, so it cannot be edited. Its sheet is unharmed.",
    );
  }
}

/** Throws `Unreadable`. */
export function parsePlan(stored: unknown): StoredPlan {
  let data: unknown;
  try {
    data = typeof stored === "string" ? JSON.parse(stored) : stored;
  } catch {
    throw new Unreadable("damaged");
  }
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), data)) throw new Unreadable("newer");
  const parsed = v.safeParse(Plan, data);
  if (!parsed.success) throw new Unreadable("damaged");
  return parsed.output;
}

/** 32-bit FNV-1a of UTF-16 code units. `start` continues an earlier hash. */
export function fnv(text: string, start = 0x811c9dc5): number {
  let hash = start;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** A hash of rows of cells. Excel keeps 15 digits of a number, and may drop a carriage return. */
export function hashOf(rows: readonly (readonly unknown[])[]): string {
  const plain = (cell: unknown) =>
    typeof cell === "number"
      ? Number(cell.toPrecision(14))
      : typeof cell === "string"
        ? cell.replaceAll("\r", "")
        : cell;
  return rows.reduce<number>((hash, row) => fnv(JSON.stringify(row.map(plain)), hash), fnv("")).toString(36);
}
