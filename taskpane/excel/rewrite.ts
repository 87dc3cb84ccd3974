/** What it takes to write a plan's sheet again: seeing what is there, and clearing a part of it. */
import { cellName, type Area } from "../../workbook/address";
import { isPlanName } from "../../workbook/plan-names";
import { spillAreas, usedAreas } from "./formulas";
import { CHART_NAME } from "./insert-charts";
import { readInBands, type CellValue } from "./read";
import { inGroups, inTurn, onSheet, rangeAt, run } from "./run";

const AREAS_PER_REQUEST = 500;

export interface FilledCell {
  row: number;
  column: number;
  value: CellValue;
  /** With the leading "=", or "". */
  formula: string;
  /** It shows a part of another cell's result. */
  isSpilled?: boolean;
}

/** Every cell of a sheet that holds or shows something, row by row. */
export async function readFilledCells(sheet: string): Promise<FilledCell[]> {
  const used = (await usedAreas()).find((each) => each.sheet === sheet);
  if (!used) return [];
  const bands = await readInBands(used, ({ area, values, formulas }) =>
    values.flatMap((row, r) =>
      row.flatMap((value, c): FilledCell[] =>
        value === "" && !formulas[r][c]
          ? []
          : [{ row: area.row + r, column: area.column + c, value, formula: formulas[r][c] }],
      ),
    ),
  );
  const cells = bands.flat();
  const anchors = cells.flatMap(({ row, column, formula }) => (formula ? cellName(row, column) : []));
  const spills = (await spillAreas(sheet, anchors)).filter((area) => area !== undefined);
  for (const cell of cells) if (!cell.formula && spills.some((area) => contains(area, cell))) cell.isSpilled = true;
  return cells;
}

export function contains(area: Area, { row, column }: { row: number; column: number }): boolean {
  return (
    row >= area.row &&
    row < area.row + area.rowCount &&
    column >= area.column &&
    column < area.column + area.columnCount
  );
}

export interface Referrer {
  /** Such as `Report!B2`, or "The name Budget". */
  where: string;
  formula: string;
}

/** The formulas of all other sheets, and of the user's names, that mention one of these sheets. */
export async function findReferrers(sheets: readonly string[]): Promise<Referrer[]> {
  const spellings = sheets.map((name) => name.replaceAll("'", "''").toLowerCase());
  const mentions = (formula: string) =>
    formula !== "" && spellings.some((name) => formula.toLowerCase().includes(name));
  const others = (await usedAreas()).filter(({ sheet }) => !sheets.includes(sheet));
  const inCells = await inTurn(others, (used) =>
    readInBands(used, ({ area, formulas }) =>
      formulas.flatMap((row, r) =>
        row.flatMap((formula, c) =>
          mentions(formula) ? { where: `${used.sheet}!${cellName(area.row + r, area.column + c)}`, formula } : [],
        ),
      ),
    ),
  );
  const inNames = await run(async (context) => {
    const names = context.workbook.names.load(["items/name", "items/formula"]);
    await context.sync();
    return names.items
      .filter(({ name, formula }) => !isPlanName(name) && mentions(String(formula)))
      .map(({ name, formula }) => ({ where: `The name ${name}`, formula: String(formula) }));
  });
  return [...inCells.flat(2), ...inNames];
}

/** Undoes merges, hidden columns and row heights, and removes the pane's charts. No cell loses what it holds. */
export function resetLayout(name: string, area: Area): Promise<void> {
  return onSheet(name, async (sheet) => {
    const range = rangeAt(sheet, area);
    range.unmerge();
    const charts = sheet.charts.load("items/name");
    await sheet.context.sync();
    range.columnHidden = false;
    range.format.useStandardHeight = true;
    for (const chart of charts.items) if (chart.name.startsWith(CHART_NAME)) chart.delete();
  });
}

/** Clears contents and formats. Clearing all might take the user's notes and comments too. */
export async function clearAreas(name: string, areas: Area[]): Promise<void> {
  await inTurn(inGroups(areas, AREAS_PER_REQUEST), (group) =>
    onSheet(name, (sheet) => {
      for (const range of group.map((area) => rangeAt(sheet, area))) {
        range.clear("Contents");
        range.clear("Formats");
      }
    }),
  );
}

export function removeSheet(name: string): Promise<void> {
  return onSheet(name, (sheet) => sheet.delete());
}
