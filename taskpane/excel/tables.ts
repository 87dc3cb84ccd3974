import { areaOf, splitSheet } from "../../workbook/address";
import { run } from "./run";
import type { Table } from "./table-reference";

/** Every Excel table of the workbook. */
export function listTables(): Promise<Table[]> {
  return run(async (context) => {
    const tables = context.workbook.tables.load("items/name");
    await context.sync();
    return describeTables(context, tables.items);
  });
}

export async function describeTables(context: Excel.RequestContext, tables: Excel.Table[]): Promise<Table[]> {
  const loaded = tables.map((table) => ({
    table: table.load(["name", "showHeaders", "showTotals"]),
    range: table.getRange().load("address"),
    columns: table.columns.load("items/name"),
  }));
  await context.sync();
  return loaded.map(({ table: { name, showHeaders, showTotals }, range, columns }) => ({
    name,
    sheet: splitSheet(range.address).sheet ?? "",
    area: areaOf(range.address),
    columns: columns.items.map((column) => column.name),
    showHeaders,
    showTotals,
  }));
}
