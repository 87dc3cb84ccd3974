import { fit, notesOnFit, type Fit } from "../../src/shared/distributions/fit";
import { empiricalLaw, sampleOf } from "../../src/shared/distributions/sample";
import { scaleLaw } from "../../src/shared/distributions/scale";
import {
  arg,
  anyNumber,
  define,
  familyName,
  field,
  history,
  isEmpirical,
  lawFromParts,
  notesOnObserved,
} from "../cells";
import { nonNegative, numberThat, observations, optional, printLaw } from "../cells";
import { dateCells, dateOrder, notesOnLeadTimes, numberOrLaw, readLeadTimes } from "../cells";
import type { Cells, Family, Fields, Spec } from "../cells";

/** DIST for the families with parameters. `cells` tells it which of them the formula left out. */
const fromParameters = (cells: readonly Cells[]): Spec =>
  define({
    id: "DIST",
    about:
      'Describes an uncertain demand, lead time or yield as text that the other functions take, such as "gamma(12, 4)".',
    inputs: {
      family: arg(
        familyName,
        "One of normal, exponential, gamma, lognormal, beta, uniform, triangular, poisson, negbin, constant or empirical.",
      ),
      a: arg(
        anyNumber,
        "The mean, in the quantity's own unit. For uniform and triangular, the least value; for empirical, a " +
          "range of observations, or a table headed Value and Count.",
      ),
      b: arg(
        optional(anyNumber, 0),
        "The standard deviation, in the same unit. For uniform, the greatest value; for triangular, the most likely.",
      ),
      c: arg(optional(anyNumber, 0), "For triangular, the greatest value, in the same unit."),
    },
    solve: ({ family, a, b, c }) => printLaw(lawFromParts(family, [a, b, c], cells)),
    variantFor: ({ family, a, b, c }): Spec => (isEmpirical(family) ? fromObservations : fromParameters([a, b, c])),
    example: {
      story: "A supplier's lead time averages 12 days, with a standard deviation of 4, and is now and then very long.",
      args: { family: "gamma", a: 12, b: 4 },
    },
  });

const UNUSED = arg(optional(numberThat(() => false, 'left out when family is "empirical"')), "Not used.");

const fromObservations = define({
  id: "DIST",
  about: "Describes a range of observations as an empirical distribution.",
  inputs: { a: arg(observations, "The observations."), b: UNUSED, c: UNUSED },
  solve: ({ a }) => printLaw(empiricalLaw(sampleOf(a.values, a.counts))),
  example: { story: "Five deliveries took 9, 12, 12, 14 and 21 days.", args: { a: [9, 12, 12, 14, 21] } },
});

const FIT_FIELDS: Fields<Fit> = {
  distribution: field("text", "Text for any function that takes a distribution", (f) => printLaw(f.law)),
  count: field("count", "Number of observations", (f) => f.sample.count),
  mean: field("number", "Their average", (f) => f.sample.mean),
  sd: field("number", "Their standard deviation, as STDEV.S gives it", (f) => f.sample.sd),
  zeros: field("count", "Number of observations that are 0", (f) => f.sample.zeros),
  misfit: field("number", "Kolmogorov–Smirnov distance, from 0 (a perfect fit) to 1", (f) => f.misfit),
  family: field("text", "The family of the distribution", (f) => f.law.family),
};
const FIT_REPORT = ["distribution", "count", "mean", "sd", "zeros", "misfit"];

const fitted = define({
  id: "FIT",
  about:
    "Finds the distribution that best describes past demand, lead times or yields, as text that the other " +
    "functions take.",
  inputs: {
    history: arg(
      history,
      "Past values, in the unit that you plan in. One row or column is one series; a block has a series in each " +
        "row.",
    ),
    family: arg(
      optional(familyName),
      'A family to fit, such as "gamma" or "empirical". Leave empty for the one that fits best.',
    ),
  },
  solve: ({ history, family }) => fit(history.observations, family),
  fields: FIT_FIELDS,
  report: FIT_REPORT,
  notes: (result, { history, family }) => [...notesOnObserved(history), ...notesOnFit(result, family)],
  example: {
    story: "A supplier's last 16 deliveries took these numbers of days. Which distribution describes its lead time?",
    args: { history: [21, 34, 18, 26, 52, 29, 23, 41, 19, 31, 27, 68, 24, 36, 22, 45].map((days) => [days]) },
  },
});

const fittedToDates = define({
  id: "FIT_DATES",
  about:
    "Finds the distribution that best describes the days from order to delivery, from two columns of dates in " +
    "any spelling.",
  inputs: {
    orderDates: arg(
      dateCells,
      "The date of each order. Rows with a remark in place of a date are skipped and counted.",
    ),
    deliveryDates: arg(dateCells, "The date on which each order arrived."),
    family: arg(
      optional(familyName),
      'A family to fit, such as "gamma" or "empirical". Leave empty for the one that fits best.',
    ),
    dateOrder: arg(
      optional(dateOrder),
      '"day-first", "month-first" or "year-first", for text such as 3/4/24 that the rest of its column does not settle.',
    ),
  },
  solve({ orderDates, deliveryDates, family, dateOrder }) {
    const leadTimes = readLeadTimes(orderDates, deliveryDates, dateOrder);
    return { ...fit(leadTimes.days, family), leadTimes };
  },
  fields: FIT_FIELDS,
  report: FIT_REPORT,
  notes: (result, { family }) => [...notesOnLeadTimes(result.leadTimes), ...notesOnFit(result, family)],
  example: {
    story: "An export lists when eight orders were placed and when they arrived. How many days does the supplier take?",
    args: {
      orderDates: ["1/15/24", "2/5/24", "2/26/24", "not recorded", "4/8/24", "4/29/24", "5/20/24", "6/10/24"],
      deliveryDates: [
        "5-Feb-24",
        "10-Mar-24",
        "15-Mar-24",
        "13-Apr-24",
        "30-May-24",
        "28-May-24",
        "12-Jun-24",
        "21-Jul-24",
      ],
    },
  },
});

const scaled = define({
  id: "SCALE",
  about:
    "Converts a distribution, or a number stored as text, to another unit, where Excel's own arithmetic " + "cannot.",
  inputs: {
    value: arg(numberOrLaw, "A distribution or a number, in any unit. Text is read as every SUPPLY function reads it."),
    factor: arg(nonNegative, "What to multiply it by, such as 7 from weeks to days."),
  },
  solve: ({ value, factor }) => (typeof value === "number" ? value * factor : printLaw(scaleLaw(value, factor))),
  example: {
    story: "Three lead times are in weeks, and the plan is in days. Two are distributions, and one is stored as text.",
    args: { value: ["gamma(3, 1)", "triangular(1, 2, 5)", "1,5"], factor: 7 },
  },
});

export const distributions: Family = {
  title: "Uncertain inputs",
  page: "models/distributions.md",
  specs: [fromParameters([0, 0, 0]), fitted, fittedToDates, scaled],
};
