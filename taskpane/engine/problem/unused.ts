/** A function gets only the columns that fill an input, so it cannot tell of the others. The pane does. */
import { toRange } from "../../../functions/cells/grid";
import { contentOf } from "../../../functions/cells/column-content";
import type { SingleInput, Wizard } from "../description";
import { columnKey, HISTORY, inputsOf, isSingle, ITEM_NAME, ITEMS, type Draft, type Selection } from "../draft/draft";
import { asSalesTable, columnsBeside, lineColumns } from "../draft/sales";
import { slotsOf } from "../draft/slots";
import { showAddress } from "../terms/term";
import type { UnusedColumn } from "./problem";
import { headersOf } from "./rows";

/** How many rows are looked at to tell figures from words. */
const ROWS_TRIED = 200;

const known = new WeakMap<Selection, (UnusedColumn | undefined)[]>();

/** Each column of a range that has anything below its header. */
function filledColumns(selection: Selection): (UnusedColumn | undefined)[] {
  let columns = known.get(selection);
  if (!columns) {
    const { cells, headerRow } = selection;
    const top = toRange(cells.slice(0, headerRow + 1 + ROWS_TRIED));
    columns = headersOf(selection).map((header, column) =>
      cells.some((row, at) => at > headerRow && row[column] !== "")
        ? { header, hasFigures: contentOf(top, Math.max(0, headerRow), column) !== "words" }
        : undefined,
    );
    known.set(selection, columns);
  }
  return columns;
}

/** The columns that are read, by the name of each range whose columns the form matches. */
function usedColumns(wizard: Wizard, { entries, selections }: Draft): Record<string, number[]> {
  const columnsOf = (kind: "column" | "beside", input: SingleInput, key = input.name) =>
    slotsOf(input, entries[key].form).flatMap(({ name }) => {
      const source = entries[key].sources[name];
      return source?.kind === kind ? source.column : [];
    });
  const singles = [ITEM_NAME, ...inputsOf(wizard).filter(isSingle)];
  const used = { [ITEMS]: singles.flatMap((input) => columnsOf("column", input)) } as Record<string, number[]>;
  for (const table of inputsOf(wizard)) {
    if (table.kind === "table" && !table.asPrinted)
      used[table.name] = table.columns.flatMap((column) => columnsOf("column", column, columnKey(table, column)));
  }
  const sales = selections[HISTORY]?.cells;
  if (sales && entries[HISTORY].form === "lines")
    used[HISTORY] = lineColumns(entries[HISTORY]).map(({ column }) => column);
  else if (sales && asSalesTable(sales).history) {
    const beside = columnsBeside(sales).map(({ column }) => column);
    const ofSales = [...sales[0].keys()].filter((column) => !beside.includes(column));
    used[HISTORY] = [...ofSales, ...singles.flatMap((input) => columnsOf("beside", input))];
  }
  return used;
}

/** The columns of the user's ranges that nothing reads, by the name of the range. */
export function unusedColumns(wizard: Wizard, draft: Draft): Record<string, UnusedColumn[]> {
  const ranges = Object.entries(usedColumns(wizard, draft)).flatMap(([name, columns]) => {
    const selection = draft.selections[name];
    if (!selection?.origin) return [];
    const filtered = selection.filters.map(({ column }) => column);
    return { name, selection, address: showAddress(selection.origin), used: [...columns, ...filtered] };
  });
  return Object.fromEntries(
    ranges.map(({ name, selection, address }) => {
      // One range may serve as both the sales and the item list.
      const used = new Set(ranges.flatMap((range) => (range.address === address ? range.used : [])));
      return [name, filledColumns(selection).flatMap((column, at) => (column && !used.has(at) ? column : []))];
    }),
  );
}
