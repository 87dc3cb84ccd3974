/**
 * What a wizard says about its model. From this alone the engine builds the form, the Review, the inserted sheet and
 * "Explain this cell". ../wizards/hub.ts is the plainest example.
 */
import type { FunctionComponent } from "react";
import type { Chart } from "../ui/charts/chart";
import type { Grid, Term, Value } from "./terms/term";
import type { Measure } from "./measures";
import type { Period, TimeUnit } from "./time";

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
}

interface Measured extends Named {
  readonly measure: Measure;
  /** The time unit of the example. By default, the wizard's period. */
  readonly per?: TimeUnit;
  /** It cannot be converted, as a spread of demand cannot. Its unit is the plan's period, and changing it changes that. */
  readonly setsPeriod?: boolean;
}

export interface NumberInput extends Measured {
  readonly kind: "number";
  readonly example?: number;
  /** A holding cost, which may also be given as a unit cost and a yearly rate. */
  readonly holding?: boolean;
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
  /** Few planners have it, so the form shows it only on request, or when it is in use. */
  readonly rare?: boolean;
  /** An earlier column whose time unit it takes, unless its own header names one. */
  readonly timedLike?: string;
  /** An earlier column that it stands in for. As a holding cost, it comes from a unit cost only if that is missing. */
  readonly insteadOf?: string;
};

export interface TableInput extends Named {
  readonly kind: "table";
  /** The first one names the rows. */
  readonly columns: readonly Column[];
  /** Rows without a header, in the order of `columns`. A row may stop short. */
  readonly example: readonly (readonly (string | number)[])[];
  /** Groups of the example's inputs, and what each becomes when the user's range replaces it, unless they changed one. */
  readonly resets?: readonly Readonly<Record<string, string>>[];
}

/** An argument that a SUPPLY function makes from earlier inputs, as TARIFF does. The form does not show it. */
export interface ComputedInput extends Named {
  readonly kind: "computed";
  readonly call: string;
}

export type SingleInput = NumberInput | DistributionInput | ChoiceInput | TextInput | ListInput;
export type Input = SingleInput | TableInput | ComputedInput;

/** A field of the function. Its label and measure come from the function's declaration unless they are given. */
export type FieldFigure =
  | string
  | {
      readonly name: string;
      readonly label?: string;
      readonly measure?: Measure;
      /** An optional input, or a "table.Column", without which it is not shown. */
      readonly needs?: string;
    };

/** A figure that Excel works out from others. Each lookup gives a term in the plan's time unit. */
export interface DerivedFigure {
  readonly name: string;
  readonly label: string;
  readonly measure: Measure;
  term(from: { input(name: string): Term; figure(name: string): Term; plan(name: string): Term }): Term;
}

export type Row = Readonly<Record<string, Value>>;

/** An analysis once it is solved, for its sentences and charts. Numbers are in the plan's time unit. */
export interface Answer {
  readonly period: Period;
  /** A figure or a cost part. NaN if it does not apply. */
  number(name: string): number;
  /** The same with its unit, such as "182 units" or "6,066 per year". A duration is said in days. */
  say(name: string): string;
  /** Any other value, said in the same way. */
  sayAs(value: Value, measure: Measure): string;
  /** The `lines` fields, a row for each line. */
  readonly lines: readonly Row[];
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
}

export type Changes = Readonly<Record<string, Value | readonly Value[] | Grid | null>>;

/** One SUPPLY function put to work: a section of the Review, and one of the sheet. */
export interface Analysis {
  /** Unique in its wizard. */
  readonly name: string;
  readonly title: string;
  /** The function's id. */
  readonly call: string;
  /** What the plan did not ask for. These are asked on the Review. */
  readonly inputs?: readonly Input[];
  /** Arguments that are filled by an input of another name, by a "table.Column", or, with null, left out. */
  readonly args?: Readonly<Record<string, string | null>>;
  /** Plan fields, the most useful first. The sheet and an item list show them in this order. */
  readonly figures: readonly FieldFigure[];
  readonly derived?: readonly DerivedFigure[];
  /** Plan fields that add up to the total. */
  readonly parts?: readonly FieldFigure[];
  /** Line fields, starting with the one that names a line. */
  readonly lines?: readonly FieldFigure[];
  /** A few plain sentences, with false in the place of one that does not apply. */
  sentences(answer: Answer): readonly (string | false | undefined)[];
  /** Each gives undefined if this answer leaves nothing to draw. */
  readonly charts?: readonly ((answer: Answer) => Chart | undefined | Promise<Chart | undefined>)[];
}

export interface Wizard {
  /** On Home, and as the name of the sheet. */
  readonly title: string;
  /** What it answers, as a planner would ask it. */
  readonly question: string;
  readonly icon: FunctionComponent;
  /** The plan's time unit to begin with, and what the form calls it. A model without time leaves it out. */
  readonly period?: { readonly unit: TimeUnit; readonly label?: string };
  readonly sections: readonly { readonly title: string; readonly inputs: readonly Input[] }[];
  /** Whether one formula can plan a list of items, which it can if the function takes no table. */
  readonly itemList?: boolean;
  readonly plan: Analysis;
  /** Today's policy, then the negotiations. The user turns each one on in the Review. */
  readonly extras?: readonly Analysis[];
  /**
   * The first what-if curve: an input, or a part of one such as "delay.sd", and a plan figure. A slow model asks for
   * fewer than 11 points.
   */
  readonly whatIf: {
    readonly input: string;
    readonly figure: string;
    readonly points?: number;
    /** With a table of more rows than this, each point may be a long search: there are three, and only on request. */
    readonly quickRows?: number;
  };
}
