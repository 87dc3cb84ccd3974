// The SUPPLY functions by id.
import { argumentNames, plan, type Cells, type Grid, type Spec } from "./cells";
import { headerOf } from "./cells/fields";
import { FAMILIES } from "./families";

export const SPECS: readonly Spec[] = FAMILIES.flatMap(({ specs }) => specs);

const BY_ID = new Map(SPECS.map((spec) => [spec.id, { spec, names: argumentNames(spec) }]));

function entryOf(id: string): { spec: Spec; names: readonly string[] } {
  const entry = BY_ID.get(id);
  if (!entry) throw new RangeError(`There is no function SUPPLY.${id}.`);
  return entry;
}

export function isFunction(id: string): boolean {
  return BY_ID.has(id);
}

export function specOf(id: string): Spec {
  return entryOf(id).spec;
}

/** Runs a function on its arguments, in the order of a formula. */
export function call(id: string, args: readonly Cells[]): Grid {
  const { spec, names } = entryOf(id);
  return plan(spec, Object.fromEntries(names.map((name, at) => [name, args[at]])));
}

/** A function's help page, from the add-in's own address. */
export function helpPathOf(id: string): string {
  return `help/${id}.html`;
}

/** "Dispatch cost" for `dispatchCost`. */
export function argumentLabel(name: string): string {
  return headerOf(name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));
}
