/** What a wizard works out and shows. */
import type { Chart } from "../../ui/charts/chart";
import type { Measure } from "../measures";
import type { Term } from "../terms/term";
import type { Answer, ListAnswer } from "./answer";
import type { Input, Lookup, When } from "./input";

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
  /** A note of the function that is left out once there is a history, because the replay then answers it. */
  readonly answeredByReplay?: string;
  sentences(answer: Answer): Sentences;
  /** What there is to say of a whole item list. */
  summary?(list: ListAnswer): Sentences;
  offer?(answer: Answer): Offer | undefined | Promise<Offer | undefined>;
  /** Each gives undefined if this answer leaves nothing to draw. */
  readonly charts?: readonly ((answer: Answer) => Chart | undefined | Promise<Chart | undefined>)[];
}

/** As much of an analysis as says how its function is called. */
export type Caller = Pick<Analysis, "call" | "args">;
