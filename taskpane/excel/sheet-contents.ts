/** What `insertSheet` writes, worked out before Excel is asked for anything. */
import { areaOf, type Area } from "../../workbook/address";
import type { Block, PlanCell } from "./sheet-plan";

const LONGEST_NAME = 31;

/** Well under the 5 MB of a request, even at three bytes a character. */
const CHARACTERS_PER_REQUEST = 1_000_000;

export interface Write {
  area: Area;
  /** For `Range.formulas`, where null leaves a cell alone. */
  entries: (string | number | boolean | null)[][];
}

/** A name that Excel accepts and no sheet has: "Hub plan", then "Hub plan (2)". */
export function freeSheetName(wanted: string, taken: string[]): string {
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase())); // Excel reserves "History".
  const plain = wanted.replace(/[\\/?*:[\]\s]+/g, " ").replace(/^[' ]+/, "");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = plain.slice(0, LONGEST_NAME - suffix.length).replace(/[' \uD800-\uDBFF]+$/, "") || "Plan";
    if (!used.has((stem + suffix).toLowerCase())) return stem + suffix;
  }
}

/** The blocks as rectangles, in groups that each fit one request. */
export function writeRequests(blocks: Block[]): Write[][] {
  const requests: Write[][] = [[]];
  let size = 0;
  for (const { at, rows } of blocks) {
    const { row: top, column } = areaOf(at);
    const columnCount = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    if (columnCount === 0) continue;
    let write: Write | undefined;
    rows.forEach((row, index) => {
      const entries = Array.from({ length: columnCount }, (_, c) => entry(row[c] ?? null));
      const length = JSON.stringify(entries).length;
      if (size > 0 && size + length > CHARACTERS_PER_REQUEST) {
        requests.push([]);
        size = 0;
        write = undefined;
      }
      if (!write) {
        write = { area: { row: top + index, column, rowCount: 0, columnCount }, entries: [] };
        requests[requests.length - 1].push(write);
      }
      write.area.rowCount = write.entries.push(entries);
      size += length;
    });
  }
  return requests;
}

function entry(cell: PlanCell): string | number | boolean | null {
  if (cell === null || cell === "") return null;
  if (typeof cell === "object") return cell.formula;
  if (typeof cell === "number" && !Number.isFinite(cell)) throw new RangeError(`A cell cannot hold ${cell}.`);
  // Excel reads what is written as if it were typed. A leading apostrophe, which it does not store, keeps text as text.
  return typeof cell === "string" ? `'${cell}` : cell;
}
