import { addressOf, showAddress, type Grid } from "../terms/term";
import { withSelection, withSource, type Draft } from "./draft";

const sameRows = (a: Grid, b: Grid) => JSON.stringify(a) === JSON.stringify(b);

/**
 * The draft with the user's cells as they are now, which is the same draft if none has changed. The sheet's formulas
 * will read those cells, so the Review must too.
 */
export async function refresh(draft: Draft, read: (address: string) => Promise<Grid>): Promise<Draft> {
  let next = draft;
  for (const [name, selection] of Object.entries(draft.selections)) {
    if (!selection?.origin) continue;
    const cells = await read(addressOf(selection.origin));
    const headers = (grid: Grid) => [grid[selection.headerRow] ?? []];
    if (!sameRows(headers(cells), headers(selection.cells)))
      throw new Error(`The headers of ${showAddress(selection.origin)} have moved or changed. Select the range again.`);
    if (!sameRows(cells, selection.cells)) next = withSelection(next, name, { ...selection, cells });
  }
  for (const [key, { sources }] of Object.entries(draft.entries)) {
    for (const [slot, source] of Object.entries(sources)) {
      if (source?.kind !== "cells") continue;
      const cells = await read(addressOf(source.origin));
      if (!sameRows(cells, source.cells)) next = withSource(next, key, slot, { ...source, cells });
    }
  }
  return next;
}
