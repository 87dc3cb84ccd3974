/** Where Univer's formulas differ from Excel's in ways that a planning sheet would meet. */
import type { BaseReferenceObject, BaseValueObject, FunctionVariantType } from "@univerjs/preset-sheets-core";
import {
  ArrayValueObject,
  ErrorValueObject,
  IFormulaRuntimeService,
  IFunctionService,
  IShortcutService,
  KeyCode,
  LexerTreeBuilder,
  StringValueObject,
  SuffixNodeFactory,
} from "../libraries";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/address";
import type { Calculation } from "./calculation";
import type { Grid } from "./grid";
import { cellRange } from "./sheet";

/** Univer parses `A1#` but always gives #VALUE!. This gives the spill of the last pass, which `Calculation` repeats. */
export function supportSpillReferences(grid: Grid, calculation: Calculation): void {
  const runtime = grid.injector.get(IFormulaRuntimeService);
  // Reading a long spill is slow, and many formulas may refer to it, so each is read once in a pass.
  const arrays = new Map<string, ArrayValueObject>();
  calculation.listen({ passStarted: () => arrays.clear(), passEnded: () => arrays.clear() });
  const spillOf = (anchor: FunctionVariantType) => {
    const reference = anchor as BaseReferenceObject;
    const sheet = anchor.isReferenceObject() ? grid.sheet(reference.getSheetId()) : undefined;
    if (!sheet) return ErrorValueObject.create("#REF!" as never);
    const { startRow, startColumn } = reference.getRangePosition();
    calculation.spills.noteReader(
      { sheetId: runtime.currentSubUnitId, range: cellRange(runtime.currentRow, runtime.currentColumn) },
      { sheetId: sheet.id, range: cellRange(startRow, startColumn) },
    );
    if (!sheet.formula(startRow, startColumn)) return ErrorValueObject.create("#REF!" as never);

    const spill = sheet.spillOver(startRow, startColumn);
    if (!spill) return reference;
    const key = [sheet.id, spill.startRow, spill.startColumn, spill.endRow, spill.endColumn].join();
    if (!arrays.has(key)) {
      const whole: BaseReferenceObject = Object.create(reference);
      whole.getRangePosition = () => spill;
      arrays.set(key, whole.toArrayValueObject(false));
    }
    return arrays.get(key)!;
  };

  const factory = grid.injector.get(SuffixNodeFactory);
  const create = factory.checkAndCreateNodeType.bind(factory);
  factory.checkAndCreateNodeType = (token) => {
    const node = create(token);
    return node && Object.assign(node, { _handlerPound: spillOf });
  };

  // Univer takes "#" for the operator only if another token follows it, and so reads `=A1#` as `=A1`.
  type IsOperator = (character: string, at: number, formula: string[]) => boolean;
  const lexer = grid.injector.get(LexerTreeBuilder) as unknown as { _checkSimilarErrorToken: IsOperator };
  const isOperator = lexer._checkSimilarErrorToken.bind(lexer);
  lexer._checkSimilarErrorToken = (character, at, formula) =>
    at === formula.length - 1 || isOperator(character, at, formula);
}

/** Univer splits an array constant at every comma and semicolon, even within a text such as `{"Bolt, M8"}`. */
export function keepTextsInArraysWhole(): void {
  type Read = (this: unknown, source: unknown, dateSystem: unknown) => BaseValueObject[][];
  const arrays = ArrayValueObject.prototype as unknown as { _formatValue: Read };
  const read = arrays._formatValue;
  arrays._formatValue = function (source, dateSystem) {
    if (typeof source !== "string") return read.call(this, source, dateSystem);
    const texts: string[] = [];
    // Doubled quotes are single by now, so a text ends at the quote before a separator.
    const masked = source.replace(/"(.*?)"(?=\s*[,;}])/gs, (_, text) => {
      texts.push(text);
      return '"text"';
    });
    return read
      .call(this, masked, dateSystem)
      .map((row) =>
        row.map((cell) => (cell.getValue() === "text" ? StringValueObject.create(texts.shift() ?? "") : cell)),
      );
  };
}

/** These give #REF! for a result that would pass the sheet's edge, even inside another call. The sheet can grow. */
export function allowLongArrays(grid: Grid): void {
  for (const name of ["SEQUENCE", "MAKEARRAY", "EXPAND", "RANDARRAY"]) {
    const executor = grid.injector.get(IFunctionService).getExecutor(name);
    if (!executor) continue;
    const setSize = executor.setSheetRowColumnCount.bind(executor);
    executor.setSheetRowColumnCount = () => setSize(SHEET_ROWS, SHEET_COLUMNS);
  }
}

/**
 * Volatile functions change with each edit, not with each pass. Otherwise a custom function that is given RAND() would
 * get new arguments whenever its answer arrived, and never finish.
 */
export function steadyVolatileFunctions(grid: Grid, calculation: Calculation): void {
  const results = new Map<string, unknown>();
  const uses = new Map<string, number>();
  calculation.listen({ edited: () => results.clear(), passStarted: () => uses.clear() });

  for (const name of ["RAND", "RANDBETWEEN", "RANDARRAY", "NOW"]) {
    const executor = grid.injector.get(IFunctionService).getExecutor(name);
    if (!executor) continue;
    const calculate = executor.calculate.bind(executor);
    executor.calculate = (...args: BaseValueObject[]) => {
      const values = args.map((arg) =>
        (arg.isArray() ? arg.getArrayValue().flat() : [arg]).map((at) => at?.getValue()),
      );
      const call = JSON.stringify([name, executor.subUnitId, executor.row, executor.column, values]);
      uses.set(call, (uses.get(call) ?? 0) + 1);
      const key = call + uses.get(call);
      if (!results.has(key)) results.set(key, calculate(...args));
      return results.get(key) as BaseValueObject;
    };
  }
}

/**
 * Tab takes a suggested function, and Enter always enters the formula. Univer gives Enter to its list of suggestions,
 * which lags behind the typing and so can overwrite the end of a finished formula.
 */
export function keepEnterForEntering(grid: Grid): void {
  const shortcuts = grid.injector.get(IShortcutService);
  const register = shortcuts.registerShortcut.bind(shortcuts);
  shortcuts.registerShortcut = (shortcut) =>
    shortcut.id.includes(".search_function") && shortcut.binding === KeyCode.ENTER
      ? { dispose() {} }
      : register(shortcut);
}
