import { showNumber } from "../../src/shared/input-error";

/** In lower case, without accents, and with single spaces. */
export const plainText = (text: string): string =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/\s+/g, " ").trim().toLowerCase();

/** A keyword without its case, accents, spacing and punctuation: "Total cost" and "TOTAL_COST" give the same key. */
export function keyword(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A row's name as the user gave it. A number stays a number, so that lookups into a result work. */
export type RowName = string | number;

export const isName = (cell: unknown): cell is RowName => typeof cell === "string" || typeof cell === "number";

/** Row names match trimmed and in any case. Punctuation counts: "A-1" and "A1" are different parts. */
export function nameKey(name: RowName): string {
  const text = String(name);
  if (/^[!-~]*$/.test(text)) return text.toLowerCase();
  return text.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

export const withoutZeros = (key: string): string => key.replace(/^0+(?=.)/, "");

/**
 * A function that gives the position of a name among `names`. One with no exact match may match the only one that
 * differs from it in leading zeros, which Excel drops from a code such as 00412.
 */
export function nameFinder(names: readonly RowName[]): (name: RowName) => number | undefined {
  const exact = new Map(names.map((name, position) => [nameKey(name), position]));
  const asWritten = new Map(names.map((name, position) => [name, position]));
  const isDistinct = exact.size === names.length;
  let loose: Map<string, number | undefined> | undefined;
  return (name) => {
    const position = (isDistinct ? asWritten.get(name) : undefined) ?? exact.get(nameKey(name));
    if (position !== undefined) return position;
    if (!loose) {
      loose = new Map();
      for (const [full, at] of exact) loose.set(withoutZeros(full), loose.has(withoutZeros(full)) ? undefined : at);
    }
    return loose.get(withoutZeros(nameKey(name)));
  };
}

/** The fewest letters to add, drop, change or swap to turn one text into the other. */
export function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, j) => j);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1])
        row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, last] = [last, row];
  }
  return last[to.length];
}

/** The right name that a misspelt one is nearest to. There must be at least one to choose from. */
export function nearest(misspelt: string, names: readonly string[]): string {
  const key = keyword(misspelt).slice(0, 40);
  const distances = names.map((name) => {
    const right = keyword(name).slice(0, 40);
    // A name that was only cut short is nearer than its missing letters suggest.
    return Math.min(editDistance(key, right), key.length > 2 && right.startsWith(key) ? 1.5 : Infinity);
  });
  return names[distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance)))];
}

/** "a, b or c". */
export function oneOf(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words[0];
}

/** The first few of some words, and a count of the rest. */
export const firstOf = (words: readonly string[], most: number): string => allOf(words.slice(0, most), words.length);

/** "a, b and c", or "a, b and 4 more" if they are the first of `count`. */
export function allOf(words: readonly string[], count = words.length): string {
  const all = count > words.length ? [...words, `${showNumber(count - words.length)} more`] : words;
  return all.length > 1 ? `${all.slice(0, -1).join(", ")} and ${all.at(-1)}` : all[0];
}
