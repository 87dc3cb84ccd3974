import type { Cells } from "../grid/grid";
import type { Sheet } from "../grid/sheet";
import type { ChartModel, SeriesModel } from "../xlsx/model";
import { address, cellsOn, localAddress } from "./cells";
import type { Context, RangeObject } from "./context";
import { choice, color, notFound, refuseIf, type HostObject } from "./objects";

const TYPES = {
  XYScatterLinesNoMarkers: "scatter",
  Line: "line",
  ColumnClustered: "column",
  BarClustered: "bar",
} as const;

const ids = new WeakMap<ChartModel, string>();

/** A chart keeps its id when it is renamed. */
function idOf(chart: ChartModel): string {
  if (!ids.has(chart)) ids.set(chart, `{${crypto.randomUUID()}}`);
  return ids.get(chart)!;
}

export function chartsObject(context: Context, sheet: Sheet): HostObject {
  const named = (key: string) => sheet.charts.find((chart) => [chart.name, idOf(chart)].includes(key)) ?? notFound(key);
  const item = (name: string) => chartObject(context, sheet, named(name));
  return {
    type: "ChartCollection",
    item,
    items: () => sheet.charts.map((chart) => chartObject(context, sheet, chart)),
    call: {
      _GetItem: item,
      GetItem: item,
      Add: (type: string, { cells }: RangeObject, seriesBy: string) => {
        refuseIf(context.switches.noChartsOrPrinting);
        choice({ Columns: true }, seriesBy, "series by");
        const { startColumn, endColumn } = cells.range;
        const series = Array.from({ length: endColumn - startColumn + 1 }, (_, at) => {
          const range = { ...cells.range, startColumn: startColumn + at, endColumn: startColumn + at };
          return { name: `Series${at + 1}`, y: source(sheet, { ...cells, range }) };
        });
        const name = `Chart ${sheet.charts.length + 1}`;
        const place = { from: { row: 5, column: 3 }, to: { row: 19, column: 10 } };
        sheet.charts.push({ type: choice(TYPES, type, "the chart type"), name, legend: true, series, ...place });
        return chartObject(context, sheet, sheet.charts.at(-1)!);
      },
    },
  };
}

function source(chartSheet: Sheet, cells: Cells): string {
  return cells.sheet === chartSheet ? localAddress(cells.range) : address(cells);
}

function chartObject(context: Context, sheet: Sheet, chart: ChartModel): HostObject {
  const titled = (type: string, key: "title" | "xTitle" | "yTitle"): HostObject => ({
    type,
    set: { Text: (text: string) => void (chart[key] = text) },
  });
  const axis = (which: "x" | "y"): HostObject => ({
    type: "ChartAxis",
    get: { Title: () => titled("ChartAxisTitle", `${which}Title`) },
    set: {
      NumberFormat: (code: string) => void (chart[`${which}NumberFormat`] = code),
      Minimum: (least: number) => void (chart[`${which}Min`] = least),
      Maximum: (most: number) => void (chart[`${which}Max`] = most),
      TickLabelPosition: (place: string) => void choice({ Low: true }, place, "the labels' position"),
    },
  });
  return {
    type: "Chart",
    identity: () => ({ Id: idOf(chart) }),
    set: { Name: (name: string) => void (chart.name = name) },
    get: {
      Name: () => chart.name,
      Title: () => titled("ChartTitle", "title"),
      Axes: () => ({ type: "ChartAxes", get: { CategoryAxis: () => axis("x"), ValueAxis: () => axis("y") } }),
      Series: () => seriesCollection(sheet, chart),
      Legend: () => ({
        type: "ChartLegend",
        set: {
          Visible: (visible: boolean) => void (chart.legend = visible),
          Position: (side: string) => void choice({ Bottom: true }, side, "the legend position"),
        },
      }),
    },
    call: {
      Delete: () => void (sheet.charts = sheet.charts.filter((other) => other !== chart)),
      SetPosition: (start: RangeObject | string, end: RangeObject | string) => {
        const [first, last] = [start, end].map((corner) => cellsOn(context, sheet, corner).range);
        chart.from = { row: first.startRow, column: first.startColumn };
        chart.to = { row: last.endRow, column: last.endColumn };
      },
    },
  };
}

function seriesCollection(sheet: Sheet, chart: ChartModel): HostObject {
  function seriesObject(series: SeriesModel): HostObject {
    const paint = (value: string) => void (series.color = color(value));
    const dash = (style: string) =>
      void (series.line = choice({ Dash: "dashed", None: "none" } as const, style, "the line style"));
    return {
      type: "ChartSeries",
      set: {
        MarkerStyle: (style: string) => void (series.hasMarkers = choice({ Circle: true }, style, "the marker")),
        MarkerBackgroundColor: paint,
        MarkerForegroundColor: paint,
      },
      get: {
        Name: () => series.name,
        Format: () => ({
          type: "ChartSeriesFormat",
          get: {
            Line: () => ({ type: "ChartLineFormat", set: { Color: paint, LineStyle: dash } }),
            Fill: () => ({ type: "ChartFill", call: { SetSolidColor: paint } }),
          },
        }),
      },
      call: {
        Delete: () => void (chart.series = chart.series.filter((other) => other !== series)),
        SetValues: ({ cells }: RangeObject) => void (series.y = source(sheet, cells)),
        SetXAxisValues: ({ cells }: RangeObject) => void (series.x = source(sheet, cells)),
      },
    };
  }
  return {
    type: "ChartSeriesCollection",
    items: () => chart.series.map(seriesObject),
    call: {
      GetItemAt: (index: number) => seriesObject(chart.series[index] ?? notFound(`series ${index}`)),
      Add: (name?: string) => {
        const series = { name, y: "" };
        chart.series.push(series);
        return seriesObject(series);
      },
    },
  };
}
