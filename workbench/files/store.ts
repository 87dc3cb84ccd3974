/** The workbooks that this browser keeps, in IndexedDB. */

export interface Entry {
  id: string;
  name: string;
  /** When it was last changed, in milliseconds. */
  time: number;
}

/** A workbook as JSON. Each sheet's cells stand apart, so that a large sheet is not encoded again when another changes. */
export interface Content {
  book: string;
  cells: string[];
}

const MOST_KEPT = 10;
const STORES = ["entries", "contents"];

const done = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

export class Store {
  private constructor(private readonly database: IDBDatabase) {}

  static async open(): Promise<Store> {
    const request = indexedDB.open("workbench", 1);
    request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
    return new Store(await done(request));
  }

  /** The latest first. */
  async entries(): Promise<Entry[]> {
    const entries: Entry[] = await done(this.database.transaction("entries").objectStore("entries").getAll());
    return entries.sort((a, b) => b.time - a.time);
  }

  content(id: string): Promise<Content | undefined> {
    return done(this.database.transaction("contents").objectStore("contents").get(id));
  }

  /** Starts to write at once, so that it can be called as the page closes. The oldest workbook may make way. */
  async put(entry: Entry, content: Content): Promise<void> {
    await this.write((store, at) => store.put([entry, content][at], entry.id));
    for (const { id } of (await this.entries()).slice(MOST_KEPT)) await this.remove(id);
  }

  remove(id: string): Promise<void> {
    return this.write((store) => store.delete(id));
  }

  private write(change: (store: IDBObjectStore, at: number) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const transaction = this.database.transaction(STORES, "readwrite");
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
      STORES.forEach((name, at) => change(transaction.objectStore(name), at));
      transaction.commit();
    });
  }
}
