// From sales history to today's orders. Demand is forecast by exponential smoothing (forecast/), each order follows
// from marginal analysis (rule.ts), and one Lagrange multiplier, set by back-test, shares safety stock among the items
// (planner.ts). It is a heuristic that follows no one paper: docs/models/ordering.md sets it out, and compares it with
// the optimal costs in Zipkin, "Old and new methods for lost-sales inventory systems" (2008).
export { canTestSeason, forecastCatalogue, patternOf, type ItemForecast } from "./forecast";
export type { Terms, Unmet } from "./item";
export { FILL_TOLERANCE, planOrders, STATUSES, type OrderLine } from "./plan";
export { Planner, ROUGH_PERIODS, type Aim } from "./planner";
export { Replay, type Score } from "./replay";
