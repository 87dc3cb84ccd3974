// Posting 100,000 rows to a worker as they are would block the pane's thread for about half a second, since each row is
// an array to be cloned. They travel as slices of JSON instead, and the thread gets a turn between slices.
import type { Cells } from "../cells";

/** JSON texts: of a single value, or of successive rows of a range. */
export type Packed = string | readonly string[];

const CELLS_IN_A_SLICE = 20_000;

/** Timers are slowed down while the pane is closed, but messages are not. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** JSON would turn NaN into a blank, and drop what an `Error` says. */
function storable(cells: unknown): unknown {
  if (Array.isArray(cells)) return cells.map(storable);
  if (typeof cells === "number" && !Number.isFinite(cells)) return { type: "Error", basicValue: "#NUM!" };
  if (cells instanceof Error) return { type: "Error", basicValue: (cells as { code?: string }).code ?? cells.message };
  return cells ?? null;
}

export async function pack(cells: Cells): Promise<Packed> {
  if (!Array.isArray(cells)) return JSON.stringify(storable(cells));
  const rows = Math.ceil(CELLS_IN_A_SLICE / ((Array.isArray(cells[0]) && cells[0].length) || 1));
  const slices: string[] = [];
  for (let from = 0; from < cells.length; from += rows) {
    if (from > 0) await nextTurn();
    slices.push(JSON.stringify(storable(cells.slice(from, from + rows))));
  }
  return slices;
}

export async function unpack(packed: Packed): Promise<Cells> {
  if (typeof packed === "string") return JSON.parse(packed) as Cells;
  const rows: Cells[] = [];
  for (const slice of packed) {
    if (rows.length > 0) await nextTurn();
    for (const row of JSON.parse(slice) as Cells[]) rows.push(row);
  }
  return rows as Cells;
}
