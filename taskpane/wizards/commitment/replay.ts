import type { Analysis } from "../../engine/description";
import { SHARE, UNITS_PER_PERIOD } from "../../engine/measures";
import { planFigure } from "../../engine/shared-parts";
import { replayedOn, stockChart } from "../replay";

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
  sentences: ({ say, sayAs, has, input, history, period, plan: planned }) => [
    `${replayedOn(history)}, ${say("service_level")} of ${period}s have no shortage, against ${sayAs(input("serviceLevel"), SHARE)} promised.`,
    has("fill_rate") && `Stock meets ${say("fill_rate")} of demand.`,
    planned && `The surplus averages ${say("surplus")}, where the plan expects ${planned.say("surplus")}.`,
  ],
  summary({ names, numbers, input, salesOf, sayAs }) {
    const [met, promised] = [numbers("service_level"), input("serviceLevel")];
    const rows = [...names.keys()].filter((row) => !Number.isNaN(met[row]));
    const mean = (shares: readonly number[]) =>
      sayAs(rows.reduce((sum, row) => sum + shares[row], 0) / rows.length, SHARE);
    return [
      rows.length > 0 &&
        `${replayedOn(salesOf(names[rows[0]]))}, the items' service level averages ${mean(met)}, against ${mean(promised)} promised.`,
    ];
  },
  charts: [
    ({ history, series, plan: planned }) =>
      history &&
      stockChart(
        history,
        series("stock"),
        planned && [{ y: planned.number("order_up_to"), label: "Order-up-to level" }],
      ),
  ],
};
