import { fit, notesOnFit, type Fit } from "../src/distributions/fit";
import { empiricalLaw, sampleOf } from "../src/distributions/sample";
import { anyNumber, define, familyName, field, history, isEmpirical, lawFromParts, noteOnSkipped } from "./cells";
import { numberThat, observations, optional, plan, printLaw } from "./cells";
import type { Cells, Family, Grid } from "./cells";

/** DIST for the families with parameters. `cells` tells it which of them the formula left out. */
const fromParameters = (cells: readonly Cells[]) =>
  define({
    id: "DIST",
    inputs: { family: familyName, a: anyNumber, b: optional(anyNumber, 0), c: optional(anyNumber, 0) },
    solve: ({ family, a, b, c }) => printLaw(lawFromParts(family, [a, b, c], cells)),
    example: {
      story: "A supplier's lead time averages 12 days, with a standard deviation of 4, and is now and then very long.",
      args: { family: "gamma", a: 12, b: 4 },
    },
  });

const UNUSED = optional(numberThat(() => false, 'left out when family is "empirical"'));

const fromObservations = define({
  id: "DIST",
  inputs: { a: observations, b: UNUSED, c: UNUSED },
  solve: ({ a }) => printLaw(empiricalLaw(sampleOf(a))),
  example: { story: "Five deliveries took 9, 12, 12, 14 and 21 days.", args: { a: [9, 12, 12, 14, 21] } },
});

/**
 * Describes an uncertain demand, lead time or yield as text that the other functions take, such as "gamma(12, 4)".
 * @customfunction
 * @param family One of normal, exponential, gamma, lognormal, beta, uniform, triangular, poisson, constant or empirical.
 * @param a The mean, in the quantity's own unit. For uniform and triangular, the least value; for empirical, a range of observations.
 * @param [b] The standard deviation, in the same unit. For uniform, the greatest value; for triangular, the most likely.
 * @param [c] For triangular, the greatest value, in the same unit.
 */
export function DIST(family: Cells, a: Cells, b?: Cells, c?: Cells): Grid {
  return isEmpirical(family)
    ? plan(fromObservations, { a, b, c })
    : plan(fromParameters([a, b, c]), { family, a, b, c });
}

const fitted = define({
  id: "FIT",
  inputs: { history, family: optional(familyName) },
  solve: ({ history, family }) => fit(history.observations, family),
  fields: {
    distribution: field("text", "Text for any function that takes a distribution", (f: Fit) => printLaw(f.law)),
    count: field("count", "Number of observations", (f: Fit) => f.sample.count),
    mean: field("number", "Their average", (f: Fit) => f.sample.mean),
    sd: field("number", "Their standard deviation, as STDEV.S gives it", (f: Fit) => f.sample.sd),
    zeros: field("count", "Number of observations that are 0", (f: Fit) => f.sample.zeros),
    misfit: field("number", "Kolmogorov–Smirnov distance, from 0 (a perfect fit) to 1", (f: Fit) => f.misfit),
    family: field("text", "The family of the distribution", (f: Fit) => f.law.family),
  },
  report: ["distribution", "count", "mean", "sd", "zeros", "misfit"],
  notes: (result, { history, family }) => [noteOnSkipped(history), ...notesOnFit(result, family)],
  example: {
    story: "A supplier's last 16 deliveries took these numbers of days. Which distribution describes its lead time?",
    args: { history: [21, 34, 18, 26, 52, 29, 23, 41, 19, 31, 27, 68, 24, 36, 22, 45].map((days) => [days]) },
  },
});

/**
 * Finds the distribution that best describes past demand, lead times or yields, as text that the other functions take.
 * @customfunction
 * @param history Past values, in the unit that you plan in. One row or column is one series; a block has a series in each row.
 * @param [fields] Results to return, such as "distribution" or "mean,sd", or "all". Leave empty for a report.
 * @param [family] A family to fit, such as "gamma" or "empirical". Leave empty for the one that fits best.
 */
export function FIT(history: Cells, fields?: Cells, family?: Cells): Grid {
  return plan(fitted, { history, fields, family });
}

export const distributions: Family = {
  title: "Uncertain inputs",
  page: "models/distributions.md",
  specs: [fromParameters([0, 0, 0]), fitted],
};
