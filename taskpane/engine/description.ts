/**
 * What a wizard says about its model. From this alone the engine builds the form, the Review, the inserted sheet and
 * "Explain this cell". ../wizards/reorder is a plain example.
 */
import type { ComponentType, FunctionComponent, ReactNode } from "react";
import type { Reader } from "../../functions/cells";
import type { CellLocation } from "../excel";
import type { Chart } from "../ui/charts/chart";
import type { Evaluate } from "./terms/evaluate";
import type { Grid, Term, Value } from "./terms/term";
import type { Measure } from "./measures";
import type { Period, TimeUnit } from "./time";

/**
 * When a part of a wizard applies: the word that each of these choices must have. A history has `true` once it is
 * given. A choice that fills no argument serves only to decide this.
 */
export type When = Readonly<Record<string, string | boolean>>;

/** The field of FORECAST that fills an input once the user has picked a history. */
export type ForecastField = "mean" | "sd" | "distribution";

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
  /** The plan's time unit becomes the history's period, and FORECAST looks one period ahead. */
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

/** A field of the function. Its label and measure come from the function's declaration unless they are given. */
export type FieldFigure =
  | string
  | {
      readonly name: string;
      readonly label?: string;
      readonly measure?: Measure;
      /** An optional input, or a "table.Column", without which it is not shown. Of several, one is enough. */
      readonly needs?: string | readonly string[];
      /** One with which it is not shown. */
      readonly unless?: string;
      /** It comes first where only some columns of an item list fit: in the pane, and on the sheet's page. */
      readonly isKey?: boolean;
    };

/** A figure that Excel works out from others. Each lookup gives a term in the plan's time unit. */
export interface DerivedFigure {
  readonly name: string;
  readonly label: string;
  readonly measure: Measure;
  term(from: Lookup & { figure(name: string): Term }): Term;
}

export type Row = Readonly<Record<string, Value>>;

export interface ItemMessage {
  readonly name: string;
  readonly message: string;
  /** The user's own cell that is at fault. */
  readonly cell?: CellLocation;
}

/** The past sales of the item that is explained. */
export interface ItemSales {
  readonly name: string;
  /** Its row in a result for the whole history, or -1 if the history lacks it. */
  readonly index: number;
  readonly period: TimeUnit;
  /** Oldest first. NaN is a period out of stock. */
  readonly sales: readonly number[];
  /** Each period's first day as Excel's serial number, if the headers are dates. */
  readonly starts?: readonly number[];
}

/**
 * An analysis once it is solved, for its sentences and charts. Numbers are in the plan's time unit, or in the
 * history's period if its function takes the history.
 */
export interface Answer {
  readonly period: Period;
  /** A figure or a cost part. NaN if it does not apply. */
  number(name: string): number;
  /** The same with its unit, such as "182 units" or "6,066 per year". A duration is said in days. */
  say(name: string): string;
  /** Whether a figure is shown, and has a number. */
  has(name: string): boolean;
  /** Any other value, said in the same way. */
  sayAs(value: Value, measure: Measure): string;
  readonly notes: string;
  /** The `lines` fields, a row for each line. */
  readonly lines: readonly Row[];
  /** The lines that have no answer, for a bad cell. */
  readonly failures: readonly ItemMessage[];
  /** One of the `series` fields: a value for each period. */
  series(name: string): readonly number[];
  readonly history: ItemSales | undefined;
  /** FORECAST's word for those sales, such as "lumpy". */
  readonly pattern: Value | undefined;
  /** The same for any item that the history has. */
  salesOf(name: Value): ItemSales | undefined;
  /** The `lines` added up as `subtotals` says. */
  readonly subtotals: readonly Row[];
  /** An input that is one number. NaN if it is anything else, or left out. */
  input(name: string): number;
  /** An input's cells as the function gets them. A table has its header row. */
  cells(name: string): Grid;
  /** For an extra, the wizard's plan. "Explain this cell" has none if the formula lacks some of the plan's inputs. */
  readonly plan: Answer | undefined;
  /**
   * Calls any SUPPLY function, with the wizard's inputs for the arguments that `changes` leaves out. A flat array is
   * a what-if column, and null omits an argument. A function that takes no fields gives its result under `fields[0]`.
   */
  ask(id: string, fields: readonly string[], changes?: Changes): Promise<Row[]>;
  /** The same for one series field. NaN stands for what is not a number. */
  askSeries(id: string, field: string, changes?: Changes): Promise<number[][]>;
  /** The same answer, whose further calls are made by another evaluator, and so are cancelled with it. */
  askingWith(evaluate: Evaluate): Answer;
}

export type Changes = Readonly<Record<string, Value | readonly Value[] | Grid | null>>;

/** An analysis for every item of a list. Each column has a value for each of `names`. */
export interface ListAnswer {
  readonly names: readonly Value[];
  /** One of the analysis's figures in the list. NaN where an item has none. */
  numbers(name: string): readonly number[];
  /** The same for a figure of the plan, and for an input. */
  plan(name: string): readonly number[];
  input(name: string): readonly number[];
  /** FORECAST's word for each item's sales, such as "lumpy". Empty without a history. */
  readonly patterns: readonly Value[];
  salesOf: Answer["salesOf"];
  sayAs(value: Value, measure: Measure): string;
}

/** A change of inputs that an answer calls for. The Review shows it with a button that makes it. */
export interface Offer {
  readonly text: string;
  readonly button: string;
  /** What to type, or which word to choose, by input. */
  readonly set: Readonly<Record<string, string>>;
}

/** Plain sentences, with false in the place of one that does not apply. */
export type Sentences = readonly (string | false | undefined)[];

/** One SUPPLY function put to work: a section of the Review, and one of the sheet. */
export interface Analysis {
  /** Unique in its wizard. */
  readonly name: string;
  readonly title: string;
  /** What its progress bar says, such as "Replaying the plan". */
  readonly doing?: string;
  /** The function's id. */
  readonly call: string;
  readonly when?: When;
  /** An extra that has no switch, such as the replay of the plan. */
  readonly always?: boolean;
  /** What the plan did not ask for. These are asked on the Review. */
  readonly inputs?: readonly Input[];
  /** Arguments that are filled by an input of another name, by a "table.Column", by a term, or, with null, left out. */
  readonly args?: Readonly<Record<string, string | null | ((from: Lookup) => Term)>>;
  /** Plan fields, the most useful first. The sheet and an item list show them in this order. */
  readonly figures: readonly FieldFigure[];
  readonly derived?: readonly DerivedFigure[];
  /** Plan fields that add up to the total. */
  readonly parts?: readonly FieldFigure[];
  /** Line fields, starting with the one that names a line. */
  readonly lines?: readonly FieldFigure[];
  /** One of them that puts the lines in order, lowest first. */
  readonly sortBy?: string;
  /** A table of some of them, added up for each value of another. Its figure `count` is that of the lines above 0. */
  readonly subtotals?: {
    readonly title: string;
    readonly by: string;
    readonly count: string;
    readonly sums: readonly string[];
  };
  /** Fields with a value for each period, for the charts. */
  readonly series?: readonly FieldFigure[];
  /** How many of an extra's figures join an item list. By default, one. */
  readonly listed?: number;
  sentences(answer: Answer): Sentences;
  /** What there is to say of a whole item list. */
  summary?(list: ListAnswer): Sentences;
  offer?(answer: Answer): Offer | undefined | Promise<Offer | undefined>;
  /** Each gives undefined if this answer leaves nothing to draw. */
  readonly charts?: readonly ((answer: Answer) => Chart | undefined | Promise<Chart | undefined>)[];
}

/** Home's groups. */
export type Job = "Order and stock" | "Agree terms with a partner" | "Plan a network";

export interface Wizard {
  /** On Home, and as the name of the sheet. */
  readonly title: string;
  /** What it answers, as a planner would ask it. */
  readonly question: string;
  readonly icon: FunctionComponent;
  readonly job: Job;
  /** The plan's time unit to begin with, and what the form calls it. A model without time leaves it out. */
  readonly period?: { readonly unit: TimeUnit; readonly label?: string };
  readonly sections: readonly { readonly title: string; readonly inputs: readonly Input[]; readonly when?: When }[];
  /** Whether one formula can plan a list of items, which it can if the function takes no table. */
  readonly itemList?: boolean;
  readonly plan: Analysis;
  /** A view of its own for the solved plan, in place of the Review's usual one and its what-if. It places the `figures`. */
  readonly view?: ComponentType<{ answer: Answer; figures: ReactNode }>;
  /** Other ways in. The first that applies replaces the plan and the what-if. */
  readonly ways?: readonly (Pick<Wizard, "plan" | "whatIf"> & { readonly when: When })[];
  /**
   * Today's policy, then the negotiations. The user turns each one on in the Review. The one named "today" loses its
   * example values once any of the user's data is in.
   */
  readonly extras?: readonly Analysis[];
  /**
   * The first what-if curve: an input, or a part of one such as "delay.sd", and a plan figure. A slow model asks for
   * fewer than 11 points. Without it, the wizard has no what-if.
   */
  readonly whatIf?: {
    readonly input: string;
    readonly figure: string;
    readonly points?: number;
    /** The values to try for that input, in place of evenly spaced ones. */
    readonly values?: readonly number[];
    /** With a table of more rows than this, each point may be a long search: there are three, and only on request. */
    readonly quickRows?: number;
  };
}
