import { parseArea, splitSheet } from "../../../workbook/address";
import { typedFormula } from "../../../workbook/formula/stored";
import { tokenize } from "../../../workbook/formula/tokenize";
import { Parts } from "../../../workbook/parts";
import { readWorkbook } from "../../../workbook/workbook";
import { descendants } from "../../../workbook/xml";
import type { AddinModel, SheetModel, WorkbookModel } from "../model";
import type { Source } from "./cells";
import { all, at, content, flag, given, number, richText, text } from "./elements";
import { Losses } from "./losses";
import { readSheet } from "./sheet";
import { readStyles } from "./styles";

export type AddinIdentity = Pick<AddinModel, "id" | "namespace">;

const PRINT_NAMES: Record<string, "printArea" | "titleRows" | undefined> = {
  "_xlnm.print_area": "printArea",
  "_xlnm.print_titles": "titleRows",
};

/** An .xlsx file as a model, with its stored results, and a list of what it holds that a model cannot. */
export function readXlsx(
  file: Uint8Array,
  { id, namespace }: AddinIdentity,
): { model: WorkbookModel; losses: string[] } {
  const parts = new Parts(file);
  const { path, root, sheetList, sheets: tabs } = readWorkbook(parts);
  const losses = new Losses();
  const source: Source = {
    strings: parts
      .relationships(path, "sharedStrings")
      .flatMap(({ target }) => all(parts.root(target), "si").map((item) => richText(parts.xml(target), item))),
    styles: readStyles(parts, path),
    namespace,
    isFrom1904: flag(at(root, "workbookPr"), "date1904") ?? false,
    losses,
  };

  const byTab = tabs.map(({ name, path, hasCells }, tab): SheetModel | void => {
    if (!hasCells) return losses.add(`the sheet ${name}, which has no cells`);
    const hidden = /hidden/i.test(text(sheetList.children[tab], "state") ?? "") || undefined;
    return given({ ...readSheet(parts, path, name, source), hidden });
  });
  const sheets = byTab.filter((sheet) => sheet !== undefined);
  if (sheets.every(({ hidden }) => hidden)) throw new Error("The workbook shows no sheet with cells.");

  const names = all(at(root, "definedNames"), "definedName").flatMap((element) => {
    const name = text(element, "name") ?? "";
    const sheet = byTab[number(element, "localSheetId") ?? -1] ?? undefined;
    const stored = content(parts.xml(path), element);
    // Excel's own names are for printing, or go with filters and later functions.
    if (!/^_xl/i.test(name)) {
      const formula = typedFormula(tokenize(stored), namespace);
      if (!sheet) return given({ name, formula, hidden: flag(element, "hidden") || undefined });
      (sheet.names ??= []).push({ name, formula });
    }
    const key = PRINT_NAMES[name.toLowerCase()];
    const range = splitSheet(stored).local.replaceAll("$", "");
    const isKept = parseArea(range) && (key === "printArea" ? /^[A-Z]+\d/.test(range) : /^\d/.test(range));
    if (sheet && key && isKept) sheet.page = { ...sheet.page, [key]: range };
    else if (key) losses.add("some print settings", sheet?.name);
    return [];
  });

  losses.scan(parts, path, root);
  if (source.isFrom1904) losses.add("the 1904 date system (cells formatted as dates keep their days)");
  if (text(at(root, "calcPr"), "calcMode") === "manual") losses.add("manual calculation");
  if (flag(at(root, "calcPr"), "iterate")) losses.add("iterative calculation");
  const active = byTab[number(at(root, "bookViews", "workbookView"), "activeTab") ?? 0];
  const activeSheet = active && !active.hidden ? sheets.indexOf(active) : sheets.findIndex(({ hidden }) => !hidden);
  return { model: { sheets, activeSheet, names, settings: readSettings(parts, id, losses) }, losses: losses.list() };
}

/** What the add-in has kept in the file. Each add-in has a part of its own, with a property for each setting. */
function readSettings(parts: Parts, id: string, losses: Losses): Record<string, unknown> {
  const extensions = parts
    .relationships("", "webextensiontaskpanes")
    .flatMap(({ target }) => parts.relationships(target, "webextension"))
    .map(({ target }) => parts.root(target));
  const settings = extensions.flatMap((root) => {
    const isOurs = descendants(root, "reference").some((one) => text(one, "id")?.toLowerCase() === id.toLowerCase());
    if (!isOurs) losses.add("the link to another add-in");
    return isOurs ? all(at(root, "properties"), "property") : [];
  });
  return Object.fromEntries(
    settings.flatMap((property) => {
      try {
        return [[text(property, "name"), JSON.parse(text(property, "value") ?? "")]];
      } catch {
        losses.add("a damaged setting of the add-in");
        return [];
      }
    }),
  );
}
