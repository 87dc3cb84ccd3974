import type { Wizard } from "../wizard/description";
import { assembleToOrder } from "./assemble-to-order";
import { freight } from "./freight";
import { hub } from "./hub";
import { jointLotSize } from "./joint-lot-size";
import { purchaseCommitment } from "./purchase-commitment";
import { safetyStock } from "./safety-stock";
import { uncertainYield } from "./uncertain-yield";

/** In the order of Home. */
export const WIZARDS: readonly Wizard[] = [
  hub,
  jointLotSize,
  assembleToOrder,
  freight,
  purchaseCommitment,
  safetyStock,
  uncertainYield,
];
