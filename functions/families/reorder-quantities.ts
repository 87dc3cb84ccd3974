// The textbook models that ask only how much to order.
import { economicOrder, lotSchedule, newsvendor, noteOnHoldingRate } from "../../src/models/reorder";
import { noteOnNegativeDemand, type EconomicOrder, type LotSchedule, type SeasonOrder } from "../../src/models/reorder";
import { anyNumber, arg, define, distribution, field, nonNegative, optional, positive, salesRows } from "../cells";
import { series, showNumber, wholeNumber, type Field, type Fields, type HistoryRow } from "../cells";
import { COSTS, LOTS, PRICES } from "./reorder-terms";

const EOQ_FIELDS: Fields<EconomicOrder> = {
  order_qty: field("quantity", "Units in each order", (o) => o.orderQty),
  total_cost: field("money", "The whole cost per period", (o) => o.totalCost),
  cycle: field("time", "Periods between orders", (o) => o.cycle),
  unit_price: field("money", "An order's average price, given prices", (o) => o.unitPrice),
  max_backorder: field("quantity", "The most units that wait in a cycle", (o) => o.maxBackorder),
  max_stock: field("quantity", "The most units on hand in a cycle", (o) => o.maxStock),
  ordering_cost: field("money", "Cost of placing orders per period", (o) => o.orderingCost),
  holding_cost: field("money", "Cost of stock per period", (o) => o.holdingCost),
  backorder_cost: field("money", "Cost of backorders per period", (o) => o.backorderCost),
  purchase_cost: field("money", "Cost of the goods per period, given prices", (o) =>
    o.unitPrice === undefined ? undefined : o.purchaseCost,
  ),
};

export const eoq = define({
  id: "EOQ",
  about: "The economic order quantity for steady demand, with any price breaks, backorders, production rate or packs.",
  inputs: {
    demand: arg(positive, "Units wanted per period."),
    ...COSTS,
    ...PRICES,
    backorderCost: arg(
      optional(positive),
      "Cost of keeping one unit of demand waiting for one period, if it may wait.",
    ),
    productionRate: arg(optional(positive), "Units made per period, if an order comes in gradually. Above demand."),
    ...LOTS,
  },
  solve: economicOrder,
  fields: EOQ_FIELDS,
  report: ["order_qty", "total_cost", "cycle", "unit_price", "max_backorder"],
  notes: (_, { holdingRate }) => [noteOnHoldingRate(holdingRate)],
  example: {
    story:
      "A part sells 5,000 a year. An order costs 60, and holding costs 0.50 a year plus 20% of the price. " +
      "The price is 12, or 11.70 from 1,000 units. How many should be ordered at a time?",
    args: {
      demand: 5000,
      orderCost: 60,
      holding: 0.5,
      prices: "all-units; 12 from 0; 11.7 from 1000",
      holdingRate: 0.2,
    },
  },
});

const SEASON_FIELDS: Fields<SeasonOrder> = {
  order_qty: field("quantity", "Units to order for the season", (o) => o.orderQty),
  profit: field("money", "Expected profit", (o) => o.profit),
  fill_rate: field("share", "Share of demand that is met", (o) => o.fillRate),
  service_level: field("share", "Chance that all demand is met", (o) => o.serviceLevel),
  leftover: field("quantity", "Expected units left at the end", (o) => o.leftover),
  expected_sales: field("quantity", "Expected units sold", (o) => o.sales),
  shortage: field("quantity", "Expected units of unmet demand", (o) => o.shortage),
};

export const season = define({
  id: "NEWSVENDOR",
  about: "The most profitable quantity to order once, for a season whose demand is uncertain.",
  inputs: {
    demand: arg(distribution, 'Units wanted in the season, as a distribution such as "normal(400, 80)".'),
    price: arg(nonNegative, "Selling price of one unit."),
    cost: arg(nonNegative, "Cost of buying or making one unit."),
    salvage: arg(optional(anyNumber, 0), "What a unit left over fetches; negative if disposal costs money. Default 0."),
    shortagePenalty: arg(
      optional(nonNegative, 0),
      "Cost of a unit of unmet demand, beyond the lost margin. Default 0.",
    ),
  },
  solve: newsvendor,
  fields: SEASON_FIELDS,
  report: ["order_qty", "profit", "fill_rate", "service_level", "leftover"],
  notes: ({ orderQty }, { demand, price, cost }) => [
    price <= cost && `The price does not cover the cost${orderQty === 0 ? ", so nothing is ordered" : ""}.`,
    noteOnNegativeDemand(demand, demand),
  ],
  example: {
    story:
      "A coat costs 45 and sells for 120, or for 25 after the season. About 400 will be wanted. How many to order?",
    args: { demand: "normal(400, 80)", price: 120, cost: 45, salvage: 25 },
  },
});

interface ItemSchedule {
  readonly row: HistoryRow;
  readonly lots: LotSchedule;
}

const byPeriod = (about: string, name: "orders" | "receipts" | "stock"): Field<ItemSchedule> =>
  series("quantity", about, ({ row, lots }) => ({ periods: row.history.periods, values: lots[name] }));

const SCHEDULE_FIELDS: Fields<ItemSchedule> = {
  item: field("text", "The item's name, or its number", ({ row }) => row.item.name ?? row.index + 1),
  total_cost: field("money", "The whole cost over all periods", ({ lots }) => lots.orderingCost + lots.holdingCost),
  ordering_cost: field("money", "Cost of placing the orders", ({ lots }) => lots.orderingCost),
  holding_cost: field("money", "Cost of stock, that on hand included", ({ lots }) => lots.holdingCost),
  order_count: field("count", "Orders placed", ({ lots }) => lots.orderCount),
  late_qty: field("quantity", "Units of demand that no order can reach in time", ({ lots }) => lots.late),
  orders: byPeriod("Units to order in each period", "orders"),
  receipts: byPeriod("Units that arrive in each period", "receipts"),
  stock: byPeriod("Stock at the end of each period; negative for backorders", "stock"),
};

function noteOnLateDemand({ row, lots }: ItemSchedule, leadTime: number): string | false {
  if (lots.late === 0) return false;
  const first = lots.stock.findIndex((units) => units < 0) + 1;
  const outcome = leadTime < lots.stock.length ? `waits until period ${leadTime + 1}` : "is left unmet";
  return (
    `Stock runs out in period ${first} of ${row.history.periods.length}, and the lead time is too long for any order ` +
    `to arrive by then: demand for ${showNumber(lots.late)} cannot be met on time, and ${outcome}.`
  );
}

export const lotSizes = define({
  id: "LOT_SCHEDULE",
  about: "The cheapest orders for demand that is known period by period, for each item of a list.",
  inputs: {
    demands: arg(salesRows, "Units wanted in each period: a row or column for one item, or a block with a row each."),
    ...COSTS,
    onHand: arg(optional(anyNumber, 0), "Units in stock before the first period; negative for backorders. Default 0."),
    leadTime: arg(optional(wholeNumber(0), 0), "Whole periods that an order takes to arrive. Default 0."),
  },
  solve: ({ demands: row, orderCost, holding, onHand, leadTime }): ItemSchedule => ({
    row,
    lots: lotSchedule({ demands: row.item.sales, orderCost, holding, onHand, leadTime }),
  }),
  fields: SCHEDULE_FIELDS,
  report: ["item", "total_cost", "orders"],
  notes: (schedule, { leadTime }) => [noteOnLateDemand(schedule, leadTime), ...schedule.row.item.notes],
  example: {
    story: "The needs for two parts are known for six weeks. An order costs 100, and a unit costs 1 a week to hold.",
    args: {
      demands: [
        ["Item", "Week 1", "Week 2", "Week 3", "Week 4", "Week 5", "Week 6"],
        ["Bracket", 40, 25, 90, 10, 0, 70],
        ["Hinge", 0, 120, 30, 35, 110, 20],
      ],
      orderCost: 100,
      holding: 1,
    },
  },
});
