import { absoluteAddress, areaOf, splitSheet } from "../../workbook/address";
import { DRAWING, element, RELATIONSHIPS } from "../../workbook/write-xml";
import { escapeXml } from "../../workbook/xml";
import type { CellValue, ChartModel, SeriesModel, SheetModel } from "./model";

const CHART = "http://schemas.openxmlformats.org/drawingml/2006/chart";
/** The accents of Office's theme. */
const PALETTE = ["#156082", "#E97132", "#196B24", "#0F9ED5", "#A02B93", "#4EA72E"];
const X_AXIS = 1;
const Y_AXIS = 2;

const setting = (name: string, val: string | number | boolean) => element(`c:${name}`, { val });
const fill = (hex: string) => element("a:solidFill", {}, element("a:srgbClr", { val: hex.slice(1).toUpperCase() }));
const line = (hex: string, width: number, isDashed = false) =>
  element("c:spPr", {}, element("a:ln", { w: width }, fill(hex), isDashed && '<a:prstDash val="dash"/>'));
const isScatter = ({ type }: ChartModel) => type === "scatter" || type === "points";

/** A chart on the sheet named `ownSheet`. It holds a copy of the values that it draws, as Excel's do. */
export function chartXml(chart: ChartModel, ownSheet: string, sheets: SheetModel[]): string {
  const source = (address: string, isNumeric: boolean) => dataSource(address, isNumeric, ownSheet, sheets);
  const series = chart.series.map((one, position) => seriesXml(chart, one, position, source));
  const hasLegend = chart.legend ?? series.length > 1;
  return element(
    "c:chartSpace",
    { "xmlns:c": CHART, "xmlns:a": DRAWING },
    setting("roundedCorners", false),
    element(
      "c:chart",
      {},
      title(chart.title, 1400),
      setting("autoTitleDeleted", !chart.title),
      element("c:plotArea", {}, "<c:layout/>", plot(chart, series), axis(chart, X_AXIS), axis(chart, Y_AXIS)),
      hasLegend && element("c:legend", {}, setting("legendPos", "b"), setting("overlay", false)),
      setting("plotVisOnly", true),
      setting("dispBlanksAs", "gap"),
    ),
    element("c:spPr", {}, fill("#FFFFFF")),
  );
}

function plot({ type, stacked }: ChartModel, series: string[]): string {
  const body = [setting("varyColors", false), ...series];
  const axes = [setting("axId", X_AXIS), setting("axId", Y_AXIS)];
  const grouping = (otherwise: string) => setting("grouping", stacked ? "stacked" : otherwise);
  switch (type) {
    case "scatter":
    case "points":
      return element("c:scatterChart", {}, setting("scatterStyle", "lineMarker"), body, axes);
    case "line":
      return element("c:lineChart", {}, grouping("standard"), body, axes);
    case "area":
      return element("c:areaChart", {}, grouping("standard"), body, axes);
    case "column":
    case "bar": {
      const direction = setting("barDir", type === "bar" ? "bar" : "col");
      return element(
        "c:barChart",
        {},
        direction,
        grouping("clustered"),
        body,
        stacked && setting("overlap", 100),
        axes,
      );
    }
  }
}

function seriesXml(
  chart: ChartModel,
  { name, x, y, color, line: style, hasMarkers }: SeriesModel,
  position: number,
  source: (address: string, isNumeric: boolean) => string,
): string {
  const hex = color ?? PALETTE[position % PALETTE.length];
  const isJoined = chart.type === "scatter" || chart.type === "line";
  const solid = element("c:spPr", {}, fill(hex));
  const marker = (symbol: string, look?: string) => element("c:marker", {}, setting("symbol", symbol), look);
  const unjoined = "<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>";
  const points = unjoined + marker("circle", solid);
  const joined =
    (style === "none" ? unjoined : line(hex, 28575, style === "dashed")) +
    (hasMarkers ? marker("circle", solid) : marker("none"));
  return element(
    "c:ser",
    {},
    setting("idx", position),
    setting("order", position),
    name && element("c:tx", {}, element("c:v", {}, escapeXml(name))),
    isJoined ? joined : chart.type === "points" ? points : solid,
    (chart.type === "column" || chart.type === "bar") && setting("invertIfNegative", false),
    x && element(isScatter(chart) ? "c:xVal" : "c:cat", {}, source(x, isScatter(chart))),
    element(isScatter(chart) ? "c:yVal" : "c:val", {}, source(y, true)),
    isJoined && setting("smooth", false),
  );
}

function dataSource(address: string, isNumeric: boolean, ownSheet: string, sheets: SheetModel[]): string {
  const { sheet = ownSheet } = splitSheet(address);
  const area = areaOf(address);
  const { row: top, column: left, rowCount: height, columnCount: width } = area;
  const values: [number, CellValue][] = [];
  for (const { row, column, value } of sheets.find(({ name }) => name === sheet)?.cells ?? []) {
    const isDrawn = typeof value === "number" || (typeof value === "string" && !isNumeric);
    if (isDrawn && row >= top && row < top + height && column >= left && column < left + width) {
      values.push([(row - top) * width + column - left, value]);
    }
  }
  const points = values
    .sort(([a], [b]) => a - b)
    .map(([idx, value]) => element("c:pt", { idx }, element("c:v", {}, escapeXml(String(value)))));
  const kind = values.some(([, value]) => typeof value === "string") ? "c:str" : "c:num";
  return element(
    `${kind}Ref`,
    {},
    element("c:f", {}, escapeXml(absoluteAddress(sheet, area))),
    element(`${kind}Cache`, {}, setting("ptCount", height * width), points),
  );
}

function axis(chart: ChartModel, id: number): string {
  const isX = id === X_AXIS;
  const holdsValues = !isX || isScatter(chart);
  const numberFormat = isX ? chart.xNumberFormat : chart.yNumberFormat;
  const [least, most] = isX ? [chart.xMin, chart.xMax] : [chart.yMin, chart.yMax];
  const isUpright = isX === (chart.type === "bar");
  return element(
    holdsValues ? "c:valAx" : "c:catAx",
    {},
    setting("axId", id),
    element(
      "c:scaling",
      {},
      setting("orientation", "minMax"),
      most !== undefined && setting("max", most),
      least !== undefined && setting("min", least),
    ),
    setting("delete", false),
    setting("axPos", isUpright ? "l" : "b"),
    !isX && element("c:majorGridlines", {}, line("#D9D9D9", 9525)),
    title(isX ? chart.xTitle : chart.yTitle, 1000),
    element("c:numFmt", { formatCode: numberFormat ?? "General", sourceLinked: !numberFormat }),
    setting("majorTickMark", "none"),
    setting("minorTickMark", "none"),
    setting("tickLblPos", "low"),
    setting("crossAx", isX ? Y_AXIS : X_AXIS),
    setting("crosses", "autoZero"),
    holdsValues && setting("crossBetween", isScatter(chart) ? "midCat" : "between"),
  );
}

/** `size` is in hundredths of a point. */
function title(text: string | undefined, size: number): string | undefined {
  if (!text) return undefined;
  const run = element("a:r", {}, element("a:rPr", { sz: size, b: false }), element("a:t", {}, escapeXml(text)));
  const rich = element("c:rich", {}, "<a:bodyPr/>", element("a:p", {}, run));
  return element("c:title", {}, element("c:tx", {}, rich), setting("overlay", false));
}

/** Where a sheet's charts lie. `ids` are the relationships that lead to them. */
export function drawingXml(charts: ChartModel[], ids: string[]): string {
  const corner = (name: string, row: number, column: number) =>
    `<xdr:${name}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff>` +
    `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${name}>`;
  const anchors = charts.map(({ from, to, name, title: descr }, position) => {
    const identity = element("xdr:cNvPr", { id: position + 2, name: name ?? `Chart ${position + 1}`, descr });
    const link = element("c:chart", { "xmlns:c": CHART, "xmlns:r": RELATIONSHIPS, "r:id": ids[position] });
    const frame = element(
      "xdr:graphicFrame",
      { macro: "" },
      element("xdr:nvGraphicFramePr", {}, identity, "<xdr:cNvGraphicFramePr/>"),
      '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
      element("a:graphic", {}, element("a:graphicData", { uri: CHART }, link)),
    );
    const corners = [corner("from", from.row, from.column), corner("to", to.row + 1, to.column + 1)];
    return element("xdr:twoCellAnchor", {}, corners, frame, "<xdr:clientData/>");
  });
  const namespace = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
  return element("xdr:wsDr", { "xmlns:xdr": namespace, "xmlns:a": DRAWING }, anchors);
}
