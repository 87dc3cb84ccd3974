import { stageTable } from "../../../functions/cells/network";
import type { Input, TableInput } from "../../engine/description";
import {
  DURATION,
  MONEY_PER_UNIT,
  MONEY_PER_UNIT_PER_PERIOD,
  NUMBER,
  SHARE,
  UNITS,
  UNITS_PER_PERIOD,
} from "../../engine/measures";

/** A column of the table goes by the same headers as in a formula. */
function stageColumn(key: string) {
  const { title, synonyms, reader } = stageTable.columns[key];
  return { name: title, label: title, synonyms, optional: reader.optional };
}

const TIME = { kind: "number", measure: DURATION, timedLike: "Lead time" } as const;

export const stages: TableInput = {
  kind: "table",
  name: "stages",
  label: "Stages",
  help: "A stage is a part, a step or a site that could hold stock. Give Demand and its standard deviation (SD) only where customers buy. They are served at once, unless you add a Max service time.",
  columns: [
    { ...stageColumn("name"), kind: "text" },
    {
      ...stageColumn("leadTime"),
      kind: "number",
      measure: DURATION,
      help: "From when its inputs are there until it is ready.",
    },
    {
      ...stageColumn("holding"),
      kind: "number",
      measure: MONEY_PER_UNIT_PER_PERIOD,
      per: "year",
      holding: true,
      help: "Cost of holding one unit at this stage.",
    },
    {
      ...stageColumn("demand"),
      kind: "number",
      measure: UNITS_PER_PERIOD,
      forecast: "mean",
      help: "Blank where no customer buys.",
    },
    {
      ...stageColumn("demandSd"),
      kind: "number",
      measure: { ...UNITS, time: "spread" },
      timedLike: "Demand",
      forecast: "sd",
      synonyms: ["Forecast error", "RMSE"],
      help: "The standard deviation of one day's, week's or month's demand. It converts by the square root of time.",
    },
    {
      ...stageColumn("maxServiceTime"),
      ...TIME,
      rare: true,
      help: "The longest that its customers wait. If it is blank, they do not.",
    },
    {
      ...stageColumn("mustStock"),
      kind: "text",
      rare: true,
      help: "Yes where a stage must serve at once, from stock.",
    },
    { ...stageColumn("inboundServiceTime"), ...TIME, rare: true, help: "The wait for a supplier outside the network." },
    {
      ...stageColumn("serviceLevel"),
      kind: "number",
      measure: SHARE,
      rare: true,
      help: "Where it differs from the network's.",
    },
    {
      ...stageColumn("commitmentSaving"),
      kind: "number",
      measure: MONEY_PER_UNIT,
      rare: true,
      help: "Saved on each unit that a stage commits to buy every period. The plan chooses who commits, and to how much.",
    },
    {
      ...stageColumn("tier"),
      kind: "text",
      rare: true,
      help: "Stages of one tier commit together. At most one tier does.",
    },
    {
      ...stageColumn("stockedToday"),
      kind: "text",
      askedBy: "today",
      help: "Yes where a stage serves at once from stock today. Those with customers hold what they must in any case.",
    },
  ],
  example: [
    ["Tubing", 20, 18, "", "", "", "", "", "", "", "", "yes"],
    ["Frame", 6, 24, "", "", "", "", "", "", "", "", "yes"],
    ["Wheel", 21, 11, "", "", "", "", "", "", "", "", "yes"],
    ["Assembly", 3, 90, "", "", "", "", "", "", "", "", "yes"],
    ["North", 2, 100, 40, 14],
    ["South", 4, 100, 25, 10],
    ["Web", 1, 95, 30, 18],
    ["Spares", 1, 15, 12, 6],
  ],
};

export const links: TableInput = {
  kind: "table",
  name: "links",
  label: "Links",
  help: "One row for each stage that supplies another, with the units of it in one unit of the other.",
  columns: [
    { kind: "text", name: "From", label: "From", synonyms: ["Component"], help: "The stage that supplies." },
    {
      kind: "text",
      name: "To",
      label: "To",
      synonyms: ["Parent item", "Assembly", "Goes into"],
      help: "The stage that it supplies.",
    },
    { kind: "number", name: "Units", label: "Units", measure: NUMBER, optional: true, help: "If not 1." },
  ],
  example: [
    ["Tubing", "Frame", 1],
    ["Frame", "Assembly", 1],
    ["Wheel", "Assembly", 2],
    ["Wheel", "Spares", 1],
    ["Assembly", "North", 1],
    ["Assembly", "South", 1],
    ["Assembly", "Web", 1],
  ],
};

export const service: readonly Input[] = [
  {
    kind: "number",
    name: "serviceLevel",
    label: "Service level",
    help: "The chance that a stage's stock lasts until it is replenished.",
    measure: SHARE,
    example: 0.95,
  },
  {
    kind: "number",
    name: "effort",
    label: "Search effort",
    help: "For a large network whose best plan is not proven. At 3, the search goes on up to three times as long.",
    measure: NUMBER,
    optional: true,
    rare: true,
    empty: "1",
    trials: [1, 5],
  },
];
