import { numberThat, positive } from "../../../functions/cells";
import type { Input, Lookup, NumberInput, Wizard } from "../../engine/description";
import {
  MONEY_PER_UNIT,
  MONEY_PER_UNIT_PER_PERIOD,
  moneyPer,
  SHARE,
  TEXT,
  UNITS,
  UNITS_PER_PERIOD,
} from "../../engine/measures";
import { SALES_HISTORY } from "../../engine/shared-parts";
import { asNumbers, builtIn, given, OMITTED, operate, type Term } from "../../engine/terms/term";
import { blankAsZero, FILL_RATE, LEAD_TIME, PACK_OR_UNIT } from "../common-inputs";

const BREAKS = [1, 2, 3];
const BY_PRICE = { breaksGive: "price" };
const BY_DISCOUNT = { breaksGive: "discount" };

function breakInputs(n: number): NumberInput[] {
  const [quantity, price, discount] = ["breakQty", "breakPrice", "breakDiscount"].map((name) => name + n);
  const common = { kind: "number", optional: true, rare: n > 1, reader: positive } as const;
  const headers = (...names: string[]) => names.flatMap((name) => [`${name} ${n}`, ...(n === 1 ? [name] : [])]);
  const from = {
    ...common,
    name: quantity,
    label: `Break ${n} quantity`,
    help: n === 1 ? "An order of at least this many gets the lower price on every unit." : undefined,
    measure: UNITS,
    synonyms: [...headers("Break qty", "Break quantity", "Price break", "Break", "Discount qty"), `Qty ${n}`],
  };
  return [
    { ...from, when: BY_PRICE, neededWith: price },
    { ...from, when: BY_DISCOUNT, neededWith: discount },
    {
      ...common,
      name: price,
      label: `Break ${n} price`,
      measure: MONEY_PER_UNIT,
      when: BY_PRICE,
      neededWith: quantity,
      synonyms: [...headers("Break price", "Discount price"), `Price ${n}`],
    },
    {
      ...common,
      name: discount,
      label: `Break ${n} discount`,
      measure: SHARE,
      when: BY_DISCOUNT,
      neededWith: quantity,
      reader: numberThat((share) => share > 0 && share < 1, "above 0% and below 100%"),
      synonyms: headers("Break discount", "Discount"),
    },
  ];
}

const join = (...parts: (Term | string)[]): Term =>
  parts.map((part) => (typeof part === "string" ? given(part) : part)).reduce((all, part) => operate(all, "&", part));

/** Each item's price list as tariff text, such as "all-units; 10 from 0; 9.5 from 500". Without breaks, its one price. */
function priceList({ input }: Pick<Lookup, "input">): Term {
  const unitCost = input("unitCost");
  const breaks = BREAKS.flatMap((n) => {
    const [from, price, discount] = ["breakQty", "breakPrice", "breakDiscount"].map((name) => input(name + n));
    if (from === OMITTED) return [];
    const [quantity, offer] = [from, price === OMITTED ? discount : price].map(blankAsZero);
    const lower = price === OMITTED ? operate(asNumbers(unitCost), "*", operate(1, "-", offer)) : offer;
    // A row with half a break gets text that the function refuses, and quotes in that row's notes.
    const half = builtIn(
      "IF",
      operate(operate(quantity, "+", offer), "=", 0),
      given(""),
      given(`; half of break ${n} is missing`),
    );
    return builtIn("IF", operate(operate(quantity, "*", offer), "=", 0), half, join("; ", lower, " from ", quantity));
  });
  if (breaks.length === 0) return unitCost;
  // Excel writes numbers with the user's decimal mark, and a comma could be read two ways.
  return builtIn("SUBSTITUTE", join("all-units; ", asNumbers(unitCost), " from 0", ...breaks), given(","), given("."));
}

const costs: Input[] = [
  {
    kind: "number",
    name: "orderCost",
    label: "Order cost",
    help: "The work and delivery charge that one more order of an item brings, whatever its size.",
    measure: moneyPer("order"),
    example: 60,
    synonyms: ["Ordering cost"],
  },
  {
    kind: "number",
    name: "unitCost",
    label: "Unit cost",
    help: "The price before any break.",
    measure: MONEY_PER_UNIT,
    example: 25,
    reader: positive,
    synonyms: ["Cost", "Standard cost", "Std cost", "Cost per unit", "Unit price", "Purchase price", "Price"],
  },
  {
    kind: "number",
    name: "holdingRate",
    per: "year",
    label: "Holding rate",
    help: "Capital, storage and risk, as a share of the price. 15% to 30% a year is usual.",
    measure: { ...SHARE, time: "rate" },
    example: 0.2,
    synonyms: ["Carrying rate", "Yearly rate"],
  },
  {
    kind: "number",
    name: "holding",
    per: "year",
    label: "Further holding cost",
    help: "An amount for each unit, on top of that rate. If it is the whole cost, set the rate to 0%.",
    measure: MONEY_PER_UNIT_PER_PERIOD,
    optional: true,
    rare: true,
    fallback: 0,
  },
];

export const sections: Wizard["sections"] = [
  {
    title: "Demand and service",
    inputs: [
      { ...SALES_HISTORY, setsPeriod: true },
      {
        kind: "distribution",
        name: "demand",
        label: "Demand",
        help: "Units wanted in one day, week or month.",
        measure: UNITS_PER_PERIOD,
        forecast: "period_distribution",
        setsPeriod: true,
        needsSpread: true,
        example: ["gamma", 100, 25],
      },
      FILL_RATE,
      { ...LEAD_TIME, help: "From placing an order until its goods can be used.", example: 14 },
    ],
  },
  { title: "Costs", inputs: costs },
  {
    title: "The supplier's terms",
    inputs: [
      PACK_OR_UNIT,
      {
        kind: "number",
        name: "minimumOrder",
        label: "Minimum order",
        measure: UNITS,
        optional: true,
        synonyms: ["MOQ", "Min order", "Min order qty", "Minimum order quantity"],
      },
      {
        kind: "choice",
        name: "breaksGive",
        label: "Price breaks give",
        options: { price: "A lower price", discount: "A discount" },
      },
      ...BREAKS.flatMap(breakInputs),
      { kind: "computed", name: "prices", label: "Price list", measure: TEXT, term: priceList },
    ],
  },
];
