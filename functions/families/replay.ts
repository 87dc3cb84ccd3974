import { demandOf, replayCommitment, replayReorderPoint, type Demand } from "../../src/models/replay";
import type { CommitmentReplay, ReorderReplay } from "../../src/models/replay";
import { anyNumber, arg, define, field, nonNegative, optional, positive, salesRows, series } from "../cells";
import { showNumber, wholeNumber, type Family, type Fields, type HistoryRow } from "../cells";

/** What a policy did with one item's demand. */
interface Replayed {
  readonly row: HistoryRow;
  readonly demand: Demand;
  readonly fillRate: number | undefined;
  readonly stock: Float64Array;
}

function replayed<Outcome>(row: HistoryRow, replay: (demand: Demand) => Outcome) {
  const demand = demandOf(row.item.sales);
  return { row, demand, ...replay(demand) };
}

const HISTORY = arg(salesRows, "Past sales, oldest first: a row or column for one item, or a block with a row each.");

const ITEM = field("text", "The item's name, or its number", ({ row }: Replayed) => row.item.name ?? row.index + 1);
const FILL_RATE = field("share", "Share of demand met from stock", (r: Replayed) => r.fillRate);
const STOCK: Fields<Replayed> = {
  stock: series("quantity", "Stock at the end of each period; negative for backorders", ({ row, stock }) => ({
    periods: row.history.periods,
    values: stock,
  })),
};

function notesOn({ row, demand }: Replayed, leadName: string, lead: number): (string | false)[] {
  const { estimated, periods, total } = demand;
  return [
    ...row.item.notes,
    estimated > 0 &&
      `${estimated === 1 ? "1 period out of stock has" : `${showNumber(estimated)} periods out of stock have`} ` +
        "the item's mean demand.",
    total === 0 && "The item has no sales.",
    lead >= periods.length &&
      `No order arrives before the history ends: check that ${leadName} is in the history's periods.`,
  ];
}

const SALES = [
  ["Item", "Week 1", "Week 2", "Week 3", "Week 4", "Week 5", "Week 6", "Week 7", "Week 8"],
  ["Bracket", 18, 25, 21, 34, 12, 27, 22, 19],
  ["Hinge", 4, 41, 0, 16, 63, 9, 30, 14],
];

const reorderPoint = define({
  id: "REPLAY",
  about: "What a reorder point and an order quantity would have done on past sales, for each item of a list.",
  inputs: {
    history: HISTORY,
    reorderPoint: arg(anyNumber, "Units in stock plus in transit at which an order leaves."),
    orderQty: arg(positive, "Units in each order."),
    leadTime: arg(nonNegative, "Periods of the history that an order takes to arrive. It may be a fraction."),
    minLevel: arg(optional(nonNegative, 0), "Agreed minimum stock, in units. Default 0."),
    maxLevel: arg(optional(positive), "Agreed maximum stock, in units."),
  },
  solve: (given) => replayed(given.history, (demand) => replayReorderPoint(demand, given)),
  fields: {
    item: ITEM,
    fill_rate: FILL_RATE,
    share_backordered: field("share", "Share of time with backorders", (r: ReorderReplay) => r.shareBackordered),
    share_below_min: field("share", "Share of time below the minimum", (r: ReorderReplay) => r.shareBelowMin),
    share_above_max: field("share", "Share of time above the maximum", (r: ReorderReplay) => r.shareAboveMax),
    average_stock: field("quantity", "Average units on hand", (r: ReorderReplay) => r.averageStock),
    average_backorders: field("quantity", "Average units backordered", (r: ReorderReplay) => r.averageBackorders),
    average_below_min: field("quantity", "Average units below the minimum", (r: ReorderReplay) => r.averageBelowMin),
    average_above_max: field("quantity", "Average units above the maximum", (r: ReorderReplay) => r.averageAboveMax),
    orders: field("count", "Orders placed", (r: ReorderReplay) => r.orders),
    ...STOCK,
  },
  report: ["item", "fill_rate", "share_backordered", "share_below_min", "share_above_max", "average_stock", "orders"],
  notes: (result, { leadTime }) => [
    ...notesOn(result, "leadTime", leadTime),
    result.orders === 0 && result.demand.total > 0 && "Sales never use up one order, so the policy is not tested.",
  ],
  example: {
    story:
      "A hub must hold 10 to 80 of each part. 60 are dispatched when stock plus goods in transit fall to 45, " +
      "and take a week and a half. How would that have gone in the last eight weeks?",
    args: { history: SALES, reorderPoint: 45, orderQty: 60, leadTime: 1.5, minLevel: 10, maxLevel: 80 },
  },
});

const commitment = define({
  id: "MPC_REPLAY",
  about: "What a minimum purchase commitment would have done on past sales, for each item of a list.",
  inputs: {
    history: HISTORY,
    commitment: arg(nonNegative, "Units that the buyer takes every period, whatever demand is."),
    orderUpTo: arg(anyNumber, "Units of stock plus orders to which the buyer tops up every period."),
    buyerLead: arg(optional(wholeNumber(0, 1000), 0), "Whole periods that goods take to reach the buyer. Default 0."),
  },
  solve: (given) => replayed(given.history, (demand) => replayCommitment(demand, given)),
  fields: {
    item: ITEM,
    service_level: field("share", "Share of periods with no shortage", (r: CommitmentReplay) => r.serviceLevel),
    fill_rate: FILL_RATE,
    surplus: field("quantity", "Average stock plus orders above orderUpTo", (r: CommitmentReplay) => r.surplus),
    average_stock: field("quantity", "Average stock at a period's end", (r: CommitmentReplay) => r.averageStock),
    indirect_qty: field("quantity", "Units topped up per period", (r: CommitmentReplay) => r.indirectQty),
    ...STOCK,
  },
  report: ["item", "service_level", "fill_rate", "surplus", "average_stock", "indirect_qty"],
  notes(result, { commitment, buyerLead }) {
    const mean = result.demand.total / result.demand.periods.length;
    return [
      ...notesOn(result, "buyerLead", buyerLead),
      commitment > mean && `The commitment is above mean demand (${showNumber(mean)}), so the surplus keeps growing.`,
    ];
  },
  example: {
    story:
      "A buyer takes 15 of each part every week, and tops up to 40. How would that have gone in the last eight weeks?",
    args: { history: SALES, commitment: 15, orderUpTo: 40 },
  },
});

export const replay: Family = { title: "Replay", page: "models/replay.md", specs: [reorderPoint, commitment] };
