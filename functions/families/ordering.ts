import type { Family } from "../cells";
import { forecast } from "./ordering-forecast";
import { salesFromLines } from "./ordering-history";
import { orderPlan } from "./ordering-plan";
import { orderReplay } from "./ordering-replay";

export const ordering: Family = {
  title: "From sales to orders",
  page: "models/ordering.md",
  specs: [salesFromLines, forecast, orderPlan, orderReplay],
};
