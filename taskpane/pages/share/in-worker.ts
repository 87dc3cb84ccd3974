import { transfer, wrap } from "comlink";
import { FUNCTION_IDS } from "virtual:function-ids";
import type { shareableCopy, ShareableCopy } from "../../../workbook/share/shareable-copy";
import { supplyPlanner } from "../../../workbook/share/supply-planner";

/** Makes the copy in a worker: a large file takes seconds, and the cells' functions share the pane's thread. */
export function copyInWorker(file: Uint8Array, signal: AbortSignal): Promise<ShareableCopy> {
  signal.throwIfAborted();
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise<ShareableCopy>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.addEventListener("error", () => reject(new Error("Sharing could not be loaded. Check the connection.")));
    wrap<typeof shareableCopy>(worker)(transfer(file, [file.buffer]), supplyPlanner(FUNCTION_IDS)).then(
      resolve,
      reject,
    );
  }).finally(() => worker.terminate());
}
