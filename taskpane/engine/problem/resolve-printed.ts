/** A table that its function reads as it is printed, such as a rate card, whose headers and remarks bear on its numbers. */
import type { TableInput } from "../description";
import type { Selection } from "../draft/draft";
import { printedRows } from "../draft/printed";
import { builtIn, given, operate, showAddress, type Origin, type Term } from "../terms/term";
import { leftOut, mistakeKey, type Resolved } from "./problem";
import { filterLines, keepBlanks, type Rows } from "./rows";

/** A filter drops only rows of data that name something else. Headers, remarks and rows that name nothing stay. */
function filtered({ cells, filters }: Selection, origin: Origin, rows: Rows): Term {
  const whole = given(cells, origin);
  const chosen = filters.filter(({ value }) => value !== undefined);
  if (chosen.length === 0) return whole;
  const tests = chosen.map(({ column }, at) => {
    const area = { ...origin.area, column: origin.area.column + column, columnCount: 1 };
    const values = given(
      cells.map((row) => [row[column]]),
      { ...origin, area },
    );
    return operate(operate(values, "=", rows.filters[at].value), "+", operate(values, "=", given("")));
  });
  const { first, last } = printedRows(cells);
  const [count, row] = [builtIn("ROWS", whole), builtIn("SEQUENCE", builtIn("ROWS", whole))];
  const below = cells.length - 1 - last;
  const kept = [
    operate(row, "<=", first),
    tests.reduce((all, test) => operate(all, "*", test)),
    ...(below > 0 ? [operate(row, ">", operate(count, "-", below))] : []),
  ];
  return builtIn(
    "FILTER",
    cells.some((each) => each.includes("")) ? keepBlanks(whole) : whole,
    kept.reduce((any, test) => operate(any, "+", test)),
  );
}

export function resolvePrinted({ name, label }: TableInput, rows: Rows, origin: Origin): Resolved {
  if (rows.filters.length > 0 && rows.kept.length === 0)
    return leftOut(label, { [mistakeKey(name)]: rows.mistake ?? "" });
  return {
    ...leftOut(label),
    term: filtered(rows.selection, origin, rows),
    lines: filterLines(rows).map((line) => ({ ...line, label: `${label}: ${line.label}` })),
    table: { address: showAddress(origin), rowCount: rows.kept.length, columns: [], typed: [] },
  };
}

/** The first column of words that still has several values, and so may tell one lane from another. */
export function columnToFilter({ headers, values }: Rows): number | undefined {
  const several = [...headers.keys()].filter((column) => new Set(values(column)).size > 1);
  return several.find((column) => values(column).every((cell) => typeof cell === "string" && !/^\W*\d/.test(cell)));
}
