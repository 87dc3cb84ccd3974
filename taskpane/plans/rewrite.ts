/** Makes room for a plan on the sheets that it has already. */
import type { Layout } from "../engine/sheet/plan-sheet";
import type { Evaluate } from "../engine/terms/evaluate";
import { areaName, clearAreas, contains, findReferrers, readFilledCells, removeSheet, resetLayout } from "../excel";
import type { Area, SheetPlan } from "../excel";
import { conflictsIn, isOverwritten, type Rewrite } from "./conflicts";
import { hashOfField } from "./fields";
import { carryFormulas, type PlacedField } from "./input-formulas";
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

/**
 * Looks at the sheets, and changes nothing on them. The user's formulas in yellow cells go into `layout`.
 * `fields` are the new layout's. `seen` is what the old ones held when the draft was read from them.
 */
export async function survey(
  plan: Plan,
  layout: Layout,
  fields: readonly PlacedField[],
  seen: readonly (string | undefined)[],
  evaluate: Evaluate,
): Promise<Survey> {
  const { stored, find } = plan;
  const grids = await readFields(plan);
  const inputs = stored.fields.flatMap((field, at) => {
    const [area, cells] = [find(`field${at}`)?.area, grids[at]];
    return area && cells ? { field: { ...field, hash: hashOfField(cells) }, area, seen: seen[at] } : [];
  });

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
  const rewrites: (Rewrite & { extent: Area; next?: SheetPlan })[] = [];
  for (const { place, marks, next, names } of sheets) {
    if (!place) continue;
    const before = await readFilledCells(place.sheet);
    const users = usersCells(before, marks, {
      extent: place.area,
      inputs: names ? [] : inputs.map(({ area }) => area),
      refersTo,
    });
    const own = names ? users : carryFormulas(users, inputs, fields, layout.main);
    const footprint = next ? await layout.footprintOf(next, evaluate) : [];
    rewrites.push({
      name: place.sheet,
      before,
      own,
      after: next ? cellsOf(next) : [],
      footprint,
      names,
      extent: place.area,
      next,
    });
  }

  const retyped = inputs
    .filter(({ field, seen: then }) => then !== undefined && field.hash !== then)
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
        const { name, extent, own } = rewrite;
        const lost = own.filter((cell) => isOverwritten(rewrite, cell) && !contains(extent, cell));
        const staying = own.filter((cell) => !isOverwritten(rewrite, cell));
        await clearAreas(name, [
          ...without(extent, staying),
          ...lost.map((cell) => ({ row: cell.row, column: cell.column, rowCount: 1, columnCount: 1 })),
        ]);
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
