/** The controls that open a workbook, and the notes on the one that shows. */
import type { Book } from "../files/read-files";
import type { Entry } from "../files/store";
import { byId } from "./controls";

type Note = Book["notes"][number];

interface Actions {
  files(files: File[]): void;
  /** "sample", "empty" or the id of a kept workbook. */
  named(name: string): void;
  forget(): void;
}

export function bindOpening(actions: Actions): void {
  const open = (files?: FileList | null) => files?.length && actions.files([...files]);
  const input = byId<HTMLInputElement>("file");
  byId("open").addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    open(input.files);
    input.value = "";
  });

  const books = byId<HTMLSelectElement>("books");
  books.addEventListener("change", () => {
    const { value } = books;
    books.value = "";
    if (value !== "forget") actions.named(value);
    else if (confirm("Remove this workbook and your changes from the browser? No file is touched.")) actions.forget();
  });
  byId("hide-notes").addEventListener("click", () => showNotes([]));

  // While a file is dragged, a cover lies over the page, so that neither the grid nor the pane takes the drop.
  const cover = byId("drop");
  const onDrag = (type: "dragenter" | "dragover" | "drop", handle?: (files: FileList) => void) =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        cover.hidden = type === "drop";
        handle?.(event.dataTransfer.files);
      },
      { capture: true },
    );
  onDrag("dragenter");
  onDrag("dragover");
  onDrag("drop", open);
  cover.addEventListener("dragleave", () => (cover.hidden = true));
  // A drag that comes in over the pane is seen only by the pane's page.
  const watchPane = ({ target }: Event) =>
    (target as HTMLIFrameElement).contentWindow?.addEventListener("dragenter", ({ dataTransfer }) => {
      if (dataTransfer?.types.includes("Files")) cover.hidden = false;
    });
  document.addEventListener("load", watchPane, { capture: true });
}

export function showBook(name: string): void {
  byId("book-name").textContent = name;
  document.title = `${name} - Supply Planner workbench`;
}

export function showKept(entries: Entry[]): void {
  const when = (time: number) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  byId("kept").replaceChildren(...entries.map(({ id, name, time }) => new Option(`${name}, ${when(time)}`, id)));
}

/** In place of the notes that show. `chosen` is called when the user picks another way to read a file. */
export function showNotes(notes: Note[], chosen?: (note: Note, value: string) => void): void {
  const items = notes.map((note) => {
    const item = document.createElement("li");
    if (!note.choice) return Object.assign(item, { textContent: note.text });
    const select = document.createElement("select");
    select.append(...Object.entries(note.choice.options).map(([value, label]) => new Option(label, value)));
    Object.assign(select, { name: note.choice.name, value: note.choice.chosen });
    select.addEventListener("change", () => chosen?.(note, select.value));
    item.appendChild(document.createElement("label")).append(`${note.text} `, select);
    return item;
  });
  byId("note-list").replaceChildren(...items);
  byId("notes").hidden = notes.length === 0;
}

/** Above the notes, in place of an earlier problem. */
export function showProblem(text: string): void {
  byId("note-list").querySelector(".problem")?.remove();
  byId("note-list").prepend(Object.assign(document.createElement("li"), { className: "problem", textContent: text }));
  byId("notes").hidden = false;
}
