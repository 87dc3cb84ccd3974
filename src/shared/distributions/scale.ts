import { InputError, showNumber } from "../input-error";
import { isCount } from "./distribution";
import { distributionOf, type Law } from "./law";

/** Beyond this many values, the text of a count in other units would not fit a cell. */
const MOST_VALUES = 700;
/** The chance that may be cut from a negbin's long tail to make it fit. */
const FAR_TAIL = 1e-9;

/** The law of `factor`·X, which is the same quantity in another unit. */
export function scaleLaw(law: Law, factor: number): Law {
  if (factor === 1) return law;
  if (factor === 0) return { family: "constant", parameters: [0] };
  const scaled = (values: ArrayLike<number>) => Array.from(values, (value) => Number((value * factor).toPrecision(15)));
  const distribution = distributionOf(law);
  const { atoms, mean } = distribution;
  // A multiple of a count is no count, so its values are spelt out. Every other parameter is in the quantity's unit.
  if (!isCount(law.family) || !atoms) {
    const result = { ...law, parameters: scaled(law.parameters) };
    distributionOf(result); // A beta may have left 0 to 1, and any family may have overflowed.
    return result;
  }
  if (atoms.values.length <= MOST_VALUES)
    return { family: "empirical", parameters: scaled(atoms.values), counts: atoms.chances };
  if (law.family === "poisson")
    throw new InputError(`A Poisson with a mean of ${showNumber(mean)} has too many values to scale. Use a normal.`);
  const last = distribution.quantile(1 - FAR_TAIL);
  const kept = atoms.values.findLastIndex((value) => value <= last) + 1;
  // A negbin is a Poisson count whose mean has a gamma law, and over so many values little but the gamma shows.
  if (kept > MOST_VALUES) return { family: "gamma", parameters: scaled([mean, distribution.sd]) };
  return {
    family: "empirical",
    parameters: scaled(atoms.values.subarray(0, kept)),
    counts: atoms.chances.subarray(0, kept),
  };
}
