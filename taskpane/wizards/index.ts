import type { Wizard } from "../engine/description";
import { assembleToOrder } from "./assemble-to-order";
import { freight } from "./freight";
import { hub } from "./hub";
import { jels } from "./jels";
import { commitment } from "./commitment";
import { placement } from "./placement";
import { dualMode } from "./dual-mode";

/** In the order of Home. */
export const WIZARDS: readonly Wizard[] = [hub, jels, assembleToOrder, freight, commitment, placement, dualMode];
