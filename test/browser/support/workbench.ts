import { readFileSync } from "node:fs";
import type { Browser, ConsoleMessage, Frame, Page, Request } from "playwright-core";
import type { Remote } from "../../../workbench/remote";
import { switchesQuery, type Switches } from "../../../workbench/switches";
import type { WorkbookModel } from "../../../workbench/xlsx/model";

/** A blank is null, and an error is its text, such as "#VALUE!". */
export type Cell = string | number | boolean | null;

export interface OpenOptions extends Partial<Switches> {
  /** The path of an .xlsx or .csv file to open. Several CSV files become a sheet each, named after the file. */
  file?: string | string[];
  viewport?: { width: number; height: number };
}

const PATIENCE_MS = 90_000;

/**
 * One open workbench. An address with no sheet is on the sheet that shows; `H2#` is the whole spill of H2.
 * Reading does not wait: after a change, `await calm()`.
 */
export class Workbench {
  /** Uncaught errors, errors on the console, failed requests and requests that left the server. Any fails the test. */
  readonly problems: string[] = [];
  /** The address of every request so far, those of workers included. */
  readonly requests: string[] = [];

  private readonly stopWatching: () => void;

  private constructor(
    readonly page: Page,
    url: string,
  ) {
    const onError = (error: Error) => this.problems.push(error.stack || error.message);
    const onConsole = (message: ConsoleMessage) =>
      message.type() === "error" && this.problems.push(`${message.text()} ${message.location().url}`);
    const onRequest = (request: Request) => {
      this.requests.push(request.url());
      if (!request.url().startsWith(url) && !/^(data|blob):/.test(request.url()))
        this.problems.push(`A request left for ${request.url()}`);
    };
    page.on("pageerror", onError).on("console", onConsole).context().on("request", onRequest);
    this.stopWatching = () =>
      page.off("pageerror", onError).off("console", onConsole).context().off("request", onRequest);
  }

  /**
   * Opens an empty workbook, unless `workbook` is "sample", and waits until the add-in has started. It does so in a new
   * page of a browser, or in a page that another workbench has released.
   */
  static async open(
    where: Browser | Page,
    url: string,
    { viewport = { width: 1440, height: 900 }, file, ...switches }: OpenOptions = {},
  ) {
    const query = switchesQuery({ workbook: "empty", ...switches });
    const isNew = "newContext" in where;
    const permissions = ["clipboard-read", "clipboard-write"];
    const bench = new Workbench(isNew ? await where.newPage({ viewport, locale: "en-US", permissions }) : where, url);
    bench.page.setDefaultTimeout(PATIENCE_MS / 3);
    if (isNew) await bench.page.goto(url + query, { timeout: PATIENCE_MS });
    else {
      await bench.page.setViewportSize(viewport);
      await bench.remote("restart", query);
    }
    await (file ? bench.calm().then(() => bench.openFile(file)) : bench.calm());
    return bench;
  }

  /** Gives up the page, for another workbench to be opened in. */
  async release(): Promise<Page> {
    await this.page.unrouteAll();
    await this.page.mouse.move(0, 0);
    await this.page.evaluate(() => (localStorage.clear(), sessionStorage.clear()));
    this.stopWatching();
    return this.page;
  }

  /** Opens files as the button does, and waits until they are calculated. `notes` then tells how they were read. */
  async openFile(file: Parameters<Page["setInputFiles"]>[1]): Promise<void> {
    await this.page.setInputFiles("#file", file);
    await this.calm();
  }

  /** What the workbench says above the grid of the workbook that it opened, or of a file that it refused. */
  notes(): Promise<string[]> {
    return this.page
      .locator("#note-list li")
      .evaluateAll((items) =>
        items.map((item) => (item.querySelector("label") ?? item).firstChild!.textContent!.trim()),
      );
  }

  /** Reloads the page, as its user might. It costs seconds. */
  async reload(): Promise<void> {
    await this.remote("keep");
    await this.page.reload({ timeout: PATIENCE_MS });
    await this.calm();
  }

  /** The add-in's page. */
  get pane(): Frame {
    return this.page.frame("pane")!;
  }

  /** Waits until no cell is busy and nothing is being calculated. It does not wait for the pane's own work. */
  async calm(): Promise<void> {
    try {
      await this.page.waitForFunction(() => (window as any).workbench?.isCalm(), null, {
        polling: 25,
        timeout: PATIENCE_MS,
      });
    } catch (cause) {
      throw new Error(["The workbench did not come to rest.", ...this.problems].join("\n"), { cause });
    }
  }

  /** Enters a value, or rows from that cell on, as if typed: "=…" is a formula, "'007" is text, null empties. */
  set(address: string, entries: Cell | Cell[][]): Promise<void> {
    return this.remote("write", address, Array.isArray(entries) ? entries : [[entries]]);
  }

  /** Really enters text in the cell's editor, and presses Enter. */
  async type(address: string, text: string): Promise<void> {
    await this.startTyping(address, text[0]);
    if (text.length > 1) await this.page.keyboard.insertText(text.slice(1));
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !(window as any).workbench.isEditing());
  }

  /** Types into the cell, key by key, and leaves it being edited. */
  async startTyping(address: string, text: string): Promise<void> {
    await this.focusCell(address);
    await this.page.keyboard.type(text[0]);
    await this.page.waitForFunction(() => (window as any).workbench.isEditing());
    await this.page.keyboard.type(text.slice(1));
  }

  /** Pastes text, with tabs between cells, through the clipboard. */
  async paste(address: string, text: string): Promise<void> {
    await this.focusCell(address);
    const before = JSON.stringify(await this.model());
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press("ControlOrMeta+V");
    await this.page.waitForFunction((old) => JSON.stringify((window as any).workbench.model()) !== old, before, {
      polling: 200,
    });
  }

  /** Shows the range's sheet and selects it. */
  select(address: string): Promise<void> {
    return this.remote("select", address);
  }

  values(address: string): Promise<Cell[][]> {
    return this.remote("read", address, "value");
  }

  async value(address: string): Promise<Cell> {
    return (await this.values(address))[0][0];
  }

  /** As the cells show them, in their number formats. */
  texts(address: string): Promise<string[][]> {
    return this.remote("read", address, "text");
  }

  async formula(address: string): Promise<string> {
    return (await this.remote("read", address, "formula"))[0][0];
  }

  /** The message behind a cell's error, or "". */
  async message(address: string): Promise<string> {
    return (await this.remote("read", address, "message"))[0][0];
  }

  selection(): Promise<string> {
    return this.remote("selection");
  }

  sheetNames(): Promise<string[]> {
    return this.remote("sheetNames");
  }

  activeSheet(): Promise<string> {
    return this.remote("activeSheet");
  }

  /** Adds a sheet and shows it. */
  addSheet(name: string): Promise<void> {
    return this.remote("addSheet", name);
  }

  renameSheet(name: string, newName: string): Promise<void> {
    return this.remote("renameSheet", name, newName);
  }

  moveSheet(name: string, place: number): Promise<void> {
    return this.remote("moveSheet", name, place);
  }

  deleteSheet(name: string): Promise<void> {
    return this.remote("deleteSheet", name);
  }

  /** Inserts whole rows above a range, or whole columns to its left. */
  insert(what: "rows" | "columns", address: string): Promise<void> {
    return this.remote("insert", what, address);
  }

  setSetting(key: string, value: unknown): Promise<void> {
    return this.remote("setSetting", key, value);
  }

  /** Loads the add-in's page again, as Reload in the pane's menu does. */
  async reloadPane(): Promise<void> {
    await Promise.all([this.pane.waitForNavigation(), this.pane.evaluate(() => location.reload())]);
    await this.calm();
  }

  defineName(name: string, formula: string): Promise<void> {
    return this.remote("defineName", name, formula);
  }

  /** The range includes the header row. */
  defineTable(name: string, address: string): Promise<void> {
    return this.remote("defineTable", name, address);
  }

  /** Every sheet with its cells, styles, widths, charts and print set-up. */
  model(): Promise<WorkbookModel> {
    return this.remote("model");
  }

  /** How many calls of custom functions have been sent, answered and cancelled. */
  callCounts(): Promise<{ sent: number; answered: number; cancelled: number }> {
    return this.remote("callCounts");
  }

  /** The files that the add-in has opened as new workbooks. */
  async createdWorkbooks(): Promise<Uint8Array[]> {
    const files = await this.page.evaluate(() =>
      (window as any).workbench.createdWorkbooks().map((bytes: Uint8Array) => [...bytes]),
    );
    return files.map((bytes: number[]) => Uint8Array.from(bytes));
  }

  /** The file that "Save as .xlsx" downloads. */
  async save(): Promise<Uint8Array> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.page.click("#save")]);
    return new Uint8Array(readFileSync(await download.path()));
  }

  /** Uses the toolbar. A change of theme reloads the pane. */
  async setSwitch<Name extends Exclude<keyof Switches, "workbook">>(name: Name, value: Switches[Name]): Promise<void> {
    const control = this.page.locator(`#switches [name="${name}"]`);
    if (typeof value === "boolean") await control.setChecked(value);
    else if (typeof value === "string") await control.selectOption(value);
    else await control.fill(String(value)).then(() => control.blur());
  }

  /** Of the whole window, or of the pane alone. */
  async screenshot(path: string, part: "window" | "pane" = "window"): Promise<void> {
    await this.remote("paint");
    await this.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    await (part === "pane" ? this.page.locator("#pane") : this.page).screenshot({ path });
  }

  close(): Promise<void> {
    return this.page.context().close();
  }

  /** Only a click gives the grid the keyboard. */
  private async focusCell(address: string): Promise<void> {
    await this.page.locator("#grid canvas[id^=univer-sheet-main]").click({ position: { x: 20, y: 8 } });
    await this.select(address);
  }

  private remote(method: keyof Remote, ...args: unknown[]): Promise<any> {
    // JSON crosses much faster than Playwright's own encoding, and comes back as objects of the test's realm.
    const call = async ([name, json]: string[]) =>
      JSON.stringify(await (window as any).workbench[name](...JSON.parse(json)));
    return this.page.evaluate(call, [method, JSON.stringify(args)]).then((json) => json && JSON.parse(json));
  }
}
