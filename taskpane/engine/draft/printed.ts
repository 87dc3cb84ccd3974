import type { Grid, Value } from "../terms/term";

const isAmount = (cell: Value) => typeof cell === "number" || (typeof cell === "string" && /^[^\p{L}]*\d/u.test(cell));

/**
 * Where the data of a printed table stands, between its titles and headers and its footnotes. The header row is -1 if
 * there is none.
 */
export function printedRows(cells: Grid): { header: number; first: number; last: number } {
  const filled = cells.map((row) => row.filter((cell) => cell !== "").length);
  const widest = filled.reduce((most, count) => Math.max(most, count), 0);
  const isFull = (row: number) => filled[row] > widest / 2;
  // Headers may be amounts, where bands run across the page.
  const top = filled.findIndex((_, row) => isFull(row));
  const first = cells.findIndex((row, at) => at > top && row.some(isAmount));
  if (first < 0) return { header: -1, first: 0, last: cells.length - 1 };
  const header = filled.findLastIndex((_, row) => row < first && isFull(row));
  const last = cells.findLastIndex((row, at) => isFull(at) && row.some(isAmount));
  return { header: cells[header].every(isAmount) ? -1 : header, first, last: Math.max(first, last) };
}
