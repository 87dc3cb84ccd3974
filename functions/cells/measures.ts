// What an input measures, told from its name, so that every argument and column is checked without being declared twice.

export interface Measure {
  readonly of: "money" | "quantity" | "duration";
  /** Whether it is normal for some rows to have none, as with stock on hand or a pack size. */
  readonly isSparse: boolean;
}

/** The first that matches a name decides. */
const MEASURES: [Measure["of"] | undefined, RegExp][] = [
  ["quantity", /^production rate$/],
  [undefined, /\b(rate|share|service level|discount|factor|date)\b/],
  ["duration", /\b(lead|delay|service time|review|intervals?)\b/],
  ["money", /\b(costs?|holding|prices?|penalty|bonus|investment|saving|charge|budget|salvage)\b/],
  ["quantity", /\b(demand|volume|qty|quantity|units?|hand|order|reorder|pack|level|commitment|min|max|capacity)\b/],
];
const SPARSE =
  /\b(sd|service time|review|(fixed|buyer) lead|saving|salvage|budget|charge|truck|on|pack|minimum)\b|^m(in|ax)$/;

const known = new Map<string, Measure | undefined>();

/** The measure of an argument such as `leadTime` or a column such as "Unit cost". A share or a name has none. */
export function measureOf(name: string): Measure | undefined {
  if (known.has(name)) return known.get(name);
  const words = name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  const of = MEASURES.find(([, pattern]) => pattern.test(words))?.[0];
  const measure = of && { of, isSparse: SPARSE.test(words) };
  known.set(name, measure);
  return measure;
}

/** The words for a single piece, as the alternatives of a pattern. */
export const PIECE_WORDS =
  "ea|each|pcs?|pce|pieces?|pièces?|nos|units?|unités?|st|stk|stck|stück|un|uds?|unidad(?:es)?|pzas?";
