/** Short ways to read the elements of a workbook's parts. Each takes a missing element too. */
import { attribute, child, type XmlElement, type XmlPart } from "../../../workbook/xml";

type Maybe = XmlElement | undefined;

/** The element at the end of a path of children. */
export function at(element: Maybe, ...path: string[]): Maybe {
  return path.reduce((parent, name) => parent && child(parent, name), element);
}

export function all(element: Maybe, name: string): XmlElement[] {
  return element?.children.filter((candidate) => candidate.name === name) ?? [];
}

export function text(element: Maybe, name = "val"): string | undefined {
  return element && attribute(element, name);
}

export function number(element: Maybe, name = "val"): number | undefined {
  const value = Number(text(element, name) || NaN);
  return Number.isFinite(value) ? value : undefined;
}

export function flag(element: Maybe, name = "val"): boolean | undefined {
  const value = text(element, name);
  return value === undefined ? undefined : value === "1" || value === "true";
}

/** The text between an element's tags. */
export function content(part: XmlPart, element: Maybe): string {
  return element ? unescaped(part.text(element)) : "";
}

/** Excel writes what XML cannot hold as `_x0007_`. */
export function unescaped(written: string): string {
  return written.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** A shared or inline string, which may come in runs of different fonts. */
export function richText(part: XmlPart, element: Maybe): string {
  return [element, ...all(element, "r")].map((run) => content(part, at(run, "t"))).join("");
}

/** An object without the properties that are undefined. */
export function given<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
