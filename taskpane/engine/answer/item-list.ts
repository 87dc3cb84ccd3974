/** The plan for every item of a list, from one call. */
import { counted } from "../../../functions/cells";
import type { CellLocation } from "../../excel";
import type { Evaluate } from "../terms/evaluate";
import { builtIn, given, isFailure, type Term, type Value } from "../terms/term";
import type { Analysis, ListAnswer } from "../description";
import { type Measure } from "../measures";
import { listed } from "../shared-parts";
import type { ItemList, Problem } from "../problem/problem";
import {
  columnsOf,
  derivedOf,
  describeField,
  fieldsFor,
  forAll,
  periodOf,
  scopeFor,
  shownNotesOf,
  takesHistory,
} from "./outline";
import type { Figure } from "./outline";
import { inFormWords, resultOf } from "./refusal";
import { asNumber, sayingIn } from "./solve";

/** One formula of the list's table, and the columns that it fills. */
export interface Spill {
  readonly term: Term;
  readonly figures: readonly Figure[];
}

type Reword = (amount: string, measure: Measure) => string;

export interface SolvedList {
  readonly items: ItemList;
  readonly names: readonly Value[];
  /** The extras that have columns in the table. */
  readonly extras: readonly Analysis[];
  /** From left to right, after the names. The last one is the plan's, and ends with the notes. */
  readonly spills: readonly Spill[];
  readonly columns: ReadonlyMap<Figure, readonly Value[]>;
  /** The plan's notes as they are shown. `columns` has their values under the last figure. */
  readonly shownNotes: Term;
  /** The figures in money per period, which can be added up over the items. */
  readonly totals: readonly { readonly figure: Figure; readonly total: number }[];
  /** How many items have a plan. Empty rows are neither planned nor failed. */
  readonly planned: number;
  /** `cell` is the user's own cell that is at fault, if there is one. */
  readonly failures: readonly { readonly item: number; readonly message: string; readonly cell?: CellLocation }[];
  /** The items, from 1, for which no demand is forecast. They have no plan, and are no failures. */
  readonly unsold: readonly number[];
  /** What the plan and the extras say of the whole list. */
  readonly sentences: readonly string[];
  /** The same with each amount put into other words, such as a sheet's units and currency. */
  sentencesIn(reword: Reword): string[];
}

/** An extra joins the table when the user gave it a column of its own, or when it takes the history. */
export async function solveList(
  plan: Analysis,
  extras: readonly Analysis[],
  problem: Problem,
  items: ItemList,
  evaluate: Evaluate,
): Promise<SolvedList> {
  const [scope, { period }] = [forAll(problem), problem];
  const isShown = (field: Analysis["figures"][number]) =>
    describeField(plan.call, field).measure.time !== "duration" || period === "day" || period === "week";
  const { unsold } = problem.history ?? {};
  const fields = [...fieldsFor(problem, plan.figures).filter(isShown), "notes"];
  const main = columnsOf(plan, fields, scope, period, undefined, unsold);
  const alone = (figure: Figure): Spill => {
    const term = builtIn("IFERROR", figure.term, given(""));
    return { term, figures: [{ ...figure, term }] };
  };
  const joined = extras.filter(
    (extra) => takesHistory(extra) || extra.inputs?.some(({ name }) => problem.inputs[name]?.forAll),
  );
  const derived = derivedOf(plan, scope, main.figures, [], period);
  const spillsOf = (extra: Analysis): Spill[] => {
    const [own, unit] = [scopeFor(extra, problem, scope, [...main.figures, ...derived]), periodOf(extra, problem)];
    const { call, figures } = columnsOf(
      extra,
      fieldsFor(problem, extra.figures).slice(0, extra.listed ?? 1),
      own,
      unit,
      undefined,
      unsold,
    );
    return [{ term: call, figures }, ...derivedOf(extra, own, figures, main.figures, unit).map(alone)];
  };
  const ofPlan = [...derived.map(alone), { term: main.call, figures: main.figures }];
  const byAnalysis = new Map([...joined.map((extra) => [extra, spillsOf(extra)] as const), [plan, ofPlan]]);
  const spills = [...byAnalysis.values()].flat();

  // This throws if the call fails as a whole, which IF would repeat in each row.
  if (main.call.kind === "built-in") await resultOf(main.call.args[2], plan, problem, evaluate);
  const result = await resultOf(main.call, plan, problem, evaluate);
  const figures = spills.flatMap((spill) => spill.figures);
  const columns = new Map(
    await Promise.all(figures.map(async (figure) => [figure, (await evaluate(figure.term)).flat()] as const)),
  );
  const notes = main.figures[main.figures.length - 1];
  const shownNotes = shownNotesOf(plan, problem, notes.term);
  columns.set(notes, (await evaluate(shownNotes)).flat());
  const sum = (values: readonly Value[] = []) =>
    values.reduce<number>((total, value) => total + (typeof value === "number" ? value : 0), 0);
  const failures = result.flatMap(([first], row) => {
    if (!isFailure(first)) return [];
    const { message, cell } = inFormWords(first.message, plan, problem, row + 1);
    return { item: row + 1, message, cell };
  });

  const names = (await evaluate(items.names)).flat();
  const inputs = new Map(
    await Promise.all(
      Object.entries(problem.inputs)
        .filter(([, input]) => input?.measure)
        .map(async ([name]) => [name, (await evaluate(scope(name) ?? given(""))).flat()] as const),
    ),
  );
  const patterns = problem.history?.patterns ? (await evaluate(problem.history.patterns)).flat() : [];
  const isUnsold = unsold ? (await evaluate(unsold)).flat() : [];
  const dead = [...names.keys()].filter((row) => isUnsold[row] === true && names[row] !== "");
  const forEach = (values: readonly Value[] = []) =>
    names.map((_, row) => asNumber(values[values.length > 1 ? row : 0]));
  const numbersOf = (analysis: Analysis) => (name: string) => {
    const figure = byAnalysis
      .get(analysis)
      ?.flatMap((spill) => spill.figures)
      .find((each) => each.name === name);
    if (!figure) throw new RangeError(`The list has no figure ${name} of "${analysis.name}".`);
    return forEach(columns.get(figure));
  };
  const answerOf = (analysis: Analysis, reword: Reword): ListAnswer => ({
    period: periodOf(analysis, problem),
    names,
    patterns,
    notes: columns.get(notes) ?? [],
    salesOf: (name) => problem.history?.salesOf(name),
    numbers: numbersOf(analysis),
    plan: numbersOf(plan),
    input: (name) => forEach(inputs.get(name)),
    sayAs: (value, measure) => reword(sayingIn(periodOf(analysis, problem))(value, measure), measure),
  });
  const sentencesIn = (reword: Reword) =>
    [
      ...[plan, ...joined].flatMap((each) => each.summary?.(answerOf(each, reword)) ?? []),
      unsoldSentence(dead.map((row) => names[row])),
    ].flatMap((text) => text || []);
  return {
    items,
    extras: joined,
    names,
    spills,
    columns,
    shownNotes,
    totals: figures
      .filter(({ measure }) => measure.format === "money" && !measure.unit)
      .map((figure) => ({ figure, total: sum(columns.get(figure)) })),
    planned: result.filter((row, at) => isUnsold[at] !== true && !isFailure(row[0]) && row.some((cell) => cell !== ""))
      .length,
    failures,
    unsold: dead.map((row) => row + 1),
    sentences: sentencesIn((amount) => amount),
    sentencesIn,
  };
}

function unsoldSentence(names: readonly Value[]): string | false {
  const are = names.length === 1 ? "has no recent sales, and is" : "have no recent sales, and are";
  return names.length > 0 && `${counted(names.length, "item")} ${are} not planned: ${listed(names, "items")}.`;
}
