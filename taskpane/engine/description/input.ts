/** What a wizard asks for. */
import type { Reader } from "../../../functions/cells";
import type { Measure } from "../measures";
import type { Grid, Term } from "../terms/term";
import type { TimeUnit } from "../time";

/**
 * When a part of a wizard applies: the word that each of these choices must have. A history has `true` once it is
 * given. A choice that fills no argument serves only to decide this.
 */
export type When = Readonly<Record<string, string | boolean>>;

/** The field of FORECAST that fills an input once the user has picked a history. */
export type ForecastField = "mean" | "sd" | "distribution" | "period_distribution";

interface Named {
  /** The argument that it fills, in every function of the wizard that has one of this name. */
  readonly name: string;
  readonly label: string;
  /** By default, the argument's tooltip. */
  readonly help?: string;
  /** It may be left empty. */
  readonly optional?: boolean;
  /** Other headers that its column goes by, beyond the label and those that every SUPPLY table knows. */
  readonly synonyms?: readonly string[];
  /** For an input of a section. Inputs that never apply together may share a name. */
  readonly when?: When;
  /** Few planners have it, so the form shows it only on request, or when it is in use. */
  readonly rare?: boolean;
}

interface Measured extends Named {
  readonly measure: Measure;
  /** The time unit of the example. By default, the wizard's period. */
  readonly per?: TimeUnit;
  /** It cannot be converted, as a spread of demand cannot. Its unit is the plan's period, and changing it changes that. */
  readonly setsPeriod?: boolean;
  readonly forecast?: ForecastField;
}

export interface NumberInput extends Measured {
  readonly kind: "number";
  readonly example?: number;
  /** A holding cost, which may also be given as a unit cost and a yearly rate. */
  readonly holding?: boolean;
  /** In place of `example`: the example is this unit cost, at the usual yearly rate. */
  readonly exampleUnitCost?: number;
  /** What the functions get if it is left empty. */
  readonly fallback?: number;
  /** Another input. Once that is given, this one is no longer optional. */
  readonly neededWith?: string;
  /** Its check, if it fills no argument that has one. */
  readonly reader?: Reader<unknown>;
  /** What leaving it empty means, if not "None". */
  readonly empty?: string;
  /** It has one value for a whole item list, and so takes no column. */
  readonly isShared?: boolean;
  /** The what-if tries whole numbers only. A duration must be whole in the plan's period, whatever its own unit. */
  readonly whole?: boolean;
  /** The what-if's first and last value, in the example's unit. By default, half and one and a half times the value. */
  readonly trials?: readonly [number, number];
}

export interface DistributionInput extends Measured {
  readonly kind: "distribution";
  /** The family and its parameters, such as `["gamma", 10, 4]`. A table's examples are text, in its rows. */
  readonly example?: readonly [string, ...number[]];
  /** The function takes no plain number, so a column of numbers holds means, and the form asks for their spread. */
  readonly needsSpread?: boolean;
}

export interface ChoiceInput extends Named {
  readonly kind: "choice";
  /** Labels by the word that the function takes. The first is the example. */
  readonly options: Readonly<Record<string, string>>;
}

/** A column of names, or of other text that is passed on as it is. */
export interface TextInput extends Named {
  readonly kind: "text";
}

/** A few numbers, typed with spaces or semicolons between them, or picked as a range. */
export interface ListInput extends Measured {
  readonly kind: "list";
  readonly example?: readonly number[];
}

/** Its `name` is the header that the function knows it by. */
export type Column = (NumberInput | DistributionInput | TextInput) & {
  /** The name of the analysis that asks for this column, on the Review, if the plan itself does not. */
  readonly askedBy?: string;
  /** An earlier column whose time unit it takes, unless its own header names one. */
  readonly timedLike?: string;
  /** An earlier column that it stands in for. As a holding cost, it comes from a unit cost only if that is missing. */
  readonly insteadOf?: string;
};

/**
 * Groups of the example's inputs, and what each becomes when the user's range replaces the example's, unless they have
 * changed one of the group. One with null stays as it is.
 */
export type Resets = readonly Readonly<Record<string, string | null>>[];

export interface TableInput extends Named {
  readonly kind: "table";
  /** The first one names the rows. */
  readonly columns: readonly Column[];
  /** Rows without a header, in the order of `columns`. A row may stop short. */
  readonly example: readonly (readonly (string | number)[])[];
  /** The user's range goes to the function as it is, headers and remarks too. `columns` serve only for typing. */
  readonly asPrinted?: boolean;
  readonly resets?: Resets;
}

/**
 * Past sales: a sales table, or invoice lines that HISTORY makes into one. It fills each input that has a `forecast`,
 * and is an argument of its own. The form shows it first, and its items make the item list.
 */
export interface HistoryInput extends Named {
  readonly kind: "history";
  readonly name: "history";
  /** A sales table under its headers, whose other columns are matched to inputs. Without one, it is `optional`. */
  readonly example?: Grid;
  /** The plan's time unit becomes the history's period. */
  readonly setsPeriod?: boolean;
  readonly resets?: Resets;
}

/** Finds terms by name, in the time unit of the function that will take them. */
export interface Lookup {
  input(name: string): Term;
  /** A figure of the wizard's plan. */
  plan(name: string): Term;
}

/** An argument that is made from earlier inputs. The form does not show it, and the sheet has its formula. */
export type ComputedInput = Named & { readonly kind: "computed" } & (
    | /** By a SUPPLY function, such as TARIFF. */ { readonly call: string }
    | /**
       * A table with a row for each item of the list, from the input that each header names. The plan takes the list
       * whole, and has a line for each item.
       */ { readonly fromInputs: Readonly<Record<string, string>> }
    | /** By Excel's arithmetic. */ { readonly measure: Measure; term(from: Pick<Lookup, "input">): Term }
  );

export type SingleInput = NumberInput | DistributionInput | ChoiceInput | TextInput | ListInput;
export type Input = SingleInput | TableInput | HistoryInput | ComputedInput;
