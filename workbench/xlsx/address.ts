/** `C5` for row 4, column 2. */
export function cellAddress(row: number, column: number): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters + (row + 1);
}

export interface SheetRange {
  sheet: string;
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Reads `B2:B9` or `'My plan'!$B$2`. A range that names no sheet is on `ownSheet`. */
export function readRange(address: string, ownSheet: string): SheetRange {
  const match = /^=?(?:(.+)!)?\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/i.exec(address);
  if (!match) throw new Error(`"${address}" is not a range of cells.`);
  const [, sheet, left, top, right = left, bottom = top] = match;
  const column = (letters: string) =>
    [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return {
    sheet: sheet?.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : (sheet ?? ownSheet),
    top: Number(top) - 1,
    left: column(left),
    bottom: Number(bottom) - 1,
    right: column(right),
  };
}

/** `'My plan'!$B$2:$B$9`, as charts and names store a range. */
export function absoluteAddress({ sheet, top, left, bottom, right }: SheetRange): string {
  const corner = (row: number, column: number) => cellAddress(row, column).replace(/^[A-Z]+/, "$$$&$$");
  return `'${sheet.replaceAll("'", "''")}'!${corner(top, left)}:${corner(bottom, right)}`;
}
