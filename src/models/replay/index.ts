export { replayCommitment, type CommitmentPolicy, type CommitmentReplay } from "./commitment";
export { demandOf, type Demand } from "./demand";
export { replayReorderPoint, type ReorderPolicy, type ReorderReplay } from "./reorder-point";
