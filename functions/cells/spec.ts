import type { Cells } from "./grid";
import type { Input, Values } from "./readers";

/** What kind of thing a field is, which decides how the pane and its sheets show it. */
export type Format = "money" | "quantity" | "count" | "time" | "share" | "number" | "text";

export interface Field<Source> {
  /** A phrase for the reference page, with the unit. */
  readonly about: string;
  readonly format: Format;
  /** Undefined, or "", where the field does not apply. */
  value(source: Source): number | string | undefined | Series;
  /** For a line field: whether a report's Total row shows its sum. */
  readonly summed?: boolean;
  /** Its value is a `Series`, which takes a column for each period. */
  readonly isSeries?: boolean;
  /** For a field that is newer than its function: the arguments, one of which must be given for a report to show it. */
  readonly shownWith?: readonly string[];
}

/** A value for each period. */
export interface Series {
  /** The periods' headers in a report. */
  readonly periods: readonly (string | number)[];
  readonly values: ArrayLike<number>;
  /** What stands in the place of NaN, if that may occur: text, or an error. */
  readonly unknown?: string | { readonly message: string };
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

/** Declares a field that has a value for each period. */
export function series<Source>(format: Format, about: string, value: (source: Source) => Series): Field<Source> {
  return { format, about, value, isSeries: true };
}

/**
 * Adds a field to a released function. A wider spill could be blocked, so reports, `"all"` included, show the field
 * only when one of these new arguments is given. It can always be asked for by name.
 */
export function shownWith<Source>(args: readonly string[], newField: Field<Source>): Field<Source> {
  return { ...newField, shownWith: args };
}

/** Declares an argument: how its cells are read, and its tooltip. */
export function arg<Read extends Input<unknown>>(reader: Read, help: string): Read & { readonly help: string } {
  return { ...reader, help };
}

export type Inputs = Record<string, Input<unknown> & { readonly help: string }>;

/** A call's arguments by name. */
export type Arguments = Readonly<Record<string, Cells>>;

/** A worked example, for the help page and for the sheet that the pane inserts. */
export interface Example<Name extends string = string> {
  /** A sentence or two that set the scene and give the units. */
  readonly story: string;
  readonly args: { readonly [Key in Name | "fields"]?: Cells };
}

/** A function's declaration. Its wrapper, tooltips, types, reference page and fuzz tests are all made from this. */
export interface Spec<I extends Inputs = Inputs, Result = unknown, Line = unknown> {
  readonly id: string;
  /** What it answers, in one sentence. */
  readonly about: string;
  /** In the order of the signature, leaving out `fields`, which stands before the first optional one. */
  readonly inputs: I;
  /** Solves one row. */
  solve(inputs: Values<I>): Result;
  /** For a function whose arguments change their meaning: the declaration that answers this call. */
  variantFor?(args: Arguments): Spec;
  /** It may search for a long time, whichever fields are wanted, so the pane asks for all of them in one call. */
  readonly searches?: boolean;
  /** The plan fields, apart from `notes`. A function without them takes no `fields`, and gives what `solve` returns. */
  readonly fields?: Fields<NoInfer<Result>>;
  /** The plan's lines, in input order. */
  lines?(result: NoInfer<Result>): readonly Line[];
  /** The first one names the line. */
  readonly lineFields?: Fields<NoInfer<Line>>;
  /** Whole sentences about one line. A report has them in that line's `notes`, and the plan's in the Total row. */
  lineNotes?(line: NoInfer<Line>): readonly (string | false | undefined)[];
  /** The message of a line that could not be worked out. Its fields show the error, apart from its name. */
  lineError?(line: NoInfer<Line>): string | undefined;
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

export interface Parameter {
  readonly name: string;
  readonly help: string;
  readonly optional: boolean;
}

/** A function's arguments, in order. */
export function parametersOf({ inputs, fields, report = [] }: Spec): Parameter[] {
  const parameters = Object.entries(inputs).map(([name, { help, optional = false }]) => ({ name, help, optional }));
  if (!fields) return parameters;
  const help = `Results to return, such as "${report.slice(0, 2).join(",")}", or "all". Leave empty for a report.`;
  const required = parameters.filter(({ optional }) => !optional).length;
  return [...parameters.slice(0, required), { name: "fields", help, optional: true }, ...parameters.slice(required)];
}

export function argumentNames(spec: Spec): string[] {
  return parametersOf(spec).map(({ name }) => name);
}
