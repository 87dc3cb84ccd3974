import fc from "fast-check";
import { parseNumber } from "../../functions/cells";
import { readDates } from "../../functions/cells/dates";
import { fuzz } from "../support/fuzz";

const LOCALES = ["en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "es-ES", "pt-BR", "nl-NL", "sv-SE", "pl-PL", "ja-JP"];
const STYLES = [
  {},
  { useGrouping: false },
  { style: "percent" },
  { notation: "scientific", maximumFractionDigits: 15 },
  ...["USD", "EUR", "GBP", "CHF", "INR"].map((currency) => ({
    style: "currency",
    currency,
    currencySign: "accounting",
  })),
];
const formats = LOCALES.flatMap((locale) =>
  STYLES.map((style) => new Intl.NumberFormat(locale, { maximumFractionDigits: 6, ...style } as object)),
);
const amounts = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => Number(`${digits}e-${places}`));

fuzz(
  "a number as any country writes it is read rightly or not at all, and always when it is plain",
  fc.property(fc.constantFrom(...formats), amounts, (format, value) => {
    const text = format.format(value);
    const mark = format.formatToParts(1.55555).find(({ type }) => type === "decimal").value as "." | ",";
    const { style, notation } = format.resolvedOptions();
    const unknown = style === "currency" || notation === "scientific" ? [undefined] : [];
    expect([value, "ambiguous", ...unknown]).toContain(parseNumber(text));
    expect([value, ...unknown]).toContain(parseNumber(text, mark));
  }),
  3000,
);

const PIECES = [..."0123456789.,' -+()%$€e/:", "000", "\u00a0", "−", "USD", "kg", "x", "Aug", "2012"];
const scraps = fc.oneof(fc.string({ unit: fc.constantFrom(...PIECES) }), fc.string({ unit: "binary" }));

fuzz(
  "any text is a finite number, ambiguous or nothing, and is never a number once a remark is added",
  fc.property(scraps, (text) => {
    const read = parseNumber(text);
    expect(Number.isFinite(read) || read === undefined || read === "ambiguous").toBe(true);
    if (/^[+-]?\d+(\.\d+)?(e[+-]?\d\d?)?$/.test(text)) expect(parseNumber(text, ".")).toBe(Number(text) + 0);
    expect(parseNumber(`see ${text}`)).toBeUndefined();
    expect(parseNumber(`${text} approx`)).toBeUndefined();
  }),
  3000,
);

const dateFormats = ["en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "it-IT", "nl-NL", "sv-SE", "ja-JP"].flatMap(
  (locale) =>
    ["short", "medium", "long"].map(
      (dateStyle: any) => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: "UTC" }),
    ),
);

const tried = { dates: 0, read: 0 };

fuzz(
  "a date as any country writes it is read rightly or not at all, whatever remarks stand beside it",
  fc.property(
    fc.constantFrom(...dateFormats),
    fc.noBias(fc.integer({ min: 36_526, max: 47_000 })),
    scraps,
    (format, serial, scrap) => {
      const text = format.format((serial - 25_569) * 86_400_000);
      const [found] = readDates([text, `see ${scrap}`]).serials;
      expect([serial, undefined]).toContain(found);
      tried.dates++;
      if (found) tried.read++;
    },
  ),
  2000,
);

// Two in five dates that are all digits could have day and month either way, and must not be read.
afterAll(() => expect(tried.read).toBeGreaterThanOrEqual(0.75 * tried.dates));

test("a column of dates is read in full, however its country writes them", () => {
  const serials = Array.from({ length: 40 }, (_, at) => 45_000 + 11 * at);
  const styles = ["short", "medium", "long", "full"] as const;
  for (const locale of ["en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "it-IT", "nl-NL", "pt-BR"])
    for (const options of styles.flatMap((dateStyle) => [
      { dateStyle },
      { dateStyle, timeStyle: dateStyle === "full" ? "long" : dateStyle } as const,
    ])) {
      const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "Europe/Berlin" });
      const texts = serials.map((serial) => format.format((serial + 0.6 - 25_569) * 86_400_000));
      expect([texts[0], readDates(texts).serials]).toEqual([texts[0], serials]);
    }
});
