/** Finds the user's own cell behind an input, for a message to lead to. */
import { nameFinder, parseNumber } from "../../../functions/cells";
import { cellName, type CellLocation } from "../../excel";
import type { SingleInput, TableInput } from "../description";
import { columnKey, HISTORY, type Draft, type Entry, type Selection } from "../draft/draft";
import { asSalesTable } from "../draft/sales";
import { slotLabel, slotsOf } from "../draft/slots";
import type { Origin, Value } from "../terms/term";
import type { InputCell, Resolved } from "./problem";
import type { Joined } from "./resolve-history";
import { columnIn, tableRows } from "./resolve-table";
import type { Rows } from "./rows";

export function cellAt({ sheet, area }: Origin, row: number, column: number): CellLocation {
  return { sheet, cell: cellName(area.row + row, area.column + column) };
}

/** The row of a selection that holds the item, for each kind of column. */
type Places = Partial<Record<"column" | "beside", { selection?: Selection; row?: number }>>;

/** Of an entry's cells, the first that holds no number, or else the first. */
function cellOf(input: SingleInput, entry: Entry, places: Places): InputCell | undefined {
  const cells = slotsOf(input, entry.form).flatMap((slot): (InputCell & { value: Value })[] => {
    const source = entry.sources[slot.name];
    const label = slotLabel(input, slot);
    if (source?.kind === "cells") return [{ label, value: source.cells[0][0], at: cellAt(source.origin, 0, 0) }];
    if (source?.kind !== "column" && source?.kind !== "beside") return [];
    const { selection, row } = places[source.kind] ?? {};
    if (!selection?.origin || row === undefined) return [];
    return [{ label, value: selection.cells[row][source.column], at: cellAt(selection.origin, row, source.column) }];
  });
  const isNumber = (value: Value) => typeof value === "number" || typeof parseNumber(String(value).trim()) === "number";
  const faulty = cells.find(({ value }) => !isNumber(value));
  // A holding cost of 0 is still called a holding cost, though it comes from a unit cost.
  return faulty ? { label: faulty.label, at: faulty.at } : cells[0] && { label: input.label, at: cells[0].at };
}

/** For an input of an item list, by the item's position from 1. */
export function itemLocator(input: SingleInput, draft: Draft, rows?: Rows, joined?: Joined): Resolved["locate"] {
  return ({ position = 1 }) => {
    const history = draft.selections[HISTORY];
    const isTable = history && draft.entries[HISTORY].form === "table";
    const sold = isTable ? asSalesTable(history.cells).history?.placement.items : undefined;
    return cellOf(input, draft.entries[input.name], {
      column: { selection: rows?.selection, row: rows?.kept[position - 1] },
      beside: { selection: history, row: sold?.[joined?.found[position - 1] ?? -1] },
    });
  };
}

/** For a table, by the name of a row and the header that the function knows a column by. */
export function tableLocator(table: TableInput, draft: Draft): Resolved["locate"] {
  return ({ name, header }) => {
    const rows = tableRows(table, draft);
    const names = columnIn(draft.entries[columnKey(table, table.columns[0])]);
    const column = table.columns.find((each) => each.name === header);
    if (!column || name === undefined || names === undefined) return undefined;
    const row = rows.kept[nameFinder(rows.values(names).map(String))(name) ?? -1];
    return cellOf(column, draft.entries[columnKey(table, column)], { column: { selection: rows.selection, row } });
  };
}
