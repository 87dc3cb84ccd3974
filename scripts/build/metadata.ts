import { parseTree, type IFunction } from "custom-functions-metadata";
import { helpPathOf } from "../../functions/catalog";
import { parametersOf, type Spec } from "../../functions/cells";
import { DEVELOPMENT_URL } from "../../cli/development-url";
import { wrapperOf } from "./wrappers";

/** Excel's limit for a tooltip. */
const LONGEST_HELP = 254;

function faultsOf(spec: Spec, specs: readonly Spec[]): string[] {
  const parameters = parametersOf(spec);
  const faults = [{ name: "the function", help: spec.about }, ...parameters]
    .filter(({ help }) => !help || help.length > LONGEST_HELP || /[\n@]|\*\//.test(help))
    .map(({ name }) => `${spec.id}: ${name} needs one line of help, of 1 to ${LONGEST_HELP} characters, without @.`);
  if (specs.some((other) => other !== spec && other.id === spec.id)) faults.push(`${spec.id} is declared twice.`);
  if (parameters.some(({ optional }, at) => !optional && parameters[at - 1]?.optional))
    faults.push(`${spec.id} has a required argument after an optional one.`);
  return faults;
}

/** Runs Microsoft's generator over the wrappers. It misses repeated ids and long tooltips, so those are checked here. */
export function generateMetadata(specs: readonly Spec[]): IFunction[] {
  const source = specs.map((spec) => wrapperOf(spec, { cells: "any[][]", grid: "any[][]" })).join("\n");
  const { functions, extras } = parseTree(source, "wrappers.ts");
  const faults = [...specs.flatMap((spec) => faultsOf(spec, specs)), ...extras.flatMap(({ errors }) => errors)];
  if (faults.length > 0) throw new Error(`The function metadata is wrong:\n${faults.join("\n")}`);
  return functions.map((found) => ({
    ...found,
    helpUrl: DEVELOPMENT_URL + helpPathOf(found.id),
    options: { ...found.options, cancelable: true },
  }));
}

/** The text of functions.json. Without the second flag, one error cell would stop a whole call from being made. */
export function functionsJson(functions: readonly IFunction[]): string {
  return JSON.stringify({ allowCustomDataForDataTypeAny: true, allowErrorForDataTypeAny: true, functions }, null, 2);
}
