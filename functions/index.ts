// The package's main entry: each function under its id, and nothing else but types.
export type { Cell, CellError, Cells, Grid } from "./cells";
export { HUB_COST, HUB_MINMAX, HUB_PENALTY } from "./hub";
export { SINGLE_LINK_COST, SINGLE_LINK_OPTIMAL } from "./link";
export { FREIGHT_COST, TARIFF } from "./tariff";
