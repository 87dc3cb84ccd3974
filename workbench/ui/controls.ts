/** The page around the grid: the switches, the message bar and downloads. */
import type { Calculation } from "../grid/calculation";
import { BUSY, isError } from "../grid/cell-data";
import type { Grid } from "../grid/grid";
import type { Calls } from "../host/calls";
import { CellAlertManagerService } from "../libraries";
import { switchesQuery, type Switches } from "../switches";
import { cellName } from "../../workbook/address";

export function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

const switchInputs = () => byId("switches").querySelectorAll<HTMLInputElement>("input, select");

/** Shows the switches in the toolbar and in the page's address. */
export function showSwitches(switches: Switches): void {
  for (const input of switchInputs()) {
    const value = switches[input.name as keyof Switches];
    if (input.type === "checkbox") input.checked = Boolean(value);
    else input.value = String(value);
  }
  byId("pane").style.width = `${switches.paneWidth}px`;
  history.replaceState(null, "", location.pathname + switchesQuery(switches));
}

/** Keeps `switches` and the page's address in step with the toolbar. */
export function bindSwitches(switches: Switches, changed: (name: keyof Switches) => void): void {
  for (const input of switchInputs()) {
    const name = input.name as keyof Switches;
    input.addEventListener("change", () => {
      if (input.type === "number" && !(input.reportValidity() && input.valueAsNumber > 0)) return;
      const typed = input.type === "number" ? input.valueAsNumber : input.value;
      Object.assign(switches, { [name]: input.type === "checkbox" ? input.checked : typed });
      showSwitches(switches);
      changed(name);
    });
  }
  byId("switches").addEventListener("submit", (event) => event.preventDefault());
}

/** Shows the message behind an error: under the grid for the active cell, and beside a cell that is pointed at. */
export function showErrorMessages(grid: Grid, calculation: Calculation, calls: Calls): void {
  const show = () => {
    const { sheet, range } = grid.activeCell();
    const { startRow: row, startColumn: column } = range;
    const value = sheet.value(row, column);
    const parts = isError(value) && value.error !== BUSY ? [value.error, calls.message(sheet, row, column)] : [];
    byId("message").textContent = parts.length > 0 ? `${cellName(row, column)}: ${parts.join(" ").trim()}` : "";
  };
  grid.onSelectionChange(show);
  calculation.listen({ settled: show });

  const alerts = grid.injector.get(CellAlertManagerService);
  const showAlert = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const message = calls.message(grid.activeSheet, alert.location.row, alert.location.col);
    showAlert(message ? { ...alert, message } : alert);
  };
}

export function download(bytes: Uint8Array, name: string): void {
  const type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
