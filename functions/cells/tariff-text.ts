import { InputError } from "../../src/shared/input-error";
import {
  checkTariff,
  TARIFF_KINDS,
  type RateBreak,
  type Tariff,
  type TariffKind,
  type Truck,
} from "../../src/shared/tariff";
import { refuse, showValue } from "./grid";
import { keyword } from "./names";
import { decimalMarkOf } from "./number-text";
import { nonNegative, type Reader } from "./readers";

/**
 * A tariff as text that a planner can read and `parseTariff` reads back exactly, such as
 * "incremental; 45 from 0; 38 from 10; fixed 80; minimum 120; truck 68 at 1790" or "flat; 5.5 up to 2; 7.9 up to 5".
 */
export function formatTariff({ kind, breaks, largestParcel, fixedCharge, minimumCharge, truck }: Tariff): string {
  return [
    kind,
    ...breaks.map(({ from, rate, minimum }, index) => {
      const to = kind === "flat" && (breaks[index + 1]?.from ?? largestParcel);
      return to ? `${rate} up to ${to}` : `${rate} from ${from}${minimum ? ` minimum ${minimum}` : ""}`;
    }),
    fixedCharge > 0 && `fixed ${fixedCharge}`,
    minimumCharge > 0 && `minimum ${minimumCharge}`,
    truck && `truck ${truck.capacity} at ${truck.cost}`,
  ]
    .filter(Boolean)
    .join("; ");
}

const NUMBER = "([-+]?[\\d.,]+(?:e[-+]?\\d+)?)";
const partPattern = (words: string): RegExp => new RegExp(`^${words.replaceAll("#", NUMBER).replaceAll(" ", " ?")}$`);
const BREAK = partPattern("# from #(?: min(?:imum)? #)?");
const BAND = partPattern("# up to #");
const CHARGE = partPattern("(fixed|min)(?:imum)?(?: charge)? #");
const TRUCK = partPattern("truck # at #");

/** The most text that a cell holds. */
const LONGEST_TEXT = 32_767;

/** A point is always a decimal mark here, since `formatTariff` writes it so. A comma must be unambiguous. */
function readAmount(text: string, name: string): number {
  const plain = Number(text);
  return nonNegative.read(Number.isFinite(plain) ? plain : text, name) + 0;
}

/** In "0,5 from 1.500" the point could be a decimal mark or a thousands mark, so one kind must do for all numbers. */
function checkDecimalMarks(text: string, name: string): void {
  const numbers = text.match(/[\d.,]+/g) ?? [];
  const markOf = (number: string) => (/^\d*\.\d+$/.test(number) ? "." : decimalMarkOf([number]));
  const [point, comma] = [".", ","].map((mark) => numbers.find((number) => markOf(number) === mark));
  if (point && comma)
    throw new InputError(
      `${name} has both ${showValue(comma)} and ${showValue(point)}, but must keep to one decimal mark, a point or a comma.`,
    );
}

/** Adds the bands that were given by their ends, each of which starts where the one before it ends. */
function withBands(tariff: Tariff, bands: { to: number; rate: number }[], name: string): Tariff {
  if (bands.length === 0) return tariff;
  if (tariff.kind !== "flat") throw new InputError(`${name} has prices "up to" a volume, so its kind must be "flat".`);
  bands.sort((a, b) => a.to - b.to);
  const end = bands[bands.length - 1].to;
  const [open] = tariff.breaks;
  if (open && open.from !== end) throw refuse(`${name}: a break`, open.from, `${showValue(end)}, where the bands end`);
  const breaks = [...bands.map(({ rate }, index) => ({ from: bands[index - 1]?.to ?? 0, rate })), ...tariff.breaks];
  return { ...tariff, breaks, ...(open ? {} : { largestParcel: end }) };
}

/** Reads tariff text in any case, spacing and order of parts. `name` opens any message. */
export function parseTariff(text: string, name: string): Tariff {
  if (text.length > LONGEST_TEXT) throw refuse(name, text, "no longer than a cell");
  checkDecimalMarks(text, name);
  const breaks: RateBreak[] = [];
  const bands: { to: number; rate: number }[] = [];
  const settings: { kind?: TariffKind; fixedCharge?: number; minimumCharge?: number; truck?: Truck } = {};

  for (const written of text.split(";")) {
    const part = written.replace(/\s+/g, " ").trim().toLowerCase();
    const amount = (digits: string, what: string): number => readAmount(digits, `${name}: the ${what}`);
    const set = <Key extends keyof typeof settings>(key: Key, value: (typeof settings)[Key]): void => {
      if (key in settings) throw new InputError(`${name} has ${showValue(part)}, but has given that already.`);
      settings[key] = value;
    };
    const kind = TARIFF_KINDS.find((known) => keyword(known) === keyword(part));
    const [rateBreak, band, charge, truck] = [BREAK, BAND, CHARGE, TRUCK].map((pattern) => pattern.exec(part));

    if (kind) set("kind", kind);
    else if (rateBreak) {
      const minimum = rateBreak[3] && amount(rateBreak[3], "minimum");
      const [rate, from] = [amount(rateBreak[1], "rate"), amount(rateBreak[2], "break")];
      breaks.push({ from, rate, ...(minimum ? { minimum } : {}) });
    } else if (band) bands.push({ rate: amount(band[1], "price"), to: amount(band[2], "band's end") });
    else if (charge) set(charge[1] === "fixed" ? "fixedCharge" : "minimumCharge", amount(charge[2], "charge"));
    else if (truck) set("truck", { capacity: amount(truck[1], "capacity"), cost: amount(truck[2], "truck's cost") });
    else if (part !== "") {
      throw new InputError(
        `${name} has ${showValue(written.trim())}, but must be text from TARIFF, such as ` +
          `"incremental; 45 from 0; 38 from 10; fixed 80; minimum 120; truck 68 at 1790".`,
      );
    }
  }
  breaks.sort((a, b) => a.from - b.from);
  const tariff: Tariff = { kind: "incremental", fixedCharge: 0, minimumCharge: 0, ...settings, breaks };
  return checkTariff(withBands(tariff, bands, name), name);
}

/** A column of shipments repeats a few tariffs, and reading one costs far more than applying it. */
const recent = new Map<string, Tariff>();
const MOST_RECENT = 200;

/** Tariff text in one cell. */
export const tariffText: Reader<Tariff> = {
  kind: "tariff",
  read(value, name) {
    if (typeof value !== "string") throw refuse(name, value, 'text from TARIFF, such as "45 from 0; fixed 80"');
    let tariff = recent.get(value);
    if (!tariff) {
      if (recent.size === MOST_RECENT) recent.clear();
      recent.set(value, (tariff = parseTariff(value, name)));
    }
    return tariff;
  },
};
