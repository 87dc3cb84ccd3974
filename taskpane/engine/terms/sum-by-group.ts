/** Totals by group. SUMIF would read a group's name as a pattern, so on a sheet a matrix says which row is in which. */
import { builtIn, operate, type Grid, type Term, type Value } from "./term";

const operands = new WeakMap<Term, readonly Term[]>();

/** For each of `groups`, the sum of the `numbers` whose key is that group. All three are columns with no errors. */
export function sumByGroup(groups: Term, keys: Term, numbers: Term): Term {
  const term = builtIn("MMULT", operate(operate(groups, "=", builtIn("TRANSPOSE", keys)), "*", 1), numbers);
  operands.set(term, [groups, keys, numbers]);
  return term;
}

/** The three columns, if `sumByGroup` made the term. */
export const groupedIn = (term: Term): readonly Term[] | undefined => operands.get(term);

/** The same sums in one pass. A matrix of 400 suppliers by 5,000 items would hold the pane for a second. */
export function addUp([groups, keys, numbers]: readonly Grid[]): Grid {
  const keyOf = (value: Value) => (typeof value === "string" ? value.toLowerCase() : value);
  const sums = new Map<Value, number>();
  keys.forEach(([key], row) => sums.set(keyOf(key), (sums.get(keyOf(key)) ?? 0) + Number(numbers[row][0])));
  return groups.map(([group]) => [sums.get(keyOf(group)) ?? 0]);
}
