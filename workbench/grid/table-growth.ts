import type { IRange } from "@univerjs/presets";
import { ISuperTableService, SetRangeValuesMutation } from "../libraries";
import type { Grid } from "./grid";
import { mapCells } from "./sheet";

/** As in Excel, a table takes in the columns entered right beside it, and without a total row, the rows right below it. */
export function growTablesWithEntries(grid: Grid): void {
  const tables = grid.injector.get(ISuperTableService);
  grid.api.addEvent(grid.api.Event.CommandExecuted, ({ id, params }) => {
    if (id !== SetRangeValuesMutation.id) return;
    for (const [name, table] of [...(tables.getTableMap(grid.workbook.getId()) ?? [])]) {
      const sheet = table.sheetId === params.subUnitId && grid.sheet(table.sheetId);
      if (!sheet) continue;
      const isEntered = (row: number, column: number) =>
        params.cellValue?.[row]?.[column] !== undefined && sheet.value(row, column) !== null;
      const hasEntry = (part: Partial<IRange>) =>
        mapCells({ ...table.range, ...part }, isEntered)
          .flat()
          .includes(true);
      const titleMap = new Map(table.titleMap);
      let { endRow, endColumn } = table.range;
      while (!table.showFooter && hasEntry({ startRow: endRow + 1, endRow: endRow + 1 })) endRow++;
      while (hasEntry({ startColumn: endColumn + 1, endColumn: endColumn + 1 })) {
        const header = sheet.value(table.range.startRow, ++endColumn);
        titleMap.set(String(header ?? `Column${endColumn + 1}`), titleMap.size);
      }
      if (endRow > table.range.endRow || endColumn > table.range.endColumn)
        tables.registerTable(grid.workbook.getId(), name, {
          ...table,
          titleMap,
          range: { ...table.range, endRow, endColumn },
        });
    }
  });
}
