import type { SingleInput, Wizard } from "../engine/description";
import { columnKey, HISTORY, inputsOf, isSingle, ITEM_NAME, ITEMS } from "../engine/draft/draft";
import { formsOf } from "../engine/draft/slots";
import { wholeOf } from "../engine/draft/ways";
import { Unreadable, type StoredDraft } from "./format";

/** Throws `Unreadable` if a draft has an input, a form or an analysis that this release lacks, and would drop. */
export function checkKnown(wizard: Wizard, { entries, selections, extras }: StoredDraft): void {
  const inputs = inputsOf(wholeOf(wizard));
  const tables = inputs.filter((input) => input.kind === "table");
  // Inputs of different ways in may share a key.
  const singles: [string, SingleInput][] = [
    ...[ITEM_NAME, ...inputs.filter(isSingle)].map((input): [string, SingleInput] => [input.name, input]),
    ...tables.flatMap((table) => table.columns.map((each): [string, SingleInput] => [columnKey(table, each), each])),
  ];
  const hasForm = (key: string, form: string) =>
    key === HISTORY
      ? form === "table" || form === "lines"
      : singles.some(([each, input]) => each === key && (form === "value" || form in formsOf(input, false)));
  const isKnown =
    Object.entries(entries).every(([key, { form }]) => hasForm(key, form)) &&
    Object.keys(selections).every((key) => key === ITEMS || inputs.some(({ name }) => name === key)) &&
    extras.every((name) => wholeOf(wizard).extras?.some((extra) => extra.name === name));
  if (!isKnown) throw new Unreadable("newer");
  const lacksTable = tables.some((table) => !selections[table.name] && entries[columnKey(table, table.columns[0])]);
  if (lacksTable || (selections[HISTORY] && !entries[HISTORY])) throw new Unreadable("damaged");
}
