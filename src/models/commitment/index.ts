export { factorsAt, type Factors } from "./factors";
export type { Channels } from "./model";
export { normalFactors, type NormalFactors } from "../../shared/surplus/normal-factors";
export * from "./plan";
export { notesOn, notesOnDeal, notesOnJointPlan } from "./notes";
