import { InputError, showNumber } from "../input-error";
import { distributionOf, type Law } from "./law";

/** Beyond this many values, the text of a Poisson in other units would not fit a cell. */
const MOST_VALUES = 700;

/** The law of `factor`·X, which is the same quantity in another unit. */
export function scaleLaw(law: Law, factor: number): Law {
  if (factor === 1) return law;
  if (factor === 0) return { family: "constant", parameters: [0] };
  const scaled = (values: ArrayLike<number>) => Array.from(values, (value) => Number((value * factor).toPrecision(15)));
  const { atoms, mean } = distributionOf(law);
  // A multiple of a count is no count, so a Poisson is spelt out. Every other parameter is in the quantity's unit.
  if (law.family !== "poisson" || !atoms) {
    const result = { ...law, parameters: scaled(law.parameters) };
    distributionOf(result); // A beta may have left 0 to 1, and any family may have overflowed.
    return result;
  }
  if (atoms.values.length > MOST_VALUES)
    throw new InputError(`A Poisson with a mean of ${showNumber(mean)} has too many values to scale. Use a normal.`);
  return { family: "empirical", parameters: scaled(atoms.values), counts: atoms.chances };
}
