// The package's main entry: each function under its id, and nothing else but types.
export type { Cell, CellError, Cells, Grid } from "./cells";
export { ATO_COST, ATO_OPTIMAL } from "./families/assemble-to-order";
export { ATO_INCENTIVES, ATO_PENALTY, ATO_REWARD } from "./families/assemble-to-order-incentives";
export { MPC_COST, MPC_DISCOUNT, MPC_FACTORS, MPC_OPTIMAL } from "./families/commitment";
export { DIST, FIT, FIT_DATES, SCALE } from "./families/distributions";
export { DUAL_MODE_OPTIMAL, DUAL_MODE_PROFIT } from "./families/dual-mode";
export { DUAL_MODE_CONTRACT } from "./families/dual-mode-contract";
export { HUB_COST, HUB_MINMAX, HUB_PENALTY } from "./families/hub";
export { JELS_COST, JELS_OPTIMAL } from "./families/jels";
export { SINGLE_LINK_COST, SINGLE_LINK_OPTIMAL } from "./families/freight";
export { SAFETY_STOCK_PLACEMENT } from "./families/placement";
export { FREIGHT_COST, TARIFF } from "./families/freight-tariff";
