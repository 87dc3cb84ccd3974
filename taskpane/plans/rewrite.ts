/** Makes room for a plan on the sheets that it has already. */
import type { Layout } from "../engine/sheet/plan-sheet";
import type { Evaluate } from "../engine/terms/evaluate";
import {
  areaName,
  areaOf,
  clearAreas,
  contains,
  findReferrers,
  readFilledCells,
  removeSheet,
  resetLayout,
} from "../excel";
import type { Area, FilledCell, SheetPlan } from "../excel";
import { conflictsIn, isOverwritten, type Rewrite } from "./conflicts";
import { hashOfField } from "./fields";
import type { Field } from "./format";
import { cellsOf, usersCells, without } from "./marks";
import { readFields } from "./read-plan";
import type { Plan } from "./store";

export interface Survey {
  readonly conflicts: readonly string[];
  /** Clears the plan's own cells, and those of the user's that are in its way. `begun` is called before any is lost. */
  clear(begun: () => Promise<void>): Promise<void>;
  /** Removes the list sheets that the plan no longer needs, unless they hold something of the user's. */
  tidy(): Promise<void>;
}

/** The names of a plan's list sheets, by analysis. */
export function listSheetsOf({ stored, find }: Plan): Record<string, string | undefined> {
  return Object.fromEntries(stored.lists.map(({ analysis }, at) => [analysis, find(`list${at}`)?.sheet]));
}

/** Leaves some cells of a plan as the sheet has them. */
function skip(plan: SheetPlan, cells: readonly FilledCell[]): void {
  for (const block of cells.length > 0 ? plan.blocks : []) {
    const { row, column } = areaOf(block.at);
    const isSkipped = (down: number, across: number) =>
      cells.some((cell) => cell.row === row + down && cell.column === column + across);
    block.rows = block.rows.map((entries, down) =>
      entries.map((entry, across) => (isSkipped(down, across) ? null : entry)),
    );
  }
}

/** `fields` are the new layout's. `seen` is what the old ones held when the draft was read from them. */
export async function survey(
  plan: Plan,
  layout: Layout,
  fields: readonly { field: Field; area: Area }[],
  seen: readonly (string | undefined)[],
  evaluate: Evaluate,
): Promise<Survey> {
  const { stored, find } = plan;
  const grids = await readFields(plan);
  const inputs = stored.fields.flatMap((field, at) => {
    const [area, cells] = [find(`field${at}`)?.area, grids[at]];
    return area && cells ? { field, area, hash: hashOfField(cells), seen: seen[at] } : [];
  });
  // A formula of the user's in a yellow cell stays, as long as that input keeps its place and its value.
  const unchanged = inputs.filter(({ field, area, hash }) =>
    fields.some(
      (next) =>
        areaName(next.area) === areaName(area) &&
        JSON.stringify(next.field, SORTED) === JSON.stringify({ ...field, hash }, SORTED),
    ),
  );

  const sheets = [
    { place: find("main"), marks: stored.main, next: layout.main as SheetPlan | undefined, names: undefined },
    ...stored.lists.map(({ analysis, ...marks }, at) => ({
      place: find(`list${at}`),
      marks,
      next: layout.lists.get(analysis),
      names: layout.names.get(analysis) ?? [],
    })),
  ];
  const ranges = stored.draft.ranges.flatMap((_, at) => find(`range${at}`) ?? []);
  const refersTo = (sheet: string, area: Area) =>
    sheets.some(({ place }) => place?.sheet === sheet) ||
    ranges.some((range) => range.sheet === sheet && overlaps(range.area, area));
  const rewrites: (Rewrite & { extent: Area; kept: FilledCell[]; next?: SheetPlan })[] = [];
  for (const { place, marks, next, names } of sheets) {
    if (!place) continue;
    const before = await readFilledCells(place.sheet);
    const users = usersCells(before, marks, {
      extent: place.area,
      inputs: names ? [] : inputs.map(({ area }) => area),
      refersTo,
    });
    const kept = users.filter((cell) => !names && unchanged.some(({ area }) => contains(area, cell)));
    const own = users.filter((cell) => !kept.includes(cell));
    const footprint = next ? await layout.footprintOf(next, evaluate) : [];
    rewrites.push({
      name: place.sheet,
      before,
      own,
      kept,
      after: next ? cellsOf(next) : [],
      footprint,
      names,
      extent: place.area,
      next,
    });
  }

  const retyped = inputs
    .filter(({ hash, seen: then }) => then !== undefined && hash !== then)
    .map(({ area }) => areaName(area));
  const conflicts = conflictsIn(rewrites, await findReferrers(rewrites.map(({ name }) => name)));
  if (retyped.length > 0)
    conflicts.push(
      `${plan.sheet}!${retyped.join(", ")} changed after you opened the plan, and would get the form's value.`,
    );
  return {
    conflicts,
    async clear(begun) {
      for (const { name, extent } of rewrites) await resetLayout(name, extent);
      await begun();
      for (const rewrite of rewrites) {
        const { name, extent, own, kept, next } = rewrite;
        const lost = own.filter((cell) => isOverwritten(rewrite, cell) && !contains(extent, cell));
        const staying = [...kept, ...own.filter((cell) => !isOverwritten(rewrite, cell))];
        await clearAreas(name, [
          ...without(extent, staying),
          ...lost.map((cell) => ({ row: cell.row, column: cell.column, rowCount: 1, columnCount: 1 })),
        ]);
        if (next) skip(next, kept);
      }
    },
    async tidy() {
      for (const { name, own, next } of rewrites) if (!next && own.length === 0) await removeSheet(name);
    },
  };
}

function overlaps(a: Area, b: Area): boolean {
  const corner = { row: Math.max(a.row, b.row), column: Math.max(a.column, b.column) };
  return contains(a, corner) && contains(b, corner);
}

/** For comparing fields as JSON, whatever the order of their keys. */
const SORTED = ["kind", "key", "slot", "selection", "column", "hash"];
