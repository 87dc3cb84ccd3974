/** What writing a plan's sheet again would cost the user. Nothing here calls Excel. */
import { counted } from "../../functions/cells";
import { SHEET_ROWS } from "../../workbook/address";
import { tokenize } from "../../workbook/formula/tokenize";
import { HEADER_ROW } from "../engine/sheet/setting";
import type { Value } from "../engine/terms/term";
import { cellName, columnName, contains, parseArea, splitSheet } from "../excel";
import type { Area, FilledCell, Referrer } from "../excel";
import type { OwnCell } from "./marks";

/** One of a plan's sheets, before and after. */
export interface Rewrite {
  readonly name: string;
  readonly before: readonly FilledCell[];
  readonly own: readonly OwnCell[];
  /** What the plan will enter. Nothing, if it no longer needs the sheet. */
  readonly after: readonly FilledCell[];
  /** All that it will fill or merge, with what its formulas spill into. */
  readonly footprint: readonly Area[];
  /** For a list, the name that each row will have. */
  readonly names?: readonly Value[];
}

const keyOf = ({ row, column }: { row: number; column: number }) => cellName(row, column);

export const isOverwritten = ({ footprint }: Rewrite, cell: FilledCell): boolean =>
  footprint.some((area) => contains(area, cell));

/** Says what a cell stands for, by the labels around it. */
function meanings(cells: readonly FilledCell[], isList: boolean): (row: number, column: number) => string {
  const labels = cells.filter(
    ({ value, formula, isSpilled, row }) =>
      typeof value === "string" && !formula && !isSpilled && (!isList || row === HEADER_ROW),
  );
  return (row, column) => {
    const header = labels.find((label) => label.row === HEADER_ROW && label.column === column)?.value;
    if (isList) return String(header).replaceAll("\n", " ");
    // A label stands in the first column of the page or of the workings, where there is a heading in row 1.
    const first = Math.max(
      0,
      ...labels.filter((label) => label.row === 0 && label.column <= column).map((label) => label.column),
    );
    const above = labels.filter((label) => label.column === first && label.row <= row).sort((a, b) => b.row - a.row);
    return JSON.stringify([
      above.slice(0, 2).map((label) => [label.value, row - label.row]),
      column > first + 2 && header,
      column - first,
    ]);
  };
}

/** Whether the cells that a reference points at will stand for the same things as now. */
function staysTrue(rewrite: Rewrite): (area: Area, isSpill: boolean) => boolean {
  const { before, after, own, names, footprint } = rewrite;
  const ownCells = new Set(own.filter((cell) => !cell.isInChangedColumn).map(keyOf));
  const ours = before.filter((cell) => !ownCells.has(keyOf(cell)));
  const [was, willBe] = [ours, after].map((cells) => meanings(cells, names !== undefined));
  const filled = new Set(ours.map(keyOf));
  const movedRows = rowsThatMove(rewrite);
  return (area, isSpill) => {
    if (isSpill && filled.has(keyOf(area)) && !after.some((cell) => cell.formula && contains(area, cell))) return false;
    const isWhole = area.rowCount === SHEET_ROWS;
    const [top, bottom] = isWhole ? [HEADER_ROW, HEADER_ROW] : [area.row, area.row + area.rowCount - 1];
    const corners = [
      { row: top, column: area.column },
      { row: bottom, column: area.column + area.columnCount - 1 },
    ];
    if (area.rowCount === 1 && !isSpill && movedRows.has(area.row) && filled.has(keyOf(area))) return false;
    const isOurs = (cell: { row: number; column: number }) =>
      filled.has(keyOf(cell)) || footprint.some((each) => contains(each, cell));
    const touches = corners.some(isOurs) || (area.rowCount > 1 && ours.some((cell) => contains(area, cell)));
    return (
      !touches ||
      corners.every((cell) => ownCells.has(keyOf(cell)) || was(cell.row, cell.column) === willBe(cell.row, cell.column))
    );
  };
}

/** The rows of a list that will be another item's. */
function rowsThatMove({ before, names }: Rewrite): Set<number> {
  const named = before.filter(({ row, column }) => names && column === 0 && row > HEADER_ROW);
  return new Set(
    named.filter(({ row, value }) => String(value) !== String(names?.[row - HEADER_ROW - 1])).map(({ row }) => row),
  );
}

function some(places: readonly string[]): string {
  const rest = places.length > 3 ? [counted(places.length - 3, "other")] : [];
  return new Intl.ListFormat("en-GB").format([...places.slice(0, 3), ...rest]);
}

/** A sentence for each kind of harm. `referrers` are the formulas elsewhere that mention these sheets. */
export function conflictsIn(rewrites: readonly Rewrite[], referrers: readonly Referrer[]): string[] {
  const placeOf = (sheet: string, cell: OwnCell) =>
    cell.isInChangedColumn ? `column ${columnName(cell.column)} of ${sheet}` : `${sheet}!${keyOf(cell)}`;
  const placesOf = (pick: (rewrite: Rewrite) => readonly OwnCell[]) => [
    ...new Set(rewrites.flatMap((rewrite) => pick(rewrite).map((cell) => placeOf(rewrite.name, cell)))),
  ];
  const overwritten = placesOf((rewrite) => rewrite.own.filter((cell) => isOverwritten(rewrite, cell)));
  const stranded = placesOf((rewrite) => {
    const moved = rowsThatMove(rewrite);
    return rewrite.own.filter((cell) => !cell.formula && moved.has(cell.row) && !isOverwritten(rewrite, cell));
  });

  const tests = new Map(rewrites.map((rewrite) => [rewrite.name.toLowerCase(), staysTrue(rewrite)]));
  const onPlan = rewrites.flatMap((rewrite) =>
    rewrite.own
      .filter((cell) => cell.formula && !isOverwritten(rewrite, cell))
      .map((cell) => ({
        where: `${rewrite.name}!${keyOf(cell)}`,
        formula: cell.formula,
        sheet: rewrite.name,
        row: cell.row,
      })),
  );
  const misled = [...onPlan, ...referrers.map((referrer) => ({ ...referrer, sheet: "", row: -1 }))].filter(
    ({ formula, sheet: home, row }) =>
      tokenize(formula).some(({ kind, text }, at, tokens) => {
        if (kind !== "cells") return false;
        const { sheet = home, local } = splitSheet(text);
        const area = parseArea(local);
        if (!area) return false;
        // A formula beside a list's row is about whichever item stands there.
        const isBeside =
          sheet === home &&
          area.row === row &&
          area.rowCount === 1 &&
          rewrites.some(({ name, names }) => names && name === home);
        return (
          tests.get(sheet.toLowerCase())?.(isBeside ? { ...area, rowCount: 2 } : area, tokens[at + 1]?.text === "#") ===
          false
        );
      }),
  );
  return [
    overwritten.length > 0 && `Your own entries in ${some(overwritten)} would be overwritten.`,
    stranded.length > 0 &&
      `Your own entries in ${some(stranded)} would stand beside other items, since the list's order changes.`,
    misled.length > 0 && `${some(misled.map(({ where }) => where))} would refer to other figures than now.`,
  ].filter((sentence) => sentence !== false);
}
