import { specOf, argumentLabel } from "../../../functions/catalog";
import type { CellLocation } from "../../excel";
import type { Evaluate } from "../terms/evaluate";
import { isFailure, type Grid, type Term } from "../terms/term";
import type { Caller, ItemMessage } from "../description";
import { HISTORY } from "../draft/draft";
import { unitOf, withUnit } from "../measures";
import type { Problem, Resolved } from "../problem/problem";
import { inputFor } from "../problem/resolve";
import type { Period } from "../time";
import { UNSOLD } from "./outline";

/** A function's error, in the words of the form. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    message: string,
    /** The input to show it beside, if the message names one. */
    readonly input?: string,
    /** The user's cell that is at fault. */
    readonly cell?: CellLocation,
  ) {
    super(message);
  }
}

/** `products, row "Radio": Demand is …`. */
const IN_TABLE = /^\w+, row "?(.*?)"?: (.+?) (?:is|must) /;

/** A cell that SCALE could not read reaches the next function as an error, with SCALE's own message in it. */
function firstCause(message: string): string {
  const inner = message.replace(/is an error \(value (is .*)\), but must be [^()]*(\([^()]*\)[^()]*)*$/, "$1.");
  return inner === message ? message : firstCause(inner);
}

/** A function's message opens with an argument's name, and may name others. They become the form's labels. `position` is that of the item that it is about. */
export function inFormWords(message: string, caller: Caller, problem: Problem, position = problem.position): Refusal {
  const names = Object.keys(specOf(caller.call).inputs);
  const inputOf = (argument: string) => inputFor(caller, argument) ?? argument;
  const labelOf = (argument: string) => problem.inputs[inputOf(argument)]?.label ?? argumentLabel(argument);
  // The function saw the converted value, so the message must say in which unit it is.
  const subject = (argument: string) => {
    const line = problem.inputs[inputOf(argument)]?.lines.at(-1);
    return withUnit(labelOf(argument), line?.converted ? unitOf(line.measure, problem.period) : "");
  };
  const opening = /^\w+/.exec(message)?.[0] ?? "";
  const direct = firstCause(message);
  const reworded = direct.replace(/"[^"]*"|^\w+|\b[a-z]+[A-Z]\w*/g, (word, at) => {
    if (!names.includes(word)) return word;
    if (at === 0) return /^\w+ is -?\d/.test(direct) ? subject(word) : labelOf(word);
    return labelOf(word).replace(/^./, (first) => first.toLowerCase());
  });
  if (!names.includes(opening)) return new Refusal(reworded);
  const input = problem.inputs[inputOf(opening)];
  const [, name, header] = IN_TABLE.exec(direct) ?? [];
  const { label, at } = input?.locate?.({ position, name, header }) ?? {};
  // The cell may hold a part of the input, such as the unit cost behind a holding cost.
  const named = label && input && !header ? reworded.replace(`${input.label} is "`, () => `${label} is "`) : reworded;
  return new Refusal(asTyped(named, input), inputOf(opening), at);
}

/** The form writes shares as percentages, where a function writes fractions. Quoted text stays as it is. */
function asTyped(message: string, input: Resolved | undefined): string {
  if (input?.lines.at(-1)?.measure.format !== "share") return message;
  return message
    .replace("from 0 to 1.", "from 0% to 100%.")
    .replace(/"[^"]*"|[\d,]+\.\d+(?![\de%])/g, (text) =>
      /^\d\./.test(text) ? `${Number((100 * Number(text)).toPrecision(12))}%` : text,
    );
}

/** A function's notes speak of periods, and of its arguments `history` and `items`. Quoted names stay as they are. */
export function notesInFormWords(notes: string, period: Period): string {
  return notes
    .replace(/"[^"]*"|(\d) period/g, (text, digit) => (digit ? `${digit} ${period}` : text))
    .replace("In history but not in items:", "Sold, but not in the item list:")
    .replace("In items but not in history:", "In the item list, but not in the sales:");
}

/** For a list in which every row has a fault: that of the first. */
export function noItemPlanned({ name, message, cell }: ItemMessage): Refusal {
  return new Refusal(`No item of the list can be planned. ${name}: ${message}`, undefined, cell);
}

export function failureIn(grid: Grid): string | undefined {
  return grid.length === 1 && grid[0].length === 1 && isFailure(grid[0][0]) ? grid[0][0].message : undefined;
}

/** The result of a call. If it fails, or an argument that is itself worked out does, this throws a `Refusal`. */
export async function resultOf(call: Term, caller: Caller, problem: Problem, evaluate: Evaluate): Promise<Grid> {
  const result = await evaluate(call);
  const failure = failureIn(result);
  if (failure === undefined) return result;
  const { history, position = 1 } = problem;
  if (history?.unsold && (await evaluate(history.unsold))[position - 1]?.[0] === true)
    throw new Refusal(`"${history.item?.name}" is not planned. ${UNSOLD}`, HISTORY);
  for (const [name, input] of Object.entries(problem.inputs)) {
    if (!input || !("args" in call) || !call.args.includes(input.term)) continue;
    const cause = failureIn(await evaluate(input.term));
    if (cause === undefined) continue;
    const inner = input.term.kind === "call" ? inFormWords(cause, { call: input.term.id }, problem) : undefined;
    throw inner?.input && problem.inputs[inner.input]
      ? inner
      : new Refusal(
          input.label + asTyped(firstCause(cause), input).replace(/^value(?= is)|^/, (named) => (named ? "" : ": ")),
          name,
          input.locate?.({ position })?.at,
        );
  }
  throw inFormWords(failure, caller, problem);
}
