import { wrap } from "comlink";
import type { Cells, Grid } from "../cells";
import { Pool, type Thread } from "./pool";
import { pack, unpack, type Packed } from "./transfer";
import type { Solver } from "./worker";

type Call = Parameters<Solver>;

function startWorker(): Thread<Call, Packed> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const solver = wrap<Solver>(worker);
  let fail: ((error: Error) => void) | undefined;
  const thread = {
    isAlive: true,
    stop: () => worker.terminate(),
    run: (call: Call) =>
      new Promise<Packed>((resolve, reject) => {
        fail = reject;
        if (thread.isAlive) solver(...call).then(resolve, reject);
        else crash();
        // `fail` would keep the result alive for as long as the thread is idle.
      }).finally(() => (fail = undefined)),
  };
  function crash(): void {
    thread.isAlive = false;
    fail?.(new Error("The solver stopped, or could not be loaded. Check the connection, then recalculate."));
  }
  worker.addEventListener("error", crash);
  return thread;
}

const pool = new Pool(startWorker);

/**
 * Calls a function by its id in a worker: the one way in for cells and for the pane's previews.
 * It rejects with the function's error, or with the signal's reason if it is cancelled.
 */
export async function callFunction(id: string, args: readonly Cells[], signal?: AbortSignal): Promise<Grid> {
  const packed: Packed[] = [];
  for (const arg of args) packed.push(await pack(arg));
  const grid = await unpack(await pool.run([id, packed], signal));
  signal?.throwIfAborted();
  return grid as Grid;
}
