export { bestSchedule, MOST_EFFORT } from "./best-schedule";
export { CONSOLIDATIONS, departures, type Consolidation } from "./departures";
export { notesOnIntervals, notesOnSchedule } from "./notes";
export { lineHoldingCost, lineLoad, lineQuantity, MOST_PRODUCTS, priceIntervals, productOf } from "./schedule";
export type { Line, Link, Product, Schedule, Shipment } from "./schedule";
export { averageLoad, commonInterval, largestLoad, modeOf, shipmentsPerPeriod } from "./summary";
