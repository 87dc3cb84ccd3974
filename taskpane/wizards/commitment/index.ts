import { CalendarCheckmarkRegular } from "@fluentui/react-icons/svg/calendar-checkmark";
import { operate } from "../../engine/terms/term";
import type { Analysis, Answer, FieldFigure, NumberInput, Wizard } from "../../engine/description";
import {
  DURATION,
  MONEY_PER_PERIOD,
  MONEY_PER_UNIT,
  MONEY_PER_UNIT_PER_PERIOD,
  SHARE,
  UNITS_PER_PERIOD,
} from "../../engine/measures";
import { SALES_HISTORY, savingIn, savingSentence } from "../../engine/shared-parts";
import { costAgainstCommitment, savingAgainstDiscount } from "./charts";
import { replay } from "./replay";

const ORDER_UP_TO: FieldFigure = { name: "order_up_to", label: "Buyer's order-up-to level", isKey: true };
const SURPLUS: FieldFigure = { name: "surplus", label: "Average surplus at the buyer" };
const PER_UNIT = { name: "discount_per_unit", measure: MONEY_PER_UNIT };

/** "saves 120 per week", "loses 30 per week" or "breaks even". */
function fares({ number, sayAs }: Answer, figure: string): string {
  const saving = number(figure);
  if (Math.abs(saving) < 1e-8) return "breaks even";
  return `${saving > 0 ? "saves" : "loses"} ${sayAs(Math.abs(saving), MONEY_PER_PERIOD)}`;
}

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "MPC_OPTIMAL",
  figures: [
    { name: "commitment", measure: UNITS_PER_PERIOD, isKey: true },
    ORDER_UP_TO,
    SURPLUS,
    { name: "baseline_cost", label: "Cost with no commitment" },
    { name: "saving", label: "Saving by committing" },
    "total_cost",
  ],
  parts: [
    { name: "supply_cost", label: "Supply by both routes" },
    { name: "cycle_stock_cost", label: "Buyer's cycle stock" },
    { name: "surplus_cost", label: "Buyer's surplus" },
    { name: "buyer_safety_cost", label: "Buyer's safety stock" },
    { name: "regional_safety_cost", label: "Regional safety stock" },
    { name: "central_safety_cost", label: "Central safety stock" },
  ],
  sentences({ say, sayAs, number, input, period }) {
    const stock = input("buyerLead") > 0 ? "stock plus goods on order" : "stock";
    const topUp = `Each ${period}, the buyer tops up its ${stock} to ${say("order_up_to")} from the regional warehouse.`;
    if (number("commitment") === 0) return ["Make no commitment.", topUp, `Together the two pay ${say("total_cost")}.`];
    const share = number("saving") / number("baseline_cost");
    return [
      `Commit to ${say("commitment")}, sent direct whatever demand is.`,
      topUp,
      `Together the two pay ${say("total_cost")}, which is ${say("saving")}${share > 0 && share <= 1 ? ` (${sayAs(share, SHARE)})` : ""} less than with no commitment.`,
    ];
  },
  charts: [costAgainstCommitment],
};

const today: Analysis = {
  name: "today",
  title: "Today's commitment",
  call: "MPC_COST",
  inputs: [
    {
      kind: "number",
      name: "commitment",
      label: "Committed today",
      help: "What the buyer takes now, whatever demand is. Enter 0 if there is no commitment.",
      measure: UNITS_PER_PERIOD,
      example: 600,
      synonyms: ["Current commitment", "Today's commitment", "Minimum purchase", "Committed qty"],
    },
  ],
  figures: [
    { name: "total_cost", label: "Today's cost" },
    { name: "buyer_cost", label: "Buyer's part" },
    { name: "vendor_cost", label: "Vendor's part" },
    ORDER_UP_TO,
    SURPLUS,
  ],
  derived: [savingIn()],
  sentences: (answer) => [savingSentence(answer)],
};

const transfer: Analysis = {
  name: "transfer",
  title: "Payment that splits the saving",
  call: "MPC_OPTIMAL",
  figures: [
    { name: "transfer", label: "Payment, vendor to buyer" },
    { ...PER_UNIT, label: "The same, off each committed unit" },
    { name: "buyer_saving", label: "Buyer's saving before the payment" },
    { name: "vendor_saving", label: "Vendor's saving before the payment" },
  ],
  derived: [
    {
      name: "saving_each",
      label: "Saving for each side",
      measure: MONEY_PER_PERIOD,
      term: ({ figure }) => operate(figure("buyer_saving"), "+", figure("transfer")),
    },
  ],
  sentences(answer) {
    const { say, sayAs, number } = answer;
    const [payment, perUnit] = [number("transfer"), number("discount_per_unit")];
    if (Number.isNaN(perUnit)) return ["With no commitment there is no saving to split, and nobody pays."];
    const [payer, payee, onPrice] = payment < 0 ? ["buyer", "vendor", "more for"] : ["vendor", "buyer", "off"];
    return [
      `If the ${payer} pays the ${payee} ${sayAs(Math.abs(payment), MONEY_PER_PERIOD)}, or ${sayAs(Math.abs(perUnit), { format: "money" })} ${onPrice} each committed unit, each side saves ${say("saving_each")}.`,
      `Without the payment, the vendor ${fares(answer, "vendor_saving")} and the buyer ${fares(answer, "buyer_saving")}.`,
    ];
  },
};

const discount: Analysis = {
  name: "discount",
  title: "Discount for committing",
  call: "MPC_DISCOUNT",
  inputs: [
    {
      kind: "number",
      name: "price",
      label: "Price",
      measure: MONEY_PER_UNIT,
      example: 27,
      synonyms: ["Purchase price", "List price"],
    },
    {
      kind: "number",
      name: "discount",
      label: "Discount to try",
      help: "Off the price of committed units, such as 0.5%. Leave it empty to find the vendor's best.",
      measure: SHARE,
      optional: true,
    },
  ],
  figures: [
    "discount",
    { ...PER_UNIT, label: "Money off each committed unit" },
    { name: "commitment", label: "Buyer's commitment", measure: UNITS_PER_PERIOD },
    ORDER_UP_TO,
    { name: "vendor_saving", label: "Vendor's saving" },
    { name: "buyer_saving", label: "Buyer's saving" },
    "total_cost",
  ],
  sentences(answer) {
    const { say, sayAs, number, input, plan: joint } = answer;
    const offer = `${say("discount")}, or ${sayAs(number("discount_per_unit"), { format: "money" })} off each committed unit`;
    const isGiven = input("discount") > 0;
    const best = number("discount") > 0 ? `a discount of ${offer}` : "no discount";
    const forgone = joint ? number("total_cost") - joint.number("total_cost") : 0;
    return [
      isGiven ? `The vendor offers ${offer}.` : `The vendor does best to offer ${best}.`,
      number("commitment") > 0
        ? `The buyer then commits to ${say("commitment")}. The vendor ${fares(answer, "vendor_saving")} and the buyer ${fares(answer, "buyer_saving")}, compared with no commitment.`
        : "The buyer then makes no commitment, and neither side saves anything.",
      forgone > 1e-4 * number("total_cost") &&
        `Agreeing on the plan's commitment would save the two another ${sayAs(forgone, MONEY_PER_PERIOD)}.`,
    ];
  },
  charts: [savingAgainstDiscount],
};

type Particulars = Omit<NumberInput, "kind" | "measure">;
const supplyCost = (input: Particulars): NumberInput => ({ kind: "number", measure: MONEY_PER_UNIT, ...input });
const leadTime = (input: Particulars): NumberInput => ({ kind: "number", measure: DURATION, whole: true, ...input });
const holding = (input: Particulars): NumberInput => ({
  kind: "number",
  measure: MONEY_PER_UNIT_PER_PERIOD,
  holding: true,
  ...input,
});

export const commitment: Wizard = {
  title: "Purchase commitment",
  question: "How much should a buyer commit to take every period, and what discount is that worth?",
  icon: CalendarCheckmarkRegular,
  job: "Agree terms with a partner",
  period: { unit: "week", label: "The buyer orders once a" },
  itemList: true,
  sections: [
    {
      title: "The buyer",
      inputs: [
        { ...SALES_HISTORY, setsPeriod: true },
        {
          kind: "distribution",
          name: "demand",
          forecast: "period_distribution",
          label: "Demand",
          help: "Units needed from one order to the next. Its time unit is the review period: how often the buyer orders.",
          measure: UNITS_PER_PERIOD,
          setsPeriod: true,
          example: ["normal", 1000, 400],
          needsSpread: true,
        },
        {
          kind: "number",
          name: "serviceLevel",
          label: "Service level",
          help: "The chance of no shortage in a review period, at the buyer and at each warehouse.",
          measure: SHARE,
          example: 0.98,
        },
        holding({
          name: "buyerHolding",
          label: "Buyer holding",
          example: 0.135,
          synonyms: ["Holding", "Holding cost"],
        }),
      ],
    },
    {
      title: "Committed units: direct from the central warehouse",
      inputs: [
        supplyCost({ name: "directCost", label: "Direct supply cost", example: 0.8, synonyms: ["Direct freight"] }),
        holding({ name: "centralHolding", label: "Central holding", example: 0.11 }),
        leadTime({
          name: "centralLead",
          label: "Central lead time",
          help: "The time to refill the central warehouse, in whole review periods.",
          example: 5,
        }),
      ],
    },
    {
      title: "Top-ups: through the regional warehouse",
      inputs: [
        supplyCost({ name: "indirectCost", label: "Top-up supply cost", example: 1.2, synonyms: ["Top-up cost"] }),
        holding({ name: "regionalHolding", label: "Regional holding", example: 0.115 }),
        leadTime({
          name: "regionalLead",
          label: "Regional lead time",
          help: "The time to refill the regional warehouse, in whole review periods.",
          example: 3,
        }),
        leadTime({
          name: "buyerLead",
          label: "Buyer's lead time",
          help: "The time for a top-up to reach the buyer, in whole review periods.",
          optional: true,
        }),
      ],
    },
  ],
  plan,
  extras: [replay, today, transfer, discount],
  whatIf: { input: "indirectCost", figure: "commitment" },
};
