// The joint economic lot size of Sajadieh, Akbari Jokar and Modarres (cited in full in chain.ts), equation (8). Q and r
// come from Newton's method on the first-order conditions (buyer.ts), and n from the ratio of two continuous optima
// (search.ts). When orders may overtake each other, Q comes from a grid search (overtaking-search.ts).
import { mustBe } from "../../shared/input-error";
import { type Chain, checkChain } from "./chain";
import { cheaper, type PricedPolicy } from "./cost";
import { modelOf } from "./model";

/** The best joint policy, beside what each side would do alone, and a fair split of the saving. Money is per period. */
export interface JointPlan extends PricedPolicy {
  readonly solo: PricedPolicy;
  /** With free orders and no pack, the buyer alone orders continuously: `solo` then holds the limit of its costs. */
  readonly soloIsContinuous: boolean;
  readonly saving: number;
  readonly savingShare: number;
  /** The joint cost, split in proportion to the solo costs (section 5). */
  readonly buyerAllocation: number;
  readonly vendorAllocation: number;
  /** What the vendor pays the buyer, so that each bears its allocation. */
  readonly sidePayment: number;
}

/** Minimises equation (8) over r ≥ 0, whole n, and Q, which is a whole number of packs unless `packSize` is 0. */
export function optimalJels(chain: Chain, packSize = 0): JointPlan {
  checkChain(chain);
  if (chain.buyerHolding <= 0) throw mustBe("buyerHolding", 0, "above 0, or no stock would be too much");
  if (chain.vendorHolding <= 0 && chain.setupCost > 0) {
    throw mustBe("vendorHolding", 0, "above 0 when there is a setupCost, or no production run would be too long");
  }
  const search = modelOf(chain).search(packSize);
  const solo = search.solo();
  const joint = cheaper(search.joint(), solo);
  const saving = Math.max(0, solo.totalCost - joint.totalCost);
  const savingShare = saving > 0 ? saving / solo.totalCost : 0;
  const buyerAllocation = solo.buyerCost * (1 - savingShare);
  // Added in place: spreading a policy into a new object would take longer than finding it.
  return Object.assign(joint, {
    solo: joint === solo ? { ...solo } : solo,
    soloIsContinuous: chain.orderCost === 0 && packSize === 0,
    saving,
    savingShare,
    buyerAllocation,
    vendorAllocation: solo.vendorCost * (1 - savingShare),
    sidePayment: joint.buyerCost - buyerAllocation,
  });
}
