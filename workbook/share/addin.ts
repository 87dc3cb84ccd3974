import { functionId, storedPrefix } from "../formula/spelling";
import type { Token } from "../formula/tokenize";
import type { Parts, Relationship } from "../parts";
import { attribute, descendants } from "../xml";

/** The add-in whose formulas are to be frozen. */
export interface Addin {
  namespace: string;
  /** The Id in its manifest. It finds the add-in's part in a workbook that has shown the pane but called nothing. */
  id?: string;
  /**
   * The ids of its functions, or some of them. A file spells `SUPPLY.CHAIN_RISK` and `SUPPLY_CHAIN.RISK` alike, so
   * without these an add-in whose namespace only starts with this one is taken for this one.
   */
  functionIds?: readonly string[];
}

/** Whether a token of a formula is one of the add-in's functions. */
export type IsOurs = (token: Token) => boolean;

/**
 * Removes the parts that make Excel ask for the add-in, and leaves those of other add-ins.
 * Returns the test for its functions, since the other add-ins' parts say which names are theirs.
 */
export function removeAddin(parts: Parts, workbookPath: string, addin: Addin): IsOurs {
  const others = new Set<string>();
  /** Returns the ids of the links removed. */
  const removeFrom = (source: string) =>
    parts.relationships(source, "webextension").flatMap((link) => {
      if (!parts.has(link.target)) return [];
      const { manifestIds, names } = describe(parts, link);
      if (isAddin(addin, manifestIds, names)) {
        parts.remove(link);
        return link.id;
      }
      for (const name of names) others.add(name);
      return [];
    });

  for (const source of ["", workbookPath]) {
    removeFrom(source);
    for (const link of parts.relationships(source, "webextensiontaskpanes")) {
      const removed = removeFrom(link.target);
      if (removed.length === 0) continue;
      const panes = parts.root(link.target).children;
      const ours = panes.filter((pane) =>
        descendants(pane, "webextensionref").some((ref) => removed.includes(attribute(ref, ":id") ?? "")),
      );
      for (const pane of ours) parts.xml(link.target).remove(pane);
      if (ours.length === panes.length) parts.remove(link);
    }
  }

  const prefix = storedPrefix(addin.namespace);
  return ({ kind, text, prefix: { length } }) => {
    if (kind !== "function" && kind !== "name") return false;
    // A function handed to MAP or BYROW stands without brackets.
    const name = text
      .slice(length)
      .toUpperCase()
      .replace(/^_XLETA\./, "");
    const isSpeltSo = kind === "function" ? functionId(name, addin.namespace) !== undefined : name.startsWith(prefix);
    return isSpeltSo && !others.has(name);
  };
}

function describe(parts: Parts, { target }: Relationship): { manifestIds: string[]; names: string[] } {
  const root = parts.root(target);
  return {
    manifestIds: descendants(root, "reference").map((reference) => attribute(reference, "id") ?? ""),
    names: descendants(root, "customFunctionIds").map((name) => parts.xml(target).text(name).trim().toUpperCase()),
  };
}

function isAddin({ namespace, id, functionIds }: Addin, manifestIds: string[], names: string[]): boolean {
  if (id && manifestIds.some((found) => found.toLowerCase().includes(id.toLowerCase()))) return true;
  const ids = names.flatMap((name) => functionId(name, namespace) ?? []);
  return functionIds ? ids.some((found) => functionIds.includes(found)) : ids.length > 0;
}
