import type { Cells, Grid } from "../../../functions/cells";
import type { Solve } from "./evaluate";

interface Shared {
  readonly result: Promise<Grid>;
  readonly controller: AbortController;
  waiting: number;
  isDone: boolean;
}

/** The memory is bounded by the calls' arguments as text, and by their number. */
const MOST_CHARACTERS = 30_000_000;
const MOST_CALLS = 200;

/** How long a call that nobody waits for runs on: the next step of a wizard usually asks for it again. */
const GRACE_MS = 100;

const texts = new WeakMap<object, string>();

/** Many calls take the same long history, which is spelt out once. */
function textOf(cells: Cells): string {
  if (!Array.isArray(cells)) return JSON.stringify(cells);
  const text = texts.get(cells) ?? JSON.stringify(cells);
  texts.set(cells, text);
  return text;
}

/**
 * Lets the parts of the pane share calls. The same call is made once, however many ask for it and however often,
 * and it is cancelled when the last of them gives up.
 */
export function shareCalls(
  callFunction: (id: string, args: readonly Cells[], signal: AbortSignal) => Promise<Grid>,
): (signal: AbortSignal) => Solve {
  const calls = new Map<string, Shared>();

  function start(key: string, id: string, args: readonly Cells[]): Shared {
    const controller = new AbortController();
    const shared = { result: callFunction(id, args, controller.signal), controller, waiting: 0, isDone: false };
    shared.result.then(
      () => (shared.isDone = true),
      () => calls.get(key) === shared && calls.delete(key),
    );
    return shared;
  }

  function forgetOldest(): void {
    let size = [...calls.keys()].reduce((sum, key) => sum + key.length, 0);
    for (const [key, { isDone }] of calls) {
      if (size <= MOST_CHARACTERS && calls.size <= MOST_CALLS) return;
      if (isDone && calls.delete(key)) size -= key.length;
    }
  }

  return (signal) => (id, args) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const key = `${id}(${args.map(textOf).join()})`;
      const shared = calls.get(key) ?? start(key, id, args);
      calls.delete(key);
      calls.set(key, shared);
      forgetOldest();
      shared.waiting++;
      shared.result.then(resolve, reject);
      signal.addEventListener("abort", () => {
        reject(signal.reason);
        shared.waiting--;
        setTimeout(() => {
          if (shared.waiting > 0 || shared.isDone) return;
          if (calls.get(key) === shared) calls.delete(key);
          shared.controller.abort();
        }, GRACE_MS);
      });
    });
}
