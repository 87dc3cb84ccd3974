import type { Grid } from "../grid/grid";
import { INTERCEPTOR_POINT, InterceptorEffectEnum, numfmt, SheetInterceptorService } from "../libraries";

/** The fourth part of a number format says how text is shown. Univer formats only numbers. */
export function showTextInItsFormat(grid: Grid): void {
  grid.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    // Before numbers are formatted, which makes text of them, and after spills have their values.
    priority: 11,
    handler(cell, { workbook }, next) {
      if (typeof cell?.v !== "string" || cell.v.startsWith("#")) return next(cell);
      const pattern = workbook.getStyles().getStyleByCell(cell)?.n?.pattern;
      return next(pattern?.split(";").length === 4 ? { ...cell, v: numfmt.format(pattern, cell.v) } : cell);
    },
  });
}
