import {
  FILL_TOLERANCE,
  Planner,
  planOrders,
  STATUSES,
  type Aim,
  type ItemForecast,
  type OrderLine,
} from "../../src/models/ordering";
import {
  counted,
  arg,
  define,
  field,
  InputError,
  nameKey,
  optional,
  positive,
  salesHistory,
  showNumber,
  summed,
} from "../cells";
import type { Fields, History } from "../cells";
import {
  forecastsOf,
  HISTORY_HELP,
  noteOnHugeOrders,
  noteOnShortPast,
  season,
  sharedByRows,
} from "./ordering-catalogue";
import { EXAMPLE_HISTORY, EXAMPLE_ITEMS } from "./ordering-example";
import {
  aimOf,
  fillRate,
  itemTable,
  joinItems,
  OPTIONAL_COLUMNS,
  unmet,
  type Catalogue,
  type Entry,
} from "./ordering-items";
import { notesOnCatalogue, percent } from "./ordering-notes";

/** A lead time of up to this many periods is likely enough, however short the history. */
const SHORT_LEAD_TIME = 6;

interface Plan {
  readonly history: History;
  readonly catalogue: Catalogue;
  readonly planner: Planner;
  readonly aim: Aim;
  /** One for each of the catalogue's planned items. */
  readonly orders: readonly OrderLine[];
  readonly fillRate: number | undefined;
}

interface Line {
  readonly plan: Plan;
  readonly entry: Entry;
  readonly order?: OrderLine;
  readonly forecast?: ItemForecast;
  readonly urgency?: number;
  readonly supplierValue?: number;
}

/** The value of some units of each item. Without unit costs, each unit counts as 1. */
const valueOf = ({ orders, catalogue }: Plan, units: (order: OrderLine) => number): number =>
  orders.reduce((sum, order, at) => sum + units(order) * catalogue.planned[at].price, 0);

function lineValue(
  { plan: { catalogue }, entry, order }: Line,
  units: (order: OrderLine) => number,
): number | undefined {
  if (!catalogue.hasPrices) return undefined;
  return order && entry.place !== undefined ? units(order) * catalogue.planned[entry.place].price : 0;
}

function linesOf(plan: Plan): Line[] {
  const { catalogue, orders, planner } = plan;
  const { planned, entries, hasPrices } = catalogue;
  const atRisk = orders.map((order, at) => order.shortBeforeDelivery * planned[at].terms.demandWeight);
  const statuses = orders.map(({ status }) => STATUSES.indexOf(status));
  const ranks = new Array<number>(orders.length);
  orders
    .map((_, at) => at)
    .sort((a, b) => statuses[a] - statuses[b] || atRisk[b] - atRisk[a] || a - b)
    .forEach((at, rank) => (ranks[at] = rank + 1));

  const suppliers = planned.map(({ item }) => (item.supplier === undefined ? "" : nameKey(item.supplier)));
  const bySupplier = new Map<string, number>();
  suppliers.forEach((key, at) =>
    bySupplier.set(key, (bySupplier.get(key) ?? 0) + orders[at].quantity * planned[at].price),
  );

  return entries.map((entry) => {
    const at = entry.place;
    if (at === undefined) return { plan, entry };
    const supplierValue = hasPrices && suppliers[at] ? bySupplier.get(suppliers[at]) : undefined;
    return { plan, entry, order: orders[at], forecast: planner.items[at].forecast, urgency: ranks[at], supplierValue };
  });
}

const LINE_FIELDS: Fields<Line> = {
  item: field("text", "The item's name", ({ entry }) => entry.name),
  order_qty: field("quantity", "Units to order now", ({ order }) => order?.quantity ?? 0),
  order_value: summed(field("money", "That order at Unit cost", (line: Line) => lineValue(line, (o) => o.quantity))),
  status: field("text", "Runs out before delivery, order, enough, surplus or dead", ({ order }) => order?.status),
  forecast: field(
    "quantity",
    "Expected demand per period, over the lead time and review",
    ({ order }) => order?.forecast,
  ),
  cover: field("time", "Periods that stock on hand and on order lasts at that rate", ({ order }) => order?.cover),
  reorder_point: field(
    "quantity",
    "An order is due when stock on hand and on order is below this",
    ({ order }) => order?.reorderPoint,
  ),
  order_up_to: field(
    "quantity",
    "The most that stock on hand and on order is raised to. Sales that will be lost before delivery come off the order",
    ({ order }) => order?.orderUpTo,
  ),
  safety_stock: field(
    "quantity",
    "The reorder point less expected demand over the lead time and review, or 0",
    ({ order }) => order?.safetyStock,
  ),
  fill_rate: field(
    "share",
    "Share of its demand to expect from stock, once today's order has arrived",
    ({ order }) => order?.fillRate,
  ),
  surplus_value: summed(
    field(
      "money",
      "For a surplus or dead item, the stock on hand and on order above its level, at Unit cost",
      (line: Line) => lineValue(line, (order) => order.surplus),
    ),
  ),
  supplier: field("text", "Its supplier", ({ entry }) => entry.item?.supplier),
  supplier_order_value: field(
    "money",
    "The value of all of today's orders from that supplier",
    (line) => line.supplierValue,
  ),
  short_before_delivery: field(
    "quantity",
    "Units expected to be short before an order placed today can arrive",
    ({ order }) => order?.shortBeforeDelivery,
  ),
  urgency: field(
    "count",
    "1 for the most urgent item: by status, and then by the value of that shortage",
    (line) => line.urgency,
  ),
  average_stock: field(
    "quantity",
    "Units on hand in the long run, at the end of a period",
    ({ order }) => order?.averageStock,
  ),
};

const FIELDS: Fields<Plan> = {
  total_order_value: field("money", "All of today's orders at Unit cost", (plan) =>
    plan.catalogue.hasPrices ? valueOf(plan, (order) => order.quantity) : undefined,
  ),
  overall_fill_rate: field(
    "share",
    "Share of all demand to expect from stock, weighted as the aim is",
    (plan) => plan.fillRate,
  ),
  items_to_order: field(
    "count",
    "How many items have an order today",
    ({ orders }) => orders.filter(({ quantity }) => quantity > 0).length,
  ),
  average_stock_value: field("money", "Stock on hand in the long run, at Unit cost, or in units without one", (plan) =>
    valueOf(plan, (order) => order.averageStock),
  ),
  total_surplus_value: field("money", "All surplus and dead stock at Unit cost", (plan) =>
    plan.catalogue.hasPrices ? valueOf(plan, (order) => order.surplus) : undefined,
  ),
};

function notesOnLine({ plan, entry, order, forecast }: Line): (string | false | undefined)[] {
  if (!order || !forecast || !entry.item) return [...entry.notes];
  const { fillFloor, leadTime } = entry.item;
  const { quantity, wanted, fillRate = 1 } = order;
  return [
    ...entry.notes,
    noteOnHugeOrders(forecast, plan.history),
    noteOnShortPast(forecast),
    leadTime > Math.max(forecast.now, SHORT_LEAD_TIME) &&
      `Its lead time (${showNumber(leadTime)} periods) is longer than the history. Is it in days?`,
    order.orderUpTo === 0 &&
      order.forecast > 0 &&
      "It sells too little to be worth stocking for this aim. To stock it, give it its own Fill rate.",
    quantity < wanted && `The budget cuts its order from ${showNumber(wanted)}.`,
    fillRate < fillFloor - FILL_TOLERANCE && `Its own fill rate of ${percent(fillFloor)} cannot be reached.`,
  ];
}

function notesOnAim(plan: Plan): (string | false | undefined)[] {
  const { aim, fillRate, orders, planner, history, catalogue } = plan;
  if (fillRate === undefined) return [];
  const cut = orders.filter(({ quantity, wanted }) => quantity < wanted).length;
  const isMissed = aim !== undefined && fillRate < aim - FILL_TOLERANCE;
  const { unforeseen } = planner.backTest;
  const cause =
    cut > 0
      ? " within the budget"
      : unforeseen > (1 - (aim ?? 0)) / 2
        ? `, as new items and huge orders usually make up ${percent(unforeseen)} of demand`
        : " on any sensible stock, going by past sales";
  return [
    cut > 0 &&
      `The budget cuts ${counted(cut, "order")}. All orders would take ${showNumber(valueOf(plan, (o) => o.wanted))}.`,
    isMissed && `A fill rate of ${percent(aim)} cannot be reached${cause}. Expect about ${percent(fillRate)}.`,
    planner.isRough &&
      `The plan is rough: ${counted(catalogue.planned.length, "item")} over ${counted(history.periods.length, "period")} ` +
        "is too little history to test its safety stock on.",
  ];
}

const prepared = sharedByRows<object, { catalogue: Catalogue; planner: Planner }>();

export const orderPlan = define({
  id: "ORDER_PLAN",
  about: "What to order now for each item, to reach a fill rate on the least stock or to keep the cost lowest.",
  inputs: {
    history: arg(salesHistory, HISTORY_HELP),
    items: arg(
      itemTable(true),
      `Table with headers Item, Lead time (periods), On hand. Optional: On order, ${OPTIONAL_COLUMNS}.`,
    ),
    fillRate,
    budget: arg(optional(positive), "The most that today's orders may be worth, at Unit cost. Default: no limit."),
    unmet,
    season,
  },
  solve({ history, items, fillRate, budget, unmet, season }): Plan {
    const aim = aimOf(items, fillRate);
    const { catalogue, planner } = prepared(items, `${aim === undefined} ${unmet} ${season}`, () => {
      const joined = joinItems(history, items, aim);
      const forecasts = forecastsOf(history, season);
      const planned = joined.planned.map(({ row, terms }) => ({ forecast: forecasts[row], terms }));
      return { catalogue: joined, planner: new Planner(planned, unmet) };
    });
    if (budget !== undefined && !catalogue.hasPrices)
      throw new InputError(`budget is ${showNumber(budget)}, but items must then have a Unit cost.`);
    const stocks = catalogue.planned.map(({ item: { onHand, onOrder }, price }) => ({ onHand, onOrder, price }));
    const { lines, fillRate: expected } = planOrders(planner, stocks, aim, budget);
    return { history, catalogue, planner, aim, orders: lines, fillRate: expected };
  },
  searches: true,
  fields: FIELDS,
  lines: linesOf,
  lineFields: LINE_FIELDS,
  lineNotes: notesOnLine,
  lineError: ({ entry }) => entry.error,
  report: [
    "item",
    "order_qty",
    "order_value",
    "status",
    "forecast",
    "cover",
    "reorder_point",
    "order_up_to",
    "fill_rate",
    "overall_fill_rate",
  ],
  notes: (plan, { history, season }) => [
    ...notesOnCatalogue(plan.catalogue, history, forecastsOf(history, season), season),
    ...notesOnAim(plan),
  ],
  example: {
    story:
      "A shop has 26 weeks of sales for four items, and knows its stock and lead times in weeks. " +
      "What should it order today to serve 95% of demand from stock?",
    args: { history: EXAMPLE_HISTORY, items: EXAMPLE_ITEMS, fillRate: 0.95 },
  },
});
