import { specOf } from "../../../functions/catalog";
import type { Caller } from "../description";
import type { Problem } from "../problem/problem";
import { inputFor } from "../problem/resolve";

/**
 * A wizard's table may have a column for today's policy alone. These are the notes in which another function says that
 * it does not use that column, which is no news to the user.
 */
export function notesOnSpareColumns(caller: Caller, { inputs }: Problem): string[] {
  return Object.entries(specOf(caller.call).inputs).flatMap(([argument, reader]) => {
    const table = inputs[inputFor(caller, argument) ?? ""]?.term;
    if (!("columns" in reader) || table?.kind !== "table") return [];
    const titles = Object.values(reader.columns as Record<string, { title: string }>).map(({ title }) => title);
    const missing = titles.filter((title) => !table.headers.includes(title));
    const hint = missing.length > 0 ? ` Optional columns not found: ${missing.join(", ")}.` : "";
    return table.headers
      .filter((header) => !titles.includes(header))
      .map((header) => `${argument}: column "${header}" is not used.${hint}`);
  });
}
