import type { Family } from "../cells";
import { forecast } from "./ordering-forecast";
import { orderPlan } from "./ordering-plan";
import { orderReplay } from "./ordering-replay";

export const ordering: Family = {
  title: "From sales to orders",
  page: "models/ordering.md",
  specs: [forecast, orderPlan, orderReplay],
};
