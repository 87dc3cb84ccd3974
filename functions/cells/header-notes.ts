// What a header says of its numbers, beyond which input they are: a share, a scale, money or a unit.
import { unitOfDurationHeader, type DurationUnit } from "./durations";
import { measureOf } from "./measures";
import { READ_AS } from "./value-column";

const PERCENTAGE =
  /[%％]|\b(pct|percent(age)?|prozent|pourcent(age)?|porcentaje)\b|[([](rate|ratio|share|cv|cov|rel\w*\.?|satz|taux|tasa)[)\]]/i;
const SCALE = new RegExp(
  "\\b(000s?|thousands?|millions?|tsd|mio|tausend|milliers?|miles|millones|cents?|ct|pence|[kt](eur|usd))\\b|[([]k[)\\]]|" +
    "\\b[kmt] ?[€$£]|[€$£] ?[km]\\b|(/|\\b(per|pro|je|par|por|x|in)) ?1[,.']?00",
  "i",
);
const MONEY = /\p{Sc}|\b(eur|usd|gbp|chf|value|revenue|turnover|wert|umsatz|valeur|montant|valor|importe)\b/iu;
const PACKAGING = /\b(cases?|box(es)?|cartons?|pall?ets?|dozens?|kartons?|paletten?|palettes?|colis|cajas?)\b/i;

export const givesScale = (text: string): boolean => SCALE.test(text);
export const speaksOfMoney = (text: string): boolean => MONEY.test(text);

/**
 * What a column's header says that changes the meaning of its numbers, as a sentence without its subject.
 * `units` are the units of time that its cells name.
 */
export function noteOnHeader(header: string, name: string, units: readonly DurationUnit[] = []): string | undefined {
  const measure = header === name ? undefined : measureOf(name);
  if (!measure) return undefined;
  const readAs = `${name} is read as ${READ_AS[measure.of]}`;
  const words = header.replaceAll("_", " ");
  if (PERCENTAGE.test(words)) return `speaks of a percentage, but ${readAs}.`;
  if (SCALE.test(words)) return `gives a scale, but ${readAs}, just as it stands.`;
  // SAP calls a pack its "Rounding value", and others "Units per case".
  if (name === "Pack") return undefined;
  if (measure.of !== "money" && MONEY.test(words)) return `speaks of money, but ${readAs}.`;
  if (PACKAGING.test(words)) return "speaks of packs. Nothing is converted, so every input must count the same unit.";
  const unit = units.length > 0 && unitOfDurationHeader(header);
  return unit && unit !== units[0] ? `speaks of ${unit}s, but ${name} is read in ${units[0]}s.` : undefined;
}
