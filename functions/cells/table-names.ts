// The names of a table's rows: which are missing, and which stand on several lines.
import { InputError } from "../../src/shared/input-error";
import { showName, type Value } from "./grid";
import { isName, nameKey } from "./names";
import { amountsOf } from "./sums";
import type { Account } from "./table-notes";

/** By their places among the items. */
interface Names {
  /** For a name on several lines: its later lines, under the first, and an empty list under each of those. */
  readonly repeats: ReadonlyMap<number, readonly number[]>;
  /** The cells that are no name. */
  readonly nameless: ReadonlyMap<number, Value>;
}

const ALL_DISTINCT: Names = { repeats: new Map(), nameless: new Map() };

/** Refuses a repeated name, unless its lines differ only in the quantity in column `added`. */
export function checkNames({ name, columns, values, unnamed }: Account, added: number): Names {
  if (unnamed) return ALL_DISTINCT;
  const { cells } = values[0]!;
  const keys = new Set<string>();
  for (const cell of cells) if (isName(cell) && cell !== 0) keys.add(nameKey(cell));
  if (keys.size === cells.length) return ALL_DISTINCT;

  // Among names in words, a 0 is how desktop Excel delivers a missing one.
  const numbered = cells.length === 1 || cells.some((cell) => typeof cell === "number" && cell !== 0);
  const differsIn = (first: number, later: number): number =>
    values.findIndex((column, index) => {
      if (!column || index === 0 || index === added) return false;
      const pair = [column.cells[first], column.cells[later]];
      const [one, other] = amountsOf(pair);
      return one !== other || (one === 0 && nameKey(String(pair[0] || 0)) !== nameKey(String(pair[1] || 0)));
    });

  const repeats = new Map<number, number[]>();
  const nameless = new Map<number, Value>();
  const firstLines = new Map<string, number>();
  cells.forEach((given, at) => {
    const cell = given === 0 && !numbered ? null : given;
    if (!isName(cell)) return void nameless.set(at, cell);
    const key = nameKey(cell);
    const first = firstLines.get(key);
    if (first === undefined) return void firstLines.set(key, at);
    const repeated = `${name}: ${columns[0].title} ${showName(cell)} is repeated`;
    if (!values[added]) throw new InputError(`${repeated}, but each row must have its own name.`);
    const differing = differsIn(first, at);
    if (differing >= 0)
      throw new InputError(
        `${repeated} with another ${columns[differing].title}, but its lines may differ only in ${columns[added].title}.`,
      );
    repeats.set(first, [...(repeats.get(first) ?? []), at]).set(at, []);
  });
  return { repeats, nameless };
}
