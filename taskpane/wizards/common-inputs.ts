/** Inputs that several wizards ask for in the same words. */
import { serviceLevel } from "../../functions/cells";
import type { NumberInput } from "../engine/description";
import { DURATION, SHARE, UNITS } from "../engine/measures";
import { asNumbers, builtIn, given, operate, type Term } from "../engine/terms/term";

export const FILL_RATE: NumberInput = {
  kind: "number",
  name: "fillRate",
  label: "Fill rate",
  help: "The share of demand to meet at once from stock.",
  measure: SHARE,
  example: 0.98,
  reader: serviceLevel,
  synonyms: ["Target fill rate", "Service level"],
};

export const DEMAND_SD: NumberInput = {
  kind: "number",
  name: "demandSd",
  label: "Spread of demand",
  help: "The standard deviation of one day's, week's or month's demand.",
  measure: { ...UNITS, time: "spread" },
  per: "week",
  forecast: "sd",
  empty: "Steady",
  synonyms: ["Demand SD", "Forecast error", "RMSE"],
};

export const LEAD_TIME: NumberInput = {
  kind: "number",
  name: "leadTime",
  label: "Lead time",
  measure: DURATION,
  per: "day",
  synonyms: ["Transit time", "Transit", "LT"],
};

export const PACK_SIZE: NumberInput = {
  kind: "number",
  name: "packSize",
  label: "Pack size",
  measure: UNITS,
  optional: true,
  synonyms: ["Pack", "Case size", "Case pack"],
};

/** Without a pack, orders are still in whole units. */
export const PACK_OR_UNIT: NumberInput = { ...PACK_SIZE, empty: "1", fallback: 1 };

/** A blank is 0. Text that is no number stays an error. */
export const blankAsZero = (term: Term): Term =>
  builtIn("IF", operate(term, "=", given("")), given(0), asNumbers(term));
