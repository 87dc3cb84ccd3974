/** The SUPPLY functions as their declarations describe them. */
import type { Spec } from "./cells";
import { headerOf } from "./cells/fields";
import { FAMILIES } from "./families";

const SPECS = new Map(FAMILIES.flatMap(({ specs }) => specs.map((spec) => [spec.id, spec] as const)));

export function isFunction(id: string): boolean {
  return SPECS.has(id);
}

export function specOf(id: string): Spec {
  const spec = SPECS.get(id);
  if (!spec) throw new RangeError(`There is no function SUPPLY.${id}.`);
  return spec;
}

/** "Dispatch cost" for `dispatchCost`. */
export function argumentLabel(name: string): string {
  return headerOf(name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));
}
