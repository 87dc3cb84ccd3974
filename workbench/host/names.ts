/** Defined names and tables. */
import type { ISuperTable } from "@univerjs/preset-sheets-core";
import type { Value } from "../grid/cell-data";
import type { Cells } from "../grid/grid";
import type { Sheet } from "../grid/sheet";
import { readTyped } from "../grid/typed";
import { ISuperTableService } from "../libraries";
import { apiValue, valueType } from "./cells";
import type { Context } from "./context";
import { notFound, NotImplemented, type HostObject } from "./objects";

/** The workbook's names, or those of one sheet. */
export function namesObject(context: Context, sheet?: Sheet): HostObject {
  function find(key: string): HostObject | null {
    const found = context.grid.workbook.getDefinedNames().find((name) => {
      const isInScope = sheet ? name.getLocalSheetId() === sheet.id : name.isWorkbookScope();
      return isInScope && name.getName().toLowerCase() === key.toLowerCase();
    });
    return found ? nameObject(context, found.getName(), found.getFormulaOrRefString().replace(/^=/, "")) : null;
  }
  return {
    type: "NamedItemCollection",
    item: (key: string) => find(key) ?? notFound(key),
    call: { GetItemOrNullObject: find },
  };
}

function nameObject(context: Context, name: string, formula: string): HostObject {
  const constant = (): Value => {
    if (/^"([^"]|"")*"$/.test(formula)) return formula.slice(1, -1).replaceAll('""', '"');
    const { value } = readTyped(formula);
    if (value === null || typeof value === "string") throw new NotImplemented("the value of a name for a formula");
    return value;
  };
  return {
    type: "NamedItem",
    identity: () => ({ _Id: name }),
    get: {
      ArrayValues: () => ({
        type: "NamedItemArrayValues",
        get: { Values: () => [[apiValue(constant())]], Types: () => [[valueType(constant())]] },
      }),
    },
    call: {
      GetRangeOrNullObject: () => {
        const cells = context.grid.find(formula);
        return cells ? context.range(cells) : null;
      },
    },
  };
}

/** The workbook's tables, or those that overlap some cells. */
export function tablesObject(context: Context, within?: Cells): HostObject {
  const { grid } = context;
  const all = [...(grid.injector.get(ISuperTableService).getTableMap(grid.workbook.getId()) ?? [])];
  const tables = all.filter(([, table]) => !within || overlaps(table, within));
  const find = (key: string) => {
    const found = tables.find(([name]) => name.toLowerCase() === key.toLowerCase());
    return found ? tableObject(context, ...found) : null;
  };
  return {
    type: "TableCollection",
    item: (key: string) => find(key) ?? notFound(key),
    items: () => tables.map(([name, table]) => tableObject(context, name, table)),
    call: { GetItemOrNullObject: find },
  };
}

function overlaps({ sheetId, range: table }: ISuperTable, { sheet, range }: Cells): boolean {
  const inRows = range.startRow <= table.endRow && range.endRow >= table.startRow;
  return sheetId === sheet.id && inRows && range.startColumn <= table.endColumn && range.endColumn >= table.startColumn;
}

function tableObject(context: Context, name: string, table: ISuperTable): HostObject {
  const column = (title: string): HostObject => ({ type: "TableColumn", get: { Name: () => title } });
  return {
    type: "Table",
    identity: () => ({ Id: name }),
    get: {
      Name: () => name,
      ShowHeaders: () => table.showHeader ?? true,
      ShowTotals: () => table.showFooter ?? false,
      Columns: () => ({ type: "TableColumnCollection", items: () => [...table.titleMap.keys()].map(column) }),
    },
    call: {
      GetRange: () => context.range({ sheet: context.grid.sheet(table.sheetId) ?? notFound(name), range: table.range }),
    },
  };
}
