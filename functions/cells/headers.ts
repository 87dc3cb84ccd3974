import type { Range, Value } from "./grid";
import { formsOf, keysOfWords, wordsOf } from "./header-keys";
import { FALSE_FRIENDS, NAME_SYNONYMS, VALUE_SYNONYMS } from "./synonyms";

export { timeUnitOf, type TimeUnit } from "./durations";

/** The headers that a table's column goes by. */
export interface Heading {
  readonly title: string;
  readonly synonyms?: readonly string[];
}

/** A cell of a header row that could stand for a heading. The title has rank 0, and synonyms 1 or more. */
export interface Candidate {
  readonly position: number;
  readonly rank: number;
}

const LONGEST_HEADER = 100;

/** A description names a row only where no code or name does. */
const DESCRIPTION_RANK = 10;

const ranksByHeading = new Map<string, Map<string, number>>();

/** The rank of each key that a heading goes by. */
function ranksOf({ title, synonyms = [] }: Heading): Map<string, number> {
  const id = [title, ...synonyms].join("\n");
  const known = ranksByHeading.get(id);
  if (known) return known;
  const [first = [], ...later] = (NAME_SYNONYMS[title] ?? VALUE_SYNONYMS[title] ?? []).map((tier) => tier.split(", "));
  const ranks = new Map<string, number>();
  [[title], [...synonyms, ...first], ...later].forEach((tier, rank) => {
    for (const key of tier.flatMap((header) => keysOfWords(wordsOf(header)))) if (!ranks.has(key)) ranks.set(key, rank);
  });
  ranksByHeading.set(id, ranks);
  return ranks;
}

/** How well a header suits each heading, by the most literal of its keys that any of them knows. */
function rankHeader(header: string, headings: readonly Heading[], known: readonly Map<string, number>[]) {
  if (FALSE_FRIENDS.test(header)) return [];
  const { keys, stem } = formsOf(header);
  const key = keys.find((candidate) => known.some((ranks) => ranks.has(candidate)));
  if (key !== undefined) return known.map((ranks) => ranks.get(key));
  return known.map((ranks, heading) => {
    const rank = headings[heading].title in NAME_SYNONYMS ? ranks.get(stem.key) : undefined;
    return rank === undefined ? rank : Math.max(rank, 1) + (stem.form === "description" ? DESCRIPTION_RANK : 0);
  });
}

/** A function that lists, for each heading, the cells of a row that could stand for it, best first. A cell may suit several. */
export function candidateFinder(headings: readonly Heading[]): (row: readonly Value[]) => Candidate[][] {
  const known = headings.map(ranksOf);
  return (row) => {
    const candidates = headings.map((): Candidate[] => []);
    row.forEach((cell, position) => {
      if (typeof cell !== "string" || cell.length > LONGEST_HEADER) return;
      rankHeader(cell, headings, known).forEach((rank, heading) => {
        if (rank !== undefined) candidates[heading].push({ position, rank });
      });
    });
    return candidates.map((list) => list.sort((a, b) => a.rank - b.rank));
  };
}

/** For each heading, the positions of the cells that suit it best: none if it is missing, several if they tie. */
export type HeaderMatch = number[][];

/** Gives each cell to one heading, best rank first. So beside "Component", "Item" is a link's parent. */
export function assign(candidates: readonly (readonly Candidate[])[]): HeaderMatch {
  const match = candidates.map((): number[] => []);
  const taken = new Set<number>();
  const ranks = [...new Set(candidates.flat().map(({ rank }) => rank))].sort((a, b) => a - b);
  for (const best of ranks)
    candidates.forEach((list, heading) => {
      if (match[heading].length > 0) return;
      match[heading] = list.flatMap(({ position, rank }) => (rank === best && !taken.has(position) ? position : []));
      for (const position of match[heading]) taken.add(position);
    });
  return match;
}

/** A function that matches a row of cells to the headings. A title outranks a synonym, and a cell suits one heading. */
export function headerMatcher(headings: readonly Heading[]): (row: readonly Value[]) => HeaderMatch {
  const candidatesIn = candidateFinder(headings);
  return (row) => assign(candidatesIn(row));
}

/** How many rows with text in them may stand above a header row. */
export const MOST_TITLE_ROWS = 30;

/** The header row: the first of those near the top that match the most headings. Its index is -1 if none matches. */
export function findHeader(range: Range, headings: readonly Heading[]): { row: number; match: HeaderMatch } {
  const matchRow = headerMatcher(headings);
  let best = { row: -1, match: matchRow([]), found: 0 };
  for (let row = 0, tried = 0; row < range.length && tried <= MOST_TITLE_ROWS; row++) {
    const texts = range[row].filter((cell) => typeof cell === "string").length;
    if (texts > 0) tried++;
    if (texts <= best.found) continue;
    const match = matchRow(range[row]);
    const found = match.filter((positions) => positions.length > 0).length;
    if (found > best.found) best = { row, match, found };
    if (found === headings.length) break;
  }
  return best;
}
