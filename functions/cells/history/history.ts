import type { RowName } from "../names";

export type PeriodUnit = "day" | "week" | "month" | "quarter" | "year";

/** One item's sales. */
export interface HistoryItem {
  readonly name: RowName | undefined;
  /** Oldest first, with returns netted. NaN is a period whose demand is unknown, such as one out of stock. */
  readonly sales: Float64Array;
  /** For an item with returns: its sales before they were netted. */
  readonly unnetted?: Float64Array;
  /** Whole sentences about this item alone. The function must pass them on. */
  readonly notes: readonly string[];
  /** The message for a bad cell, which spoils only this item. Its sales are then all NaN. */
  readonly error?: string;
}

/**
 * Where a history's parts lie in its range, counted from 0. Items and headers are rows, and names and periods are
 * columns, unless periods run down the page, which swaps them. Where an item has a row for each year, they are those
 * of its first.
 */
export interface Placement {
  readonly isDown: boolean;
  readonly header: number | undefined;
  readonly names: number | undefined;
  /** One for each item. */
  readonly items: readonly number[];
  /** For each period, oldest first: one position, or none if the range lacks the period, or several if it repeats it. */
  readonly periods: readonly (readonly number[])[];
}

/** What the headers say of time. */
export interface Calendar {
  /** The headers as given, oldest first, or 1, 2, … */
  readonly periods: readonly (string | number)[];
  /** Each period's date as Excel's serial number, where the headers give one. */
  readonly starts?: readonly number[];
  readonly unit?: PeriodUnit;
  /** The number of periods in a cycle: a year, or a week of days. */
  readonly season?: number;
}

/** Sales by item and period. There is at least one of each. */
export interface History extends Calendar {
  readonly items: readonly HistoryItem[];
  readonly placement: Placement;
}

/** An item, with the history that it is part of. */
export interface HistoryRow {
  readonly history: History;
  readonly index: number;
  readonly item: HistoryItem;
}
