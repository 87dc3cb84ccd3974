import { argumentNames, type Cells } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import type { Solve } from "./evaluate";

const onlyValue = (cells: Cells): unknown => {
  const values = [cells].flat(2);
  return values.length === 1 ? values[0] : undefined;
};

/**
 * The Review asks for a plan's totals, its lines and its comparisons apart, and each would repeat a long search. This
 * asks for every field each time and picks out those that are wanted, so that shared calls make the search once.
 */
export function searchingOnce(solve: Solve): Solve {
  return async (id, args) => {
    const spec = specOf(id);
    const names = argumentNames(spec);
    const fieldsAt = names.indexOf("fields");
    const lineFields = Object.keys(spec.lineFields ?? {});
    const all = [...lineFields, ...Object.keys(spec.fields ?? {}), "notes"];
    const wanted = spec.searches ? String(onlyValue(args[fieldsAt])).split(",") : [""];
    const isColumn = (cells: Cells, at: number) =>
      "read" in (spec.inputs[names[at]] ?? {}) && onlyValue(cells) === undefined;
    if (!wanted.every((name) => all.includes(name)) || args.some(isColumn)) return solve(id, args);

    const lines = await solve(id, args.with(fieldsAt, [[all.join(",")]]));
    const rows = wanted.some((name) => lineFields.includes(name)) ? lines : lines.slice(0, 1);
    return rows.map((row) => wanted.map((name) => row[all.indexOf(name)]));
  };
}
