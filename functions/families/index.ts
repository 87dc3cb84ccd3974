import { assembleToOrder } from "./assemble-to-order";
import type { Family } from "../cells";
import { commitment } from "./commitment";
import { distributions } from "./distributions";
import { dualMode } from "./dual-mode";
import { hub } from "./hub";
import { jels } from "./jels";
import { freight } from "./freight";
import { ordering } from "./ordering";
import { placement } from "./placement";
import { reorder } from "./reorder";
import { replay } from "./replay";

/** Every family of functions, in the order of the reference and the pane's list. */
export const FAMILIES: readonly Family[] = [
  ordering,
  hub,
  jels,
  assembleToOrder,
  freight,
  commitment,
  dualMode,
  distributions,
  placement,
  reorder,
  replay,
];
