// The search for Q and n when orders may overtake each other. The buyer's cost g(Q) is then not convex, so Q is scanned
// on a geometric grid, and the local minima that could be the lowest, for each n, are refined by Brent's method.
import { mustBe } from "../../shared/input-error";
import { minimize } from "../../shared/numerics/minimize";
import { remember } from "../../shared/remember";
import type { Chain } from "./chain";
import { cheaper, priceWithStock, type PricedPolicy } from "./cost";
import type { OvertakingBuyer, PricedLot } from "./overtaking";
import { idealRunOf, shipmentsFor, vendorCost } from "./vendor";

/**
 * The grid's points for each doubling of Q, and the share of g by which a minimum may lie below its estimate from the
 * grid. A delay with steps or corners gives g a dip wherever the time between orders divides the gap between two of
 * them.
 */
const SMOOTH = { perDoubling: 4, margin: 5e-4 };
const CORNERED = { perDoubling: 12, margin: 2e-3 };
const STEPPED = { perDoubling: 40, margin: 6e-3 };
/** A discrete delay whose values all have less chance than this makes only shallow dips. */
const LARGE_STEP = 0.1;

/** Neither g(Q) as Q rises, nor g(Q)/Q as Q falls, is taken to drop below this share of an earlier value. */
const DEEPEST_DIP = 0.85;

/**
 * A grid point is kept if it costs at most this share of g more than the best, which covers the gaps between points.
 */
const NEAR = 0.03;

const MOST_REFINED = 12;
/** The most values of n that are tried at one grid point. More than that cost almost the same. */
const MOST_SHIPMENTS = 40;
/** Up to this many whole packs around a minimum are all priced. */
const FEW_PACKS = 8;
/** The relative error allowed in Q. That of the cost is about its square. */
const TOLERANCE = 1e-4;

/** A local minimum on the grid, for one n. */
interface Candidate {
  readonly step: number;
  readonly shipments: number;
  readonly estimate: number;
}

export class OvertakingSearch {
  private readonly idealRun: number;
  private readonly grid: typeof SMOOTH;
  /** The economic order quantity, where the scan starts. */
  private readonly startQty: number;

  constructor(
    private readonly chain: Chain,
    private readonly buyer: OvertakingBuyer,
    private readonly packSize: number,
  ) {
    const { demand, orderCost, buyerHolding, delay } = chain;
    if (orderCost === 0 && packSize === 0)
      throw mustBe(
        "orderCost",
        0,
        "above 0 with overtaking unless there is a packSize, or no shipment would be too small",
      );
    this.idealRun = idealRunOf(chain);
    this.grid = delay.atoms?.chances.some((chance) => chance > LARGE_STEP)
      ? STEPPED
      : delay.atoms || delay.max < Infinity
        ? CORNERED
        : SMOOTH;
    this.startQty = Math.max(packSize, Math.sqrt((2 * demand * orderCost) / buyerHolding));
  }

  /** The buyer minimises its own cost, and the vendor then chooses n. */
  solo(): PricedPolicy {
    return this.search(false);
  }

  joint(): PricedPolicy {
    return this.search(true);
  }

  /** Step 0 of the grid is one pack, if there are packs. */
  private qtyAt(step: number): number {
    return (this.packSize || this.startQty) * 2 ** (step / this.grid.perDoubling);
  }

  private readonly lotOf = remember(2000, (orderQty: number): PricedLot => this.buyer.bestFor(orderQty));

  private policyWith(orderQty: number): PricedPolicy {
    const { chain } = this;
    const lot = this.lotOf(orderQty);
    const reorderPoint = chain.demand * (lot.cover + chain.fixedLeadTime);
    return priceWithStock(chain, orderQty, reorderPoint, shipmentsFor(this.idealRun, orderQty), lot);
  }

  private search(isJoint: boolean): PricedPolicy {
    const { chain, packSize, idealRun, grid } = this;
    const otherCost = (orderQty: number, shipments: number): number =>
      (chain.demand * chain.orderCost) / orderQty + (isJoint ? vendorCost(chain, orderQty, shipments) : 0);
    const costAt = (step: number, shipments: number): number =>
      otherCost(this.qtyAt(step), shipments) + this.lotOf(this.qtyAt(step)).cost;

    const candidates: Candidate[] = [];
    const { steps, bestQty } = this.scan(otherCost);
    for (const step of steps) {
      const [fewest, most] = [step + 1, step - 1].map((at) => (isJoint ? shipmentsFor(idealRun, this.qtyAt(at)) : 1));
      const stride = Math.max(1, Math.ceil((most - fewest) / MOST_SHIPMENTS));
      for (let tried = 0; tried * stride <= most - fewest; tried++) {
        const shipments = fewest + tried * stride;
        const [here, after] = [costAt(step, shipments), costAt(step + 1, shipments)];
        if (here > after) continue;
        const isFirst = packSize > 0 && step === 0;
        const before = isFirst ? after : costAt(step - 1, shipments);
        if (here > before) continue;
        // The lowest point of the parabola through the three. At the first pack there are only two.
        const drop = isFirst ? NEAR * here : (after - before) ** 2 / (8 * (after + before - 2 * here)) || 0;
        candidates.push({ step, shipments, estimate: here - drop - grid.margin * this.lotOf(this.qtyAt(step)).cost });
      }
    }

    const costOf = (policy: PricedPolicy): number => (isJoint ? policy.totalCost : policy.buyerCost);
    const better = (one: PricedPolicy, other: PricedPolicy): PricedPolicy =>
      isJoint ? cheaper(one, other) : other.buyerCost < one.buyerCost ? other : one;
    let best = this.policyWith(bestQty);
    for (const { step, shipments, estimate } of candidates
      .sort((a, b) => a.estimate - b.estimate)
      .slice(0, MOST_REFINED)) {
      if (estimate >= costOf(best)) break;
      for (const orderQty of this.refine(step, (at) => costAt(at, shipments)))
        best = better(best, this.policyWith(orderQty));
    }
    return best;
  }

  /** The quantities worth pricing within a step of a local minimum on the grid. */
  private refine(step: number, costAt: (step: number) => number): number[] {
    const { packSize, grid } = this;
    const from = packSize > 0 ? Math.max(0, step - 1) : step - 1;
    const packsBetween = (low: number, high: number): number[] => {
      const first = Math.floor(low / packSize);
      return Array.from({ length: Math.ceil(high / packSize) - first + 1 }, (_, i) => (first + i) * packSize);
    };
    const [low, high] = [this.qtyAt(from), this.qtyAt(step + 1)];
    if (high - low < FEW_PACKS * packSize) return packsBetween(low, high);
    const { x } = minimize(costAt, from, step + 1, (TOLERANCE * grid.perDoubling) / Math.LN2);
    const orderQty = this.qtyAt(costAt(x) < costAt(step) ? x : step);
    return packSize > 0 ? packsBetween(orderQty, orderQty) : [orderQty];
  }

  /**
   * The steps of the grid near which the optimum may lie, and the best quantity met. It goes each way from the start
   * until a convex lower bound on the cost has passed the best so far and is rising, and skips the points that the last
   * g found rules out.
   */
  private scan(otherCost: (orderQty: number, shipments: number) => number): { steps: number[]; bestQty: number } {
    const { chain, packSize, idealRun, grid } = this;
    const { demand, delay, buyerHolding, backorderCost } = chain;
    const first = packSize > 0 ? Math.round(grid.perDoubling * Math.log2(this.startQty / packSize)) : 0;
    // g is at least what it is with no delay and any r, and at least the cost of the mean stock at r = 0.
    const leastStockCost = (orderQty: number): number =>
      buyerHolding *
      Math.max((orderQty * backorderCost) / (2 * (buyerHolding + backorderCost)), orderQty / 2 - demand * delay.mean);

    const tried: { step: number; bound: number }[] = [];
    let [best, bestQty] = [Infinity, this.startQty];
    for (const direction of [1, -1]) {
      let last = this.lotOf(this.qtyAt(first));
      let lastBound = Infinity;
      for (let step = first; step >= 0 || packSize === 0; step += direction) {
        const orderQty = this.qtyAt(step);
        const others = otherCost(orderQty, Math.max(1, idealRun / orderQty));
        const bound = others + (1 - NEAR) * leastStockCost(orderQty);
        if (!(bound <= best || bound < lastBound) || !Number.isFinite(bound)) break;
        lastBound = bound;
        const likely = direction > 0 ? last.cost : last.cover > 0 ? (last.cost * orderQty) / last.orderQty : 0;
        if (Math.max(bound, others + DEEPEST_DIP * likely) > best) continue;
        last = this.lotOf(orderQty);
        if (direction > 0 || step < first) tried.push({ step, bound: others + (1 - NEAR) * last.cost });
        // With packs, only a policy that can be used may rule out others.
        const usable = packSize > 0 ? this.lotOf(packSize * Math.round(orderQty / packSize)) : last;
        const cost = otherCost(usable.orderQty, shipmentsFor(idealRun, usable.orderQty)) + usable.cost;
        if (cost < best) [best, bestQty] = [cost, usable.orderQty];
      }
    }
    return { steps: tried.filter(({ bound }) => bound <= best).map(({ step }) => step), bestQty };
  }
}
