// The two tables that describe a supply network, and the matching of one's names to the other's.
import { InputError, showNumber } from "../../src/shared/input-error";
import type { Link, Stage } from "../../src/models/placement";
import { isBlank, refuse, showValue } from "./grid";
import { nameKey, nearest, type RowName } from "./names";
import { nonNegative, optional, positive, rowName, serviceLevel, yesOrNo, type Reader } from "./readers";
import { column, table, type TableReader } from "./table";

/** Below a half, safety stock is negative, and the longer a stage waited the less it would seem to cost. */
export const stockServiceLevel: Reader<number> = {
  ...serviceLevel,
  read(value, name, mark) {
    const level = serviceLevel.read(value, name, mark);
    if (level < 0.5) throw refuse(name, value, "at least 50%, since a lower one needs no safety stock");
    return level;
  },
};

const stageRows = table({
  columns: {
    name: column("Stage", rowName),
    leadTime: column("Lead time", nonNegative),
    holding: column("Holding", nonNegative),
    demand: column("Demand", nonNegative),
    demandSd: column("Demand SD", nonNegative),
    maxServiceTime: column("Max service time", optional(nonNegative, 0)),
    mustStock: column("Must stock", optional(yesOrNo, false), ["Must hold stock", "Force stock"]),
    inboundServiceTime: column("Inbound service time", optional(nonNegative, 0), ["Supplier service time"]),
    serviceLevel: column("Service level", optional(stockServiceLevel), ["Target service level", "Cycle service level"]),
    tier: column("Tier", optional(rowName, "(no tier)"), ["Echelon"]),
    commitmentSaving: column("Commitment saving", optional(nonNegative, 0), ["Commitment savings"]),
    stockedToday: column("Stocked today", optional(yesOrNo, false), ["Stock today", "Holds stock today"]),
  },
  limit: [10_000, "stages"],
  item: (row): Stage => row,
});

/** Tiers match as row names do, and each keeps its first spelling. */
export const stageTable: TableReader<Stage> = {
  ...stageRows,
  readRange(range, name, note) {
    const spellings = new Map<string, RowName>();
    return stageRows.readRange(range, name, note).map((stage) => {
      const tier = spellings.get(nameKey(stage.tier)) ?? stage.tier;
      spellings.set(nameKey(tier), tier);
      return { ...stage, tier };
    });
  },
};

export interface NamedLink {
  readonly from: RowName;
  readonly to: RowName;
  readonly units: number;
}

const linkRows = table({
  columns: { from: column("From", rowName), to: column("To", rowName), units: column("Units", optional(positive, 1)) },
  limit: [100_000, "links"],
  unnamed: true,
  item: (row): NamedLink => row,
});

const showName = (name: RowName): string => showValue(String(name));

/** A blank range is a network without links. */
export const linkTable: TableReader<NamedLink> = {
  ...linkRows,
  readRange(range, name, note) {
    if (range.every((row) => row.every(isBlank))) return [];
    const links = linkRows.readRange(range, name, note);
    const seen = new Set<string>();
    const repeated = links.find(({ from, to }) => seen.size === seen.add(`${nameKey(from)}\n${nameKey(to)}`).size);
    if (repeated) {
      const link = `${showName(repeated.from)} to ${showName(repeated.to)}`;
      note(`${name} has ${link} more than once. The Units of a repeated link are added.`);
    }
    return links;
  },
};

const MOST_NAMES = 10;

/** Links by the stages' positions. Throws if any names a stage that is not there. */
export function linkStages(stages: readonly Stage[], links: readonly NamedLink[]): Link[] {
  const positions = new Map(stages.map(({ name }, position) => [nameKey(name), position]));
  const unknown = new Set<RowName>();
  const find = (name: RowName): number => positions.get(nameKey(name)) ?? -unknown.add(name).size;
  const found = links.map(({ from, to, units }) => ({ from: find(from), to: find(to), units }));
  if (unknown.size === 0) return found;

  const [first, ...others] = unknown;
  const { from, to } = links.find((link) => link.from === first || link.to === first)!;
  const meant = nearest(
    String(first),
    stages.map(({ name }) => String(name)),
  );
  const more = others.length > MOST_NAMES ? ` and ${showNumber(others.length - MOST_NAMES)} more` : "";
  throw new InputError(
    `links, row ${showName(from)} to ${showName(to)}: ${from === first ? "From" : "To"} is ${showName(first)}, ` +
      `but must be the name of a stage. Did you mean ${showName(meant)}?` +
      (others.length > 0 ? ` Also unknown: ${others.slice(0, MOST_NAMES).map(showName).join(", ")}${more}.` : ""),
  );
}
