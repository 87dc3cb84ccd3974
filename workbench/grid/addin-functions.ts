/** The add-in's functions as Univer sees them: each answers at once, with its result or with #BUSY!. */
import type {
  ArrayValueObject as ArrayValue,
  BaseReferenceObject,
  BaseValueObject,
  ErrorType,
} from "@univerjs/preset-sheets-core";
import type { Addin, FunctionMetadata } from "../addin";
import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "../libraries";
import type { CellValue } from "../xlsx/model";
import { isError, valueOf, type Value } from "./cell-data";
import type { Grid } from "./grid";
import { mapCells } from "./sheet";

export interface Caller {
  sheetId: string;
  row: number;
  column: number;
}

/** An argument that was left out is null. */
export type Evaluate = (metadata: FunctionMetadata, args: (Value[][] | null)[], caller: Caller) => CellValue[][];

export function registerAddinFunctions(grid: Grid, { namespace, functions }: Addin, evaluate: Evaluate): void {
  const fullName = (metadata: FunctionMetadata) => `${namespace}.${metadata.name}`.toUpperCase();
  const executors = functions.map((metadata) => new AddinFunction(fullName(metadata), metadata, evaluate));
  grid.injector.get(IFunctionService).registerExecutors(...executors);
  grid.injector.get(IDescriptionService).registerDescriptions(
    functions.map((metadata) => ({
      functionName: fullName(metadata),
      functionType: FunctionType.User,
      description: metadata.description ?? "",
      abstract: metadata.description ?? "",
      functionParameter: metadata.parameters.map(({ name, description = "", optional }) => ({
        name,
        detail: description,
        example: "",
        require: optional ? 0 : 1,
        repeat: 0,
      })),
    })),
  );
}

class AddinFunction extends BaseFunction {
  override needsReferenceObject = true;

  constructor(
    name: string,
    private readonly metadata: FunctionMetadata,
    private readonly evaluate: Evaluate,
  ) {
    super(name);
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject {
    const caller = { sheetId: this.subUnitId ?? "", row: this.row, column: this.column };
    const result = this.evaluate(this.metadata, args.map(argument), caller).map((row) => row.map(valueObject));
    const [rowCount, columnCount] = [result.length, result[0].length];
    if (rowCount * columnCount === 1) return result[0][0];
    const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
    return ArrayValueObject.create({ calculateValueList: result, rowCount, columnCount, ...nowhere });
  }
}

/** A blank cell comes as a reference, so a bare null is an argument left out. */
function argument(object: BaseValueObject): Value[][] | null {
  if (object.isReferenceObject()) return cellsOf(object as unknown as BaseReferenceObject);
  if (!object.isArray()) return object.isNull() ? null : [[plain(object)]];
  return (object as ArrayValue).getArrayValue().map((row) => Array.from(row, (cell) => (cell ? plain(cell) : null)));
}

/** Reads constants straight from the sheet, and only results through Univer, whose way is many times slower. */
function cellsOf(reference: BaseReferenceObject): Value[][] | null {
  const cells = reference.isMultiArea() ? undefined : reference.getCurrentActiveSheetData()?.cellData;
  if (!cells || (reference.getForcedSheetName() && !reference.getForcedSheetId()))
    return argument(reference.toArrayValueObject());
  return mapCells(reference.getRangePosition(), (row, column) => {
    const entered = cells.getValue(row, column);
    const constant = entered?.f || entered?.si ? null : valueOf(entered);
    if (constant !== null) return constant;
    return valueOf(reference.getCellData(row, column));
  });
}

function plain(object: BaseValueObject): Value {
  if (object.isNull()) return null;
  return object.isError() ? { error: String(object.getValue()) } : object.getValue();
}

function valueObject(value: CellValue): BaseValueObject {
  if (isError(value)) return ErrorValueObject.create(value.error as ErrorType);
  if (typeof value === "number") return NumberValueObject.create(value);
  return typeof value === "boolean" ? BooleanValueObject.create(value) : StringValueObject.create(value);
}
