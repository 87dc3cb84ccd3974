import type { Chart } from "../../ui/charts/chart";
import type { Analysis, Answer } from "../../engine/description";
import { SHARE, UNITS_PER_PERIOD } from "../../engine/measures";
import { planFigure } from "../../engine/shared-parts";
import { replayedOn, SHORTFALL, shortItems, stockChart, whyShort } from "../replay";

function stockAgainstLevel({ history, series, plan }: Answer): Chart | undefined {
  const levels = plan && [{ y: plan.number("order_up_to"), label: "Order-up-to level" }];
  return history && stockChart(history, series("stock"), levels);
}

export const replay: Analysis = {
  name: "replay",
  title: "Replay on past sales",
  doing: "Replaying the plan",
  call: "MPC_REPLAY",
  always: true,
  when: { history: true },
  args: { commitment: planFigure("commitment"), orderUpTo: planFigure("order_up_to") },
  figures: [
    { name: "service_level", label: "Replayed service level", isKey: true },
    { name: "fill_rate", label: "Replayed fill rate" },
    { name: "surplus", label: "Replayed average surplus" },
    { name: "average_stock", label: "Replayed average stock" },
    { name: "indirect_qty", label: "Replayed top-ups", measure: UNITS_PER_PERIOD },
  ],
  series: ["stock"],
  sentences: ({ say, sayAs, number, has, input, history, pattern, period, plan: planned }) => [
    `${replayedOn(history)}, ${say("service_level")} of ${period}s have no shortage, against ${sayAs(input("serviceLevel"), SHARE)} promised.`,
    number("service_level") < input("serviceLevel") - SHORTFALL && whyShort(pattern),
    has("fill_rate") && `Stock meets ${say("fill_rate")} of demand.`,
    planned && `The surplus averages ${say("surplus")}, where the plan expects ${planned.say("surplus")}.`,
  ],
  summary(list) {
    const { names, numbers, input, salesOf, sayAs } = list;
    const [met, promised] = [numbers("service_level"), input("serviceLevel")];
    const rows = [...names.keys()].filter((row) => !Number.isNaN(met[row]));
    const mean = (shares: readonly number[]) =>
      sayAs(rows.reduce((sum, row) => sum + shares[row], 0) / rows.length, SHARE);
    if (rows.length === 0) return [];
    const gaps = met.map((share, row) => promised[row] - share);
    return [
      `${replayedOn(salesOf(names[rows[0]]))}, the items' service level averages ${mean(met)}, against ${mean(promised)} promised.`,
      ...shortItems(list, gaps),
    ];
  },
  charts: [stockAgainstLevel],
};
