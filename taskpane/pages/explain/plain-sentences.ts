/** What to say of a function that no wizard explains, and which figure its what-if starts on. */
import { counted } from "../../../functions/cells";
import type { Answer, Sentences } from "../../engine/description";

interface Plain {
  sentences(answer: Answer): Sentences;
  readonly figure: string;
}

const reorderLevels: Plain = {
  sentences: ({ say, cells }) => [
    /^p/i.test(String(cells("review")[0][0]))
      ? `At the start of a period, if stock plus goods on order are ${say("reorder_point")} or less, order up to ${say("order_up_to")}.`
      : `Order ${say("order_qty")} when stock plus goods on order fall to ${say("reorder_point")}.`,
    `That costs ${say("total_cost")} per period, and meets ${say("fill_rate")} of demand from stock.`,
  ],
  figure: "total_cost",
};

const replayed = ({ say }: Answer) =>
  `On these sales, stock would have met ${say("fill_rate")} of demand, from ${say("average_stock")} on average.`;
const replay: Plain = {
  sentences: (answer) => [answer.has("fill_rate") ? replayed(answer) : "There are no sales to replay."],
  figure: "fill_rate",
};

export const PLAIN: Record<string, Plain | undefined> = {
  EOQ: {
    sentences: ({ say, has }) => [
      `Order ${say("order_qty")} at a time, every ${say("cycle")}.`,
      `That costs ${say("total_cost")} per period${has("unit_price") ? `, with the goods at ${say("unit_price")} each` : ""}.`,
    ],
    figure: "total_cost",
  },
  NEWSVENDOR: {
    sentences: ({ say }) => [
      `Order ${say("order_qty")} for the season, for an expected profit of ${say("profit")}.`,
      `That meets ${say("fill_rate")} of demand, and leaves ${say("leftover")} on average.`,
    ],
    figure: "order_qty",
  },
  LOT_SCHEDULE: {
    sentences: ({ say, number }) => [
      `Place ${counted(number("order_count"), "order")}, at a cost of ${say("total_cost")} in all.`,
      number("late_qty") > 0 && `No order can arrive in time for ${say("late_qty")} of the demand.`,
    ],
    figure: "total_cost",
  },
  REORDER_OPTIMAL: reorderLevels,
  REORDER_COST: reorderLevels,
  REPLAY: replay,
  MPC_REPLAY: replay,
};
