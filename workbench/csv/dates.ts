/** Dates as text files spell them. */
import { dateSerial, monthNamed } from "../grid/typed";
import type { Reading } from "./numbers";

export type DateOrder = "day" | "month";

const TIME = /^(.+?),?[ T](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?\s?(?:([ap])m|Z|[+-]00:?00)?$/i;
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const FORMS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/,
  new RegExp(String.raw`^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})$`),
  new RegExp(String.raw`^(?<day>\d\d)\.(?<month>\d\d)\.${YEAR}$`),
  new RegExp(String.raw`^(?<day>\d\d?)[- ](?<name>[a-z]{3,9})\.?[- ]${YEAR}$`, "i"),
  new RegExp(String.raw`^(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? ${YEAR}$`, "i"),
  // With dashes and a short year, such as 10-12-24, it is as likely to be a code.
  new RegExp(String.raw`^(?<first>\d\d?)/(?<second>\d\d?)/${YEAR}$`),
  /^(?<first>\d\d?)-(?<second>\d\d?)-(?<year>\d{4})$/,
];

/** A day, with or without a time, as Excel's serial number. `order` says which comes first in 3/4/2024. */
export function readDate(field: string, order: DateOrder): Reading | undefined {
  const [, date = field, hours, minutes, seconds = 0, half] = TIME.exec(field) ?? [];
  const parts = FORMS.find((form) => form.test(date))?.exec(date)?.groups;
  if (!parts) return undefined;
  const { first, second, name } = parts;
  const [day, month] = first ? (order === "day" ? [first, second] : [second, first]) : [parts.day, parts.month];
  const monthIndex = name ? monthNamed(name) : Number(month) - 1;
  const value = dateSerial(Number(parts.year), monthIndex, Number(day));
  if (value === undefined) return undefined;
  if (!hours) return { value, numberFormat: "yyyy-mm-dd" };

  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) >= 60) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const time = (hour * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400;
  return { value: value + time, numberFormat: "yyyy-mm-dd hh:mm" };
}
