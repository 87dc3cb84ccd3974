import { HandshakeRegular } from "@fluentui/react-icons/svg/handshake";
import { counted } from "../../../functions/cells";
import type { Analysis, Answer, ListAnswer, Offer, Sentences, Wizard } from "../../engine/description";
import { COUNT, MONEY_PER_PERIOD, SHARE, UNITS } from "../../engine/measures";
import { listed, savingIn, savingSentence } from "../../engine/shared-parts";
import type { Value } from "../../engine/terms/term";
import { longCycleSentence, longCyclesSentence, sumOf } from "../cycles";
import { costAgainstLotSize, costsBySide } from "./charts";
import { FOR_FILL_RATE, sections } from "./inputs";

const TO_CHECK = "the order, setup and holding costs";
const AS_EXPONENTIAL =
  "A delivery time that is a plain number is taken to vary by as much as its mean. If deliveries are steadier, give their spread or fit it from dates.";

/** JELS_OPTIMAL's note says so when many delivery times outlast the time between orders. */
const mayOvertake = (notes: Value) => typeof notes === "string" && notes.includes("orders may overtake");

/** A smaller share of the cost is not worth quoting. */
const LEAST_SAVING = 0.001;

function savedSentence(saving: number, cost: number, sayAs: Answer["sayAs"]): string {
  const share = saving / (saving + cost);
  return share < LEAST_SAVING
    ? "Deciding together saves next to nothing: each side would choose much the same alone."
    : `Deciding together saves ${sayAs(share, SHARE)} of what the two would pay alone.`;
}

function summary(list: ListAnswer): Sentences {
  const { names, notes, numbers, input, sayAs } = list;
  const [saving, cost] = ["saving", "total_cost"].map((figure) => sumOf(numbers(figure)));
  const overtaken = names.filter((_, row) => mayOvertake(notes[row]));
  const demand = input("demand");
  const cycles = numbers("order_qty").map((quantity, row) => quantity / demand[row]);
  return [
    cost > 0 && savedSentence(saving, cost, sayAs),
    overtaken.length > 0 &&
      `For ${counted(overtaken.length, "item")}, a delivery often takes longer than the time between orders: ${listed(overtaken, "items")}. If a later order can arrive first, set Overtaking to Yes, which needs less stock.`,
    longCyclesSentence(list, cycles, TO_CHECK),
    input("delay").some((mean) => mean > 0) && AS_EXPONENTIAL,
  ];
}

async function overtakingOffer({ notes, ask, say, sayAs }: Answer): Promise<Offer | undefined> {
  if (!mayOvertake(notes)) return undefined;
  const [other] = await ask("JELS_OPTIMAL", ["reorder_point", "total_cost"], { overtaking: "yes" });
  return {
    text: `If a later order can arrive first, the reorder point is ${sayAs(other.reorder_point, UNITS)} in place of ${say("reorder_point")}, and the cost is ${sayAs(other.total_cost, MONEY_PER_PERIOD)}.`,
    button: "Let orders overtake",
    set: { overtaking: "yes" },
  };
}

const plan: Analysis = {
  name: "plan",
  title: "Plan",
  call: "JELS_OPTIMAL",
  figures: [
    { name: "order_qty", label: "Order quantity" },
    "reorder_point",
    { name: "order_interval", label: "Time between orders" },
    { name: "shipments", label: "Shipments per run" },
    { name: "production_qty", label: "Production quantity" },
    { name: "fill_rate", label: "Demand met from stock" },
    { name: "saving", label: "Saving by deciding together" },
    "total_cost",
  ],
  parts: [
    { name: "ordering_cost", label: "Buyer's orders" },
    { name: "buyer_holding_cost", label: "Buyer's stock" },
    { name: "backorder_cost", label: "Buyer's backorders" },
    { name: "setup_cost", label: "Vendor's setups" },
    { name: "vendor_holding_cost", label: "Vendor's stock" },
  ],
  sentences: ({ say, number, input, period }) => [
    `Order ${say("order_qty")} ${input("demandSd") > 0 ? "about " : ""}every ${say("order_interval")}, when stock plus goods on order fall to ${say("reorder_point")}.`,
    number("shipments") > 1
      ? `The vendor makes ${say("production_qty")} in one run, and sends them in ${say("shipments")} shipments.`
      : "The vendor makes one run for each order.",
    number("saving") < LEAST_SAVING * number("total_cost")
      ? `Together the two pay ${say("total_cost")}, about as much as if each decided alone. Stock meets ${say("fill_rate")} of demand.`
      : `Together the two pay ${say("total_cost")}, which is ${say("saving")} less than if each decided alone. Stock meets ${say("fill_rate")} of demand.`,
    input("fillRate") > 0 &&
      `Of that cost, ${say("backorder_cost")} is not paid out: it is the price that this fill rate puts on backorders.`,
    longCycleSentence(number("order_interval"), period, TO_CHECK),
    input("delay") > 0 && AS_EXPONENTIAL,
  ],
  summary,
  offer: overtakingOffer,
  charts: [costAgainstLotSize],
};

const today: Analysis = {
  name: "today",
  title: "Today's policy",
  call: "JELS_COST",
  inputs: [
    {
      kind: "number",
      name: "orderQty",
      label: "Today's order quantity",
      measure: UNITS,
      example: 150,
      synonyms: ["Order quantity", "Lot size"],
    },
    {
      kind: "number",
      name: "reorderPoint",
      label: "Today's reorder point",
      measure: UNITS,
      example: 60,
      synonyms: ["ROP", "Reorder level"],
    },
    { kind: "number", name: "shipments", label: "Today's shipments per run", measure: COUNT, example: 2 },
  ],
  figures: [
    { name: "total_cost", label: "Today's cost" },
    { name: "buyer_cost", label: "Buyer's part" },
    { name: "vendor_cost", label: "Vendor's part" },
    { name: "fill_rate", label: "Demand met from stock" },
  ],
  derived: [savingIn()],
  sentences: (answer) => [savingSentence(answer)],
};

const sidePayment: Analysis = {
  name: "side-payment",
  title: "Side payment that shares the saving",
  call: "JELS_OPTIMAL",
  figures: [
    { name: "side_payment", label: "Side payment, vendor to buyer" },
    { name: "solo_buyer_cost", label: "Buyer's cost alone" },
    { name: "buyer_allocation", label: "Buyer's cost with the agreement" },
    { name: "solo_vendor_cost", label: "Vendor's cost alone" },
    { name: "vendor_allocation", label: "Vendor's cost with the agreement" },
    { name: "saving_share", label: "Saving for each side" },
  ],
  sentences({ say, sayAs, number }) {
    const payment = number("side_payment");
    const [payer, payee] = payment < 0 ? ["buyer", "vendor"] : ["vendor", "buyer"];
    return [
      `The ${payer} pays the ${payee} ${sayAs(Math.abs(payment), MONEY_PER_PERIOD)} for keeping to the joint plan.`,
      `Each side then saves ${say("saving_share")} of what it would pay alone.`,
    ];
  },
  charts: [costsBySide],
};

export const jels: Wizard = {
  title: "Joint lot size",
  question: "Which order size is cheapest for buyer and vendor together, when deliveries run late?",
  icon: HandshakeRegular,
  job: "Agree terms with a partner",
  period: { unit: "year" },
  itemList: true,
  sections,
  plan,
  extras: [today, sidePayment],
  whatIf: { input: "delay.sd", figure: "total_cost" },
  ways: [{ when: FOR_FILL_RATE, plan, whatIf: { input: "fillRate", figure: "reorder_point" } }],
};
