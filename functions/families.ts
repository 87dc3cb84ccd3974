import type { Family } from "./cells";
import { hub } from "./hub";
import { link } from "./link";

/** Every family of functions, in the order of the reference and the pane's list. */
export const FAMILIES: readonly Family[] = [hub, link];
