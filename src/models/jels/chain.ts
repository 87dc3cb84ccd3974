// M. S. Sajadieh, M. R. Akbari Jokar and M. Modarres, "Developing a coordinated vendor–buyer model in two-stage
// supply chains with stochastic lead-times", Computers & Operations Research. Equation numbers here are that paper's.
import type { Distribution } from "../../shared/distributions";
import { mustBe, showNumber } from "../../shared/input-error";

/** One vendor, one buyer and one product. Every rate and duration is in the same time unit. */
export interface Chain {
  /** D, units per period. */
  readonly demand: number;
  /** P, units per period while the vendor produces. */
  readonly productionRate: number;
  /** A_v, per production run. */
  readonly setupCost: number;
  /** A_b, per order. */
  readonly orderCost: number;
  /** h_v, per unit per period. */
  readonly vendorHolding: number;
  /** h_b, per unit per period. */
  readonly buyerHolding: number;
  /** π, per unit backordered per period. */
  readonly backorderCost: number;
  /** L, the uncertain part of the lead time, in periods. */
  readonly delay: Distribution;
  /** The certain part of the lead time, in periods. With steady demand it only moves the reorder point. */
  readonly fixedLeadTime: number;
  /** σ, of one period's demand. It is 0 in the paper. */
  readonly demandSd: number;
  /** Whether each order has its own, independent delay. In the paper orders keep their sequence. */
  readonly overtaking: boolean;
}

export interface Policy {
  /** Q, units in each shipment. */
  readonly orderQty: number;
  /** The paper's r plus demand over the fixed lead time, in units of stock on hand and on order, less backorders. */
  readonly reorderPoint: number;
  /** n, shipments from each production run. */
  readonly shipments: number;
}

export function checkChain({ demand, productionRate }: Chain): void {
  if (productionRate <= demand) throw mustBe("productionRate", productionRate, `above demand (${showNumber(demand)})`);
}
