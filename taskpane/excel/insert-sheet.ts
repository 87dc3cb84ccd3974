import { addCharts } from "./insert-charts";
import { explain, inTurn, rangeAt, refusal, run } from "./run";
import { freeSheetName, writeRequests, type Write } from "./sheet-contents";
import type { PrintSetup, RangeFormat, SheetPlan } from "./sheet-plan";

const ALIGN = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGN = { top: "Top", center: "Center", bottom: "Bottom" } as const;

/**
 * Adds the plan as a new sheet, shows it, and resolves to the name it got. No other sheet is touched. If Excel refuses
 * any part, the sheet is removed again.
 */
export async function insertSheet(plan: SheetPlan): Promise<string> {
  const name = await addSheet(plan.name);
  const onSheet = (step: (sheet: Excel.Worksheet) => void | Promise<void>) =>
    run(async (context) => {
      await step(context.workbook.worksheets.getItem(name));
      await context.sync();
    });
  try {
    await inTurn(writeRequests(plan.blocks), (writes) => onSheet((sheet) => write(sheet, writes)));
    await onSheet((sheet) => layOut(sheet, plan));
    await onSheet(async (sheet) => {
      await addCharts(sheet, plan.charts ?? []);
      sheet.activate();
      sheet.getRange(plan.select ?? "A1").select();
    });
    return name;
  } catch (error) {
    const failure = explain(error);
    const removal = removeSheet(name);
    // While a cell is being edited the removal waits for the user, who must first be told.
    if (failure.reason !== "editing") await removal;
    throw failure;
  }
}

function addSheet(wanted: string): Promise<string> {
  return run(async (context) => {
    const { worksheets, protection } = context.workbook;
    worksheets.load("items/name");
    protection.load("protected");
    await context.sync();
    if (protection.protected) throw refusal("AccessDenied");
    const taken = worksheets.items.map((sheet) => sheet.name);
    const name = freeSheetName(wanted, taken);
    worksheets.add(name);
    await context.sync();
    return name;
  });
}

function removeSheet(name: string): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.worksheets.getItem(name).delete();
    await context.sync();
  }).catch((error) => console.warn(`The unfinished sheet "${name}" could not be removed.`, error));
}

function write(sheet: Excel.Worksheet, writes: Write[]): void {
  for (const { area, entries } of writes) rangeAt(sheet, area).formulas = entries;
}

function layOut(sheet: Excel.Worksheet, plan: SheetPlan): void {
  plan.columnWidths?.forEach((characters, column) => {
    // A character of the default font is 7 pixels wide, a column has 5 of padding, and a pixel is 3/4 of a point.
    if (characters !== null) sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = (7 * characters + 5) * 0.75;
  });
  for (const format of plan.formats ?? []) applyFormat(sheet.getRange(format.range), format);
  for (const [row, points] of Object.entries(plan.rowHeights ?? {}))
    sheet.getRange(`A${row}`).format.rowHeight = points;
  if (plan.frozenRows) sheet.freezePanes.freezeRows(plan.frozenRows);
  if (plan.showGridlines === false) sheet.showGridlines = false;
  if (plan.print) setUpPrinting(sheet.pageLayout, plan.print);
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

function setUpPrinting(layout: Excel.PageLayout, { orientation, titleRows, area }: PrintSetup): void {
  layout.orientation = orientation === "landscape" ? "Landscape" : "Portrait";
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 }; // 0 is as many pages as it takes.
  if (titleRows) layout.setPrintTitleRows(titleRows);
  if (area) layout.setPrintArea(area);
}
