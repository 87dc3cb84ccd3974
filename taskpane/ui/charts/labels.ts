/** Where a line chart's labels go, so that none runs into another or off the chart. */
import type { LineChart } from "./chart";

/** In pixels. */
const [LETTER, LINE] = [7, 14];

export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** From the point to the middle of the text, downwards, in pixels. */
  readonly dy: number;
  readonly anchor: "start" | "middle" | "end";
}

/** Each label takes the first free one of a few places. `width` and `height` are those inside the axes. */
export function placeLabels(chart: LineChart, width: number, height: number): Label[] {
  const { series, levels = [], marked = [] } = chart;
  const points = [...series.flatMap((each) => each.points), ...marked];
  const extent = (values: number[], zero?: boolean) => {
    const finite = [...values, ...(zero ? [0] : [])].filter(Number.isFinite);
    return [Math.min(...finite), Math.max(...finite)];
  };
  const [left, right] = extent(
    points.map(({ x }) => x),
    chart.x.zero,
  );
  const [bottom, top] = extent(
    [...points, ...levels].map(({ y }) => y),
    chart.y.zero,
  );

  const boxOf = ({ text, x, y, dy, anchor }: Label) => {
    const length = LETTER * text.length;
    const from = (width * (x - left)) / (right - left || 1) - { start: 0, middle: 0.5, end: 1 }[anchor] * length;
    return { from, to: from + length, line: (height * (top - y)) / (top - bottom || 1) + dy };
  };
  const placed: Label[] = [];
  const isFree = (label: Label) => {
    const { from, to, line } = boxOf(label);
    const hits = (other: ReturnType<typeof boxOf>) =>
      from < other.to && other.from < to && Math.abs(line - other.line) < LINE;
    return from >= -LINE && to <= width + LINE && !placed.map(boxOf).some(hits);
  };
  const place = (choices: Label[]) => placed.push(choices.find(isFree) ?? choices[0]);

  for (const { label: text, x, y, below } of marked.filter(({ label }) => label)) {
    const anchors = ["middle", "end", "start"] as const;
    place((below ? [12, -12] : [-12, 12]).flatMap((dy) => anchors.map((anchor) => ({ text, x, y, dy, anchor }))));
  }
  for (const { label: text, y } of levels) {
    const ends = [
      { x: right, anchor: "end" },
      { x: left, anchor: "start" },
    ] as const;
    place([-7, 8].flatMap((dy) => ends.map((end) => ({ text, y, dy, ...end }))));
  }
  return placed;
}
