import fc from "fast-check";
import { distribution } from "../../../functions/cells";

/** Case 1 of the paper's Table 1. */
export const CASE_1 = {
  price: 25,
  shortagePenalty: 15,
  keyCost: 4,
  keyPrice: 6,
  matchingCost: 3,
  matchingPrice: 8,
  supplierPenalty: 4,
};

export const chainOf = (demand, yieldRate, changes = {}) => ({
  ...CASE_1,
  demand: distribution.read(demand, "demand"),
  yieldRate: distribution.read(yieldRate, "yieldRate"),
  ...changes,
});

export const DEMANDS = [
  "normal(40,1.5)",
  "normal(40,30)",
  "exponential(40)",
  "gamma(40,70)",
  "lognormal(40,60)",
  "beta(0.5,0.4)",
  "uniform(20,60)",
  "triangular(10,20,90)",
  "poisson(40)",
  "negbin(40,15)",
  "constant(40)",
  "empirical(0:2,12,30:3,41,44,95)",
];

export const YIELDS = [
  "uniform(0,1)",
  "beta(0.8,0.07)",
  "beta(0.9,0.15)",
  "normal(0.85,0.045)",
  "exponential(0.14)",
  "gamma(0.6,0.1)",
  "lognormal(0.7,0.01)",
  "triangular(0.4,0.95,1)",
  "constant(0.8)",
  "constant(1)",
  "empirical(0,0.5:2,0.72:3,0.9:5,1:2)",
];

const between = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((cents) => cents / 100);

export const anyChain = fc
  .tuple(
    fc.constantFrom(...DEMANDS),
    fc.constantFrom(...YIELDS),
    fc.record({
      price: between(10, 60),
      shortagePenalty: between(0, 20),
      keyCost: between(0, 6),
      keyPrice: between(0, 12),
      matchingCost: between(0.25, 5),
      matchingPrice: between(1, 15),
      supplierPenalty: between(0, 8),
    }),
  )
  .map(([demand, yieldRate, money]) => chainOf(demand, yieldRate, money));
