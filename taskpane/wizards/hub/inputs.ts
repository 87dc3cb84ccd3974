import { positive } from "../../../functions/cells";
import type { Lookup, NumberInput, Wizard } from "../../engine/description";
import { DURATION, MONEY_PER_UNIT_PER_PERIOD, moneyPer, UNITS, UNITS_PER_PERIOD } from "../../engine/measures";
import { SALES_HISTORY } from "../../engine/shared-parts";
import { asNumbers, builtIn, given, OMITTED, operate, type Term } from "../../engine/terms/term";
import { blankAsZero, DEMAND_SD, FILL_RATE, LEAD_TIME, PACK_OR_UNIT, PACK_SIZE } from "../common-inputs";

export const FOR_LIMITS = { aim: "limits" };
export const FOR_FILL_RATE = { aim: "fill" };
export const BY_INTERVAL = { ...FOR_FILL_RATE, sizing: "interval" };
export const BY_COST = { ...FOR_FILL_RATE, sizing: "cost" };

const LIMIT = { kind: "number", measure: UNITS, when: FOR_LIMITS } as const;
const PENALTY = { kind: "number", measure: MONEY_PER_UNIT_PER_PERIOD, when: FOR_LIMITS } as const;
const HOLDING = { kind: "number", measure: MONEY_PER_UNIT_PER_PERIOD, holding: true } as const;
/** A supplier that only buys and ships has no batches. */
const ONLY_FOR_BATCHES = { when: BY_COST, optional: true, rare: true, fallback: 0 };

const DISPATCH_COST: NumberInput = {
  kind: "number",
  name: "dispatchCost",
  label: "Dispatch cost",
  measure: moneyPer("dispatch"),
  example: 20,
  synonyms: ["Delivery cost", "Shipping cost", "Transport cost", "Freight"],
};
const SETUP_COST: NumberInput = {
  kind: "number",
  name: "setupCost",
  label: "Setup cost",
  measure: moneyPer("batch"),
  synonyms: ["Setup", "Changeover cost", "Changeover"],
};
const HUB_HOLDING: NumberInput = {
  ...HOLDING,
  name: "hubHolding",
  label: "Holding at the hub",
  synonyms: ["Hub holding cost", "Holding", "Holding cost"],
};
const SUPPLIER_HOLDING: NumberInput = {
  ...HOLDING,
  name: "supplierHolding",
  label: "Holding at the supplier",
  synonyms: ["Supplier holding cost", "Vendor holding"],
};

/** The demand between two dispatches, to the nearest whole pack, and at least one. */
function dispatchSize({ input }: Pick<Lookup, "input">): Term {
  const demand = operate(asNumbers(input("demand")), "*", asNumbers(input("interval")));
  const whole = (count: Term) => builtIn("IF", operate(count, "<", 1), given(1), builtIn("ROUND", count, given(0)));
  if (input("packSize") === OMITTED) return whole(demand);
  const size = blankAsZero(input("packSize"));
  const pack = builtIn("IF", operate(size, "=", 0), given(1), size);
  return operate(whole(operate(demand, "/", pack)), "*", pack);
}

export const sections: Wizard["sections"] = [
  {
    title: "The customer's hub",
    inputs: [
      { ...SALES_HISTORY, resets: [{ aim: "fill", minLevel: null, maxLevel: null, underPenalty: null }] },
      {
        kind: "choice",
        name: "aim",
        label: "Start from",
        help: "A fill rate gives the minimum and maximum to agree. Agreed limits give the supplier's cheapest plan.",
        options: { limits: "Agreed limits and penalties", fill: "A fill rate" },
      },
      {
        ...FILL_RATE,
        help: "The share of demand to meet at once from stock. At 95% or less, the minimum is 0.",
        when: FOR_FILL_RATE,
      },
      { kind: "number", name: "demand", label: "Demand", measure: UNITS_PER_PERIOD, example: 4000, forecast: "mean" },
      { ...DEMAND_SD, when: FOR_LIMITS, optional: true, rare: true },
      { ...DEMAND_SD, when: FOR_FILL_RATE, example: 20 },
      {
        ...LIMIT,
        name: "minLevel",
        label: "Minimum stock",
        example: 80,
        synonyms: ["Min", "Minimum", "Min stock", "Min qty"],
      },
      {
        ...LIMIT,
        name: "maxLevel",
        label: "Maximum stock",
        example: 240,
        synonyms: ["Max", "Maximum", "Max stock", "Max qty"],
      },
      { ...PENALTY, name: "underPenalty", label: "Penalty below the minimum", example: 80 },
      { ...PENALTY, name: "overPenalty", label: "Penalty above the maximum", example: 10 },
    ],
  },
  {
    title: "The supplier",
    inputs: [
      {
        kind: "choice",
        name: "sizing",
        label: "Size the dispatches by",
        options: { interval: "How often they come", cost: "The supplier's costs" },
        when: FOR_FILL_RATE,
      },
      {
        kind: "number",
        name: "interval",
        label: "Dispatch about every",
        help: "A dispatch holds this much demand, in whole packs. A slow item's come less often.",
        measure: DURATION,
        per: "day",
        example: 14,
        reader: positive,
        when: BY_INTERVAL,
        synonyms: ["Dispatch interval", "Delivery interval", "Order interval", "Interval"],
      },
      { ...DISPATCH_COST, when: FOR_LIMITS },
      { ...DISPATCH_COST, when: BY_COST },
      { ...SETUP_COST, when: FOR_LIMITS, example: 720 },
      { ...HUB_HOLDING, when: FOR_LIMITS, example: 10 },
      { ...HUB_HOLDING, when: BY_COST, exampleUnitCost: 50 },
      {
        ...HUB_HOLDING,
        help: "With it, the plan also gives a penalty to agree.",
        when: BY_INTERVAL,
        optional: true,
        rare: true,
        // When dispatches cost nothing, any holding cost gives the same limits.
        fallback: 1,
      },
      { ...SUPPLIER_HOLDING, when: FOR_LIMITS, example: 5 },
      { ...SETUP_COST, ...ONLY_FOR_BATCHES },
      { ...SUPPLIER_HOLDING, ...ONLY_FOR_BATCHES },
    ],
  },
  {
    title: "Transport",
    inputs: [
      { ...LEAD_TIME, when: FOR_LIMITS, optional: true, fallback: 0 },
      { ...LEAD_TIME, when: FOR_FILL_RATE, example: 14 },
      { ...PACK_SIZE, when: FOR_LIMITS },
      { ...PACK_OR_UNIT, when: FOR_FILL_RATE },
      {
        kind: "number",
        name: "leadTimeSd",
        label: "Spread of the lead time",
        help: "Its standard deviation. The replay keeps to the mean lead time.",
        measure: DURATION,
        per: "day",
        optional: true,
        rare: true,
        synonyms: ["Lead time SD"],
      },
      {
        kind: "computed",
        name: "dispatchSize",
        label: "Demand between dispatches",
        measure: UNITS,
        when: BY_INTERVAL,
        term: dispatchSize,
      },
    ],
  },
];
