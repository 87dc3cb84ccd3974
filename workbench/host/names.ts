/** Defined names and tables. */
import type { FWorkbook, ISuperTable } from "@univerjs/preset-sheets-core";
import type { Value } from "../grid/cell-data";
import type { Cells } from "../grid/grid";
import { mapCells, type Sheet } from "../grid/sheet";
import { addTable } from "../grid/tables-and-names";
import { readTyped } from "../grid/typed";
import { ISuperTableService } from "../libraries";
import { address, apiValue, cellsOn, localAddress, valueType } from "./cells";
import type { Context, RangeObject } from "./context";
import { ApiError, invalidArgument, notFound, NotImplemented, type HostObject } from "./objects";

/** The workbook's names, or those of one sheet. */
export function namesObject(context: Context, sheet?: Sheet): HostObject {
  const { grid } = context;
  const all = () =>
    grid.workbook
      .getDefinedNames()
      .filter((name) => (sheet ? name.getLocalSheetId() === sheet.id : name.isWorkbookScope()));
  function find(key: string): HostObject | null {
    const found = all().find((name) => name.getName().toLowerCase() === key.toLowerCase());
    return found ? nameObject(context, found) : null;
  }
  return {
    type: "NamedItemCollection",
    item: (key: string) => find(key) ?? notFound(key),
    items: () => all().map((name) => nameObject(context, name)),
    call: {
      GetItemOrNullObject: find,
      Add: (name: string, reference: RangeObject | string) => {
        if (sheet) throw new NotImplemented("adding a name to one sheet");
        if (!/^[\p{L}_\\][\p{L}\d_.]{0,254}$/u.test(name)) invalidArgument(`the name ${name}`);
        if (find(name)) throw new ApiError("ItemAlreadyExists", "A resource with the same name already exists.");
        const fixed = ({ cells }: RangeObject) =>
          address(cells).replace(/[^!]*$/, (local) => local.replace(/[A-Z]+|\d+/g, "$$$&"));
        grid.defineName(name, typeof reference === "string" ? reference : `=${fixed(reference)}`);
        return find(name);
      },
    },
  };
}

function nameObject(context: Context, defined: ReturnType<FWorkbook["getDefinedNames"]>[number]): HostObject {
  const [name, formula] = [defined.getName(), defined.getFormulaOrRefString().replace(/^=/, "")];
  const constant = (): Value => {
    if (/^"([^"]|"")*"$/.test(formula)) return formula.slice(1, -1).replaceAll('""', '"');
    const { value } = readTyped(formula);
    if (value === null || typeof value === "string") throw new NotImplemented("the value of a name for a formula");
    return value;
  };
  return {
    type: "NamedItem",
    identity: () => ({ _Id: name }),
    set: { Visible: (visible: boolean) => context.grid.defineName(name, `=${formula}`, !visible) },
    get: {
      Name: () => name,
      Formula: () => `=${formula}`,
      ArrayValues: () => ({
        type: "NamedItemArrayValues",
        get: { Values: () => [[apiValue(constant())]], Types: () => [[valueType(constant())]] },
      }),
    },
    call: {
      Delete: () => context.grid.deleteName(name),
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

/** A sheet's tables, only for adding one. */
export function sheetTablesObject(context: Context, sheet: Sheet): HostObject {
  function add(where: string, hasHeaders: boolean): HostObject {
    if (!hasHeaders) throw new NotImplemented("adding a table without headers");
    const { range } = cellsOn(context, sheet, where);
    const tables = tablesObject(context);
    let number = 1;
    while (tables.call?.GetItemOrNullObject(`Table${number}` as never)) number++;
    const name = `Table${number}`;
    const [columns] = mapCells({ ...range, endRow: range.startRow }, (row, column) => String(sheet.value(row, column)));
    addTable(sheet.view, { name, range: localAddress(range), columns, hasHeaders, hasTotals: false });
    return tablesObject(context).item?.(name as never) ?? notFound(name);
  }
  return { type: "TableCollection", call: { Add: add } };
}

/** A sheet's tables go with it. */
export function removeTables({ grid }: Context, sheet: Sheet): void {
  const tables = grid.injector.get(ISuperTableService);
  const unitId = grid.workbook.getId();
  for (const [name, { sheetId }] of tables.getTableMap(unitId) ?? [])
    if (sheetId === sheet.id) tables.remove(unitId, name);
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
