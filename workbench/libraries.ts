/** The large libraries, through one door, so that they can be bundled once and kept. See scripts/build/workbench.ts. */
import "@univerjs/preset-sheets-core/lib/index.css";

export * as Plot from "@observablehq/plot";
export {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  CellAlertManagerService,
  ERROR_TYPE_SET,
  ErrorValueObject,
  FormulaDataModel,
  FunctionType,
  IActiveDirtyManagerService,
  IDefinedNamesService,
  IDescriptionService,
  IFunctionService,
  IRenderManagerService,
  IShortcutService,
  ISuperTableService,
  KeyCode,
  NumberValueObject,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetRangeValuesMutation,
  SetWorksheetColWidthMutation,
  SetTriggerFormulaCalculationStartMutation,
  SHEET_VIEWPORT_KEY,
  StringValueObject,
  SuffixNodeFactory,
  UniverSheetsCorePreset,
  deserializeRangeWithSheet,
  serializeRange,
  serializeRangeWithSheet,
} from "@univerjs/preset-sheets-core";
export { default as english } from "@univerjs/preset-sheets-core/locales/en-US";
export {
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  ICommandService,
  LifecycleStages,
  LocaleType,
  VerticalAlign,
  WrapStrategy,
  createUniver,
  numfmt,
} from "@univerjs/presets";
