import { isBlank, refuse, toList } from "./grid";
import { decimalMarkOf, parseNumber } from "./number-text";
import type { RangeReader, Reader } from "./readers";

/** The numbers in one cell, row or column, for inputs that cannot be 0. Blanks and a heading are passed over. */
export function numberList(reader: Reader<number>): RangeReader<number[]> {
  return {
    kind: "list",
    readRange(range, name) {
      const cells = toList(range, name);
      const filled = [...cells.keys()].filter((at) => !isBlank(cells[at]));
      if (filled.length === 0) throw refuse(name, cells[0], "one or more numbers above 0");
      const first = cells[filled[0]];
      // "2 weeks" is a value that cannot be read, not a heading.
      const isHeading = typeof first === "string" && !/\d/.test(first) && parseNumber(first) === undefined;
      const mark = decimalMarkOf(cells);
      return filled
        .slice(isHeading && filled.length > 1 ? 1 : 0)
        .map((at) => reader.read(cells[at], cells.length > 1 ? `${name}, cell ${at + 1}` : name, mark));
    },
  };
}
