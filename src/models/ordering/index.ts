// From sales history to today's orders. See docs/models/ordering.md.
export { forecastCatalogue, patternOf, type ItemForecast } from "./forecast";
export type { Terms, Unmet } from "./item";
export { FILL_TOLERANCE, planOrders, type OrderLine } from "./plan";
export { Planner, type Aim } from "./planner";
export { Replay, type Score } from "./replay";
