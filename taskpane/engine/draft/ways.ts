/** A wizard's choices decide which of its inputs and analyses apply. The rest of the engine sees only those. */
import type { When, Wizard } from "../description";
import type { Draft } from "./draft";

type Settings = Readonly<Record<string, string | boolean>>;

const wholes = new WeakMap<Wizard, Wizard>();
const narrowed = new WeakMap<Wizard, Map<string, Wizard>>();

/** The wizard as it was described, with the parts that do not apply now. */
export function wholeOf(wizard: Wizard): Wizard {
  return wholes.get(wizard) ?? wizard;
}

/** The names of the inputs that decide what applies. */
export function decidersOf(wizard: Wizard): string[] {
  const { sections, extras = [], ways = [] } = wholeOf(wizard);
  const parts = [...sections, ...sections.flatMap(({ inputs }) => inputs), ...extras, ...ways];
  return [...new Set(parts.flatMap(({ when = {} }) => Object.keys(when)))];
}

/** The same object each time for the same settings, so that nothing is solved again for it. */
function narrow(whole: Wizard, settings: Settings): Wizard {
  const key = JSON.stringify(settings);
  if (key === "{}") return whole;
  const known = narrowed.get(whole) ?? new Map<string, Wizard>();
  const applies = ({ when = {} }: { when?: When }) => Object.keys(when).every((name) => when[name] === settings[name]);
  const { plan, whatIf } = whole.ways?.find(applies) ?? whole;
  const wizard = known.get(key) ?? {
    ...whole,
    plan,
    whatIf,
    sections: whole.sections.filter(applies).map((section) => ({ ...section, inputs: section.inputs.filter(applies) })),
    extras: whole.extras?.filter(applies),
  };
  narrowed.set(whole, known.set(key, wizard));
  wholes.set(wizard, whole);
  return wizard;
}

/** The wizard with only what applies to this draft. */
export function wizardFor(wizard: Wizard, { entries, selections }: Pick<Draft, "entries" | "selections">): Wizard {
  const settingOf = (name: string) => {
    const source = entries[name]?.sources.value;
    return source?.kind === "typed" ? source.text : selections[name] !== undefined;
  };
  return narrow(wholeOf(wizard), Object.fromEntries(decidersOf(wizard).map((name) => [name, settingOf(name)])));
}

/** Each combination of the deciding inputs' settings. */
export function everySetting(wizard: Wizard): Settings[] {
  const inputs = wholeOf(wizard).sections.flatMap((section) => section.inputs);
  return decidersOf(wizard).reduce<Settings[]>(
    (some, name) => {
      const input = inputs.find((each) => each.name === name);
      const words = input?.kind === "choice" ? Object.keys(input.options) : [true, false];
      return some.flatMap((settings) => words.map((word) => ({ ...settings, [name]: word })));
    },
    [{}],
  );
}

/** Every wizard that `wizardFor` can give. */
export function everyWay(wizard: Wizard): Wizard[] {
  return everySetting(wizard).map((settings) => narrow(wholeOf(wizard), settings));
}
