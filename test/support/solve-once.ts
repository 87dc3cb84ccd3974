import * as functions from "../../functions";

const results = new Map<string, unknown>();

/** JSON would write NaN and the infinities as null. */
const exactly = (_, value) =>
  typeof value === "number" && !Number.isFinite(value) ? { number: String(value) } : value;

/** Calls a function by its id. The pane's tests work each plan out several times over, so equal calls are made once. */
export async function solveOnce(id: string, args: readonly unknown[]) {
  const key = JSON.stringify([id, args], exactly);
  if (!results.has(key)) results.set(key, functions[id](...args));
  return results.get(key) as any;
}
