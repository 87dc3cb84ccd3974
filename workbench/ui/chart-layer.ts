import type { Grid } from "../grid/grid";
import { mapCells, type Sheet } from "../grid/sheet";
import { IRenderManagerService, SHEET_VIEWPORT_KEY } from "../libraries";
import type { ChartModel } from "../xlsx/model";
import { drawChart, type ChartData } from "./draw-chart";

/** The open edition of Univer has no charts, so the shown sheet's are drawn over its canvas. */
export class ChartLayer {
  private readonly layer = Object.assign(document.createElement("div"), { className: "charts" });
  /** Each chart as last drawn, and what it was drawn from. */
  private drawn = new Map<ChartModel, { from: string; figure: HTMLElement }>();
  private isScheduled = false;

  constructor(private readonly grid: Grid) {
    // Scrolling, zooming, resizing a column and calculating are all commands.
    grid.api.addEvent(grid.api.Event.CommandExecuted, () => this.refresh());
  }

  get isCurrent(): boolean {
    return !this.isScheduled;
  }

  refresh(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    requestAnimationFrame(() => {
      this.isScheduled = false;
      this.draw();
    });
  }

  private draw(): void {
    const sheet = this.grid.activeSheet;
    const render = this.grid.injector.get(IRenderManagerService).getRenderUnitById(this.grid.workbook.getId());
    const viewport = render?.scene.getViewport(SHEET_VIEWPORT_KEY.VIEW_MAIN);
    const skeleton = sheet.view.getSkeleton();
    if (!render || !viewport || !skeleton) return;
    const canvas = render.engine.getCanvasElement();
    if (canvas.nextSibling !== this.layer) canvas.after(this.layer);

    // The viewport starts after the headers and any frozen rows and columns, which charts scroll under.
    const zoom = sheet.view.getZoom();
    this.layer.style.clipPath = `inset(${viewport.top}px 0 0 ${viewport.left}px)`;
    const before = this.drawn;
    this.drawn = new Map();
    for (const chart of sheet.charts) {
      const { startX, startY } = skeleton.getNoMergeCellWithCoordByIndex(chart.from.row, chart.from.column);
      const { endX, endY } = skeleton.getNoMergeCellWithCoordByIndex(chart.to.row, chart.to.column);
      const inputs = [chart, this.dataOf(chart, sheet), endX - startX, endY - startY] as const;
      const from = JSON.stringify(inputs);
      const last = before.get(chart);
      const figure = last?.from === from ? last.figure : drawChart(...inputs);
      figure.style.left = `${(startX - viewport.viewportScrollX) * zoom}px`;
      figure.style.top = `${(startY - viewport.viewportScrollY) * zoom}px`;
      figure.style.scale = String(zoom);
      this.drawn.set(chart, { from, figure });
    }
    this.layer.replaceChildren(...[...this.drawn.values()].map(({ figure }) => figure));
  }

  private dataOf(chart: ChartModel, sheet: Sheet): ChartData {
    const find = (address = "") => this.grid.find(address, sheet);
    const values = (address?: string) => {
      const cells = find(address);
      return cells ? mapCells(cells.range, (row, column) => cells.sheet.value(row, column)).flat() : [];
    };
    const formatOf = (address?: string) => {
      const cells = find(address);
      return cells?.sheet.style(cells.range.startRow, cells.range.startColumn)?.numberFormat ?? "General";
    };
    return {
      series: chart.series.map(({ name = "", color, x, y }) => ({ name, color, x: values(x), y: values(y) })),
      xFormat: chart.xNumberFormat ?? formatOf(chart.series[0]?.x),
      yFormat: chart.yNumberFormat ?? formatOf(chart.series[0]?.y),
    };
  }
}
