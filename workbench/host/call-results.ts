/** What Office.js reports for a call of a custom function, turned into the cells that Excel would show. */

/** `[id, true, value]` or `[id, false, message, code]`. */
export type Report = [id: number, succeeded: boolean, value: unknown, code?: number];

export type ResultCell = number | string | boolean | { error: string; message?: string };

/** By Office.js's own codes. Any other failure, such as a raw exception, is #VALUE! with no message. */
const FAILURES: Record<number, string | undefined> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

export function resultCells([, succeeded, value, code = 0]: Report): ResultCell[][] {
  if (!succeeded) {
    const error = FAILURES[code];
    return [[error ? errorCell(error, value) : { error: "#VALUE!" }]];
  }
  if (!Array.isArray(value)) return [[resultCell(value)]];
  const isGrid = value[0]?.length > 0 && value.every((row) => Array.isArray(row) && row.length === value[0].length);
  return isGrid ? value.map((row) => row.map(resultCell)) : [[{ error: "#VALUE!" }]];
}

function resultCell(value: unknown): ResultCell {
  // NaN, Infinity and undefined have become null on the way, and Excel shows null as 0.
  if (value === null) return 0;
  if (typeof value !== "object") return value as ResultCell;
  const { valueType, code, message } = value as Record<string, string>;
  return valueType === "CustomFunctionError" ? errorCell(code, message) : { error: "#VALUE!" };
}

/** Only these two errors show a message. */
function errorCell(error: string, message: unknown): ResultCell {
  return message && (error === "#VALUE!" || error === "#N/A") ? { error, message: String(message) } : { error };
}
