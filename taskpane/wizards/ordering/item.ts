/** What there is to say about one line of the order plan. */
import { counted, nameKey } from "../../../functions/cells";
import type { Answer, Row, Sentences } from "../../engine/description";
import { DURATION, sayValue, UNITS, UNITS_PER_PERIOD } from "../../engine/measures";
import { countIn, type Period } from "../../engine/time";

export const RUNS_OUT = "runs out before delivery";

/** A shorter time than this is said in days. */
const FEW_DAYS = 21;

/** "4 days", "3.5 weeks" or "17 months". */
export function sayTime(periods: number, period: Period): string {
  const days = period === "period" ? NaN : periods * countIn("day", period);
  if (days > 0 && days < 0.5) return "less than a day";
  if (days < FEW_DAYS || period === "day") return counted(Math.round(days), "day");
  return sayValue(Number(periods.toFixed(1)), DURATION, period);
}

/** The item's row of the items table. */
export function termsOf(answer: Answer, { item }: Row): Row {
  const key = nameKey(String(item));
  return answer.rows("items").find((row) => nameKey(String(row.Item)) === key) ?? {};
}

/** Why the item gets its order, or none. */
export function reasonsFor(answer: Answer, line: Row): Sentences {
  const { status, order_qty: quantity, reorder_point: point, short_before_delivery: short, forecast } = line;
  if (!status) return ["It has no sales, so nothing is ordered."];
  if (status === "dead" && !quantity) return ["It has stopped selling, so nothing is ordered."];
  const units = (value: unknown) => answer.sayAs(Number(value), UNITS);
  const terms = termsOf(answer, line);
  const position = Number(terms["On hand"] ?? 0) + Number(terms["On order"] ?? 0);
  // Text such as "1.400" is the function's to read.
  const isKnown = [terms["On hand"], terms["On order"]].every((cell) => !cell || typeof cell === "number");
  const stock = `Stock on hand and on order${isKnown ? ` (${units(position)})` : ""}`;
  const isCut = /budget/.test(String(line.notes));
  return [
    Number(quantity) > 0
      ? `${stock} is below the reorder point of ${units(point)}, so order ${units(quantity)}.`
      : !isCut &&
        Number(point) > 0 &&
        (isKnown && position < Number(point)
          ? `${stock} is enough for now, though the reorder point is ${units(point)}.`
          : `${stock} is not below the reorder point of ${units(point)}, so no order is due.`),
    !quantity && !isCut && !(Number(point) > 0) && "No order is due.",
    status === RUNS_OUT &&
      Number(short) >= 0.5 &&
      `Expect to be about ${units(Math.round(Number(short)))} short before a delivery can arrive.`,
    Number(quantity) > 0 &&
      isKnown &&
      !isCut &&
      !/^back/i.test(String(answer.cells("unmet")[0][0])) &&
      Number(short) > 0 &&
      position + Number(quantity) < Number(point) - 1 &&
      "Lost sales are not made up, so the order need only last from its arrival to the next delivery.",
    status === "surplus" && `That is far too much for sales of ${answer.sayAs(forecast, UNITS_PER_PERIOD)}.`,
  ];
}
