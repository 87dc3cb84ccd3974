// The two tables that describe a supply network.
import type { Stage } from "../../src/models/placement";
import { isBlank, refuse, type Value } from "./grid";
import { withParents } from "./indented";
import { nameKey, type RowName } from "./names";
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

export interface NamedStage extends Stage {
  /** Its other names, such as a description beside a code. */
  readonly aliases: readonly Value[];
  /** It holds the sums of neighbouring rows, and so is a total unless a link names it. */
  readonly isSum: boolean;
}

const stageRows = table({
  columns: {
    name: column("Stage", rowName),
    leadTime: column("Lead time", nonNegative),
    holding: column("Holding", nonNegative),
    demand: column("Demand", nonNegative),
    demandSd: column("Demand SD", nonNegative),
    maxServiceTime: column("Max service time", optional(nonNegative, 0)),
    mustStock: column("Must stock", optional(yesOrNo, false)),
    inboundServiceTime: column("Inbound service time", optional(nonNegative, 0), ["Supplier service time"]),
    serviceLevel: column("Service level", optional(stockServiceLevel)),
    tier: column("Tier", optional(rowName, "(no tier)")),
    commitmentSaving: column("Commitment saving", optional(nonNegative, 0), ["Commitment savings"]),
    stockedToday: column("Stocked today", optional(yesOrNo, false), ["Stock today", "Holds stock today"]),
  },
  limit: [10_000, "stages"],
  keepsSums: true,
  lacksWords: (has) => has("commitmentSaving") && !has("tier"),
  // Only stages with customers have demand, and the model has its own note on demand with no spread.
  expectsZero: (key) => key === "demand",
  item: (row, _, context): NamedStage =>
    Object.assign(row, { aliases: context.aliasesOf("name"), isSum: context.isSum() }),
});

/** Tiers match as row names do, and each keeps its first spelling. */
export const stageTable: TableReader<NamedStage> = {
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

/** One line of a bill of materials. An end that is blank is undefined, or 0 from desktop Excel. */
export interface NamedLink {
  readonly from: RowName | undefined;
  readonly to: RowName | undefined;
  readonly units: number;
  readonly fromAliases: readonly Value[];
  readonly toAliases: readonly Value[];
}

const linkEnd: Reader<RowName | undefined> = {
  ...rowName,
  read: (value, name) => (value === null ? undefined : rowName.read(value, name)),
};

const linkRows = table({
  columns: { from: column("From", linkEnd), to: column("To", linkEnd), units: column("Units", optional(positive, 1)) },
  limit: [100_000, "links"],
  unnamed: true,
  keepsSums: true,
  // Blank ends are accounted for when the links are joined to the stages.
  expectsZero: (key, { from, to }) => key !== "units" || from === undefined || to === undefined,
  item: ({ from, to, units }, _, context): NamedLink => ({
    from,
    to,
    units,
    fromAliases: context.aliasesOf("from"),
    toAliases: context.aliasesOf("to"),
  }),
});

/** A blank range is a network without links. */
export const linkTable: TableReader<NamedLink> = {
  ...linkRows,
  readRange: (range, name, note) =>
    range.every((row) => row.every(isBlank)) ? [] : linkRows.readRange(withParents(range, name, note), name, note),
};
