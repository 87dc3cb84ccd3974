import type { Family } from "../cells";
import { historyOf } from "./history-of";
import { forecast } from "./ordering-forecast";
import { salesFromLines } from "./ordering-history";
import { orderPlan } from "./ordering-plan";
import { orderReplay } from "./ordering-replay";

export const ordering: Family = {
  title: "From sales to orders",
  page: "models/ordering.md",
  specs: [salesFromLines, historyOf, forecast, orderPlan, orderReplay],
};
