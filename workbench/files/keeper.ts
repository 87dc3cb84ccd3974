import type { Addin } from "../addin";
import type { Grid } from "../grid/grid";
import { enteredCells, workbookModel } from "../grid/save-model";
import type { Book } from "./read-files";
import { Store, type Entry } from "./store";

/** A change is kept after this long, or after ten times what the last took to keep, so that typing stays quick. */
const LEAST_DELAY_MS = 300;
const CHANGE = /^sheet\.mutation\.|\.mutation\..*(?:defined-name|super-table)/;

export interface KeeperListener {
  /** The workbook that shows is kept under this id from now on. */
  named(id: string): void;
  listed(entries: Entry[]): void;
  failed(error: Error): void;
}

/** Keeps the workbook that shows in the browser as it changes, so that it survives a reload. */
export class Keeper {
  private store?: Store;
  private current?: { id?: string; name: string; notes: string[] };
  /** As JSON, for the sheets that have not changed since. */
  private readonly cells = new Map<string, string>();
  private readonly tabs = new BroadcastChannel("workbench");
  private delay = LEAST_DELAY_MS;
  private timer?: ReturnType<typeof setTimeout>;
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly grid: Grid,
    private readonly addin: Addin,
    private readonly listener: KeeperListener,
  ) {
    grid.api.addEvent(grid.api.Event.CommandExecuted, ({ id, params, options }) => {
      if (!CHANGE.test(id) || options?.onlyLocal || id.endsWith("auto-height")) return;
      if (params?.subUnitId) this.cells.delete(params.subUnitId);
      else if (id.startsWith("sheet.")) this.cells.clear();
      this.changed();
    });
    // Once another tab has changed this workbook, this tab's changes go to a copy, so that neither undoes the other's.
    this.tabs.onmessage = ({ data: id }) => {
      if (!this.current || this.current.id !== id) return;
      this.current.id = undefined;
      if (this.timer !== undefined) this.changed();
    };
    addEventListener("beforeunload", (event) => {
      // The browser may close the page before a long write ends, so it asks the user first.
      if (this.timer !== undefined && this.delay > LEAST_DELAY_MS) event.preventDefault();
      void this.flush();
    });
    addEventListener("visibilitychange", () => void this.flush());
  }

  /** The kept workbooks, the latest first. None where the browser keeps nothing. */
  async start(): Promise<Entry[]> {
    this.store = await Store.open().catch((error) => void this.listener.failed(error));
    return this.list();
  }

  async read(id: string): Promise<Book | undefined> {
    const content = await this.store?.content(id);
    if (!content) return undefined;
    const book: Book = JSON.parse(content.book);
    book.model.sheets.forEach((sheet, at) => (sheet.cells = JSON.parse(content.cells[at])));
    return book;
  }

  /** Keeps what is left to keep of the workbook that shows, and stops following it. */
  async leave(): Promise<void> {
    const kept = this.flush();
    this.current = undefined;
    this.cells.clear();
    this.delay = LEAST_DELAY_MS;
    await kept;
  }

  /** Follows the workbook that now shows. One with no id yet is kept from its first change. */
  follow({ name, notes }: Book, id?: string): void {
    this.current = { id, name, notes: notes.filter(({ choice }) => !choice).map(({ text }) => text) };
  }

  changed(): void {
    if (!this.current || !this.store) return;
    // A reload goes to the address as it was, so the address must name the workbook before then.
    if (!this.current.id) this.listener.named((this.current.id = crypto.randomUUID().slice(0, 8)));
    this.timer ??= setTimeout(() => this.flush(), this.delay);
  }

  /** Removes the workbook that shows from the browser. */
  async forget(): Promise<void> {
    const id = this.current?.id;
    await this.leave();
    if (id) await this.store?.remove(id);
    await this.list();
  }

  /** Keeps any change now. */
  async flush(): Promise<void> {
    if (this.timer !== undefined && this.current?.id && this.store) {
      const start = performance.now();
      const { id, name, notes } = this.current;
      const book: Book = {
        name,
        model: workbookModel(this.grid, this.addin, () => []),
        notes: notes.map((text) => ({ text })),
      };
      const cells = this.grid.sheets.map((sheet) => {
        if (!this.cells.has(sheet.id)) this.cells.set(sheet.id, JSON.stringify(enteredCells(sheet)));
        return this.cells.get(sheet.id)!;
      });
      this.writing = this.store
        .put({ id, name, time: Date.now() }, { book: JSON.stringify(book), cells })
        .then(() => this.list(), this.listener.failed);
      this.tabs.postMessage(id);
      this.delay = Math.max(LEAST_DELAY_MS, 10 * (performance.now() - start));
    }
    clearTimeout(this.timer);
    this.timer = undefined;
    await this.writing;
  }

  private async list(): Promise<Entry[]> {
    const entries = (await this.store?.entries()) ?? [];
    this.listener.listed(entries);
    return entries;
  }
}
