/** Which analyses explain a formula: a wizard's, or for a function that has none, one made from its declaration. */
import { distribution, type Spec } from "../../../functions/cells";
import { headerOf } from "../../../functions/cells/fields";
import type { Chart } from "../../ui/charts/chart";
import { evenly, lineChart } from "../../ui/charts/common";
import { specOf } from "../../../functions/catalog";
import type { Value } from "../../engine/terms/term";
import type { Analysis, Answer, Wizard } from "../../engine/description";
import { takesHistory } from "../../engine/answer/outline";
import { analysesOf, inputsOf } from "../../engine/draft/draft";
import { everyWay } from "../../engine/draft/ways";
import { FIELD_MEASURES, MONEY, NUMBER, showValue, TEXT } from "../../engine/measures";
import { inputFor } from "../../engine/problem/resolve";
import { overTime } from "../../engine/shared-parts";
import { WIZARDS } from "../../wizards";
import { PLAIN } from "./plain-sentences";
import { SALES_READINGS } from "./sales-analyses";

export interface Reading {
  readonly wizard?: Wizard;
  /** For a function of a sales history: the analysis of the selected item's line. */
  readonly item?: Analysis;
  /** Those that call the formula's function. Without an `item`, there is at least one. */
  readonly analyses: readonly Analysis[];
  /** The wizard's plan, if it is not among them and the formula has all its inputs. */
  readonly plan?: Analysis;
}

/** `given` names the arguments that the formula has, and `result` is its first value. */
export function readingOf(id: string, given: readonly string[], result: Value): Reading {
  const ofSales = SALES_READINGS[id];
  if (ofSales) return ofSales;
  const fits = (analysis: Analysis) => {
    const filled = given.map((argument) => inputFor(analysis, argument));
    const asked = (analysis.inputs ?? []).filter(({ optional }) => !optional);
    // A wizard's replay speaks of its plan, which a formula lacks.
    return (
      analysis.call === id &&
      !takesHistory(analysis) &&
      !filled.includes(null) &&
      asked.every(({ name }) => filled.includes(name))
    );
  };
  // A wizard's sentences would leave out a number that it never asks for, such as a backorder cost.
  const asksAll = (each: Wizard) => (analysis: Analysis) =>
    given.every(
      (argument) =>
        specOf(id).inputs[argument].kind !== "number" ||
        inputsOf(each).some(({ name }) => name === inputFor(analysis, argument)?.split(".")[0]),
    );
  const wizard = WIZARDS.flatMap(everyWay).find((each) => analysesOf(each).filter(fits).some(asksAll(each)));
  if (!wizard) return { analyses: [plainAnalysis(specOf(id), result)] };

  const analyses = analysesOf(wizard).filter(fits);
  const filled = given.map((argument) => inputFor(analyses[0], argument));
  const hasPlan = Object.entries(specOf(wizard.plan.call).inputs).every(
    ([argument, { optional }]) => optional || filled.includes(inputFor(wizard.plan, argument)),
  );
  return { wizard, analyses, plan: hasPlan && !analyses.includes(wizard.plan) ? wizard.plan : undefined };
}

const isDistribution = (value: Value) => {
  try {
    return typeof value === "string" && distribution.read(value, "result") !== undefined;
  } catch {
    return false;
  }
};

function plainAnalysis({ id, about, fields, lineFields }: Spec, result: Value): Analysis {
  const described = (some: Spec["fields"], series = false) =>
    Object.entries(some ?? {})
      .filter(([, { isSeries = false }]) => isSeries === series)
      .map(([name, { format }]) => ({ name, measure: format === "money" ? MONEY : FIELD_MEASURES[format] }));
  const law = fields ? "distribution" in fields && "distribution" : isDistribution(result) && "result";
  const series = described(fields, true);
  return {
    name: "plan",
    title: "Result",
    call: id,
    // The list above the figures has the names.
    figures: fields
      ? described(fields).filter(({ name }) => name !== "item")
      : [{ name: "result", measure: typeof result === "string" ? TEXT : NUMBER }],
    lines: lineFields && described(lineFields as Spec["fields"]),
    series,
    sentences: PLAIN[id]?.sentences ?? (() => [about]),
    charts: [
      ...(law ? [(answer: Answer) => chances(answer, law)] : []),
      ...series.map(
        ({ name }) =>
          (answer: Answer) =>
            byPeriod(answer, name, fields?.[name].about ?? ""),
      ),
    ],
  };
}

function byPeriod({ history, series }: Answer, field: string, about: string): Chart {
  const [name, values] = [headerOf(field), series(field)];
  const past = history ?? { name, index: 0, period: "period", sales: values };
  return lineChart({
    title: name,
    caption: `${about}.`,
    y: { label: "Units", zero: true },
    ...overTime(past, [{ name, values }]),
  });
}

function chances(answer: Answer, figure: string): Chart | undefined {
  // In a column, one row may be a distribution and the next a number.
  if (!isDistribution(answer.say(figure))) return undefined;
  const law = distribution.read(answer.say(figure), figure);
  const margin = (law.sd || Math.abs(law.mean) || 1) / 4;
  const xs = evenly(Math.max(law.quantile(0.002) - margin, Math.min(0, law.min)), law.quantile(0.998) + margin, 200);
  const [mean, low, high] = [law.mean, law.quantile(0.05), law.quantile(0.95)].map((x) => showValue(x, NUMBER));
  return lineChart({
    title: "Chance of each value or less",
    caption: `The mean is ${mean}. At least nine times in ten, the value lies from ${low} to ${high}.`,
    x: { label: "Value" },
    y: { label: "Chance", percent: true, zero: true },
    series: [{ name: "Chance", points: xs.map((x) => ({ x, y: law.cdf(x) })) }],
  });
}
