import { areaName, areaOf, cellName, splitSheet, type Area, type CellLocation } from "../../workbook/address";
import { calledIds } from "../../workbook/formula/spelling";
import { tokenize } from "../../workbook/formula/tokenize";
import { readArea, readInBands, type CellValue, type SheetArea } from "./read";
import { inGroups, inTurn, run } from "./run";

export interface FormulaCell extends CellLocation {
  /** In English syntax, with the leading "=". */
  formula: string;
  /** The whole spill, or the one cell. */
  values: CellValue[][];
}

const FORMULAS_PER_REQUEST = 500;

/**
 * The formula in the active cell, or the one that spills into it. Undefined when there is neither. A formula that only
 * shows another cell, as a plan's page does, gives way to the SUPPLY formula behind that.
 */
export async function readActiveFormula(): Promise<FormulaCell | undefined> {
  const own = await formulaAt((context) => context.workbook.getActiveCell());
  if (!own || calledIds(own.formula).length > 0) return own;
  const references = new Set(tokenize(own.formula).flatMap(({ kind, text }) => (kind === "cells" ? text : [])));
  if (references.size !== 1 || ([...references][0].includes(":") && !own.formula.includes("INDEX("))) return own;
  const { sheet = own.sheet, local } = splitSheet([...references][0]);
  // The reference may be to another workbook.
  const behind = await formulaAt((context) =>
    context.workbook.worksheets.getItem(sheet).getRange(local.replace(/:.*/, "")),
  ).catch(() => undefined);
  return behind && calledIds(behind.formula).length > 0 ? behind : own;
}

async function formulaAt(cellIn: (context: Excel.RequestContext) => Excel.Range): Promise<FormulaCell | undefined> {
  const address = await run(async (context) => {
    const active = cellIn(context);
    const parent = active.getSpillParentOrNullObject();
    active.load("address");
    parent.load("address");
    await context.sync();
    return parent.isNullObject ? active.address : parent.address;
  });
  const found = await formulasIn({ sheet: splitSheet(address).sheet ?? "", area: areaOf(address) }, () => true);
  return found[0];
}

/** Every formula that `wanted` accepts, sheet by sheet and row by row, hidden sheets included. */
export async function listFormulas(wanted: (formula: string) => boolean = () => true): Promise<FormulaCell[]> {
  const inUse = await usedAreas();
  return (await inTurn(inUse, (used) => formulasIn(used, wanted))).flat();
}

/** The part of each sheet that holds anything. */
export function usedAreas(): Promise<SheetArea[]> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets;
    sheets.load("items/name");
    await context.sync();
    const ranges = sheets.items.map((sheet) => sheet.getUsedRangeOrNullObject(true).load("address"));
    await context.sync();
    return ranges.flatMap((range, index) =>
      range.isNullObject ? [] : [{ sheet: sheets.items[index].name, area: areaOf(range.address) }],
    );
  });
}

/** Enters each formula in its cell, as if typed there, which makes Excel bind and calculate it afresh. */
export async function enterFormulas(cells: (CellLocation & { formula: string })[]): Promise<void> {
  await inTurn(inGroups(cells, FORMULAS_PER_REQUEST), (group) =>
    run(async (context) => {
      for (const { sheet, cell, formula } of group) {
        context.workbook.worksheets.getItem(sheet).getRange(cell).formulas = [[formula]];
      }
      await context.sync();
    }),
  );
}

async function formulasIn(where: SheetArea, wanted: (formula: string) => boolean): Promise<FormulaCell[]> {
  const { sheet } = where;
  const found = await readInBands(where, ({ area, formulas, values }) =>
    formulas.flatMap((row, r) =>
      row.flatMap((formula, c) => {
        if (!formula || !wanted(formula)) return [];
        return [{ sheet, cell: cellName(area.row + r, area.column + c), formula, values: [[values[r][c]]] }];
      }),
    ),
  );
  return withSpills(sheet, found.flat());
}

/** What the formula in each of these cells spills into, if anything. */
export async function spillAreas(sheet: string, cells: string[]): Promise<(Area | undefined)[]> {
  const groups = await inTurn(inGroups(cells, FORMULAS_PER_REQUEST), (group) =>
    run(async (context) => {
      const worksheet = context.workbook.worksheets.getItem(sheet);
      const ranges = group.map((cell) => worksheet.getRange(cell).getSpillingToRangeOrNullObject().load("address"));
      await context.sync();
      return ranges.map((range) => (range.isNullObject ? undefined : areaOf(range.address)));
    }),
  );
  return groups.flat();
}

async function withSpills(sheet: string, cells: FormulaCell[]): Promise<FormulaCell[]> {
  const spills = await spillAreas(
    sheet,
    cells.map(({ cell }) => cell),
  );
  return inTurn([...cells.entries()], async ([index, cell]) => {
    const area = spills[index];
    if (!area || areaName(area) === cell.cell) return cell;
    return { ...cell, values: (await readArea({ sheet, area })).values };
  });
}
