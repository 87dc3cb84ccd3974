export { contractOf, type Contract } from "./contract";
export { notesOnContract, notesOnOptimum, notesOnOutcome } from "./notes";
export { optimalOutcome } from "./optimal";
export { outcomeOf, type ByParty, type Chain, type Mode, type Outcome } from "./profit";
