/** A table among a formula's arguments, with its columns found as the function finds them. */
import { InputError, nameFinder, type Input, type TableReader } from "../../../functions/cells";
import { toRange } from "../../../functions/cells/grid";
import { accountForColumns } from "../../../functions/cells/table-columns";
import type { Wizard } from "../../engine/description";
import { inputsOf } from "../../engine/draft/draft";
import { TEXT } from "../../engine/measures";
import { cellAt } from "../../engine/problem/locate";
import { leftOut, type Resolved } from "../../engine/problem/problem";
import { columnOf, OMITTED } from "../../engine/terms/term";
import type { Argument } from "./explanation";

function columnsIn({ columns }: TableReader<unknown>, { cells }: Argument) {
  const headings = Object.values(columns);
  try {
    const { header, placed } = accountForColumns(toRange(cells), "table", headings, false);
    return { header, found: headings.flatMap(({ title }, at) => (placed[at] ? { title, at: placed[at].at } : [])) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Undefined for any other argument, and for a table that the function refuses. */
export function tableOf(reader: Input<unknown>, argument: Argument): Pick<Resolved, "table" | "locate"> | undefined {
  const account = "columns" in reader ? columnsIn(reader as TableReader<unknown>, argument) : undefined;
  if (!account) return undefined;
  const { header, found } = account;
  const rows = argument.cells.slice(header + 1);
  const columns = found.map(({ title, at }) => ({
    header: title,
    term: columnOf(rows.map((row) => row[at])),
    measure: TEXT,
    unit: "",
  }));
  const origin = argument.ranges.find(({ cells }) => cells === argument.cells)?.origin;
  let find: ((name: string) => number | undefined) | undefined;
  return {
    table: { rowCount: rows.length, columns: rows.length > 0 ? columns : [], typed: [] },
    locate({ name = "", header: label }) {
      find ??= nameFinder(rows.map((row) => String(row[found[0].at])));
      const [row, column] = [find(name), found.find(({ title }) => title === label)?.at];
      if (!origin || !label || row === undefined || column === undefined) return undefined;
      return { label, at: cellAt(origin, header + 1 + row, column) };
    },
  };
}

/** A wizard may ask for a table's columns as inputs of their own. Its figures then depend on which of them are given. */
export function columnInputs(wizard: Wizard, inputs: Readonly<Record<string, Resolved>>): Record<string, Resolved> {
  return Object.fromEntries(
    inputsOf(wizard).flatMap((table) =>
      Object.entries("fromInputs" in table ? table.fromInputs : {}).map(([title, name]) => {
        const column = inputs[table.name]?.table?.columns.find(({ header }) => header === title);
        return [name, { ...leftOut(title), term: column?.term ?? OMITTED }];
      }),
    ),
  );
}
