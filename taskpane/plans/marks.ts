/** Tells the cells that the pane wrote on a sheet from those that the user has added or changed since. */
import { builtInName, respell } from "../../workbook/formula/spelling";
import { tokenize } from "../../workbook/formula/tokenize";
import { HEADER_ROW } from "../engine/sheet/setting";
import { areaOf, cellName, contains, parseArea, splitSheet } from "../excel";
import type { Area, FilledCell, SheetPlan } from "../excel";
import { fnv, hashOf, type Marks } from "./format";

/**
 * Excel rewrites references as cells move, go or leave a table, and respells numbers and functions, so none of those
 * counts. Every reference that the pane writes is absolute.
 */
function signatureOf({ formula, value }: Pick<FilledCell, "formula" | "value">): string {
  if (!formula) return hashOf([[value]]);
  const words = tokenize(respell(formula)).map(({ kind, text }) => {
    if (kind === "table" || (kind !== "text" && text.includes("#REF!"))) return "$";
    if (kind === "cells") return text.includes("$") ? "$" : "A1";
    if (kind === "function") return builtInName(text);
    if (kind === "number") return Number(Number(text).toPrecision(12));
    return kind === "text" || (kind === "symbol" && !/^[#@]$/.test(text)) ? text : "";
  });
  return hashOf([["=", words.join("")]]);
}

/** The cells that a plan enters. */
export function cellsOf({ blocks }: SheetPlan): FilledCell[] {
  return blocks.flatMap(({ at, rows }) => {
    const { row, column } = areaOf(at);
    return rows.flatMap((cells, down) =>
      cells.flatMap((cell, across) => {
        if (cell === null || cell === "") return [];
        const entry = typeof cell === "object" ? { value: "", formula: cell.formula } : { value: cell, formula: "" };
        return { row: row + down, column: column + across, ...entry };
      }),
    );
  });
}

/** A sum, so that sorting the list changes nothing. */
function columnHashes(cells: readonly FilledCell[], columnCount: number): string[] {
  const sums = new Uint32Array(columnCount);
  for (const cell of cells) if (cell.column < columnCount) sums[cell.column] += fnv(signatureOf(cell));
  return [...sums].map((sum) => sum.toString(36));
}

/** A list of values is too long for a mark in each cell. `inputs` need none, since their values are meant to change. */
export function marksOf(plan: SheetPlan, isListOfValues: boolean, inputs: readonly Area[] = []): Marks {
  const all = cellsOf(plan).filter((cell) => !inputs.some((area) => contains(area, cell)));
  const isInBody = ({ row }: FilledCell) => isListOfValues && row > HEADER_ROW;
  const cells = Object.fromEntries(
    all.filter((cell) => !isInBody(cell)).map((cell) => [cellName(cell.row, cell.column), signatureOf(cell)]),
  );
  return isListOfValues
    ? { cells, columns: columnHashes(all.filter(isInBody), plan.columnWidths?.length ?? 0) }
    : { cells };
}

/** Everything that a plan enters or formats, from A1. */
export function extentOf({ blocks, formats = [], columnWidths = [] }: SheetPlan): Area {
  const ends = [
    ...blocks.map(({ at, rows }) => areaOf(at).row + rows.length),
    ...formats.map(({ range }) => areaOf(range)).map(({ row, rowCount }) => row + rowCount),
  ];
  return {
    row: 0,
    column: 0,
    rowCount: ends.reduce((most, end) => Math.max(most, end), 1),
    columnCount: Math.max(1, columnWidths.length),
  };
}

export interface OwnCell extends FilledCell {
  /** It stands in a list of values, in a column that has been changed somewhere. */
  readonly isInChangedColumn?: boolean;
}

/** Where a plan is now. */
export interface Whereabouts {
  /** Its cells on one sheet. */
  readonly extent: Area;
  /** The yellow ones among them. Whatever stands there is the plan's, unless it is a formula. */
  readonly inputs: readonly Area[];
  /** Whether it has any reason to refer to these cells of another sheet. */
  refersTo(sheet: string, area: Area): boolean;
}

/** Whether the user has pointed a formula at other data. Its mark is still the same then. */
function isRepointed({ formula }: FilledCell, { refersTo }: Whereabouts): boolean {
  return (
    formula.includes("!") &&
    tokenize(formula).some(({ kind, text, prefix }) => {
      if (kind !== "cells" || !prefix || text.includes("#REF!")) return false;
      const { sheet = "", local } = splitSheet(text);
      const area = parseArea(local);
      return area !== undefined && !refersTo(sheet, area);
    })
  );
}

/** The user's own among a sheet's cells. */
export function usersCells(cells: readonly FilledCell[], marks: Marks, whereabouts: Whereabouts): OwnCell[] {
  const { extent, inputs } = whereabouts;
  const unseen = new Map(Object.entries(marks.cells));
  const isInBody = (cell: FilledCell) =>
    marks.columns !== undefined && cell.row > extent.row + HEADER_ROW && contains(extent, cell);
  const isInput = (cell: FilledCell) => inputs.some((area) => contains(area, cell));
  const entered = cells.filter((cell) => !cell.isSpilled && (cell.formula || !isInput(cell)));
  const mayBeOurs = (cell: FilledCell) => contains(extent, cell) && !isInput(cell) && !isRepointed(cell, whereabouts);
  const strangers = entered.filter((cell) => {
    if (isInBody(cell)) return false;
    const name = cellName(cell.row, cell.column);
    const isInPlace = mayBeOurs(cell) && unseen.get(name) === signatureOf(cell);
    if (isInPlace) unseen.delete(name);
    return !isInPlace;
  });
  // Inserting a row or a column moves cells, so each that is missing from its place may be found once elsewhere.
  const missing = [...unseen.values()];
  const added = strangers.filter((cell) => {
    const at = mayBeOurs(cell) ? missing.indexOf(signatureOf(cell)) : -1;
    return at < 0 || missing.splice(at, 1).length === 0;
  });

  const body = entered.filter(isInBody);
  const hashes = columnHashes(
    body.map((cell) => ({ ...cell, column: cell.column - extent.column })),
    extent.columnCount,
  );
  const written = new Set(marks.columns);
  const changed = body.filter(({ column }) => !written.has(hashes[column - extent.column]));
  return [...added, ...changed.map((cell) => ({ ...cell, isInChangedColumn: true }))];
}

/** An area as rectangles that leave out some cells. */
export function without(area: Area, cells: readonly { row: number; column: number }[]): Area[] {
  const columnsByRow = new Map<number, number[]>();
  for (const { row, column } of cells.filter((cell) => contains(area, cell)))
    columnsByRow.set(row, [...(columnsByRow.get(row) ?? []), column]);
  const between = (start: number, count: number, gaps: Iterable<number>) =>
    [...[...gaps].sort((a, b) => a - b), start + count].flatMap((gap, at, all) => {
      const from = at === 0 ? start : all[at - 1] + 1;
      return gap > from ? [[from, gap - from]] : [];
    });
  return [
    ...between(area.row, area.rowCount, columnsByRow.keys()).map(([row, rowCount]) => ({ ...area, row, rowCount })),
    ...[...columnsByRow].flatMap(([row, columns]) =>
      between(area.column, area.columnCount, columns).map(([column, columnCount]) => ({
        row,
        rowCount: 1,
        column,
        columnCount,
      })),
    ),
  ];
}
