/** Reads a formula on the sheet: its function, its arguments, its items, and whether the sheet shows what they give. */
import { specOf } from "../../../functions/catalog";
import { argumentNames, salesHistory, salesRows, type History, type Input, type Spec } from "../../../functions/cells";
import { toRange } from "../../../functions/cells/grid";
import { parseFormula, supplyCalls } from "../../../workbook/formula/parse";
import { callOf } from "../../engine/answer/outline";
import { failureIn } from "../../engine/answer/refusal";
import { HISTORY } from "../../engine/draft/draft";
import { itemNames } from "../../engine/problem/item-sales";
import type { Evaluate } from "../../engine/terms/evaluate";
import { termOf } from "../../engine/terms/from-formula";
import {
  given,
  isFailure,
  OMITTED,
  partsOf,
  type Grid,
  type Origin,
  type Term,
  type Value,
} from "../../engine/terms/term";
import { areaOf, isCellError, type FormulaCell } from "../../excel";
import { readingOf, type Reading } from "./analyses";
import { namesBeside, positionNamedIn, type ReadAddress } from "./item-names";
import { readerFor, type ReadCells } from "./references";

export interface Argument {
  readonly cells: Grid;
  /** The ranges that it is worked out from. */
  readonly ranges: readonly { readonly cells: Grid; readonly origin: Origin }[];
}

export interface Explanation extends Reading {
  readonly id: string;
  /** The arguments that the formula gives, by name, apart from `fields`. */
  readonly args: Readonly<Record<string, Argument>>;
  /** Why the formula gives an error, if it does. */
  readonly failure?: string;
  /** The sales that it takes, or makes. */
  readonly history?: History;
  /** For a formula that is given columns, or has an `item`: a name for each row, and the selected one, from 1. */
  readonly list?: { readonly names: readonly Value[]; readonly selected: number };
  /** The cell does not show what these inputs give. */
  readonly differs: boolean;
}

/** Whether an argument has a value, or a series, for each row of the result. */
export function variesByRow(spec: Spec, name: string, cells: Grid): boolean {
  const reader = spec.inputs[name];
  if ("readRows" in reader) return cells.length > 1 && cells[0].length > 1;
  return "read" in reader && cells.length * cells[0].length > 1;
}

const isError = (value: Value) => isFailure(value) || isCellError(value);

/** A row in error is not compared. Nor is text if an input is an error, whose message Excel keeps from the pane. */
function agrees(shown: Grid, expected: Grid, hasBadInput: boolean): boolean {
  const isSame = (cell: Value | undefined, value: Value) => {
    if (typeof value !== "number") return cell === undefined || cell === value || hasBadInput;
    return typeof cell !== "number" || Math.abs(cell - value) <= 1e-6 * Math.abs(value) + 1e-9;
  };
  return expected.every(
    (row, r) => row.some(isError) || shown[r]?.some(isError) || row.every((value, c) => isSame(shown[r]?.[c], value)),
  );
}

const rangesIn = (term: Term): Argument["ranges"] =>
  partsOf(term).flatMap((part) =>
    part.kind === "given" && part.origin ? { cells: part.cells, origin: part.origin } : [],
  );

/** Undefined if the cell calls no SUPPLY function. Throws if the formula cannot be read. */
export async function explain(
  cell: FormulaCell,
  selected: Origin,
  read: ReadCells,
  evaluate: Evaluate,
): Promise<Explanation | undefined> {
  const formula = parseFormula(cell.formula);
  const [outermost] = supplyCalls(formula);
  if (!outermost) return undefined;
  const { id } = outermost;
  const term = await termOf(outermost, readerFor(cell, read, evaluate));
  const spec = specOf(id);
  const names = argumentNames(spec);
  const terms = term.kind === "call" ? term.args : [];
  if (terms.length > names.length)
    throw new Error(`SUPPLY.${id} takes at most ${names.length} arguments, but the formula has ${terms.length}.`);

  const values = await Promise.all(terms.map(evaluate));
  const args: Explanation["args"] = Object.fromEntries(
    terms.flatMap((each, at) =>
      names[at] === "fields" || each === OMITTED ? [] : [[names[at], { cells: values[at], ranges: rangesIn(each) }]],
    ),
  );
  const result = await evaluate(term);
  const failure = failureIn(result);
  const reading = readingOf(id, Object.keys(args), result.flat().find((value) => !isFailure(value)) ?? "");
  const isWhole = formula.kind === "call" && formula.id === id;
  const hasBadInput = values.some((cells) => cells.some((row) => row.some(isError)));
  const found = { ...reading, id, args, failure, differs: isWhole && !agrees(cell.values, result, hasBadInput) };
  if (failure) return found;

  const ask = (...fields: string[]) =>
    evaluate(callOf({ call: id }, fields, (name) => args[name] && given(args[name].cells)));
  const history = await historyOf(spec, args, ask);
  const varying = Object.keys(args).filter((name) => variesByRow(spec, name, args[name].cells));
  // With a column of fill rates, say, a function of a whole table gives a row for each rate, and none for its items.
  const item = spec.lineFields && varying.length > 0 ? undefined : reading.item;
  // DIST takes a range of observations whole, which only its result tells.
  const rows = item
    ? await ask("item")
    : varying.length > 0
      ? await ask(...Object.keys(spec.fields ?? {}).slice(0, 1))
      : [];
  if (!item && rows.length < 2) return { ...found, history };

  const count = rows.length;
  const readAddress: ReadAddress = async (address) => (await read(address, cell)).values;
  // A report has a row of headers, and may have one of totals.
  const area = { ...areaOf(cell.cell), rowCount: count };
  if (result.length > count) area.row++;
  const sources = varying
    .flatMap((name) => args[name].ranges)
    .filter(({ cells }) => [count, count + 1].includes(cells.length));
  let known: readonly Value[] | undefined =
    history?.items.length === count && !spec.lineFields ? itemNames(history) : undefined;
  if (item) known ??= rows.map(([name]) => name);
  for (const origin of [...sources.slice(0, 1).map((range) => range.origin), { sheet: cell.sheet, area }])
    known ??= await namesBeside(origin, count, readAddress);

  const offset = selected.sheet === cell.sheet ? selected.area.row - area.row + 1 : 1;
  const isInOrder = isWhole && selected.sheet === cell.sheet && result.length >= count;
  const named = known && !isInOrder ? await positionNamedIn(selected, known, readAddress) : undefined;
  const list = {
    names: rows.map((_, row) =>
      known && known[row] !== "" && !isError(known[row]) ? known[row] : `Row ${area.row + row + 1}`,
    ),
    selected: named ?? Math.min(count, Math.max(1, offset)),
  };
  return { ...found, item, history, list };
}

export const isSalesRows = (reader: Input<unknown>): boolean =>
  "readRows" in reader && reader.readRows === salesRows.readRows;
const takesSales = (reader: Input<unknown>) =>
  isSalesRows(reader) || ("readRange" in reader && reader.readRange === salesHistory.readRange);

/** The functions whose report is itself a history. */
const MAKERS = ["HISTORY", "HISTORY_OF"];

async function historyOf(
  { id, inputs }: Spec,
  args: Explanation["args"],
  ask: () => Promise<Grid>,
): Promise<History | undefined> {
  const taken = Object.keys(args).find((name) => takesSales(inputs[name]));
  const cells = MAKERS.includes(id) ? await ask() : taken && args[taken].cells;
  return cells ? salesHistory.readRange(toRange(cells), HISTORY, () => {}) : undefined;
}
