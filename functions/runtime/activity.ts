// A cell can keep its old values while its function runs, and Excel's API does not tell (office-js 4152 and 6930).
// The pane shares this runtime, so it asks here.

/** Office.js sends results in batches, and Excel takes about half a second to make the next call of a chain. */
const SETTLING_MS = 1000;
/** A large result takes longer to arrive. */
const SETTLING_MS_PER_CELL = 0.01;

let started = 0;
let running = 0;
let settledAt = 0;

export function callStarted(): void {
  started++;
  running++;
}

export function callEnded(resultCells: number): void {
  running--;
  settledAt = Math.max(settledAt, performance.now() + SETTLING_MS + SETTLING_MS_PER_CELL * resultCells);
}

/** How many calls cells have made so far. */
export function callCount(): number {
  return started;
}

/** Whether a cell's call is running, or has ended too lately for its result to be sure to show. */
export function areCallsPending(): boolean {
  return running > 0 || performance.now() < settledAt;
}
