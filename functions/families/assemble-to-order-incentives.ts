import {
  leastBonus,
  leastPenalty,
  notesOnResponses,
  respondToBonus,
  respondToPenalty,
} from "../../src/models/assemble-to-order";
import type { Response, Responses } from "../../src/models/assemble-to-order";
import { arg, column, define, field, nonNegative, rowName, serviceLevel, summed, table } from "../cells";
import type { Field, Fields, Spec } from "../cells";
import { SUPPLIER_ROW_SYNONYMS } from "../cells/synonyms";

const SUPPLIERS = arg(
  table({
    columns: {
      name: column("Supplier", rowName, SUPPLIER_ROW_SYNONYMS),
      holding: column("Holding", nonNegative),
      leadTime: column("Lead time", nonNegative),
      investment: column("Investment", nonNegative),
    },
    limit: [2000, "suppliers"],
    item: (supplier) => supplier,
  }),
  "Table with headers: Supplier, Holding (per part per period early), Lead time (the mean, in periods) and " +
    "Investment (the cost per part of a lead time variance of 1; half the variance costs double).",
);

const FIELDS: Fields<Responses> = {
  service_level: field("share", "Chance that every supplier is on time", (result) => result.serviceLevel),
};

const LINE_FIELDS: Fields<Response> = {
  supplier: field("text", "The supplier's name", (line) => line.supplier.name),
  planned_lead_time: field("time", "Periods that the supplier allows for a delivery", (line) => line.plannedLeadTime),
  spread: field("time", "Periods by which its lead time varies either side of the mean", (line) => line.spread),
  on_time: field("share", "Chance that the supplier is on time", (line) => line.onTime),
  supplier_cost: summed(
    field("money", "Its holding, investment and penalties, less bonuses, per part", (line) => line.cost),
  ),
};

const RESPONSES = {
  fields: FIELDS,
  lines: (result: Responses) => result.responses,
  lineFields: LINE_FIELDS,
  report: [...Object.keys(LINE_FIELDS), "service_level"],
  notes: notesOnResponses,
};

const SCENE = "Two suppliers take 20 and 25 days on average, and can invest to vary less. All rates are per day.";
const EXAMPLE = [
  ["Supplier", "Holding", "Lead time", "Investment"],
  ["Frames", 30, 20, 400],
  ["Motors", 20, 25, 500],
];

const penaltySpec = define({
  id: "ATO_PENALTY",
  about: "How suppliers respond to a penalty for lateness, and the chance that all of them are then on time.",
  inputs: {
    penalty: arg(nonNegative, "Penalty for one part being late for one period."),
    suppliers: SUPPLIERS,
  },
  solve: ({ penalty, suppliers }) => respondToPenalty(suppliers, penalty),
  ...RESPONSES,
  example: { story: `${SCENE} What does a penalty of 400 a day achieve?`, args: { penalty: 400, suppliers: EXAMPLE } },
});

const rewardSpec = define({
  id: "ATO_REWARD",
  about: "How suppliers respond to a bonus for delivering on time, and the chance that all of them then do.",
  inputs: {
    bonus: arg(nonNegative, "Bonus for one part delivered on time."),
    suppliers: SUPPLIERS,
  },
  solve: ({ bonus, suppliers }) => respondToBonus(suppliers, bonus),
  ...RESPONSES,
  example: { story: `${SCENE} What does a bonus of 240 achieve?`, args: { bonus: 240, suppliers: EXAMPLE } },
});

interface Incentives {
  readonly penalty: number;
  readonly bonus: number;
  readonly toPenalty: Responses;
  readonly toBonus: Responses;
}

/** One supplier's response to each incentive. */
type Pair = Record<"penalty" | "bonus", Response>;

const { supplier: SUPPLIER, ...RESPONSE_FIELDS } = LINE_FIELDS;

/** A response's fields under one incentive. Those under the penalty go by their plain names. */
function under(incentive: keyof Pair, prefix: string): Fields<Pair> {
  const entries = Object.entries(RESPONSE_FIELDS).map(([name, plain]): [string, Field<Pair>] => [
    prefix + name,
    { ...plain, about: `${plain.about}, under the ${incentive}`, value: (pair) => plain.value(pair[incentive]) },
  ]);
  return Object.fromEntries(entries);
}

const incentivesSpec = define({
  id: "ATO_INCENTIVES",
  about:
    "The least penalty for lateness, and the least bonus for being on time, that each alone bring suppliers " +
    "to a service level.",
  inputs: {
    serviceLevel: arg(serviceLevel, "The chance wanted that every supplier is on time, such as 0.95."),
    suppliers: SUPPLIERS,
  },
  solve({ serviceLevel: target, suppliers }): Incentives {
    const [penalty, bonus] = [leastPenalty(suppliers, target), leastBonus(suppliers, target)];
    return {
      penalty,
      bonus,
      toPenalty: respondToPenalty(suppliers, penalty),
      toBonus: respondToBonus(suppliers, bonus),
    };
  },
  fields: {
    penalty: field("money", "The least penalty that alone will do, per part per period", (r: Incentives) => r.penalty),
    bonus: field("money", "The least bonus that alone will do, per part on time", (r: Incentives) => r.bonus),
    service_level: field("share", FIELDS.service_level.about, (r: Incentives) => r.toPenalty.serviceLevel),
  },
  lines: ({ toPenalty, toBonus }): Pair[] =>
    toPenalty.responses.map((penalty, i) => ({ penalty, bonus: toBonus.responses[i] })),
  lineFields: {
    supplier: field("text", SUPPLIER.about, (pair: Pair) => pair.penalty.supplier.name),
    ...under("penalty", ""),
    ...under("bonus", "bonus_"),
  },
  report: ["penalty", "bonus", "service_level"],
  notes: ({ toPenalty, toBonus }) => [...new Set([...notesOnResponses(toPenalty), ...notesOnResponses(toBonus)])],
  example: {
    story: `${SCENE} Which penalty, or which bonus, gets both in on time for 95% of assemblies?`,
    args: { serviceLevel: 0.95, suppliers: EXAMPLE },
  },
});

export const incentiveSpecs: readonly Spec[] = [penaltySpec, rewardSpec, incentivesSpec];
