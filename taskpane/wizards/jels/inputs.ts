import type { Lookup, Wizard } from "../../engine/description";
import { DURATION, MONEY_PER_UNIT_PER_PERIOD, moneyPer, UNITS_PER_PERIOD } from "../../engine/measures";
import { SALES_HISTORY } from "../../engine/shared-parts";
import { asNumbers, operate, type Term } from "../../engine/terms/term";
import { DEMAND_SD, FILL_RATE, PACK_OR_UNIT, PACK_SIZE } from "../common-inputs";

const FOR_COST = { aim: "cost" };
export const FOR_FILL_RATE = { aim: "fill" };

/** A production rate beside which any demand is nothing. */
const AT_ONCE = 1e30;
const BACKORDER_COST = { name: "backorderCost", label: "Backorder cost", measure: MONEY_PER_UNIT_PER_PERIOD };

/** The best policy has a fill rate of π/(h + π), so a target f stands for π = h·f/(1 − f). */
function impliedBackorderCost({ input }: Pick<Lookup, "input">): Term {
  const [holding, fillRate] = [input("buyerHolding"), input("fillRate")].map(asNumbers);
  return operate(operate(holding, "*", fillRate), "/", operate(1, "-", fillRate));
}

export const sections: Wizard["sections"] = [
  {
    title: "The buyer",
    inputs: [
      { ...SALES_HISTORY, resets: [{ aim: "fill", backorderCost: null }, { productionRate: "" }] },
      { kind: "number", name: "demand", label: "Demand", measure: UNITS_PER_PERIOD, example: 1000, forecast: "mean" },
      { ...DEMAND_SD, optional: true },
      {
        kind: "number",
        name: "orderCost",
        label: "Order cost",
        measure: moneyPer("order"),
        example: 25,
        synonyms: ["Ordering cost"],
      },
      {
        kind: "number",
        name: "buyerHolding",
        label: "Buyer holding",
        measure: MONEY_PER_UNIT_PER_PERIOD,
        example: 5,
        holding: true,
        synonyms: ["Holding", "Holding cost"],
      },
      {
        kind: "choice",
        name: "aim",
        label: "Set the service by",
        options: { cost: "A cost of backorders", fill: "A fill rate" },
      },
      { ...BACKORDER_COST, kind: "number", when: FOR_COST, example: 30, synonyms: ["Shortage cost"] },
      { ...FILL_RATE, when: FOR_FILL_RATE },
      {
        ...BACKORDER_COST,
        kind: "computed",
        label: "Backorder cost that gives this fill rate",
        when: FOR_FILL_RATE,
        term: impliedBackorderCost,
      },
    ],
  },
  {
    title: "The vendor",
    inputs: [
      {
        kind: "number",
        name: "productionRate",
        label: "Production rate",
        measure: UNITS_PER_PERIOD,
        help: "Leave it empty if a whole run is ready at once.",
        example: 5000,
        optional: true,
        empty: "All at once",
        fallback: AT_ONCE,
        synonyms: ["Capacity"],
      },
      {
        kind: "number",
        name: "setupCost",
        label: "Setup cost",
        measure: moneyPer("run"),
        example: 400,
        synonyms: ["Setup", "Changeover cost"],
      },
      {
        kind: "number",
        name: "vendorHolding",
        label: "Vendor holding",
        measure: MONEY_PER_UNIT_PER_PERIOD,
        example: 4,
        holding: true,
      },
    ],
  },
  {
    title: "Deliveries",
    inputs: [
      {
        kind: "distribution",
        name: "delay",
        label: "Delivery time",
        help: 'The uncertain time from order to delivery. "Fit from dates" takes it from past orders. A plain number is the mean of an exponential.',
        measure: DURATION,
        per: "day",
        example: ["gamma", 20, 12],
        synonyms: ["Lead time", "LT"],
      },
      {
        kind: "number",
        name: "fixedLeadTime",
        label: "Fixed lead time",
        help: "Any certain time on top of the delivery time.",
        measure: DURATION,
        per: "day",
        optional: true,
      },
      {
        kind: "choice",
        name: "overtaking",
        label: "Overtaking",
        help: "Whether a later order can arrive first. The Review says when your delivery times make that likely.",
        options: { no: "No: orders arrive in turn", yes: "Yes: each has its own delay" },
        rare: true,
      },
      { ...PACK_SIZE, when: FOR_COST },
      { ...PACK_OR_UNIT, when: FOR_FILL_RATE },
    ],
  },
];
