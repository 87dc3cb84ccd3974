import { isBlank, refuse, toList } from "./grid";
import type { RangeReader, Reader } from "./readers";
import { valueColumn } from "./value-column";

/**
 * The numbers in one cell, row or column, for inputs that cannot be 0. Blanks and a heading are passed over.
 * Where a single number stands for all items, `oneMeansAll` refuses one among blanks, which is a list half filled in.
 */
export function numberList(reader: Reader<number>, { oneMeansAll = false } = {}): RangeReader<number[]> {
  return {
    kind: "list",
    readRange(range, name, note) {
      const cells = toList(range, name);
      const filled = [...cells.keys()].filter((at) => !isBlank(cells[at]));
      if (filled.length === 0) throw refuse(name, cells[0], "one or more numbers above 0");
      const first = cells[filled[0]];
      // "2 weeks" is a value, not a heading.
      const hasHeading = filled.length > 1 && typeof first === "string" && !/\d/.test(first);
      const start = hasHeading ? filled[0] + 1 : 0;
      const given = filled.filter((at) => at >= start);
      const wanted = oneMeansAll && given.length === 1 ? [...cells.keys()].slice(start) : given;
      const column = valueColumn(
        wanted.map((at) => cells[at]),
        name,
        reader,
      );
      const doubts = new Set(wanted.flatMap((_, index) => column.doubtAt(index) ?? []));
      for (const text of [...column.notes, ...[...doubts].map(column.explain)]) note(text);
      return wanted.map((at, index) =>
        reader.read(column.cells[index], cells.length > 1 ? `${name}, cell ${at + 1}` : name, column.mark),
      );
    },
  };
}
