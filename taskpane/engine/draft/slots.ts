/** The ways in which an input can be given, and the values, or slots, that each way asks for. */
import { PARAMETERS } from "../../../functions/cells";
import type { SingleInput } from "../description";
import { MONEY_PER_UNIT, SHARE, TEXT, type Measure } from "../measures";

export interface Slot {
  readonly name: string;
  /** Empty for the input's own value. */
  readonly label: string;
  /** A "distribution" may also be a plain number. */
  readonly holds: "number" | "distribution" | "text" | "list";
  readonly measure: Measure;
}

type Family = keyof typeof PARAMETERS;

const FAMILIES: Record<Family, string> = {
  normal: "Normal",
  gamma: "Gamma",
  lognormal: "Lognormal",
  exponential: "Exponential",
  beta: "Beta",
  uniform: "Uniform",
  triangular: "Triangular",
  poisson: "Poisson",
  negbin: "Negative binomial",
  constant: "Constant",
};

const PARAMETER_LABELS: Record<string, string> = {
  mean: "Mean",
  sd: "Standard deviation",
  min: "Least",
  mode: "Most likely",
  max: "Most",
  value: "Value",
};

/** The families that FIT can be held to. */
export const FITTED_FAMILIES: Record<string, string> = { "": "Best fit", ...FAMILIES, empirical: "The history itself" };

export const isFamily = (form: string): form is Family => form in FAMILIES;
export const isFitted = (form: string): boolean => form === "history" || form === "dates";

/** Labels by form. A column of a table has a value in each row, so it cannot be fitted. */
export function formsOf(input: SingleInput, inTable: boolean): Record<string, string> {
  if (input.kind === "number" && input.holding) return { value: "Amount", "unit-cost": "% of unit cost" };
  if (input.kind !== "distribution") return {};
  return {
    ...FAMILIES,
    value: "Written out",
    ...(!inTable && { history: "Fit from history" }),
    ...(!inTable && input.measure.time === "duration" && { dates: "Fit from dates" }),
  };
}

export function slotsOf(input: SingleInput, form: string): Slot[] {
  if (input.kind === "choice" || input.kind === "text")
    return [{ name: "value", label: "", holds: "text", measure: TEXT }];
  const { measure } = input;
  if (isFitted(form)) return [];
  if (isFamily(form))
    return PARAMETERS[form].map((name) => ({ name, label: PARAMETER_LABELS[name], holds: "number", measure }));
  if (form !== "unit-cost") return [{ name: "value", label: "", holds: input.kind, measure }];
  return [
    { name: "unitCost", label: "Unit cost", holds: "number", measure: MONEY_PER_UNIT },
    { name: "rate", label: "Yearly rate", holds: "number", measure: SHARE },
  ];
}

/** "Delay, mean". */
export function slotLabel(input: { label: string }, slot: { label: string }): string {
  return slot.label ? `${input.label}, ${slot.label.toLowerCase()}` : input.label;
}
