import type { Profile } from "./profile";
import type { Series } from "./series";

export type Pattern = "smooth" | "erratic" | "intermittent" | "lumpy" | "new" | "dead";

/** An item with fewer periods than this since its first sale is new. */
const NEW_FOR = 8;
/** A first sale is a launch if it comes after this many periods, and this many usual waits more. */
const LAUNCH_PERIODS = 4;
const LAUNCH_WAITS = 5;
/** An item is dead after this many periods without a sale, if so long a gap had less than this chance. */
const SHORTEST_SILENCE = 12;
const CHANCE_OF_GAP = 1e-4;
/** The classes part at this squared coefficient of variation of sizes, and this average time between sales. */
const VARIED_SIZES = 0.49;
const LONG_GAPS = 1.32;

/** Whether the first sale came too late to be chance. `wait` is the usual wait for a sale of so slow an item. */
export const wasLaunched = ({ firstSale }: Series, wait: number): boolean =>
  firstSale >= LAUNCH_PERIODS + LAUNCH_WAITS * wait;

/** Whether an item has never sold, or has stopped. The off season counts for little. */
export function isDead({ sales, known, withSales }: Series, { factors }: Profile): boolean {
  if (withSales === 0) return true;
  let zeros = 0;
  let silence = 0;
  for (let t = sales.length - 1; !(sales[t] > 0); t--)
    if (sales[t] === 0) {
      zeros++;
      silence += Math.min(factors[t], 1);
    }
  const frequency = withSales / (known - zeros + 2);
  return silence >= SHORTEST_SILENCE && (1 - frequency) ** silence < CHANCE_OF_GAP;
}

/** The classes of Syntetos, Boylan and Croston (2005), by the gaps between sales and the spread of their sizes. */
export function patternOf({ ordinary, firstSale, known, withSales }: Series, dead: boolean): Pattern {
  if (dead) return "dead";
  if (firstSale > 0 && ordinary.length - firstSale < NEW_FOR) return "new";
  let sum = 0;
  let squares = 0;
  for (const sold of ordinary)
    if (sold > 0) {
      sum += sold;
      squares += sold * sold;
    }
  const sizesVary = (squares * withSales) / (sum * sum) - 1 > VARIED_SIZES;
  if (known / withSales > LONG_GAPS) return sizesVary ? "lumpy" : "intermittent";
  return sizesVary ? "erratic" : "smooth";
}
