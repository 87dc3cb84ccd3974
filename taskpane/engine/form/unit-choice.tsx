import type { ReactElement } from "react";
import { Choice } from "../../ui/choice";
import type { SingleInput } from "../description";
import { withTimeUnit } from "../draft/choosing";
import type { Draft } from "../draft/draft";
import { UNIT, withConfirmed } from "../draft/example";
import { isPeriodFixed } from "../draft/history";
import { unitOf } from "../measures";
import { mistakeKey } from "../problem/problem";
import { measureOf, unitIn } from "../problem/resolve-entry";
import { TIME_UNITS, type TimeUnit } from "../time";
import { useForm } from "./form-context";

/** An input's unit: a list to choose from if it has to do with time. */
export function UnitChoice({ entryKey, input }: { entryKey: string; input: SingleInput }): ReactElement | null {
  const { wizard, draft, update } = useForm();
  const measure = measureOf(input);
  if (!measure.time) return measure.unit ? <span className="unit hint">{measure.unit}</span> : null;
  const setsPeriod = "setsPeriod" in input && input.setsPeriod;
  if (setsPeriod && isPeriodFixed(wizard, draft))
    return <span className="unit hint">{unitOf({ ...measure, unit: undefined }, draft.period)}</span>;
  return (
    <Choice
      className="unit"
      aria-label={`${input.label}: time unit`}
      value={unitIn({ input, entry: draft.entries[entryKey], period: draft.period })}
      options={TIME_UNITS.map((unit) => [unit, unitOf({ ...measure, unit: undefined }, unit)])}
      choose={(value) => {
        const unit = value as TimeUnit;
        const change = (old: Draft) =>
          setsPeriod ? { ...old, period: unit } : withTimeUnit(wizard, old, entryKey, unit);
        update((old) => withConfirmed(change(old), [mistakeKey(entryKey, UNIT)]));
      }}
    />
  );
}
