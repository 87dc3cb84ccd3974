import {
  discountPaid,
  discountPlan,
  evenDiscount,
  evenTransfer,
  factorsAt,
  givenPlan,
  jointPlan,
} from "../../src/models/commitment";
import { notesOn, notesOnDeal, notesOnJointPlan, type CommitmentPlan, type Factors } from "../../src/models/commitment";
import { arg, define, distribution, field, nonNegative, numberThat, optional, positive } from "../cells";
import { serviceLevel, wholeNumber, type Family } from "../cells";
import { FIELDS } from "./commitment-fields";

const LONGEST_LEAD = 1000;
const lead = wholeNumber(0, LONGEST_LEAD);

const CHANNELS = {
  demand: arg(distribution, 'Units that the buyer needs per period, as a distribution such as "normal(1000, 400)".'),
  directCost: arg(nonNegative, "Cost of supplying one committed unit, straight from the central warehouse."),
  indirectCost: arg(nonNegative, "Cost of supplying one top-up unit, through the regional warehouse."),
  buyerHolding: arg(nonNegative, "Cost of holding one unit at the buyer for one period."),
  regionalHolding: arg(nonNegative, "Cost of holding one unit at the regional warehouse for one period."),
  centralHolding: arg(nonNegative, "Cost of holding one unit at the central warehouse for one period."),
  regionalLead: arg(lead, "Whole periods that it takes to refill the regional warehouse."),
  centralLead: arg(lead, "Whole periods that it takes to refill the central warehouse."),
  serviceLevel: arg(serviceLevel, "Chance of no shortage in a period, such as 0.98."),
  buyerLead: arg(optional(lead, 0), "Whole periods that a top-up order takes to reach the buyer. Default 0."),
};

const SCENE =
  "A retailer sells about 1,000 ink cartridges a week. Shipping direct costs 0.80 each, against 1.20 through a regional warehouse. Periods are weeks.";
const EXAMPLE = {
  demand: "normal(1000, 400)",
  directCost: 0.8,
  indirectCost: 1.2,
  buyerHolding: 0.135,
  regionalHolding: 0.115,
  centralHolding: 0.11,
  regionalLead: 3,
  centralLead: 5,
  serviceLevel: 0.98,
};

const cost = define({
  id: "MPC_COST",
  about:
    "What it costs per period when a buyer commits to take a given quantity every period and tops up as " + "needed.",
  inputs: {
    commitment: arg(nonNegative, "Units that the buyer takes every period, whatever demand is. Below mean demand."),
    ...CHANNELS,
  },
  solve: (given) => givenPlan(given, given.commitment),
  fields: FIELDS,
  report: ["total_cost", "buyer_cost", "vendor_cost", "saving", "surplus", "order_up_to"],
  notes: notesOn,
  example: { story: `${SCENE} What does a commitment to 800 a week cost?`, args: { commitment: 800, ...EXAMPLE } },
});

const optimal = define({
  id: "MPC_OPTIMAL",
  about:
    "The minimum purchase commitment that costs buyer and vendor least together, and the payment that shares " +
    "the saving.",
  inputs: CHANNELS,
  solve: jointPlan,
  fields: {
    ...FIELDS,
    transfer: field("money", "Payment per period from vendor to buyer that splits the saving evenly", evenTransfer),
    discount_per_unit: field("money", "The same payment as money off each committed unit", evenDiscount),
  },
  report: ["commitment", "order_up_to", "total_cost", "saving", "surplus", "transfer", "discount_per_unit"],
  notes: notesOnJointPlan,
  example: { story: `${SCENE} How many should the retailer commit to?`, args: EXAMPLE },
});

const offer = define({
  id: "MPC_DISCOUNT",
  about: "The discount on committed units that suits the vendor best, and how much the buyer then commits to.",
  inputs: {
    price: arg(positive, "What the buyer pays for one unit, before any discount."),
    ...CHANNELS,
    discount: arg(
      optional(numberThat((share) => share > 0 && share < 1, "a fraction of the price, from 0 to below 1")),
      "A discount to try, as a fraction of the price such as 0.005. Empty or 0 finds the vendor's best.",
    ),
  },
  solve: (given) => discountPlan(given, given.price, given.discount),
  fields: {
    discount: field("share", "Fraction of the price taken off each committed unit", (p: CommitmentPlan) => p.discount),
    discount_per_unit: field("money", "Money off each committed unit", (p: CommitmentPlan) => p.discountPerUnit),
    discount_paid: field("money", "The discount on the whole commitment, per period", discountPaid),
    ...FIELDS,
  },
  report: ["discount", "commitment", "order_up_to", "buyer_cost", "vendor_cost", "buyer_saving", "vendor_saving"],
  notes: (result, { discount }) => notesOnDeal(result, discount !== undefined),
  example: {
    story: `${SCENE} The retailer pays 27 a cartridge. Which discount on committed units suits the vendor best?`,
    args: { price: 27, ...EXAMPLE },
  },
});

const factors = define({
  id: "MPC_FACTORS",
  about: "The surplus and safety stock factors of a purchase commitment, for normal demand.",
  inputs: {
    z: arg(
      numberThat((z) => z >= 1e-12, "above 0 (at least 1e-12)"),
      "Standard deviations by which the commitment is below mean demand: (mean - commitment) / sd.",
    ),
    serviceLevel: arg(serviceLevel, "Chance of no shortage in a period, such as 0.98."),
    periods: arg(
      wholeNumber(1, LONGEST_LEAD + 1),
      "Whole periods that the stock must cover: a warehouse's lead time, or the buyer's plus 1.",
    ),
  },
  solve: ({ z, serviceLevel, periods }) => factorsAt(z, serviceLevel, periods),
  fields: {
    surplus_factor: field("number", "k: the average surplus is k × sd", (f: Factors) => f.surplus),
    buyer_factor: field("number", "ψ: the buyer's safety stock is ψ × sd × √periods", (f: Factors) => f.buyer),
    vendor_factor: field("number", "φ: a warehouse's safety stock is φ × sd × √periods", (f: Factors) => f.vendor),
  },
  report: ["surplus_factor", "buyer_factor", "vendor_factor"],
  example: {
    story:
      "A commitment is a quarter of a standard deviation below mean demand. Stock must cover 3 periods, 98% of the time.",
    args: { z: 0.25, serviceLevel: 0.98, periods: 3 },
  },
});

export const commitment: Family = {
  title: "Purchase commitment",
  page: "models/commitment.md",
  specs: [optimal, cost, offer, factors],
};
