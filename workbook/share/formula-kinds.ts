import { tokenize } from "../formula/tokenize";
import type { Names } from "./names";
import { mentionsSpill } from "./spills";

/** What the copy needs to know about a formula. */
export interface FormulaKind {
  readonly needsAddin: boolean;
  readonly usesSpill: boolean;
  /** It calls the add-in as a user types it. Excel stores another spelling once it has calculated the call. */
  readonly isUnbound: boolean;
}

/** A number, or the row of a cell's address. */
const NUMBER_OR_ROW = /(^|[^\w.])(\$?[A-Z]{1,3}\$?)?\d[\d.]*\b/g;
const MOST_REMEMBERED = 10_000;

/** Tells the kind of each formula of a sheet. Formulas that differ only in their numbers and rows are split once. */
export function kindFinder(names: Names, sheet: string): (formula: string) => FormulaKind {
  const known = new Map<string, FormulaKind>();
  return (formula) => {
    // A sheet's name may look like an address, and decides what a defined name means.
    const key = names.someNeedAddin && formula.includes("!") ? formula : formula.replace(NUMBER_OR_ROW, "$1$2\0");
    let kind = known.get(key);
    if (kind) return kind;
    const tokens = tokenize(formula);
    kind = {
      needsAddin: names.needsAddin(tokens, sheet),
      usesSpill: mentionsSpill(tokens),
      isUnbound: tokens.some((token) => !/^_xl/i.test(token.text) && names.isOurs(token, sheet)),
    };
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(key, kind);
    return kind;
  };
}
