import { parseArea, splitSheet } from "../../../workbook/address";
import type { Parts } from "../../../workbook/parts";
import { descendants, type XmlElement, type XmlPart } from "../../../workbook/xml";
import type { ChartModel, SeriesModel } from "../model";
import { all, at, content, flag, given, number, text } from "./elements";
import type { Losses } from "./losses";

/** For a chart that is not anchored at both corners. */
const USUAL_SIZE = { rows: 14, columns: 7 };

/** The charts of the kinds that the workbench draws. */
export function readCharts(parts: Parts, sheetPath: string, sheet: string, losses: Losses): ChartModel[] {
  return parts.relationships(sheetPath, "drawing").flatMap(({ target: path }) =>
    parts.root(path).children.flatMap((anchor) => {
      const id = text(descendants(anchor, "chart")[0], ":id");
      const link = parts.relationships(path, "chart").find((candidate) => candidate.id === id);
      const chart = link && readChart(parts.xml(link.target), at(parts.root(link.target), "chart"), sheet);
      if (chart)
        return { name: text(descendants(anchor, "cNvPr")[0], "name"), ...chart, ...place(parts.xml(path), anchor) };
      losses.add(id ? "charts of other kinds" : "pictures and shapes", sheet);
      return [];
    }),
  );
}

function place(part: XmlPart, anchor: XmlElement): Pick<ChartModel, "from" | "to"> {
  const read = (...path: string[]) => Number(content(part, at(anchor, ...path)));
  const from = { row: read("from", "row"), column: read("from", "col") };
  if (!at(anchor, "to"))
    return { from, to: { row: from.row + USUAL_SIZE.rows, column: from.column + USUAL_SIZE.columns } };
  // A corner with no offset stands at the start of the cell after the last.
  const last = (axis: string) => read("to", axis) - (read("to", `${axis}Off`) > 0 ? 0 : 1);
  return { from, to: { row: Math.max(from.row, last("row")), column: Math.max(from.column, last("col")) } };
}

function readChart(
  part: XmlPart,
  chart: XmlElement | undefined,
  sheet: string,
): Omit<ChartModel, "from" | "to"> | undefined {
  const area = at(chart, "plotArea")?.children ?? [];
  const [plot, ...others] = area.filter(({ name }) => name.endsWith("Chart"));
  const type = plot && typeOf(plot);
  const hasLines = type === "scatter" || type === "line";
  const series = all(plot, "ser").map((element) => {
    const read = readSeries(part, element, sheet);
    return read && hasLines ? { ...read, ...lineOf(element) } : read;
  });
  if (!type || others.length > 0 || !series.every((one) => one !== undefined)) return undefined;

  const [x, y] = all(plot, "axId").map((id) =>
    area.find((axis) => axis !== plot && text(at(axis, "axId")) === text(id)),
  );
  const title = (owner?: XmlElement) => words(part, at(owner, "title"));
  const format = (axis?: XmlElement) =>
    flag(at(axis, "numFmt"), "sourceLinked") ? undefined : text(at(axis, "numFmt"), "formatCode");
  const end = (axis: XmlElement | undefined, which: string) => number(at(axis, "scaling", which));
  return given({
    type,
    stacked: text(at(plot, "grouping")) === "stacked" || undefined,
    title: title(chart),
    xTitle: title(x),
    yTitle: title(y),
    xNumberFormat: format(x),
    yNumberFormat: format(y),
    xMin: end(x, "min"),
    xMax: end(x, "max"),
    yMin: end(y, "min"),
    yMax: end(y, "max"),
    legend: at(chart, "legend") !== undefined,
    series,
  });
}

function typeOf(plot: XmlElement): ChartModel["type"] | undefined {
  if (text(at(plot, "grouping")) === "percentStacked") return undefined;
  if (plot.name === "barChart") return text(at(plot, "barDir")) === "bar" ? "bar" : "column";
  if (plot.name === "scatterChart")
    return all(plot, "ser").every((series) => lineOf(series).line === "none") ? "points" : "scatter";
  return plot.name === "lineChart" ? "line" : plot.name === "areaChart" ? "area" : undefined;
}

/** Undefined for a series whose values are not one range of cells. */
function readSeries(part: XmlPart, series: XmlElement, ownSheet: string): SeriesModel | undefined {
  const range = (...names: string[]) => {
    const data = series.children.find(({ name }) => names.includes(name));
    const reference = content(part, data && descendants(data, "f")[0]);
    const { sheet, local } = splitSheet(reference);
    if (!parseArea(local)) return undefined;
    return sheet === ownSheet ? local.replaceAll("$", "") : reference;
  };
  const y = range("val", "yVal");
  const hex = text(descendants(series, "srgbClr")[0]);
  const color = hex && /^[\da-f]{6}$/i.test(hex) ? `#${hex}` : undefined;
  return y ? given({ name: words(part, at(series, "tx")), x: range("cat", "xVal"), y, color }) : undefined;
}

function lineOf(series: XmlElement): Pick<SeriesModel, "line" | "hasMarkers"> {
  const line = at(series, "spPr", "ln");
  const isDashed = (text(at(line, "prstDash")) ?? "solid") !== "solid";
  return given({
    line: at(line, "noFill") ? "none" : isDashed ? "dashed" : undefined,
    hasMarkers: text(at(series, "marker", "symbol")) !== "none" || undefined,
  });
}

/** A title or a name, whether it was typed or copied from a cell. */
function words(part: XmlPart, element?: XmlElement): string | undefined {
  return (
    element &&
    (descendants(element, "t", "v")
      .map((run) => content(part, run))
      .join("") ||
      undefined)
  );
}
