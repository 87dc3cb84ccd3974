import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path from the project's root. */
export function fromRoot(...parts: string[]): string {
  return join(fileURLToPath(new URL("../..", import.meta.url)), ...parts);
}
