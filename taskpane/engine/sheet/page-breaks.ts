import { LINE_POINTS, type SheetWriter } from "./sheet-writer";

/** The printed part of a Letter page, in points. A4 is narrower and taller, so what fits this fits that. */
const PAPER = { width: 511, height: 684 };
/** Programs measure columns a little differently. */
const SAFETY = 0.95;

/** The rows, from 1, that start a printed page, so that no section and no chart is cut in two. */
export function pageBreaks(page: SheetWriter): number[] {
  const width = 0.75 * (7 * page.widthOf(0, page.columnCount) + 5 * page.columnCount);
  const room = SAFETY * PAPER.height * Math.max(1, width / PAPER.width);
  const starts = [0, ...page.sectionRows.slice(1), page.row];
  const breaks: number[] = [];
  let used = 0;
  starts.slice(0, -1).forEach((start, section) => {
    let height = 0;
    for (let row = start; row < starts[section + 1]; row++) height += page.plan.rowHeights[row + 1] ?? LINE_POINTS;
    if (used > 0 && used + height > room) {
      breaks.push(start + 1);
      used = 0;
    }
    used += height;
  });
  return breaks;
}
