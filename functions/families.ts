import type { Family } from "./cells";
import { hub } from "./hub";

/** Every family of functions, in the order of the reference and the pane's list. */
export const FAMILIES: readonly Family[] = [hub];
