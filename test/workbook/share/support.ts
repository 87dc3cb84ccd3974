import { shareableCopy } from "../../../workbook/share/shareable-copy";
import { pack, readSheets, type Texts, unpack } from "../../support/xlsx";

export const ADDIN = { namespace: "SUPPLY", id: "1d1d1d1d-0000-4000-8000-000000000001", functionIds: ["FIT", "DIST"] };
export const FIT = "_xldudf_SUPPLY_FIT(A1:A9)";

export const number = (at: string, value: number) => `<c r="${at}"><v>${value}</v></c>`;
export const formula = (at: string, text: string, value = 0) => `<c r="${at}"><f>${text}</f><v>${value}</v></c>`;
export const spill = (ref: string, text: string, value = 1) =>
  `<c r="${ref.split(":")[0]}" cm="1"><f t="array" ref="${ref}">${text}</f><v>${value}</v></c>`;
export const definedNames = (...names: [name: string, formula: string, sheet?: number][]) =>
  "<definedNames>" +
  names
    .map(([name, text, sheet]) => {
      const scope = sheet === undefined ? "" : ` localSheetId="${sheet}"`;
      return `<definedName name="${name}"${scope}>${text}</definedName>`;
    })
    .join("") +
  "</definedNames>";

/** A SUPPLY formula in B1 that spills 1, 2, 3 down to B3. */
export const PLAN = [spill("B1:B3", FIT), number("B2", 2), number("B3", 3)];

export function share(parts: Texts) {
  const copy = shareableCopy(pack(parts), ADDIN);
  return {
    ...copy,
    parts: unpack(copy.bytes),
    messages: copy.warnings.map(({ message }) => message),
    get sheets() {
      return readSheets(copy.bytes);
    },
  };
}
