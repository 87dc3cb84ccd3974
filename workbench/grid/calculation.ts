import type { IObjectMatrixPrimitiveType, ICellData } from "@univerjs/presets";
import {
  FormulaDataModel,
  IActiveDirtyManagerService,
  ICommandService,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetRangeValuesMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "../libraries";
import type { Grid } from "./grid";

export interface CalculationListener {
  /** The workbook was changed, by the user or the add-in. */
  edited?(): void;
  formulaEntered?(sheetId: string, row: number, column: number): void;
  passStarted?(): void;
  /** The last pass changed no spill, so every cell agrees with its inputs. */
  settled?(): void;
}

/** Ends a circular reference through a spill. Each link of a chain of spills can take one pass. */
const MOST_PASSES = 50;

/** Of Univer's `FormulaExecutedStateType`. */
const STOPPED = 1;

const NOTHING_DIRTY = {
  forceCalculation: false,
  dirtyRanges: [],
  dirtyNameMap: {},
  dirtyDefinedNameMap: {},
  dirtySuperTableMap: {},
};

/**
 * Univer follows a change through only two spills, and cannot say which formulas are gone. So every pass here
 * calculates the whole workbook, and passes repeat until the spills stay as they are.
 */
export class Calculation {
  private readonly listeners: CalculationListener[] = [];
  private requested = false;
  private running = false;
  private isIdle = false;
  private passes = 0;
  private spills = "";

  constructor(
    private readonly grid: Grid,
    isManual = () => false,
  ) {
    const commands = grid.injector.get(ICommandService);
    const triggers = grid.injector.get(IActiveDirtyManagerService);

    commands.beforeCommandExecuted(({ id, params }) => {
      if (id !== SetFormulaCalculationStartMutation.id) return;
      // Univer starts a pass after each edit by itself. It then finds nothing to do.
      this.isIdle = isManual() && !this.requested;
      if (this.isIdle) return void Object.assign(params ?? {}, NOTHING_DIRTY);
      Object.assign(params ?? {}, { forceCalculation: true });
      this.requested = false;
      this.running = true;
      this.listeners.forEach((listener) => listener.passStarted?.());
    });
    commands.onCommandExecuted((command, options) => {
      if (command.id === SetFormulaCalculationNotificationMutation.id) {
        const state = (command.params as { functionsExecutedState?: number }).functionsExecutedState;
        if (state !== undefined && !this.isIdle) this.passEnded(state === STOPPED);
        return;
      }
      const trigger = triggers.get(command.id);
      if (!trigger || trigger.shouldTrigger?.(command, options) === false) return;
      if (command.id === SetTriggerFormulaCalculationStartMutation.id) return;
      if (command.id === SetRangeValuesMutation.id) this.reportFormulas(command.params as CellChanges);
      this.listeners.forEach((listener) => listener.edited?.());
      if (!isManual()) this.request();
    });
  }

  get isSettled(): boolean {
    return !this.requested && !this.running;
  }

  listen(listener: CalculationListener): void {
    this.listeners.push(listener);
  }

  request(): void {
    this.passes = 0;
    this.nextPass();
  }

  whenSettled(): Promise<void> {
    return new Promise((resolve) => {
      const check = () => (this.isSettled ? resolve() : setTimeout(check, 5));
      check();
    });
  }

  private nextPass(): void {
    this.requested = true;
    const commands = this.grid.injector.get(ICommandService);
    commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, {}, { onlyLocal: true });
  }

  private passEnded(stopped: boolean): void {
    this.running = false;
    const formulas = this.grid.injector.get(FormulaDataModel);
    const before = this.spills;
    this.spills = JSON.stringify([formulas.getArrayFormulaRange(), formulas.getArrayFormulaCellData()]);
    if (stopped || (this.spills !== before && ++this.passes < MOST_PASSES)) this.nextPass();
    if (!this.requested) this.listeners.forEach((listener) => listener.settled?.());
  }

  private reportFormulas({ subUnitId, cellValue = {} }: CellChanges): void {
    for (const [row, cells] of Object.entries(cellValue)) {
      for (const [column, cell] of Object.entries<ICellData | null>(cells)) {
        if (cell?.f) this.listeners.forEach((listener) => listener.formulaEntered?.(subUnitId, +row, +column));
      }
    }
  }
}

interface CellChanges {
  subUnitId: string;
  cellValue?: IObjectMatrixPrimitiveType<ICellData | null>;
}
