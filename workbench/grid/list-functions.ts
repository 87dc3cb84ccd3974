/** Where Univer's functions differ from Excel's on the lists of a planning sheet. */
import type {
  ArrayValueObject,
  BaseReferenceObject,
  BaseValueObject,
  FunctionVariantType,
} from "@univerjs/preset-sheets-core";
import { ErrorValueObject, IFunctionService, NumberValueObject } from "../libraries";
import type { Grid } from "./grid";

const cellsOf = (value: FunctionVariantType): ArrayValueObject =>
  value.isReferenceObject() ? (value as BaseReferenceObject).toArrayValueObject() : (value as ArrayValueObject);

/** Given a column of row numbers, Excel's INDEX picks a cell for each. Univer's gives zeros. */
export function supportIndexOfManyRows(grid: Grid): void {
  const executor = grid.injector.get(IFunctionService).getExecutor("INDEX");
  if (!executor) return;
  const calculate = executor.calculate.bind(executor) as (...args: FunctionVariantType[]) => FunctionVariantType;
  executor.calculate = ((...args: FunctionVariantType[]) => {
    const [source, rows] = args.length === 2 ? args.map(cellsOf) : [];
    if (!source?.isArray() || !rows.isArray() || source.getColumnCount() > 1) return calculate(...args);
    const pick = (row: number) =>
      row >= 1 && row <= source.getRowCount() ? source.get(row - 1, 0) : ErrorValueObject.create("#REF!" as never);
    return rows.mapValue((row) => (row.isError() ? row : (pick(Number(row.getValue())) ?? row.multiplyBy(0))));
  }) as typeof executor.calculate;
}

/** Going up, Excel's SORT gives numbers, text, logical values, errors and blanks. Univer's takes empty text for 0. */
export function sortTextAfterNumbers(grid: Grid): void {
  const executor = grid.injector.get(IFunctionService).getExecutor("SORT");
  if (!executor) return;
  const calculate = executor.calculate.bind(executor) as (...args: BaseValueObject[]) => FunctionVariantType;
  const rankOf = (cell?: BaseValueObject | null | void) =>
    cell ? [cell.isNumber(), cell.isString(), cell.isBoolean(), cell.isError(), true].indexOf(true) : 4;
  executor.calculate = ((...args: BaseValueObject[]) => {
    const sorted = calculate(...args);
    const [, by, order, byColumn] = args;
    if (!sorted.isArray() || by?.isArray() || order || byColumn) return sorted;
    const column = Number(by?.getValue() ?? 1) - 1;
    const rows = (sorted as ArrayValueObject).getArrayValue().toSorted((a, b) => rankOf(a[column]) - rankOf(b[column]));
    return (sorted as ArrayValueObject).mapValue((cell, row, at) => rows[row][at] ?? cell);
  }) as typeof executor.calculate;
}

/** Univer's exact MATCH goes through all the keys for each value, which takes minutes on a long list. This indexes them. */
export function matchManyTextsQuickly(grid: Grid): void {
  const executor = grid.injector.get(IFunctionService).getExecutor("MATCH");
  if (!executor) return;
  const calculate = executor.calculate.bind(executor) as (...args: FunctionVariantType[]) => BaseValueObject;
  const keyOf = (cell: BaseValueObject) => String(cell.getValue()).toLowerCase();
  executor.calculate = ((...args: FunctionVariantType[]) => {
    const [values, keys, type] = args.map(cellsOf);
    const isExact = type?.isNumber() && type.getValue() === 0;
    if (!isExact || !values.isArray() || !keys.isArray() || keys.getColumnCount() > 1) return calculate(...args);
    const positions = new Map<string, number>();
    keys.iterator((cell, row) => {
      if (cell?.isString() && !positions.has(keyOf(cell))) positions.set(keyOf(cell), row + 1);
    });
    return values.mapValue((cell) => {
      const hasWildcards = /[*?~]/.test(keyOf(cell));
      if (!cell.isString() || hasWildcards) return calculate(cell, keys, type);
      const position = positions.get(keyOf(cell));
      return position ? NumberValueObject.create(position) : ErrorValueObject.create("#N/A" as never);
    });
  }) as typeof executor.calculate;
}
