/** A problem is a wizard's inputs as terms in the plan's time unit, from a draft or from a formula on the sheet. */
import type { CellLocation } from "../../excel";
import type { ItemSales } from "../description";
import { OMITTED, type Grid, type Term, type Value } from "../terms/term";
import type { Measure } from "../measures";
import type { Period } from "../time";

/** A labelled row among the sheet's inputs. */
export interface InputLine {
  readonly label: string;
  /** Typed values become cells to type in. Anything else becomes a formula. */
  readonly term: Term;
  readonly measure: Measure;
  readonly unit: string;
  /** The same in the plan's time unit, if that differs. */
  readonly converted?: Term;
  /** Long text, or a list, which takes the width of the page. */
  readonly shape?: "text" | "list";
  /** The `mistakeKey` of the slot that it shows, by which Edit takes a new value back from the sheet. */
  readonly place?: string;
  /** The same for a filter's value: the selection's cells, and the column. */
  readonly filter?: { readonly cells: Grid; readonly column: number };
  /** It still has the example's value, among the user's own data. */
  readonly isExample?: boolean;
}

/** Something that a what-if can vary. */
export interface Variable {
  readonly key: string;
  readonly label: string;
  readonly measure: Measure;
  readonly unit: string;
  readonly term: Term;
  /** The trial values multiply the term, as they must for a distribution or a column, rather than replace it. */
  readonly scales?: boolean;
  /** The trial values are multiples of this. */
  readonly step?: number;
  readonly trials?: readonly [number, number];
}

/** A table, as the sheet must lay it out. */
export interface TableLayout {
  /** Where its rows come from, if they were not typed. */
  readonly address?: string;
  readonly rowCount: number;
  /** The most rows that another value of a filter could give. */
  readonly unfiltered?: number;
  /** One for each column that the function gets. */
  readonly columns: readonly TableColumn[];
  /** The table itself, if the input's term is made from it. */
  readonly term?: Term;
  /** The columns as they were typed, or as they stand in the user's range. */
  readonly typed: readonly TableColumn[];
}

export interface TableColumn {
  readonly header: string;
  /** Its place in the selection, if it comes straight from there. */
  readonly column?: number;
  readonly term: Term;
  readonly measure: Measure;
  readonly unit: string;
}

/** A cell of the user's own, with what the form calls it. */
export interface InputCell {
  readonly label: string;
  readonly at: CellLocation;
}

export interface Resolved {
  readonly label: string;
  /** With an item list, the value for the chosen item. */
  readonly term: Term;
  /** What the functions get in its place, if it is left out. */
  readonly fallback?: Term;
  /** The column for all the items of a list, if they do not share one value. */
  readonly forAll?: Term;
  readonly measure?: Measure;
  /** A table or a history that still has the example's rows, among the user's own data. */
  readonly isExample?: boolean;
  readonly lines: readonly InputLine[];
  readonly variables: readonly Variable[];
  readonly table?: TableLayout;
  /** The cell that gives its value: for the item at a position, or for a table's row and column. */
  locate?(where: { position?: number; name?: string; header?: string }): InputCell | undefined;
  /** By `mistakeKey`. While there are any, `term` means nothing. */
  readonly mistakes: Readonly<Record<string, string>>;
}

/** An input that is left out, or whose mistakes keep it from having a value. */
export function leftOut(label: string, mistakes: Resolved["mistakes"] = {}): Resolved {
  return { label, term: OMITTED, lines: [], variables: [], mistakes };
}

export interface ItemList {
  readonly count: number;
  /** The most rows that another value of a filter could give. */
  readonly unfiltered?: number;
  /** A column of names, or of row numbers where there are none. */
  readonly names: Term;
  /** The same as they are now, where a draft says so. */
  readonly values?: readonly Value[];
  /** The position of the item that is explained, from 1. */
  readonly position: number;
  /** The same as a term, which a sheet offers as an input. */
  readonly chosen: Term;
  readonly address?: string;
  /** The filters' values. */
  readonly lines: readonly InputLine[];
}

/** A block of formulas or sales that stands on the sheet once, for other formulas to refer to. */
export interface Working {
  readonly title: string;
  /** A call that spills, or the example's sales table. */
  readonly term: Term;
  /** Above the block, unless it has its own. */
  readonly headers?: readonly string[];
}

export interface ProblemHistory {
  readonly period: Period;
  /** The item that is explained. Undefined if the history serves a table. */
  readonly item?: ItemSales;
  /** A note of the functions that the form has dealt with. */
  readonly told?: string;
  salesOf(name: Value): ItemSales;
  /** The items that can be planned, and those among them that the history lacks. */
  readonly names: readonly Value[];
  readonly missing: readonly Value[];
  /** How many of the history's items are not among them. */
  readonly unlisted: number;
  /** FORECAST's word for each item of the list, if any input comes from it. */
  readonly patterns?: Term;
  /** For each item of the list, whether its demand comes from the forecast and is 0. */
  readonly unsold?: Term;
  /** The last may grow wider with time. */
  readonly workings: readonly Working[];
}

/** An example value that stands among the user's data. */
export interface Example {
  /** Its `mistakeKey`. */
  readonly place: string;
  /** The input that it belongs to. */
  readonly input: string;
  readonly label: string;
  /** Such as "720 per batch". Empty for a table. */
  readonly value: string;
  /** It is the time unit of a column whose header names none. */
  readonly isUnit?: boolean;
}

/** A column of the user's range that fills no input. */
export interface UnusedColumn {
  readonly header: string;
  /** Unlike a description, it may be something that the plan should allow for. */
  readonly hasFigures: boolean;
}

export interface Problem {
  readonly period: Period;
  readonly inputs: Readonly<Record<string, Resolved | undefined>>;
  readonly items?: ItemList;
  /** Where the item that is explained, or that is planned alone, stands in its list, from 1. */
  readonly position?: number;
  readonly history?: ProblemHistory;
  /** Those of the plan and of the extras that are turned on. Their lines are marked `isExample`. */
  readonly examples?: readonly Example[];
  /** By the name of a table, `ITEMS` or `HISTORY`. */
  readonly unused?: Readonly<Record<string, readonly UnusedColumn[] | undefined>>;
}

/** Names the field that a mistake shows beside. */
export function mistakeKey(entryKey: string, slot = ""): string {
  return `${entryKey}:${slot}`;
}
