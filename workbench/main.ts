// Puts the workbench together: a grid, the host that plays Excel over it, and the built add-in in a frame.
import { ADDIN_PAGE, loadAddin } from "./addin";
import { Books, EMPTY_WORKBOOK } from "./files/books";
import { registerAddinFunctions } from "./grid/addin-functions";
import { Calculation } from "./grid/calculation";
import { moveChartsAndTables } from "./grid/moved-cells";
import { keepQuotesInMovedFormulas } from "./grid/moved-formulas";
import {
  allowLongArrays,
  keepEnterForEntering,
  steadyVolatileFunctions,
  keepTextsInArraysWhole,
  supportSpillReferences,
} from "./grid/formula-gaps";
import { Grid } from "./grid/grid";
import { matchManyTextsQuickly, sortTextAfterNumbers, supportIndexOfManyRows } from "./grid/list-functions";
import { workbookModel } from "./grid/save-model";
import { growTablesWithEntries } from "./grid/table-growth";
import { createBridge } from "./host/bridge";
import { Calls } from "./host/calls";
import type { Context } from "./host/context";
import { Host } from "./host/host";
import { rangeObject } from "./host/range";
import { Remote } from "./remote";
import { readSwitches } from "./switches";
import { ChartLayer } from "./ui/chart-layer";
import { bindSwitches, byId, download, showErrorMessages, showSwitches } from "./ui/controls";
import { showTextInItsFormat } from "./ui/text-formats";
import type { WorkbookModel } from "./xlsx/model";
import { writeXlsx } from "./xlsx/write";

async function start(): Promise<void> {
  const switches = readSwitches(location.search);
  showSwitches(switches);
  const addin = await loadAddin();

  const grid = new Grid(byId("grid"), EMPTY_WORKBOOK, { hasBars: !switches.noPaint });
  grid.painting.turn(!switches.noPaint);
  const calculation = new Calculation(grid, () => switches.manual);
  const calls = new Calls(grid, calculation, addin, switches);
  registerAddinFunctions(grid, addin, (...call) => calls.evaluate(...call));
  await grid.whenRendered();
  supportSpillReferences(grid, calculation);
  keepTextsInArraysWhole();
  supportIndexOfManyRows(grid);
  sortTextAfterNumbers(grid);
  matchManyTextsQuickly(grid);
  allowLongArrays(grid);
  keepEnterForEntering(grid);
  showTextInItsFormat(grid);
  steadyVolatileFunctions(grid, calculation);

  const createdWorkbooks: Uint8Array[] = [];
  const openWorkbook = (bytes: Uint8Array) => download(bytes, `Book${createdWorkbooks.push(bytes)}.xlsx`);
  const model = () => ({ ...workbookModel(grid, addin), manual: switches.manual || undefined });
  const context: Context = {
    grid,
    switches,
    kept: new Map(),
    range: (cells) => rangeObject(context, cells),
    calculate: () => calculation.request(),
    openWorkbook,
  };
  const host = new Host(context, calculation, calls);
  const bridge = createBridge(host, switches, () => writeXlsx(model()));
  moveChartsAndTables(grid);
  keepQuotesInMovedFormulas(grid);
  growTablesWithEntries(grid);
  const charts = new ChartLayer(grid);
  grid.onSelectionChange(bridge.selectionChanged);
  showErrorMessages(grid, calculation, calls);

  function loadPane(): void {
    document.body.classList.toggle("dark", switches.dark);
    grid.api.toggleDarkMode(switches.dark);
    host.isReady = false;
    byId<HTMLIFrameElement>("pane").src = ADDIN_PAGE;
  }

  /** As in Excel, each workbook has its own instance of the add-in. */
  async function show(workbook: WorkbookModel): Promise<void> {
    const blank = byId("pane").cloneNode() as HTMLElement;
    blank.removeAttribute("src");
    byId("pane").replaceWith(blank);
    bridge.close();
    if (grid.workbook.isCellEditing()) await grid.workbook.abortEditingAsync();
    await host.disconnect();
    grid.load(workbook);
    await grid.whenRendered();
    loadPane();
  }

  const isCalculated = () => host.isReady && calculation.isSettled && calls.waiting === 0;
  const books = new Books({ grid, addin, switches, show, isCalculated });
  calculation.listen({ edited: () => books.edited() });
  host.onRequest = (hasWritten) => {
    charts.refresh();
    if (hasWritten) books.keeper.changed();
  };

  async function restart(query: string): Promise<void> {
    await books.keeper.forget();
    showSwitches(Object.assign(switches, readSwitches(query)));
    grid.painting.turn(!switches.noPaint);
    createdWorkbooks.length = 0;
    await books.open(switches.workbook);
  }

  const workbench = new Remote({
    grid,
    calculation,
    books,
    isCalculated,
    calls,
    host,
    charts,
    model,
    createdWorkbooks,
    restart,
  });
  Object.assign(window, { workbench, createExternal: bridge.createExternal });
  bindSwitches(switches, (name) => {
    if (name === "blanks") calculation.request();
    if (name === "dark" || name === "excel") loadPane();
  });
  byId("save").addEventListener("click", () => download(writeXlsx(model()), books.savedName));
  byId("pane-title").textContent = addin.name;
  await books.start();
}

start().catch((error: Error) => {
  byId("message").textContent = error.message;
  reportError(error);
});
