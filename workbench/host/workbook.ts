import type { Context } from "./context";
import { namesObject, tablesObject } from "./names";
import { ApiError, invalidArgument, notFound, type HostObject } from "./objects";
import { settingsObject } from "./settings";
import { requireUnprotected, worksheetObject } from "./worksheet";

export function workbookObject(context: Context): HostObject {
  const { grid, switches, kept } = context;
  return {
    type: "Workbook",
    get: {
      Application: () => applicationObject(context),
      Worksheets: () => worksheetsObject(context),
      Names: () => namesObject(context),
      Settings: () => settingsObject(context),
      Tables: () => tablesObject(context),
      Protection: () => ({ type: "WorkbookProtection", get: { Protected: () => switches.protected } }),
    },
    call: {
      GetActiveCell: () => context.range(grid.activeCell()),
      GetSelectedRange: () => {
        const [first, ...others] = grid.selection();
        if (others.length > 0)
          throw new ApiError("InvalidSelection", "The current selection is invalid for this operation.");
        return context.range(first);
      },
      _RemoveReference: (reference: string) => void kept.delete(reference),
    },
  };
}

function worksheetsObject(context: Context): HostObject {
  const { grid } = context;
  const find = (key: string) => {
    const sheet = grid.sheet(key);
    return sheet ? worksheetObject(context, sheet) : null;
  };
  return {
    type: "WorksheetCollection",
    item: (key: string) => find(key) ?? notFound(key),
    items: () => grid.sheets.map((sheet) => worksheetObject(context, sheet)),
    call: {
      GetItemOrNullObject: find,
      GetActiveWorksheet: () => worksheetObject(context, grid.activeSheet),
      Add: (name: string) => {
        requireUnprotected(context);
        if (!/^[^\\/?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) invalidArgument(`the name ${name}`);
        if (grid.sheet(name)) throw new ApiError("ItemAlreadyExists", "A resource with the same name already exists.");
        return worksheetObject(context, grid.addSheet(name));
      },
    },
  };
}

function applicationObject({ openWorkbook, switches, calculate }: Context): HostObject {
  return {
    type: "Application",
    get: {
      CalculationMode: () => (switches.manual ? "Manual" : "Automatic"),
      // A request is answered between calculations, and this does not count the functions that are still at work.
      CalculationState: () => "Done",
    },
    call: {
      Calculate: () => calculate(),
      CreateWorkbook: (base64: string) => {
        if (!base64?.startsWith("UEsDB")) invalidArgument("the file is not a zip archive in base 64.");
        const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
        return { type: "WorkbookCreated", call: { Open: () => openWorkbook(bytes) } };
      },
    },
  };
}
