import type { Study } from "../engine/answer/study";
import { planSheets } from "../engine/sheet/plan-sheet";
import type { Evaluate } from "../engine/terms/evaluate";
import { partsOf, type Grid } from "../engine/terms/term";
import { cellsOf } from "./marks";

/** Excel on the web passes at most 5 MB to a function or back. This leaves room for the estimate, and for growth. */
const MOST_BYTES = 4_000_000;
const LONGEST_FORMULA = 8192;
const SAMPLED_ROWS = 500;

function bytesOf(rows: Grid): number {
  const stride = Math.ceil(rows.length / SAMPLED_ROWS);
  const sample = rows.filter((_, at) => at % stride === 0);
  return sample.length > 0 ? (JSON.stringify(sample).length * rows.length) / sample.length : 0;
}

/** The most that one of the plan's calls takes or gives. */
async function largestPayload({ answers, list }: Study, evaluate: Evaluate): Promise<number> {
  const tops = [
    ...answers.flatMap(({ outline }) => [outline.call, outline.lines?.call ?? []].flat()),
    ...(list?.spills.map(({ term }) => term) ?? []),
  ];
  let largest = 0;
  for (const term of new Set(tops.flatMap(partsOf))) {
    if (term.kind !== "call") continue;
    const [result, ...args] = (await Promise.all([term, ...term.args].map(evaluate))).map(bytesOf);
    largest = Math.max(
      largest,
      result,
      args.reduce((sum, bytes) => sum + bytes, 0),
    );
  }
  return largest;
}

/** Why Excel may refuse the plan's formulas, if it may. */
export async function tooLargeForFormulas(study: Study, evaluate: Evaluate): Promise<string | undefined> {
  const largest = await largestPayload(study, evaluate);
  if (largest > MOST_BYTES)
    return `A formula of this plan would pass about ${(largest / 1e6).toFixed(1)} MB, and Excel on the web stops at 5 MB.`;
  const { main, lists } = planSheets(study, { name: study.wizard.title });
  const isTooLong = [main, ...lists.values()].flatMap(cellsOf).some(({ formula }) => formula.length > LONGEST_FORMULA);
  return isTooLong ? "A formula of this plan would be longer than Excel allows." : undefined;
}
