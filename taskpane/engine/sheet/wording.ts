/** Numbers and units on a sheet, in the user's own words and currency. */
import { allFigures } from "../answer/outline";
import type { Solved } from "../answer/solve";
import type { Answer } from "../description";
import { numberFormatFor, unitOf, withUnit, type Measure } from "../measures";
import type { Value } from "../terms/term";
import type { Period } from "../time";

/** A currency's sign, and the side of the number that it stands on. */
export interface Currency {
  readonly sign: string;
  readonly isAfter: boolean;
}

const SIGN = /\[\$([^\]-]+)[^\]]*\]|"\s*([^"]*\p{Sc}[^"]*?|[A-Z]{3}|kr\.?|zł|Kč|Ft|Fr\.|R|lei)\s*"|(\p{Sc})/u;

/** The currency that a number format shows, such as `#,##0.00 [$€-407]`. */
export function currencyIn(numberFormat: string): Currency | undefined {
  // A bracket that only names a country is no sign, and nor is the padding that "_€" asks for.
  const [positive] = numberFormat.replace(/\[\$-[^\]]*\]|[_*]./gu, "").split(";");
  const found = SIGN.exec(positive);
  const digits = positive.replace(/\[[^\]]*\]|"[^"]*"/g, (part) => " ".repeat(part.length)).search(/[0#]/);
  if (!found || digits < 0) return undefined;
  return { sign: (found[1] ?? found[2] ?? found[3]).replaceAll('"', ""), isAfter: found.index > digits };
}

const UNIT_WORDS =
  /\b(cases|cartons|boxes|pallets|packs|pieces|pcs|bottles|bags|drums|rolls|pairs|kg|tonnes|tons|lbs|litres|liters|gallons|metres|meters)\b/i;

/** What these headers of quantities, such as "Demand (cases)", count in, if they agree. */
export function unitIn(headers: readonly string[]): string | undefined {
  const words = new Set(
    headers.flatMap((header) => UNIT_WORDS.exec(header.replaceAll("_", " "))?.[1].toLowerCase() ?? []),
  );
  return words.size === 1 ? [...words][0] : undefined;
}

export class Wording {
  /** `units` is the plural, such as "cases". */
  constructor(
    private readonly units = "units",
    private readonly currency?: Currency,
  ) {}

  /** For the engine's own labels and units. A user's text must not pass through it. */
  reword(text: string): string {
    const one = this.units.replace(/(x|ch|sh|ss)es$|s$/, "$1");
    return text
      .replace(/\b(per|1) unit\b/g, (_, lead) => `${lead} ${one}`)
      .replace(/\b[Uu]nits\b/g, (word) =>
        word === "units" ? this.units : this.units.replace(/^./, (first) => first.toUpperCase()),
      );
  }

  unit(measure: Measure, period: Period): string {
    return this.reword(unitOf(measure, period));
  }

  header({ label, measure }: { label: string; measure: Measure }, period: Period): string {
    return withUnit(label, this.unit(measure, period));
  }

  /** The number format of a result. */
  format(values: readonly Value[], measure: Measure): string {
    return this.withCurrency(numberFormatFor(values, measure), measure);
  }

  /** The number format of an input, which is shown in full: rounding would hide what the plan was made from. */
  inputFormat(values: readonly Value[], measure: Measure): string {
    if (measure.format === "text") return "General";
    const scale = measure.format === "share" ? 100 : 1;
    const numbers = values.slice(0, 1000).filter((value) => typeof value === "number");
    const decimalsIn = (value: number) => (`${Number((scale * value).toPrecision(6))}`.split(".")[1] ?? "").length;
    const decimals = Math.min(6, Math.max(0, ...numbers.map(decimalsIn)));
    if (scale === 100) return `0.${"0".repeat(Math.max(1, decimals))}%`;
    if (measure.format === "money") return this.withCurrency(`#,##0.${"0".repeat(Math.max(2, decimals))}`, measure);
    const isLarge = numbers.some((value) => Math.abs(value) >= 1000);
    return isLarge ? `#,##0${decimals > 0 ? `.${"0".repeat(Math.min(2, decimals))}` : ""}` : "General";
  }

  /** A value that the Review has said, such as "6,066 per year", as the sheet says it. */
  said(text: string, measure: Measure): string {
    if (measure.format === "text") return text;
    if (measure.format !== "money" || !this.currency) return this.reword(text);
    return this.reword(text).replace(/\d[\d,]*(\.\d+)?/, (amount) => this.beside(amount, (sign) => sign));
  }

  /** The same answer, whose sentences and captions use these words. */
  applyTo(answer: Solved, asking: Answer = answer): Answer {
    const measureOf = (name: string) => allFigures(answer.outline).find((figure) => figure.name === name)!.measure;
    return {
      ...asking,
      say: (name) => this.said(answer.say(name), measureOf(name)),
      sayAs: (value, measure) => this.said(answer.sayAs(value, measure), measure),
      plan: answer.plan && this.applyTo(answer.plan),
    };
  }

  private withCurrency(format: string, measure: Measure): string {
    return measure.format === "money" && this.currency ? this.beside(format, (sign) => `"${sign}"`) : format;
  }

  private beside(number: string, spell: (sign: string) => string): string {
    const { sign, isAfter } = this.currency!;
    if (isAfter) return number + spell(` ${sign}`);
    return spell(/[\p{L}.]$/u.test(sign) ? `${sign} ` : sign) + number;
  }
}
