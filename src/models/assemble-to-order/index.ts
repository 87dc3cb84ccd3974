export { priceReorderPoints, type Assembly, type Component, type Line, type Method, type PricedPlan } from "./cost";
export { leastBonus, leastPenalty, respondToBonus, respondToPenalty } from "./incentives";
export type { Response, Responses, Supplier } from "./incentives";
export { listed, notesOnOptimum, notesOnPlan, notesOnResponses } from "./notes";
export { optimalPlan } from "./optimal";
