/** An analysis as terms: the calls that it makes and the figures that it shows. The Review and the sheet both start here. */
import { argumentNames } from "../../../functions/cells";
import { headerOf } from "../../../functions/cells/fields";
import { specOf } from "../../../functions/catalog";
import { sumByGroup } from "../terms/sum-by-group";
import { builtIn, call, given, OMITTED, operate, type Term } from "../terms/term";
import type { Analysis, Caller, FieldFigure } from "../description";
import { COUNT, FIELD_MEASURES, TEXT, type Measure } from "../measures";
import type { Problem } from "../problem/problem";
import { convert } from "../problem/convert";
import { inputFor } from "../problem/resolve";
import { HISTORY } from "../draft/draft";
import { timesCountIn, type Period } from "../time";
import { notesOnSpareColumns } from "./spare-columns";

export interface Figure {
  readonly name: string;
  readonly label: string;
  readonly measure: Measure;
  /** One value, or a column of them. */
  readonly term: Term;
  /** The same in days, for a duration that would be a fraction of a month or year. */
  readonly inDays?: Term;
  readonly isKey?: boolean;
}

/** A call, and a figure for each column of its result. */
export interface Columns {
  readonly call: Term;
  readonly figures: readonly Figure[];
}

export interface Outline {
  readonly analysis: Analysis;
  /** The plan fields: figures, parts, then notes. */
  readonly call: Term;
  readonly figures: readonly Figure[];
  readonly parts: readonly Figure[];
  readonly notes: Figure;
  /** The same without what the form has said already. */
  readonly shownNotes: Term;
  readonly derived: readonly Figure[];
  readonly lines?: Columns;
  /** If the last of the lines' figures is `notes`: those without the plan's own, which the function adds to each. */
  readonly lineNotes?: Figure;
  /** Each figure's term is a column, with a row for each group. */
  readonly subtotals?: readonly Figure[];
  /** Each one's term is a row, with a value for each period of the history. */
  readonly series: readonly Figure[];
  /** The time unit of its figures. */
  readonly period: Period;
}

/** Finds an input's term by its name. */
export type Scope = (name: string) => Term | undefined;

export const forOne =
  (problem: Problem): Scope =>
  (name) =>
    problem.inputs[name]?.fallback ?? problem.inputs[name]?.term;
export const forAll =
  (problem: Problem): Scope =>
  (name) =>
    problem.inputs[name]?.forAll ?? forOne(problem)(name);

export function takesHistory({ call: id, args }: Caller): boolean {
  return HISTORY in specOf(id).inputs && inputFor({ args }, HISTORY) === HISTORY;
}

/** A function that takes the history works in its period. */
export function periodOf(caller: Caller, { period, history }: Problem): Period {
  return history && takesHistory(caller) ? history.period : period;
}

const planKey = (figure: string) => `plan:${figure}`;

/** A scope that also has the plan's figures, and gives all in the time unit that the caller's function works in. */
export function scopeFor(caller: Caller, problem: Problem, scope: Scope, plan: readonly Figure[] = []): Scope {
  const [from, to] = [problem.period, periodOf(caller, problem)];
  return (name) => {
    const figure = plan.find((each) => planKey(each.name) === name);
    const [term, measure] = figure ? [figure.term, figure.measure] : [scope(name), problem.inputs[name]?.measure];
    if (!term || term === OMITTED || !measure || from === "period" || to === "period") return term;
    return convert(term, measure, from, to) ?? term;
  };
}

export const nameOf = (figure: FieldFigure): string => (typeof figure === "string" ? figure : figure.name);

/** Without those that need an input which the user left out. */
export function fieldsFor({ inputs }: Problem, fields: readonly FieldFigure[] = []): FieldFigure[] {
  const isGiven = (name: string) => inputs[name]?.term !== OMITTED;
  return fields.filter(
    (field) =>
      typeof field === "string" ||
      ([field.needs ?? ""].flat().some(isGiven) && !(field.unless && inputs[field.unless] && isGiven(field.unless))),
  );
}

export function describeField(id: string, figure: FieldFigure): Omit<Figure, "term"> {
  const name = nameOf(figure);
  const { fields, lineFields } = specOf(id);
  const field = fields?.[name] ?? lineFields?.[name];
  if (fields && !field && name !== "notes") throw new RangeError(`SUPPLY.${id} has no field ${name}.`);
  const measure = field ? FIELD_MEASURES[field.format] : TEXT;
  return { name, label: headerOf(name), measure, ...(typeof figure === "object" && figure) };
}

export function callOf(analysis: Caller, fields: readonly string[], scope: Scope): Term {
  const args = argumentNames(specOf(analysis.call)).map((argument) => {
    if (argument === "fields") return given(fields.join(","));
    const filler = analysis.args?.[argument];
    if (typeof filler === "function")
      return filler({ input: (name) => scope(name) ?? OMITTED, plan: (name) => scope(planKey(name)) ?? OMITTED });
    const input = inputFor(analysis, argument);
    return (input !== null && scope(input)) || OMITTED;
  });
  return call(analysis.call, ...args);
}

/** Why an item of a history has no plan. */
export const UNSOLD = "It has no recent sales, so no demand is forecast.";

/** The rows that are `unsold` stay empty apart from their notes, where the function would give an error. */
export function columnsOf(
  analysis: Analysis,
  fields: readonly FieldFigure[],
  scope: Scope,
  period: Period,
  sortBy?: string,
  unsold?: Term,
): Columns {
  const whole = callOf(analysis, fields.map(nameOf), scope);
  const instead = fields.map((field) => (field === "notes" ? `Not planned. ${UNSOLD}` : ""));
  const unsorted = unsold ? builtIn("IF", unsold, given(fields.includes("notes") ? [instead] : ""), whole) : whole;
  const result = sortBy ? builtIn("SORT", unsorted, given(fields.map(nameOf).indexOf(sortBy) + 1)) : unsorted;
  // A function that takes no fields has one column, and no notes.
  const column = (index: number) =>
    specOf(analysis.call).fields || index === 0 ? builtIn("INDEX", result, given(0), given(index + 1)) : given("");
  const figures = fields.map((field, index) =>
    withDays({ ...describeField(analysis.call, field), term: column(index) }, period),
  );
  return { call: result, figures };
}

function withDays(figure: Figure, period: Period): Figure {
  if (figure.measure.time !== "duration" || (period !== "month" && period !== "year")) return figure;
  return { ...figure, inDays: timesCountIn(figure.term, "day", period) };
}

/** The derived figures that can be worked out from what is at hand. */
export function derivedOf(
  analysis: Analysis,
  scope: Scope,
  own: readonly Figure[],
  plan: readonly Figure[],
  period: Period,
): Figure[] {
  const derived: Figure[] = [];
  for (const figure of analysis.derived ?? []) {
    let isComplete = true;
    const present = (term: Term | undefined) => {
      isComplete &&= term !== undefined && term !== OMITTED;
      return term ?? OMITTED;
    };
    const among = (figures: readonly Figure[]) => (name: string) =>
      present(figures.find((each) => each.name === name)?.term);
    const term = figure.term({
      input: (name) => present(scope(name)),
      figure: among([...own, ...derived]),
      plan: among(plan),
    });
    if (isComplete) derived.push(withDays({ ...figure, term }, period));
  }
  return derived;
}

const without = (text: Term, part: Term) => builtIn("TRIM", builtIn("SUBSTITUTE", text, part, given("")));

/** Notes without what the form has said already, or a replay says better. */
export function shownNotesOf(analysis: Analysis, problem: Problem, notes: Term): Term {
  const { history } = problem;
  const told = history && (takesHistory(analysis) ? history.told : analysis.answeredByReplay);
  return [told || [], notesOnSpareColumns(analysis, problem)]
    .flat()
    .reduce((text, note) => without(text, given(note)), notes);
}

function subtotalsOf({ subtotals }: Analysis, lines: readonly Figure[]): Figure[] | undefined {
  const by = lines.find(({ name }) => name === subtotals?.by);
  if (!subtotals || !by) return undefined;
  const text = operate(builtIn("IFERROR", by.term, given("")), "&", given(""));
  const keys = builtIn("IF", operate(text, "=", given("")), given("(none)"), text);
  const groups = builtIn("UNIQUE", keys);
  const sumOf = (term: Term) => sumByGroup(groups, keys, term);
  const numbers = ({ term }: Figure) => builtIn("IF", builtIn("ISNUMBER", term), term, given(0));
  const sums = subtotals.sums.flatMap((name) => lines.find((figure) => figure.name === name) ?? []);
  return [
    { ...by, term: groups },
    {
      name: "count",
      label: subtotals.count,
      measure: COUNT,
      term: sumOf(operate(operate(numbers(sums[0]), ">", 0), "*", 1)),
    },
    ...sums.map((figure) => ({ ...figure, term: sumOf(numbers(figure)) })),
  ];
}

/** The order of a list's columns where only the first few fit. */
export function keyFirst<Each extends Pick<Figure, "isKey">>(figures: readonly Each[]): Each[] {
  return [...figures.filter(({ isKey }) => isKey), ...figures.filter(({ isKey }) => !isKey)];
}

export function allFigures({ figures, parts, derived }: Outline): Figure[] {
  return [...figures, ...parts, ...derived];
}

/** `plan` is the outline of the wizard's plan, for an extra that compares itself with it. */
export function outlineOf(analysis: Analysis, problem: Problem, plan?: Outline): Outline {
  const [figures, parts, lines] = [analysis.figures, analysis.parts, analysis.lines].map((some) =>
    fieldsFor(problem, some),
  );
  const ofPlan = plan ? allFigures(plan) : [];
  const [scope, period] = [scopeFor(analysis, problem, forOne(problem), ofPlan), periodOf(analysis, problem)];
  const result = columnsOf(analysis, [...figures, ...parts, "notes"], scope, period);
  const notes = result.figures[result.figures.length - 1];
  const rows = analysis.lines && columnsOf(analysis, lines, scope, period, analysis.sortBy);
  const noted = rows?.figures.find(({ name }) => name === "notes");
  return {
    analysis,
    call: result.call,
    figures: result.figures.slice(0, figures.length),
    parts: result.figures.slice(figures.length, -1),
    notes,
    shownNotes: shownNotesOf(analysis, problem, notes.term),
    lines: rows,
    lineNotes: noted && { ...noted, term: without(noted.term, notes.term) },
    subtotals: rows && subtotalsOf(analysis, rows.figures),
    derived: derivedOf(analysis, scope, result.figures, ofPlan, period),
    series: fieldsFor(problem, analysis.series).map((field) => ({
      ...describeField(analysis.call, field),
      term: callOf(analysis, [nameOf(field)], scope),
    })),
    period,
  };
}
