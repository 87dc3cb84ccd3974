/** From a formula's arguments to the problem that the Review solves. */
import { argumentLabel, specOf } from "../../../functions/catalog";
import { cellsOfSeries, InputError, isError, meansNone, parseNumber, salesRows } from "../../../functions/cells";
import type { History, Input, Spec } from "../../../functions/cells";
import { toRange, toValue } from "../../../functions/cells/grid";
import { inputsOf } from "../../engine/draft/draft";
import { NUMBER, SHARE, unitOf } from "../../engine/measures";
import { itemNames, salesOf } from "../../engine/problem/item-sales";
import { cellAt } from "../../engine/problem/locate";
import { leftOut, type Problem, type ProblemHistory, type Resolved } from "../../engine/problem/problem";
import { inputFor } from "../../engine/problem/resolve";
import { asNumbers, builtIn, columnOf, given, type Grid, type Term, type Value } from "../../engine/terms/term";
import type { Period } from "../../engine/time";
import { isSalesRows, variesByRow, type Argument, type Explanation } from "./explanation";
import { columnInputs, tableOf } from "./tables";

/** One item of a sales history, as a history of its own. Its row in the range depends on the headers. */
function salesOfItem({ periods, items }: History, position: number): Term {
  const { name, sales, error } = items[position - 1];
  const sold = error ? [{ message: error }] : Array.from(sales, (units) => (Number.isNaN(units) ? "n/a" : units));
  return given(
    name === undefined || error
      ? [sold]
      : [
          ["Item", ...periods],
          [name, ...sold],
        ],
  );
}

/** An argument's column may have been selected along with a history's header or total rows. This cuts it down to the items. */
function besideItems(spec: Spec, args: Explanation["args"]): (name: string) => Grid {
  const history = Object.keys(args).find((name) => isSalesRows(spec.inputs[name]));
  const rows = history ? salesRows.readRows(toRange(args[history].cells), "history", () => {}) : undefined;
  return (name) => {
    const picked = name === history ? undefined : rows?.pick?.(args[name].cells.flat().map(toValue));
    return picked?.map((cell) => [isError(cell) ? cell.message : (cell ?? "")]) ?? args[name].cells;
  };
}

/** The cells that one row of FIT's result is fitted to, without the names and other columns beside them. */
function observationsOfRow(cells: Grid, position: number): Term {
  const range = cells.map((row) => row.map(toValue));
  return given([cellsOfSeries(range, position - 1).map((cell) => (isError(cell) ? cell.message : (cell ?? "")))]);
}

/** The cell behind an argument, in the row at a position: of several, the first that holds no number. */
function locatorOf({ cells, ranges }: Argument, label: string, count: number): Resolved["locate"] {
  return ({ position = 1 }) => {
    const size = cells.length * cells[0].length;
    if (size !== 1 && size !== count) return undefined;
    const index = size === 1 ? 0 : position - 1;
    const found = ranges
      .filter((range) => range.cells.length * range.cells[0].length === size)
      .map(({ cells: own, origin }) => {
        const [row, column] = own.length > 1 ? [index, 0] : [0, index];
        return { value: own[row][column], at: cellAt(origin, row, column) };
      });
    const { at } = found.find(({ value }) => typeof parseNumber(String(value)) !== "number") ?? found[0] ?? {};
    return at && { label, at };
  };
}

function historyIn(history: History, period: Period, name: Value | undefined): ProblemHistory {
  const names = itemNames(history);
  const find = (item: Value) => salesOf(history, period, item);
  return { period, item: find(name ?? names[0]), salesOf: find, names, missing: [], unlisted: 0, workings: [] };
}

/** `position` is the row to explain, from 1, of a formula that has a list. */
export function problemOf(explanation: Explanation, period: Period, position: number): Problem {
  const { id, args, wizard, item, analyses, list, history } = explanation;
  const spec = specOf(id);
  const chosen = given(position);
  // An `item` is a line of the whole result. Any other row is solved by itself.
  const isByRow = list !== undefined && !item;
  const cellsOf = isByRow ? besideItems(spec, args) : (name: string) => args[name].cells;

  function resolveArgument(argument: string, key: string): Resolved {
    const [cells, reader] = [cellsOf(argument), spec.inputs[argument]];
    const input = wizard && inputsOf(wizard).find(({ name }) => name === key);
    const label = input?.label ?? argumentLabel(argument);
    const measure =
      input && "measure" in input ? input.measure : /^(serviceLevel|fillRate)$/.test(argument) ? SHARE : NUMBER;
    const whole = given(cells);
    const forAll = isByRow && variesByRow(spec, argument, cells) ? whole : undefined;

    const isNumber = reader.kind === "number";
    let term: Term = whole;
    if (forAll && history && isSalesRows(reader)) term = salesOfItem(history, position);
    else if (forAll && "readRows" in reader) term = observationsOfRow(cells, position);
    else if (forAll) term = builtIn("INDEX", isNumber ? asNumbers(whole) : whole, chosen);
    const cell = forAll ? cells.flat()[position - 1] : cells.length * cells[0].length === 1 && cells[0][0];
    // Sentences and charts must see the number that the function saw: text is parsed, and a level of 95 is 0.95.
    const read = isNumber && cell !== false ? numberRead(reader, cell) : undefined;
    if (read !== undefined && read !== cell) term = given(read);
    const scales = reader.kind === "distribution";
    const step = input?.kind === "number" && input.whole ? 1 : undefined;
    const canVary = scales || (isNumber && typeof (read ?? cell) === "number");
    return {
      ...leftOut(label),
      term,
      forAll,
      variables: canVary ? [{ key, label, measure, unit: unitOf(measure, period), term, scales, step }] : [],
      locate: locatorOf(args[argument], label, list?.names.length ?? 1),
      ...tableOf(reader, args[argument]),
    };
  }

  const inputs: Record<string, Resolved> = {};
  for (const argument of Object.keys(args)) {
    const key = inputFor(item ?? analyses[0], argument) ?? argument;
    inputs[key] = resolveArgument(argument, key);
  }
  const isOfItem = item !== undefined || history?.items.length === list?.names.length;
  return {
    period,
    inputs: { ...(wizard && columnInputs(wizard, inputs)), ...inputs },
    position,
    history: history && historyIn(history, period, isOfItem ? list?.names[position - 1] : undefined),
    items: isByRow ? { count: list.names.length, names: columnOf(list.names), position, chosen, lines: [] } : undefined,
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
