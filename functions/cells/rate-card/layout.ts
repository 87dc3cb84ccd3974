// Finds the columns of a rate card, and accounts for those that it does not use.
import { InputError } from "../../../src/shared/input-error";
import { isBlank, showValue, transposed, type Range, type Value } from "../grid";
import { MOST_TITLE_ROWS } from "../headers";
import { bandIn, isWords, roleOf, statesBasis, type Role } from "./words";

export type Part = "from" | "to" | "band" | "rate" | "minimum" | "basis";

/** The parts that say where a band starts or ends. */
export const BOUNDS = ["from", "to", "band"] as const;

export interface CardLayout {
  /** The card with a band in each row, turned if it runs across the page. */
  readonly cells: Range;
  /** What a band takes up in the range as it was given. */
  readonly line: "row" | "column";
  /** The header row, or -1. */
  readonly header: number;
  readonly positions: Partial<Record<Part, number>>;
}

/** What `bandsInRow` gives for an ordinary row, such as "0-100" and its rate. */
const ONE_BAND_AND_RATE = 3;

const isAmount = (cell: Value): boolean => !isBlank(cell) && !isWords(cell);

/** On its own, "Min" is a header as well as the first band of an air freight card. */
function rolesIn(row: readonly Value[]): (Role | undefined)[] {
  return row.map((cell) =>
    typeof cell === "string" && (isWords(cell) || /^min/i.test(cell)) ? roleOf(cell) : undefined,
  );
}

/** The first row that heads both the bands and the rates, or -1. A row with a band in it is no header. */
function findHeaderRow(cells: Range): number {
  return cells.slice(0, MOST_TITLE_ROWS).findIndex((row) => {
    const roles = rolesIn(row);
    const hasBounds = roles.some((role) => role === "from" || role === "to" || role === "band" || role === "min");
    return hasBounds && roles.includes("rate") && !row.some((cell) => bandIn(cell)?.amounts.length);
  });
}

const isBandText = (cell: Value): boolean => ![undefined, "plain"].includes(bandIn(cell)?.form);

/** How much any one row looks like a list of bands: its amounts, with those written as bands counted twice. */
function bandsInRow(cells: Range): number {
  const counts = cells.map((row) => [row.filter(isBandText).length, row.filter(isAmount).length]);
  return counts.reduce((most, [texts, amounts]) => (texts > 0 ? Math.max(most, texts + amounts) : most), 0);
}

export function layOutCard(range: Range, name: string): CardLayout {
  const header = findHeaderRow(range);
  if (header >= 0) return byHeaders({ cells: range, line: "row", header }, name);
  const across = transposed(range);
  const side = findHeaderRow(across);
  const runsAcross = bandsInRow(range) > Math.max(bandsInRow(across), ONE_BAND_AND_RATE);
  // A title above a header can look like two labels down the side, but has no numbers beside it.
  if (side >= 0 && (runsAcross || across.length - side > 2) && across[side].every((cell) => !isAmount(cell)))
    return byHeaders({ cells: across, line: "column", header: side }, name);
  return runsAcross ? byPosition(across, "column", name) : byPosition(range, "row", name);
}

function byHeaders(card: Omit<CardLayout, "positions">, name: string): CardLayout {
  const { cells, header, line } = card;
  const body = cells.slice(header + 1);
  const other = line === "row" ? "column" : "row";
  const title = (at: number): string =>
    isBlank(cells[header][at]) ? `${other} ${at + 1}` : showValue(cells[header][at]);
  const amounts = (at: number): Value[] => body.map((row) => row[at]).filter(isAmount);
  const roles = rolesIn(cells[header]);
  // "From" may head the places of a lane, and a surcharge that is 0 throughout changes nothing.
  const columnsOf = (role: Role): number[] => {
    const headed = [...roles.keys()].filter((at) => roles[at] === role);
    const filled = headed.filter((at) => amounts(at).length > 0);
    if (filled.length > 0) return filled;
    const mayBeEmpty = role === "rate" || role === "basis";
    return headed.filter((at) => mayBeEmpty || !isWords(body[0]?.[at] ?? null)).slice(0, 1);
  };

  const found = {
    from: columnsOf("from"),
    to: columnsOf("to"),
    band: columnsOf("band"),
    minimum: columnsOf("minimum"),
  };
  const [min] = columnsOf("min");
  if (min !== undefined) {
    const hasStarts = found.from.length > 0 || found.band.length > 0 || (found.to.length > 0 && min > found.to[0]);
    found[hasStarts ? "minimum" : "from"].push(min);
  }
  if (found.from.length > 0 || (found.to.length > 0 && found.band.some((at) => amounts(at).some(isBandText))))
    found.band = [];

  const rates = columnsOf("rate");
  if (rates.length > 1)
    throw new InputError(
      `${name} has charges under ${rates.slice(0, 6).map(title).join(" and ")}, but must have one ${other} of rates. ` +
        "Keep one zone or service, and add any surcharge to its rates or give it as fixedCharge.",
    );
  // Cells such as "per 100 kg" give the basis under any header.
  const stated = roles.findIndex(
    (role, at) => !role && body.filter((row) => isAmount(row[rates[0]])).some((row) => statesBasis(row[at])),
  );
  const positions: CardLayout["positions"] = { rate: rates[0], basis: stated >= 0 ? stated : columnsOf("basis")[0] };
  for (const [part, [first, second]] of Object.entries(found)) {
    if (second !== undefined)
      throw new InputError(`${name} has both ${title(first)} and ${title(second)}, but must have one of the two.`);
    positions[part as Part] = first;
  }
  if ((positions.from ?? positions.to ?? positions.band) === undefined)
    throw new InputError(`${name} has no ${other} of volumes, but must say where each rate starts or ends.`);

  // TARIFF has no notes, so it refuses a column that may be a charge. Ids, dates and days are whole numbers.
  const isFraction = (cell: Value): boolean =>
    typeof cell === "number" ? cell % 1 !== 0 : /%|\p{Sc}|\d[.,]\d/u.test(String(cell));
  const used = Object.values(positions);
  const stray = roles.findIndex((role, at) => !role && !used.includes(at) && amounts(at).some(isFraction));
  if (stray >= 0)
    throw new InputError(
      `${name} has numbers under ${title(stray)}, which TARIFF cannot use. ` +
        `If they are a charge, add them to the rates; then leave that ${other} out.`,
    );
  return { ...card, positions };
}

/** Two columns of numbers: the bands, then their rates, unless a header over one of them says otherwise. */
function byPosition(cells: Range, line: CardLayout["line"], name: string): CardLayout {
  const width = cells[0].length;
  const columns = width === 2 ? [0, 1] : [...cells[0].keys()].filter((at) => cells.some((row) => isAmount(row[at])));
  if (columns.length > 2 && line === "column")
    throw new InputError(`${name} has ${columns.length - 1} rows of rates, but must have one. Choose one lane.`);
  if (columns.length !== 2)
    throw new InputError(
      `${name} has ${columns.length} column${columns.length === 1 ? "" : "s"}, but must be one rate, two columns ` +
        "(from volume, rate), or a table whose header row has From volume and Rate.",
    );
  const firstData = cells.findIndex((row) => columns.some((at) => isAmount(row[at])));
  const above = firstData < 0 ? cells : cells.slice(0, firstData);
  // Across the page, the cells before the first band name the lane and head nothing.
  const header = line === "row" ? above.findLastIndex((row) => isWords(row[columns[0]])) : -1;
  const roles = rolesIn(cells[header] ?? []);
  const isBound = (at: number): boolean => roles[at] === "from" || roles[at] === "to" || roles[at] === "band";
  if (columns.some((at) => roles[at] === "from") && columns.some((at) => roles[at] === "to"))
    throw new InputError(`${name} has the starts and ends of bands, but must have a Rate column too.`);
  const isTitle = header >= 0 && isBlank(cells[header][columns[1]]);
  if (
    !isTitle &&
    (roles[columns[0]] === "rate" ? roles[columns[1]] !== "rate" : isBound(columns[1]) && !isBound(columns[0]))
  )
    columns.reverse();
  const role = roles[columns[0]];
  const part = !isTitle && (role === "from" || role === "to") ? role : "band";
  return { cells, line, header: isTitle ? -1 : header, positions: { [part]: columns[0], rate: columns[1] } };
}
