import { strToU8, zipSync } from "fflate";
import { damaged, notAWorkbook } from "./share/share-error";
import { unzip } from "./unzip";
import { attribute, type XmlElement, XmlPart } from "./xml";

const CONTENT_TYPES = "[Content_Types].xml";

/** The date that Excel gives every zip entry. It also makes the same file give the same copy. */
export const ENTRY_DATE = new Date(1980, 0, 1);

/** A link from one part to another. */
export interface Relationship {
  /** The path of the part that links; "" for the file itself. */
  source: string;
  id: string;
  type: string;
  /** The end of the type, such as "worksheet", which strict and ordinary files have in common. */
  kind: string;
  /** The path of the part linked to. */
  target: string;
  element: XmlElement;
}

/** The parts of an Office Open XML file (ECMA-376, part 2). Paths have no leading slash and match in any case. */
export class Parts {
  private readonly files = new Map<string, { path: string; bytes: Uint8Array; xml?: XmlPart; root?: XmlElement }>();

  constructor(file: Uint8Array) {
    for (const [path, bytes] of unzip(file)) this.files.set(keyOf(path), { path, bytes });
    if (!this.has(CONTENT_TYPES)) throw notAWorkbook();
  }

  has(path: string): boolean {
    return this.files.has(keyOf(path));
  }

  /** A part to read or change. Its changes go into the copy. */
  xml(path: string): XmlPart {
    const file = this.files.get(keyOf(path));
    if (!file) throw damaged(`${path} is missing`);
    return (file.xml ??= new XmlPart(path, decode(path, file.bytes)));
  }

  root(path: string): XmlElement {
    const xml = this.xml(path);
    return (this.files.get(keyOf(path))!.root ??= xml.parse());
  }

  /** A part's links to other parts of the file: all of them, or those of some kinds. */
  relationships(source: string, ...kinds: string[]): Relationship[] {
    if (!this.has(listPath(source))) return [];
    return this.root(listPath(source)).children.flatMap((element) => {
      const [id = "", type = "", target = ""] = ["Id", "Type", "Target"].map((name) => attribute(element, name));
      const kind = type.slice(type.lastIndexOf("/") + 1);
      if (attribute(element, "TargetMode") === "External" || (kinds.length > 0 && !kinds.includes(kind))) return [];
      return { source, id, type, kind, target: resolve(source, target), element };
    });
  }

  contentType(path: string): string | undefined {
    const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
    const entry =
      this.override(path) ??
      this.root(CONTENT_TYPES).children.find((entry) => attribute(entry, "Extension")?.toLowerCase() === extension);
    return entry && attribute(entry, "ContentType");
  }

  /** Adds a part beside or below `source`, under the first free name such as `stem3.xml`. Returns the link's id. */
  add(source: string, stem: string, type: string, contentType: string, xml: string): string {
    const list = this.root(listPath(source));
    const ids = new Set(list.children.map((element) => attribute(element, "Id")));
    const isUsed = (path: string) => this.has(path) || this.has(listPath(path)) || this.override(path) !== undefined;
    const id = `rId${firstNumber((number) => !ids.has(`rId${number}`))}`;
    const target = `${stem}${firstNumber((number) => !isUsed(resolve(source, `${stem}${number}.xml`)))}.xml`;
    const path = resolve(source, target);
    this.files.set(keyOf(path), { path, bytes: strToU8(xml) });
    this.xml(listPath(source)).append(list, "Relationship", { Id: id, Type: type, Target: target });
    this.xml(CONTENT_TYPES).append(this.root(CONTENT_TYPES), "Override", {
      PartName: `/${path}`,
      ContentType: contentType,
    });
    return id;
  }

  /** Removes a link, and the part that it leads to. */
  remove({ source, target, element }: Relationship): void {
    this.xml(listPath(source)).remove(element);
    const override = this.override(target);
    if (override) this.xml(CONTENT_TYPES).remove(override);
    this.files.delete(keyOf(target));
    this.files.delete(keyOf(listPath(target)));
  }

  zip(): Uint8Array {
    const files = [...this.files.values()].map(({ path, bytes, xml }) => [
      path,
      xml?.isChanged ? xml.toBytes() : bytes,
    ]);
    return zipSync(Object.fromEntries(files), { level: 3, mtime: ENTRY_DATE });
  }

  private override(path: string): XmlElement | undefined {
    return this.root(CONTENT_TYPES).children.find((entry) => keyOf(attribute(entry, "PartName") ?? "") === keyOf(path));
  }
}

/** Writers differ over a path's case, its leading slash, and whether a space is `%20`. */
function keyOf(path: string): string {
  const plain = path.replace(/%([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return plain.replace(/^\//, "").toLowerCase();
}

/** Of the list of a part's links. */
export function listPath(source: string): string {
  const name = source.lastIndexOf("/") + 1;
  return `${source.slice(0, name)}_rels/${source.slice(name)}.rels`;
}

function resolve(source: string, target: string): string {
  const steps = target.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function firstNumber(isFree: (number: number) => boolean): number {
  let number = 1;
  while (!isFree(number)) number++;
  return number;
}

/** A part is in UTF-8, or in UTF-16 with a byte order mark. */
function decode(path: string, bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw damaged(`${path} is not text`);
  }
}
