import type { Input, TableInput } from "../../engine/description";
import { DURATION, MONEY, MONEY_PER_UNIT_PER_PERIOD, moneyPer, NUMBER, UNITS_PER_PERIOD } from "../../engine/measures";

const HOLDING = { kind: "number", measure: MONEY_PER_UNIT_PER_PERIOD, per: "year", optional: true } as const;
const ONE_END = { ...HOLDING, holding: true, insteadOf: "Holding", rare: true } as const;

export const products: TableInput = {
  kind: "table",
  name: "products",
  label: "Products",
  help: "Volume is what one unit takes up of a load, in the rate card's measure: cubic metres, kilograms or pallets. Holding is the vendor's and the buyer's cost together.",
  columns: [
    { kind: "text", name: "Product", label: "Product" },
    { kind: "number", name: "Demand", label: "Demand", measure: UNITS_PER_PERIOD, forecast: "mean" },
    {
      kind: "number",
      name: "Volume",
      label: "Volume",
      help: "Of one unit, in the rate card's measure.",
      measure: { ...NUMBER, unit: "per unit" },
      synonyms: ["Weight", "Unit weight", "Gross weight", "Pallets", "CBM", "m3", "kg"],
    },
    {
      ...HOLDING,
      name: "Holding",
      holding: true,
      label: "Holding",
      help: "Both ends together. Or leave it out, and give Vendor holding and Buyer holding.",
    },
    { ...ONE_END, name: "Vendor holding", label: "Vendor holding" },
    { ...ONE_END, name: "Buyer holding", label: "Buyer holding" },
    {
      kind: "number",
      name: "Today's interval",
      label: "Today's interval",
      help: "The time between a product's shipments today.",
      measure: DURATION,
      optional: true,
      askedBy: "today",
      synonyms: ["Interval", "Current interval", "Shipping interval", "Order interval", "Ships every"],
    },
  ],
  example: [
    ["Small toy", 250, 0.008, 0.75, "", "", 1],
    ["Large toy", 125, 0.016, 1.6, "", "", 1],
    ["Radio", 125, 0.016, 5.5, "", "", 1],
    ["Speaker", 50, 0.04, 9, "", "", 1],
    ["Shirt", 625, 0.0032, 12, "", "", 1],
    ["Jacket", 500, 0.004, 20, "", "", 1],
  ],
};

const rates: TableInput = {
  kind: "table",
  name: "rates",
  label: "Rate card",
  help: "Select the card as your carrier prints it, with its headers: they say whether rates are per unit, per 100 kg or per shipment. If it has many lanes, filter its rows down to one.",
  asPrinted: true,
  columns: [
    {
      kind: "number",
      name: "From volume",
      label: "From volume",
      measure: NUMBER,
      help: "The volume or weight at which the rate starts.",
    },
    {
      kind: "number",
      name: "Rate",
      label: "Rate",
      measure: MONEY,
      help: "For each unit of volume or weight, or a flat price.",
    },
    {
      kind: "number",
      name: "Minimum charge",
      label: "Minimum charge",
      measure: MONEY,
      help: "The least that a load costs.",
      optional: true,
    },
  ],
  example: [
    [0, 60],
    [10, 50],
    [20, 40],
    [35, 32],
  ],
  resets: [{ kind: "" }, { fixedCharge: "0" }, { truckCapacity: "", truckCost: "" }],
};

export const carrier: readonly Input[] = [
  rates,
  {
    kind: "choice",
    name: "kind",
    label: "Each rate applies to",
    help: "A card shows if it has flat prices or is for air freight. Any other is read band by band, unless you choose the whole load.",
    optional: true,
    options: {
      "all-units": "The whole load",
      incremental: "Only the volume within its band",
      flat: "Any load in its band: a flat price",
      "": "What the card shows",
    },
  },
  {
    kind: "number",
    name: "fixedCharge",
    label: "Fixed charge",
    help: "Added to each load that pays the rates. Enter 0 if there is none.",
    measure: moneyPer("shipment"),
    example: 80,
    trials: [0, 200],
  },
  {
    kind: "number",
    name: "truckCapacity",
    label: "Truck capacity",
    help: "What a truck or container holds, in the rate card's measure. Leave it empty if you cannot book a whole one.",
    measure: NUMBER,
    optional: true,
    example: 68,
  },
  {
    kind: "number",
    name: "truckCost",
    label: "Truck cost",
    measure: moneyPer("journey"),
    optional: true,
    example: 1790,
  },
  { kind: "computed", name: "tariff", label: "Tariff", call: "TARIFF" },
];

export const schedule: readonly Input[] = [
  {
    kind: "list",
    name: "intervals",
    label: "Intervals to choose from",
    help: "Whole numbers: for twice a week, count in days. Leave it empty to ship everything together, at the best interval of any length.",
    measure: DURATION,
    // An interval is a whole number of periods, which no conversion would keep it.
    setsPeriod: true,
    optional: true,
    example: [1, 2, 4],
  },
  {
    kind: "choice",
    name: "consolidation",
    label: "What shares a load",
    help: "Sharing makes loads larger, and so cheaper.",
    options: {
      period: "All that is due at the same time",
      frequency: "Only goods on the same interval",
      together: "Everything, on one interval",
    },
  },
];
