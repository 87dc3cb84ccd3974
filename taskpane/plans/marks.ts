/** Tells the cells that the pane wrote on a sheet from those that the user has added or changed since. */
import { builtInName, respell } from "../../workbook/formula/spelling";
import { tokenize } from "../../workbook/formula/tokenize";
import { HEADER_ROW } from "../engine/sheet/setting";
import { areaOf, cellName, contains, type Area, type FilledCell, type SheetPlan } from "../excel";
import { fnv, hashOf, type Marks } from "./format";

/** Excel rewrites addresses as cells move, and respells numbers and functions, so none of those counts. */
function signatureOf({ formula, value }: Pick<FilledCell, "formula" | "value">): string {
  if (!formula) return hashOf([[value]]);
  const words = tokenize(respell(formula)).map(({ kind, text, prefix }) => {
    if (kind === "cells") return (prefix ? "!" : "") + (text.includes("$") ? "$" : "A1");
    if (kind === "function") return builtInName(text);
    if (kind === "number") return Number(Number(text).toPrecision(12));
    return kind === "text" || kind === "symbol" ? text : "";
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

/** A list of values is too long for a mark in each cell. */
export function marksOf(plan: SheetPlan, isListOfValues: boolean): Marks {
  const all = cellsOf(plan);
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

/**
 * The user's own among a sheet's cells. `extent` is where the plan's cells are now. Whatever stands in `inputs` is the
 * plan's, unless it is a formula. In a list of values, a column with any change counts as the user's.
 */
export function usersCells(
  cells: readonly FilledCell[],
  marks: Marks,
  extent: Area,
  inputs: readonly Area[],
): FilledCell[] {
  const unseen = new Map(Object.entries(marks.cells));
  const isInBody = (cell: FilledCell) =>
    marks.columns !== undefined && cell.row > extent.row + HEADER_ROW && contains(extent, cell);
  const entered = cells.filter(({ isSpilled }) => !isSpilled);
  const strangers = entered.filter((cell) => {
    if (isInBody(cell)) return false;
    const name = cellName(cell.row, cell.column);
    if (unseen.get(name) === signatureOf(cell)) return !unseen.delete(name);
    return cell.formula !== "" || !inputs.some((area) => contains(area, cell));
  });
  // Inserting a row or a column moves cells, so each that is missing from its place may be found once elsewhere.
  const missing = [...unseen.values()];
  const added = strangers.filter((cell) => {
    const at = contains(extent, cell) ? missing.indexOf(signatureOf(cell)) : -1;
    return at < 0 || missing.splice(at, 1).length === 0;
  });

  const body = entered.filter(isInBody);
  const hashes = columnHashes(
    body.map((cell) => ({ ...cell, column: cell.column - extent.column })),
    extent.columnCount,
  );
  const written = new Set(marks.columns);
  return [...added, ...body.filter(({ column }) => !written.has(hashes[column - extent.column]))];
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
