import type { Addin } from "../addin";
import type { Grid } from "../grid/grid";
import { IFunctionService } from "../libraries";
import { SAMPLE_WORKBOOK } from "../sample/workbook";
import type { Switches } from "../switches";
import { showSwitches } from "../ui/controls";
import { bindOpening, showBook, showKept, showNotes, showProblem } from "../ui/files";
import type { WorkbookModel } from "../xlsx/model";
import { Keeper } from "./keeper";
import { readFiles, type Book, type GivenFile } from "./read-files";
import { changedResults, freezeUnknown } from "./results";

export const EMPTY_WORKBOOK: WorkbookModel = { sheets: [{ name: "Sheet1", cells: [] }] };

interface Parts {
  grid: Grid;
  addin: Addin;
  switches: Switches;
  /** Puts a workbook in the grid, and starts the add-in on it. */
  show(model: WorkbookModel): Promise<void>;
  /** Whether the add-in has started, and every formula has its result. */
  isCalculated(): boolean;
}

/** Which workbook shows: a new one, one from files, or one that the browser has kept. */
export class Books {
  readonly keeper: Keeper;
  /** Never that of the file that was opened, so that a download cannot take its place. */
  savedName = "";
  private working = 0;
  private queue: Promise<unknown> = Promise.resolve();
  /** A workbook from a file, until its stored results have been compared with those calculated here. */
  private unchecked?: Book;

  constructor(private readonly parts: Parts) {
    this.keeper = new Keeper(parts.grid, parts.addin, {
      named: (id) => this.setAddress(id),
      listed: showKept,
      failed: ({ message }) =>
        showProblem(`The browser cannot keep your work, so save it before you leave. ${message}`),
    });
    bindOpening({
      files: (files) => this.inTurn(async () => this.openFiles(await Promise.all(files.map(bytesOf)))),
      named: (name) => this.open(name),
      forget: () => this.inTurn(() => this.keeper.forget().then(() => this.openNamed("empty"))),
    });
  }

  get isWorking(): boolean {
    return this.working > 0 || this.unchecked !== undefined;
  }

  /** Opens what the address names, or else the files given to `npm start`, the latest work, or the sample. */
  start(): Promise<void> {
    return this.inTurn(async () => {
      const [latest] = await this.keeper.start();
      const { workbook } = this.parts.switches;
      const files = workbook ? [] : await servedFiles();
      if (files.length === 0) return this.openNamed(workbook || (latest?.id ?? "sample"));
      await this.openFiles(files).catch((error) => this.openNamed("empty").then(() => Promise.reject(error)));
    });
  }

  /** "sample", "empty" or the id of a kept workbook. */
  open(name: string): Promise<void> {
    return this.inTurn(() => this.openNamed(name));
  }

  /** The user has changed the workbook, so its results may rightly differ from the file's. */
  edited(): void {
    this.unchecked = undefined;
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.working++;
    const finished = this.queue.then(work).catch(({ message }: Error) => showProblem(message));
    return (this.queue = finished.finally(() => this.working--));
  }

  private async openNamed(name: string): Promise<void> {
    await this.keeper.flush();
    const isNew = name === "sample" || name === "empty";
    const kept = isNew ? undefined : await this.keeper.read(name);
    if (kept) return this.show(kept, name, name);
    const notes = isNew ? [] : [{ text: "This browser does not have the workbook that the address names." }];
    const [title, model] = name === "sample" ? ["Sample", SAMPLE_WORKBOOK] : ["Workbook", EMPTY_WORKBOOK];
    await this.show({ name: title, model, notes }, isNew ? name : "empty");
  }

  private async openFiles(files: GivenFile[]): Promise<void> {
    const { grid, addin } = this.parts;
    const book = readFiles(files, addin);
    const functions = grid.injector.get(IFunctionService);
    const frozen = freezeUnknown(book.model, (name) => name === "LET" || functions.hasExecutor(name));
    if (frozen) book.notes.push({ text: frozen });
    await this.show(book, "", undefined, files);
    this.keeper.changed();
    void this.check(book, files);
  }

  private async show(book: Book, address: string, id?: string, files: GivenFile[] = []): Promise<void> {
    this.unchecked = undefined;
    await this.keeper.leave();
    // In Excel each workbook's pane has its own session storage. Here they would share the tab's.
    if (this.savedName) sessionStorage.clear();
    await this.parts.show(book.model);
    this.keeper.follow(book, id);
    this.savedName = `${book.name.replace(/(\.\w+)$/, " (workbench)")}.xlsx`;
    this.setAddress(address);
    showBook(book.name);
    this.showNotes(book, files);
  }

  private showNotes({ notes }: Book, files: GivenFile[]): void {
    showNotes(notes, ({ file, choice }, chosen) => {
      const choose = (one: GivenFile) =>
        one === file && choice ? { ...one, choices: { ...one.choices, [choice.name]: chosen } } : one;
      void this.inTurn(() => this.openFiles(files.map(choose)));
    });
  }

  private async check(book: Book, files: GivenFile[]): Promise<void> {
    const { grid, isCalculated } = this.parts;
    this.unchecked = book;
    while (this.unchecked === book && !isCalculated()) await new Promise((resume) => setTimeout(resume, 25));
    if (this.unchecked !== book) return;
    this.unchecked = undefined;
    const text = changedResults(book.model, (name) => {
      const sheet = grid.sheet(name);
      return (row, column) => sheet?.value(row, column) ?? null;
    });
    if (text) this.showNotes({ ...book, notes: [...book.notes, { text }] }, files);
  }

  private setAddress(workbook: string): void {
    showSwitches(Object.assign(this.parts.switches, { workbook }));
  }
}

async function bytesOf(file: File): Promise<GivenFile> {
  const buffer = await file
    .arrayBuffer()
    .catch(() => Promise.reject(new Error(`${file.name} cannot be read. Is it a folder?`)));
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

/** The files that were named after `npm start --`. */
async function servedFiles(): Promise<GivenFile[]> {
  const names: string[] = await (await fetch("/files.json")).json();
  return Promise.all(
    names.map(async (name, at) => bytesOf(new File([await (await fetch(`/files/${at}`)).blob()], name))),
  );
}
