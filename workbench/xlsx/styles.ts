import { counted, element, MAIN } from "../../workbook/write-xml";
import { Catalogue } from "./catalogue";
import type { CellStyle } from "./model";

/** Excel keeps the ids below this for its built-in number formats. */
const FIRST_CUSTOM_FORMAT = 164;
const SIDES = ["left", "right", "top", "bottom"] as const;

const color = (name: string, hex?: string) => hex && element(name, { rgb: `FF${hex.slice(1).toUpperCase()}` });
const pattern = (patternType: string, hex?: string) =>
  element("fill", {}, element("patternFill", { patternType }, color("fgColor", hex)));

function font(style: CellStyle): string {
  return element(
    "font",
    {},
    style.bold && "<b/>",
    style.italic && "<i/>",
    style.underline && "<u/>",
    element("sz", { val: style.fontSize ?? 11 }),
    color("color", style.color),
    element("name", { val: style.fontName ?? "Calibri" }),
  );
}

function border({ borders = {} }: CellStyle): string {
  const sides = SIDES.map((side) =>
    element(side, { style: borders[side]?.style }, color("color", borders[side]?.color)),
  );
  return element("border", {}, sides, "<diagonal/>");
}

/** Collects the cells' styles into styles.xml, where each distinct one stands once. */
export class Styles {
  private readonly numberFormats = new Catalogue();
  private readonly fonts = new Catalogue();
  // Excel takes the first two fills to be these, whatever the file says.
  private readonly fills = new Catalogue(pattern("none"), pattern("gray125"));
  private readonly borders = new Catalogue();
  private readonly formats = new Catalogue();
  private readonly known = new Map<string, number>();

  constructor() {
    this.indexOf({});
  }

  /** The number that a cell gives in its `s` attribute. */
  indexOf(style: CellStyle): number {
    const key = JSON.stringify(style);
    if (!this.known.has(key)) this.known.set(key, this.formats.positionOf(this.format(style)));
    return this.known.get(key)!;
  }

  private format(style: CellStyle): string {
    const { numberFormat, fill, horizontal, vertical, wrap } = style;
    const isGeneral = !numberFormat || numberFormat === "General";
    const isAligned = Boolean(horizontal || vertical || wrap);
    const ids = {
      numFmtId: isGeneral ? 0 : FIRST_CUSTOM_FORMAT + this.numberFormats.positionOf(numberFormat),
      fontId: this.fonts.positionOf(font(style)),
      fillId: fill ? this.fills.positionOf(pattern("solid", fill)) : 0,
      borderId: this.borders.positionOf(border(style)),
    };
    const applied = {
      applyNumberFormat: ids.numFmtId > 0 || undefined,
      applyFont: ids.fontId > 0 || undefined,
      applyFill: ids.fillId > 0 || undefined,
      applyBorder: ids.borderId > 0 || undefined,
      applyAlignment: isAligned || undefined,
    };
    const alignment = isAligned && element("alignment", { horizontal, vertical, wrapText: wrap || undefined });
    return element("xf", { ...ids, xfId: 0, ...applied }, alignment);
  }

  toXml(): string {
    const numberFormats = this.numberFormats.items.map((formatCode, position) =>
      element("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + position, formatCode }),
    );
    return element(
      "styleSheet",
      { xmlns: MAIN },
      numberFormats.length > 0 && counted("numFmts", numberFormats),
      counted("fonts", this.fonts.items),
      counted("fills", this.fills.items),
      counted("borders", this.borders.items),
      counted("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted("cellXfs", this.formats.items),
      counted("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    );
  }
}
