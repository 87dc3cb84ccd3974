import type { FWorkbook, FWorksheet, IDefinedNamesServiceParam } from "@univerjs/preset-sheets-core";
import type { FUniver, Injector, IRange } from "@univerjs/presets";
import {
  createUniver,
  english,
  FormulaDataModel,
  IDefinedNamesService,
  IRenderManagerService,
  LifecycleStages,
  LocaleType,
  SheetSkeletonManagerService,
  UniverSheetsCorePreset,
} from "../libraries";
import { parseArea, SHEET_COLUMNS, SHEET_ROWS, splitSheet } from "../../workbook/address";
import type { WorkbookModel } from "../xlsx/model";
import { workbookData } from "./load-model";
import { Painting } from "./painting";
import { cellRange, NEW_SHEET, Sheet } from "./sheet";
import { layOutOncePerRequest, prepareCalculationsQuickly } from "./shortcuts";
import { addTablesAndNames } from "./tables-and-names";

export interface Cells {
  sheet: Sheet;
  range: IRange;
}

export const LAST_ROW = SHEET_ROWS - 1;
export const LAST_COLUMN = SHEET_COLUMNS - 1;

/** The spreadsheet: Univer, with one workbook in it. */
export class Grid {
  readonly api: FUniver;
  readonly injector: Injector;
  workbook!: FWorkbook;
  readonly painting: Painting;
  /** What the add-in keeps in the workbook. */
  settings = new Map<string, unknown>();
  private loads = 0;
  private readonly known = new Map<string, Sheet>();

  constructor(container: HTMLElement, model: WorkbookModel, { hasBars }: { hasBars: boolean }) {
    const preset = UniverSheetsCorePreset({
      container,
      ribbonType: "simple",
      toolbar: hasBars,
      formulaBar: hasBars,
      footer: hasBars && undefined,
      sheets: { disableForceStringAlert: true },
    });
    const { univer, univerAPI } = createUniver({
      locale: LocaleType.EN_US,
      locales: { [LocaleType.EN_US]: english },
      presets: [preset],
    });
    this.api = univerAPI;
    this.injector = univer.__getInjector();
    this.painting = new Painting(this.injector);
    this.load(model);
    prepareCalculationsQuickly(this.injector, () => this.workbook);
  }

  /** Shows another workbook in place of this one. Nothing may be being calculated. */
  load(model: WorkbookModel): void {
    if (this.workbook) this.api.disposeUnit(this.workbook.getId());
    const formulas = this.injector.get(FormulaDataModel);
    formulas.setArrayFormulaRange({});
    formulas.setArrayFormulaCellData({});
    this.known.clear();
    // Univer keeps what it has parsed by the workbook's id, so no id is used twice.
    this.workbook = this.api.createWorkbook({ ...workbookData(model), id: `workbook-${++this.loads}` });
    this.sheets.forEach(({ view }, index) => addTablesAndNames(view, model.sheets[index]));
    if (model.activeSheet) this.workbook.setActiveSheet(this.sheets[model.activeSheet].view);
    this.sheets.forEach((sheet, index) => {
      sheet.charts = structuredClone(model.sheets[index].charts ?? []);
      sheet.page = model.sheets[index].page;
      sheet.pageBreaks = [...(model.sheets[index].pageBreaks ?? [])];
    });
    this.settings = new Map(Object.entries(model.settings ?? {}));
    for (const { name, formula, hidden } of model.names ?? []) this.defineName(name, formula, hidden);
  }

  definedName(name: string): IDefinedNamesServiceParam | undefined {
    return this.injector.get(IDefinedNamesService).getValueByName(this.workbook.getId(), name) ?? undefined;
  }

  /** Adds a name of the whole workbook, or changes it. */
  defineName(name: string, formula: string, hidden = false): void {
    const old = this.definedName(name);
    const unitId = this.workbook.getId();
    const fresh = { id: crypto.randomUUID(), localSheetId: "AllDefaultWorkbook" };
    const defined = { ...(old ?? fresh), unitId, name, formulaOrRefString: formula, hidden };
    // Univer's command would search every cell for formulas that use the name under an older spelling.
    this.api.syncExecuteCommand("formula.mutation.set-defined-name", defined);
  }

  /** As in Excel, the formulas that use the name stay as they are. */
  deleteName(name: string): void {
    const defined = { ...this.definedName(name), unitId: this.workbook.getId() };
    this.api.syncExecuteCommand("formula.mutation.remove-defined-name", defined);
  }

  /** Waits until the workbook that was loaded has its canvas. */
  async whenRendered(): Promise<void> {
    const unit = () => this.injector.get(IRenderManagerService).getRenderUnitById(this.workbook.getId());
    while (this.api.getCurrentLifecycleStage() < LifecycleStages.Rendered || !unit()?.scene) {
      await new Promise((resume) => setTimeout(resume, 10));
    }
    layOutOncePerRequest(unit()!.with(SheetSkeletonManagerService));
  }

  get sheets(): Sheet[] {
    return this.workbook.getSheets().map((view) => this.wrap(view));
  }

  get activeSheet(): Sheet {
    return this.wrap(this.workbook.getActiveSheet());
  }

  /** By id, or by name in any case. */
  sheet(key: string): Sheet | undefined {
    const known = this.known.get(key);
    if (known && known.data === this.workbook.getWorkbook().getSheetBySheetId(key)) return known;
    return this.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  }

  /** At the end, and not shown, as Excel adds one for an add-in. */
  addSheet(name: string): Sheet {
    const sheet = { ...NEW_SHEET, id: crypto.randomUUID(), name };
    this.api.syncExecuteCommand("sheet.command.insert-sheet", { index: this.sheets.length, sheet });
    const added = this.sheet(sheet.id);
    if (!added) throw new Error(`Univer did not add the sheet "${name}".`);
    return added;
  }

  /** Reads `B2`, `A:C` or `'My plan'!$A$1:$C$9`. Undefined for anything else, and for a sheet that is not there. */
  find(address: string, ownSheet = this.activeSheet): Cells | undefined {
    const { sheet: name, local } = splitSheet(address);
    const sheet = name === undefined ? ownSheet : this.sheet(name);
    const area = parseArea(local);
    if (!sheet || !area) return undefined;
    const { row, column, rowCount, columnCount } = area;
    return {
      sheet,
      range: { ...cellRange(row, column), endRow: row + rowCount - 1, endColumn: column + columnCount - 1 },
    };
  }

  /** Every selected block. One that spans the sheet reaches to the end of Excel's. */
  selection(): Cells[] {
    const sheet = this.activeSheet;
    const ranges = sheet.view.getSelection()?.getActiveRangeList() ?? [];
    if (ranges.length === 0) return [{ sheet, range: cellRange(0, 0) }];
    return ranges.map((selected) => {
      const range = { ...selected.getRange() };
      if (range.startRow === 0 && range.endRow === sheet.data.getRowCount() - 1) range.endRow = LAST_ROW;
      if (range.startColumn === 0 && range.endColumn === sheet.data.getColumnCount() - 1) range.endColumn = LAST_COLUMN;
      return { sheet, range };
    });
  }

  activeCell(): Cells {
    const sheet = this.activeSheet;
    const current = sheet.view.getSelection()?.getCurrentCell();
    return { sheet, range: cellRange(current?.actualRow ?? 0, current?.actualColumn ?? 0) };
  }

  show(sheet: Sheet): void {
    this.workbook.setActiveSheet(sheet.view);
    sheet.fitRows();
  }

  select({ sheet, range }: Cells): void {
    const endRow = Math.min(range.endRow, sheet.data.getRowCount() - 1);
    const endColumn = Math.min(range.endColumn, sheet.data.getColumnCount() - 1);
    this.show(sheet);
    sheet.view.getRange({ ...range, endRow, endColumn }).activate();
    const visible = sheet.view.getVisibleRange();
    const { xSplit, ySplit } = sheet.data.getFreeze();
    const [top, left] = [visible?.startRow ?? 0, visible?.startColumn ?? 0];
    const row = scrollFor(range.startRow, ySplit, top, visible?.endRow ?? 0);
    const column = scrollFor(range.startColumn, xSplit, left, visible?.endColumn ?? 0);
    if (row !== top || column !== left) sheet.view.scrollToCell(row, column);
  }

  /** Calls back when the selection has moved, or another sheet is shown. */
  onSelectionChange(listener: () => void): void {
    let last = "";
    this.api.addEvent(this.api.Event.CommandExecuted, ({ id }) => {
      if (!/^sheet\.operation\.(set-selections|set-worksheet-active)$/.test(id)) return;
      setTimeout(() => {
        const now = JSON.stringify(
          [this.activeCell(), ...this.selection()].map(({ sheet, range }) => [sheet.id, range]),
        );
        if (now !== last) listener();
        last = now;
      });
    });
  }

  private wrap(view: FWorksheet): Sheet {
    // Undoing a deletion brings a sheet back under its old id, as a new object.
    const before = this.known.get(view.getSheetId());
    if (before?.data === view.getSheet()) return before;
    const sheet = Object.assign(
      new Sheet(view),
      before && { charts: before.charts, page: before.page, pageBreaks: before.pageBreaks },
    );
    this.known.set(sheet.id, sheet);
    return sheet;
  }
}

/** The first row or column to show, so that the one at `index` is in view. */
function scrollFor(index: number, frozen: number, first: number, last: number): number {
  return index >= Math.max(first, frozen) && index < last ? first : Math.max(frozen, index - 3);
}
