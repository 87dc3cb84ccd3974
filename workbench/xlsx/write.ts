import { absoluteAddress, areaOf } from "../../workbook/address";
import { storedFormula } from "../../workbook/formula/stored";
import { Package, type PartKind } from "../../workbook/new-package";
import { element, escapeCellText, MAIN, RELATIONSHIPS } from "../../workbook/write-xml";
import { addAddin } from "./addin";
import { Catalogue } from "./catalogue";
import { chartXml, drawingXml } from "./chart";
import type { SheetModel, WorkbookModel } from "./model";
import { sheetXml } from "./sheet";
import { Styles } from "./styles";
import { tableXml } from "./table";

const WORKBOOK = "xl/workbook.xml";

/** The one record of cell metadata, which `cm="1"` points at: "this array formula is a dynamic one". */
const METADATA =
  `<metadata xmlns="${MAIN}" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">` +
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" ' +
  'pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" ' +
  'cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>' +
  '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext>' +
  '</extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

const kind = (relationship: string, contentType = `spreadsheetml.${relationship}`): PartKind => ({
  contentType: `application/vnd.openxmlformats-officedocument.${contentType}+xml`,
  relationship: `${RELATIONSHIPS}/${relationship}`,
});

/** A workbook as the bytes of an .xlsx file, in the form that Excel stores, with each formula's last result. */
export function writeXlsx(workbook: WorkbookModel): Uint8Array {
  const { sheets, activeSheet = 0, addin } = workbook;
  const file = new Package();
  const shared = { styles: new Styles(), strings: new Catalogue(), addin };

  let tableCount = 0;
  const entries = sheets.map((sheet, position) => {
    const path = file.freePath("xl/worksheets/sheet");
    const tables = (sheet.tables ?? []).map((table) =>
      file.add(path, file.freePath("xl/tables/table"), kind("table"), tableXml(table, ++tableCount)),
    );
    const xml = sheetXml(sheet, shared, position === activeSheet, {
      drawing: addCharts(file, path, sheet, sheets),
      tables,
    });
    const id = file.add(WORKBOOK, path, kind("worksheet"), xml);
    const state = sheet.hidden ? "hidden" : undefined;
    return element("sheet", { name: sheet.name, sheetId: position + 1, state, "r:id": id });
  });
  const strings = shared.strings.items.map((text) => `<si><t xml:space="preserve">${escapeCellText(text)}</t></si>`);
  file.add(WORKBOOK, "xl/sharedStrings.xml", kind("sharedStrings"), element("sst", { xmlns: MAIN }, strings));
  file.add(WORKBOOK, "xl/styles.xml", kind("styles"), shared.styles.toXml());
  file.add(WORKBOOK, "xl/metadata.xml", kind("sheetMetadata"), METADATA);

  const names = definedNames(workbook);
  const xml = element(
    "workbook",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    element("bookViews", {}, element("workbookView", { activeTab: activeSheet })),
    element("sheets", {}, entries),
    names.length > 0 && element("definedNames", {}, names),
    // Excel recalculates on opening unless it takes the stored results for its own version's.
    element("calcPr", { calcId: 191029, calcMode: workbook.manual ? "manual" : undefined }),
  );
  file.add("", WORKBOOK, kind("officeDocument", "spreadsheetml.sheet.main"), xml);
  if (addin) addAddin(file, addin, workbook.settings);
  return file.zip();
}

/** Returns the relationship from the sheet to its drawing, if it has any charts. */
function addCharts(file: Package, sheetPath: string, sheet: SheetModel, sheets: SheetModel[]): string | undefined {
  if (!sheet.charts?.length) return undefined;
  const path = file.freePath("xl/drawings/drawing");
  const ids = sheet.charts.map((chart) =>
    file.add(
      path,
      file.freePath("xl/charts/chart"),
      kind("chart", "drawingml.chart"),
      chartXml(chart, sheet.name, sheets),
    ),
  );
  return file.add(sheetPath, path, kind("drawing", "drawing"), drawingXml(sheet.charts, ids));
}

function definedNames({ names = [], sheets, addin }: WorkbookModel): string[] {
  const printAreas = sheets.flatMap(({ name, page }, localSheetId) => {
    if (!page?.printArea) return [];
    const area = absoluteAddress(name, areaOf(page.printArea));
    return element("definedName", { name: "_xlnm.Print_Area", localSheetId }, escapeCellText(area));
  });
  const printTitles = sheets.flatMap(({ name, page }, localSheetId) => {
    if (!page?.titleRows) return [];
    const rows = `'${name.replaceAll("'", "''")}'!${page.titleRows.replace(/\d+/g, "$$$&")}`;
    return element("definedName", { name: "_xlnm.Print_Titles", localSheetId }, escapeCellText(rows));
  });
  const ofSheets = sheets.flatMap((sheet, localSheetId) =>
    (sheet.names ?? []).map(({ name, formula }) =>
      element("definedName", { name, localSheetId }, escapeCellText(storedFormula(formula, addin))),
    ),
  );
  return [
    ...ofSheets,
    ...printAreas,
    ...printTitles,
    ...names.map(({ name, formula, hidden }) =>
      element("definedName", { name, hidden: hidden || undefined }, escapeCellText(storedFormula(formula, addin))),
    ),
  ];
}
