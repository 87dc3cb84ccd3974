import { mustBe } from "../../shared/input-error";
import { TIE } from "../../shared/tolerances";
import { Buyer } from "./buyer";
import type { Chain } from "./chain";
import { cheaper, type PricedPolicy, priceWithCover } from "./cost";
import { idealRunOf, shipmentsFor, vendorCost, vendorStock } from "./vendor";

/** A lot this small a share of a production run stands for a continuous flow. */
const CONTINUOUS = 1e-9;

/**
 * The search for Q and n when orders keep their sequence.
 *
 * With the production run B = n·Q, equation (8) is φ(Q) + ψ(B), where ρ = D/P and
 *
 *     φ(Q) = D·A_b/Q + h_v·(ρ − ½)·Q + g(Q)        ψ(B) = D·A_v/B + h_v·(1 − ρ)·B/2
 *
 * Both are convex, so the least cost at each n falls and then rises, and is lowest at the ratio of their minimisers.
 * The best whole n is next to that ratio, which replaces the paper's count upwards from n = 1.
 */
export class Search {
  private readonly buyer: Buyer;
  /** The B that minimises ψ. */
  private readonly idealRun: number;

  constructor(
    private readonly chain: Chain,
    private readonly packSize: number,
  ) {
    this.buyer = new Buyer(chain);
    this.idealRun = idealRunOf(chain);
  }

  /** The buyer minimises (2), and the vendor then minimises (6). */
  solo(): PricedPolicy {
    const { chain, packSize } = this;
    if (chain.orderCost === 0) return this.withQty(packSize || this.continuousQty());
    const { orderQty, cover } = this.buyer.bestLot(chain.demand * chain.orderCost, 0);
    if (packSize === 0) return priceWithCover(chain, orderQty, cover, shipmentsFor(this.idealRun, orderQty));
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
    const least = this.packSize || (orderCost === 0 ? this.continuousQty() : 0);
    const slope = vendorHolding * (demand / productionRate - 0.5);
    if (least < this.idealRun && slope > -buyerHolding / 2) {
      const { orderQty } = this.buyer.bestLot(demand * orderCost, slope, least, this.idealRun);
      if (this.packSize === 0 && orderQty <= least) throw freeOrders();
      if (orderQty < this.idealRun * (1 - TIE)) return orderQty;
    }
    return this.packSize > 0 ? this.withShipments(1).orderQty : Infinity;
  }

  /**
   * Enumerates n, and the number of packs, outwards from their continuous optima. Each enumeration ends where a lower
   * bound on all further policies reaches the best cost so far, and either alone proves the optimum. One is always
   * short.
   */
  private jointInPacks(idealQty: number, idealShipments: number): PricedPolicy {
    const { packSize } = this;
    const idealPacks = Math.max(1, Math.floor(idealQty / packSize));
    let best = this.withQty(idealPacks * packSize);
    const tryPacks = (packs: number) => {
      const policy = this.withQty(packs * packSize);
      best = cheaper(best, policy);
      return policy.buyerCost + vendorCost(this.chain, policy.orderQty, Math.max(1, this.idealRun / policy.orderQty));
    };
    const tryShipments = (shipments: number) => {
      const relaxed = this.withShipments(shipments);
      const packs = Math.max(1, Math.floor(relaxed.orderQty / packSize));
      tryPacks(packs);
      tryPacks(packs + 1);
      return relaxed.totalCost;
    };
    const isPromising = (bound: number) => bound < best.totalCost * (1 - TIE);
    const byPacks = countOutwards(idealPacks, (packs) => isPromising(tryPacks(packs)));
    const byShipments = countOutwards(idealShipments, (shipments) => isPromising(tryShipments(shipments)));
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
    return priceWithCover(this.chain, orderQty, this.buyer.coverFor(orderQty), shipmentsFor(this.idealRun, orderQty));
  }

  private continuousQty(): number {
    if (this.idealRun === 0) throw freeOrders();
    return CONTINUOUS * this.idealRun;
  }
}

function freeOrders(): Error {
  return mustBe("orderCost", 0, "above 0 unless there is a packSize, or no shipment would be too small");
}

/** Guards against a cost so flat that rounding alone keeps an enumeration going. */
const MOST_STEPS = 200;

/**
 * Visits the whole numbers from `start` down to 1 and from `start` + 1 up, a step each way at each call, each way until
 * `visit` returns false. A call returns whether there is more to visit.
 */
function countOutwards(start: number, visit: (n: number) => boolean): () => boolean {
  let steps = 0;
  let down = true;
  let up = true;
  return () => {
    down &&= visit(start - steps) && start - steps > 1;
    up &&= visit(start + 1 + steps);
    return (down || up) && ++steps < MOST_STEPS;
  };
}
