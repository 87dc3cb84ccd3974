// The tolerances on which several models decide. One that only a single model needs stands in that model.
import { ROUNDING_NOTE } from "./input-error";

/** Costs within this fraction of each other tie, and the model's rule for ties chooses. */
export const TIE = 1e-12;

/** A difference below this fraction of the amounts compared is not worth a note or an error. */
export const NEGLIGIBLE = 1e-9;

/** Warns where round-off could change a result in its fifth digit. */
export function noteOnRounding(relativeError: number): string | false {
  return relativeError > 1e-5 && ROUNDING_NOTE;
}
