/** Turns the entry for one input, or for one column of a table, into terms. */
import type { Reader } from "../../../functions/cells";
import { toValue } from "../../../functions/cells/grid";
import { InputError, showNumber } from "../../../functions/cells";
import { call, given, times, type Term } from "../terms/term";
import type { SingleInput } from "../description";
import type { Entry } from "../draft/draft";
import { isFamily, slotLabel, slotsOf, type Slot } from "../draft/slots";
import { sayValue, TEXT, unitOf, withUnit, type Measure } from "../measures";
import { countIn, type TimeUnit } from "../time";
import { conversionFactor, convert } from "./convert";
import { leftOut, mistakeKey, type InputLine, type Resolved, type Variable } from "./problem";
import { readSlot, type Columns, type Leaf } from "./read-slot";

export interface Setting {
  readonly key: string;
  readonly input: SingleInput;
  readonly entry: Entry;
  readonly period: TimeUnit;
  readonly columns?: Columns;
  /** The function's own check of this input. */
  readonly reader?: Reader<unknown>;
  /** The `mistakeKey` of each example value that is left. */
  readonly examples?: readonly string[];
}

export const measureOf = (input: SingleInput): Measure => ("measure" in input ? input.measure : TEXT);

/** The time unit in which an entry is given. */
export function unitIn({ input, entry, period }: Pick<Setting, "input" | "entry" | "period">): TimeUnit {
  const isForecast = entry.form === "value" && entry.sources.value?.kind === "forecast";
  if ("setsPeriod" in input && input.setsPeriod && !isForecast) return period;
  return entry.form === "unit-cost" ? "year" : entry.unit;
}

/** What an entry is multiplied by, to be in the plan's time unit. */
const factorIn = (setting: Setting) => conversionFactor(measureOf(setting.input), unitIn(setting), setting.period);

export function resolveEntry(setting: Setting): Resolved {
  const { key, input, entry, columns } = setting;
  const slots = slotsOf(input, entry.form);
  const mistakes: Record<string, string> = {};
  const leaves = slots.flatMap((slot) => {
    try {
      const label = slot.label || input.label;
      const leaf = readSlot(slot, entry.sources[slot.name], label, columns);
      if (leaf && slot.name === "value") checkValue(leaf, setting);
      if (leaf || (input.optional && slots.length === 1)) return leaf ?? [];
      throw new InputError(
        columns?.rows ? `Choose a column for ${label}, or enter one value for all.` : `${label} is needed.`,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes[mistakeKey(key, slot.name)] = error.message;
      return [];
    }
  });
  if (leaves.length < slots.length) return leftOut(input.label, mistakes);

  const ones = leaves.map(({ one }) => one);
  const varies = leaves.some(({ all }) => all);
  return {
    label: input.label,
    measure: measureOf(input),
    ...combine(setting, slots, ones),
    forAll: varies
      ? combine(
          setting,
          slots,
          leaves.map(({ one, all }) => all ?? one),
        ).term
      : undefined,
    variables: slots.flatMap((slot, index) => variableOf(setting, slot, ones[index])),
    mistakes,
  };
}

/** The function's reader judges the converted value, but speaks of the one that was typed where that is wrong too. */
function checkValue({ value }: Leaf, setting: Setting): void {
  const { input, period, reader } = setting;
  if (value === undefined || !reader) return;
  if (typeof value === "number") checkWholePeriods(value, setting);
  const factor = factorIn(setting);
  if (factor === 1 || typeof value !== "number") return void reader.read(toValue(value), input.label);
  try {
    reader.read(value * factor, withUnit(input.label, unitOf(measureOf(input), period)));
  } catch (error) {
    reader.read(value, input.label);
    throw error;
  }
}

function checkWholePeriods(value: number, setting: Setting): void {
  const { input, period } = setting;
  if (input.kind !== "number" || !input.whole || input.measure.time !== "duration") return;
  const periods = value * factorIn(setting);
  if (periods < 0 || Math.abs(periods - Math.round(periods)) < 1e-9) return;
  const unit = unitIn(setting);
  const converted = unit === period ? "" : `, which is ${showNumber(Number(periods.toFixed(3)))} ${period}s`;
  const [below, above] = [Math.floor(periods), Math.ceil(periods)];
  // Whole weeks are whole days, but whole months are not.
  const inOwnUnit = countIn(unit, period);
  const nearest = Number.isInteger(inOwnUnit)
    ? `${below * inOwnUnit} or ${sayValue(above * inOwnUnit, input.measure, unit)}`
    : `${below} or ${sayValue(above, input.measure, period)}`;
  throw new InputError(
    `${input.label} is ${showNumber(value)} ${unit}${value === 1 ? "" : "s"}${converted}, but must be a whole number of ${period}s, such as ${nearest}.`,
  );
}

/** The input from its slots' terms, and the rows of the sheet that show how. */
function combine(setting: Setting, slots: readonly Slot[], terms: readonly Term[]): { term: Term; lines: InputLine[] } {
  const { input, entry, period } = setting;
  const unit = unitIn(setting);
  const lineOf = (label: string, term: Term, measure: Measure): InputLine => ({
    label,
    term,
    measure,
    unit: input.kind === "choice" ? `one of: ${Object.keys(input.options).join(", ")}` : unitOf(measure, unit),
    converted: convert(term, measure, unit, period),
  });
  const inPlan = ({ term, converted }: InputLine) => converted ?? term;
  const lines = slots.map((slot, index) => ({
    ...lineOf(slotLabel(input, slot), terms[index], slot.measure),
    place: mistakeKey(setting.key, slot.name),
    ...(setting.examples?.includes(mistakeKey(setting.key, slot.name)) && { isExample: true }),
  }));
  const measure = measureOf(input);

  if (entry.form === "unit-cost") {
    const holding = lineOf(input.label, times(terms[0], terms[1]), measure);
    return { term: inPlan(holding), lines: [...lines, holding] };
  }
  if (isFamily(entry.form)) {
    // A count stays a count: a Poisson number of days is not a Poisson number of years.
    const scalesWhole = entry.form === "poisson" || entry.form === "negbin";
    const term = call("DIST", given(entry.form), ...(scalesWhole ? terms : lines.map(inPlan)));
    const whole = { ...lineOf(input.label, term, measure), shape: "text" as const };
    if (scalesWhole)
      return { term: inPlan(whole), lines: [...lines.map((line) => ({ ...line, converted: undefined })), whole] };
    return { term, lines: [...lines, { ...whole, unit: unitOf(measure, period), converted: undefined }] };
  }
  const shape = input.kind === "list" ? "list" : input.kind === "distribution" ? "text" : undefined;
  return { term: inPlan(lines[0]), lines: [{ ...lines[0], shape }] };
}

function variableOf(setting: Setting, slot: Slot, term: Term): Variable[] {
  const { key, input } = setting;
  if (slot.holds === "text" || slot.holds === "list") return [];
  const isOwn = input.kind === "number" && slot.name === "value";
  return [
    {
      key: slot.name === "value" ? key : `${key}.${slot.name}`,
      label: slotLabel(input, slot),
      measure: slot.measure,
      unit: unitOf(slot.measure, unitIn(setting)),
      term,
      scales: slot.holds === "distribution",
      ...(isOwn && { step: input.whole ? 1 / factorIn(setting) : undefined, trials: input.trials }),
    },
  ];
}
