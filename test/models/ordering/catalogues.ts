// Made-up catalogues of the kinds that planners have.
import { seededRandom } from "../../support/random";

function chances(seed) {
  const uniform = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const poisson = (mean) => {
    if (mean > 40) return Math.max(0, Math.round(mean + Math.sqrt(mean) * normal()));
    let count = 0;
    for (let product = uniform(); product > Math.exp(-mean); product *= uniform()) count++;
    return count;
  };
  return { uniform, normal, poisson };
}

/** Each kind makes one item: a function from the period to its sales. */
const KINDS = {
  /** Poisson demand at a rate that never changes. */
  steady({ normal, poisson }) {
    const rate = Math.exp(1.5 + normal());
    return () => poisson(rate);
  },
  /** A shared peak at the end of each 52 weeks, and levels that wander. */
  retail({ normal, poisson }) {
    const rate = Math.exp(1 + 1.2 * normal());
    let drift = 0;
    return (week) => {
      drift = 0.95 * drift + 0.08 * normal();
      return poisson(rate * Math.exp(drift) * (1 + 1.5 * Math.exp(-(((week % 52) - 47) ** 2) / 8)));
    };
  },
  /** Orders of very unequal size, a few of them giant. */
  wholesale({ uniform, normal, poisson }) {
    const [rate, size] = [Math.exp(0.8 + normal()), Math.exp(1.5 + 0.5 * normal())];
    return () => {
      let sold = 0;
      for (let orders = poisson(rate); orders > 0; orders--)
        sold += Math.ceil(size * Math.exp(0.8 * normal()) * (uniform() < 0.0005 ? 300 : 1));
      return sold;
    };
  },
  /** Rare demand, in fractions of a unit. */
  spares({ normal, poisson }) {
    const [rate, size] = [Math.exp(-1.8 + 0.7 * normal()), Math.exp(1 + 0.7 * normal())];
    return () => Math.round(100 * poisson(rate) * size * Math.exp(0.5 * normal())) / 100;
  },
};

/** Sales by item and period. */
export function madeUpSales(kind: keyof typeof KINDS, items, periods, seed = 1): number[][] {
  const draws = chances(seed);
  return Array.from({ length: items }, () => {
    const salesIn = KINDS[kind](draws);
    return Array.from({ length: periods }, (_, period) => salesIn(period));
  });
}

export const nameOf = (row) => `P${row + 1}`;

export const historyOf = (sales) => [
  ["Item", ...sales[0].map((_, period) => `W${period + 1}`)],
  ...sales.map((row, at) => [nameOf(at), ...row]),
];

/** An items table. A column is one value for all rows, or a function of the row. */
export function itemsOf(count, columns: Record<string, unknown> = {}) {
  const all = { "Lead time": 2, "On hand": 0, ...columns };
  const cellsOf = (row) => Object.values(all).map((value: any) => (typeof value === "function" ? value(row) : value));
  return [["Item", ...Object.keys(all)], ...Array.from({ length: count }, (_, row) => [nameOf(row), ...cellsOf(row)])];
}
