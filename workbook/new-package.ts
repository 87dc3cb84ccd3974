import { strToU8, zipSync } from "fflate";
import { ENTRY_DATE, listPath } from "./parts";
import { element } from "./write-xml";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export interface PartKind {
  contentType: string;
  relationship: string;
}

/** The parts of a new Office Open XML file, with their content types and the relationships between them. */
export class Package {
  private readonly parts = new Map<string, string>();
  private readonly overrides: string[] = [];
  private readonly relationships = new Map<string, string[]>();

  /** Adds a part that `parent` ("" for the package itself) refers to, and returns the id of that relationship. */
  add(parent: string, path: string, kind: PartKind, xml: string): string {
    this.parts.set(path, xml);
    this.overrides.push(element("Override", { PartName: `/${path}`, ContentType: kind.contentType }));
    const list = this.relationships.get(listPath(parent)) ?? [];
    const id = `rId${list.length + 1}`;
    list.push(element("Relationship", { Id: id, Type: kind.relationship, Target: relativePath(parent, path) }));
    this.relationships.set(listPath(parent), list);
    return id;
  }

  /** The first path such as `xl/charts/chart3.xml` that no part has. */
  freePath(stem: string): string {
    let number = 1;
    while (this.parts.has(`${stem}${number}.xml`)) number++;
    return `${stem}${number}.xml`;
  }

  zip(): Uint8Array {
    const types = element(
      "Types",
      { xmlns: "http://schemas.openxmlformats.org/package/2006/content-types" },
      element("Default", {
        Extension: "rels",
        ContentType: "application/vnd.openxmlformats-package.relationships+xml",
      }),
      element("Default", { Extension: "xml", ContentType: "application/xml" }),
      this.overrides,
    );
    const lists = [...this.relationships].map(([path, list]) => [
      path,
      element("Relationships", { xmlns: "http://schemas.openxmlformats.org/package/2006/relationships" }, list),
    ]);
    const files = [["[Content_Types].xml", types], ...lists, ...this.parts];
    return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(DECLARATION + xml)])), {
      mtime: ENTRY_DATE,
    });
  }
}

function relativePath(from: string, to: string): string {
  const folders = from.split("/").slice(0, -1);
  const steps = to.split("/");
  let common = 0;
  while (common < folders.length && folders[common] === steps[common]) common++;
  return "../".repeat(folders.length - common) + steps.slice(common).join("/");
}
