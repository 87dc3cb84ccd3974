import fc from "fast-check";
import { delay } from "../../../functions/cells";

/** The paper's example, with the delay as text or as an exponential's mean. */
export const chainWith = (text, changes = {}) => ({
  demand: 1000,
  productionRate: 5000,
  setupCost: 400,
  orderCost: 25,
  vendorHolding: 4,
  buyerHolding: 5,
  backorderCost: 30,
  fixedLeadTime: 0,
  demandSd: 0,
  overtaking: false,
  delay: delay.read(text, "delay"),
  ...changes,
});

/** Numbers spread evenly over the orders of magnitude from `low` to `high`. */
export const between = (low, high) => fc.noBias(fc.nat(1e6)).map((step) => low * (high / low) ** (step / 1e6));

/** Text for a delay of each family, about `size` long, with a spread of `ratio` times that or less. */
export const delayTexts = (size, ratio) => [
  `exponential(${size})`,
  `normal(${size}, ${size * ratio})`,
  `gamma(${size}, ${size * ratio})`,
  `lognormal(${size}, ${size * ratio})`,
  `beta(${size / (2 + 2 * size)}, ${(size / (2 + 2 * size)) * Math.min(ratio, 0.9)})`,
  `uniform(${size}, ${size * (1 + ratio)})`,
  `triangular(0, ${size}, ${size * (1 + ratio)})`,
  `poisson(${size})`,
  `constant(${size})`,
  `empirical(0, ${size}:5, ${size * (1 + ratio)}:3, ${size * (1 + 3 * ratio)})`,
];

/** Chains of the sizes that planners meet, with every family of delay. */
export const chains = fc
  .record({
    demand: between(10, 1e5),
    speed: between(1.02, 50),
    setupCost: between(5, 5000),
    orderCost: between(1, 500),
    vendorHolding: between(0.2, 20),
    buyerHolding: between(0.2, 20),
    backorderCost: between(0.1, 2000),
    size: between(0.002, 1),
    ratio: between(0.02, 3),
    family: fc.noBias(fc.nat(9)),
  })
  .map(({ speed, size, ratio, family, ...terms }) =>
    chainWith(delayTexts(size, ratio)[family], { ...terms, productionRate: terms.demand * speed }),
  );
