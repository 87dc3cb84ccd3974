/** r and Q. Under periodic review these are s and S − s. */
export interface Policy {
  readonly reorderPoint: number;
  readonly orderQty: number;
}

/** A policy's long-run averages. */
export interface Performance {
  readonly ordersPerPeriod: number;
  readonly stock: number;
  readonly backorders: number;
  readonly fillRate: number;
  readonly serviceLevel: number;
  /** Stock less backorders just before an order arrives. */
  readonly safetyStock: number;
}

/** What a policy must balance against the costs of ordering and holding: one of the two, with 0 for the other. */
export interface Aim {
  /** b, per unit short per period. */
  readonly backorderCost: number;
  /** β. */
  readonly fillRate: number;
}

/** Discrete demand can meet a fill rate exactly. An unmet share within this fraction of the target counts as doing so. */
export const TARGET_ROUNDOFF = 1e-9;
