// Reads the items table, and joins its rows to a sales history.
import type { Aim, Terms } from "../../src/models/ordering";
import {
  counted,
  anyNumber,
  arg,
  choice,
  column,
  InputError,
  lineTable,
  nameFinder,
  nonNegative,
  numberThat,
} from "../cells";
import { optional, positive, refuse, rowName, serviceLevel, showNumber } from "../cells";
import type { History, RowName, TableLine, TableReader } from "../cells";

const MOST_ITEMS = 250_000;
const LONGEST_TIME = 1000;
const SHORTEST_REVIEW = 0.03;
const USUAL_FILL_RATE = 0.95;
/** A year's holding cost as a share of the unit cost, where an order cost has no Holding to be weighed against. */
const USUAL_HOLDING = 0.25;
const PERIODS_A_YEAR = { day: 365, week: 52, month: 12, quarter: 4, year: 1 };

const time = numberThat((value) => value >= 0 && value <= LONGEST_TIME, "from 0 to the limit of 1,000 periods");
const review = numberThat(
  (value) => value >= SHORTEST_REVIEW && value <= LONGEST_TIME,
  `from ${SHORTEST_REVIEW} to the limit of 1,000 periods`,
);

export interface Item {
  readonly leadTime: number;
  readonly onHand: number;
  readonly onOrder: number;
  readonly unitCost: number | undefined;
  readonly holding: number | undefined;
  readonly shortageCost: number | undefined;
  readonly orderCost: number;
  readonly minimumOrder: number;
  readonly pack: number;
  readonly review: number;
  readonly leadTimeSd: number;
  readonly fillFloor: number;
  readonly supplier: RowName | undefined;
  readonly min: number;
  readonly max: number;
}

/** A replay starts from its own stock, so it does not need On hand. */
export function itemTable(needsStock: boolean): TableReader<TableLine<Item>> {
  return lineTable({
    columns: {
      name: column("Item", rowName),
      leadTime: column("Lead time", time),
      onHand: column("On hand", needsStock ? anyNumber : optional(anyNumber, 0)),
      onOrder: column("On order", optional(nonNegative, 0)),
      unitCost: column("Unit cost", optional(nonNegative)),
      holding: column("Holding", optional(nonNegative)),
      shortageCost: column("Shortage cost", optional(nonNegative)),
      orderCost: column("Order cost", optional(nonNegative, 0)),
      minimumOrder: column("Minimum order", optional(nonNegative, 0)),
      pack: column("Pack", optional(positive, 1)),
      review: column("Review", optional(review, 1)),
      leadTimeSd: column("Lead time SD", optional(time, 0)),
      fillFloor: column("Fill rate", optional(serviceLevel, 0)),
      supplier: column("Supplier", optional(rowName)),
      min: column("Min", optional(anyNumber, 0)),
      max: column("Max", optional(nonNegative, 0)),
    },
    limit: [MOST_ITEMS, "items"],
    // `joinItems` says what stands in for a missing cost.
    expectsZero: (key) => key === "unitCost" || key === "shortageCost",
    item(row): Item {
      // Only a replay uses today's levels.
      if (!needsStock && row.max > 0 && row.max < row.min)
        throw refuse("Max", row.max, `at least Min (${showNumber(row.min)})`);
      return row;
    },
  });
}

export const OPTIONAL_COLUMNS =
  "Unit cost, Holding, Shortage cost, Order cost, Minimum order, Pack, Review, Lead time SD, Fill rate, Supplier";

export const fillRate = arg(
  optional(serviceLevel),
  "Share of all demand to serve from stock. Default: the least cost if Holding and Shortage cost are given, else 0.95.",
);

export const unmet = arg(
  optional(
    choice(["lost", "backorder"], { "lost sales": "lost", backorders: "backorder", backordered: "backorder" }),
    "lost",
  ),
  'What becomes of demand that finds no stock: "lost" (default) or "backorder".',
);

/** A row of the items table, with its place in the history. */
export interface Entry {
  readonly name: RowName;
  readonly notes: readonly string[];
  /** The message for a bad cell in the row or in its history. Such a row takes no part in the plan. */
  readonly error?: string;
  readonly item?: Item;
  /** The titles of the costs that it lacks, and that were taken from the other items. */
  readonly borrowed?: readonly string[];
  /** Its place among the catalogue's `planned`, unless it has an error or no history. */
  readonly place?: number;
}

export interface PlannedItem {
  readonly item: Item;
  /** Its place in the history. */
  readonly row: number;
  readonly terms: Terms;
  /** Its unit cost, the catalogue's usual one if it has none, or 1 if no item has. */
  readonly price: number;
}

export interface Catalogue {
  readonly entries: readonly Entry[];
  readonly planned: readonly PlannedItem[];
  readonly hasPrices: boolean;
  readonly notes: readonly string[];
}

/** The fill rate to plan for, or undefined for the least cost. */
export function aimOf(lines: readonly TableLine<Item>[], given: number | undefined): Aim {
  const hasCosts = lines.some(({ item }) => item?.holding) && lines.some(({ item }) => item?.shortageCost);
  return given ?? (hasCosts ? undefined : USUAL_FILL_RATE);
}

function median(values: readonly (number | undefined)[]): number | undefined {
  const sorted = Float64Array.from(values.filter((value) => value !== undefined)).sort();
  return sorted[(sorted.length - 1) >> 1];
}

/** A function that gives a row's place in the history. A history without names is matched row by row. */
function rowFinder(history: History, count: number): (name: RowName, at: number) => number | undefined {
  const { items } = history;
  if (items.some(({ name }) => name !== undefined)) return nameFinder(items.map(({ name }) => name ?? ""));
  if (items.length === count) return (_, at) => at;
  throw new InputError(
    `history has ${counted(items.length, "item")} with no names, but must have names, or as many rows as items (${showNumber(count)}).`,
  );
}

export function joinItems(history: History, lines: readonly TableLine<Item>[], aim: Aim): Catalogue {
  const items = lines.flatMap(({ item }) => item ?? []);
  const usualPrice = median(items.map(({ unitCost }) => unitCost));
  const priceOf = (item: Item): number => item.unitCost ?? usualPrice ?? 1;
  const usualShare = (key: "holding" | "shortageCost"): number | undefined =>
    median(items.map((item) => item[key] && item[key] / priceOf(item)));
  const [holdingShare, shortageShare] = [usualShare("holding"), usualShare("shortageCost")];
  const periodsAYear = PERIODS_A_YEAR[history.unit ?? "week"];
  const hasOrderCosts = items.some(({ orderCost }) => orderCost > 0);
  if (hasOrderCosts && holdingShare === undefined && usualPrice === undefined)
    throw new InputError("items has an Order cost, but must then have Holding or Unit cost to weigh it against.");

  // Whether stock counts at its holding cost, and not at its value.
  const byHolding = aim === undefined || (usualPrice === undefined && holdingShare !== undefined);

  const findRow = rowFinder(history, lines.length);
  const planned: PlannedItem[] = [];
  const entries = lines.map(({ name, item, error, notes: rowNotes }, at): Entry => {
    const row = findRow(name, at);
    const past = row === undefined ? undefined : history.items[row];
    if (!item || past?.error) return { name, notes: [], error: error ?? past?.error };
    if (row === undefined || !past)
      return { name, item, notes: [...rowNotes, "It is not in history, so it has no forecast."] };

    const price = priceOf(item);
    const holding = item.holding ?? price * (holdingShare ?? USUAL_HOLDING / periodsAYear);
    const demandWeight = item.shortageCost ?? price * (shortageShare ?? 1);
    const usesHolding = holdingShare !== undefined && (byHolding || item.orderCost > 0);
    const borrowed = new Map<string, number>();
    if (!item.unitCost && usualPrice) borrowed.set("Unit cost", price);
    if (!item.holding && usesHolding) borrowed.set("Holding", holding);
    if (!item.shortageCost && shortageShare) borrowed.set("Shortage cost", demandWeight);
    const notes = [...rowNotes, ...past.notes];
    for (const [title, value] of borrowed)
      notes.push(`It has no ${title}, so ${showNumber(value)} is used, in line with the other items.`);

    const { leadTime, leadTimeSd, review, pack, minimumOrder, fillFloor } = item;
    const stockWeight = byHolding ? holding : price;
    const orderCostRatio = item.orderCost / holding;
    const terms = {
      leadTime,
      leadTimeSd,
      review,
      pack,
      minimumOrder,
      orderCostRatio,
      stockWeight,
      demandWeight,
      fillFloor,
    };
    return { name, item, notes, borrowed: [...borrowed.keys()], place: planned.push({ item, row, terms, price }) - 1 };
  });

  const notes = [
    hasOrderCosts &&
      holdingShare === undefined &&
      `items has no Holding, so Order cost is weighed against ${100 * USUAL_HOLDING}% of Unit cost a year, ` +
        `with ${periodsAYear} periods a year.`,
    holdingShare !== undefined &&
      !byHolding &&
      !hasOrderCosts &&
      "Holding is not used, as the aim is a fill rate on the least stock at Unit cost.",
  ];
  return { entries, planned, hasPrices: usualPrice !== undefined, notes: notes.filter((note) => note !== false) };
}
