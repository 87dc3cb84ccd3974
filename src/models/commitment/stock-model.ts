/** The stocks that a commitment Q leads to, in units, for one law of demand and one service level. */
export interface StockModel {
  /** At or below this commitment there is never a surplus, so no stock depends on it. */
  readonly lowestDemand: number;
  /** The buyer's average surplus E[W], equation (4.21). */
  surplus(commitment: number): number;
  /** The α-quantile of D₁ + … + Dₙ − W, less n·μ: equation (4.26), for n of 1 or more. */
  buyerSafety(commitment: number, periods: number): number;
  /** The α-quantile of the buyer's orders over n periods, n·Q + (Mₙ − W)⁺, less n·μ: equation (4.36), for n of 1 or more. */
  vendorSafety(commitment: number, periods: number): number;
}
