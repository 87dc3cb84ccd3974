import type { Demand } from "./demand";

export interface CommitmentPolicy {
  /** Q, in units a period. */
  readonly commitment: number;
  /** S, on stock plus goods in transit. */
  readonly orderUpTo: number;
  /** Whole periods, for both channels. */
  readonly buyerLead: number;
}

/** Averages are per period. */
export interface CommitmentReplay {
  /** The share of periods that end with no backorder. */
  readonly serviceLevel: number;
  /** The share of demand met from stock. Undefined if there was no demand. */
  readonly fillRate: number | undefined;
  /** The position above S, once the period's orders are placed. */
  readonly surplus: number;
  /** On hand at the end of a period. */
  readonly averageStock: number;
  readonly indirectQty: number;
  /** Stock less backorders at the end of each period. */
  readonly stock: Float64Array;
}

/** A shortage under this fraction of all demand is rounding. */
const ROUNDOFF = 1e-13;

/**
 * Replays a minimum purchase commitment, from S on hand. In each later period the commitment is ordered, an indirect
 * order tops the position up to S, what is due arrives, and then demand comes. Unmet demand waits.
 * The surplus follows W′ = (W + Q − D)⁺: Wang (2007), equation (4.11).
 */
export function replayCommitment({ periods, total }: Demand, policy: CommitmentPolicy): CommitmentReplay {
  const { commitment, orderUpTo, buyerLead } = policy;
  const count = periods.length;
  const ordered = new Float64Array(count);
  const stock = new Float64Array(count);
  const sums = { surplus: 0, indirect: 0, onHand: 0, unmet: 0, shortPeriods: 0 };
  let surplus = 0;
  let level = orderUpTo;
  for (let period = 0; period < count; period++) {
    if (period > 0) {
      const aboveTarget = surplus + commitment - periods[period - 1];
      const indirect = Math.max(-aboveTarget, 0);
      surplus = Math.max(aboveTarget, 0);
      ordered[period] = commitment + indirect;
      sums.surplus += surplus;
      sums.indirect += indirect;
    }
    if (period >= buyerLead) level += ordered[period - buyerLead];
    level -= periods[period];
    stock[period] = Math.abs(level) > ROUNDOFF * total ? level : 0;
    if (stock[period] >= 0) sums.onHand += stock[period];
    else {
      sums.unmet += Math.min(-level, periods[period]);
      sums.shortPeriods++;
    }
  }
  return {
    serviceLevel: (count - sums.shortPeriods) / count,
    fillRate: total > 0 ? Math.max(1 - sums.unmet / total, 0) : undefined,
    surplus: sums.surplus / count,
    averageStock: sums.onHand / count,
    indirectQty: sums.indirect / count,
    stock,
  };
}
