/**
 * Why a row of a list has no plan. The function's own note names its arguments, and of a cell that could not be
 * converted it knows only that it got an error. These formulas put that into the form's words, and stay live.
 */
import { specOf } from "../../../functions/catalog";
import type { Caller } from "../description";
import type { Problem } from "../problem/problem";
import { inputFor } from "../problem/resolve";
import { builtIn, columnOf, given, OMITTED, operate, type Term, type Value } from "../terms/term";
import type { Column } from "./list-columns";
import type { Work } from "./setting";

const NOT_PLANNED = "Not planned: ";

/** A column of the user's, row by row as the list has it. */
export interface Source {
  /** The argument or the table's column that it feeds, as the function's notes call it. */
  readonly feeds: string;
  readonly label: string;
  readonly term: Term;
}

const join = (...parts: (Term | string)[]): Term =>
  parts.map((part) => (typeof part === "string" ? given(part) : part)).reduce((all, part) => operate(all, "&", part));

/** `demand is an error (#VALUE!)` becomes `Demand is "tbd"`. */
function withCauses(notes: Term, sources: readonly Source[]): Term {
  return [...new Set(sources.map(({ feeds }) => feeds))].reduce((text, subject) => {
    const error = given(`${subject} is an error (#VALUE!)`);
    const cause = sources
      .filter(({ feeds }) => feeds === subject)
      .map(({ label, term }) => ({ term, said: builtIn("IFERROR", join(`${label} is "`, term, '"'), error) }))
      .reduceRight((other, { term, said }) => builtIn("IF", builtIn("ISNUMBER", term), other, said), error);
    return builtIn("SUBSTITUTE", text, error, cause);
  }, notes);
}

/** In its own row, a note need not open with `items, row "Hinge": `. */
function withoutRow(notes: Term, { call }: Caller, names: Term): Term {
  return Object.entries(specOf(call).inputs)
    .filter(([, reader]) => "columns" in reader)
    .reduce((text, [table]) => builtIn("SUBSTITUTE", text, join(`${table}, row "`, names, '": '), given("")), notes);
}

/** `minLevel` becomes `minimum stock`. The longest goes first, since one name may begin another. */
function withLabels(notes: Term, caller: Caller, { inputs }: Problem): Term {
  return Object.keys(specOf(caller.call).inputs)
    .filter((argument) => /[A-Z]/.test(argument))
    .sort((a, b) => b.length - a.length)
    .reduce((text, argument) => {
      const input = inputs[inputFor(caller, argument) ?? ""];
      if (!input || input.term === OMITTED) return text;
      return builtIn(
        "SUBSTITUTE",
        text,
        given(argument),
        given(input.label.replace(/^./, (first) => first.toLowerCase())),
      );
    }, notes);
}

interface Rows {
  readonly caller: Caller;
  /** A column that has an error in each row that has no plan. */
  readonly result: Term;
  /** The rows' names, if the function takes them in a table. */
  readonly names?: Term;
  readonly sources: readonly Source[];
  /** What the Review says of each such row now, from 0. */
  readonly failures: ReadonlyMap<number, string>;
}

export function explained(
  { study, setting }: Work,
  notes: Column,
  { caller, result, names, sources, failures }: Rows,
): Column {
  const values = notes.values.map((note, row): Value => (failures.has(row) ? NOT_PLANNED + failures.get(row) : note));
  if (setting.asValues) return { ...notes, values, term: columnOf(values) };
  const reason = withLabels(
    withCauses(names ? withoutRow(notes.term, caller, names) : notes.term, sources),
    caller,
    study.problem,
  );
  return {
    ...notes,
    values,
    term: join(builtIn("IF", builtIn("ISERROR", result), given(NOT_PLANNED), given("")), reason),
  };
}
