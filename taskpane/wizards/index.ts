import type { Wizard } from "../engine/description";
import { assembleToOrder } from "./assemble-to-order";
import { freight } from "./freight";
import { hub } from "./hub";
import { jels } from "./jels";
import { commitment } from "./commitment";
import { ordering } from "./ordering";
import { reorder } from "./reorder";
import { placement } from "./placement";
import { dualMode } from "./dual-mode";

/** In the order of Home, which groups them by job. */
export const WIZARDS: readonly Wizard[] = [
  ordering,
  reorder,
  hub,
  jels,
  assembleToOrder,
  freight,
  commitment,
  placement,
  dualMode,
];
