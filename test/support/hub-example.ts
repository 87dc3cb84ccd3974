import { HUB_MINMAX } from "../../functions";
import { column } from "./cells";

/** The total cost of the hub wizard's example at these demands. */
export function hubCost(demands: number[], setupCost = 720): number {
  const costs = HUB_MINMAX(column(...demands), 20, setupCost, 10, 5, 80, 240, 80, 10, "total_cost");
  return costs.reduce((sum: number, [cost]) => sum + cost, 0);
}

export const itemRows = (demands: number[]) => demands.map((demand) => [`P${demand}`, demand]);
