/** Inputs that are made from earlier ones. */
import { argumentNames } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import type { ComputedInput } from "../description";
import { ITEM_NAME } from "../draft/draft";
import { TEXT, unitOf } from "../measures";
import { builtIn, call, given, OMITTED, operate, partsOf, type Term } from "../terms/term";
import type { TimeUnit } from "../time";
import { leftOut, type ItemList, type Problem, type Resolved, type TableColumn } from "./problem";

type Earlier = Problem["inputs"];

export function resolveComputed(input: ComputedInput, earlier: Earlier, period: TimeUnit, list?: ItemList): Resolved {
  const { label } = input;
  if ("fromInputs" in input) return tableOf(label, input.fromInputs, earlier, period, list);
  let varies = false;
  const termWith = (pick: (resolved: Resolved) => Term) => {
    const lookUp = (name: string) => {
      const resolved = earlier[name];
      varies ||= resolved?.forAll !== undefined;
      return resolved ? pick(resolved) : OMITTED;
    };
    if ("term" in input) return input.term({ input: lookUp });
    return call(input.call, ...argumentNames(specOf(input.call)).map(lookUp));
  };
  const term = termWith((resolved) => resolved.term);
  const forAll = varies ? termWith((resolved) => resolved.forAll ?? resolved.term) : undefined;
  const measure = "measure" in input ? input.measure : TEXT;
  const shape = measure === TEXT ? "text" : undefined;
  const lines = [{ label, term, measure, unit: unitOf(measure, period), shape } as const];
  return { label, term, forAll, measure, lines, variables: [], mistakes: {} };
}

function tableOf(
  label: string,
  fromInputs: Readonly<Record<string, string>>,
  earlier: Earlier,
  period: TimeUnit,
  list: ItemList | undefined,
): Resolved {
  const blank = leftOut(label);
  if (!list) return blank;
  const { names, address, count, unfiltered } = list;
  const filledDown = (term: Term) => builtIn("IF", operate(names, "=", given("")), given(""), term);
  const columns: TableColumn[] = [
    { header: ITEM_NAME.label, term: names, measure: TEXT, unit: "" },
    ...Object.entries(fromInputs).flatMap(([header, name]) => {
      const { term = OMITTED, forAll, measure = TEXT } = earlier[name] ?? {};
      return term === OMITTED
        ? []
        : { header, term: forAll ?? filledDown(term), measure, unit: unitOf(measure, period) };
    }),
  ];
  return {
    ...blank,
    term: { kind: "table", headers: columns.map(({ header }) => header), args: columns.map(({ term }) => term) },
    table: { address, rowCount: count, unfiltered, columns, typed: columns },
    locate({ name, header = "" }) {
      const position = (list.values ?? []).findIndex((each) => String(each).trim() === name) + 1;
      return position > 0 ? earlier[fromInputs[header]]?.locate?.({ position }) : undefined;
    },
  };
}

/** Where the list is planned whole, no item is singled out, so only what all items share has a line. */
export function withoutChosenItem(resolved: Resolved, { chosen }: ItemList): Resolved {
  const isShared = ({ term }: { term: Term }) => !partsOf(term).includes(chosen);
  return { ...resolved, lines: resolved.lines.filter(isShared), variables: resolved.variables.filter(isShared) };
}
