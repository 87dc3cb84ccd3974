import type { Wizard } from "../wizard/description";
import { assembleToOrder } from "./assemble-to-order";
import { hub } from "./hub";
import { jointLotSize } from "./joint-lot-size";
import { purchaseCommitment } from "./purchase-commitment";
import { uncertainYield } from "./uncertain-yield";

/** In the order of Home. */
export const WIZARDS: readonly Wizard[] = [hub, jointLotSize, assembleToOrder, purchaseCommitment, uncertainYield];
