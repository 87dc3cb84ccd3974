// Slow, plain versions of what the reorder models compute. They share no code with the product.
import { seededRandom } from "../../support/random";

export const random = seededRandom(Number(process.env.SEED ?? 14));
export const between = (low, high) => Number((low * (high / low) ** random()).toPrecision(3));
export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Every way to take one value from each list. */
export const combinations = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])), [[]]);

export const PRICE_KINDS = [
  "no",
  "one",
  "all-units",
  "incremental",
  "rising all-units",
  "rising incremental",
  "charges",
];

/** A price list with breaks near `scale`: the argument, and what an order costs. */
export function randomPrices(kind, scale) {
  const rate = between(2, 20);
  if (kind === "no") return { prices: null, breaks: [], paid: () => 0 };
  if (kind === "one") return { prices: rate, breaks: [], paid: (qty) => rate * qty };
  const breaks = [0, Math.ceil(scale * between(0.3, 1.2)), Math.ceil(scale * between(1.3, 3)) + 1];
  const factor = kind.startsWith("rising") ? between(1.02, 3) : between(0.85, 0.995);
  const rates = [rate, rate * factor, rate * factor * between(0.9, 0.99)];
  const [fixed, minimum] = kind === "charges" ? [between(1, 30), rate * scale * between(0.3, 2)] : [0, 0];
  const isAllUnits = kind.endsWith("all-units") || (kind === "charges" && random() < 0.5);
  const goods = (qty) =>
    isAllUnits
      ? qty * rates[breaks.findLastIndex((from) => qty >= from)]
      : sum(breaks.map((from, i) => rates[i] * Math.max(Math.min(qty, breaks[i + 1] ?? qty) - from, 0)));
  const parts = breaks.map((from, i) => `${rates[i]} from ${from}`).join("; ");
  return {
    prices: `${isAllUnits ? "all-units" : "incremental"}; ${parts}; fixed ${fixed}; minimum ${minimum}`,
    breaks,
    paid: (qty) => Math.max(fixed + goods(qty), minimum),
  };
}

/** A discrete law as [value, chance] pairs: of one period, or of the sum over several. */
export function atomsOf(text, periods = 1) {
  const [, family, list] = /^(\w+)\((.*)\)$/.exec(text);
  const parts = list.split(",").map((part) => part.split(":").map(Number));
  let one;
  if (family === "poisson" || family === "negbin") {
    const [[mean], [sd] = []] = parts;
    const p = mean / sd ** 2;
    const size = (mean * p) / (1 - p);
    one = [[0, sd ? p ** size : Math.exp(-mean)]];
    for (let k = 1; k < mean || one[k - 1][1] > 1e-15; k++)
      one.push([k, (one[k - 1][1] * (sd ? (k - 1 + size) * (1 - p) : mean)) / k]);
  } else one = parts.map(([value, count = 1]) => [value, count / sum(parts.map(([, n = 1]) => n))]);

  let atoms = [[0, 1]];
  for (let period = 0; period < periods; period++) {
    const next = new Map();
    for (const [x, p] of atoms) for (const [y, q] of one) next.set(x + y, (next.get(x + y) ?? 0) + p * q);
    atoms = [...next].filter(([, chance]) => chance > 1e-16);
  }
  return atoms;
}

export function expectation(atoms, f) {
  let total = 0;
  for (const atom of atoms) total += atom[1] * f(atom[0]);
  return total;
}

/** The least x from `low` to `high` that passes, by bisection. */
export function bisect(passes, low, high) {
  for (let count = 0; count < 45; count++) {
    const middle = (low + high) / 2;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Observations with no common unit, and too many for their sums to be listed. */
export const MANY_VALUES = `empirical(${range(1, 80).map((i) => 50 / Math.sqrt(i))})`;
