/** What the add-in keeps in the workbook: settings, and hidden names, which Excel moves with their cells. */
import { absoluteAddress, areaOf, splitSheet } from "../../workbook/address";
import { isPlanName } from "../../workbook/plan-names";
import type { SheetArea } from "./read";
import { run } from "./run";

export interface Stored {
  settings: Map<string, unknown>;
  /** Null for a name whose cells have been deleted. */
  names: Map<string, SheetArea | null>;
}

export function readStored(): Promise<Stored> {
  return run(async (context) => {
    const settings = context.workbook.settings.load(["items/key", "items/value"]);
    const names = context.workbook.names.load("items/name");
    await context.sync();
    const ours = names.items.filter(({ name }) => isPlanName(name));
    const ranges = ours.map((item) => item.getRangeOrNullObject().load("address"));
    await context.sync();
    const placeOf = (range: Excel.Range) =>
      range.isNullObject ? null : { sheet: splitSheet(range.address).sheet ?? "", area: areaOf(range.address) };
    return {
      settings: new Map(settings.items.map(({ key, value }) => [key, value])),
      names: new Map(ours.map(({ name }, at) => [name, placeOf(ranges[at])])),
    };
  });
}

export interface Change {
  /** A setting's key, and its new value. Without one, the setting is removed. */
  key: string;
  value?: string;
  /** Every name that starts so is removed, and `names` take their place. */
  prefix: string;
  names?: ReadonlyMap<string, SheetArea>;
}

export function changeStored({ key, value, prefix, names = new Map() }: Change): Promise<void> {
  return run(async (context) => {
    const { workbook } = context;
    const setting = workbook.settings.getItemOrNullObject(key);
    const old = workbook.names.load("items/name");
    await context.sync();
    for (const item of old.items) if (item.name.startsWith(prefix)) item.delete();
    for (const [name, { sheet, area }] of names)
      workbook.names.add(name, `=${absoluteAddress(sheet, area)}`).visible = false;
    if (value !== undefined) workbook.settings.add(key, value);
    else if (!setting.isNullObject) setting.delete();
    await context.sync();
  });
}
