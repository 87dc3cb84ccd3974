import { readdirSync, readFileSync } from "node:fs";
import { parseTree, type IFunction } from "custom-functions-metadata";
import { argumentNames, type Spec } from "../../functions/cells";
import type { FunctionDoc } from "../../functions/runtime/function-doc";
import { DEVELOPMENT_URL, fromRoot } from "./paths";

const LONGEST_DESCRIPTION = 254;

/** The source of each file in functions/, by name. */
export function readFamilySources(): Record<string, string> {
  const files = readdirSync(fromRoot("functions")).filter((file) => file.endsWith(".ts"));
  return Object.fromEntries(files.map((file) => [file, readFileSync(fromRoot("functions", file), "utf8")]));
}

/** The generator rejects type aliases, so it is shown what `Cells` and `Grid` are to Excel. */
function withoutAliases(source: string): string {
  return source.replace(/(:\s*|Promise<)(?:Cells|Grid)\b/g, "$1any[][]");
}

function faultsOf({ id, description, parameters }: IFunction, spec: Spec | undefined): string[] {
  if (!spec) return [`${id} is in no family of functions/families.ts.`];
  const faults: string[] = [];
  const [signature, declared] = [parameters.map(({ name }) => name).join(", "), argumentNames(spec).join(", ")];
  if (signature !== declared) faults.push(`${id} takes (${signature}), but its spec declares (${declared}).`);
  for (const { name, description: text } of [{ name: "the function", description }, ...parameters])
    if (!text || oneLine(text).length > LONGEST_DESCRIPTION)
      faults.push(`${id}: ${name} needs a description of 1 to ${LONGEST_DESCRIPTION} characters.`);
  for (const { name, type, dimensionality } of parameters)
    if (type !== "any" || dimensionality !== "matrix") faults.push(`${id}: ${name} must have the type Cells.`);
  return faults;
}

const oneLine = (text = ""): string => text.replace(/\s+/g, " ").trim();

/**
 * Runs Microsoft's generator over the sources, and returns the functions in the order of their specs. The generator
 * skips what it does not understand and misses repeats across files, so this throws unless its list, the specs and
 * the package's exports all agree.
 */
export function generateMetadata(
  sources: Record<string, string>,
  specs: readonly Spec[],
  exported: readonly string[],
): IFunction[] {
  const trees = Object.entries(sources).map(([file, source]) => parseTree(withoutAliases(source), file));
  const functions = trees.flatMap((tree) => tree.functions);
  const faults = trees.flatMap((tree) => tree.extras.flatMap((extra) => extra.errors));
  const specOf = (id: string): Spec | undefined => specs.find((spec) => spec.id === id);

  for (const id of new Set([...specs.map((spec) => spec.id), ...exported, ...functions.map((found) => found.id)])) {
    const found = functions.filter((candidate) => candidate.id === id);
    if (found.length !== 1) faults.push(`${id} has ${found.length} @customfunction declarations, but must have one.`);
    if (!exported.includes(id)) faults.push(`${id} is not exported from functions/index.ts.`);
    faults.push(...found.flatMap((declared) => faultsOf(declared, specOf(id))));
  }
  if (faults.length > 0) throw new Error(`The function metadata is wrong:\n${faults.join("\n")}`);

  return specs
    .flatMap((spec) => functions.filter(({ id }) => id === spec.id))
    .map((declared) => ({
      ...declared,
      description: oneLine(declared.description),
      helpUrl: DEVELOPMENT_URL + helpPathOf(declared.id),
      options: { ...declared.options, cancelable: true },
      parameters: declared.parameters.map((given) => ({ ...given, description: oneLine(given.description) })),
    }));
}

const helpPathOf = (id: string): string => `help/${id}.html`;

/** The text of functions.json. Without the second flag, one error cell would stop a whole call from being made. */
export function functionsJson(functions: readonly IFunction[]): string {
  return JSON.stringify({ allowCustomDataForDataTypeAny: true, allowErrorForDataTypeAny: true, functions }, null, 2);
}

export function toFunctionDoc({ id, description = "", parameters }: IFunction): FunctionDoc {
  return {
    id,
    description,
    helpPath: helpPathOf(id),
    parameters: parameters.map(({ name, description = "", optional = false }) => ({ name, description, optional })),
  };
}
