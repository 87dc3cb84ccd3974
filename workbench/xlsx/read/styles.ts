import type { Parts } from "../../../workbook/parts";
import type { XmlElement } from "../../../workbook/xml";
import type { Border, CellStyle } from "../model";
import { all, at, flag, given, number, text } from "./elements";

/** The formats that a file names only by number (ECMA-376, part 1, 18.8.30), as an American Excel shows them. */
const BUILT_IN: Record<number, string | undefined> = {
  ...{ 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?" },
  ...{ 5: "$#,##0_);($#,##0)", 6: "$#,##0_);[Red]($#,##0)", 7: "$#,##0.00_);($#,##0.00)" },
  ...{ 8: "$#,##0.00_);[Red]($#,##0.00)", 13: "# ??/??", 14: "m/d/yyyy", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy" },
  ...{ 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss", 22: "m/d/yyyy h:mm" },
  ...{ 37: "#,##0 ;(#,##0)", 38: "#,##0 ;[Red](#,##0)", 39: "#,##0.00;(#,##0.00)", 40: "#,##0.00;[Red](#,##0.00)" },
  ...{ 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0", 49: "@" },
};
/** East Asian Excels number their dates so. */
const isLocalDate = (id: number) => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

/** In the order in which cells count them. */
const THEME_COLORS = ["lt1", "dk1", "lt2", "dk2", ...[1, 2, 3, 4, 5, 6].map((n) => `accent${n}`), "hlink", "folHlink"];
/** The palette of Excel 97, whose first eight colours also stand at 0 to 7. */
const PALETTE = `000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080
  C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000
  008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600
  666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);
const LINES: Border["style"][] = ["hair", "thin", "medium", "thick", "dashed", "dotted", "double"];

const oneOf = <T extends string>(value: string | undefined, known: T[]) => known.find((name) => name === value);

/** The styles of a workbook's cells, by the number that a cell gives. One that sets nothing is undefined. */
export function readStyles(parts: Parts, workbookPath: string): (CellStyle | undefined)[] {
  const [root, theme] = ["styles", "theme"].map((kind) => {
    const path = parts.relationships(workbookPath, kind)[0]?.target;
    return path && parts.has(path) ? parts.root(path) : undefined;
  });
  const color = (element?: XmlElement) => readColor(element, at(theme, "themeElements", "clrScheme"));
  const formats = new Map(
    all(at(root, "numFmts"), "numFmt").map((one) => [number(one, "numFmtId"), text(one, "formatCode")]),
  );
  const [fonts, fills, borders] = ["font", "fill", "border"].map((name) => all(at(root, `${name}s`), name));

  function border(element?: XmlElement): CellStyle["borders"] {
    const sides = ["left", "right", "top", "bottom"].flatMap((side) => {
      const style = text(at(element, side), "style") ?? "none";
      const line = given({ style: oneOf(style, LINES) ?? "dashed", color: color(at(element, side, "color")) });
      return style === "none" ? [] : [[side, line]];
    });
    return sides.length > 0 ? Object.fromEntries(sides) : undefined;
  }

  return all(at(root, "cellXfs"), "xf").map((format) => {
    const id = number(format, "numFmtId") ?? 0;
    const code = formats.get(id) ?? BUILT_IN[isLocalDate(id) ? 14 : id];
    const font = fonts[number(format, "fontId") ?? 0];
    const pattern = at(fills[number(format, "fillId") ?? 0], "patternFill");
    const alignment = at(format, "alignment");
    const isOn = (name: string) =>
      (at(font, name) && !/^(0|false|none)$/.test(text(at(font, name)) ?? "")) || undefined;
    /** The workbook's own font is shown as the workbench's. */
    const unusual = <T>(read: (font?: XmlElement) => T) => (read(font) === read(fonts[0]) ? undefined : read(font));
    const style = given<CellStyle>({
      numberFormat: code?.toLowerCase() === "general" ? undefined : code,
      bold: isOn("b"),
      italic: isOn("i"),
      underline: isOn("u"),
      fontName: unusual((one) => text(at(one, "name"))),
      fontSize: unusual((one) => number(at(one, "sz"))),
      color: unusual((one) => color(at(one, "color"))),
      fill: text(pattern, "patternType") === "solid" ? color(at(pattern, "fgColor")) : undefined,
      horizontal: oneOf(text(alignment, "horizontal"), ["left", "center", "right"]),
      vertical: oneOf(text(alignment, "vertical"), ["top", "center", "bottom"]),
      wrap: flag(alignment, "wrapText") || undefined,
      borders: border(borders[number(format, "borderId") ?? 0]),
    });
    return Object.keys(style).length > 0 ? style : undefined;
  });
}

function readColor(element: XmlElement | undefined, scheme: XmlElement | undefined): string | undefined {
  const themed = at(scheme, THEME_COLORS[number(element, "theme") ?? -1])?.children[0];
  const index = number(element, "indexed") ?? -1;
  const hex =
    text(element, "rgb")?.slice(-6) ??
    text(themed, "lastClr") ??
    text(themed) ??
    PALETTE[index < 8 ? index : index - 8];
  if (!/^[\da-f]{6}$/i.test(hex ?? "")) return undefined;
  // Excel tints the lightness. Mixing each channel with white or black comes close.
  const tint = number(element, "tint") ?? 0;
  const tinted = (channel: number) => Math.round(channel + tint * (tint < 0 ? channel : 255 - channel));
  return `#${hex.replace(/../g, (pair) => tinted(parseInt(pair, 16)).toString(16).padStart(2, "0")).toUpperCase()}`;
}
