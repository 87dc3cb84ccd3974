/** What the browser keeps of unfinished work, for one workbook. A browser may bar that, and then nothing is kept. */
import { workbookAddress } from "../excel";
import { hashOf } from "./format";

const PREFIX = "supply-planner.";
const WEEK_MS = 7 * 24 * 3600 * 1000;

/**
 * Session storage may end with the pane, and on the web all workbooks in a tab share it. So it serves only a workbook
 * that has no address yet.
 */
function placeOf(name: string, address: string | undefined): [Storage, string] {
  return address ? [localStorage, `${PREFIX}${hashOf([[address]])}.${name}`] : [sessionStorage, PREFIX + name];
}

function read(storage: Storage, key: string): unknown {
  const { time, value } = JSON.parse(storage.getItem(key) ?? "{}");
  return Date.now() - time < WEEK_MS ? value : undefined;
}

function unlessBarred<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

export function recall(name: string): unknown {
  // The workbook may have been saved for the first time since.
  const [kept, unsaved] = [workbookAddress(), undefined].map((at) => unlessBarred(() => read(...placeOf(name, at))));
  return kept ?? unsaved;
}

/** Keeps a value for a week. Undefined removes it. */
export function keep(name: string, value: unknown): void {
  unlessBarred(() => {
    sessionStorage.removeItem(PREFIX + name);
    const [storage, key] = placeOf(name, workbookAddress());
    if (value === undefined) storage.removeItem(key);
    else storage.setItem(key, JSON.stringify({ time: Date.now(), value }));
  });
}

/** Removes what has expired, of any workbook. */
export function sweep(): void {
  unlessBarred(() => {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(PREFIX) && unlessBarred(() => read(localStorage, key)) === undefined)
        localStorage.removeItem(key);
  });
}
