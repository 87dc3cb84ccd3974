import { delay } from "../../../functions/cells";
import { pricePlan } from "../../../src/models/assemble-to-order/cost";
import { seededRandom } from "../../support/random";

export const law = (text) => delay.read(text, "Lead time");

/** Each part is [holding, lead time]. */
export const assemblyOf = (terms, ...parts) => ({
  ...terms,
  components: parts.map(([holding, text], i) => ({ name: `P${i}`, holding, text, leadTime: law(text), perUnit: 1 })),
});

export const TERMS = { demand: 250, orderCost: 800, holding: 70, backorderCost: 400 };

/** The paper's example. */
export const EXAMPLE = assemblyOf(TERMS, [30, "exponential(0.04)"], [20, "exponential(0.05)"]);

export const DISCRETE = ["constant", "poisson", "fewValues"];
export const CONTINUOUS = ["gamma", "normal", "lognormal", "exponential", "uniform", "triangular", "beta"];

/** A seeded system in days. One in five has parts that cost more to hold than the product, which adds kinks at 0. */
export function randomAssembly(seed, count, families) {
  const random = seededRandom(seed);
  const between = (low, high) => low * (high / low) ** random();
  const list = (length, value) => `empirical(${Array.from({ length }, value).join(";")})`;
  const texts = {
    gamma: (mean) => `gamma(${mean},${mean * between(0.05, 1.3)})`,
    normal: (mean) => `normal(${mean},${mean * between(0.001, 0.3)})`,
    lognormal: (mean) => `lognormal(${mean},${mean * between(0.05, 2)})`,
    exponential: (mean) => `exponential(${mean})`,
    uniform: (mean) => `uniform(${mean * random()},${mean * between(1, 1.5)})`,
    triangular: (mean) => `triangular(${mean / 2},${mean * between(0.5, 2)},${mean * 2})`,
    beta: () => `beta(0.5,${between(0.1, 0.45)})`,
    poisson: (mean) => `poisson(${mean})`,
    constant: (mean) => `constant(${Math.round(mean)})`,
    fewValues: (mean) => list(3, () => `${Math.round(mean * between(0.4, 2.5))}:${Math.ceil(between(0.5, 30))}`),
    history: (mean) => list(60, () => Math.round((mean * (1 - Math.log(random()))) / 2)),
  };
  const parts = Array.from({ length: count }, () => [
    between(0.01, 1),
    texts[families[Math.floor(random() * families.length)]](between(5, 60)),
  ]);
  const holding = parts.reduce((sum, [each]) => sum + each, 0) * (random() < 0.2 ? between(0.5, 1) : between(1, 6));
  const demand = between(1, 100);
  const orderCost = (holding * demand * between(5, 200) ** 2) / 2;
  return assemblyOf({ demand, orderCost, holding, backorderCost: holding * between(1, 100) }, ...parts);
}

export const costAt = (assembly, orderAhead, method) => pricePlan(assembly, orderAhead, method).costs.total;

/** Orders a group of parts `step` earlier. */
export const moved = (orderAhead, inGroup, step) =>
  orderAhead.map((time, i) => (inGroup(i) ? Math.max(time + step, 0) : time));
