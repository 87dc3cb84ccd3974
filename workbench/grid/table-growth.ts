import { ISuperTableService, SetRangeValuesMutation } from "../libraries";
import type { Grid } from "./grid";
import { mapCells } from "./sheet";

/** As in Excel, a table without a total row takes in the rows that are entered right below it. */
export function growTablesWithEntries(grid: Grid): void {
  const tables = grid.injector.get(ISuperTableService);
  grid.api.addEvent(grid.api.Event.CommandExecuted, ({ id, params }) => {
    if (id !== SetRangeValuesMutation.id) return;
    for (const [name, table] of [...(tables.getTableMap(grid.workbook.getId()) ?? [])]) {
      const sheet = table.sheetId === params.subUnitId && !table.showFooter && grid.sheet(table.sheetId);
      if (!sheet) continue;
      const isEntered = (row: number) =>
        params.cellValue?.[row] &&
        mapCells({ ...table.range, startRow: row, endRow: row }, (_, column) => sheet.value(row, column))[0].some(
          (value) => value !== null,
        );
      let { endRow } = table.range;
      while (isEntered(endRow + 1)) endRow++;
      if (endRow > table.range.endRow)
        tables.registerTable(grid.workbook.getId(), name, { ...table, range: { ...table.range, endRow } });
    }
  });
}
