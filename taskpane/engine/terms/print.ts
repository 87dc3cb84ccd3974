import { NAMESPACE } from "../../../workbook/formula/spelling";
import { addressOf, type Operator, type Term, type Value } from "./term";

/** The address of each term that already stands on the sheet. */
export type Places = Pick<ReadonlyMap<Term, string>, "get">;

/** Excel refuses a formula with a longer text between one pair of quotes. */
const LONGEST_TEXT = 255;

const BINDING: Partial<Record<Operator, number>> = { "&": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 4 };

/** The formula that works a term out, without its "=". Parts that have a place are referred to, not repeated. */
export function printTerm(term: Term, places: Places): string {
  const print = (part: Term) => printTerm(part, places);
  const place = places.get(term);
  if (place) return place;
  switch (term.kind) {
    case "omitted":
      return "";
    case "given":
      if (term.origin) return addressOf(term.origin);
      if (term.cells.length === 1 && term.cells[0].length === 1) return printValue(term.cells[0][0]);
      return `{${term.cells.map((row) => row.map(printValue).join(",")).join(";")}}`;
    case "operation": {
      const binding = BINDING[term.operator] ?? 0;
      const side = (part: Term, least: number) =>
        part.kind === "operation" && !places.get(part) && (BINDING[part.operator] ?? 0) < least
          ? `(${print(part)})`
          : print(part);
      return side(term.args[0], binding) + term.operator + side(term.args[1], binding + 1);
    }
    case "call":
      return `${NAMESPACE}.${term.id}(${term.args.map(print).join(",")})`;
    case "built-in":
      return `${term.name}(${term.args.map(print).join(",")})`;
    case "table":
      throw new RangeError(`The table of ${term.headers.join(", ")} has no place on the sheet.`);
  }
}

function printValue(value: Value): string {
  if (typeof value === "object") return "#N/A";
  if (typeof value !== "string") return String(value).toUpperCase();
  const pieces = value.match(new RegExp(`[^]{1,${LONGEST_TEXT}}`, "g")) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}
