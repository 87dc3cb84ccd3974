import { counted, element, MAIN } from "../../workbook/write-xml";
import type { TableModel } from "./model";

/** `id` is unique in the workbook. */
export function tableXml({ name, range, columns, hasHeaders, hasTotals }: TableModel, id: number): string {
  const rows = { headerRowCount: hasHeaders ? undefined : 0, totalsRowCount: hasTotals ? 1 : undefined };
  return element(
    "table",
    { xmlns: MAIN, id, name, displayName: name, ref: range, ...rows },
    counted(
      "tableColumns",
      columns.map((title, at) => element("tableColumn", { id: at + 1, name: title.replaceAll("\n", "_x000a_") })),
    ),
  );
}
