import { argumentNames } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import type { Evaluate } from "../terms/evaluate";
import { columnOf, given, OMITTED, type Grid, type Term, type Value } from "../terms/term";
import type { Analysis, Answer, Changes, Row } from "../description";
import { sayValue, type Measure } from "../measures";
import type { Problem } from "../problem/problem";
import { inputFor } from "../problem/resolve";
import { countIn } from "../time";
import { allFigures, callOf, outlineOf, type Outline } from "./outline";
import { resultOf } from "./refusal";

/** An analysis with the values of its outline. */
export interface Solved extends Answer {
  readonly outline: Outline;
  /** The cells of any figure of the outline. */
  cellsOf(term: Term): Grid;
  readonly notes: string;
  readonly plan: Solved | undefined;
  /** The same answer, whose further calls are made by another evaluator, and so are cancelled with it. */
  askingWith(evaluate: Evaluate): Answer;
}

const asNumber = (value: Value | undefined) => (typeof value === "number" ? value : NaN);

/** Throws a `Refusal` if the function refuses the inputs. */
export async function solve(analysis: Analysis, problem: Problem, evaluate: Evaluate, plan?: Solved): Promise<Solved> {
  const { period } = problem;
  const outline = outlineOf(analysis, problem, plan?.outline);
  const calls = [outline.call, outline.lines?.call ?? []].flat();
  const [, lines = []] = await Promise.all(calls.map((call) => resultOf(call, analysis, problem, evaluate)));

  const figures = allFigures(outline);
  const terms = [...figures, outline.notes, ...(outline.lines?.figures ?? [])].flatMap(({ term, inDays }) =>
    [term, inDays ?? []].flat(),
  );
  const inputs = Object.values(problem.inputs).map((input) => input?.term ?? OMITTED);
  const values = new Map(
    await Promise.all([...terms, ...inputs].map(async (term) => [term, await evaluate(term)] as const)),
  );
  const cellsOf = (term: Term | undefined) => (term && values.get(term)) ?? [[""]];
  const figureNamed = (name: string) => {
    const figure = figures.find((candidate) => candidate.name === name);
    if (!figure) throw new RangeError(`The analysis "${analysis.name}" has no figure ${name}.`);
    return figure;
  };
  const sayAs = (value: Value, measure: Measure) =>
    measure.time === "duration" && typeof value === "number" && (period === "month" || period === "year")
      ? sayValue(value * countIn("day", period), measure, "day")
      : sayValue(value, measure, period);

  const asking =
    (evaluator: Evaluate): Answer["ask"] =>
    async (id, fields, changes = {}) => {
      const caller = id === analysis.call ? analysis : { call: id };
      const call = callOf({ call: id }, fields, changed(id, caller, problem, changes));
      return rowsOf(await resultOf(call, caller, problem, evaluator), fields);
    };

  const solved: Solved = {
    outline,
    period,
    cellsOf,
    sayAs,
    notes: String(cellsOf(outline.notes.term)[0][0]),
    lines: rowsOf(lines, outline.lines?.figures.map(({ name }) => name) ?? []),
    number: (name) => asNumber(cellsOf(figureNamed(name).term)[0][0]),
    say: (name) => sayAs(cellsOf(figureNamed(name).term)[0][0], figureNamed(name).measure),
    input: (name) => numberIn(cellsOf(problem.inputs[name]?.term)),
    cells: (name) => cellsOf(problem.inputs[name]?.term),
    plan,
    ask: asking(evaluate),
    askingWith: (other) => ({ ...solved, ask: asking(other) }),
  };
  return solved;
}

function numberIn(cells: Grid): number {
  return cells.length === 1 && cells[0].length === 1 ? asNumber(cells[0][0]) : NaN;
}

function rowsOf(result: Grid, fields: readonly string[]): Row[] {
  return result.map((row) => Object.fromEntries(fields.map((name, column) => [name, row[column]])));
}

function changed(id: string, caller: Pick<Analysis, "call" | "args">, problem: Problem, changes: Changes) {
  const unknown = Object.keys(changes).find((name) => !argumentNames(specOf(id)).includes(name));
  if (unknown) throw new RangeError(`SUPPLY.${id} has no argument ${unknown}.`);
  return (argument: string): Term | undefined => {
    const change = changes[argument];
    if (change === undefined) return problem.inputs[inputFor(caller, argument) ?? ""]?.term;
    if (change === null) return undefined;
    return Array.isArray(change) && !Array.isArray(change[0])
      ? columnOf((change as Grid).flat())
      : given(change as Value | Grid);
  };
}
