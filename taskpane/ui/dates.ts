/** Days from Excel's day 0 to 1 January 1970. */
const UNIX_EPOCH = 25_569;
const DAY_MS = 86_400_000;

/** Excel's serial number as a date at midnight, UTC. */
const dateOf = (serial: number): Date => new Date((serial - UNIX_EPOCH) * DAY_MS);

/** "7 Mar 2011", or "Mar 2011" for a month. */
export function showDate(serial: number, isMonth = false): string {
  const day = isMonth ? undefined : "numeric";
  return dateOf(serial).toLocaleDateString("en-GB", { day, month: "short", year: "numeric", timeZone: "UTC" });
}

const MOST_TICKS = 4;
/** Over a longer span, in days, ticks stand at the start of a month. */
const SHORT_SPAN = 120;

/** Ticks for an axis of serial numbers, few enough for a narrow pane. */
export function dateTicks(serials: readonly number[]): { ticks: number[]; tickFormat(serial: number): string } {
  const first = Math.ceil(serials.reduce((least, serial) => Math.min(least, serial), Infinity));
  const last = serials.reduce((most, serial) => Math.max(most, serial), -Infinity);
  const isShort = last - first <= SHORT_SPAN;
  const days = Array.from({ length: last - first + 1 }, (_, day) => first + day);
  const starts = days.filter((serial) => (isShort ? (serial - first) % 7 === 0 : dateOf(serial).getUTCDate() === 1));
  const step = Math.ceil(starts.length / MOST_TICKS);
  return {
    ticks: starts.filter((_, at) => at % step === 0),
    tickFormat: (serial) => (isShort ? showDate(serial).replace(/ \d{4}$/, "") : showDate(serial, true)),
  };
}
