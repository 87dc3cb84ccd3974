// From sales history to today's orders. See docs/models/ordering.md.
export { canTestSeason, forecastCatalogue, patternOf, type ItemForecast } from "./forecast";
export type { Terms, Unmet } from "./item";
export { FILL_TOLERANCE, planOrders, STATUSES, type OrderLine } from "./plan";
export { Planner, ROUGH_PERIODS, type Aim } from "./planner";
export { Replay, type Score } from "./replay";
