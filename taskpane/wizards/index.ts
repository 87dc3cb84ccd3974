import type { Wizard } from "../wizard/description";
import { assembleToOrder } from "./assemble-to-order";
import { hub } from "./hub";
import { jointLotSize } from "./joint-lot-size";

/** In the order of Home. */
export const WIZARDS: readonly Wizard[] = [hub, jointLotSize, assembleToOrder];
