import type { Study } from "../engine/answer/study";
import { planSheets } from "../engine/sheet/plan-sheet";
import { partsOf, type Term, type Value } from "../engine/terms/term";
import { cellsOf } from "./marks";

/** Excel on the web passes at most 5 MB to a function or back. This leaves room for the estimate, and for growth. */
const MOST_BYTES = 4_000_000;
const LONGEST_FORMULA = 8192;
const SAMPLE = 500;

function bytesOf(values: readonly (Value | readonly Value[])[]): number {
  const stride = Math.ceil(values.length / SAMPLE);
  const sample = values.filter((_, at) => at % stride === 0);
  return sample.length > 0 ? (JSON.stringify(sample).length * values.length) / sample.length : 0;
}

/** Why Excel may refuse the plan's formulas, if it may. */
export function tooLargeForFormulas(study: Study): string | undefined {
  const { answers, list, values } = study;
  const sum = (sizes: number[]) => sizes.reduce((total, size) => total + size, 0);
  const sizeOf = (term: Term): number => {
    const cells = values.get(term) ?? (term.kind === "given" ? term.cells : undefined);
    if (cells) return bytesOf(cells);
    const sizes = "args" in term ? term.args.map(sizeOf) : [];
    return term.kind === "table" ? sum(sizes) : Math.max(0, ...sizes);
  };
  const tops = [
    ...answers.flatMap(({ outline }) => [outline.call, outline.lines?.call ?? []].flat()),
    ...(list?.spills.map(({ term }) => term) ?? []),
  ];
  const calls = [...new Set(tops.flatMap(partsOf))].filter((term) => term.kind === "call");
  const largest = Math.max(
    ...calls.map((call) => Math.max(sizeOf(call), sum(call.args.map(sizeOf)))),
    ...(list?.spills ?? []).map(({ figures }) =>
      sum(figures.map((figure) => bytesOf(list?.columns.get(figure) ?? []))),
    ),
    ...answers.map(({ lines }) => bytesOf(lines.map((line) => Object.values(line)))),
  );
  if (largest > MOST_BYTES)
    return `A formula of this plan would pass about ${(largest / 1e6).toFixed(1)} MB, and Excel on the web stops at 5 MB.`;
  const { main, lists } = planSheets(study, { name: study.wizard.title });
  const isTooLong = [main, ...lists.values()].flatMap(cellsOf).some(({ formula }) => formula.length > LONGEST_FORMULA);
  return isTooLong ? "A formula of this plan would be longer than Excel allows." : undefined;
}
