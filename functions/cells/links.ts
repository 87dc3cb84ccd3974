// Joins the lines of a bill of materials to the stages that they name.
import type { Link } from "../../src/models/placement";
import { InputError } from "../../src/shared/input-error";
import { isBlank, showName, type Value } from "./grid";
import { firstOf, isName, nameFinder, nameKey, nearest, type RowName } from "./names";
import type { NamedLink, NamedStage } from "./network";
import { ROW_NOTES } from "./table-notes";

type End = "from" | "to";

const MOST_NAMES = 10;
const MOST_LINES_NAMED = 5;

/** Odoo writes a code and a name in one cell, "[00412] Bolt", and NetSuite a group and a name, "Hardware : Bolt". */
const CODE_AND_NAME = /^(?:\[([^\]]+)\] *|.+ : )(.+)$/;

/** The ways in which some rows are named: their columns, and the halves of one that holds both code and name. */
function namings(columns: readonly (readonly (Value | undefined)[])[]): (readonly (Value | undefined)[])[] {
  const halves = columns
    .filter((cells) => cells.some((cell) => typeof cell === "string" && CODE_AND_NAME.test(cell)))
    .flatMap((cells) =>
      ["$1", "$2"].map((half) =>
        cells.map((cell) => (typeof cell === "string" ? cell.replace(CODE_AND_NAME, half) : cell)),
      ),
    );
  return [...columns, ...halves];
}

const columnsOf = (rows: readonly (readonly Value[])[]): Value[][] =>
  (rows[0] ?? []).map((_, at) => rows.map((cells) => cells[at]));

/** One end of every link: the names used, and each one's stage. A blank end has neither. */
interface Ends {
  readonly names: readonly (RowName | undefined)[];
  readonly stages: readonly (number | undefined)[];
  readonly unknown: number;
}

/**
 * Where either table names its rows in several ways, a whole column is matched to a whole column. Cell by cell, an
 * unknown code could pass for another part with the same description.
 */
function matchEnds(stages: readonly NamedStage[], links: readonly NamedLink[]): Record<End, Ends> {
  const own = stages.map(({ name }) => name);
  const find = nameFinder(own);
  function match(cells: readonly (Value | undefined)[], finder: typeof find): Ends {
    const hasZero = finder(0) !== undefined;
    const names = cells.map((cell) => (isName(cell) && (hasZero || !isBlank(cell)) ? cell : undefined));
    const found = names.map((name) => (name === undefined ? undefined : finder(name)));
    return {
      names,
      stages: found,
      unknown: names.filter((name, at) => name !== undefined && found[at] === undefined).length,
    };
  }

  function bestFor(end: End): Ends {
    const given = links.map((link) => link[end]);
    const first = match(given, find);
    if (first.unknown === 0) return first;
    const finders = namings([own, ...columnsOf(stages.map(({ aliases }) => aliases))])
      .filter((cells): cells is RowName[] => cells.every(isName) && new Set(cells.map(nameKey)).size === cells.length)
      .map(nameFinder);
    return namings([given, ...columnsOf(links.map((link) => link[`${end}Aliases`]))])
      .flatMap((cells) => finders.map((finder) => match(cells, finder)))
      .filter(({ names }) => names.every((name, at) => name !== undefined || first.names[at] === undefined))
      .reduce((best, ends) => (ends.unknown < best.unknown ? ends : best), first);
  }
  return { from: bestFor("from"), to: bestFor("to") };
}

function unknownStages(
  stages: readonly NamedStage[],
  ends: Record<End, Ends>,
  label: (at: number) => string,
): InputError {
  const unknown = ends.from.names.flatMap((_, at) =>
    (["from", "to"] as const).flatMap((end) => {
      const name = ends[end].names[at];
      return name !== undefined && ends[end].stages[at] === undefined ? { at, end, name } : [];
    }),
  );
  const [{ at, end, name }] = unknown;
  const others = [...new Set(unknown.map((one) => one.name))].slice(1);
  const meant = nearest(
    String(name),
    stages.map((stage) => String(stage.name)),
  );
  const also = others.length > 0 ? ` Also unknown: ${firstOf(others.map(showName), MOST_NAMES)}.` : "";
  return new InputError(
    `links, row ${label(at)}: ${end === "from" ? "From" : "To"} is ${showName(name)}, ` +
      `but must be the name of a stage. Did you mean ${showName(meant)}?${also}`,
  );
}

export interface Network {
  readonly stages: readonly NamedStage[];
  /** By the stages' positions. */
  readonly links: Link[];
  /** On the rows that are not plain stages or links. */
  readonly notes: string[];
}

/** Throws at a link to a stage that is not there. A row of sums that no link names is a total, and is left out. */
export function linkStages(rows: readonly NamedStage[], lines: readonly NamedLink[]): Network {
  const ends = matchEnds(rows, lines);
  const named = new Set([...ends.from.stages, ...ends.to.stages]);
  const totals = new Set(rows.filter(({ isSum }, at) => isSum && !named.has(at)));
  if (totals.size === 0) return networkOf(rows, lines, ends);
  const stages = rows.filter((row) => !totals.has(row));
  const { links, notes } = networkOf(stages, lines, matchEnds(stages, lines));
  const labels = [...totals].map(({ name }) => showName(name));
  return {
    stages,
    links,
    notes: [...notes, `stages, row${totals.size > 1 ? "s" : ""} ${listed(labels)}: ${ROW_NOTES.sum}`],
  };
}

const listed = (labels: readonly string[]): string => firstOf(labels, MOST_LINES_NAMED);

function networkOf(stages: readonly NamedStage[], lines: readonly NamedLink[], ends: Record<End, Ends>): Network {
  const label = (at: number): string =>
    `${showName(ends.from.names[at] ?? null)} to ${showName(ends.to.names[at] ?? null)}`;
  const blank = (at: number, title: string): InputError =>
    new InputError(`links, row ${label(at)}: ${title} is blank, but must be a name.`);
  if (ends.from.unknown + ends.to.unknown > 0) throw unknownStages(stages, ends, label);

  const parents = new Set(ends.to.stages);
  const links: Link[] = [];
  const seen = new Set<number>();
  const [inherited, products, headings]: string[][] = [[], [], []];
  const repeated = new Set<string>();
  const show = (stage: number): string => showName(stages[stage].name);
  let parent: number | undefined;
  let customers: Map<number, number[]> | undefined;
  lines.forEach(({ units }, at) => {
    const [from, written] = [ends.from.stages[at], ends.to.stages[at]];
    parent = written ?? parent;
    if (from === undefined) {
      // A parent may stand by itself above its components.
      const isHeading =
        written !== undefined && at + 1 < lines.length && (ends.to.stages[at + 1] ?? written) === written;
      if (!isHeading) throw blank(at, "From");
      if (units !== 1 || ends.to.stages[at + 1] !== undefined) headings.push(label(at));
      return;
    }
    // In a list of items with their parents, the finished product has none.
    if (
      written === undefined &&
      parents.has(from) &&
      stages[from].demand > 0 &&
      (parent === undefined || feeds(parent, from))
    )
      return void products.push(label(at));
    if (parent === undefined) throw blank(at, "To");
    if (written === undefined) inherited.push(`${show(from)} to ${show(parent)}`);
    if (seen.size === seen.add(from * stages.length + parent).size) repeated.add(`${show(from)} to ${show(parent)}`);
    links.push({ from, to: parent, units });
  });

  /** Whether one stage is the other, or goes into it by links that are written in full. */
  function feeds(stage: number, product: number): boolean {
    const reached = new Set([stage]);
    for (const next of reached) for (const to of (customers ??= customersOf(ends)).get(next) ?? []) reached.add(to);
    return reached.has(product);
  }

  const notes = [
    repeated.size > 0 && `links has ${listed([...repeated])} more than once. The Units of a repeated link are added.`,
    inherited.length > 0 && `links: a blank To is read as the one above it, which gives ${listed(inherited)}.`,
    products.length > 0 && `links: ${listed(products)} is passed over, as a finished product with no parent.`,
    headings.length > 0 &&
      `links: ${listed(headings)} is passed over, with its Units, as a heading for the lines below.`,
  ];
  return { stages, links, notes: notes.filter((note) => note !== false) };
}

function customersOf({ from, to }: Record<End, Ends>): Map<number, number[]> {
  const customers = new Map<number, number[]>();
  from.stages.forEach((stage, at) => {
    const customer = to.stages[at];
    if (stage === undefined || customer === undefined) return;
    if (!customers.get(stage)?.push(customer)) customers.set(stage, [customer]);
  });
  return customers;
}
