import { argumentNames } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import type { Evaluate } from "../terms/evaluate";
import { columnOf, given, isFailure, OMITTED, type Grid, type Term, type Value } from "../terms/term";
import type { Analysis, Answer, Caller, Changes, Row } from "../description";
import { sayValue, showValue, TEXT, type Measure } from "../measures";
import type { Problem } from "../problem/problem";
import { countIn, type Period } from "../time";
import { allFigures, callOf, forOne, outlineOf, scopeFor, type Figure, type Outline } from "./outline";
import { inFormWords, noItemPlanned, notesInFormWords, resultOf } from "./refusal";

/** An analysis with the values of its outline. */
export interface Solved extends Answer {
  readonly outline: Outline;
  /** The cells of any figure of the outline. */
  cellsOf(term: Term): Grid;
  readonly plan: Solved | undefined;
}

export const asNumber = (value: Value | undefined): number => (typeof value === "number" ? value : NaN);

/** Says a value with its unit. A duration that would be a fraction of a month or year is said in days. */
export function sayingIn(period: Period): Answer["sayAs"] {
  return (value: Value, measure: Measure) =>
    measure.time === "duration" && typeof value === "number" && (period === "month" || period === "year")
      ? sayValue(value * countIn("day", period), measure, "day")
      : sayValue(value, measure, period);
}

/** Throws a `Refusal` if the function refuses the inputs. */
export async function solve(analysis: Analysis, problem: Problem, evaluate: Evaluate, plan?: Solved): Promise<Solved> {
  const outline = outlineOf(analysis, problem, plan?.outline);
  const { period } = outline;
  const calls = [outline.call, outline.lines?.call ?? []].flat();
  const [, lines = []] = await Promise.all(calls.map((call) => resultOf(call, analysis, problem, evaluate)));

  const figures = allFigures(outline);
  const ofLines = [outline.lines?.figures ?? [], outline.lineNotes ?? [], outline.subtotals ?? []].flat();
  const terms = [
    ...figures,
    outline.notes,
    { ...outline.notes, term: outline.shownNotes },
    ...outline.series,
    ...ofLines,
  ].flatMap(({ term, inDays }) => [term, inDays ?? []].flat());
  const columnsIn = (input: string) => problem.inputs[input]?.table?.columns ?? [];
  terms.push(...Object.keys(problem.inputs).flatMap((input) => columnsIn(input).map(({ term }) => term)));
  const values = new Map(await Promise.all(terms.map(async (term) => [term, await evaluate(term)] as const)));
  const cellsOf = (term: Term | undefined) => (term && values.get(term)) ?? [[""]];
  const figureNamed = (name: string) => {
    const figure = figures.find((candidate) => candidate.name === name);
    if (!figure) throw new RangeError(`The analysis "${analysis.name}" has no figure ${name}.`);
    return figure;
  };
  const sayAs = sayingIn(period);
  const scope = scopeFor(analysis, problem, forOne(problem), plan && allFigures(plan.outline));
  const seen = new Map(
    await Promise.all(
      Object.keys(problem.inputs).map(async (name) => [name, await evaluate(scope(name) ?? OMITTED)] as const),
    ),
  );

  function asking(evaluator: Evaluate): Pick<Answer, "ask" | "askSeries"> {
    const run = (id: string, fields: readonly string[], changes: Changes = {}) => {
      const caller: Caller = id === analysis.call ? analysis : { call: id };
      const args = { ...caller.args, ...changed(id, changes) };
      const own = caller === analysis ? scope : scopeFor(caller, problem, forOne(problem));
      return resultOf(callOf({ call: id, args }, fields, own), caller, problem, evaluator);
    };
    return {
      ask: async (id, fields, changes) => rowsOf(await run(id, fields, changes), fields),
      askSeries: async (id, field, changes) => (await run(id, [field], changes)).map((row) => row.map(asNumber)),
    };
  }

  const rowsIn = (columns: readonly Pick<Figure, "name" | "term">[] = []): Row[] =>
    cellsOf(columns[0]?.term)
      .slice(0, columns.length > 0 ? undefined : 0)
      .map((_, row) => Object.fromEntries(columns.map(({ name, term }) => [name, cellsOf(term)[row]?.[0] ?? ""])));
  const failures = lines.flatMap(([name, ...cells]) => {
    const failure = cells.find(isFailure);
    if (!failure) return [];
    const { message, cell } = inFormWords(failure.message, analysis, problem);
    return { name: showValue(name, TEXT), message: message.replace(/^[^"]*, row ".*?": /, ""), cell };
  });

  if (lines.length > 0 && failures.length === lines.length) throw noItemPlanned(failures[0]);

  const patterns = problem.history?.patterns && (await evaluate(problem.history.patterns));
  const rows = rowsIn(outline.lines && [...outline.lines.figures, outline.lineNotes ?? []].flat());
  const tables = new Map<string, Row[]>();
  const solved: Solved = {
    outline,
    period,
    cellsOf,
    sayAs,
    notes: notesInFormWords(String(cellsOf(outline.shownNotes)[0][0]), period),
    lines: rows,
    line: rows[(problem.position ?? 1) - 1] ?? {},
    subtotals: rowsIn(outline.subtotals),
    failures,
    has: (name) => figures.some((figure) => figure.name === name) && !Number.isNaN(solved.number(name)),
    salesOf: (name) => problem.history?.salesOf(name),
    number: (name) => asNumber(cellsOf(figureNamed(name).term)[0][0]),
    say: (name) => sayAs(cellsOf(figureNamed(name).term)[0][0], figureNamed(name).measure),
    series: (name) => cellsOf(outline.series.find((each) => each.name === name)?.term)[0].map(asNumber),
    history: problem.history?.item,
    pattern: patterns?.[(problem.position ?? 1) - 1]?.[0],
    input: (name) => numberIn(seen.get(name) ?? [[""]]),
    cells: (name) => seen.get(name) ?? [[""]],
    rows(name) {
      if (!tables.has(name))
        tables.set(name, rowsIn(columnsIn(name).map(({ header, term }) => ({ name: header, term }))));
      return tables.get(name) ?? [];
    },
    plan,
    ...asking(evaluate),
    askingWith: (other) => ({ ...solved, ...asking(other) }),
  };
  return solved;
}

function numberIn(cells: Grid): number {
  return cells.length === 1 && cells[0].length === 1 ? asNumber(cells[0][0]) : NaN;
}

function rowsOf(result: Grid, fields: readonly string[]): Row[] {
  return result.map((row) => Object.fromEntries(fields.map((name, column) => [name, row[column]])));
}

function changed(id: string, changes: Changes): Caller["args"] {
  const unknown = Object.keys(changes).find((name) => !argumentNames(specOf(id)).includes(name));
  if (unknown) throw new RangeError(`SUPPLY.${id} has no argument ${unknown}.`);
  const termOf = (change: NonNullable<Changes[string]>) =>
    Array.isArray(change) && !Array.isArray(change[0])
      ? columnOf((change as Grid).flat())
      : given(change as Value | Grid);
  return Object.fromEntries(
    Object.entries(changes)
      .filter(([, change]) => change !== undefined)
      .map(([name, change]) => [name, change === null ? null : () => termOf(change)]),
  );
}
