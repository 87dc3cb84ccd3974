import type { IObjectMatrixPrimitiveType, ICellData, ICommandInfo, IWorksheetData } from "@univerjs/presets";
import {
  AstTreeBuilder,
  IActiveDirtyManagerService,
  ICommandService,
  IDefinedNamesService,
  ISuperTableService,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationResultMutation,
  SetFormulaCalculationStartMutation,
  SetRangeValuesMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "../libraries";
import type { Grid } from "./grid";
import { SpillWatch, type SheetRange, type WasCalculated } from "./spill-watch";

export interface CalculationListener {
  /** The workbook was changed, by the user or the add-in. */
  edited?(): void;
  /** A cell was given a formula, or has lost one that it may have had. */
  formulaEntered?(sheetId: string, row: number, column: number): void;
  passStarted?(): void;
  passEnded?(wasCalculated: WasCalculated): void;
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

type Results = Record<string, IObjectMatrixPrimitiveType<unknown> | undefined>;

/**
 * An edit of cells or a new sheet recalculates the formulas that depend on it, and any other change recalculates all.
 * Univer follows a change through only two spills, so the spills that a pass has changed start another, until they
 * stay as they are.
 */
export class Calculation {
  readonly spills: SpillWatch;
  private readonly listeners: CalculationListener[] = [];
  private requested = false;
  private running = false;
  private isIdle = false;
  /** Whether the next pass must calculate every formula, and whether the latest did. */
  private needsAll = true;
  private takesAll = true;
  private passes = 0;
  /** Of the latest pass, by sheet. */
  private results: Results = {};

  constructor(
    private readonly grid: Grid,
    isManual = () => false,
  ) {
    const commands = grid.injector.get(ICommandService);
    const triggers = grid.injector.get(IActiveDirtyManagerService);
    this.spills = new SpillWatch(grid);

    for (const service of [grid.injector.get(IDefinedNamesService), grid.injector.get(ISuperTableService)]) {
      service.update$.subscribe(() => {
        // Univer would go on using what it parsed before the name or table changed.
        grid.injector.get(AstTreeBuilder).cacheService.clearCompiled();
        this.needsAll = true;
      });
    }
    commands.beforeCommandExecuted(({ id, params }) => {
      if (id !== SetFormulaCalculationStartMutation.id) return;
      // Univer starts a pass after each edit by itself. It then finds nothing to do.
      this.isIdle = isManual() && !this.requested;
      if (this.isIdle) return void Object.assign(params ?? {}, NOTHING_DIRTY);
      [this.takesAll, this.needsAll, this.results] = [this.needsAll, false, {}];
      if (this.takesAll) Object.assign(params ?? {}, { forceCalculation: true });
      this.requested = false;
      this.running = true;
      this.listeners.forEach((listener) => listener.passStarted?.());
    });
    commands.onCommandExecuted((command, options) => {
      if (command.id === SetFormulaCalculationResultMutation.id) {
        this.results = (command.params as { unitData: Record<string, Results> }).unitData[grid.workbook.getId()] ?? {};
        return;
      }
      if (command.id === SetFormulaCalculationNotificationMutation.id) {
        const state = (command.params as { functionsExecutedState?: number }).functionsExecutedState;
        if (state !== undefined && !this.isIdle) this.passEnded(state === STOPPED);
        return;
      }
      const trigger = triggers.get(command.id);
      if (!trigger || trigger.shouldTrigger?.(command, options) === false) return;
      if (command.id === SetTriggerFormulaCalculationStartMutation.id) return;
      const isOfCells = command.id === SetRangeValuesMutation.id;
      if (isOfCells) this.reportFormulas(command.params as CellChanges);
      this.listeners.forEach((listener) => listener.edited?.());
      if (!(isOfCells || addsEmptySheet(command)) || isManual()) this.needsAll = true;
      if (!isManual()) this.request([]);
    });
  }

  get isSettled(): boolean {
    return !this.requested && !this.running;
  }

  listen(listener: CalculationListener): void {
    this.listeners.push(listener);
  }

  /** Calculates these cells and what depends on them, or else the whole workbook. */
  request(cells?: SheetRange[]): void {
    this.passes = 0;
    if (!cells) this.needsAll = true;
    this.nextPass(cells);
  }

  whenSettled(): Promise<void> {
    return new Promise((resolve) => {
      const check = () => (this.isSettled ? resolve() : setTimeout(check, 5));
      check();
    });
  }

  private nextPass(cells: SheetRange[] = []): void {
    this.requested = true;
    const unitId = this.grid.workbook.getId();
    const dirtyRanges = cells.map((some) => ({ unitId, ...some }));
    const commands = this.grid.injector.get(ICommandService);
    commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
  }

  private passEnded(stopped: boolean): void {
    this.running = false;
    if (stopped) {
      // It may have stored its spills and not its other results.
      this.needsAll = true;
      return this.nextPass();
    }
    const wasCalculated: WasCalculated = (sheetId, row, column) =>
      this.takesAll || this.results[sheetId]?.[row]?.[column] !== undefined;
    this.listeners.forEach((listener) => listener.passEnded?.(wasCalculated));
    const changed = this.spills.outOfDate(wasCalculated);
    // Univer empties all the cells that a blocked spill would fill, even those of another spill, and does not see when
    // that other spill has gone. Only a pass over everything is right then.
    const isBlocked = this.spills.blocked.length > 0;
    if (isBlocked) this.needsAll = true;
    const isUnfinished = this.spills.makeRoom() || changed.length > 0 || (isBlocked && !this.takesAll);
    if (isUnfinished && ++this.passes < MOST_PASSES) this.nextPass(changed);
    if (!this.requested) this.listeners.forEach((listener) => listener.settled?.());
  }

  private reportFormulas({ subUnitId, cellValue = {} }: CellChanges): void {
    for (const [row, cells] of Object.entries(cellValue)) {
      for (const [column, cell] of Object.entries<ICellData | null>(cells)) {
        if (cell && cell.f === undefined) continue;
        this.listeners.forEach((listener) => listener.formulaEntered?.(subUnitId, +row, +column));
      }
    }
  }
}

function addsEmptySheet({ id, params }: ICommandInfo): boolean {
  if (id !== "sheet.mutation.insert-sheet") return false;
  return Object.keys((params as { sheet: Partial<IWorksheetData> }).sheet.cellData ?? {}).length === 0;
}

interface CellChanges {
  subUnitId: string;
  cellValue?: IObjectMatrixPrimitiveType<ICellData | null>;
}
