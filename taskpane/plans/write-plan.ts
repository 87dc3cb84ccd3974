import type { Study } from "../engine/answer/study";
import { bestChart } from "../engine/sheet/chart";
import { planSheets } from "../engine/sheet/plan-sheet";
import type { SheetOptions } from "../engine/sheet/setting";
import { Wording } from "../engine/sheet/wording";
import { preview } from "../engine/terms/preview";
import { areaName, calculateIfManual, freeSheetName, insertSheets, listTables, sheetNames } from "../excel";
import { sourceCurrency } from "./currency";

const CALCULATION = {
  automatic: [],
  calculated: "Calculation is set to manual, so press F9 after you change an input.",
  unfinished: "Calculation is set to manual, and the sheet is not calculated yet. Press F9 until its red line goes.",
};

/** Puts a plan on new sheets, and says where it is. */
export async function writePlan(study: Study, options: SheetOptions): Promise<string> {
  const taken = await sheetNames();
  const name = freeSheetName(options.name.trim() || study.wizard.title, taken);
  const [units, currency] = [options.units.trim() || undefined, await sourceCurrency(study.problem)];
  const [answer] = study.answers;
  const chart =
    answer && (await bestChart(answer, new Wording(units, currency), preview(new AbortController().signal)));
  const { main, lists, check } = planSheets(study, { name, units, currency, chart, taken, tables: await listTables() });
  const sheets = [main, ...lists.values()];
  const refused = await insertSheets(sheets);
  const names = sheets.map((sheet) => sheet.name);
  const calculation = await calculateIfManual(names, { sheet: name, cell: areaName(check) });
  const where =
    names.length > 1
      ? `, and its list on ${names
          .slice(1)
          .map((each) => `"${each}"`)
          .join(" and ")}`
      : "";
  return [`The plan is on the sheet "${name}"${where}.`, refused, CALCULATION[calculation]].flat().join(" ");
}
