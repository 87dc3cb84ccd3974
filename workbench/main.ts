// Puts the workbench together: a grid, the host that plays Excel over it, and the built add-in in a frame.
import { ADDIN_PAGE, loadAddin } from "./addin";
import { registerAddinFunctions } from "./grid/addin-functions";
import { Calculation } from "./grid/calculation";
import { moveChartsWithCells } from "./grid/chart-ranges";
import { keepEnterForEntering, steadyVolatileFunctions, supportSpillReferences } from "./grid/formula-gaps";
import { Grid } from "./grid/grid";
import { workbookModel } from "./grid/save-model";
import { createBridge } from "./host/bridge";
import { Calls } from "./host/calls";
import type { Context } from "./host/context";
import { Host } from "./host/host";
import { rangeObject } from "./host/range";
import { Remote } from "./remote";
import { SAMPLE_WORKBOOK } from "./sample/workbook";
import { readSwitches } from "./switches";
import { ChartLayer } from "./ui/chart-layer";
import { bindSwitches, byId, download, showErrorMessages } from "./ui/controls";
import { writeXlsx } from "./xlsx/write";

async function start(): Promise<void> {
  const switches = readSwitches(location.search);
  const pane = byId<HTMLIFrameElement>("pane");
  pane.style.width = `${switches.paneWidth}px`;
  const addin = await loadAddin();

  const empty = { sheets: [{ name: "Sheet1", cells: [] }] };
  const grid = new Grid(byId("grid"), switches.workbook === "sample" ? SAMPLE_WORKBOOK : empty);
  const calculation = new Calculation(grid);
  const calls = new Calls(grid, calculation, addin, switches);
  registerAddinFunctions(grid, addin, (...call) => calls.evaluate(...call));
  await grid.whenRendered();
  supportSpillReferences(grid);
  keepEnterForEntering(grid);
  steadyVolatileFunctions(grid, calculation);

  const createdWorkbooks: Uint8Array[] = [];
  const openWorkbook = (bytes: Uint8Array) => download(bytes, `Book${createdWorkbooks.push(bytes)}.xlsx`);
  const model = () => workbookModel(grid, addin);
  const context: Context = {
    grid,
    switches,
    kept: new Map(),
    range: (cells) => rangeObject(context, cells),
    openWorkbook,
  };
  const host = new Host(context, calculation, calls);
  const bridge = createBridge(host, switches, () => writeXlsx(model()));
  moveChartsWithCells(grid);
  const charts = new ChartLayer(grid);
  host.onRequest = () => charts.refresh();
  grid.onSelectionChange(bridge.selectionChanged);
  showErrorMessages(grid, calculation, calls);

  const workbench = new Remote({ grid, calculation, calls, host, charts, model, createdWorkbooks });
  Object.assign(window, { workbench, createExternal: bridge.createExternal });

  const loadPane = () => {
    document.body.classList.toggle("dark", switches.dark);
    grid.api.toggleDarkMode(switches.dark);
    host.isReady = false;
    pane.src = ADDIN_PAGE;
  };
  bindSwitches(switches, (name) => {
    if (name === "blanks") calculation.request();
    if (name === "dark") loadPane();
    if (name === "paneWidth") pane.style.width = `${switches.paneWidth}px`;
  });
  byId("save").addEventListener("click", () => download(writeXlsx(model()), "Workbook.xlsx"));
  byId("pane-title").textContent = addin.name;
  loadPane();
}

start().catch((error: Error) => {
  byId("message").textContent = error.message;
  reportError(error);
});
