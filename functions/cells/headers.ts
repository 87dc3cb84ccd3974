import type { Range, Value } from "./grid";
import { keyword } from "./names";

/** The headers that a table's column goes by. */
export interface Heading {
  readonly title: string;
  readonly synonyms?: readonly string[];
}

const ITEM = ["Item", "Part", "SKU", "Product", "Component", "Material", "Article"];
const withIds = (nouns: string[]): string[] =>
  nouns.flatMap((noun) => ["", " name", " code", " number", " no", " nr", " ID"].map((suffix) => noun + suffix));
const spreadOf = (noun: string): string[] =>
  ["SD", "std", "std dev", "stdev", "standard deviation", "deviation", "sigma"].flatMap((spread) => [
    `${noun} ${spread}`,
    `${spread} ${noun}`,
    `${spread} of ${noun}`,
  ]);
const holdingAt = (...parties: string[]): string[] =>
  parties.flatMap((party) => [
    `${party} holding`,
    `${party} holding cost`,
    `Holding ${party}`,
    `Holding cost ${party}`,
  ]);

/** Common synonyms by title, which hold in every table. */
const SYNONYMS: Record<string, readonly string[]> = {
  Item: [...withIds(ITEM), "Name"],
  Product: [...withIds(ITEM), "Name"],
  Component: [...withIds(ITEM), "Name"],
  Stage: [...withIds(["Stage", "Node", "Location", "Site", "Facility", ...ITEM]), "Name"],
  Supplier: [...withIds(["Supplier", "Vendor"]), "Name", ...withIds(ITEM)],
  Holding: ["Holding cost", "Holding costs", "Unit holding cost", "Carrying cost", "Inventory holding cost"],
  "Vendor holding": holdingAt("Vendor", "Supplier"),
  "Buyer holding": holdingAt("Buyer", "Customer"),
  Demand: ["Demand rate", "Demand mean", "Usage", "Sales", "Forecast", "Consumption"],
  "Demand SD": [...spreadOf("Demand"), "SD", "Std dev", "Stdev", "Standard deviation", "Sigma"],
  "Lead time": ["LT", "Lead", "Lead time mean", "Delivery time", "Processing time", "Stage time"],
  "Lead time SD": [...spreadOf("Lead time"), ...spreadOf("LT")],
  "Per unit": ["Qty per", "Quantity per", "Qty per unit", "Quantity per unit", "Units", "Per product", "Qty"],
  "Reorder point": ["ROP", "Reorder level"],
  Volume: ["Unit volume", "Cube"],
  From: ["Source", "Origin", "From stage", "Source stage", "Upstream", "Supplier"],
  To: ["Destination", "Dest", "Target", "To stage", "Destination stage", "Downstream", "Customer"],
  Units: ["Qty", "Quantity", "Per unit", "Qty per", "Quantity per"],
  "Max service time": ["Maximum service time"],
};

export type TimeUnit = "day" | "week" | "month" | "year";

const TIME_UNITS: [TimeUnit, RegExp][] = [
  ["day", /\b(days?|daily)\b|[([/] ?d\b/],
  ["week", /\b(weeks?|weekly|wks?)\b/],
  ["month", /\b(months?|monthly|mo|mths?)\b/],
  ["year", /\b(years?|yearly|annual|annum|yrs?|p\.a)\b/],
];
const wordsOf = (header: string): string =>
  header
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/_/g, " ")
    .toLowerCase();

/** The unit of time that a header names, as in "Lead time (days)" or "Weekly demand". */
export function timeUnitOf(header: string): TimeUnit | undefined {
  return TIME_UNITS.find(([, pattern]) => pattern.test(wordsOf(header)))?.[0];
}

const QUALIFIER = /^(annual|yearly|monthly|weekly|daily|average|avg|mean)$/;
const UNIT = /^(per|in|a|units?|pcs|each|(day|week|wk|month|year|yr|period|hour)s?|usd|eur|gbp|kg|m3|m³|cbm)$/;

/** A header's keys, most literal first: whole, without brackets, then without units and qualifiers. */
function keysOf(header: string): string[] {
  const unbracketed = header.replace(/\([^)]*\)|\[[^\]]*\]|\{[^}]*\}/g, " ");
  const words = wordsOf(unbracketed)
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
  const keys = [keyword(header), keyword(unbracketed)];
  while (words.length > 1 && QUALIFIER.test(words[0])) words.shift();
  for (; words.length > 0; words.pop()) {
    keys.push(keyword(words.join("")));
    if (!UNIT.test(words[words.length - 1])) break;
  }
  return keys;
}

/** For each heading, the positions of the cells that suit it best: none if it is missing, several if they tie. */
export type HeaderMatch = number[][];

/** A function that matches a row of cells to the headings. A title outranks a synonym, and a cell suits one heading. */
export function headerMatcher(headings: readonly Heading[]): (row: readonly Value[]) => HeaderMatch {
  const known = new Map<string, { heading: number; rank: number }>();
  headings.forEach(({ title, synonyms = [] }, heading) => {
    for (const synonym of [...synonyms, ...(SYNONYMS[title] ?? [])])
      if (!known.has(keyword(synonym))) known.set(keyword(synonym), { heading, rank: 1 });
  });
  headings.forEach(({ title }, heading) => known.set(keyword(title), { heading, rank: 0 }));

  return (row) => {
    const best = headings.map(() => ({ rank: Infinity, positions: [] as number[] }));
    row.forEach((cell, position) => {
      if (typeof cell !== "string" || cell.length > 100) return;
      const match = known.get(keysOf(cell).find((key) => known.has(key)) ?? "");
      if (!match || match.rank > best[match.heading].rank) return;
      if (match.rank < best[match.heading].rank) best[match.heading] = { rank: match.rank, positions: [] };
      best[match.heading].positions.push(position);
    });
    return best.map(({ positions }) => positions);
  };
}

/** How many rows with text in them may stand above a header row. */
const MOST_TITLE_ROWS = 30;

/** The header row: the first of those near the top that match the most headings. Its index is -1 if none matches. */
export function findHeader(range: Range, headings: readonly Heading[]): { row: number; match: HeaderMatch } {
  const matchRow = headerMatcher(headings);
  let best = { row: -1, match: matchRow([]), found: 0 };
  for (let row = 0, tried = 0; row < range.length && tried <= MOST_TITLE_ROWS; row++) {
    if (!range[row].some((cell) => typeof cell === "string")) continue;
    tried++;
    const match = matchRow(range[row]);
    const found = match.filter((positions) => positions.length > 0).length;
    if (found > best.found) best = { row, match, found };
  }
  return best;
}
