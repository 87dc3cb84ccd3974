import type { Cells } from "./grid";
import type { Input, Values } from "./readers";

/** What kind of thing a field is, which decides how the pane and its sheets show it. */
export type Format = "money" | "quantity" | "count" | "time" | "share" | "number" | "text";

export interface Field<Source> {
  /** A phrase for the reference page, with the unit. */
  readonly about: string;
  readonly format: Format;
  /** Undefined, or "", where the field does not apply. */
  value(source: Source): number | string | undefined;
  /** For a line field: whether a report's Total row shows its sum. */
  readonly summed?: boolean;
}

/** Fields by their permanent names, such as `total_cost`. */
export type Fields<Source> = Record<string, Field<Source>>;

/** Declares a field. Inside `define`, annotate the parameter of `value`; a constant of type `Fields` needs no annotation. */
export function field<Source>(
  format: Format,
  about: string,
  value: (source: Source) => number | string | undefined,
): Field<Source> {
  return { format, about, value };
}

/** A line field whose sum stands in a report's Total row. */
export function summed<Source>(lineField: Field<Source>): Field<Source> {
  return { ...lineField, summed: true };
}

export type Inputs = Record<string, Input<unknown>>;

/** A worked example, for the help page and for the sheet that the pane inserts. */
export interface Example<Name extends string = string> {
  /** A sentence or two that set the scene and give the units. */
  readonly story: string;
  readonly args: { readonly [Key in Name | "fields"]?: Cells };
}

/** Everything about a function but its JSDoc. */
export interface Spec<I extends Inputs = Inputs, Result = unknown, Line = unknown> {
  readonly id: string;
  /** In the order of the signature, leaving out `fields`, which stands before the first optional one. */
  readonly inputs: I;
  /** Solves one row. */
  solve(inputs: Values<I>): Result;
  /** It may search for a long time, whichever fields are wanted, so the pane asks for all of them in one call. */
  readonly searches?: boolean;
  /** The plan fields, apart from `notes`. A function without them takes no `fields`, and gives what `solve` returns. */
  readonly fields?: Fields<NoInfer<Result>>;
  /** The plan's lines, in input order. */
  lines?(result: NoInfer<Result>): readonly Line[];
  /** The first one names the line. */
  readonly lineFields?: Fields<NoInfer<Line>>;
  /** The columns of the default report, apart from `notes`. With lines, it starts with the one that names them. */
  readonly report?: readonly string[];
  /** Whole sentences, with false or undefined in the place of one that does not apply. */
  notes?(result: NoInfer<Result>, inputs: Values<I>): readonly (string | false | undefined)[];
  readonly example: Example<NoInfer<keyof I & string>>;
}

/** Declares a function. It exists so that the types of inputs, results and lines are inferred. */
export function define<I extends Inputs, Result, Line = never>(spec: Spec<I, Result, Line>): Spec<I, Result, Line> {
  return spec;
}

/** The functions of one model. */
export interface Family {
  readonly title: string;
  /** The model's page, from docs/. */
  readonly page: string;
  readonly specs: readonly Spec[];
}

/** The names of a function's arguments, in order. */
export function argumentNames({ inputs, fields }: Spec): string[] {
  const names = Object.keys(inputs);
  const required = names.filter((name) => !inputs[name].optional);
  return fields ? [...required, "fields", ...names.slice(required.length)] : names;
}
