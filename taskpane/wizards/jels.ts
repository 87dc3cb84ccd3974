import { HandshakeRegular } from "@fluentui/react-icons/svg/handshake";
import type { Chart } from "../ui/charts/chart";
import { barChart, evenly, lineChart } from "../ui/charts/common";
import type { Analysis, Answer, Wizard } from "../engine/description";
import {
  COUNT,
  DURATION,
  MONEY_PER_PERIOD,
  MONEY_PER_UNIT_PER_PERIOD,
  moneyPer,
  UNITS,
  UNITS_PER_PERIOD,
} from "../engine/measures";
import { SALES_HISTORY, savingIn, savingSentence } from "../engine/shared-parts";

const POINTS = 41;

/**
 * The buyer's cost and the joint cost at each lot size. Each point takes the best of a few reorder points and numbers
 * of shipments around the two plans, so both curves pass through their optimum.
 */
async function costAgainstLotSize(answer: Answer): Promise<Chart> {
  const [plans] = await answer.ask("JELS_OPTIMAL", [
    "order_qty",
    "reorder_point",
    "production_qty",
    "solo_order_qty",
    "solo_reorder_point",
    "solo_buyer_cost",
  ]);
  const [joint, solo] = [Number(plans.order_qty), Number(plans.solo_order_qty)];
  const [least, most] = [Math.min(joint, solo || joint), Math.max(joint, solo)];
  const sizes = [...evenly(0.4 * least, 1.8 * most, POINTS), joint, solo || joint].sort((a, b) => a - b);
  const reorderPoints = evenly(Number(plans.reorder_point), Number(plans.solo_reorder_point), 3);
  const trials = sizes.flatMap((size) => {
    const perRun = Math.max(1, Number(plans.production_qty) / size);
    return [Math.floor(perRun), Math.ceil(perRun)].flatMap((shipments) =>
      reorderPoints.map((point) => ({ size, shipments, point })),
    );
  });
  const costs = await answer.ask("JELS_COST", ["total_cost", "buyer_cost"], {
    orderQty: trials.map(({ size }) => size),
    reorderPoint: trials.map(({ point }) => point),
    shipments: trials.map(({ shipments }) => shipments),
  });
  const lowest = (field: string) =>
    sizes.map((x) => ({
      x,
      y: Math.min(...costs.filter((_, at) => trials[at].size === x).map((row) => Number(row[field]))),
    }));
  const alone = { x: solo, y: Number(plans.solo_buyer_cost), label: "Alone", series: 1 };
  return lineChart({
    title: "Cost against lot size",
    caption: `Alone, the buyer would order ${answer.sayAs(solo, UNITS)}. With the vendor's cost counted too, ${answer.say("order_qty")} is best. The reorder point stays between those of the two plans.`,
    x: { label: "Units in each shipment" },
    y: { label: `Cost per ${answer.period}`, zero: true },
    series: [
      { name: "Both together", points: lowest("total_cost") },
      { name: "The buyer alone", points: lowest("buyer_cost") },
    ],
    marked: [{ x: joint, y: answer.number("total_cost"), label: "Together" }, ...(solo > 0 ? [alone] : [])],
  });
}

function costsBySide({ number, sayAs, period }: Answer): Chart {
  const bar = (label: string, field: string, series: number) => ({
    label,
    series,
    value: number(field),
    text: sayAs(number(field), { format: "money" }),
  });
  return barChart({
    title: "What each side pays",
    caption: "With the side payment, both pay less than they would alone, by the same percentage.",
    value: { label: `Cost per ${period}` },
    bars: [
      bar("Buyer, alone", "solo_buyer_cost", 1),
      bar("Buyer, with the agreement", "buyer_allocation", 0),
      bar("Vendor, alone", "solo_vendor_cost", 1),
      bar("Vendor, with the agreement", "vendor_allocation", 0),
    ],
  });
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
  sentences: ({ say, number }) => [
    `Order ${say("order_qty")} every ${say("order_interval")}, when stock plus goods on order fall to ${say("reorder_point")}.`,
    number("shipments") > 1
      ? `The vendor makes ${say("production_qty")} in one run, and sends them in ${say("shipments")} shipments.`
      : "The vendor makes one run for each order.",
    `Together the two pay ${say("total_cost")}, which is ${say("saving")} less than if each decided alone. Stock meets ${say("fill_rate")} of demand.`,
  ],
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
  sections: [
    {
      title: "The buyer",
      inputs: [
        SALES_HISTORY,
        { kind: "number", name: "demand", label: "Demand", measure: UNITS_PER_PERIOD, example: 1000, forecast: "mean" },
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
          kind: "number",
          name: "backorderCost",
          label: "Backorder cost",
          measure: MONEY_PER_UNIT_PER_PERIOD,
          example: 30,
          synonyms: ["Shortage cost"],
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
          example: 5000,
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
          help: "The uncertain time from order to delivery. Written out, a plain number is the mean of an exponential.",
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
          kind: "number",
          name: "packSize",
          label: "Pack size",
          measure: UNITS,
          optional: true,
          synonyms: ["Pack", "Case size", "Case pack"],
        },
      ],
    },
  ],
  plan,
  extras: [today, sidePayment],
  whatIf: { input: "delay.sd", figure: "total_cost" },
};
