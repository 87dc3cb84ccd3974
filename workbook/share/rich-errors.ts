import type { Parts } from "../parts";
import { attribute, child, descendants, type XmlElement } from "../xml";

/** By the `errorType` of a rich value. */
const CODES: Record<string, string | undefined> = {
  8: "#SPILL!",
  9: "#CONNECT!",
  10: "#BLOCKED!",
  11: "#UNKNOWN!",
  12: "#FIELD!",
  13: "#CALC!",
  14: "#BUSY!",
};

/** The error that a cell really shows, from its `vm` attribute. */
export type RichErrors = (vm: string | undefined) => string | undefined;

/**
 * Excel stores its later errors as #VALUE!, and says which is meant in a rich value. The way there leads from the
 * cell through two lists in metadata.xml to the value, whose structure names its fields.
 */
export function readRichErrors(parts: Parts, workbookPath: string): RichErrors {
  const paths = ["sheetMetadata", "rdRichValue", "rdRichValueStructure"].map(
    (kind) => parts.relationships(workbookPath, kind)[0]?.target,
  );
  if (!paths.every((path) => path && parts.has(path))) return () => undefined;
  const [metadata, values, structures] = paths.map((path) => parts.root(path));
  const blocks = metadata.children.find((list) => attribute(list, "name") === "XLRICHVALUE");
  const follow = (from: XmlElement | undefined, index: string, list?: XmlElement) =>
    from && list?.children[Number(attribute(from, index))];

  return (vm) => {
    const record = child(metadata, "valueMetadata")?.children[Number(vm) - 1]?.children[0];
    const block = follow(record, "v", blocks);
    const value = follow(block && descendants(block, "rvb")[0], "i", values);
    const position = follow(value, "s", structures)?.children.findIndex((key) => attribute(key, "n") === "errorType");
    const field = value?.children.filter(({ name }) => name === "v")[position ?? -1];
    return field && CODES[Number(parts.xml(paths[1]).text(field))];
  };
}
