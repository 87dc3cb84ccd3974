/** A sheet's plan as a reader would see it in Calibri. */
import { areaOf, cellName, contains } from "../../../../taskpane/excel";

/** The widths of Calibri's characters from the space on, in hundredths of a digit. */
const CALIBRI =
  "45 64 79 98 100 141 135 44 60 60 98 98 49 60 50 76 100 100 100 100 100 100 100 100 100 100 53 53 98 98 98 91 176 114 107 105 121 96 91 124 123 50 63 103 83 169 127 131 102 133 107 91 96 127 112 176 102 96 92 61 76 61 98 98 57 95 104 83 104 98 60 93 104 45 47 90 45 158 104 104 104 104 69 77 66 104 89 141 85 89 78 62 91 62 98"
    .split(" ")
    .map(Number);

const widthOf = (text: string) =>
  [...text].reduce((sum, letter) => sum + (CALIBRI[letter.charCodeAt(0) - 32] ?? 140) / 100, 0);

function shown(value, format = "General"): string {
  const [numbers, , , texts] = format.split(";");
  if (typeof value !== "number") return texts?.replaceAll('"', "").replace("@", () => value) ?? String(value);
  if (numbers === "General") return String(Number(value.toPrecision(8)));
  const decimals = /\.(0+)/.exec(numbers)?.[1].length ?? 0;
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return numbers
    .replace(/[#,0.]+/, (numbers.includes("%") ? 100 * value : value).toLocaleString("en-US", digits))
    .replaceAll('"', "");
}

/** The cells that are printed, each with its style and the text that it shows. Formulas are left out. */
export function printedCells({ blocks, formats, columnWidths, print }) {
  const areas = formats.map((format) => ({ ...format, area: areaOf(format.range) }));
  const all = blocks.flatMap(({ at, rows }) =>
    rows.flatMap((cells, down) =>
      cells.map((value, across) => ({ value, row: areaOf(at).row + down, column: areaOf(at).column + across })),
    ),
  );
  return all
    .filter((cell) => cell.value !== null && cell.value !== "" && typeof cell.value !== "object")
    .filter((cell) => columnWidths[cell.column] !== 0 && (!print.area || contains(areaOf(print.area), cell)))
    .map((cell) => {
      const own = areas.filter(({ area }) => contains(area, cell));
      const style = Object.assign({}, ...own);
      const span = own.findLast(({ merge }) => merge)?.area.columnCount ?? 1;
      return { ...cell, style, span, at: cellName(cell.row, cell.column), text: shown(cell.value, style.numberFormat) };
    });
}

/** The cells whose text does not fit: in their row if it wraps, and else in their own cell and the empty ones beside it. */
export function clippedIn(plan): string[] {
  const cells = printedCells(plan);
  const filled = new Set(cells.map(({ at }) => at));
  const last = plan.print.area ? areaOf(plan.print.area).columnCount : plan.columnWidths.length;
  const isClipped = ({ row, column, span, style, text, value }) => {
    const mayRunOn = typeof value === "string" && !style.wrap && style.align !== "right";
    while (mayRunOn && column + span < last && !filled.has(cellName(row, column + span))) span++;
    const size = (style.fontSize ?? 11) / 11;
    const room =
      plan.columnWidths.slice(column, column + span).reduce((a, b) => a + b) / size / (style.bold ? 1.04 : 1);
    if (!style.wrap) return widthOf(text) > room;
    let lines = 0;
    for (const paragraph of text.split("\n")) {
      let used = Infinity;
      for (const word of paragraph.split(" ")) {
        used += widthOf(` ${word}`);
        if (used > room) [lines, used] = [lines + 1, widthOf(word)];
      }
    }
    return 14.4 * size * lines > (plan.rowHeights[row + 1] ?? 15);
  };
  return cells.filter(isClipped).map(({ at, text }) => `${plan.name}!${at}: ${text}`);
}
