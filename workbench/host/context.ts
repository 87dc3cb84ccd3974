import type { Cells, Grid } from "../grid/grid";
import type { Switches } from "../switches";
import type { HostObject } from "./objects";

export interface RangeObject extends HostObject {
  cells: Cells;
}

/** What the objects of the API work on. */
export interface Context {
  grid: Grid;
  switches: Switches;
  /** Ranges that Office.js has asked to keep between requests. */
  kept: Map<string, HostObject>;
  /** A range leads to most other objects and they lead back to ranges, so they make one here and not by import. */
  range(cells: Cells): RangeObject;
  calculate(): void;
  openWorkbook(bytes: Uint8Array): void;
}
