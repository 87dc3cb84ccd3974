import type { SingleInput, Wizard } from "../description";
import { columnKey, inputsOf, isSingle, textIn, type Draft } from "../draft/draft";
import { UNIT } from "../draft/example";
import { slotLabel, slotsOf } from "../draft/slots";
import { unitOf } from "../measures";
import { mistakeKey, type Example } from "./problem";
import { unitIn } from "./resolve-entry";

/** The example values at these places, of those that the plan and the extras that are turned on use. */
export function describeExamples(wizard: Wizard, draft: Draft, places: readonly string[]): Example[] {
  if (places.length === 0) return [];
  const extras = wizard.extras?.filter(({ name, always }) => always || draft.extras.includes(name));
  const ofEntry = (name: string, key: string, input: SingleInput): Example[] => {
    const entry = draft.entries[key];
    const unit = unitIn({ input, entry, period: draft.period });
    const ofUnit = { place: mistakeKey(key, UNIT), input: name, label: input.label, value: `${unit}s`, isUnit: true };
    return [
      ofUnit,
      ...slotsOf(input, entry.form).map((slot) => ({
        place: mistakeKey(key, slot.name),
        input: name,
        label: slotLabel(input, slot),
        value: `${textIn(entry, slot.name)} ${unitOf(slot.measure, unit)}`.trim(),
      })),
    ];
  };
  return inputsOf({ ...wizard, extras })
    .flatMap((input): Example[] => {
      const { name, label } = input;
      if (isSingle(input)) return ofEntry(name, name, input);
      const columns =
        input.kind === "table" ? input.columns.map((each) => ofEntry(name, columnKey(input, each), each)) : [];
      return [{ place: mistakeKey(name), input: name, label, value: "" }, ...columns.flat()];
    })
    .filter(({ place }) => places.includes(place));
}
