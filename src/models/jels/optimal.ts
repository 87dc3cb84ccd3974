import { mustBe } from "../../shared/input-error";
import { Buyer } from "./buyer";
import { type Chain, checkChain } from "./chain";
import { type PricedPolicy, priceWithCover, vendorStock } from "./cost";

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

/** Costs that differ by less than this share are a tie. */
const TIE = 1e-12;

/** A lot this small a share of a production run stands for a continuous flow. */
const TRICKLE = 1e-9;

/** Minimises equation (8) over r ≥ 0, whole n, and Q, which is a whole number of packs unless `packSize` is 0. */
export function optimalJels(chain: Chain, packSize = 0): JointPlan {
  checkChain(chain);
  if (chain.buyerHolding <= 0) throw mustBe("buyerHolding", 0, "above 0, or no stock would be too much");
  if (chain.vendorHolding <= 0 && chain.setupCost > 0) {
    throw mustBe("vendorHolding", 0, "above 0 when there is a setupCost, or no production run would be too long");
  }
  const search = new Search(chain, packSize);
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

/** Of two policies that tie, the one with fewer shipments, or else the first. */
function cheaper(first: PricedPolicy, second: PricedPolicy): PricedPolicy {
  const margin = second.shipments < first.shipments ? TIE : -TIE;
  return second.totalCost < first.totalCost * (1 + margin) ? second : first;
}

/**
 * With the production run B = n·Q, equation (8) is φ(Q) + ψ(B), where ρ = D/P and
 *
 *     φ(Q) = D·A_b/Q + h_v·(ρ − ½)·Q + g(Q)        ψ(B) = D·A_v/B + h_v·(1 − ρ)·B/2
 *
 * Both are convex, so the least cost at each n falls and then rises, and is lowest at the ratio of their minimisers.
 * The best whole n is next to that ratio, which replaces the paper's count upwards from n = 1.
 */
class Search {
  private readonly buyer: Buyer;
  /** The B that minimises ψ. */
  private readonly idealRun: number;

  constructor(
    private readonly chain: Chain,
    private readonly packSize: number,
  ) {
    const { demand, productionRate, setupCost, vendorHolding } = chain;
    this.buyer = new Buyer(chain);
    this.idealRun =
      setupCost > 0 ? Math.sqrt((2 * demand * setupCost) / (vendorHolding * (1 - demand / productionRate))) : 0;
  }

  /** The buyer minimises (2), and the vendor then minimises (6). */
  solo(): PricedPolicy {
    const { chain, packSize } = this;
    if (chain.orderCost === 0) return this.withQty(packSize || this.trickle());
    const { orderQty, cover } = this.buyer.bestLot(chain.demand * chain.orderCost, 0);
    if (packSize === 0) return priceWithCover(chain, orderQty, cover, this.shipmentsFor(orderQty));
    const packs = Math.max(1, Math.floor(orderQty / packSize));
    const fewer = this.withQty(packs * packSize);
    const more = this.withQty((packs + 1) * packSize);
    return more.buyerCost < fewer.buyerCost * (1 - TIE) ? more : fewer;
  }

  joint(): PricedPolicy {
    const idealQty = this.idealQty();
    const shipments = Math.max(1, this.idealRun / idealQty);
    if (this.packSize > 0) return this.jointInPacks(idealQty, Math.floor(shipments));
    const fewer = this.withShipments(Math.floor(shipments));
    return Number.isInteger(shipments) ? fewer : cheaper(fewer, this.withShipments(Math.ceil(shipments)));
  }

  /** The best Q if n could be any number from 1 up. It is at least a pack. */
  private idealQty(): number {
    const { demand, productionRate, orderCost, vendorHolding, buyerHolding } = this.chain;
    const least = this.packSize || (orderCost === 0 ? this.trickle() : 0);
    const slope = vendorHolding * (demand / productionRate - 0.5);
    if (least < this.idealRun && slope > -buyerHolding / 2) {
      const { orderQty } = this.buyer.bestLot(demand * orderCost, slope, least, this.idealRun);
      if (this.packSize === 0 && orderQty <= least) throw freeOrders();
      if (orderQty < this.idealRun * (1 - TIE)) return orderQty;
    }
    return this.packSize > 0 ? this.withShipments(1).orderQty : Infinity;
  }

  /**
   * Walks outwards from the ideal along the shipments and along the packs. Each walk ends where a lower bound on all
   * further policies reaches the best cost so far, and either alone proves the optimum. One of the two is always short.
   */
  private jointInPacks(idealQty: number, idealShipments: number): PricedPolicy {
    const { packSize } = this;
    const idealPacks = Math.max(1, Math.floor(idealQty / packSize));
    let best = this.withQty(idealPacks * packSize);
    const tryPacks = (packs: number) => {
      const policy = this.withQty(packs * packSize);
      best = cheaper(best, policy);
      return policy.buyerCost + this.vendorCost(policy.orderQty, Math.max(1, this.idealRun / policy.orderQty));
    };
    const tryShipments = (shipments: number) => {
      const loose = this.withShipments(shipments);
      const packs = Math.max(1, Math.floor(loose.orderQty / packSize));
      tryPacks(packs);
      tryPacks(packs + 1);
      return loose.totalCost;
    };
    const isPromising = (bound: number) => bound < best.totalCost * (1 - TIE);
    const byPacks = walkOutwards(idealPacks, (packs) => isPromising(tryPacks(packs)));
    const byShipments = walkOutwards(idealShipments, (shipments) => isPromising(tryShipments(shipments)));
    while (byPacks() && byShipments());
    return best;
  }

  /** The best policy with a given n. Its Q is at least a pack, but need not be whole packs. */
  private withShipments(shipments: number): PricedPolicy {
    const { chain } = this;
    const { orderQty, cover } = this.buyer.bestLot(
      chain.demand * (chain.orderCost + chain.setupCost / shipments),
      chain.vendorHolding * vendorStock(chain, 1, shipments),
      this.packSize,
    );
    return priceWithCover(chain, orderQty, cover, shipments);
  }

  /** The best policy with a given Q. */
  private withQty(orderQty: number): PricedPolicy {
    return priceWithCover(this.chain, orderQty, this.buyer.coverFor(orderQty), this.shipmentsFor(orderQty));
  }

  /** The least n with n·(n + 1) ≥ (B/Q)²: condition (7). */
  private shipmentsFor(orderQty: number): number {
    const ratio = (this.idealRun / orderQty) * (1 - TIE);
    return Math.max(1, Math.ceil(Math.sqrt(0.25 + ratio * ratio) - 0.5));
  }

  private vendorCost(orderQty: number, shipments: number): number {
    const { chain } = this;
    const setups = chain.demand / (shipments * orderQty);
    return chain.setupCost * setups + chain.vendorHolding * vendorStock(chain, orderQty, shipments);
  }

  private trickle(): number {
    if (this.idealRun === 0) throw freeOrders();
    return TRICKLE * this.idealRun;
  }
}

function freeOrders(): Error {
  return mustBe("orderCost", 0, "above 0 unless there is a packSize, or no shipment would be too small");
}

/** Guards against a cost so flat that rounding alone keeps a walk going. */
const LONGEST_WALK = 200;

/**
 * Visits the whole numbers from `start` down to 1 and from `start` + 1 up, a step each way at each call, each way until
 * `visit` returns false. A call returns whether there is more to visit.
 */
function walkOutwards(start: number, visit: (n: number) => boolean): () => boolean {
  let steps = 0;
  let down = true;
  let up = true;
  return () => {
    down &&= visit(start - steps) && start - steps > 1;
    up &&= visit(start + 1 + steps);
    return (down || up) && ++steps < LONGEST_WALK;
  };
}
