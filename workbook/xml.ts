import { MAX_ELEMENTS, MAX_TEXT_LENGTH } from "./share/limits";
import { damaged } from "./share/share-error";

/** An element, and where it stands in its part's text. */
export interface XmlElement {
  /** Without its prefix: some writers put one on every element. */
  name: string;
  /** With its colon, or "". */
  prefix: string;
  /** As written, with the space before each. */
  attributes: string;
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
  children: XmlElement[];
}

/** A comment, a CDATA section, a declaration, or a tag: its slash, prefix, name, attributes and closing slash. */
const MARKUP =
  /<(?:!--[^]*?--|!\[CDATA\[[^]*?\]\]|\?[^]*?\?|(\/?)([^\s<>/:!?"'=]+:)?([^\s<>/:!?"'=]+)((?:\s+[^\s<>/"'=]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,1000})\s*(\/?))>/y;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ESCAPE = /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|&(?:#x([\da-fA-F]+)|#(\d+)|(lt|gt|amp|quot|apos));/g;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const DECLARED_ENCODING = /^(<\?xml[^>]*encoding=["'])[^"']*/;
const STRETCH = 100_000;
const MAX_DEPTH = 200;
/** Characters that XML cannot hold at all: control codes and halves of a surrogate pair. */
export const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/**
 * The text of an XML part, and changes to it. All that is not changed stays exactly as it was, which is how the copy
 * keeps what this code knows nothing of. A parser that builds a document and writes it out again cannot promise that.
 */
export class XmlPart {
  private readonly edits: { start: number; end: number; text: string }[] = [];

  constructor(
    readonly path: string,
    private readonly source: string,
  ) {}

  /** The root element. A sheet's rows would not fit in memory together, so `onRow` gets each and none is kept. */
  parse(onRow?: (row: XmlElement) => void): XmlElement {
    const open: XmlElement[] = [];
    let root: XmlElement | undefined;
    let held = 0;
    for (let start = this.source.indexOf("<"), end; start >= 0; start = this.source.indexOf("<", end)) {
      MARKUP.lastIndex = start;
      const match = MARKUP.exec(this.source);
      if (!match || open.length > MAX_DEPTH) throw this.malformed();
      end = MARKUP.lastIndex;
      const [, isClosing, prefix = "", name, attributes, isEmpty] = match;
      if (!name) continue;
      if (!isClosing) {
        if (root) throw this.malformed();
        if (++held > MAX_ELEMENTS) throw damaged(`${this.path} holds more than Excel allows`);
        open.push({ name, prefix, attributes, start, contentStart: end, contentEnd: end, end, children: [] });
        if (!isEmpty) continue;
      }
      const element = open.pop();
      if (element?.name !== name || element.prefix !== prefix) throw this.malformed();
      if (isClosing) {
        element.contentEnd = start;
        element.end = end;
      }
      const parent = open.at(-1);
      if (!parent) root = element;
      else if (onRow && name === "row" && parent.name === "sheetData") {
        onRow(element);
        held -= sizeOf(element);
      } else parent.children.push(element);
    }
    if (!root) throw this.malformed();
    return root;
  }

  /** What stands between an element's tags, as written. */
  content({ contentStart, contentEnd }: XmlElement): string {
    return this.source.slice(contentStart, contentEnd);
  }

  /** The text of a formula, or of something as short. */
  text(element: XmlElement): string {
    const content = this.content(element);
    if (content.length > MAX_TEXT_LENGTH) throw damaged(`${this.path} holds a longer formula than Excel allows`);
    return unescapeXml(content);
  }

  replace({ start, end }: XmlElement, xml: string): void {
    this.edits.push({ start, end, text: xml });
  }

  remove(element: XmlElement): void {
    this.replace(element, "");
  }

  /** Changes an element's attributes and leaves its content open to other changes. */
  setAttributes(element: XmlElement, changes: AttributeChanges): void {
    const text = openTag(element, changes) + (element.contentStart === element.end ? "/>" : ">");
    this.edits.push({ start: element.start, end: element.contentStart, text });
  }

  setText(element: XmlElement, text: string, changes: AttributeChanges = {}): void {
    this.replace(element, rebuild(element, changes, escapeXml(text)));
  }

  /** Adds a last child, with its parent's prefix. */
  append(parent: XmlElement, name: string, attributes: AttributeChanges): void {
    const child = `${openTag({ prefix: parent.prefix, name, attributes: "" }, attributes)}/>`;
    if (parent.contentStart === parent.end) this.replace(parent, rebuild(parent, {}, child));
    else this.edits.push({ start: parent.contentEnd, end: parent.contentEnd, text: child });
  }

  get isChanged(): boolean {
    return this.edits.length > 0;
  }

  /**
   * The text with its changes, in UTF-8. A change inside something that was replaced as a whole is moot. It is encoded a
   * stretch at a time, since a large sheet's pieces and their joined text would each take as much memory as the sheet.
   */
  toBytes(): Uint8Array {
    const encoder = new TextEncoder();
    const stretches: Uint8Array[] = [];
    let text = "";
    let done = 0;
    const flush = (): void => {
      stretches.push(encoder.encode(stretches.length > 0 ? text : text.replace(DECLARED_ENCODING, "$1UTF-8")));
      text = "";
    };
    for (const edit of this.edits.sort((a, b) => a.start - b.start || b.end - a.end)) {
      if (edit.start < done) continue;
      text += this.source.slice(done, edit.start) + edit.text;
      done = edit.end;
      if (text.length > STRETCH) flush();
    }
    text += this.source.slice(done);
    flush();
    const bytes = new Uint8Array(stretches.reduce((size, { length }) => size + length, 0));
    stretches.reduce((at, stretch) => (bytes.set(stretch, at), at + stretch.length), 0);
    return bytes;
  }

  private malformed(): Error {
    return damaged(`${this.path} is not well-formed XML`);
  }
}

function sizeOf({ children }: XmlElement): number {
  return children.reduce((sum, next) => sum + sizeOf(next), 1);
}

/** New values of attributes. Undefined removes one. */
export type AttributeChanges = Record<string, string | undefined>;

/** An attribute's value. A name such as `:id` matches whatever the prefix. */
export function attribute({ attributes }: XmlElement, name: string): string | undefined {
  ATTRIBUTE.lastIndex = 0;
  for (let match; (match = ATTRIBUTE.exec(attributes));) {
    const isIt = name.startsWith(":") ? match[1].endsWith(name) : match[1] === name;
    if (isIt) return unescapeXml(match[2] ?? match[3]);
  }
  return undefined;
}

export function child(element: XmlElement, name: string): XmlElement | undefined {
  return element.children.find((candidate) => candidate.name === name);
}

/** The elements of these names at any depth, in the order they are written. */
export function descendants({ children }: XmlElement, ...names: string[]): XmlElement[] {
  return children.flatMap((next) => [...(names.includes(next.name) ? [next] : []), ...descendants(next, ...names)]);
}

/** An element as XML, with other attributes and other content. */
export function rebuild(element: XmlElement, changes: AttributeChanges, content: string): string {
  return `${openTag(element, changes)}>${content}</${element.prefix}${element.name}>`;
}

function openTag(element: Pick<XmlElement, "prefix" | "name" | "attributes">, changes: AttributeChanges): string {
  const kept = element.attributes.replace(ATTRIBUTE, (written, name) => (Object.hasOwn(changes, name) ? "" : written));
  const added = Object.entries(changes).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${escapeAttribute(value)}"`,
  );
  return `<${element.prefix}${element.name}${kept}${added.join("")}`;
}

export function escapeXml(text: string): string {
  return text.replace(UNWRITABLE, "").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function escapeAttribute(text: string): string {
  return escapeXml(text).replaceAll('"', "&quot;");
}

function unescapeXml(xml: string): string {
  if (!xml.includes("&") && !xml.includes("<")) return xml;
  return xml.replace(ESCAPE, (_, verbatim?: string, hex?: string, decimal?: string, entity?: string) => {
    if (entity) return ENTITIES[entity];
    if (!hex && !decimal) return verbatim ?? "";
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    if (code > 0x10ffff) throw damaged("it holds a character that does not exist");
    return String.fromCodePoint(code);
  });
}
