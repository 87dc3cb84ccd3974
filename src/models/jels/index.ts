export type { Chain, Policy } from "./chain";
export { priceJels, type PricedPolicy } from "./cost";
export { notesOnPlan, notesOnPolicy } from "./notes";
export { optimalJels, type JointPlan } from "./optimal";
