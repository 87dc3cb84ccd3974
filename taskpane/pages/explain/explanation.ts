/** From a formula on the sheet to the problem that the Review solves. */
import { cellsOfSeries, isError } from "../../../functions/cells";
import { argumentNames, InputError, meansNone, salesRows, type Input, type Spec } from "../../../functions/cells";
import { toValue } from "../../../functions/cells/grid";
import { argumentLabel, specOf } from "../../../functions/catalog";
import { areaOf, isCellError, type FormulaCell } from "../../excel";
import { parseFormula, supplyCalls } from "../../../workbook/formula/parse";
import type { Evaluate } from "../../engine/terms/evaluate";
import {
  asNumbers,
  builtIn,
  columnOf,
  given,
  isFailure,
  OMITTED,
  type Grid,
  type Term,
  type Value,
} from "../../engine/terms/term";
import { callOf } from "../../engine/answer/outline";
import { failureIn } from "../../engine/answer/refusal";
import { inputsOf } from "../../engine/draft/draft";
import { NUMBER, SHARE, unitOf } from "../../engine/measures";
import type { Problem, Resolved } from "../../engine/problem/problem";
import { inputFor } from "../../engine/problem/resolve";
import type { Period } from "../../engine/time";
import { readingOf, type Reading } from "./analyses";
import { termOf, type ReadReferences } from "../../engine/terms/from-formula";

export interface Explanation extends Reading {
  readonly id: string;
  /** The values of the arguments that the formula gives, by name, apart from `fields`. */
  readonly args: Readonly<Record<string, Grid>>;
  /** Why the formula gives an error, if it does. */
  readonly failure?: string;
  /** For a formula that is given columns: how many rows it plans, and the sheet's row for the first. */
  readonly list?: { readonly count: number; readonly firstRow: number };
  /** The cell does not show what these inputs give. */
  readonly differs: boolean;
}

/** Whether an argument has a value, or a series, for each row of the result. */
function variesByRow(spec: Spec, name: string, cells: Grid): boolean {
  const reader = spec.inputs[name];
  if ("readRows" in reader) return cells.length > 1 && cells[0].length > 1;
  return "read" in reader && cells.length * cells[0].length > 1;
}

function agrees(shown: Value | undefined, expected: Value): boolean {
  if (isFailure(expected) || isCellError(shown)) return true;
  if (typeof expected !== "number") return shown === undefined || shown === expected;
  return typeof shown !== "number" || Math.abs(shown - expected) <= 1e-6 * Math.abs(expected) + 1e-9;
}

/** Undefined if the cell calls no SUPPLY function. Throws if the formula cannot be read. */
export async function explain(
  cell: FormulaCell,
  read: ReadReferences,
  evaluate: Evaluate,
): Promise<Explanation | undefined> {
  const formula = parseFormula(cell.formula);
  const [outermost] = supplyCalls(formula);
  if (!outermost) return undefined;
  const { id } = outermost;
  const term = await termOf(outermost, read);
  const spec = specOf(id);
  const names = argumentNames(spec);
  const terms = term.kind === "call" ? term.args : [];
  if (terms.length > names.length)
    throw new Error(`SUPPLY.${id} takes at most ${names.length} arguments, but the formula has ${terms.length}.`);

  const values = await Promise.all(terms.map(evaluate));
  const isGiven = (name: string, at: number) => name !== "fields" && terms[at] && terms[at] !== OMITTED;
  const args = Object.fromEntries(names.flatMap((name, at) => (isGiven(name, at) ? [[name, values[at]]] : [])));
  const result = await evaluate(term);
  const failure = failureIn(result);

  // DIST takes a range of observations whole, which only its result tells.
  const hasColumns = !failure && Object.entries(args).some(([name, cells]) => variesByRow(spec, name, cells));
  const firstField = Object.keys(spec.fields ?? {}).slice(0, 1);
  const count = hasColumns
    ? (await evaluate(callOf({ call: id }, firstField, (name) => args[name] && given(args[name])))).length
    : 1;
  const firstRow = areaOf(cell.cell).row + 1 + result.length - count;
  const isWhole = formula.kind === "call" && formula.id === id;
  return {
    ...readingOf(id, Object.keys(args), result.flat().find((value) => !isFailure(value)) ?? ""),
    id,
    args,
    failure,
    list: count > 1 ? { count, firstRow } : undefined,
    differs: isWhole && !result.every((row, r) => row.every((value, c) => agrees(cell.values[r]?.[c], value))),
  };
}

const isSalesRows = (reader: Input<unknown>): boolean => "readRows" in reader && reader.readRows === salesRows.readRows;

/** One item of a sales history, as a history of its own. Its row in the range depends on the headers. */
function salesOfItem(cells: Grid, position: number): Term {
  const range = cells.map((row) => row.map(toValue));
  const { history, item } = salesRows.readRows(range, "history", () => {}).read(position - 1);
  const sales = Array.from(item.sales, (sold) => (Number.isNaN(sold) ? "n/a" : sold));
  if (item.name === undefined) return given([sales]);
  return given([
    ["Item", ...history.periods],
    [item.name, ...sales],
  ]);
}

/** Arguments whose columns were selected along with a history's header or total rows, cut down to its items. */
function besideItems(spec: Spec, args: Explanation["args"]): [string, Grid][] {
  const history = Object.keys(args).find((name) => isSalesRows(spec.inputs[name]));
  const range = history && args[history].map((row) => row.map(toValue));
  const rows = range ? salesRows.readRows(range, "history", () => {}) : undefined;
  return Object.entries(args).map(([name, cells]) => {
    const picked = name === history ? undefined : rows?.pick?.(cells.flat().map(toValue));
    return [name, picked?.map((cell) => [isError(cell) ? cell.message : (cell ?? "")]) ?? cells];
  });
}

/** The cells that one row of FIT's result is fitted to, without the names and other columns beside them. */
function observationsOfRow(cells: Grid, position: number): Term {
  const range = cells.map((row) => row.map(toValue));
  return given([cellsOfSeries(range, position - 1).map((cell) => (isError(cell) ? cell.message : (cell ?? "")))]);
}

/** `position` is the row to explain, from 1, of a formula that is given columns. */
export function problemOf(
  { id, args, wizard, analyses, list }: Explanation,
  period: Period,
  position: number,
): Problem {
  const spec = specOf(id);
  const chosen = given(position);
  const entries = list ? besideItems(spec, args) : Object.entries(args);
  const inputs = entries.map(([argument, cells]): [string, Resolved] => {
    const key = inputFor(analyses[0], argument) ?? argument;
    const input = wizard && inputsOf(wizard).find(({ name }) => name === key);
    const label = input?.label ?? argumentLabel(argument);
    const measure = input && "measure" in input ? input.measure : argument === "serviceLevel" ? SHARE : NUMBER;
    const reader = spec.inputs[argument];
    const whole = given(cells);
    const forAll = list && variesByRow(spec, argument, cells) ? whole : undefined;

    const isNumber = reader.kind === "number";
    let term: Term = whole;
    if (forAll && isSalesRows(reader)) term = salesOfItem(cells, position);
    else if (forAll && "readRows" in reader) term = observationsOfRow(cells, position);
    else if (forAll) term = builtIn("INDEX", isNumber ? asNumbers(whole) : whole, chosen);
    const cell = forAll ? cells.flat()[position - 1] : cells.flat().length === 1 && cells[0][0];
    // Sentences and charts must see the number that the function saw: text is parsed, and a level of 95 is 0.95.
    const read = isNumber && cell !== false ? numberRead(reader, cell) : undefined;
    if (read !== undefined && read !== cell) term = given(read);
    const scales = reader.kind === "distribution";
    const variable = {
      key,
      label,
      measure,
      unit: unitOf(measure, period),
      term,
      scales,
      step: input?.kind === "number" && input.whole ? 1 : undefined,
    };
    return [
      key,
      {
        label,
        term,
        forAll,
        lines: [],
        variables: scales || (isNumber && typeof (read ?? cell) === "number") ? [variable] : [],
        mistakes: {},
      },
    ];
  });
  const names = list && columnOf(Array.from({ length: list.count }, (_, row) => `Row ${list.firstRow + row}`));
  return {
    period,
    inputs: Object.fromEntries(inputs),
    items: list && names && { count: list.count, names, position, chosen, lines: [] },
  };
}

/** The number that an argument's reader makes of a filled cell, unless it refuses the cell. */
function numberRead(reader: Input<unknown>, cell: unknown): number | undefined {
  const value = toValue(cell);
  try {
    const read = "read" in reader && !meansNone(value) ? reader.read(value, "") : undefined;
    return typeof read === "number" ? read : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
