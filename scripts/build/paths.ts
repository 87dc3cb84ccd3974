import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A path from the project's root. */
export function fromRoot(...parts: string[]): string {
  return join(fileURLToPath(new URL("../..", import.meta.url)), ...parts);
}

/** Where manifest.xml and the help links of functions.json point, until a site is made for another address. */
export const DEVELOPMENT_URL = "https://localhost:3000/";
