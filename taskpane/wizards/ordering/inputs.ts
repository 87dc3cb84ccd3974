import { argumentLabel } from "../../../functions/catalog";
import type { Input, NumberInput, SingleInput, Wizard } from "../../engine/description";
import {
  DURATION,
  MONEY,
  MONEY_PER_UNIT,
  MONEY_PER_UNIT_PER_PERIOD,
  moneyPer,
  SHARE,
  UNITS,
} from "../../engine/measures";
import { EXAMPLE_SALES } from "./example";

type Particulars = Omit<NumberInput, "kind">;
const optional = (input: Particulars): NumberInput => ({ kind: "number", optional: true, ...input });
const rare = (input: Particulars) => optional({ rare: true, ...input });

const FOR_FILL_RATE = { aim: "fill-rate" };
export const FOR_LEAST_COST = { aim: "least-cost" };

const HOLDING = {
  name: "holding",
  label: "Holding",
  measure: MONEY_PER_UNIT_PER_PERIOD,
  per: "year",
  holding: true,
} as const;
const SHORTAGE_COST = { name: "shortageCost", label: "Shortage cost", measure: MONEY_PER_UNIT } as const;

/** Each one's name spells a header that ORDER_PLAN knows, so its column is found by the same synonyms as in a formula. */
const stock: SingleInput[] = [
  { kind: "number", name: "onHand", label: "On hand", help: "Negative for backorders.", measure: UNITS, example: 0 },
  optional({ name: "onOrder", label: "On order", help: "Ordered, and not yet delivered.", measure: UNITS }),
  {
    kind: "number",
    name: "leadTime",
    label: "Lead time",
    help: "From order to delivery.",
    measure: DURATION,
    per: "day",
    example: 14,
  },
  optional({
    name: "unitCost",
    label: "Unit cost",
    help: "With it, dear items get less safety stock than cheap ones.",
    measure: MONEY_PER_UNIT,
  }),
  { kind: "text", name: "supplier", label: "Supplier", optional: true },
];

const terms: NumberInput[] = [
  optional({
    name: "review",
    label: "Time between orders",
    help: "Such as 14 days, if you order from a supplier every other week.",
    empty: "Every period",
    measure: DURATION,
    per: "day",
  }),
  rare({ name: "pack", label: "Pack", help: "Orders are whole packs.", measure: UNITS }),
  rare({ name: "minimumOrder", label: "Minimum order", measure: UNITS }),
  rare({
    name: "orderCost",
    label: "Order cost",
    help: "With it, orders are larger and fewer.",
    measure: moneyPer("order"),
  }),
  rare({
    name: "leadTimeSd",
    label: "Lead time SD",
    help: "How much deliveries vary, as a standard deviation.",
    measure: DURATION,
    per: "day",
  }),
];

const today: NumberInput[] = [
  rare({
    name: "min",
    label: "Min",
    help: "Today you order when stock falls to this. The replay compares the plan with that.",
    measure: UNITS,
  }),
  rare({ name: "max", label: "Max", help: "Today's orders fill up to this.", measure: UNITS }),
];

const itemFloor = rare({
  name: "itemFillRate",
  label: "Each item's least fill rate",
  help: "Without it, a dear or erratic item may be served less well than the others.",
  measure: SHARE,
  synonyms: ["Fill rate", "Target fill rate", "Min fill rate", "Service level"],
});

const aim: Input[] = [
  {
    kind: "choice",
    name: "aim",
    label: "Plan for",
    options: { "fill-rate": "A fill rate, on the least stock", "least-cost": "The least cost" },
  },
  {
    kind: "number",
    name: "fillRate",
    label: "Overall fill rate",
    help: "The share of all demand to serve from stock. The Review shows what other rates would take.",
    measure: SHARE,
    example: 0.95,
    isShared: true,
    when: FOR_FILL_RATE,
  },
  rare({ ...HOLDING, help: "It is weighed against the order cost.", when: FOR_FILL_RATE }),
  rare({
    ...SHORTAGE_COST,
    help: "With it, the fill rate counts each item's demand at this value.",
    when: FOR_FILL_RATE,
  }),
  { kind: "number", ...HOLDING, help: "The cost of keeping one unit in stock.", example: 1.5, when: FOR_LEAST_COST },
  {
    kind: "number",
    ...SHORTAGE_COST,
    help: "What each unit short costs, such as its margin.",
    example: 2,
    when: FOR_LEAST_COST,
  },
  itemFloor,
  rare({
    name: "budget",
    label: "Budget",
    help: "The most that today's orders may be worth.",
    measure: MONEY,
    isShared: true,
  }),
  {
    kind: "choice",
    name: "unmet",
    label: "Demand that finds no stock",
    help: "",
    rare: true,
    options: { lost: "Is lost", backorder: "Waits for the next delivery" },
  },
];

const byHeader = [...stock, ...terms, ...today, HOLDING, SHORTAGE_COST].map(({ name }) => [argumentLabel(name), name]);

export const sections: Wizard["sections"] = [
  {
    title: "Stock and supply",
    inputs: [
      { kind: "history", name: "history", label: "Sales", example: EXAMPLE_SALES, setsPeriod: true },
      ...stock,
      ...terms,
    ],
  },
  { title: "Your aim", inputs: aim },
  {
    title: "Today's rule, to compare with",
    inputs: [
      ...today,
      {
        kind: "computed",
        name: "items",
        label: "Items",
        fromInputs: { ...Object.fromEntries(byHeader), "Fill rate": itemFloor.name },
      },
    ],
  },
];
