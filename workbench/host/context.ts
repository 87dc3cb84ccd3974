import type { Grid } from "../grid/grid";
import type { Switches } from "../switches";
import type { HostObject } from "./objects";

/** What the objects of the API work on. */
export interface Context {
  grid: Grid;
  switches: Switches;
  /** Ranges that Office.js has asked to keep between requests. */
  kept: Map<string, HostObject>;
  openWorkbook(bytes: Uint8Array): void;
}
