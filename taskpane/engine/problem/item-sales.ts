/** Finds an item in a history by its name. */
import { nameFinder, type History, type RowName } from "../../../functions/cells";
import type { ItemSales } from "../description";
import type { Value } from "../terms/term";
import type { Period } from "../time";

/** Items without names go by their number. */
export const itemNames = ({ items }: History): RowName[] => items.map(({ name }, at) => name ?? at + 1);

const finders = new WeakMap<History, (name: Value) => number>();

/** Gives a name's index among the history's items, or -1. */
export function finderFor(history: History): (name: Value) => number {
  let finder = finders.get(history);
  if (!finder) {
    const find = nameFinder(itemNames(history));
    finders.set(history, (finder = (name) => find(String(name)) ?? -1));
  }
  return finder;
}

/** An item that the history lacks has no sales. */
export function salesOf(history: History, period: Period, name: Value): ItemSales {
  const index = finderFor(history)(name);
  const sales = [...(history.items[index]?.sales ?? history.periods.map(() => 0))];
  return { name: String(name), index, period, sales, starts: period === "period" ? undefined : history.starts };
}
