import type { Cells } from "../grid/grid";
import type { CellStyle } from "../xlsx/model";
import { withinLimit } from "./cells";
import { between, choice, color, type HostObject } from "./objects";

const PIXELS_PER_POINT = 4 / 3;
const HORIZONTAL = { Left: "left", Center: "center", Right: "right" } as const;
const VERTICAL = { Top: "top", Center: "center", Bottom: "bottom" } as const;

export function formatObject({ sheet, range }: Cells): HostObject {
  const apply = (style: CellStyle) => sheet.format(withinLimit(range), style);
  const rowCount = range.endRow - range.startRow + 1;

  const font: HostObject = {
    type: "RangeFont",
    set: {
      Bold: (bold: boolean) => apply({ bold }),
      Italic: (italic: boolean) => apply({ italic }),
      Size: (points: number) => apply({ fontSize: between(points, 1, 409) }),
      Color: (value: string) => apply({ color: color(value) }),
    },
  };

  function border(index: string): HostObject {
    const edge = choice({ EdgeTop: "top", EdgeBottom: "bottom" } as const, index, "the border");
    const row = edge === "top" ? range.startRow : range.endRow;
    const draw = (line: NonNullable<CellStyle["borders"]>["top"]) =>
      sheet.format(withinLimit({ ...range, startRow: row, endRow: row }), { borders: { [edge]: line } });
    return {
      type: "RangeBorder",
      set: {
        Style: (style: string) => draw({ style: choice({ Continuous: "thin" } as const, style, "the border style") }),
        Color: (value: string) => draw({ style: "thin", color: color(value) }),
      },
    };
  }

  return {
    type: "RangeFormat",
    get: {
      Font: () => font,
      Fill: () => ({ type: "RangeFill", set: { Color: (value: string) => apply({ fill: color(value) }) } }),
      Borders: () => ({ type: "RangeBorderCollection", item: border }),
    },
    set: {
      UseStandardHeight: (isStandard: boolean) => void (isStandard && sheet.resetHeights(range)),
      HorizontalAlignment: (side: string) => apply({ horizontal: choice(HORIZONTAL, side, "the alignment") }),
      VerticalAlignment: (side: string) => apply({ vertical: choice(VERTICAL, side, "the alignment") }),
      WrapText: (wrap: boolean) => {
        apply({ wrap });
        sheet.fitRowsSoon(range);
      },
      ColumnWidth: (points: number) => sheet.setColumnWidth(range, between(points, 0, 1343) * PIXELS_PER_POINT),
      RowHeight: (points: number) => {
        sheet.growTo(range);
        sheet.view.setRowHeightsForced(range.startRow, rowCount, between(points, 0, 409) * PIXELS_PER_POINT);
      },
    },
  };
}
