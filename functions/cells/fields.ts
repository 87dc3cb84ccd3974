import { InputError } from "../../src/shared/input-error";
import { checkLimit, isBlank, refuse, showValue, toRange } from "./grid";
import { keyword, nearest } from "./names";
import { meansNone } from "./readers";
import type { Arguments, Spec } from "./spec";

/** The columns of a result. A report has a header row and, with lines, a Total row. */
export interface Selection {
  readonly names: readonly string[];
  readonly isReport: boolean;
}

const MOST_FIELDS = 200;

/** Every field of a function, in the order of `"all"`. */
export function fieldNames({ fields, lineFields }: Spec): string[] {
  return [...new Set([...Object.keys(lineFields ?? {}), ...Object.keys(fields ?? {}), "notes"])];
}

/** A report's header for a field: "Total cost" for `total_cost`. */
export function headerOf(name: string): string {
  return name
    .replaceAll("_", " ")
    .replace(/\bsd\b/, "SD")
    .replace(/^./, (first) => first.toUpperCase());
}

/** The fields that a report shows for a call, of those in `names`. */
function shownFor(spec: Spec, args: Arguments, names: readonly string[]): string[] {
  const isGiven = (name: string): boolean => toRange(args[name]).some((row) => !row.every(meansNone));
  return names.filter((name) => (spec.lineFields?.[name] ?? spec.fields?.[name])?.shownWith?.some(isGiven) ?? true);
}

const keywords = new WeakMap<Spec, Map<string, string>>();

/** A function's field names by their keywords, worked out once for all of its calls. */
function keywordsOf(spec: Spec): Map<string, string> {
  if (!keywords.has(spec)) keywords.set(spec, new Map(fieldNames(spec).map((name) => [keyword(name), name])));
  return keywords.get(spec)!;
}

/** Reads a call's `fields` argument. */
export function selectFields(spec: Spec, args: Arguments): Selection {
  const asked = toRange(args.fields)
    .flat()
    .filter((cell) => !isBlank(cell))
    .flatMap((cell) => {
      if (typeof cell === "string") return cell.split(/[,;\n]/).filter((name) => name.trim() !== "");
      throw refuse("fields", cell, `"all", field names or left empty; optional inputs come after it`);
    });
  checkLimit("fields", asked.length, MOST_FIELDS, "names");

  const byKeyword = keywordsOf(spec);
  const all = [...byKeyword.values()];
  if (asked.length === 0)
    return { names: shownFor(spec, args, spec.report ? [...spec.report, "notes"] : all), isReport: true };
  if (asked.length === 1 && keyword(asked[0]) === "all") return { names: shownFor(spec, args, all), isReport: true };
  const names = asked.map((text) => {
    const name = byKeyword.get(keyword(text));
    if (name) return name;
    const found = showValue(text.trim());
    throw new InputError(`fields has ${found}, but ${spec.id} has no such field. Did you mean ${nearest(text, all)}?`);
  });
  return { names, isReport: false };
}
