import { areCallsPending, callCount } from "../../functions/runtime/activity";
import { calculate, calculationStatus } from "./calculation";

const POLL_MS = 100;
/** For Excel to call the functions, after it has been told to calculate. */
const DISPATCH_MS = 600;
/** In manual calculation, each link of a chain of calls may need a round. */
const MOST_ROUNDS = 10;

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}

/** Resolves once neither Excel nor a SUPPLY function is at work. `onWait` is called if that is not at once. */
export async function whenCalculated(signal?: AbortSignal, onWait?: () => void): Promise<void> {
  while (areCallsPending() || (await calculationStatus()).isCalculating || areCallsPending()) {
    signal?.throwIfAborted();
    onWait?.();
    await pause(POLL_MS);
  }
}

/** The same, after a change that Excel may not have passed on to the functions yet. */
export async function whenRecalculated(signal?: AbortSignal): Promise<void> {
  await pause(DISPATCH_MS);
  await whenCalculated(signal);
}

/** Reads the workbook once it is calculated, and again if a function was called meanwhile. */
export async function readCalculated<Result>(
  read: () => Promise<Result>,
  signal: AbortSignal,
  setWaiting: (isWaiting: boolean) => void,
): Promise<Result> {
  for (;;) {
    await whenCalculated(signal, () => setWaiting(true));
    signal.throwIfAborted();
    setWaiting(false);
    const calls = callCount();
    const result = await read();
    if (callCount() === calls) return result;
  }
}

/** For manual calculation: calculates until that calls no further function. */
export async function calculateFully(): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const calls = callCount();
    await calculate();
    await whenRecalculated();
    if (callCount() === calls) return;
  }
  throw new Error("The results change with every calculation, as they do when an input comes from RAND or NOW.");
}
