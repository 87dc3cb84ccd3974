export type { Chain, Policy } from "./chain";
export type { PricedPolicy } from "./cost";
export { priceJels } from "./model";
export { notesOnPlan, notesOnPolicy } from "./notes";
export { optimalJels, type JointPlan } from "./optimal";
