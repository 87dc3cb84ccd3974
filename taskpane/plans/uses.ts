import type { SingleInput, Wizard } from "../engine/description";
import { columnKey, inputsOf, isSingle, ITEM_NAME, ITEMS, type Draft } from "../engine/draft/draft";
import { isFitted, slotsOf } from "../engine/draft/slots";
import { wizardFor } from "../engine/draft/ways";
import { activeColumns } from "../engine/problem/resolve-table";

/** By form, the slots that take a column of their input's own range, rather than of the item list. */
export const FITTED_SLOTS: Record<string, string[]> = { history: ["history"], dates: ["ordered", "delivered"] };

/**
 * Tells whether the plan uses an entry's slot, or without one, a selection. A draft also keeps what was given for
 * another form, another way in, or an extra that is turned off.
 */
export function usesOf(wizard: Wizard, draft: Draft): (key: string, slot?: string) => boolean {
  const way = wizardFor(wizard, draft);
  const inputs = inputsOf({
    ...way,
    extras: way.extras?.filter(({ name, always }) => always || draft.extras.includes(name)),
  });
  const singles = new Map(
    [ITEM_NAME, ...inputs].flatMap((input): [string, SingleInput][] => {
      if (input.kind === "table") return activeColumns(input, draft).map((each) => [columnKey(input, each), each]);
      return isSingle(input) ? [[input.name, input]] : [];
    }),
  );
  return (key, slot) => {
    const input = singles.get(key);
    if (!input) return key === ITEMS || inputs.some(({ name }) => name === key);
    const { form } = draft.entries[key];
    if (isFitted(form)) return slot === undefined || FITTED_SLOTS[form].includes(slot);
    return slotsOf(input, form).some(({ name }) => name === slot);
  };
}
