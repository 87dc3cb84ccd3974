import { tokenize } from "./tokenize";

export const NAMESPACE = "SUPPLY";

/** What a file puts before a custom function's id: `_xldudf_SUPPLY_`, in capitals. */
export function storedPrefix(namespace: string): string {
  return `_XLDUDF_${namespace.toUpperCase().replaceAll(".", "_")}_`;
}

/**
 * The id of a custom function, from its name as typed (`SUPPLY.HUB_MINMAX`) or as a file stores it
 * (`_xldudf_SUPPLY_HUB_MINMAX`). Excel can give back either. Undefined for any other function.
 */
export function functionId(name: string, namespace = NAMESPACE): string | undefined {
  const capitals = name.toUpperCase();
  const prefix = [`${namespace.toUpperCase()}.`, storedPrefix(namespace)].find((start) => capitals.startsWith(start));
  return (prefix && capitals.slice(prefix.length)) || undefined;
}

/** The ids of the SUPPLY functions that a formula calls, in the order they are written. */
export function calledIds(formula: string, namespace = NAMESPACE): string[] {
  return tokenize(formula).flatMap(({ kind, text }) => (kind === "function" && functionId(text, namespace)) || []);
}

/** A formula with each custom function of the namespace spelt as a user types it. */
export function respell(formula: string, namespace = NAMESPACE): string {
  return tokenize(formula)
    .map(({ kind, text }) => {
      const id = kind === "function" && functionId(text, namespace);
      return id ? `${namespace}.${id}` : text;
    })
    .join("");
}

/** A built-in function's name in capitals, without the `_xlfn.` that files put before the later ones. */
export function builtInName(name: string): string {
  return name.toUpperCase().replace(/^(?:_XLFN\.|_XLWS\.)+/, "");
}
