// The package's main entry: each function under its id, and nothing else but types.
export type { Cell, CellError, Cells, Grid } from "./cells";
export { ATO_COST, ATO_OPTIMAL } from "./ato";
export { ATO_INCENTIVES, ATO_PENALTY, ATO_REWARD } from "./ato-incentives";
export { MPC_COST, MPC_DISCOUNT, MPC_FACTORS, MPC_OPTIMAL } from "./commitment";
export { DIST, FIT, FIT_DATES, SCALE } from "./distributions";
export { DUAL_MODE_OPTIMAL, DUAL_MODE_PROFIT } from "./dual-mode";
export { DUAL_MODE_CONTRACT } from "./dual-mode-contract";
export { HUB_COST, HUB_MINMAX, HUB_PENALTY } from "./hub";
export { JELS_COST, JELS_OPTIMAL } from "./jels";
export { SINGLE_LINK_COST, SINGLE_LINK_OPTIMAL } from "./link";
export { SAFETY_STOCK_PLACEMENT } from "./placement";
export { FREIGHT_COST, TARIFF } from "./tariff";
