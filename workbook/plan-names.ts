/** The start of each hidden name by which a stored plan finds its cells. docs/plans.md describes them. */
export const PLAN_NAME_PREFIX = "_SupplyPlanner_";

export function isPlanName(name: string): boolean {
  return name.toLowerCase().startsWith(PLAN_NAME_PREFIX.toLowerCase());
}
