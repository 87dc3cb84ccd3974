/** New XML, as text. */
import { escapeAttribute, escapeXml, UNWRITABLE } from "./xml";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
export const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/main";

type Attributes = Record<string, string | number | boolean | undefined>;
type Child = string | false | undefined;

/** A cell's text. Excel writes what XML cannot hold as `_x0007_`, so text that already looks so is escaped too. */
export function escapeCellText(text: string): string {
  const code = (character: string) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escapeXml(
    text
      .replace(/_(?=x[\dA-Fa-f]{4})/g, code)
      .replace(UNWRITABLE, code)
      .replaceAll("\r", code),
  );
}

/** An element. Attributes are escaped here and left out if undefined; children are XML already. */
export function element(name: string, attributes: Attributes = {}, ...children: (Child | Child[])[]): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${typeof value === "string" ? escapeAttribute(value) : Number(value)}"`;
  }
  const content = children.flat().filter(Boolean).join("");
  return content ? `<${tag}>${content}</${name}>` : `<${tag}/>`;
}

/** An element that holds a list and says how long it is. */
export function counted(name: string, items: string[]): string {
  return element(name, { count: items.length }, items);
}
