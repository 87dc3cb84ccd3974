import type { Wizard } from "../wizard/description";
import { hub } from "./hub";

/** In the order of Home. */
export const WIZARDS: readonly Wizard[] = [hub];
