/** What the engine hands to a wizard's sentences and charts, once an analysis is solved. */
import type { CellLocation } from "../../excel";
import type { Measure } from "../measures";
import type { Evaluate } from "../terms/evaluate";
import type { Grid, Value } from "../terms/term";
import type { Period } from "../time";

export type Row = Readonly<Record<string, Value>>;

export interface ItemMessage {
  readonly name: string;
  readonly message: string;
  /** The user's own cell that is at fault. */
  readonly cell?: CellLocation;
}

/** The past sales of the item that is explained. */
export interface ItemSales {
  readonly name: string;
  /** Its row in a result for the whole history, or -1 if the history lacks it. */
  readonly index: number;
  readonly period: Period;
  /** Oldest first. NaN is a period out of stock. */
  readonly sales: readonly number[];
  /** Each period's first day as Excel's serial number, if the headers are dates. */
  readonly starts?: readonly number[];
}

/**
 * An analysis once it is solved, for its sentences and charts. Numbers are in the plan's time unit, or in the
 * history's period if its function takes the history.
 */
export interface Answer {
  readonly period: Period;
  /** A figure or a cost part. NaN if it does not apply. */
  number(name: string): number;
  /** The same with its unit, such as "182 units" or "6,066 per year". A duration is said in days. */
  say(name: string): string;
  /** Whether a figure is shown, and has a number. */
  has(name: string): boolean;
  /** Any other value, said in the same way. */
  sayAs(value: Value, measure: Measure): string;
  readonly notes: string;
  /** The `lines` fields, a row for each line. */
  readonly lines: readonly Row[];
  /** For "Explain this cell": the line that is selected. */
  readonly line: Row;
  /** The lines that have no answer, for a bad cell. */
  readonly failures: readonly ItemMessage[];
  /** One of the `series` fields: a value for each period. */
  series(name: string): readonly number[];
  readonly history: ItemSales | undefined;
  /** FORECAST's word for those sales, such as "lumpy". */
  readonly pattern: Value | undefined;
  /** The same for any item that the history has. */
  salesOf(name: Value): ItemSales | undefined;
  /** The `lines` added up as `subtotals` says. */
  readonly subtotals: readonly Row[];
  /** An input that is one number. NaN if it is anything else, or left out. */
  input(name: string): number;
  /** An input's cells as the function gets them. A table has its header row. */
  cells(name: string): Grid;
  /** A table's rows, under the headers that the function knows. */
  rows(name: string): readonly Row[];
  /** For an extra, the wizard's plan. "Explain this cell" has none if the formula lacks some of the plan's inputs. */
  readonly plan: Answer | undefined;
  /**
   * Calls any SUPPLY function, with the wizard's inputs for the arguments that `changes` leaves out. A flat array is
   * a what-if column, and null omits an argument. A function that takes no fields gives its result under `fields[0]`.
   */
  ask(id: string, fields: readonly string[], changes?: Changes): Promise<Row[]>;
  /** The same for one series field. NaN stands for what is not a number. */
  askSeries(id: string, field: string, changes?: Changes): Promise<number[][]>;
  /** The same answer, whose further calls are made by another evaluator, and so are cancelled with it. */
  askingWith(evaluate: Evaluate): Answer;
}

export type Changes = Readonly<Record<string, Value | readonly Value[] | Grid | null>>;

/** An analysis for every item of a list. Each column has a value for each of `names`. */
export interface ListAnswer {
  readonly period: Period;
  readonly names: readonly Value[];
  /** One of the analysis's figures in the list. NaN where an item has none. */
  numbers(name: string): readonly number[];
  /** The same for a figure of the plan, and for an input. */
  plan(name: string): readonly number[];
  input(name: string): readonly number[];
  /** FORECAST's word for each item's sales, such as "lumpy". Empty without a history. */
  readonly patterns: readonly Value[];
  /** The plan's notes on each item. */
  readonly notes: readonly Value[];
  salesOf: Answer["salesOf"];
  sayAs(value: Value, measure: Measure): string;
}
