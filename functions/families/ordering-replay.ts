import { FILL_TOLERANCE, Replay, ROUGH_PERIODS, type Aim, type Score } from "../../src/models/ordering";
import {
  counted,
  arg,
  define,
  field,
  InputError,
  optional,
  refuse,
  salesBefore,
  salesHistory,
  series,
  summed,
  wholeNumber,
} from "../cells";
import type { Fields, History } from "../cells";
import { forecastsOf, HISTORY_HELP, season } from "./ordering-catalogue";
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

/** By default, half of the history is replayed, up to this many periods. */
const USUAL_PERIODS = 39;
const MOST_PERIODS = 1000;
/** A replay that misses its aim by more than this says so. */
const NEAR_AIM = 0.01;

interface Result {
  readonly history: History;
  readonly catalogue: Catalogue;
  readonly aim: Aim;
  readonly replay: Replay;
  /** Whether any item has a Min or a Max. */
  readonly hasToday: boolean;
}

interface Line {
  readonly result: Result;
  readonly entry: Entry;
}

const scoreOf = (score: Score | undefined, { place }: Entry): Score["lines"][number] | undefined =>
  place === undefined ? undefined : score?.lines[place];
const planned = ({ result, entry }: Line): Score["lines"][number] | undefined => scoreOf(result.replay.score, entry);
const today = ({ replay, hasToday }: Result): Score | undefined => (hasToday ? replay.today : undefined);

const LINE_FIELDS: Fields<Line> = {
  item: field("text", "The item's name", ({ entry }) => entry.name),
  fill_rate: field("share", "Share of its demand that was served from stock", (line) => planned(line)?.fillRate),
  average_stock: field("quantity", "Units on hand at the end of a period", (line) => planned(line)?.stock),
  orders: summed(field("count", "How many orders were placed", (line: Line) => planned(line)?.orders)),
  stock: series(
    "quantity",
    "Units on hand at the end of each period; negative for backorders",
    ({ result, entry }) => ({
      periods: result.history.periods.slice(result.replay.from),
      values: entry.place === undefined ? [] : result.replay.stocks[entry.place],
    }),
  ),
};

const FIELDS: Fields<Result> = {
  overall_fill_rate: field(
    "share",
    "Share of all demand that was served from stock, weighted as the aim is",
    ({ replay }) => replay.score.fillRate,
  ),
  average_stock_value: field(
    "money",
    "Average stock on hand at Unit cost, or in units without one",
    ({ replay }) => replay.score.stockValue,
  ),
  textbook_stock_value: field(
    "money",
    "The stock that the textbook rule needs for the same fill rate",
    ({ replay }) => replay.textbook.stockValue,
  ),
  today_fill_rate: field("share", "The fill rate with today's Min and Max", (result) => today(result)?.fillRate),
  today_stock_value: field(
    "money",
    "The average stock with today's Min and Max",
    (result) => today(result)?.stockValue,
  ),
  scored_periods: field(
    "count",
    "How many periods the figures cover: the last two thirds of those replayed",
    ({ replay }) => replay.end - replay.scoreFrom,
  ),
};

function notesOnReplay({ replay, aim, catalogue, hasToday }: Result): (string | false | undefined)[] {
  const { fillRate } = replay.score;
  const scored = replay.end - replay.scoreFrom;
  const items = catalogue.planned.map(({ item }) => item);
  const withoutLevels = hasToday ? items.filter(({ min, max }) => !min && !max).length : 0;
  const textbookRate = replay.textbook.fillRate ?? 1;
  return [
    (replay.from < ROUGH_PERIODS || scored < ROUGH_PERIODS) &&
      `The replay is rough: it starts from ${counted(replay.from, "period")} of history, and scores ${scored}.`,
    aim !== undefined &&
      fillRate !== undefined &&
      fillRate < aim - NEAR_AIM &&
      `The fill rate of ${percent(aim)} was not reached in these periods.`,
    fillRate !== undefined &&
      textbookRate < fillRate - FILL_TOLERANCE &&
      `The textbook rule cannot reach this fill rate: its stock is for ${percent(textbookRate)}.`,
    withoutLevels > 0 && `Today's rule holds no stock of ${counted(withoutLevels, "item")} with no Min or Max.`,
    items.some(({ leadTimeSd }) => leadTimeSd > 0) &&
      "Lead times are simulated from Lead time SD, alike for every rule.",
  ];
}

export const orderReplay = define({
  id: "ORDER_REPLAY",
  about:
    "What ORDER_PLAN would have done in the last periods, knowing only what came before each, beside the textbook rule and today's Min and Max.",
  inputs: {
    history: arg(salesHistory, HISTORY_HELP),
    items: arg(
      itemTable(false),
      `Table with headers Item, Lead time (periods). Optional: Min, Max, ${OPTIONAL_COLUMNS}.`,
    ),
    fillRate,
    periods: arg(
      optional(wholeNumber(1, MOST_PERIODS)),
      `How many of the last periods to replay. Their first third is not scored. Default: half the history, at most ${USUAL_PERIODS}.`,
    ),
    unmet,
    season,
  },
  solve({ history, items, fillRate, periods, unmet, season }): Result {
    const length = history.periods.length;
    if (length < 2) throw new InputError("history has 1 period, but a replay needs at least 2.");
    if (periods !== undefined && periods >= length)
      throw refuse("periods", periods, `below the history's length (${length})`);
    const aim = aimOf(items, fillRate);
    const catalogue = joinItems(history, items, aim);
    const replay = new Replay({
      sales: history.items.map(({ sales }) => sales),
      salesBefore: (period) => history.items.map((item) => salesBefore(item, period)),
      items: catalogue.planned.map(({ item: { min, max }, ...rest }) => ({
        ...rest,
        today: { min, max: Math.max(min, max) },
      })),
      periods: periods ?? Math.min(USUAL_PERIODS, length >> 1),
      aim,
      unmet,
      cycle: season ?? history.season,
    });
    return { history, catalogue, aim, replay, hasToday: catalogue.planned.some(({ item }) => item.min || item.max) };
  },
  searches: true,
  fields: FIELDS,
  lines: (result): Line[] => result.catalogue.entries.map((entry) => ({ result, entry })),
  lineFields: LINE_FIELDS,
  lineNotes: ({ entry: { notes, item } }) => [
    ...notes,
    item && item.min > 0 && !item.max && "It has no Max, so today's rule orders up to its Min.",
  ],
  lineError: ({ entry }) => entry.error,
  report: [
    "item",
    "fill_rate",
    "average_stock",
    "orders",
    "overall_fill_rate",
    "average_stock_value",
    "textbook_stock_value",
    "today_fill_rate",
    "today_stock_value",
  ],
  notes: (result, { history, season }) => [
    ...notesOnCatalogue(result.catalogue, history, forecastsOf(history, season), season),
    ...notesOnReplay(result),
  ],
  example: {
    story: "The shop orders by a Min and a Max today. How would the order plan have done over the last 13 weeks?",
    args: { history: EXAMPLE_HISTORY, items: EXAMPLE_ITEMS, fillRate: 0.95, periods: 13 },
  },
});
