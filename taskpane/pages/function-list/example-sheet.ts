import { parametersOf, type Grid, type Spec } from "../../../functions/cells";
import { toRange } from "../../../functions/cells/grid";
import { argumentLabel } from "../../../functions/catalog";
import { areaName, type PlanCell, type SheetPlan } from "../../excel";
import { NAMESPACE } from "../../../workbook/formula/spelling";
import { SheetWriter, STYLES } from "../../engine/sheet/sheet-writer";
import { FIELD_MEASURES, numberFormatFor } from "../../engine/measures";

/** A function's worked example: its story, its inputs and one live formula. `result` only decides the formats. */
export function exampleSheet(spec: Spec, result: Grid): SheetPlan {
  const sheet = new SheetWriter(spec.id, [24, 20, 14, 14, 14, 14, 14, 14]);
  sheet.title(`${NAMESPACE}.${spec.id}`);
  sheet.paragraph(spec.about, STYLES.quiet);
  sheet.paragraph(spec.example.story);

  sheet.heading("Inputs");
  const args = parametersOf(spec).map(({ name, help }) => {
    if (spec.example.args[name] === undefined) return "";
    return writeArgument(sheet, argumentLabel(name), help, toRange(spec.example.args[name]) as PlanCell[][]);
  });

  sheet.heading("Result");
  const formula = `=${NAMESPACE}.${spec.id}(${args.join(",").replace(/,+$/, "")})`;
  sheet.put(sheet.area(0), [[{ formula }]]);
  sheet.plan.select = areaName(sheet.area(0));
  formatResult(sheet, spec, result);
  return sheet.plan;
}

/** Writes one value beside its label, or a range below it, and gives its address. */
function writeArgument(sheet: SheetWriter, label: string, about: string, cells: PlanCell[][]): string {
  const isSingle = cells.length === 1 && cells[0].length === 1;
  sheet.put(sheet.area(0), [[label]], { verticalAlign: "top" });
  sheet.put(sheet.area(2, 1, 6), [[about]], { ...STYLES.paragraph, ...STYLES.quiet });
  sheet.fitLines(Math.ceil(Math.max(about.length / 84, isSingle ? String(cells[0][0]).length / 19 : 0)));
  if (!isSingle) sheet.row++;
  const area = sheet.area(1, cells.length, cells[0].length);
  sheet.put(area, cells, { ...STYLES.input, align: "left", verticalAlign: "top", wrap: isSingle });
  sheet.row += cells.length + (isSingle ? 0 : 1);
  return areaName(area);
}

function formatResult(sheet: SheetWriter, spec: Spec, result: Grid): void {
  const isReport = spec.fields !== undefined && spec.example.args.fields === undefined;
  if (isReport) {
    sheet.style(sheet.area(0, 1, result[0].length), STYLES.header);
    sheet.fitLines(2);
    sheet.row++;
  }
  const rows = result.slice(isReport ? 1 : 0);
  const fields = { ...spec.fields, ...spec.lineFields };
  result[0].forEach((_, column) => {
    const values = rows.map((row) => row[column]);
    sheet.widen(column, 14);
    if (!values.some((value) => typeof value === "number")) return;
    const format = (isReport && fields[spec.report?.[column] ?? ""]?.format) || "number";
    sheet.style(sheet.area(column, rows.length), { numberFormat: numberFormatFor(values, FIELD_MEASURES[format]) });
    if (isReport) sheet.style({ ...sheet.area(column), row: sheet.row - 1 }, { align: "right" });
  });
  sheet.plan.print = { orientation: "landscape" };
}
