import {
  averageLoad,
  bestSchedule,
  commonInterval,
  CONSOLIDATIONS,
  largestLoad,
  lineHoldingCost,
} from "../../src/models/freight";
import {
  lineLoad,
  lineQuantity,
  modeOf,
  MOST_EFFORT,
  MOST_PRODUCTS,
  notesOnIntervals,
  notesOnSchedule,
} from "../../src/models/freight";
import { priceIntervals, productOf, shipmentsPerPeriod, type Line, type Schedule } from "../../src/models/freight";
import { arg, choice, column, define, field, nonNegative, numberThat, optional, optionalRange } from "../cells";
import { positive, rowName, summed, table, wholeNumber, type Family, type Fields } from "../cells";
import { numberList } from "../cells/number-list";
import { tariffText } from "../cells/tariff-text";
import { EXAMPLE_TARIFF, freightCostSpec, tariffSpec } from "./freight-tariff";

// For the chart of a schedule's loads.
export { departures } from "../../src/models/freight";
export type { Tariff } from "../../src/shared/tariff";

const PRODUCTS = arg(
  table({
    columns: {
      name: column("Product", rowName),
      demand: column("Demand", nonNegative),
      volume: column("Volume", nonNegative),
      holding: column("Holding", optional(nonNegative, 0)),
      vendorHolding: column("Vendor holding", optional(nonNegative, 0)),
      buyerHolding: column("Buyer holding", optional(nonNegative, 0)),
    },
    limit: [MOST_PRODUCTS, "products"],
    lacks: (has) =>
      !(has("holding") || (has("vendorHolding") && has("buyerHolding"))) &&
      "a Holding column (both ends together), or both Vendor holding and Buyer holding",
    expectsZero: (key, { holding, vendorHolding, buyerHolding }) =>
      key === "holding" ? vendorHolding + buyerHolding > 0 : key.endsWith("Holding") && holding > 0,
    item: productOf,
  }),
  "Table with headers Product, Demand (units per period), Volume (per unit) and Holding (per unit per " +
    "period, both ends together), or Vendor holding and Buyer holding.",
);
export const CONSOLIDATION = arg(
  optional(choice(CONSOLIDATIONS), "period"),
  'What shares a load. "period" (default): all that leaves in one period. "frequency": only goods on the ' +
    'same interval. "together": one interval for all.',
);

const FIELDS: Fields<Schedule> = {
  total_cost: field("money", "Holding and freight per period", (s) => s.totalCost),
  holding_cost: field("money", "Cost of stock at both ends per period", (s) => s.holdingCost),
  freight_cost: field("money", "Freight per period", (s) => s.freightCost),
  common_interval: field("time", "Periods between shipments, if all products share one interval", commonInterval),
  shipment_volume: field("quantity", "Volume of a shipment; the average, if they differ", averageLoad),
  mode: field("text", "Part load, part-filled truck or full truck, if all shipments travel alike", modeOf),
  gap: field(
    "share",
    "The most by which the cost can exceed the optimum, as a share of it; 0 when proven",
    (s) => s.gap,
  ),
  shipments_per_period: field("number", "Shipments that leave in a period, on average", shipmentsPerPeriod),
  largest_shipment: field("quantity", "Volume of the largest shipment", largestLoad),
};

const LINE_FIELDS: Fields<Line> = {
  product: field("text", "The product; a split one has a line for each part", (line) => line.product.name),
  interval: field("time", "Periods between its shipments", (line) => line.interval),
  share: field("share", "Share of its demand that ships on this interval", (line) => line.share),
  quantity: field("quantity", "Units in each shipment", lineQuantity),
  line_volume: field("quantity", "Volume that it adds to each of those shipments", lineLoad),
  line_holding_cost: summed(field("money", "Cost of its stock per period", lineHoldingCost)),
};
const COSTS = ["total_cost", "holding_cost", "freight_cost"];

const SCENE =
  "Six products go by sea from one vendor to one buyer. Demand and holding costs are per week, and volumes are in cubic metres.";
const EXAMPLE = {
  products: [
    ["Product", "Demand", "Volume", "Holding"],
    ["Small toy", 250, 0.008, 0.0144],
    ["Large toy", 125, 0.016, 0.032],
    ["Radio", 125, 0.016, 0.1088],
    ["Speaker", 50, 0.04, 0.176],
    ["Shirt", 625, 0.0032, 0.1108],
    ["Jacket", 500, 0.004, 0.1872],
  ],
  tariff: EXAMPLE_TARIFF,
};

const cost = define({
  id: "SINGLE_LINK_COST",
  about:
    "What it costs per period, in stock and freight, to ship products from a vendor to a buyer at given " +
    "intervals.",
  inputs: {
    intervals: arg(
      numberList(positive, { oneMeansAll: true }),
      "Periods between shipments: one value for all products, or one for each, in the table's order.",
    ),
    products: PRODUCTS,
    tariff: arg(tariffText, "The carrier's charges, as text from TARIFF."),
    consolidation: CONSOLIDATION,
  },
  solve: (link) => priceIntervals(link, link.intervals),
  fields: FIELDS,
  lines: (schedule) => schedule.lines,
  lineFields: LINE_FIELDS,
  report: ["product", "interval", "quantity", ...COSTS],
  notes: notesOnSchedule,
  example: { story: `${SCENE} Today everything ships every two weeks.`, args: { intervals: 2, ...EXAMPLE } },
});

const optimal = define({
  id: "SINGLE_LINK_OPTIMAL",
  about:
    "The cheapest way to ship products from a vendor to a buyer: one common interval, or the best schedule on " +
    "the intervals that you allow.",
  inputs: {
    products: PRODUCTS,
    tariff: arg(tariffText, "The carrier's charges, as text from TARIFF."),
    intervals: arg(
      optionalRange(numberList(wholeNumber(1))),
      "Up to 12 whole numbers of periods between shipments to choose from. Leave empty for the best common " +
        "interval of any length.",
    ),
    consolidation: CONSOLIDATION,
    effort: arg(
      optional(
        numberThat((effort) => effort > 0 && effort <= MOST_EFFORT, `above 0 and at most ${MOST_EFFORT}`),
        1,
      ),
      "Multiplies the search's work limit, if gap is above 0. Default 1.",
    ),
  },
  solve: (link) => bestSchedule(link, link.intervals, link.effort),
  searches: true,
  fields: FIELDS,
  lines: (schedule) => schedule.lines,
  lineFields: LINE_FIELDS,
  report: ["product", "interval", "share", "quantity", ...COSTS, "mode", "gap"],
  notes: (best, link) => [
    ...notesOnSchedule(best),
    ...(link.intervals ? notesOnIntervals(link, link.intervals, best) : []),
  ],
  example: {
    story: `${SCENE} Each may ship every 1, 2 or 4 weeks. Which should wait?`,
    args: { ...EXAMPLE, intervals: [[1], [2], [4]] },
  },
});

export const freight: Family = {
  title: "Freight schedule",
  page: "models/freight.md",
  specs: [optimal, cost, tariffSpec, freightCostSpec],
};
