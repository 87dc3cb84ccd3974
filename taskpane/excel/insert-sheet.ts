import { addCharts } from "./insert-charts";
import { ExcelError, explain, inGroups, inTurn, onSheet, rangeAt, refusal, run } from "./run";
import { freeSheetName, writeRequests } from "./sheet-contents";
import type { PrintSetup, RangeFormat, SheetPlan } from "./sheet-plan";

const ALIGN = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGN = { top: "Top", center: "Center", bottom: "Bottom" } as const;
const FORMATS_PER_REQUEST = 500;

export function sheetNames(): Promise<string[]> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    return sheets.items.map(({ name }) => name);
  });
}

/** Adds the plan as a new sheet under a free name, shows it, and resolves to that name. */
export async function insertSheet(plan: SheetPlan): Promise<string> {
  const name = freeSheetName(plan.name, await sheetNames());
  await withNewSheets([name], () => fillSheets([{ ...plan, name }]));
  return name;
}

/** Adds empty sheets for `work` to fill, and removes them if it fails. */
export async function withNewSheets<T>(names: readonly string[], work: () => Promise<T>): Promise<T> {
  const added: string[] = [];
  try {
    for (const name of names) {
      await addSheet(name);
      added.push(name);
    }
    return await work();
  } catch (error) {
    const failure = explain(error);
    const removal = inTurn(added, removeUnfinished);
    // While a cell is being edited the removal waits for the user, who must first be told.
    if (failure.reason !== "editing") await removal;
    throw failure;
  }
}

/**
 * Writes the plans on sheets that exist, and shows the first. It resolves to a sentence for each chart or print setting
 * that Excel would not take: the sheet is worth having without them.
 */
export async function fillSheets(plans: readonly SheetPlan[]): Promise<string[]> {
  for (const { name, blocks } of plans) {
    await inTurn(writeRequests(blocks), (writes) =>
      onSheet(name, (sheet) => writes.forEach(({ area, entries }) => (rangeAt(sheet, area).formulas = entries))),
    );
  }
  const refused: string[] = [];
  for (const plan of plans) {
    const { name, formats = [], charts = [], print } = plan;
    await inTurn(inGroups(formats, FORMATS_PER_REQUEST), (group) =>
      onSheet(name, (sheet) => group.forEach((format) => applyFormat(sheet.getRange(format.range), format))),
    );
    await onSheet(name, (sheet) => layOut(sheet, plan));
    const tryTo = (what: string, step: () => Promise<unknown>) =>
      step().catch((error: ExcelError) => refused.push(`Excel did not take ${what} of "${name}". ${error.message}`));
    if (charts.length > 0) await tryTo("a chart", () => addCharts(name, charts));
    if (print) await tryTo("the print settings", () => onSheet(name, (sheet) => setUpPrinting(sheet, print)));
  }
  await onSheet(plans[0].name, (sheet) => {
    sheet.activate();
    sheet.getRange(plans[0].select ?? "A1").select();
    // A hidden sheet cannot be shown, and is written all the same.
  }).catch(() => undefined);
  return refused;
}

function addSheet(name: string): Promise<void> {
  return run(async (context) => {
    const { worksheets, protection } = context.workbook;
    protection.load("protected");
    await context.sync();
    if (protection.protected) throw refusal("AccessDenied");
    worksheets.add(name);
    await context.sync();
  });
}

function removeUnfinished(name: string): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.worksheets.getItem(name).delete();
    await context.sync();
  }).catch((error) => console.warn(`The unfinished sheet "${name}" could not be removed.`, error));
}

function layOut(sheet: Excel.Worksheet, plan: SheetPlan): void {
  const { frozenRows = 0, frozenColumns = 0 } = plan;
  plan.columnWidths?.forEach((characters, column) => {
    const cell = sheet.getRangeByIndexes(0, column, 1, 1);
    if (characters === null) return;
    cell.columnHidden = characters === 0;
    // A character of the default font is 7 pixels wide, a column has 5 of padding, and a pixel is 3/4 of a point.
    if (characters > 0) cell.format.columnWidth = (7 * characters + 5) * 0.75;
  });
  for (const [row, points] of Object.entries(plan.rowHeights ?? {}))
    sheet.getRange(`A${row}`).format.rowHeight = points;
  if (frozenRows && frozenColumns) sheet.freezePanes.freezeAt(sheet.getRangeByIndexes(0, 0, frozenRows, frozenColumns));
  else if (frozenRows) sheet.freezePanes.freezeRows(frozenRows);
  if (plan.showGridlines === false) sheet.showGridlines = false;
}

function applyFormat(range: Excel.Range, wanted: RangeFormat): void {
  const { format } = range;
  if (wanted.merge) range.merge(false);
  // A single value stands for every cell of the range, though the declared type is a grid.
  if (wanted.numberFormat) range.numberFormat = wanted.numberFormat as unknown as string[][];
  if (wanted.bold !== undefined) format.font.bold = wanted.bold;
  if (wanted.italic !== undefined) format.font.italic = wanted.italic;
  if (wanted.fontSize) format.font.size = wanted.fontSize;
  if (wanted.color) format.font.color = wanted.color;
  if (wanted.fill) format.fill.color = wanted.fill;
  if (wanted.wrap !== undefined) format.wrapText = wanted.wrap;
  if (wanted.align) format.horizontalAlignment = ALIGN[wanted.align];
  if (wanted.verticalAlign) format.verticalAlignment = VERTICAL_ALIGN[wanted.verticalAlign];
  if (wanted.borderTop) drawLine(format.borders.getItem("EdgeTop"), wanted.borderTop);
  if (wanted.borderBottom) drawLine(format.borders.getItem("EdgeBottom"), wanted.borderBottom);
}

function drawLine(border: Excel.RangeBorder, color: string): void {
  border.style = "Continuous";
  border.color = color;
}

function setUpPrinting(sheet: Excel.Worksheet, { orientation, titleRows, area, breaks }: PrintSetup): void {
  const layout = sheet.pageLayout;
  layout.orientation = orientation === "landscape" ? "Landscape" : "Portrait";
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 }; // 0 is as many pages as it takes.
  layout.headersFooters.defaultForAllPages.centerFooter = "&A, page &P of &N"; // &A is the sheet's name.
  if (titleRows) layout.setPrintTitleRows(titleRows);
  if (area) layout.setPrintArea(area);
  if (breaks) sheet.horizontalPageBreaks.removePageBreaks();
  for (const row of breaks ?? []) sheet.horizontalPageBreaks.add(`A${row}`);
}
