/**
 * Input that no plan can be made from. The message is for a planner: it opens with the argument's name,
 * then gives the value found, then what is needed.
 */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(message: string) {
    // A long list can hold a bad value in every row, and recording a stack would cost more than solving the row.
    const depth = Error.stackTraceLimit;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = depth;
  }
}

/** A number as a message shows it: up to six significant digits, with thousands marks, the same in every locale. */
export function showNumber(value: number): string {
  if (!Number.isFinite(value)) return "out of range";
  const size = Math.abs(value);
  if (size >= 1e15 || size < 1e-6) return String(Number(value.toPrecision(6)));
  const [whole, fraction] = String(size >= 1e5 ? Math.round(size) : Number(size.toPrecision(6))).split(".");
  return (value < 0 ? "-" : "") + whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

/** The error "productionRate is 900, but must be above demand (1,000)." Text is shown as it is given. */
export function mustBe(argument: string, found: number | string, needed: string): InputError {
  return new InputError(
    `${argument} is ${typeof found === "number" ? showNumber(found) : found}, but must be ${needed}.`,
  );
}

/** "1 period", "1,200 periods". */
export function counted(count: number, noun: string): string {
  return `${showNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** For inputs that are valid, but beyond what sixteen digits can resolve. */
export const ROUNDING_NOTE =
  "The inputs differ so widely in size that rounding may spoil this result: check their units.";
