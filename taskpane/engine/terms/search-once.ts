import { argumentNames, type Cells, type Grid, type Spec } from "../../../functions/cells";
import { headerOf } from "../../../functions/cells/fields";
import { specOf } from "../../../functions/catalog";
import type { Solve } from "./evaluate";

function onlyValue(cells: Cells): unknown {
  if (!Array.isArray(cells)) return cells;
  return cells.length === 1 ? onlyValue(cells[0]) : undefined;
}

const singleFields = (fields: Spec["fields"] = {}) => Object.keys(fields).filter((name) => !fields[name].isSeries);

/** The bare values that a function would give, from its report of all fields. Only a report keeps a line's notes apart. */
function fromReport([headers, ...rows]: Grid, wanted: readonly string[], lineFields: readonly string[]): Grid {
  const columns = Object.fromEntries([...wanted, "notes"].map((name) => [name, headers.indexOf(headerOf(name))]));
  const at = (row: Grid[number], name: string) => row[columns[name]];
  const [lines, total] = [rows.slice(0, -1), rows[rows.length - 1]];
  if (!wanted.some((name) => lineFields.includes(name))) return [wanted.map((name) => at(total, name))];
  const notesOf = (line: Grid[number]) =>
    [at(line, "notes"), line.every((cell) => typeof cell !== "object") && at(total, "notes")].filter(Boolean).join(" ");
  return lines.map((line) =>
    wanted.map((name) => (name === "notes" ? notesOf(line) : at(lineFields.includes(name) ? line : total, name))),
  );
}

/**
 * The Review asks for a plan's totals, its lines and its comparisons apart, and each would repeat a long search. This
 * asks for every field each time and picks out those that are wanted, so that shared calls make the search once.
 */
export function searchingOnce(solve: Solve): Solve {
  return async (id, args) => {
    const spec = specOf(id);
    const names = argumentNames(spec);
    const fieldsAt = names.indexOf("fields");
    const lineFields = singleFields(spec.lineFields);
    const all = [...lineFields, ...singleFields(spec.fields), "notes"];
    const wanted = spec.searches ? String(onlyValue(args[fieldsAt])).split(",") : [""];
    const isColumn = (cells: Cells, at: number) =>
      "read" in (spec.inputs[names[at]] ?? {}) && onlyValue(cells) === undefined;
    if (!wanted.every((name) => all.includes(name)) || args.some(isColumn)) return solve(id, args);
    if (spec.lineNotes) return fromReport(await solve(id, args.with(fieldsAt, [["all"]])), wanted, lineFields);

    const lines = await solve(id, args.with(fieldsAt, [[all.join(",")]]));
    const rows = wanted.some((name) => lineFields.includes(name)) ? lines : lines.slice(0, 1);
    return rows.map((row) => wanted.map((name) => row[all.indexOf(name)]));
  };
}
