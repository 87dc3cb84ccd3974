import {
  listed,
  notesOnOptimum,
  notesOnPlan,
  optimalPlan,
  priceReorderPoints,
} from "../../src/models/assemble-to-order";
import type { Component, Line, PricedPlan } from "../../src/models/assemble-to-order";
import { incentiveSpecs } from "./assemble-to-order-incentives";
import { arg, choice, column, define, field, nonNegative, optional, positive, rowName, summed, table } from "../cells";
import type { Family, Fields } from "../cells";
import { leadTimeCell, withSpread } from "../cells/lead-time-cell";
import type { Row } from "../cells/table";

const COLUMNS = {
  name: column("Component", rowName),
  holding: column("Holding", nonNegative),
  leadTime: column("Lead time", leadTimeCell),
  leadTimeSd: column("Lead time SD", optional(nonNegative)),
  perUnit: column("Per unit", optional(positive, 1)),
};
const LIMIT = [2000, "components"] as const;

interface ComponentRow extends Component {
  /** How the Lead time SD column fails to settle this row's spread, if it does. */
  readonly sdIs?: "unused" | "missing";
}

function componentOf(row: Row<typeof COLUMNS>, has: (key: "leadTimeSd") => boolean): ComponentRow {
  const { name, holding, leadTime, leadTimeSd, perUnit } = row;
  const component = { name, holding, perUnit, leadTime: withSpread(leadTime, leadTimeSd) };
  if (leadTimeSd !== undefined) return leadTime.isPlain ? component : { ...component, sdIs: "unused" };
  return has("leadTimeSd") && leadTime.isPlain && leadTime.law.mean > 0 ? { ...component, sdIs: "missing" } : component;
}

function notesOnSpreads(components: readonly ComponentRow[]): (string | false)[] {
  const unused = listed(components.filter(({ sdIs }) => sdIs === "unused"));
  const missing = listed(components.filter(({ sdIs }) => sdIs === "missing"));
  return [
    unused && `The Lead time SD of ${unused} is not used, since the lead time is a distribution.`,
    missing && `With no Lead time SD, ${missing} counts as exponential: write constant(…) for a certain lead time.`,
  ];
}

const TERMS = {
  demand: arg(positive, "Finished products sold per period."),
  orderCost: arg(nonNegative, "Cost of ordering all the parts for one batch."),
  holding: arg(positive, "Cost of holding one finished product for one period."),
  backorderCost: arg(nonNegative, "Cost of one product being on backorder for one period."),
};
const METHOD = optional(choice(["published", "exact"]), "published");

const FIELDS: Fields<PricedPlan> = {
  assembly_qty: field("quantity", "Products assembled at a time", (p) => p.assemblyQty),
  total_cost: field("money", "The whole cost per period, by the method chosen", (p) => p.costs.total),
  exact_cost: field("money", "The cost per period that the plan really incurs", (p) => p.exactCost),
  expected_delay: field("time", "Mean periods by which late parts hold up an assembly", (p) => p.expectedDelay),
  service_level: field("share", "Chance that all parts are on time for an assembly", (p) => p.serviceLevel),
  ordering_cost: field("money", "Cost of orders per period", (p) => p.costs.ordering),
  product_holding_cost: field("money", "Cost of finished stock per period", (p) => p.costs.productHolding),
  component_holding_cost: field("money", "Cost of waiting parts per period", (p) => p.costs.componentHolding),
  backorder_cost: field("money", "Cost of backordered products per period", (p) => p.costs.backorder),
  assembly_interval: field("time", "Periods between assemblies", (p) => p.interval),
};

const LINE_FIELDS: Fields<Line> = {
  component: field("text", "The component's name", (line) => line.component.name),
  reorder_point: field("quantity", "Order when stock falls to this many parts' worth", (line) => line.reorderPoint),
  order_ahead: field("time", "Periods between ordering and the planned assembly", (line) => line.orderAhead),
  on_time: field("share", "Chance that the part is in by the planned assembly", (line) => line.onTime),
  mean_lead_time: field("time", "The part's mean lead time, in periods", (line) => line.component.leadTime.mean),
  expected_wait: field("time", "Mean periods that the part waits to be assembled", (line) => line.wait),
  waiting_cost: summed(field("money", "Cost of that wait per period", (line) => line.holdingCost)),
};
const LINE_REPORT = ["component", "reorder_point", "order_ahead", "on_time"];

const SCENE =
  "A product sells 250 a year and is assembled from two parts, whose lead times average 0.04 and 0.05 years. " +
  "All rates are per year.";
const EXAMPLE = { demand: 250, orderCost: 800, holding: 70, backorderCost: 400 };

const optimal = define({
  id: "ATO_OPTIMAL",
  about:
    "How many products to assemble at a time, and when to order each part, if lead times are uncertain and " +
    "one late part holds up the rest.",
  inputs: {
    ...TERMS,
    components: arg(
      table({ columns: COLUMNS, limit: LIMIT, addsUp: "perUnit", item: componentOf }),
      "Table with headers: Component, Holding (per part per period), Lead time (a distribution, or a number of " +
        "periods: the mean of an exponential), and optionally Lead time SD and Per unit.",
    ),
    method: arg(
      METHOD,
      '"published" (default) follows the paper. "exact" also counts how much delays vary, and gives the lowest ' +
        "real cost.",
    ),
  },
  solve: (assembly) => optimalPlan(assembly, assembly.method),
  fields: FIELDS,
  lines: (result) => result.lines,
  lineFields: LINE_FIELDS,
  report: [...LINE_REPORT, "assembly_qty", "total_cost", "exact_cost", "expected_delay", "service_level"],
  notes: (result, assembly) => [...notesOnOptimum(result, assembly), ...notesOnSpreads(assembly.components)],
  example: {
    story: `${SCENE} How many should be assembled at a time, and when should each part be ordered?`,
    args: {
      ...EXAMPLE,
      components: [
        ["Component", "Holding", "Lead time"],
        ["Frame", 30, 0.04],
        ["Motor", 20, 0.05],
      ],
    },
  },
});

const cost = define({
  id: "ATO_COST",
  about:
    "What a given assembly quantity and the parts' reorder points cost per period, if lead times are " + "uncertain.",
  inputs: {
    assemblyQty: arg(positive, "Products assembled at a time."),
    ...TERMS,
    components: arg(
      table({
        columns: { ...COLUMNS, reorderPoint: column("Reorder point", nonNegative) },
        limit: LIMIT,
        addsUp: "perUnit",
        item: (row, has) => ({ ...componentOf(row, has), reorderPoint: row.reorderPoint }),
      }),
      "Table with headers: Component, Holding (per part per period), Lead time (a distribution, or the mean of " +
        "an exponential, in periods), Reorder point (in parts), and optionally Lead time SD and Per unit.",
    ),
    method: arg(
      METHOD,
      '"published" (default) follows the paper. "exact" also counts how much delays vary, and gives the real ' +
        "cost.",
    ),
  },
  solve(given) {
    const reorderPoints = given.components.map((component) => component.reorderPoint);
    return priceReorderPoints(given, given.assemblyQty, reorderPoints, given.method);
  },
  fields: FIELDS,
  lines: (result) => result.lines,
  lineFields: LINE_FIELDS,
  report: [...LINE_REPORT, "total_cost", "exact_cost", "expected_delay", "service_level"],
  notes: (result, assembly) => [...notesOnPlan(result, assembly), ...notesOnSpreads(assembly.components)],
  example: {
    story: `${SCENE} Today it is assembled 100 at a time, and each part is ordered one mean lead time ahead.`,
    args: {
      assemblyQty: 100,
      ...EXAMPLE,
      components: [
        ["Component", "Holding", "Lead time", "Reorder point"],
        ["Frame", 30, 0.04, 10],
        ["Motor", 20, 0.05, 12.5],
      ],
    },
  },
});

export const assembleToOrder: Family = {
  title: "Assemble to order",
  page: "models/assemble-to-order.md",
  specs: [optimal, cost, ...incentiveSpecs],
};
