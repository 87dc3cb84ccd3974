import type { Context } from "./context";
import { notFound, type HostObject } from "./objects";

/** `workbook.settings`: what the add-in keeps in the file, by key. */
export function settingsObject({ grid }: Context): HostObject {
  const setting = (key: string): HostObject => ({
    type: "Setting",
    identity: () => ({ Key: key }),
    get: { Key: () => key, Value: () => grid.settings.get(key) },
    call: { Delete: () => void grid.settings.delete(key) },
  });
  const find = (key: string) => (grid.settings.has(key) ? setting(key) : null);
  return {
    type: "SettingCollection",
    item: (key: string) => find(key) ?? notFound(key),
    items: () => [...grid.settings.keys()].map(setting),
    call: {
      GetItemOrNullObject: find,
      Add: (key: string, value: unknown) => {
        grid.settings.set(key, value);
        return setting(key);
      },
    },
  };
}
