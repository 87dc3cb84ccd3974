import { book, filledCells } from "./workbook";
import { cellName } from "../../../workbook/address";
import { study } from "../../../taskpane/engine/answer/study";
import { resolve } from "../../../taskpane/engine/problem/resolve";
import { preview } from "../../../taskpane/engine/terms/preview";
import { reopen } from "../../../taskpane/plans/read-plan";
import { statusOf } from "../../../taskpane/plans/status";
import { listPlans, type Plan } from "../../../taskpane/plans/store";
import { refreshPlan, writePlan } from "../../../taskpane/plans/write-plan";
import { mistakesOf } from "../engine/support";

export * from "./workbook";

const signal = () => new AbortController().signal;

/** Inserts a draft as the sheet "Plan", as values unless the options say otherwise. */
export async function insert(wizard, draft, choices = {}, replaces?) {
  expect(mistakesOf(wizard, draft)).toEqual({});
  const options = { name: "Plan", asValues: true, withWhatIf: false, units: "units", ...choices };
  const studied = await study(wizard, draft, resolve(wizard, draft), options.withWhatIf, preview(signal()));
  return (await writePlan({ study: studied, draft, options, replaces })) as any;
}

export const thePlan = async () => (await listPlans())[0] as Plan;
export const status = async () => statusOf(await thePlan(), new Map());
export const reopened = async () => reopen(await thePlan());
export const refresh = async (answer?) => (await refreshPlan((await thePlan()).id, signal(), answer)) as any;

/** All that the plan's sheets hold, but for the time of day. */
export function written() {
  return [...book.sheets.keys()]
    .filter((sheet) => sheet.startsWith("Plan"))
    .flatMap((sheet) =>
      filledCells(sheet).map(({ row, column, value, formula }) =>
        `${sheet}!${cellName(row, column)} ${formula || value}`.replace(/as of \d[^:]*:\d\d/, ""),
      ),
    );
}

/** The address of the cell to the right of a label on the plan's page. */
export function beside(label: string) {
  const { row } = filledCells("Plan").find(({ column, value }) => column === 0 && value === label);
  return `Plan!${cellName(row, 1)}`;
}
