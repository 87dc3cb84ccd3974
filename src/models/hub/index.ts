export { limitsFor, notesOnLimits, type HubLimits } from "./limits";
export type { Hub, Policy } from "./model";
export { bestPolicy } from "./optimum";
export { leastPenalty } from "./penalty";
export { notesOn, planOf, policyAt, type HubPlan } from "./plan";
