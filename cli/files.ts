import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CommandError } from "./context";

const REASONS: Record<string, string | undefined> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "part of its path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or it is open in another program",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
};

/** Does something to a file, and puts a failure in plain words. */
export function attempt<T>(verb: string, path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new CommandError(`Cannot ${verb} ${path}: ${REASONS[code] ?? message}.`);
  }
}

export function readFile(path: string): Buffer {
  return attempt("read", path, () => readFileSync(path));
}

/**
 * Writes every file under a temporary name first, and gives them their own names, in order, only once all are whole.
 * If one cannot be written, nothing is left behind and nothing that was there has changed.
 */
export function writeFiles(files: [path: string, content: Uint8Array][]): void {
  const made: string[] = [];
  try {
    const drafts = files.map(([path, content]) =>
      attempt("write", path, () => {
        const folder = mkdirSync(dirname(path), { recursive: true });
        if (folder) made.push(folder);
        if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) throw new Error("it is not a plain file");
        const draft = join(dirname(path), `.${randomUUID()}.tmp`);
        made.push(draft);
        writeFileSync(draft, content);
        return draft;
      }),
    );
    files.forEach(([path], index) => attempt("write", path, () => renameSync(drafts[index], path)));
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}
