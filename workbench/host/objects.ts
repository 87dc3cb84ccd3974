/** The building blocks of the object model. Members are named as Office.js sends them, with a capital first letter. */

/** An object of Excel's API. Whatever it does not list is refused. */
export interface HostObject {
  type: string;
  /** What lets Office.js find the object again in a later request. */
  identity?(): Record<string, unknown>;
  /** Properties that can be loaded, and those that lead to other objects. */
  get?: Record<string, () => unknown>;
  set?: Record<string, (value: never) => void>;
  /** Null from a method is a "null object". */
  call?: Record<string, (...args: never[]) => HostObject | null | void>;
  /** For a collection. */
  item?(key: never): HostObject;
  items?(): HostObject[];
}

/** A refusal that Excel would give too, with a code from `Excel.ErrorCodes`. */
export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** The add-in used something that the workbench does not implement. */
export class NotImplemented extends ApiError {
  constructor(what: string) {
    super("NotImplemented", `The workbench does not implement ${what}.`);
  }
}

export function invalidArgument(detail: string): never {
  throw new ApiError("InvalidArgument", `The argument is invalid or missing or has an incorrect format: ${detail}`);
}

export function refuseIf(isRefused: boolean): void {
  if (isRefused) throw new ApiError("UnsupportedOperation", "The operation being attempted is not supported.");
}

export function notFound(what: string): never {
  throw new ApiError("ItemNotFound", `The requested resource doesn't exist: ${what}`);
}

/** The entry for one value of an enumeration. */
export function choice<T>(table: Record<string, T>, key: string, what: string): T {
  if (!Object.hasOwn(table, key)) throw new NotImplemented(`${what} "${key}"`);
  return table[key];
}

export function color(value: string): string {
  return /^#[0-9a-f]{6}$/i.test(value) ? value : invalidArgument(`the colour ${value}`);
}

export function between(value: number, least: number, most: number): number {
  return typeof value === "number" && value >= least && value <= most ? value : invalidArgument(String(value));
}
