import type { FunctionComponent, ReactNode } from "react";
import type { TimeUnit } from "../time";
import type { Analysis } from "./analysis";
import type { Answer } from "./answer";
import type { Input, When } from "./input";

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
  readonly view?: (props: { answer: Answer; figures: ReactNode }) => ReactNode;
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
