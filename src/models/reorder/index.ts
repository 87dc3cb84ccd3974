export { economicOrder, type EconomicOrder } from "./eoq";
export { lotSchedule, type LotSchedule } from "./lot-schedule";
export { newsvendor, type SeasonOrder } from "./newsvendor";
export { noteOnHoldingRate, noteOnNegativeDemand, notesOn } from "./notes";
export { bestPlan, costsOf, givenPlan, REVIEWS, type ReorderPlan } from "./plan";
export { onePrice, pricesOf, type Prices } from "./purchase";
