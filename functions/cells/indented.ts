// Turns an indented bill of materials, which has levels in place of parents, into a list of links.
import { InputError } from "../../src/shared/input-error";
import { isBlank, refuse, showName, type Range, type Value } from "./grid";
import { formsOf } from "./header-keys";
import { findHeader } from "./headers";
import { nameKey } from "./names";
import { anyNumber, optional, rowName } from "./readers";
import { amountsOf, totalLabel } from "./sums";
import { accountForColumns } from "./table-columns";

const LEVEL = { title: "Level", reader: optional(anyNumber) };
const COLUMNS = [
  { title: "From", reader: optional(rowName) },
  { title: "To", reader: optional(rowName) },
  { title: "Units", reader: optional(anyNumber) },
  LEVEL,
];

/** Reads levels such as 2, SAP's "..2" (of which Excel turns ".1" into 0.1), or the outline number "1.3". */
function depthsOf(levels: readonly Value[]): (number | undefined)[] {
  const texts = levels.map((cell) => (typeof cell === "string" || typeof cell === "number" ? String(cell) : ""));
  const OUTLINE = /^[1-9]\d*(?:\.\d+)*\.?$/;
  const isOutline = texts.some((text) => OUTLINE.test(text) && /\.\d/.test(text));
  return texts.map((text) => {
    if (isOutline && OUTLINE.test(text)) return text.split(".").filter(Boolean).length;
    const digits = /^(?:0?[.,]|L)?[\s._*>-]*(\d+)[\s.]*$/.exec(text)?.[1];
    return digits === undefined ? undefined : Number(digits);
  });
}

interface Line {
  readonly row: number;
  readonly depth: number;
  readonly children: Line[];
}

/** Every line, in order, each with the lines one level below it. */
function treeOf(range: Range, rows: readonly number[], levelAt: number, name: string): Line[] {
  const depths = depthsOf(rows.map((row) => range[row][levelAt] ?? 0));
  const path: Line[] = [];
  return rows.map((row, at) => {
    const depth = depths[at];
    const place = `${name}, row ${row + 1} of the range: Level`;
    if (depth === undefined) throw refuse(place, range[row][levelAt], "a whole number");
    while (path.length > 0 && path[path.length - 1].depth >= depth) path.pop();
    const parent = path.at(-1);
    if (parent && depth > parent.depth + 1)
      throw refuse(place, range[row][levelAt], "at most one below the line above");
    const line = { row, depth, children: [] };
    parent?.children.push(line);
    path.push(line);
    return line;
  });
}

/**
 * The range with a To column in place of its levels, or as it stands if it is not indented. Each row keeps its place,
 * so that messages can name it.
 */
export function withParents(range: Range, name: string, note: (text: string) => void): Range {
  if (findHeader(range, COLUMNS).match[COLUMNS.indexOf(LEVEL)].length === 0) return range;
  const { header, placed } = accountForColumns(range, name, COLUMNS, true);
  const [from, to, units, level] = placed;
  const part = from ?? to;
  const naming = [from, to].flatMap((end) => (end ? [end.at, ...end.aliases] : []));
  // "Item no." and "Item description" are not the two ends of a link.
  const things = new Set([from, to].flatMap((end) => (end ? formsOf(String(range[header][end.at])).stem.key : [])));
  if (!part || !level || things.size > 1) return range;

  const nameOf = ({ row }: Line): Value => range[row][part.at];
  const isLine = (cells: readonly Value[]): boolean =>
    !isBlank(cells[part.at]) &&
    cells[part.at] !== range[header][part.at] &&
    !(isBlank(cells[level.at]) && totalLabel(cells[part.at]));
  const rows = [...range.keys()].filter((row) => row > header && isLine(range[row]));
  const lines = treeOf(range, rows, level.at, name);
  const amounts = amountsOf(range.map((cells) => (units ? cells[units.at] : null)));

  const linked = range.map((cells) => [...cells.with(level.at, null), ...naming.map((): Value => null)]);
  const width = range[0].length;
  naming.forEach((at, index) => {
    linked[header][at] = "From";
    linked[header][width + index] = "To";
  });
  for (const row of rows) linked[row].fill(null);

  // A subassembly's parts are listed again wherever it is used, but count once.
  const recipes = new Map<string, string>();
  const below = new Set(lines.flatMap(({ children }) => children));
  for (const line of lines) {
    const { row, children } = line;
    if (!below.has(line) && amounts[row] !== 0 && (children.length === 0 || amounts[row] !== 1))
      throw new InputError(
        `${name}, row ${showName(nameOf(line))} has a quantity, but no line above it to go into. ` +
          "Add a row for the finished product, one level up.",
      );
    if (children.length === 0) continue;
    const key = nameKey(String(nameOf(line)));
    const recipe = children
      .map((child) => `${nameKey(String(nameOf(child)))} ${amounts[child.row]}`)
      .sort()
      .join("\n");
    if ((recipes.get(key) ?? recipe) !== recipe)
      throw new InputError(
        `${name} lists the parts of ${showName(nameOf(line))} twice, and they differ, but Units must be for one unit of the line above.`,
      );
    if (recipes.has(key)) continue;
    recipes.set(key, recipe);
    for (const child of children)
      linked[child.row] = [...range[child.row].with(level.at, null), ...naming.map((at) => range[row][at])];
  }
  note(
    `${name} is read as an indented list: each line goes into the one a level up, and Units is for one unit of that.`,
  );
  return linked;
}
