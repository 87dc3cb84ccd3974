import { argumentNames, type Reader } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import { showAddress, builtIn, call, given, OMITTED } from "../terms/term";
import type { Analysis, Input, Wizard } from "../description";
import { analysesOf, inputsOf, ITEM_NAME, ITEMS, type Draft } from "../draft/draft";
import { isFitted } from "../draft/slots";
import { mistakeKey, type ItemList, type Problem, type Resolved } from "./problem";
import { resolveEntry } from "./resolve-entry";
import { filterLines, resolveFit } from "./resolve-fit";
import { columnIn, columnsAsInputs, resolveTable } from "./resolve-table";
import { rowsOf, type Rows } from "./rows";

/** The name of the input that fills an argument, or null if the analysis leaves it out. */
export function inputFor(analysis: Pick<Analysis, "args">, argument: string): string | null {
  return analysis.args?.[argument] === undefined ? argument : analysis.args[argument];
}

/** The first argument, of any of the wizard's functions, that an input fills. */
export function argumentOf(wizard: Wizard, name: string): { id: string; argument: string } | undefined {
  const computed = inputsOf(wizard).flatMap((input) => (input.kind === "computed" ? { call: input.call } : []));
  return [...analysesOf(wizard), ...computed]
    .flatMap((user) => Object.keys(specOf(user.call).inputs).map((argument) => ({ user, id: user.call, argument })))
    .find(({ user, argument }) => inputFor("args" in user ? user : {}, argument) === name);
}

export function itemRowsOf(draft: Draft): Rows | undefined {
  const selection = draft.selections[ITEMS];
  return selection && rowsOf(selection, columnIn(draft.entries[ITEM_NAME.name]));
}

/** Reads a draft. It is quick, so that the form can show mistakes at each keystroke. */
export function resolve(wizard: Wizard, draft: Draft): Problem {
  const { period } = draft;
  const rows = itemRowsOf(draft);
  const items = rows && !rows.mistake ? itemListOf(rows, draft) : undefined;
  const inputs: Record<string, Resolved> = {};

  function resolveInput(input: Input): Resolved {
    if (input.kind === "table") return resolveTable(input, draft);
    const { name: key, label } = input;
    if (input.kind === "computed") {
      const args = argumentNames(specOf(input.call)).map((name) => inputs[name] as Resolved | undefined);
      const term = call(input.call, ...args.map((arg) => arg?.term ?? OMITTED));
      const lines = [{ label, term, measure: { format: "text" as const }, unit: "", shape: "text" as const }];
      return { label, term, lines, variables: [], mistakes: {} };
    }
    const columns = rows && items && { rows, chosen: items.chosen };
    const setting = { key, input, entry: draft.entries[key], period, columns, reader: readerOf(wizard, key) };
    return isFitted(setting.entry.form) ? resolveFit(setting, draft.selections[key], items) : resolveEntry(setting);
  }

  for (const input of inputsOf(wizard)) {
    inputs[input.name] = resolveInput(input);
    if (input.kind === "table") Object.assign(inputs, columnsAsInputs(input, inputs[input.name]));
  }
  // An input with a mistake may yet come from the list, and has its own message.
  const varies =
    Object.values(inputs).some(({ forAll }) => forAll) ||
    Object.keys(planMistakes(wizard, { period, inputs })).length > 0;
  const mistake =
    rows?.mistake ?? (items && !varies ? "No input comes from the list yet. Choose its columns below." : undefined);
  if (mistake)
    inputs[ITEMS] = {
      label: "Items",
      term: OMITTED,
      lines: [],
      variables: [],
      mistakes: { [mistakeKey(ITEMS)]: mistake },
    };
  return { period, inputs, items };
}

function readerOf(wizard: Wizard, name: string): Reader<unknown> | undefined {
  const filled = argumentOf(wizard, name);
  const reader = filled && specOf(filled.id).inputs[filled.argument];
  return reader && "read" in reader ? reader : undefined;
}

function itemListOf(rows: Rows, draft: Draft): ItemList {
  const count = rows.kept.length;
  const position = Math.min(draft.item, count);
  const nameColumn = columnIn(draft.entries[ITEM_NAME.name]);
  const { origin } = rows.selection;
  return {
    count,
    unfiltered: rows.selection.cells.length,
    names: nameColumn === undefined ? builtIn("SEQUENCE", given(count)) : rows.columnWithBlanks(nameColumn, true),
    position,
    chosen: given(position),
    address: origin && showAddress(origin),
    lines: filterLines(rows),
  };
}

/** The mistakes in these inputs, by `mistakeKey`. */
export function mistakesIn(problem: Problem, inputs: readonly { name: string }[]): Record<string, string> {
  return Object.assign({}, ...inputs.map(({ name }) => problem.inputs[name]?.mistakes));
}

/** The mistakes that stand in the way of the plan. */
export function planMistakes(wizard: Wizard, problem: Problem): Record<string, string> {
  return mistakesIn(problem, [{ name: ITEMS }, ...wizard.sections.flatMap(({ inputs }) => inputs)]);
}
