/** Where the stock sits: on a drawing of the network while that is legible in a narrow pane, and step by step beyond. */
import { toRange } from "../../../functions/cells/grid";
import { linkStages } from "../../../functions/cells/links";
import { linkTable, stageTable } from "../../../functions/cells/network";
import type { Chart } from "../../ui/charts/chart";
import { barChart } from "../../ui/charts/common";
import type { Answer, Row } from "../../engine/description";
import { MONEY_PER_PERIOD, showValue, UNITS, unitOf, withUnit } from "../../engine/measures";
import { listed } from "../../engine/shared-parts";
import { layOut, rowsOf, type Edge, type Layout } from "./layout";

/** The most that can be drawn with names, and as bare dots. */
const NAMED = { across: 5, rows: 10 };
const DRAWN = { across: 48, rows: 16, stages: 300, links: 400 };
const MOST_BARS = 10;

const holdsStock = ({ safety_stock }: Row) => Number(safety_stock) > 0;
const costOf = ({ stage_cost }: Row) => Number(stage_cost);
const counted = (count: number) => count.toLocaleString("en-US");

/** The stages that hold safety stock, dearest first. */
export function stocked(lines: readonly Row[]): Row[] {
  return lines.filter(holdsStock).sort((a, b) => costOf(b) - costOf(a));
}

function edgesOf({ cells }: Answer): Edge[] {
  const unheard = () => undefined;
  const stages = stageTable.readRange(toRange(cells("stages")), "stages", unheard);
  return linkStages(stages, linkTable.readRange(toRange(cells("links")), "links", unheard)).links;
}

/** Names that are too long lose their middle, since codes differ at the end. */
function shorten(name: string, most: number): string {
  const head = Math.floor((most - 1) / 2);
  return name.length <= most ? name : `${name.slice(0, head)}…${name.slice(head + 1 - most)}`;
}

function drawing({ lines }: Answer, { stages, routes, widest }: Layout, rowCount: number): Chart {
  const isNamed = widest <= NAMED.across && rowCount <= NAMED.rows;
  const held = stocked(lines);
  const dearest = (held[0] && costOf(held[0])) || 1;
  const nodes = lines.map((line, index) => ({ line, x: stages[index].x, row: stages[index].row }));
  const names = listed(
    held.map(({ stage }) => stage),
    "stages",
  );
  return {
    title: "Where the stock sits",
    caption:
      `Goods flow downwards. A filled dot holds safety stock, and a larger one costs more. ` +
      (held.length > 0 ? `Stock sits at ${names}.` : "No stage holds any."),
    draw({ Plot, palette, width }) {
      const room = width / widest;
      const [least, most] = isNamed ? [5, 12] : [Math.min(3, room / 3), Math.min(9, Math.max(5, room / 2))];
      const at = { x: "x", y: "row" };
      const label = { ...at, fill: "currentColor", stroke: palette.background, strokeWidth: 4, fontSize: 11 };
      const lettersIn = (row: number) => Math.floor(width / (6.2 * spotsIn(row)));
      const spotsIn = (row: number) => new Set([...stages, ...routes.flat()].filter((spot) => spot.row === row)).size;
      const [top, bottom] = isNamed ? [14, 42] : [10, 10];
      return {
        height: top + bottom + (isNamed ? 74 : 40) * (rowCount - 1) + 1,
        marginTop: top,
        marginBottom: bottom,
        marginLeft: 0,
        marginRight: 0,
        x: { axis: null, domain: [0, 1] },
        y: { axis: null, domain: [Math.max(1, rowCount - 1), 0] },
        r: { type: "identity" },
        marks: [
          Plot.line(
            routes.flatMap((route, link) => route.map(({ x, row }) => ({ x, row, link }))),
            {
              ...at,
              z: "link",
              curve: "bump-y",
              stroke: palette.muted,
              strokeWidth: 1,
              strokeOpacity: isNamed ? 0.8 : 0.35,
            },
          ),
          Plot.dot(nodes, {
            ...at,
            r: ({ line }) => (holdsStock(line) ? least + (most - least) * Math.sqrt(costOf(line) / dearest) : least),
            fill: ({ line }) => (holdsStock(line) ? palette.series[0] : palette.background),
            stroke: ({ line }) => (holdsStock(line) ? palette.background : palette.muted),
            strokeWidth: 1,
            title: ({ line }) => `${line.stage}: ${showValue(line.safety_stock, UNITS)} units`,
          }),
          isNamed && [
            Plot.text(nodes, {
              ...label,
              dy: 20,
              text: ({ line, row }) => shorten(String(line.stage), lettersIn(row)),
            }),
            Plot.text(
              nodes.filter(({ line }) => holdsStock(line)),
              {
                ...label,
                dy: 33,
                fontWeight: 600,
                text: ({ line }) => `${showValue(line.safety_stock, UNITS)} units`,
              },
            ),
          ],
        ].filter((mark) => mark !== false),
      };
    },
  };
}

const costAxis = ({ period }: Answer) => ({
  label: withUnit("Cost of safety stock", unitOf(MONEY_PER_PERIOD, period)),
});

function stepByStep(answer: Answer, rowOf: readonly number[], rowCount: number): Chart {
  const span = Math.ceil(rowCount / MOST_BARS);
  const bars = Array.from({ length: Math.ceil(rowCount / span) }, (_, band) => {
    const lines = answer.lines.filter((_line, stage) => Math.floor(rowOf[stage] / span) === band);
    const [first, last] = [band * span + 1, Math.min(rowCount, (band + 1) * span)];
    const steps = first === last ? `Step ${first}` : `Steps ${first}–${last}`;
    const value = lines.reduce((sum, line) => sum + costOf(line), 0);
    const label = `${steps}: ${counted(lines.filter(holdsStock).length)} of ${counted(lines.length)} stocked`;
    return { steps, label, value, text: showValue(value, MONEY_PER_PERIOD) };
  });
  const dearest = bars.reduce((a, b) => (b.value > a.value ? b : a));
  const chart = barChart({
    title: "Where the stock sits",
    caption:
      `The network is too large to draw, so its stages are grouped into steps, from the first suppliers down to the last customers. ` +
      `Stock costs most at ${dearest.steps.toLowerCase()}: ${answer.sayAs(dearest.value, MONEY_PER_PERIOD)}.`,
    value: costAxis(answer),
    bars,
  });
  // A sheet has one chart, and is better served by the one that names the stages.
  return { ...chart, data: undefined };
}

export function whereStockSits(answer: Answer): Chart {
  const edges = edgesOf(answer);
  const rowOf = rowsOf(answer.lines.length, edges);
  const rowCount = 1 + Math.max(...rowOf);
  const mayFit = rowOf.length <= DRAWN.stages && edges.length <= DRAWN.links && rowCount <= DRAWN.rows;
  const layout = mayFit && layOut(rowOf, edges);
  return layout && layout.widest <= DRAWN.across
    ? drawing(answer, layout, rowCount)
    : stepByStep(answer, rowOf, rowCount);
}

export function dearestStages(answer: Answer): Chart {
  const held = stocked(answer.lines);
  const bars = held.slice(0, MOST_BARS).map((line) => ({
    label: String(line.stage),
    value: costOf(line),
    text: showValue(costOf(line), MONEY_PER_PERIOD),
  }));
  const among =
    held.length > MOST_BARS ? `The ${MOST_BARS} dearest of ${counted(held.length)} stages that hold stock. ` : "";
  return barChart({
    title: "What each stage's stock costs",
    caption:
      bars.length > 0
        ? `${among}${bars[0].label} costs most: ${answer.sayAs(bars[0].value, MONEY_PER_PERIOD)}.`
        : "No stage holds safety stock.",
    value: costAxis(answer),
    bars,
  });
}
