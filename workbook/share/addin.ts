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
   * these tell this add-in's part from that of one whose namespace only starts alike. Where no part has one of them,
   * a part with only this namespace's functions is taken to come from a newer release.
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
  const sources = ["", workbookPath].flatMap((source) => [
    source,
    ...parts.relationships(source, "webextensiontaskpanes").map(({ target }) => target),
  ]);
  const hasKnownPart = sources
    .flatMap((source) => parts.relationships(source, "webextension"))
    .some((link) => parts.has(link.target) && isAddin(addin, describe(parts, link)));
  const isNewer = (names: string[]): boolean =>
    !hasKnownPart && names.length > 0 && names.every((name) => functionId(name, addin.namespace));
  /** Returns the ids of the links removed. */
  const removeFrom = (source: string) =>
    parts.relationships(source, "webextension").flatMap((link) => {
      if (!parts.has(link.target)) return [];
      const part = describe(parts, link);
      if (isAddin(addin, part) || isNewer(part.names)) {
        parts.remove(link);
        return link.id;
      }
      for (const name of part.names) others.add(name);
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

/** What an add-in's part says of it. */
interface AddinPart {
  manifestIds: string[];
  names: string[];
}

function describe(parts: Parts, { target }: Relationship): AddinPart {
  const root = parts.root(target);
  return {
    manifestIds: descendants(root, "reference").map((reference) => attribute(reference, "id") ?? ""),
    names: descendants(root, "customFunctionIds").map((name) => parts.xml(target).text(name).trim().toUpperCase()),
  };
}

function isAddin({ namespace, id, functionIds }: Addin, { manifestIds, names }: AddinPart): boolean {
  if (id && manifestIds.some((found) => found.toLowerCase().includes(id.toLowerCase()))) return true;
  const ids = names.flatMap((name) => functionId(name, namespace) ?? []);
  return functionIds ? ids.some((found) => functionIds.includes(found)) : ids.length > 0;
}
