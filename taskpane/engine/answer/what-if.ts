/** How one figure of the plan follows one input. */
import { evenly } from "../../ui/charts/common";
import type { Evaluate } from "../terms/evaluate";
import { columnOf, given, partsOf, substitute, times, type Term } from "../terms/term";
import type { Analysis } from "../description";
import type { WhatIfChoice } from "../draft/draft";
import { SHARE, unitOf, withUnit, type Measure } from "../measures";
import type { Problem, Variable } from "../problem/problem";
import { readTyped } from "../problem/read-slot";
import { callOf, describeField, fieldsFor, forOne, type Figure } from "./outline";
import { failureIn, inFormWords, Refusal } from "./refusal";

export interface WhatIf {
  readonly variable: Variable;
  readonly figure: Omit<Figure, "term">;
  /** The trial values' measure, and the two axes' names. */
  readonly measure: Measure;
  readonly inputLabel: string;
  readonly figureLabel: string;
  /** The trial value that leaves the input as it is. */
  readonly current: number;
  /** The first and last value that were tried. */
  readonly range: readonly [number, number];
  /** Those that have a plan. */
  readonly points: readonly { readonly x: number; readonly y: number }[];
  /** For a sheet: the column of trial values, and the call that takes it. A table's columns cannot be tried so. */
  readonly formula?: { readonly trials: Term; readonly call: Term };
}

export interface WhatIfSetup {
  readonly analysis: Analysis;
  readonly problem: Problem;
  readonly choice: WhatIfChoice;
  readonly points?: number;
  readonly quickRows?: number;
  /** The values to try for one variable, unless the user gives a range. */
  readonly values?: { readonly variable: string; readonly tried: readonly number[] };
}

const FEWEST_POINTS = 3;

/** Whether a table is so long that each point may be a long search. */
export function isCostly({ problem, quickRows = Infinity }: Pick<WhatIfSetup, "problem" | "quickRows">): boolean {
  return Object.values(problem.inputs).some(
    (input) => (input?.table?.rowCount ?? (input?.term.kind === "given" ? input.term.cells.length - 1 : 0)) > quickRows,
  );
}

/** The variables that the analysis depends on, and the figures that it can plot. */
export function whatIfOptions({ analysis, problem }: WhatIfSetup): {
  variables: Variable[];
  figures: Omit<Figure, "term">[];
} {
  const parts = new Set(partsOf(callOf(analysis, [], forOne(problem))));
  const fields = fieldsFor(problem, [...analysis.figures, ...(analysis.parts ?? [])]);
  return {
    variables: Object.values(problem.inputs).flatMap(
      (input) => input?.variables.filter(({ term }) => parts.has(term)) ?? [],
    ),
    figures: fields
      .map((field) => describeField(analysis.call, field))
      .filter(({ measure }) => measure.format !== "text"),
  };
}

/** What the user chose, or the nearest to it that still exists. Undefined if there is nothing to vary. */
export function chosenIn(setup: WhatIfSetup): { variable: Variable; figure: Omit<Figure, "term"> } | undefined {
  const { variables, figures } = whatIfOptions(setup);
  const { variable: key, figure: name } = setup.choice;
  const variable =
    variables.find((each) => each.key === key) ??
    variables.find((each) => each.key.split(".")[0] === key?.split(".")[0]) ??
    variables[0];
  const figure = figures.find((each) => each.name === name) ?? figures[0];
  return variable && figure && { variable, figure };
}

/** Whether the variable feeds a table, which a function takes whole, so that each trial needs a call of its own. */
export function isInTable(variable: Variable, { analysis, problem }: WhatIfSetup): boolean {
  const tables = partsOf(callOf(analysis, [], forOne(problem))).filter(({ kind }) => kind === "table");
  return tables.some((table) => partsOf(table).includes(variable.term));
}

function usualRange({ trials, measure, scales, step }: Variable, current: number): readonly [number, number] {
  if (trials && !scales && current >= trials[0] && current <= trials[1]) return trials;
  if (current === 0) return [0, measure.format === "share" ? 0.5 : 10 * (step ?? 1)];
  // A share near 1 is varied by what it lacks.
  if (!scales && measure.format === "share" && current > 0.65 && current < 1)
    return [1 - 1.8 * (1 - current), 1 - 0.2 * (1 - current)];
  return [0.5 * current, 1.5 * current];
}

export async function solveWhatIf(
  setup: WhatIfSetup,
  evaluate: Evaluate,
  report?: (done: number) => void,
): Promise<WhatIf | undefined> {
  const { analysis, problem, choice, points: usualCount = 11 } = setup;
  const count = isCostly(setup) ? FEWEST_POINTS : usualCount;
  const chosen = chosenIn(setup);
  if (!chosen) return undefined;
  const { variable, figure } = chosen;
  const measure = variable.scales ? SHARE : variable.measure;
  const current = variable.scales ? 1 : Number((await evaluate(variable.term))[0][0]);
  const [usualFrom, usualTo] = usualRange(variable, current);
  // A factor of 1.5 is 150%, whereas a typed share of 1.5 is 1.5%.
  const read = (text: string, label: string) =>
    readTyped(variable.scales && !text.includes("%") ? `${text}%` : text, measure, label);
  const from = choice.from?.trim() ? read(choice.from, "From") : usualFrom;
  const to = choice.to?.trim() ? read(choice.to, "To") : usualTo;
  const { step } = variable;
  const rounded = evenly(from, to, count).map((value) =>
    step ? step * Math.round(value / step) : Number(value.toPrecision(6)),
  );
  const fixed = setup.values?.variable === variable.key && !choice.from && !choice.to ? setup.values.tried : undefined;
  const tried = [...new Set(fixed ? [...fixed, current].sort((a, b) => a - b) : rounded)];

  const base = callOf(analysis, [figure.name], forOne(problem));
  const callWith = (trials: Term) =>
    substitute(base, new Map([[variable.term, variable.scales ? times(variable.term, trials) : trials]]));
  const oneByOne = isInTable(variable, setup);
  // Long searches go singly too, which shows their progress, and spares the one that the plan has made.
  const singly = oneByOne || isCostly(setup);
  const results = singly ? [] : await evaluate(callWith(columnOf(tried)));
  for (const value of singly ? tried : []) {
    results.push((await evaluate(callWith(given(value))))[0]);
    report?.(results.length / tried.length);
  }

  const points = tried.flatMap((x, row) => (typeof results[row]?.[0] === "number" ? { x, y: results[row][0] } : []));
  if (points.length < 2) {
    const failure = results.map((row) => failureIn([row])).find(Boolean);
    throw failure
      ? inFormWords(failure, analysis, problem)
      : new Refusal(`Too few values in this range have a result. Try another.`);
  }
  const trials = columnOf(points.map(({ x }) => x));
  return {
    variable,
    figure,
    measure,
    inputLabel: withUnit(variable.label, variable.scales ? "share of the present" : variable.unit),
    figureLabel: withUnit(figure.label, unitOf(figure.measure, problem.period)),
    current,
    range: fixed ? [tried[0], tried[tried.length - 1]] : [from, to],
    points,
    formula: oneByOne ? undefined : { trials, call: callWith(trials) },
  };
}
