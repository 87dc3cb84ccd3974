import { areaOf, parseArea, splitSheet, type CellLocation } from "../../workbook/address";
import { cellValues, locate, readArea, type CellValue, type RangeData, type SheetArea } from "./read";
import { ExcelError, inTurn, rangeAt, run } from "./run";
import { parseTableReference, tableArea, type TableReference } from "./table-reference";
import { describeTables } from "./tables";

/** A defined name can stand for values that are in no cell. */
type Target = SheetArea | { values: CellValue[][] };

/**
 * The cells at an address that the user typed or picked: `B2:D9`, `'My items'!A:C`, `F2#`, a defined name or a table
 * reference. With no sheet, it is on the active one.
 */
export async function readRange(reference: string): Promise<RangeData> {
  const target = await run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    sheet.load("name");
    await context.sync();
    return find(context, reference.trim().replace(/^=/, ""), { sheet: sheet.name, cell: "A1" });
  });
  if ("values" in target) throw new ExcelError("reference", `${reference} is a name for a value, not for cells.`);
  return readArea(target);
}

/** The values that each reference, as written in the formula at `from`, passes to a function. */
export function resolveReferences(references: string[], from: CellLocation): Promise<CellValue[][][]> {
  return inTurn(references, async (reference) => (await readReference(reference, from)).values);
}

/** The same for one reference, with its place and formulas unless it is a name for a value. */
export async function readReference(
  reference: string,
  from: CellLocation,
): Promise<RangeData | { values: CellValue[][] }> {
  const target = await run((context) => find(context, reference, from));
  return "values" in target ? target : readArea(target);
}

async function find(context: Excel.RequestContext, reference: string, from: CellLocation): Promise<Target> {
  const { sheet: sheetName = from.sheet, local } = splitSheet(reference);
  const sheet = context.workbook.worksheets.getItemOrNullObject(sheetName);
  await context.sync();
  if (sheet.isNullObject) throw new ExcelError("reference", `This workbook has no sheet named "${sheetName}".`);

  if (local.endsWith("#")) return findSpill(context, await find(context, reference.trim().slice(0, -1), from));
  const area = parseArea(local);
  if (area) return locate(context, rangeAt(sheet, area));

  const isName = /^[\p{L}_\\][\p{L}\p{N}_.\\?]*$/u.test(local);
  const inTable = isName ? { table: local, parts: [], columns: [] } : parseTableReference(local);
  const target =
    (isName ? await findName(context, sheet, local) : undefined) ??
    (inTable && (await findInTable(context, inTable, from)));
  if (!target) throw new ExcelError("reference", `"${reference}" is not a range, name or table of this workbook.`);
  return target;
}

async function findSpill(context: Excel.RequestContext, anchor: Target): Promise<Target> {
  if ("values" in anchor) return anchor;
  const spill = rangeAt(
    context.workbook.worksheets.getItem(anchor.sheet),
    anchor.area,
  ).getSpillingToRangeOrNullObject();
  spill.load("address");
  await context.sync();
  // A result of one cell has no spill range, yet `A1#` gives that cell.
  return spill.isNullObject ? anchor : { sheet: anchor.sheet, area: areaOf(spill.address) };
}

async function findName(context: Excel.RequestContext, sheet: Excel.Worksheet, name: string) {
  // A sheet's own name hides the workbook's.
  const candidates = [sheet.names, context.workbook.names].map((names) => names.getItemOrNullObject(name));
  await context.sync();
  const item = candidates.find((candidate) => !candidate.isNullObject);
  if (!item) return undefined;

  const range = item.getRangeOrNullObject();
  await context.sync();
  if (!range.isNullObject) return locate(context, range);

  const constant = item.arrayValues;
  constant.load(["values", "types"]);
  await context.sync();
  return { values: cellValues(constant.values, constant.types) };
}

async function findInTable(context: Excel.RequestContext, reference: TableReference, from: CellLocation) {
  const name = reference.table || (await tableAround(context, from));
  if (!name) return undefined;
  const table = context.workbook.tables.getItemOrNullObject(name);
  await context.sync();
  if (table.isNullObject) return undefined;

  const [shape] = await describeTables(context, [table]);
  return { sheet: shape.sheet, area: tableArea(reference, shape, areaOf(from.cell).row) };
}

async function tableAround(context: Excel.RequestContext, { sheet, cell }: CellLocation): Promise<string | undefined> {
  const tables = context.workbook.worksheets.getItem(sheet).getRange(cell).getTables(false);
  tables.load("items/name");
  await context.sync();
  return tables.items[0]?.name;
}
