/** The plan for every item of a list, from one call. */
import type { Evaluate } from "../terms/evaluate";
import { builtIn, given, isFailure, type Term, type Value } from "../terms/term";
import type { Analysis } from "../description";
import type { ItemList, Problem } from "../problem/problem";
import { columnsOf, derivedOf, describeField, forAll, type Figure } from "./outline";
import { inFormWords, resultOf } from "./refusal";

/** One formula of the list's table, and the columns that it fills. */
export interface Spill {
  readonly term: Term;
  readonly figures: readonly Figure[];
}

export interface SolvedList {
  readonly items: ItemList;
  readonly names: readonly Value[];
  /** The extras that have columns in the table. */
  readonly extras: readonly Analysis[];
  /** From left to right, after the names. The last one is the plan's, and ends with the notes. */
  readonly spills: readonly Spill[];
  readonly columns: ReadonlyMap<Figure, readonly Value[]>;
  /** The figures in money per period, which can be added up over the items. */
  readonly totals: readonly { readonly figure: Figure; readonly total: number }[];
  /** How many items have a plan. Empty rows are neither planned nor failed. */
  readonly planned: number;
  readonly failures: readonly { readonly item: number; readonly message: string }[];
}

/** An extra joins the table when the user gave it a column of its own, such as today's order quantities. */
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
  const main = columnsOf(plan, [...plan.figures.filter(isShown), "notes"], scope, period);
  const alone = (figure: Figure): Spill => {
    const term = builtIn("IFERROR", figure.term, given(""));
    return { term, figures: [{ ...figure, term }] };
  };
  const joined = extras.filter(({ inputs = [] }) => inputs.some(({ name }) => problem.inputs[name]?.forAll));
  const spills: Spill[] = [
    ...joined.flatMap((extra) => {
      const { call, figures } = columnsOf(extra, extra.figures.slice(0, 1), scope, period);
      return [{ term: call, figures }, ...derivedOf(extra, scope, figures, main.figures, period).map(alone)];
    }),
    ...derivedOf(plan, scope, main.figures, [], period).map(alone),
    { term: main.call, figures: main.figures },
  ];

  const result = await resultOf(main.call, plan, problem, evaluate);
  const figures = spills.flatMap((spill) => spill.figures);
  const columns = new Map(
    await Promise.all(figures.map(async (figure) => [figure, (await evaluate(figure.term)).flat()] as const)),
  );
  const sum = (values: readonly Value[] = []) =>
    values.reduce<number>((total, value) => total + (typeof value === "number" ? value : 0), 0);
  const failures = result.flatMap(([first], row) =>
    isFailure(first) ? { item: row + 1, message: inFormWords(first.message, plan, problem).message } : [],
  );
  return {
    items,
    extras: joined,
    names: (await evaluate(items.names)).flat(),
    spills,
    columns,
    totals: figures
      .filter(({ measure }) => measure.format === "money" && !measure.unit)
      .map((figure) => ({ figure, total: sum(columns.get(figure)) })),
    planned: result.filter((row) => !isFailure(row[0]) && row.some((cell) => cell !== "")).length,
    failures,
  };
}
