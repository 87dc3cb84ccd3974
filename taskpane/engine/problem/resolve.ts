import type { Reader, TableReader } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import { builtIn, given, OMITTED, operate } from "../terms/term";
import type { Analysis, Input, NumberInput, TableInput, Wizard } from "../description";
import { analysesOf, columnKey, HISTORY, historyInputOf, inputsOf, ITEMS, type Draft } from "../draft/draft";
import { examplesLeft, withoutTodaysExample } from "../draft/example";
import { forecastTargets } from "../draft/history";
import { usesAny } from "../draft/matching";
import { isFitted } from "../draft/slots";
import { decidersOf, wizardFor } from "../draft/ways";
import { describeExamples } from "./examples";
import { itemLocator, tableLocator } from "./locate";
import { leftOut, mistakeKey, type Problem, type Resolved } from "./problem";
import { resolveComputed, withoutChosenItem } from "./resolve-computed";
import { resolveEntry } from "./resolve-entry";
import { resolveFit } from "./resolve-fit";
import { resolveHistory, type Joined } from "./resolve-history";
import { namesIn, resolveItems, strangersIn } from "./resolve-items";
import { columnIn, columnsAsInputs, resolveTable, tableRows } from "./resolve-table";
import { unusedColumns } from "./unused";

/** The name of the input that fills an argument, or null if none does. */
export function inputFor(analysis: Pick<Analysis, "args">, argument: string): string | null {
  const { [argument]: filler = argument } = analysis.args ?? {};
  return typeof filler === "string" ? filler : null;
}

/** The first argument, of any of the wizard's functions, that an input fills. */
export function argumentOf(wizard: Wizard, name: string): { id: string; argument: string } | undefined {
  const computed = inputsOf(wizard).flatMap((input) => ("call" in input ? { call: input.call } : []));
  return [...analysesOf(wizard), ...computed]
    .flatMap((user) => Object.keys(specOf(user.call).inputs).map((argument) => ({ user, id: user.call, argument })))
    .find(({ user, argument }) => inputFor("args" in user ? user : {}, argument) === name);
}

/** Reads a draft. It is quick, so that the form can show mistakes at each keystroke. */
export function resolve(described: Wizard, entered: Draft): Problem {
  const draft = withoutTodaysExample(described, entered);
  const wizard = wizardFor(described, draft);
  const { period } = draft;
  const examples = examplesLeft(wizard, draft);
  const historyInput = historyInputOf(wizard);
  const fed = forecastTargets(wizard).filter(({ key }) => usesAny(draft.entries[key], "forecast"));
  const sales =
    historyInput &&
    resolveHistory(historyInput, draft, [...new Set(fed.flatMap(({ field }) => ["mean" as const, field]))]);
  const items = resolveItems(wizard, draft, sales);
  const joins: Joined[] = items.joined ? [items.joined] : [];
  const inputs: Record<string, Resolved> = {};

  function withSales(table: TableInput): Resolved {
    const keys = table.columns.map((column) => columnKey(table, column));
    const nameColumn = columnIn(draft.entries[keys[0]]);
    if (!sales || nameColumn === undefined || !fed.some(({ key }) => keys.includes(key)))
      return resolveTable(table, draft, examples);
    if (!sales.read) return leftOut(table.label);
    const names = namesIn(tableRows(table, draft), nameColumn);
    const joined = sales.read.join(names);
    joins.push(joined);
    const mistake = strangersIn(joined, names, sales);
    if (mistake) return leftOut(table.label, { [mistakeKey(table.name)]: mistake });
    return resolveTable(table, draft, examples, joined.forecast);
  }

  function resolveInput(input: Input): Resolved {
    const { name: key, label } = input;
    if (input.kind === "table") return { ...withSales(input), locate: tableLocator(input, draft) };
    if (input.kind === "computed") return resolveComputed(input, inputs, period, items.whole);
    if (input.kind === "history")
      return { ...(items.history ?? sales?.input ?? leftOut(label)), isExample: examples.includes(mistakeKey(key)) };
    const entry = draft.entries[key];
    // The history's own message says what is wrong.
    if (usesAny(entry, "forecast", "beside") && !items.joined) return leftOut(label);
    const reader = ("reader" in input && input.reader) || readerOf(wizard, key);
    const setting = { key, input, entry, period, examples, columns: items.columns, reader };
    if (isFitted(entry.form)) return resolveFit(setting, draft.selections[key], items.list);
    const resolved = { ...resolveEntry(setting), locate: itemLocator(input, draft, items.columns?.rows, items.joined) };
    // No formula can follow a choice that decides which formulas there are.
    if (decidersOf(wizard).includes(key)) return { ...resolved, lines: [] };
    return items.whole ? withoutChosenItem(resolved, items.whole) : resolved;
  }

  for (const input of inputsOf(wizard)) {
    inputs[input.name] = resolveInput(input);
    if (input.kind === "table") Object.assign(inputs, columnsAsInputs(input, inputs[input.name]));
  }
  for (const input of inputsOf(wizard)) if (input.kind === "number") inputs[input.name] = ifLeftOut(input, inputs);
  // An input with a mistake may yet come from the list, and has its own message.
  const varies =
    Object.values(inputs).some(({ forAll }) => forAll) ||
    Object.keys(planMistakes(wizard, { period, inputs })).length > 0;
  const mistake =
    items.mistake ??
    (items.list && !varies ? "No input comes from the list yet. Choose its columns below." : undefined);
  if (mistake) inputs[ITEMS] = leftOut("Items", { [mistakeKey(draft.selections[ITEMS] ? ITEMS : HISTORY)]: mistake });

  const forecasts = joins.flatMap((joined) => joined.forecasted() ?? []);
  // Many formulas need the names, which are worked out once if no range holds just them.
  const named = joins.flatMap(({ names: { term } }) =>
    term.kind === "call" ? { title: "Items of the history", term, headers: ["Item"] } : [],
  );
  const means = fed.some(({ field }) => field !== "sd") ? items.joined?.forecasted()?.means : undefined;
  const history = sales?.read && {
    period: sales.period,
    item: items.item,
    told: sales.read.told,
    salesOf: sales.read.salesOf,
    names: joins[0]?.names.values ?? [],
    missing: joins[0]?.names.values.filter((name, at) => name !== "" && joins[0].found[at] < 0) ?? [],
    unlisted: sales.read.names.values.length - new Set(joins[0]?.found.filter((index) => index >= 0)).size,
    patterns: forecasts[0]?.patterns,
    unsold: means && operate(builtIn("IFERROR", means, given(1)), "=", 0),
    workings: [...named, ...forecasts, sales.read.working ?? []].flat(),
  };
  return {
    period,
    inputs,
    items: items.list,
    position: items.position,
    history,
    examples: describeExamples(wizard, draft, examples),
    unused: unusedColumns(wizard, draft),
  };
}

function ifLeftOut({ name, label, fallback, neededWith }: NumberInput, inputs: Record<string, Resolved>): Resolved {
  const [resolved, other] = [inputs[name], inputs[neededWith ?? ""]];
  if (resolved.term !== OMITTED) return resolved;
  if (other && other.term !== OMITTED)
    return {
      ...resolved,
      mistakes: {
        [mistakeKey(name, "value")]: `${label} is needed, since "${other.label}" is given.`,
        ...resolved.mistakes,
      },
    };
  return fallback === undefined ? resolved : { ...resolved, fallback: given(fallback) };
}

/** The function's own check of an input: that of its argument, or of its column in a table that is made from inputs. */
function readerOf(wizard: Wizard, name: string): Reader<unknown> | undefined {
  const argumentFor = (input: string) => {
    const filled = argumentOf(wizard, input);
    return filled && specOf(filled.id).inputs[filled.argument];
  };
  const reader = argumentFor(name);
  if (reader) return "read" in reader ? reader : undefined;
  const table = inputsOf(wizard).find((input) => "fromInputs" in input);
  const { columns = {} } = (table && (argumentFor(table.name) as TableReader<unknown> | undefined)) ?? {};
  return Object.values(columns).find(({ title }) => table?.fromInputs[title] === name)?.reader;
}

/** The mistakes in these inputs, by `mistakeKey`. */
export function mistakesIn(problem: Problem, inputs: readonly { name: string }[]): Record<string, string> {
  return Object.assign({}, ...inputs.map(({ name }) => problem.inputs[name]?.mistakes));
}

/** The mistakes that stand in the way of the plan. */
export function planMistakes(wizard: Wizard, problem: Problem): Record<string, string> {
  return mistakesIn(problem, [{ name: ITEMS }, ...wizard.sections.flatMap(({ inputs }) => inputs)]);
}
